import { setImmediate as nextTurn } from "node:timers/promises";
import { expect, test, vi } from "vitest";
import { ResultStream } from "./result-stream.ts";

const FAILURE = new Error("failed");
const succeeding = () => new ResultStream(async () => "value");
const failing = () => new ResultStream(() => Promise.reject(FAILURE));

function record(stream, ...names) {
  const events = [];
  for (const name of names) stream.on(name, (...args) => events.push([name, ...args]));
  return events;
}

test("a result can be used as a promise in every way, and ends", async () => {
  const stream = succeeding();
  const events = record(stream, "error", "end");
  const onFinally = vi.fn();
  const results = [stream.then((value) => `${value}!`), stream.catch(() => {}), stream.finally(onFinally)];
  expect(results.map(String)).toEqual(Array(3).fill(String(stream)));
  expect(await Promise.all(results)).toEqual(["value!", "value", "value"]);
  expect([events, onFinally.mock.calls.length]).toEqual([[["end"]], 1]);
});

test("a failure that a listener hears is handled, and is followed by the end", async () => {
  const events = record(failing(), "error", "end");
  await nextTurn();
  expect(events).toEqual([["error", FAILURE], ["end"]]);
});

test("a failure that is awaited rejects, and ends", async () => {
  const stream = failing();
  const events = record(stream, "end");
  expect([await stream.catch((error) => error), events]).toEqual([FAILURE, [["end"]]]);
});

test("a failure that nobody hears or awaits is an unhandled rejection, and no end", async () => {
  // The test runner's own listeners would take the rejection for a failed test.
  const runnersListeners = process.listeners("unhandledRejection");
  const unhandled = [];
  process.removeAllListeners("unhandledRejection").on("unhandledRejection", (error) => unhandled.push(error));
  const events = record(failing(), "end");
  await nextTurn();
  process.removeAllListeners("unhandledRejection");
  for (const listener of runnersListeners) process.on("unhandledRejection", listener);
  expect([unhandled, events]).toEqual([[FAILURE], []]);
});

test("an item is kept unless it goes to a listener alone", async () => {
  const unheard = succeeding();
  expect([unheard.deliver("result", 1), await unheard]).toEqual([true, "value"]);

  const awaited = succeeding().on("result", () => {});
  awaited.then(() => {});
  expect([awaited.deliver("result", 1), await awaited]).toEqual([true, "value"]);
});

test("a result that has let an item go cannot be awaited", async () => {
  const stream = succeeding().once("result", () => {});
  expect([stream.deliver("result", 1), stream.deliver("result", 2)]).toEqual([false, true]);
  expect(await stream.catch(({ code }) => code)).toBe("AlreadyStreamed");
});

test("a request to cancel is remembered", () => {
  const stream = succeeding();
  const before = stream.cancelRequested;
  stream.cancelStreaming();
  expect([before, stream.cancelRequested]).toEqual([false, true]);
});
