import type { ErrorChanges } from "../errors/amend.ts";
import type { ErrorKind, Outcome, StopReason } from "../errors/kinds.ts";
import type { SDKError } from "../errors/sdk-error.ts";
import type { History } from "./history.ts";
import { concealLostRace } from "./lost-race.ts";

const UNSAFE_HINT =
  "Check whether the write took effect, or pass `idempotent: true` if repeating it is harmless.";

const OWN_WRITE_HINT =
  "An earlier attempt may have been applied, so this may be caused by the call's own write.";

/** The refusals that a repeated write can get because its first copy was applied. */
const OWN_WRITE_KINDS: readonly ErrorKind[] = ["conflict", "precondition-failed", "not-found"];

/** How a call, or one item of a batch, came to fail for good. */
export interface FinalFailure {
  readonly last: SDKError;
  readonly stopReason: StopReason;
  /** Replaces `last.retryable` with what the adapter's rule and the user's `shouldRetry` made of it. */
  readonly retryable: boolean | undefined;
  /** As in `Operation`. */
  readonly conditional: boolean | undefined;
  /** As in `Operation`. */
  readonly replayable?: boolean | undefined;
}

/** Chooses the attempt's error to report, and the changes that make a copy of it describe all the attempts. */
export function planFinalError(
  { attempts, outcome, lost, hookFailure }: History,
  { last, stopReason, retryable, conditional, replayable }: FinalFailure,
): { readonly reported: SDKError; readonly changes: ErrorChanges } {
  const concealed = concealLostRace(last, lost, conditional);
  const reported = concealed ?? last;
  // `idempotent: true` is no advice for a request that cannot be sent twice in any case.
  const hint = hookFailure ?? finalHint(reported, outcome, stopReason === "unsafe" && replayable !== false);
  const changes = { outcome, attempts, hint, stopReason };
  if (!concealed) return { reported, changes: { ...changes, retryable } };
  // It was the refusal that was not retryable. The lost attempt, which is reported instead, is unsafe to repeat.
  return {
    reported,
    changes: stopReason === "not-retryable" ? { ...changes, stopReason: "unsafe" } : changes,
  };
}

/** The hint for a call, or an item of a batch, that ended on `last` with `outcome` over all its attempts. */
export function finalHint(last: SDKError, outcome: Outcome, unsafe: boolean): string | undefined {
  const earlierMayHaveApplied = outcome !== "not-applied" && outcome !== last.outcome;
  if (earlierMayHaveApplied && OWN_WRITE_KINDS.includes(last.kind)) return OWN_WRITE_HINT;
  return last.hint ?? (unsafe ? UNSAFE_HINT : undefined);
}
