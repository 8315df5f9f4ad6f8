import { getEventListeners } from "node:events";
import { describe, expect, it, vi } from "vitest";
import { amendError } from "../adapter.ts";
import { never, rejection } from "../engine/engine.fixture.ts";
import { failure, loseAfter, openCounter } from "./counter.fixture.ts";

const refuseWith = (kind, outcome?) => () => {
  throw failure(kind, outcome);
};
const throwError = (error) => {
  throw error;
};
const fail = (kind) => () => Promise.reject(failure(kind));

describe("a read that fails", () => {
  it("is not taken for a missing item by an upsert", async () => {
    const counter = openCounter();
    const error = await rejection(counter.increment(undefined, { mode: "upsert", read: fail("permission") }));
    expect([error.kind, counter.log]).toEqual(["permission", []]);
  });

  it("does not turn a change of a missing item into a create", async () => {
    const counter = openCounter();
    counter.remove();
    expect([(await rejection(counter.increment())).kind, counter.log]).toEqual(["not-found", ["read"]]);
  });

  it("leaves a refusal standing, since the write's own condition may be the reason", async () => {
    const counter = openCounter([refuseWith("precondition-failed")]);
    const changes = { hasOwnCondition: () => true, readBack: fail("permission") };
    const error = await rejection(counter.increment(undefined, changes));
    expect([error.kind, counter.log]).toEqual(["precondition-failed", ["read", "write"]]);
  });

  it("is tried again, as reads are", async () => {
    const counter = openCounter();
    const work = vi
      .fn()
      .mockRejectedValueOnce(failure("connection", "unknown"))
      .mockResolvedValue(counter.store.item);
    expect(await counter.increment(undefined, { read: (request) => counter.run(work, request) })).toBe(
      "answered",
    );
  });
});

describe("a refused write", () => {
  it("starts no new round while an earlier copy is in doubt", async () => {
    const counter = openCounter([
      refuseWith("not-found", "unknown"),
      ...Array(4).fill(refuseWith("not-found")),
    ]);
    const error = await rejection(counter.increment(undefined, { mode: "upsert" }));
    expect([error.outcome, counter.store.item.count]).toEqual(["unknown", 0]);
  });

  it("is final if the item is gone and the write was not an upsert", async () => {
    const counter = openCounter([(self) => self.remove()]);
    expect([(await rejection(counter.increment())).kind, counter.log]).toEqual([
      "not-found",
      ["read", "write"],
    ]);
  });

  it.each([
    ["an upsert is forbidden", "permission", false],
    ["an upsert's container is missing", "not-found", true],
  ])("is final if %s", async (_, kind, isEmpty) => {
    const counter = openCounter([refuseWith(kind)]);
    if (isEmpty) counter.remove();
    expect((await rejection(counter.increment(undefined, { mode: "upsert" }))).kind).toBe(kind);
  });

  it("is final under the caller's own version", async () => {
    const counter = openCounter([(self) => self.overwrite()]);
    const error = await rejection(counter.increment(undefined, { callerVersion: "1" }));
    expect([error.kind, counter.log]).toEqual(["precondition-failed", ["read", "write", "read"]]);
  });

  it("does not use up its attempts once it is known that the caller's version has been replaced", async () => {
    const counter = openCounter([loseAfter("stamp"), ...Array(4).fill("lose-request")]);
    const error = await rejection(counter.increment(undefined, { callerVersion: "1" }));
    expect(error).toMatchObject({ kind: "connection", outcome: "not-applied", stopReason: "not-retryable" });
  });

  it("follows an upsert's item that is deleted while its refusal is checked", async () => {
    const counter = openCounter([(self) => self.remove() ?? refuseWith("precondition-failed")()]);
    expect(await counter.increment(undefined, { mode: "upsert", hasOwnCondition: () => true })).toBe(
      "answered",
    );
  });

  it.each([
    ["precondition-failed", "precondition-failed"],
    ["not-found", "LostRace"],
  ])("ends an upsert that keeps meeting %s with the code %s", async (kind, code) => {
    const counter = openCounter(Array(64).fill(refuseWith(kind)));
    const error = await rejection(counter.increment({ deadlineMs: Infinity }, { mode: "upsert" }));
    expect(error).toMatchObject({ kind: "precondition-failed", code, provider: "store" });
  });
});

it("gives a write in doubt three attempts, even if its failure is not retryable", async () => {
  const counter = openCounter(Array(5).fill(refuseWith("serialization", "unknown")));
  expect((await rejection(counter.increment())).outcome).toBe("unknown");
  expect(counter.log.filter((request) => request === "write")).toHaveLength(3);
});

it("ends a write that hangs just before the deadline, so that its own error is the one reported", async () => {
  const counter = openCounter();
  const write = (_, { retry }) => counter.run(never, { retry });
  const error = await rejection(counter.increment({ deadlineMs: 1000 }, { write }));
  expect([error.kind, counter.clock.now()]).toEqual(["timeout", 950]);
});

it("counts an update's maxAttempts in rounds, and gives each request the client's deadline", async () => {
  const racing = openCounter(["throttle", "throttle", ...Array(5).fill((self) => self.overwrite())]);
  const error = await rejection(racing.increment({ maxAttempts: 2 }, { mode: "update" }));
  expect([error.kind, racing.log.join(" ")]).toEqual([
    "precondition-failed",
    "read write write write read write",
  ]);

  const slow = openCounter([], { deadlineMs: 200 });
  const read = (request) => slow.run(never, request);
  await rejection(slow.increment({ deadlineMs: 5000 }, { mode: "update", read }));
  expect(slow.clock.now()).toBe(200);
});

it("refuses a bad option before it reads", async () => {
  const read = vi.fn();
  expect((await rejection(openCounter().increment({ maxAttempts: 0 }, { read }))).kind).toBe("configuration");
  expect(read).not.toHaveBeenCalled();
});

describe("an abort", () => {
  it("reaches a read that is under way, and leaves no listener", async () => {
    const counter = openCounter();
    const controller = new AbortController();
    const work = vi.fn(never);
    counter.clock.setTimeout(() => controller.abort(), 10);
    const read = (request) => counter.run(work, request);
    const error = await rejection(counter.increment({ signal: controller.signal }, { read }));
    expect([error.kind, error.outcome, counter.clock.now()]).toEqual(["aborted", "not-applied", 10]);
    expect(work.mock.calls[0][0].signal.aborted).toBe(true);
    expect(getEventListeners(controller.signal, "abort")).toEqual([]);
  });

  it("ends a later round's read too", async () => {
    const counter = openCounter([(self) => self.overwrite()]);
    const controller = new AbortController();
    const read = vi.fn().mockResolvedValueOnce(counter.store.item).mockImplementation(never);
    counter.clock.setTimeout(() => controller.abort(), 2000);
    const error = await rejection(counter.increment({ signal: controller.signal }, { read }));
    expect([error.kind, counter.clock.now()]).toEqual(["aborted", 2000]);
  });

  it("that comes as a write loses its race starts no other round", async () => {
    const controller = new AbortController();
    const write = vi.fn(() => controller.abort() ?? Promise.reject(failure("precondition-failed")));
    const error = await rejection(openCounter().increment({ signal: controller.signal }, { write }));
    expect([error.kind, error.outcome, write.mock.calls.length]).toEqual(["aborted", "not-applied", 1]);
  });

  it("reaches the read that follows a lost answer, and leaves the outcome unknown", async () => {
    const counter = openCounter(Array(5).fill("lose-request"));
    const controller = new AbortController();
    const work = vi.fn(() => controller.abort() ?? never());
    const readBack = (request) => counter.run(work, request);
    const error = await rejection(counter.increment({ signal: controller.signal }, { readBack }));
    expect([error.kind, error.outcome, work.mock.calls[0][0].signal.aborted]).toEqual([
      "aborted",
      "unknown",
      true,
    ]);
  });

  it("that never comes leaves no listener either", async () => {
    const { signal } = new AbortController();
    await openCounter().increment({ signal });
    expect(getEventListeners(signal, "abort")).toEqual([]);
  });

  it("before the call ends it at once", async () => {
    const read = vi.fn(never);
    const error = await rejection(openCounter().increment({ signal: AbortSignal.abort() }, { read }));
    expect(error.kind).toBe("aborted");
  });
});

it("tells a missing item and a lost race from other failures under native errors too", async () => {
  const withNative = (kind) => amendError(failure(kind), { cause: new Error("from the SDK") });
  const counter = openCounter([(self) => self.overwrite() ?? throwError(withNative("conflict"))], {
    errors: "native",
  });
  counter.remove();
  const read = (request) =>
    counter.run(() => counter.store.item ?? throwError(withNative("not-found")), request);
  expect(await counter.increment(undefined, { mode: "upsert", read })).toBe("answered");
  expect(counter.store.item.count).toBe(101);
});

it("counts each request of an update against the caller's lane", async () => {
  const counter = openCounter();
  const read = vi.fn(async () => counter.store.item);
  await counter.increment({ lane: "tenant" }, { mode: "update", read });
  expect(read.mock.calls[0][0].retry.lane).toBe("tenant");
});
