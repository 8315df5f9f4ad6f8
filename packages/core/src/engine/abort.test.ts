import { getEventListeners } from "node:events";
import { expect, test } from "vitest";
import { createEngine } from "../adapter.ts";
import { createRetrier } from "../index.ts";
import { never, virtualRetrier } from "./engine.fixture.ts";

test("a signal that many calls have shared still ends the one that waits, and keeps no listener", async () => {
  const retrier = createRetrier();
  const controller = new AbortController();
  const options = { signal: controller.signal };
  const waiting = retrier.settle(() => new Promise(() => {}), options);
  for (let call = 0; call < 200; call++) await retrier.run(() => call, options);
  controller.abort();
  expect((await waiting).error.kind).toBe("aborted");
  expect(getEventListeners(controller.signal, "abort")).toEqual([]);
});

test("an earlier listener that stops the event cannot hide an abort", async () => {
  const { clock, retrier } = virtualRetrier();
  const controller = new AbortController();
  controller.signal.addEventListener("abort", (event) => event.stopImmediatePropagation());
  const waiting = retrier.settle(never, { signal: controller.signal });
  controller.abort();
  expect([(await clock.run(waiting)).error.kind, clock.now()]).toEqual(["aborted", 0]);
});

test("a signal of another class is heard too", async () => {
  const { clock, retrier } = virtualRetrier();
  const signal = Object.assign(new EventTarget(), { reason: "why" });
  const waiting = retrier.settle(never, { signal });
  signal.dispatchEvent(new Event("abort"));
  expect((await clock.run(waiting)).error.cause).toBe("why");
});

test("the SDK's own signal keeps no listener either", async () => {
  const { signal } = new AbortController();
  await createEngine({ provider: "test" }).run(() => "done", {}, { signal });
  expect(getEventListeners(signal, "abort")).toEqual([]);
});
