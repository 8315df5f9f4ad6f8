import { createVirtualClock } from "@faultline/testkit";
import { describe, expect, test, vi } from "vitest";
import { amendError, BatchLedger } from "../adapter.ts";
import {
  attempt,
  fault,
  invalid,
  lost,
  pendingIds,
  put,
  read,
  throttled,
  verdict,
  write,
} from "./ledger.fixture.ts";

const gaveUp = (kind, stopReason) => amendError(fault(kind), { stopReason });

describe("a write that may have been applied", () => {
  test("stops at once, without waiting for an async shouldRetry, and stays stopped whatever that says", async () => {
    const [unsafe, safe] = [write("a"), put("b")];
    const ledger = new BatchLedger([unsafe, safe], { shouldRetry: async ({ code }) => code !== "internal" });
    attempt(ledger, { a: { error: fault("internal") }, b: { ...lost(), retryable: false } });
    expect(pendingIds(ledger)).toEqual(["b"]);
    expect(await ledger.shouldRetry()).toBe(true);
    expect(verdict(ledger, unsafe)).toBe("internal unsafe unknown");
  });

  test("is not sent again on the word that it was skipped", () => {
    const [a, b] = [write("a"), write("b")];
    const ledger = new BatchLedger([a, b], {});
    attempt(ledger, { a: throttled(), b: { ...lost(), skippedFor: [a] } });
    expect(pendingIds(ledger)).toEqual(["a"]);
  });

  test("keeps an earlier write from landing after it, unless it will be sent again itself", () => {
    const first = write("first");
    for (const [second, pending] of [
      [write("second", { follows: [first] }), []],
      [put("second", { follows: [first] }), ["first", "second"]],
    ]) {
      const ledger = new BatchLedger([first, second], {});
      attempt(ledger, { first: throttled(), second: lost() });
      expect(pendingIds(ledger)).toEqual(pending);
    }
  });

  test("has a hint only when safety is what stopped it", () => {
    const [unsafe, refused] = [write("a"), write("b")];
    const ledger = new BatchLedger([unsafe, refused], {});
    attempt(ledger, { a: lost(), b: invalid() });
    expect([ledger.errorOf(unsafe).hint, ledger.errorOf(refused).hint]).toEqual([
      expect.any(String),
      undefined,
    ]);
  });
});

test("an item stops when any one of those it depends on has, and says whether it could have passed", () => {
  const [good, bad] = [write("good"), write("bad")];
  const [waiting, skipped] = [write("waiting", { dependsOn: [good, bad] }), write("skipped")];
  const ledger = new BatchLedger([good, bad, waiting, skipped], {});
  attempt(ledger, { bad: invalid(), waiting: throttled(), skipped: { ...throttled(), skippedFor: [bad] } });
  expect(verdict(ledger, waiting)).toBe("rate-limit unsafe not-applied");
  expect(verdict(ledger, skipped)).toBe("rate-limit not-retryable not-applied");
});

test("without an async hook the engine is told at once whether anything is left", () => {
  const ledger = new BatchLedger([write("a")], {});
  attempt(ledger, { a: throttled() });
  expect(ledger.shouldRetry()).toBe(true);
  attempt(ledger, {});
  expect(ledger.shouldRetry()).toBe(false);
});

test("the user's shouldRetry is told the item's own attempt", () => {
  const shouldRetry = vi.fn();
  const ledger = new BatchLedger([write("a")], { shouldRetry });
  attempt(ledger, { a: throttled() });
  attempt(ledger, { a: throttled() });
  expect(shouldRetry.mock.calls.map(([, { attempt }]) => attempt)).toEqual([1, 2]);
});

test("an attempt is in flight, and has made no progress, until it ends, which it does once", () => {
  const items = [write("a"), write("b")];
  const ledger = new BatchLedger(items, {});
  expect([ledger.isInFlight, ledger.madeProgress]).toEqual([false, false]);
  attempt(ledger, { b: throttled() });
  ledger.startAttempt(ledger.pending());
  expect([ledger.isInFlight, ledger.madeProgress]).toEqual([true, false]);
  ledger.endAttempt(throttled);
  expect([ledger.isInFlight, ledger.endAttempt(lost)]).toEqual([false, []]);
});

test("an item's attempts are timed from the start of the batch", async () => {
  const clock = createVirtualClock();
  await clock.advance(1000);
  const item = write("a");
  const ledger = new BatchLedger([item], { clock });
  for (const result of [throttled, invalid]) {
    await clock.advance(10);
    ledger.startAttempt([item]);
    await clock.advance(3);
    ledger.endAttempt(() => result());
  }
  expect(ledger.errorOf(item).attempts).toMatchObject([
    { startMs: 10, durationMs: 3, delayMs: 10 },
    { startMs: 23, durationMs: 3 },
  ]);
});

test.each([
  ["aborted", "aborted", "aborted aborted not-applied", false],
  ["overload", "budget", "rate-limit budget not-applied", true],
  ["overload", undefined, "rate-limit not-retryable not-applied", true],
])(
  "when the engine gives up as %s (%s) between attempts, an item ends as %s",
  (kind, reason, expected, retryable) => {
    const item = write("a");
    const ledger = new BatchLedger([item], {});
    attempt(ledger, { a: throttled() });
    ledger.giveUp(gaveUp(kind, reason));
    expect([verdict(ledger, item), ledger.errorOf(item).retryable]).toEqual([expected, retryable]);
  },
);

test("a repeat that runs out of time hides the lost race and keeps its reason", () => {
  const item = put("a", { conditional: true });
  const ledger = new BatchLedger([item], {});
  attempt(ledger, { a: lost() });
  attempt(ledger, { a: { error: fault("precondition-failed"), retryable: true } });
  ledger.giveUp(gaveUp("timeout", "deadline"));
  expect(verdict(ledger, item)).toBe("gateway-timeout deadline unknown");
});

test("an adapter can stop an item between attempts, and reopen one", () => {
  const [sent, unsent] = [read("a"), write("b")];
  const ledger = new BatchLedger([sent, unsent], {});
  ledger.startAttempt([sent]);
  ledger.endAttempt(() => lost());
  ledger.stop(sent, "attempts");
  ledger.stop(unsent, "deadline", fault("rate-limit"));
  expect(verdict(ledger, sent)).toBe("gateway-timeout attempts not-applied");
  expect(ledger.errorOf(unsent)).toMatchObject({
    code: "rate-limit",
    stopReason: "deadline",
    retryable: true,
  });
  ledger.reopen(unsent);
  expect(pendingIds(ledger)).toEqual(["b"]);
});

test("a request that was applied as a whole leaves each of its writes unknown", () => {
  const [answered, cutOff] = [write("a"), write("b")];
  const ledger = new BatchLedger([answered, cutOff], {});
  const error = fault("serialization", { outcome: "applied" });
  ledger.startAttempt([answered]);
  ledger.endAttempt(() => ({ error }));
  ledger.startAttempt([cutOff]);
  ledger.giveUp(error);
  expect([ledger.errorOf(answered).outcome, ledger.errorOf(cutOff).outcome]).toEqual(["unknown", "unknown"]);
});

test("an item that is cut off lists its own attempts, and not those of the engine's call", () => {
  const item = write("a");
  const ledger = new BatchLedger([item], {});
  const attempts = [1, 2, 3].map((attempt) => ({ attempt, startMs: 0, durationMs: 1 }));
  ledger.startAttempt([item]);
  ledger.giveUp(amendError(gaveUp("timeout", "deadline"), { attempts }));
  expect(ledger.errorOf(item).attempts).toMatchObject([{ attempt: 1, kind: "timeout" }]);
});

test("a read, and a write that was never sent, are not told that their own write may be the cause", () => {
  const [sent, unsent] = [read("a"), write("b")];
  const ledger = new BatchLedger([sent, unsent], {});
  ledger.startAttempt([sent]);
  ledger.giveUp(fault("not-found", { outcome: "unknown" }));
  expect([ledger.errorOf(sent).hint, ledger.errorOf(unsent).hint]).toEqual([undefined, undefined]);
});

describe("an item whose shouldRetry fails", () => {
  test.each([
    ["throws", () => JSON.parse("{")],
    ["rejects", async () => JSON.parse("{")],
  ])("has a hint that names the hook that %s", async (_, shouldRetry) => {
    const item = write("a");
    const ledger = new BatchLedger([item], { shouldRetry });
    attempt(ledger, { a: throttled() });
    expect(await ledger.shouldRetry()).toBe(false);
    expect(ledger.errorOf(item).hint).toContain("`shouldRetry` threw (SyntaxError)");
  });

  test("loses that hint if the adapter sends it again", () => {
    const item = write("a");
    const shouldRetry = (_, { attempt }) => (attempt === 1 ? JSON.parse("{") : undefined);
    const ledger = new BatchLedger([item], { shouldRetry });
    attempt(ledger, { a: invalid() });
    ledger.reopen(item);
    attempt(ledger, { a: invalid() });
    expect(ledger.errorOf(item).hint).toBeUndefined();
  });
});

test("an item that is cut off in flight is as retryable as the engine's error says", () => {
  const item = write("a");
  const ledger = new BatchLedger([item], {});
  ledger.startAttempt([item]);
  ledger.giveUp(gaveUp("timeout", "deadline"));
  expect(ledger.errorOf(item)).toMatchObject({ retryable: true, outcome: "unknown", stopReason: "deadline" });
});

test("the failure with the longest wait comes first, wherever its item stands", () => {
  const ledger = new BatchLedger([write("a"), write("b"), write("c")], {});
  const failures = attempt(ledger, { a: throttled(20), b: throttled(10), c: throttled(30) });
  expect(failures.map(({ error }) => error.retryAfterMs)).toEqual([30, 20, 10]);
});
