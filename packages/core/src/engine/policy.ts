import { defined, type SDKError } from "../errors/sdk-error.ts";
import type { Call } from "./call.ts";
import type { Situation } from "./decide.ts";
import type { History } from "./history.ts";
import { callHook } from "./hook.ts";

/** What `decide` needs, and what else the adapter's rule said about the retry. */
export interface Assessment extends Situation {
  /** The retry costs no budget. */
  readonly free: boolean;
  readonly reconcileFirst: boolean;
}

export interface Safety {
  readonly readOnly: boolean;
  readonly idempotent: boolean;
}

/** The call's options win over the client's, and those over what the adapter knows of the operation. */
export function safetyOf({ options, setup, operation }: Call): Safety {
  return resolveSafety([options, setup.options, operation]);
}

/** What several layers of options say about repeating a request. The strongest comes first. */
export function resolveSafety(layers: readonly Partial<Safety>[]): Safety {
  // `idempotent: false` also takes back a `readOnly` from a weaker layer.
  const readOnly = layers.find(
    (layer) => layer.readOnly !== undefined || layer.idempotent === false,
  )?.readOnly;
  const idempotent = readOnly || layers.find((layer) => layer.idempotent !== undefined)?.idempotent;
  return { readOnly: !!readOnly, idempotent: !!idempotent };
}

/** Applies the call's options, the client's, the adapter's rule and its defaults, in that order of strength. */
export function assess(call: Call, error: SDKError, shouldRetry: boolean | undefined): Assessment {
  const { setup, operation } = call;
  const history = call.history as History;
  const now = setup.clock.now();
  const elapsedMs = now - call.startedAt;
  const safety = safetyOf(call);
  const rule = callHook(operation.rule ?? setup.profile.rule, error, {
    attempts: history.attempts,
    elapsedMs,
    attemptTimeoutMs: call.attemptLimitMs,
    ...safety,
  });
  if (rule?.madeProgress) history.attemptsBeforeProgress = call.attempts - 1;
  const attempt = call.attempts - history.attemptsBeforeProgress;
  const free = !!(rule?.free || rule?.madeProgress);
  const user = { ...setup.options, ...defined(call.options) };
  const limits = { ...setup.defaults, ...defined(rule), ...user } as typeof setup.defaults;
  const { baseDelayMs, maxDelayMs } = limits;

  const state = { attempt, error, baseDelayMs, maxDelayMs, random: user.random ?? Math.random };
  const wanted = callHook(limits.backoff, state);
  return {
    retryable: shouldRetry ?? rule?.retryable ?? error.retryable,
    outcome: error.outcome,
    // A read-only call can be other than `not-applied` only if an inner call wrote. That write is not safe to repeat.
    idempotent: safety.readOnly ? error.outcome === "not-applied" : safety.idempotent,
    replayable: operation.replayable !== false,
    attempt,
    // The user's own number is exact. A default is extended by the throttles that other calls of the lane met too.
    maxAttempts: user.maxAttempts ?? limits.maxAttempts + (call.membership?.excusedThrottles ?? 0),
    remainingMs: Math.min(call.deadlineMs, user.deadlineMs ?? rule?.deadlineMs ?? Infinity) - elapsedMs,
    backoffMs: typeof wanted === "number" && wanted >= 0 ? wanted : setup.defaults.backoff(state),
    backoffIsFloor: !!user.backoff,
    retryAfterMs: error.retryAfterMs,
    hintCapMs: limits.capRetryAfter ? maxDelayMs : Infinity,
    free,
    reconcileFirst: !!rule?.reconcileFirst,
  };
}
