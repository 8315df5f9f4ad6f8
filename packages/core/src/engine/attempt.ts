import type { Clock } from "../time/clock.ts";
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
    this.#controller.abort(reason);
  }
}
