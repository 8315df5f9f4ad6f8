import type { CancelSignal } from "./sdk-internals.ts";

/** The abort signal for the requests of one attempt. A real AbortSignal would cost more than the rest of the attempt. */
export class AttemptSignal implements CancelSignal {
  aborted = false;
  forbidsWrites = false;
  readonly #listeners = new Set<() => void>();

  abort(): void {
    this.aborted = true;
    for (const listener of this.#listeners) listener();
  }

  addEventListener(_type: "abort", listener: () => void): void {
    this.#listeners.add(listener);
  }

  removeEventListener(_type: "abort", listener: () => void): void {
    this.#listeners.delete(listener);
  }

  /** Settles as `promise` does, but rejects at the abort, because a user's HTTP client may ignore the signal. */
  race<T>(promise: Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      this.#listeners.add(reject);
      promise.then((value) => {
        // Rejecting a promise that has settled does nothing, but takes time.
        this.#listeners.delete(reject);
        resolve(value);
      }, reject);
    });
  }
}
