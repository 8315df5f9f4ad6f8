import { expect, it } from "vitest";
import { failing } from "../engine/engine.fixture.ts";
import { ConnectionError, RateLimitError } from "../index.ts";
import { virtualEngine } from "./overload.fixture.ts";

const lost = () => new ConnectionError("reset");
const ONE_RETRY = { retries: 1, refillPerSecond: 0 };

it.each([
  [ONE_RETRY, 1, 0],
  [ONE_RETRY, 2, 2],
  [true, 2, 0],
  [false, 2, 0],
])("with the budget %j, of %i calls that fail twice, %i run out of it", async (budget, count, refused) => {
  const { clock, engine } = virtualEngine({ budget, readOnly: true });
  const calls = Array.from({ length: count }, () => engine.settle(failing(clock, lost(), lost())));
  const results = await clock.run(Promise.all(calls));
  expect(results.filter(({ error }) => error?.stopReason === "budget")).toHaveLength(refused);
});

it.each([
  [{}, RateLimitError, true],
  [{ pacing: false }, RateLimitError, false],
  [{}, ConnectionError, false],
])("with %j, retries after %o are spread out: %s", async (options, Type, isSpread) => {
  const { clock, engine } = virtualEngine({ readOnly: true, ...options });
  const works = Array.from({ length: 4 }, () => failing(clock, new Type("x")));
  await clock.run(Promise.all(works.map((work) => engine.run(work))));
  expect(new Set(works.map(({ times }) => times[1])).size > 1).toBe(isSpread);
});
