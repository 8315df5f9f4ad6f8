import { unwatchSignal, watchSignal } from "../engine/abort.ts";
import type { RetrierOptions } from "../engine/options.ts";
import { amendError } from "../errors/amend.ts";
import { TimeoutError } from "../errors/classes.ts";
import type { SDKError } from "../errors/sdk-error.ts";
import { Alarm } from "../time/alarm.ts";
import { type Clock, systemClock } from "../time/clock.ts";

/** The options in force for a batch: the call's, or else the client's, or else the adapter's defaults. */
export interface BatchDeadlineOptions extends Pick<RetrierOptions, "clock" | "capRetryAfter" | "maxDelayMs"> {
  readonly provider: string;
  /** Of the whole batch. May be Infinity. */
  readonly deadlineMs: number;
}

/** One deadline for all the engine calls of a batch, and the wait that an earlier call leaves to the later ones. */
export class BatchDeadline {
  readonly #options: BatchDeadlineOptions;
  readonly #clock: Clock;
  #endsAt: number;
  /** The failure whose `retryAfterMs` ends last. */
  #throttle: { readonly error: SDKError; readonly endsAt: number } | undefined;

  constructor(options: BatchDeadlineOptions) {
    this.#options = options;
    this.#clock = options.clock ?? systemClock;
    this.#endsAt = this.#clock.now() + options.deadlineMs;
  }

  /** Takes note of the error that an item or an engine call ended with. */
  heed(error: SDKError): void {
    // A timer may fire a moment early, and a request started in that moment would be cut off as `unknown`.
    if (error.code === "DeadlineExceeded") this.#endsAt = -Infinity;
    if (!error.retryAfterMs || !error.retryable) return;
    const { capRetryAfter, maxDelayMs = Infinity } = this.#options;
    const endsAt = this.#clock.now() + Math.min(error.retryAfterMs, capRetryAfter ? maxDelayMs : Infinity);
    if (!this.#throttle || endsAt > this.#throttle.endsAt) this.#throttle = { error, endsAt };
  }

  /**
   * Waits for as long as an earlier error asked, and resolves with the `deadlineMs` for the next engine call.
   * If there is no time for that call, it resolves at once with the error for its items, which were not sent.
   * An abort only ends the wait: the engine call that follows reports it.
   */
  async nextCall(signals: readonly (AbortSignal | undefined)[] = []): Promise<number | SDKError> {
    const throttle = this.#throttle;
    const waitMs = throttle ? throttle.endsAt - this.#clock.now() : 0;
    if (throttle && waitMs > 0 && this.#endsAt > this.#clock.now()) {
      if (throttle.endsAt >= this.#endsAt) return unsent(throttle.error, Math.ceil(waitMs));
      await this.#sleep(waitMs, signals);
    }
    const remainingMs = Math.ceil(this.#endsAt - this.#clock.now());
    if (remainingMs > 0) return remainingMs;
    const { provider, deadlineMs } = this.#options;
    return unsent(
      new TimeoutError(`not sent within ${deadlineMs} ms`, { provider, code: "DeadlineExceeded" }),
    );
  }

  async #sleep(delayMs: number, given: readonly (AbortSignal | undefined)[]): Promise<void> {
    const signals = given.filter((signal) => signal !== undefined);
    let wake = (): void => {};
    const woken = new Promise<void>((resolve) => {
      wake = resolve;
    });
    const watcher = { abort: wake };
    const alarm = new Alarm(this.#clock, this.#clock.now(), delayMs, wake);
    for (const signal of signals) watchSignal(signal, watcher);
    await woken;
    alarm.cancel();
    for (const signal of signals) unwatchSignal(signal, watcher);
  }
}

function unsent(error: SDKError, retryAfterMs?: number): SDKError {
  return amendError(error, { outcome: "not-applied", stopReason: "deadline", attempts: [], retryAfterMs });
}
