import { expect, it } from "vitest";
import { attachStats, getStats } from "./stats.ts";

it.each([[undefined], [null], ["client"]])(
  "names the argument when asked for the counters of %j",
  (value) => {
    expect(() => getStats(value)).toThrow('"client" must be');
  },
);

it("answers for a client that was wrapped twice with the latest counters, and adds no visible key", () => {
  const client = attachStats({}, () => ({ calls: 1 }));
  attachStats(client, () => ({ calls: 2 }));
  expect([getStats(client), Reflect.ownKeys({ ...client })]).toEqual([{ calls: 2 }, []]);
});

it("reads the counters of a client that another copy of core made", () => {
  expect(getStats({ [Symbol.for("@faultline/core:stats")]: () => ({ calls: 3 }) })).toEqual({ calls: 3 });
});
