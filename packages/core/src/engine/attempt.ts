import type { Clock } from "../time/clock.ts";
import { callHook } from "./hook.ts";
import type { Attempt } from "./options.ts";

/**
 * What the retried function is given. The signal is made when it is first read, because most functions never read it,
 * and making one costs more than the rest of a call.
 */
export class LiveAttempt implements Attempt {
  readonly attempt: number;
  readonly #clock: Clock;
  readonly #endsAt: number;
  #controller: AbortController | undefined;
  #listener: ((reason: unknown) => void) | undefined;

  constructor(attempt: number, clock: Clock, endsAt: number) {
    this.attempt = attempt;
    this.#clock = clock;
    this.#endsAt = endsAt;
  }

  get signal(): AbortSignal {
    this.#controller ??= new AbortController();
    return this.#controller.signal;
  }

  get remainingMs(): number {
    return Math.max(this.#endsAt - this.#clock.now(), 0);
  }

  abandon(reason?: unknown): void {
    this.#controller ??= new AbortController();
    const { signal } = this.#controller;
    if (signal.aborted) return;
    this.#controller.abort(reason);
    // A listener that throws must not keep the engine from ending the attempt.
    callHook(this.#listener, signal.reason);
  }

  /** See the function of the same name. */
  onAbandon(listener: (reason: unknown) => void): void {
    const signal = this.#controller?.signal;
    if (signal?.aborted) listener(signal.reason);
    else this.#listener = listener;
  }
}

/**
 * Calls `listener` with the reason when the signal of an engine's attempt fires, or at once if it has fired. Unlike
 * reading `attempt.signal`, this makes no AbortSignal. An attempt keeps only the listener that was given last.
 */
export function onAbandon(attempt: Attempt, listener: (reason: unknown) => void): void {
  (attempt as LiveAttempt).onAbandon(listener);
}
