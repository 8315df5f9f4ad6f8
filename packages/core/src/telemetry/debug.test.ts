import { format } from "node:util";
import { afterEach, expect, it, vi } from "vitest";
import { failing } from "../engine/engine.fixture.ts";
import { ConnectionError, RateLimitError } from "../index.ts";
import { virtualEngine } from "../overload/overload.fixture.ts";

afterEach(() => {
  vi.unstubAllEnvs();
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

async function linesUnder(debug) {
  vi.stubEnv("DEBUG", debug);
  const lines = [];
  vi.spyOn(console, "error").mockImplementation((...parts) => lines.push(format(...parts)));
  const { clock, engine } = virtualEngine({ maxConcurrent: 1 });
  const work = failing(clock, new RateLimitError("secret", { status: 429 }), new ConnectionError("secret"));
  const target = () => ({ server: "https://shop.test", item: "/orders\n\u001b[2J" });
  const calls = [engine.run(work, {}, { name: "POST", target }), engine.run(() => JSON.parse("secret"))];
  await clock.run(Promise.allSettled(calls));
  return lines;
}

it("prints one safe line for each retry, wait and give-up", async () => {
  expect(await linesUnder("faultline")).toEqual([
    "faultline wait test: overload control holds attempt 1",
    "faultline retry test POST https://shop.test /orders [2J: attempt 1 failed with rate-limit (rate-limit, 429); next in 75 ms",
    "faultline give-up test: an error that no classifier knows, attempts: 1",
    "faultline give-up test POST https://shop.test /orders [2J: connection (connection); stop: unsafe, outcome: unknown, attempts: 2",
  ]);
});

it("prints no wait for a retry that gets its budget token at once", async () => {
  vi.stubEnv("DEBUG", "faultline");
  const events = [];
  vi.spyOn(console, "error").mockImplementation((_, line) => events.push(line.split(" ")[1]));
  const { clock, engine } = virtualEngine({ readOnly: true, maxAttempts: 2 });
  await clock.run(engine.settle(() => Promise.reject(new ConnectionError("lost"))));
  expect(events).toEqual(["retry", "give-up"]);
});

it.each([
  ["express:*,faultline", 4],
  ["*", 4],
  ["faultline:*", 4],
  ["*,-faultline", 0],
  ["fault*", 4],
  ["faultline -express", 4],
  ["faultline,xfaultline", 4],
  ["faultlines", 0],
  ["express:*", 0],
  ["faultline,-fault*", 0],
  [undefined, 0],
])("under DEBUG=%s prints %i lines", async (debug, count) => {
  expect(await linesUnder(debug)).toHaveLength(count);
});

it.each([
  ["granted", 4],
  ["prompt", 0],
])("on Deno, with the permission in the state %s, prints %i lines", async (state, count) => {
  const querySync = vi.fn(() => ({ state }));
  vi.stubGlobal("Deno", { permissions: { querySync } });
  expect(await linesUnder("faultline")).toHaveLength(count);
  expect(querySync).toHaveBeenCalledWith({ name: "env", variable: "DEBUG" });
});
