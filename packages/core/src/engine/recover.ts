import type { AnySDKError } from "../errors/classes.ts";
import type { StopReason } from "../errors/kinds.ts";
import type { SDKError } from "../errors/sdk-error.ts";
import { channels } from "../telemetry/channels.ts";
import { debugRetry } from "../telemetry/debug.ts";
import type { Call } from "./call.ts";
import { decide } from "./decide.ts";
import { errorBetweenAttempts, recordFailure } from "./failure.ts";
import { giveUp } from "./give-up.ts";
import type { History } from "./history.ts";
import { callHook } from "./hook.ts";
import { type Assessment, assess } from "./policy.ts";
import { needsReconciling, reconcile } from "./reconcile.ts";
import { askAboutCall } from "./should-retry.ts";

/** How a call goes on after a failure: with a wait and another attempt, or with a result that `reconcile` found. */
export type NextStep = { readonly delayMs: number } | { readonly value: unknown };

/** Decides what follows a failure. It ends the call by throwing its final error. */
export async function recover(call: Call, thrown: unknown): Promise<NextStep> {
  let error = recordFailure(call, thrown);
  const history = call.history as History;
  // An error has a `stopReason` if an inner retrier has given up on it.
  const forcedStop = call.stop ?? error.stopReason ?? (error.kind === "aborted" ? "aborted" : undefined);

  // Of the forced stops, only `unsafe` can still turn into a retry: `reconcile` may find that nothing was applied.
  let situation: Assessment | undefined;
  if (!forcedStop || (forcedStop === "unsafe" && needsReconciling(call))) {
    const verdict = askAboutCall(call, error);
    situation = assess(call, error, verdict instanceof Promise ? await verdict : verdict);
  }
  // The deadline or a signal may have stopped the call while `shouldRetry` was awaited.
  let decision = call.stop ?? forcedStop ?? decide(situation as Assessment);

  const wouldGiveUp = typeof decision === "string";
  const isTimeToReconcile = wouldGiveUp ? decision !== "aborted" : situation?.reconcileFirst;
  if (isTimeToReconcile && needsReconciling(call) && call.resume()) {
    const askedAt = call.setup.clock.now();
    const found = await reconcile(call, wouldGiveUp);
    if (found?.outcome === "applied") return { value: found.value };
    if (found) {
      error = history.clearOutcome();
      if (situation) decision = decideAgain(situation, call.setup.clock.now() - askedAt);
    }
    if (call.stop && typeof decision === "number") decision = call.stop;
  }

  if (call.stop === "aborted" && error.kind !== "aborted")
    throw giveUp(call, errorBetweenAttempts(call), "aborted");
  if (typeof decision === "string")
    throw giveUp(call, error, decision, call.stop ? undefined : situation?.retryable);
  announceRetry(call, error, decision, situation as Assessment);
  return { delayMs: decision };
}

/** The decision once it is certain that nothing was applied. */
function decideAgain(situation: Assessment, elapsedMs: number): number | StopReason {
  return decide({ ...situation, outcome: "not-applied", remainingMs: situation.remainingMs - elapsedMs });
}

function announceRetry(call: Call, error: SDKError, delayMs: number, situation: Assessment): void {
  const { setup } = call;
  call.gate.expectRetry(call, error.kind, situation.free);
  call.history?.noteDelay(delayMs);
  callHook(call.operation.release);
  setup.counters.retries++;
  const onRetry = call.options.onRetry ?? setup.options.onRetry;
  if (!onRetry && !setup.debug && !channels.retry?.hasSubscribers) return;
  const event = { attempt: call.attempts, error: error as AnySDKError, delayMs, call: call.info };
  if (setup.debug) debugRetry(event);
  if (channels.retry?.hasSubscribers) channels.retry.publish(event);
  callHook(onRetry, event);
}
