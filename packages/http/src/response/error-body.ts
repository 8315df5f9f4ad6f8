import { type ChunkSource, concat } from "./chunk-source.ts";
import { MAX_BODY_BYTES } from "./decode.ts";

/** How long a retry may be held up for the sake of the server's error code. */
const MAX_START_MS = 2000;

/** The status is already known, so a body that stalls or never ends is not worth the whole deadline or all memory. */
const MAX_SILENCE_MS = 10_000;
const MAX_WHOLE_BYTES = 64 * 1024 * 1024;

/** The body of a failed response. Its start is read to classify it, and the rest only if the caller is to get it. */
export class ErrorBody {
  /** It starts as `open`, the only state that holds a connection. The other three are final. */
  state: "open" | "complete" | "cut" | "cancelled" = "open";
  /** What the stream threw, if it was cut. */
  failure: unknown;
  readonly #source: ChunkSource;
  readonly #endsAt: number;
  readonly #chunks: Uint8Array[] = [];
  #size = 0;
  /** The read in progress. If it outlasts a time limit, the next reader waits for it, so that no chunk is lost. */
  #reading: Promise<void> | undefined;

  constructor(source: ChunkSource, remainingMs: number) {
    this.#source = source;
    this.#endsAt = performance.now() + remainingMs;
  }

  /** What has been read so far. */
  get bytes(): Uint8Array {
    return concat(this.#chunks);
  }

  /** Reads up to 64 KiB. It takes at most half of the time left, so that a slow body does not cause a timeout. */
  readStart(): Promise<void> {
    const now = performance.now();
    return this.#readUntil(MAX_BODY_BYTES, now + Math.min(MAX_START_MS, (this.#endsAt - now) / 2));
  }

  /** Reads to the end, unless a limit, the deadline or `signal` comes first, and then frees the connection. */
  async readRest(signal: AbortSignal | undefined): Promise<void> {
    if (this.state !== "open") return;
    const cancel = (): void => this.cancel();
    signal?.addEventListener("abort", cancel);
    if (!signal?.aborted) await this.#readUntil(MAX_WHOLE_BYTES, this.#endsAt);
    signal?.removeEventListener("abort", cancel);
    cancel();
  }

  /** The whole body: what has been read, and then the rest as it comes. It throws if the body was cut or cancelled. */
  async *replay(): AsyncGenerator<Uint8Array> {
    for (;;) {
      const chunk = this.#chunks.shift();
      if (chunk) yield chunk;
      else if (this.state === "open") await this.#readChunk();
      else if (this.state === "complete") return;
      else throw this.failure ?? new Error("the response's body was cut short");
    }
  }

  cancel(): void {
    if (this.state !== "open") return;
    this.state = "cancelled";
    this.#source.cancel();
  }

  async #readUntil(maxBytes: number, endsAt: number): Promise<void> {
    let timedOut = false;
    while (this.state === "open" && this.#size < maxBytes && !timedOut) {
      const waitMs = Math.min(endsAt - performance.now(), MAX_SILENCE_MS);
      timedOut = !(await settlesWithin(this.#readChunk(), waitMs)) || waitMs <= 0;
    }
  }

  #readChunk(): Promise<void> {
    this.#reading ??= this.#source.read().then(
      (chunk) => {
        this.#reading = undefined;
        if (this.state !== "open") return;
        if (chunk === undefined) this.state = "complete";
        else {
          this.#chunks.push(chunk);
          this.#size += chunk.length;
        }
      },
      (error: unknown) => {
        // What came before the cut may still name the error.
        if (this.state === "open") this.state = "cut";
        this.failure = error;
      },
    );
    return this.#reading;
  }
}

function settlesWithin(promise: Promise<void>, waitMs: number): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = setTimeout(() => resolve(false), Math.max(waitMs, 0));
    void promise.then(() => {
      clearTimeout(timer);
      resolve(true);
    });
  });
}
