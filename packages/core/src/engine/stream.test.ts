import { expect, it, vi } from "vitest";
import { ConnectionError, getStats, RateLimitError } from "../index.ts";
import { never, virtualRetrier } from "./engine.fixture.ts";

async function drain(stream, onItem = () => {}) {
  const items = [];
  try {
    for await (const item of stream) {
      items.push(item);
      await onItem(item);
    }
    return { items };
  } catch (error) {
    return { items, error };
  }
}

it("retries until the first item, whether opening or reading fails", async () => {
  const { clock, retrier } = virtualRetrier();
  async function* items(attempt) {
    if (attempt === 2) throw new RateLimitError("in the stream");
    yield* [1, 2];
  }
  const source = async ({ attempt }) =>
    attempt === 1 ? Promise.reject(new RateLimitError("opening")) : items(attempt);
  expect(await clock.run(drain(retrier.stream(source)))).toEqual({ items: [1, 2] });
  expect(getStats(retrier)).toMatchObject({ attempts: 3, successes: 1, failures: 0, inFlight: 0 });
  expect(clock.pendingTimers).toBe(0);
});

it.each([
  [{ readOnly: true }, "not-applied"],
  [{ idempotent: true }, "unknown"],
])("does not retry after an item was delivered", async (options, outcome) => {
  const { clock, retrier } = virtualRetrier(options);
  async function* source() {
    yield 1;
    throw new RateLimitError("midway");
  }
  const result = await clock.run(drain(retrier.stream(source)));
  expect(result).toMatchObject({
    items: [1],
    error: { kind: "rate-limit", stopReason: "delivered", outcome },
  });
  expect(getStats(retrier)).toMatchObject({ attempts: 1, successes: 0, failures: 1 });
});

it("completes an empty stream", async () => {
  const { retrier } = virtualRetrier();
  expect(await drain(retrier.stream(async function* () {}))).toEqual({ items: [] });
});

it.each([
  [{ deadlineMs: 1000 }, { code: "DeadlineExceeded", stopReason: "deadline" }, 1000],
  [{ attemptTimeoutMs: 300 }, { code: "AttemptTimeout", stopReason: "delivered" }, 700],
])("ends a stream that stalls", async (options, error, endsAt) => {
  const { clock, retrier } = virtualRetrier(options);
  async function* source() {
    for (const item of [1, 2]) yield clock.sleep(200).then(() => item);
    await never();
  }
  expect(await clock.run(drain(retrier.stream(source)))).toMatchObject({ items: [1, 2], error });
  expect([clock.now(), clock.pendingTimers]).toEqual([endsAt, 0]);
});

it("counts the consumer's time, but sets no timer while the consumer holds an item", async () => {
  const { clock, retrier } = virtualRetrier({ deadlineMs: 1000 });
  const stream = retrier.stream(async function* () {
    yield* [1, 2];
  });
  await stream.next();
  expect(clock.pendingTimers).toBe(0);
  await clock.advance(1000);
  await expect(stream.next()).rejects.toMatchObject({ stopReason: "deadline" });
});

it("releases the source when the consumer leaves early", async () => {
  const { retrier } = virtualRetrier();
  let released;
  async function* source({ signal }) {
    try {
      yield* [1, 2];
    } finally {
      released = signal.aborted;
    }
  }
  for await (const _ of retrier.stream(source)) break;
  expect(released).toBe(true);
});

it("releases a source that opens after its attempt was abandoned", async () => {
  const { clock, retrier } = virtualRetrier({ attemptTimeoutMs: 100, maxAttempts: 1 });
  const calls = [];
  const iterator = { next: () => calls.push("next"), return: () => calls.push("return") };
  await clock.run(
    drain(retrier.stream(() => clock.sleep(150).then(() => ({ [Symbol.asyncIterator]: () => iterator })))),
  );
  await clock.advance(100);
  expect(calls).toEqual(["return"]);
});

it("reports an abort that the source turns into a clean end", async () => {
  const { clock, retrier } = virtualRetrier();
  const controller = new AbortController();
  async function* source() {
    yield 1;
    await new Promise((resolve) => controller.signal.addEventListener("abort", resolve));
  }
  clock.setTimeout(() => controller.abort(), 10);
  const result = await clock.run(drain(retrier.stream(source, { signal: controller.signal })));
  expect(result).toMatchObject({ items: [1], error: { kind: "aborted" } });
});

it("stops the source at once on an abort while the consumer holds an item", async () => {
  const { clock, retrier } = virtualRetrier();
  const controller = new AbortController();
  let signal;
  async function* source(attempt) {
    signal = attempt.signal;
    yield* [1, 2];
  }
  const stream = retrier.stream(source, { signal: controller.signal });
  await stream.next();
  controller.abort();
  await clock.advance(0);
  expect(signal.aborted).toBe(true);
  await expect(stream.next()).rejects.toMatchObject({ kind: "aborted" });
});

it("does not re-open a write whose outcome is unknown", async () => {
  const { retrier } = virtualRetrier();
  const result = await drain(retrier.stream(() => Promise.reject(new ConnectionError("reset"))));
  expect(result.error).toMatchObject({ stopReason: "unsafe", attempts: [{ attempt: 1 }] });
});

it.each([
  ["for its first item", []],
  ["for a later item", [1]],
])("stops the source when it is ended while it waits %s", async (_, before) => {
  const onGiveUp = vi.fn();
  const { clock, retrier } = virtualRetrier({ onGiveUp });
  let signal;
  const stream = retrier.stream(async function* (attempt) {
    signal = attempt.signal;
    yield* before;
    await never();
  });
  for (const _ of before) await stream.next();
  const waiting = stream.next();
  await clock.advance(10);
  const ended = stream.return();
  expect(signal.aborted).toBe(true);
  expect((await Promise.all([waiting, ended])).map(({ done }) => done)).toEqual([true, true]);
  expect(getStats(retrier)).toMatchObject({ successes: 1, failures: 0, inFlight: 0 });
  expect([clock.pendingTimers, onGiveUp.mock.calls.length]).toEqual([0, 0]);
});

it("makes no further attempt when it is ended during a wait, and passes on the consumer's own error", async () => {
  const { clock, retrier } = virtualRetrier();
  const source = vi.fn(() => Promise.reject(new RateLimitError("x")));
  const stream = retrier.stream(source);
  const waiting = stream.next();
  await clock.advance(10);
  await expect(stream.throw(new Error("mine"))).rejects.toThrow("mine");
  expect([(await waiting).done, source.mock.calls.length, clock.pendingTimers]).toEqual([true, 1, 0]);
});

it("releases the source when the consumer throws into the stream", async () => {
  const { retrier } = virtualRetrier();
  let released = false;
  const stream = retrier.stream(async function* () {
    try {
      yield* [1, 2];
    } finally {
      released = true;
    }
  });
  await stream.next();
  await expect(stream.throw(new Error("mine"))).rejects.toThrow("mine");
  expect([released, getStats(retrier).successes]).toEqual([true, 1]);
});

it("a consumer that has asked for two items can leave at any moment, without waiting for a stalled source", async () => {
  for (let microtasks = 0; microtasks < 30; microtasks++) {
    const { clock, retrier } = virtualRetrier();
    const stream = retrier.stream(async function* () {
      yield 1;
      await never();
    });
    const steps = [stream.next(), stream.next()];
    for (let passed = 0; passed < microtasks; passed++) await undefined;
    await clock.run(Promise.all([...steps, stream.return()]));
    expect(clock.now()).toBe(0);
  }
});
