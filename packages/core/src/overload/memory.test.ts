import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { expect, it } from "vitest";
import { ConnectionError, getStats, RateLimitError } from "../index.ts";
import { arrivals, virtualEngine } from "./overload.fixture.ts";

setFlagsFromString("--expose-gc");
const collectGarbage = runInNewContext("gc");

it.each([
  ["a token", {}, ConnectionError],
  ["a turn", {}, RateLimitError],
  ["a place", { maxConcurrent: 2, breaker: { failures: 1000 } }, ConnectionError],
])("keeps nothing of settled calls that waited for %s", async (_, options, Type) => {
  const { clock, engine } = virtualEngine({ readOnly: true, ...options });
  const references = [];
  const flaky = ({ attempt }) => attempt === 1 && Promise.reject(new Type("once"));
  function call(index) {
    const operation = { lane: `${index % 20}` };
    references.push(new WeakRef(operation));
    return engine.run(() => engine.run(flaky, {}, operation));
  }
  await clock.run(arrivals(clock, 50, 1, call));
  function countKept() {
    collectGarbage();
    return references.filter((reference) => reference.deref()).length;
  }
  // V8 can hold one call for a moment, as while it compiles a function in the background. A leak never clears.
  await expect.poll(countKept, { timeout: 5000 }).toBe(0);
  expect(getStats(engine).successes).toBe(100);
});
