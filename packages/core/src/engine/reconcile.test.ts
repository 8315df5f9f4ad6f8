import { describe, expect, it, vi } from "vitest";
import {
  ConnectionError,
  getStats,
  NotFoundError,
  PreconditionFailedError,
  RateLimitError,
} from "../index.ts";
import { virtualEngine } from "../overload/overload.fixture.ts";
import { failing, never, rejection, virtualRetrier } from "./engine.fixture.ts";

const reset = new ConnectionError("reset", { code: "ECONNRESET" });
const applied = () => ({ outcome: "applied", value: "found" });
const notApplied = () => ({ outcome: "not-applied" });

async function settle(options, ...errors) {
  const { clock, retrier } = virtualRetrier();
  const work = failing(clock, ...errors);
  const result = await clock.run(retrier.settle(work, options));
  expect([clock.pendingTimers, getStats(retrier).inFlight]).toEqual([0, 0]);
  return { ...result, sent: work.times.length, endedAt: clock.now(), stats: getStats(retrier) };
}

describe("reconcile", () => {
  it("resolves a call whose write it finds", async () => {
    expect(await settle({ reconcile: applied }, reset)).toMatchObject({
      value: "found",
      sent: 1,
      stats: { successes: 1, failures: 0 },
    });
  });

  it("clears a call for another attempt, within maxAttempts", async () => {
    expect(await settle({ reconcile: async () => notApplied() }, reset)).toMatchObject({
      value: "done",
      sent: 2,
    });
    const runs = [];
    const reconcile = ({ attempt }) => runs.push(attempt) && notApplied();
    const { error, sent } = await settle({ reconcile }, reset, reset, reset);
    expect([error.outcome, error.stopReason, sent, runs]).toEqual(["not-applied", "attempts", 3, [1, 2, 3]]);
  });

  it("turns a concealed refusal back into a real lost race", async () => {
    const { error } = await settle(
      { idempotent: true, reconcile: notApplied },
      reset,
      new PreconditionFailedError("x"),
    );
    expect(error).toMatchObject({ kind: "precondition-failed", outcome: "not-applied" });
  });

  it.each([
    ["says nothing", () => undefined, 0],
    ["says something else", () => ({ outcome: "maybe" }), 0],
    ["throws", () => JSON.parse("{"), 0],
    ["rejects with a final error", () => Promise.reject(new NotFoundError("x")), 0],
    ["hangs", never, 30_000],
  ])("leaves the write's own error when it %s", async (_, hook, endedAt) => {
    const reconcile = vi.fn(hook);
    expect(await settle({ reconcile }, reset)).toMatchObject({
      error: { code: "ECONNRESET", outcome: "unknown", stopReason: "unsafe" },
      sent: 1,
      endedAt,
    });
    expect(reconcile).toHaveBeenCalledTimes(1);
    expect(reconcile.mock.calls[0][0].signal.aborted).toBe(endedAt > 0);
  });

  it("has three tries while its own failure is retryable", async () => {
    const third = ({ attempt }) => (attempt < 3 ? Promise.reject(reset) : applied());
    expect(await settle({ reconcile: third }, reset)).toMatchObject({ value: "found", endedAt: 300 });
    const reconcile = vi.fn(never);
    expect((await settle({ reconcile, attemptTimeoutMs: 10 }, reset)).error.outcome).toBe("unknown");
    expect(reconcile).toHaveBeenCalledTimes(3);
  });

  it("does not run while the outcome is known, or the engine would go on", async () => {
    const reconcile = vi.fn();
    await settle({ reconcile }, new RateLimitError("x"), new NotFoundError("x"));
    await settle({ reconcile, readOnly: true }, reset, reset, reset);
    await settle({ reconcile, idempotent: true }, reset);
    expect(reconcile).not.toHaveBeenCalled();
  });

  it("does not run after the deadline or an abort", async () => {
    const { clock, retrier } = virtualRetrier();
    const reconcile = vi.fn();
    const controller = new AbortController();
    clock.setTimeout(() => controller.abort(), 10);
    const calls = [{}, { signal: controller.signal }].map((options) =>
      retrier.settle(never, { ...options, reconcile }),
    );
    expect((await clock.run(Promise.all(calls))).map(({ error }) => error.stopReason)).toEqual([
      "deadline",
      "aborted",
    ]);
    expect(reconcile).not.toHaveBeenCalled();
  });

  it("is ended by the caller's signal", async () => {
    const controller = new AbortController();
    const reconcile = ({ signal }) => {
      controller.abort();
      return signal.aborted ? never() : applied();
    };
    const { error, endedAt } = await settle({ reconcile, signal: controller.signal }, reset);
    expect([error.kind, error.outcome, endedAt]).toEqual(["aborted", "unknown", 0]);
  });

  it("starts no attempt that the time it took has made too late", async () => {
    const { clock, retrier } = virtualRetrier({ deadlineMs: 1000 });
    const reconcile = () => clock.sleep(950).then(notApplied);
    const error = await clock.run(rejection(retrier.run(failing(clock, reset), { reconcile })));
    expect([error.outcome, error.stopReason, clock.now()]).toEqual(["not-applied", "deadline", 950]);
  });

  it("holds no place at the gate, so it can call its own client", async () => {
    const { clock, retrier } = virtualRetrier({ maxConcurrent: 1 });
    const reconcile = () => retrier.run(applied);
    expect(await clock.run(retrier.run(failing(clock, reset), { reconcile }))).toBe("found");
    expect(clock.now()).toBe(0);
  });

  it("runs when the breaker turns away the repeat of a lost write", async () => {
    const { clock, retrier } = virtualRetrier({ idempotent: true, breaker: { failures: 1 } });
    expect(await clock.run(retrier.run(failing(clock, reset), { reconcile: applied }))).toBe("found");
  });

  it("settles what an inner retrier left unknown", async () => {
    const { clock, retrier } = virtualRetrier();
    const work = failing(clock, reset);
    expect(await clock.run(retrier.run(() => retrier.run(work), { reconcile: notApplied }))).toBe("done");
  });

  it("corrects the outcome of an inner call that ran out of attempts, but does not repeat it", async () => {
    const { clock, retrier } = virtualRetrier();
    const work = failing(clock, reset);
    const inner = () => retrier.run(work, { idempotent: true, maxAttempts: 1 });
    const error = await clock.run(rejection(retrier.run(inner, { reconcile: notApplied })));
    expect([error.outcome, error.stopReason, work.times]).toEqual(["not-applied", "attempts", [0]]);
  });

  it("leaves no time limit behind that would cut the next wait short", async () => {
    const options = { reconcile: notApplied, attemptTimeoutMs: 10 };
    expect(await settle(options, reset)).toMatchObject({ value: "done", endedAt: 100 });
  });

  it("of the adapter is asked before the caller's", async () => {
    const { clock, engine } = virtualEngine();
    const run = (own) =>
      clock.run(engine.run(failing(clock, reset), { reconcile: applied }, { reconcile: own }));
    expect([await run(notApplied), await run(() => undefined)]).toEqual(["done", "found"]);
  });

  it("of the adapter runs before a repeat if its rule asks for that", async () => {
    const { clock, engine } = virtualEngine();
    const operation = { idempotent: true, rule: () => ({ reconcileFirst: true }) };
    const run = (own) =>
      clock.run(engine.run(failing(clock, reset), { reconcile: applied }, { ...operation, reconcile: own }));
    expect([await run(applied), await run(() => undefined)]).toEqual(["found", "done"]);
    expect((await rejection(run(never))).stopReason).toBe("deadline");
  });

  it("is refused on a client and on a stream", async () => {
    expect(() => virtualRetrier({ reconcile: applied })).toThrow('"reconcile" is not an option');
    await expect(virtualRetrier().retrier.stream(never, { reconcile: applied }).next()).rejects.toThrow(
      "a stream",
    );
  });
});

describe("exactlyOnce", () => {
  it("on a call that cannot have it says why, and runs nothing", async () => {
    const { engine } = virtualEngine();
    const call = engine.run(
      expect.unreachable,
      { exactlyOnce: true },
      { name: "bulk", whyNotExactlyOnce: "no fence" },
    );
    await expect(call).rejects.toMatchObject({
      kind: "configuration",
      message: expect.stringMatching(/bulk.*no fence/),
    });
  });

  it("on a client skips such calls, and yields to the call's option", async () => {
    const { engine } = virtualEngine({ exactlyOnce: true });
    expect(await engine.run(() => "done")).toBe("done");
    expect([engine.wantsExactlyOnce(undefined), engine.wantsExactlyOnce({ exactlyOnce: false })]).toEqual([
      true,
      false,
    ]);
    expect(virtualEngine().engine.wantsExactlyOnce({})).toBe(false);
  });

  it("gives an attempt half of the remaining time, so that a hang can still be settled", async () => {
    const { clock, engine } = virtualEngine({ deadlineMs: 1000 });
    expect(await clock.run(engine.run(never, {}, { exactlyOnce: true, reconcile: applied }))).toBe("found");
    expect(clock.now()).toBe(500);
  });
});
