import { EventEmitter } from "node:events";
import { ConfigurationError } from "@faultline/core";
import { PROVIDER } from "../provider.ts";

/**
 * Stands in for the SDK's StreamablePromise: it can be awaited, or listened to. The SDK's own class is bound to one
 * attempt, and this outlives them all.
 */
export class ResultStream<T> extends EventEmitter implements Promise<T> {
  readonly #result: Promise<T>;
  #awaited = false;
  /** An item went to a listener and was not kept, so the promise's value would be incomplete. */
  #dropped = false;
  #cancelRequested = false;

  /** `produce` must not emit before its first `await`, so that the caller has time to listen. */
  constructor(produce: (stream: ResultStream<T>) => Promise<T>) {
    super();
    this.#result = this.#run(produce);
  }

  get [Symbol.toStringTag](): string {
    return "Promise";
  }

  get cancelRequested(): boolean {
    return this.#cancelRequested;
  }

  cancelStreaming(): void {
    this.#cancelRequested = true;
  }

  /** Emits an item, and says whether the promise's value needs it too. It does not if there is only a listener. */
  deliver(event: string, item: unknown): boolean {
    const keep = !this.emit(event, item) || this.#awaited;
    this.#dropped ||= !keep;
    return keep;
  }

  // biome-ignore lint/suspicious/noThenProperty: the SDK's result is a thenable
  then<Fulfilled = T, Rejected = never>(
    onFulfilled?: ((value: T) => Fulfilled | PromiseLike<Fulfilled>) | null,
    onRejected?: ((reason: unknown) => Rejected | PromiseLike<Rejected>) | null,
  ): Promise<Fulfilled | Rejected> {
    return this.#promise().then(onFulfilled, onRejected);
  }

  catch<Rejected = never>(
    onRejected?: ((reason: unknown) => Rejected | PromiseLike<Rejected>) | null,
  ): Promise<T | Rejected> {
    return this.#promise().catch(onRejected);
  }

  finally(onFinally?: (() => void) | null): Promise<T> {
    return this.#promise().finally(onFinally);
  }

  #promise(): Promise<T> {
    this.#awaited = true;
    if (!this.#dropped) return this.#result;
    const reason = "a scan cannot be awaited once its results have gone to listeners alone";
    return Promise.reject(new ConfigurationError(reason, { provider: PROVIDER, code: "AlreadyStreamed" }));
  }

  async #run(produce: (stream: ResultStream<T>) => Promise<T>): Promise<T> {
    let value: T;
    try {
      value = await produce(this);
    } catch (error) {
      // A failure that nobody listens for or awaits stays an unhandled rejection, and does not look like an end.
      const heard = this.listenerCount("error") > 0 && this.emit("error", error);
      if (heard || this.#awaited) this.emit("end");
      if (heard) this.#result.catch(() => {});
      throw error;
    }
    this.emit("end");
    return value;
  }
}
