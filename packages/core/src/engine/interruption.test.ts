import { getEventListeners } from "node:events";
import { createVirtualClock } from "@faultline/testkit";
import { describe, expect, it, vi } from "vitest";
import { ConnectionError, createRetrier, RateLimitError } from "../index.ts";
import { failing, never, rejection, virtualRetrier } from "./engine.fixture.ts";

describe("time limits", () => {
  it("end an attempt that never settles, and abort its signal", async () => {
    const { clock, retrier } = virtualRetrier({ deadlineMs: 1000 });
    let seen;
    const error = await clock.run(
      rejection(
        retrier.run((attempt) => {
          seen = attempt;
          return never();
        }),
      ),
    );
    expect(error).toMatchObject({
      kind: "timeout",
      code: "DeadlineExceeded",
      stopReason: "deadline",
      outcome: "unknown",
    });
    expect([clock.now(), seen.signal.reason.kind, seen.remainingMs, clock.pendingTimers]).toEqual([
      1000,
      "timeout",
      0,
      0,
    ]);
  });

  it("retry a timed-out attempt only when that is safe", async () => {
    const { clock, retrier } = virtualRetrier({ attemptTimeoutMs: 300, deadlineMs: 1000 });
    const remaining = [];
    const work = ({ remainingMs }) => remaining.push(remainingMs) && never();
    const read = await clock.run(rejection(retrier.run(work, { readOnly: true })));
    expect(read.attempts.map(({ code }) => code)).toEqual([
      "AttemptTimeout",
      "AttemptTimeout",
      "DeadlineExceeded",
    ]);
    expect(remaining).toEqual([300, 300, 100]);
    const write = await clock.run(rejection(retrier.run(work)));
    expect(write).toMatchObject({ code: "AttemptTimeout", stopReason: "unsafe", outcome: "unknown" });
  });

  it("ignore what an abandoned attempt does later", async () => {
    const { clock, retrier } = virtualRetrier({ attemptTimeoutMs: 100, baseDelayMs: 10, readOnly: true });
    const work = async ({ attempt }) => {
      await clock.sleep(attempt < 3 ? 150 : 90);
      if (attempt === 1) throw new Error("late, and unhandled unless the engine swallows it");
      return attempt;
    };
    expect(await clock.run(retrier.run(work))).toBe(3);
  });

  it("of one call leave the others alone", async () => {
    const { clock, retrier } = virtualRetrier();
    const patient = retrier.run(({ signal }) => clock.sleep(500).then(() => signal.aborted));
    await clock.run(rejection(retrier.run(never, { deadlineMs: 100 })));
    expect(await clock.run(patient)).toBe(false);
  });
});

describe("an abort", () => {
  it("before the call runs nothing", async () => {
    const { clock, retrier } = virtualRetrier();
    const work = failing(clock);
    const error = await rejection(retrier.run(work, { signal: AbortSignal.abort("why") }));
    expect(error).toMatchObject({
      kind: "aborted",
      stopReason: "aborted",
      outcome: "not-applied",
      attempts: [],
    });
    expect([error.cause, work.times]).toEqual(["why", []]);
  });

  it.each([
    [new RateLimitError("x"), "not-applied"],
    [new ConnectionError("x"), "unknown"],
  ])("during a wait ends it, with no further attempt", async (first, outcome) => {
    const { clock, retrier } = virtualRetrier({ idempotent: true });
    const controller = new AbortController();
    clock.setTimeout(() => controller.abort(), 40);
    const work = failing(clock, first);
    const error = await clock.run(rejection(retrier.run(work, { signal: controller.signal })));
    expect(error).toMatchObject({ kind: "aborted", outcome });
    expect([clock.now(), work.times, clock.pendingTimers]).toEqual([40, [0], 0]);
  });

  it("from onRetry starts no wait", async () => {
    const { clock, retrier } = virtualRetrier();
    const controller = new AbortController();
    const options = { signal: controller.signal, onRetry: () => controller.abort() };
    expect((await rejection(retrier.run(failing(clock, new RateLimitError("x")), options))).kind).toBe(
      "aborted",
    );
  });

  it("during an attempt is unknown, whatever the function then throws", async () => {
    const { retrier } = virtualRetrier();
    const controller = new AbortController();
    let signal;
    const work = (attempt) => {
      signal = attempt.signal;
      return new Promise((_, reject) =>
        controller.signal.addEventListener("abort", () => reject(new Error("native"))),
      );
    };
    const call = rejection(retrier.run(work, { signal: controller.signal }));
    controller.abort("why");
    expect(await call).toMatchObject({ kind: "aborted", outcome: "unknown" });
    expect(signal.reason).toBe("why");
  });

  it("does not undo a success that was already on its way", async () => {
    const { retrier } = virtualRetrier();
    const controller = new AbortController();
    const { promise, resolve } = Promise.withResolvers();
    const call = retrier.run(async () => await promise.then(async (value) => value), {
      signal: controller.signal,
    });
    resolve("written");
    controller.abort();
    expect(await call).toBe("written");
  });

  it("costs a long-lived signal one listener, and none once the calls have settled", async () => {
    const { clock, retrier } = virtualRetrier();
    const { signal } = new AbortController();
    const calls = Array.from({ length: 100 }, (_, index) =>
      retrier.settle(index % 2 ? never : () => clock.sleep(5), { signal }),
    );
    expect(getEventListeners(signal, "abort")).toHaveLength(1);
    await clock.run(Promise.all(calls));
    expect(getEventListeners(signal, "abort")).toHaveLength(0);
  });
});

it("an attempt's signal is aborted by the time that abort() returns", async () => {
  const controller = new AbortController();
  let signal;
  const work = (attempt) => {
    signal = attempt.signal;
    return never();
  };
  const call = rejection(virtualRetrier().retrier.run(work, { signal: controller.signal }));
  controller.abort("why");
  expect(signal.reason).toBe("why");
  await call;
});

describe("when the clock and its timers disagree", () => {
  /** A retrier whose clock can be moved while its timers stay, as when the event loop is blocked. */
  function skewedRetrier() {
    const timers = createVirtualClock();
    const skew = { ms: 0 };
    const clock = {
      now: () => timers.now() + skew.ms,
      setTimeout: (run, delayMs) => timers.setTimeout(run, delayMs),
      clearTimeout: (timer) => timers.clearTimeout(timer),
    };
    return { timers, skew, retrier: createRetrier({ clock, random: () => 1, deadlineMs: 1000 }) };
  }

  it("no attempt starts at the deadline, although its timer has not fired", async () => {
    const { timers, skew, retrier } = skewedRetrier();
    const work = failing(timers, new RateLimitError("x"));
    timers.setTimeout(() => Object.assign(skew, { ms: 900 }), 50);
    const error = await timers.run(rejection(retrier.run(work)));
    expect([error.kind, error.stopReason, work.times]).toEqual(["rate-limit", "deadline", [0]]);
  });

  it.each([
    [
      "the clock has reached the deadline before its timer",
      1000,
      () => Promise.reject(new ConnectionError("x")),
    ],
    ["the deadline's timer has fired early", -1, never],
  ])("reconcile does not run once %s", async (_, ms, result) => {
    const { timers, skew, retrier } = skewedRetrier();
    const reconcile = vi.fn();
    const work = () => Object.assign(skew, { ms }) && result();
    expect((await timers.run(rejection(retrier.run(work, { reconcile })))).outcome).toBe("unknown");
    expect(reconcile).not.toHaveBeenCalled();
  });
});
