import { amendError } from "../errors/amend.ts";
import { combineOutcomes, type Outcome } from "../errors/kinds.ts";
import type { AttemptRecord, SDKError } from "../errors/sdk-error.ts";

/** The failed attempts of one call, or of one item of a batch. */
export class History {
  attempts: readonly AttemptRecord[] = [];
  /** The outcome of all the attempts together. */
  outcome: Outcome = "not-applied";
  last: SDKError | undefined;
  /** The error of the latest attempt that may have been applied. */
  lost: SDKError | undefined;
  /** Says which of the user's hooks failed, if that is why the call is not retried. */
  hookFailure: string | undefined;
  /** The attempts before the latest one that made progress. They no longer count against `maxAttempts`. */
  attemptsBeforeProgress = 0;
  /** How often a `reconcile` hook has run. */
  reconciliations = 0;

  /** Notes one failed attempt. The times count from the start of the call. */
  add(error: SDKError, startMs: number, endMs: number, outcome: Outcome = error.outcome): void {
    const { kind, code } = error;
    const record = { attempt: this.attempts.length + 1, startMs, durationMs: endMs - startMs, kind, code };
    this.#append([record], error, outcome);
  }

  /** Notes an attempt in which an inner retrier gave up with `error`. Each attempt made there is listed. */
  addInnerCall(error: SDKError, startMs: number): void {
    const records = error.attempts.map((record) => ({
      ...record,
      attempt: this.attempts.length + record.attempt,
      startMs: startMs + record.startMs,
    }));
    this.#append(records, error, error.outcome);
  }

  /** It is now certain that no attempt was applied. Returns the last error, corrected to say so. */
  clearOutcome(): SDKError {
    this.outcome = "not-applied";
    this.lost = undefined;
    this.last = amendError(this.last as SDKError, { outcome: "not-applied" });
    return this.last;
  }

  /** Notes the wait that follows the latest attempt. */
  noteDelay(delayMs: number): void {
    Object.assign(this.attempts.at(-1) as AttemptRecord, { delayMs });
  }

  #append(records: readonly AttemptRecord[], error: SDKError, outcome: Outcome): void {
    this.attempts = this.attempts.concat(records);
    this.outcome = combineOutcomes(this.outcome, outcome);
    if (outcome !== "not-applied") this.lost = error;
    this.last = error;
  }
}
