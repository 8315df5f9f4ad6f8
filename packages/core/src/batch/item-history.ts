import { planFinalError } from "../engine/final-error.ts";
import { History } from "../engine/history.ts";
import { amendError } from "../errors/amend.ts";
import type { StopReason } from "../errors/kinds.ts";
import type { SDKError } from "../errors/sdk-error.ts";
import type { BatchItem } from "./item.ts";

/**
 * What has become of one item over all its attempts. It starts `pending`, and ends either `succeeded` or
 * `stopped`, which means that it has failed and will not be sent again.
 */
export class ItemHistory extends History {
  state: "pending" | "succeeded" | "stopped" = "pending";
  /** Whether its last failure is retryable, after the adapter's rule and the user's `shouldRetry`. */
  retryable = false;
  #stopReason: StopReason = "not-retryable";
  readonly #item: BatchItem;

  constructor(item: BatchItem) {
    super();
    this.#item = item;
  }

  /** Notes the wait between the previous attempt, if there was one, and the attempt that starts now. */
  startAttempt(startMs: number): void {
    this.hookFailure = undefined;
    const previous = this.attempts.at(-1);
    if (previous) this.noteDelay(startMs - previous.startMs - previous.durationMs);
  }

  failAttempt(error: SDKError, startMs: number, endMs: number): void {
    // The error may be that of the whole request, and a request that was `applied` can still have refused this item.
    const mayBeApplied = !this.#item.readOnly && error.outcome !== "not-applied";
    this.add(error, startMs, endMs, mayBeApplied ? "unknown" : "not-applied");
  }

  /** Puts `error` in the place of the item's own last one, without counting an attempt. */
  replaceError(error: SDKError): void {
    this.last = error;
    this.retryable = error.retryable;
  }

  stop(stopReason: StopReason): void {
    this.state = "stopped";
    this.#stopReason = stopReason;
  }

  /** The error that the engine would have given, had this item been a call of its own. */
  finalError(provider: string | undefined): SDKError | undefined {
    const { last, retryable } = this;
    if (this.state !== "stopped" || !last) return undefined;
    const failure = { last, stopReason: this.#stopReason, retryable, conditional: this.#item.conditional };
    const { reported, changes } = planFinalError(this, failure);
    return amendError(reported, { ...changes, provider });
  }
}
