import type { PassThrough, Readable } from "node:stream";
import { type BodyStream, type ChunkSource, discard, isStream, sourceOf } from "./chunk-source.ts";
import { decodeBody } from "./decode.ts";
import { ErrorBody } from "./error-body.ts";

/** The start of a Response's body, read from a copy so that the Response itself stays unread. */
export interface Peek {
  /** Parsed JSON, else text, else undefined. */
  readonly start: unknown;
  /** Reading it further moves the rest of the Response's body into memory. Cancelling it cancels the Response's. */
  readonly copy: ErrorBody | undefined;
  /** Stops reading the copy, and leaves the rest of the body to whoever reads the Response. */
  stop(): void;
}

interface BodyCopy extends ChunkSource {
  stop(): void;
}

/** Reads the start of a Response's body. Never rejects. */
export async function peekResponse(response: Response, remainingMs: number = Infinity): Promise<Peek> {
  const source = copyBody(response);
  if (!source) return { start: undefined, copy: undefined, stop() {} };
  const copy = new ErrorBody(source, remainingMs);
  await copy.readStart();
  const stop = (): void => {
    if (copy.state === "open") source.stop();
  };
  return { start: decodeBody(copy.bytes, response.headers), copy, stop };
}

function copyBody(response: Response): BodyCopy | undefined {
  try {
    const body = response.body as BodyStream | null;
    if (!isStream(body)) return undefined;
    if ("pipe" in body) return copyNodeBody(response, body);
    const { read, cancel } = sourceOf(response.clone().body as ReadableStream<Uint8Array>);
    return {
      read,
      stop: cancel,
      cancel() {
        cancel();
        discard(response.body);
      },
    };
  } catch {
    // The body has been read already.
    return undefined;
  }
}

/**
 * node-fetch clones by piping its body into two streams, and both stall as soon as one is full. So the pipes are
 * undone, and each chunk that is read here is written to the stream that the Response now has.
 */
function copyNodeBody(response: Response, original: Readable): BodyCopy {
  response.clone();
  original.unpipe();
  const kept = (response.body as unknown as PassThrough).on("error", () => {});
  kept.once("close", () => original.destroy());
  const source = sourceOf(original);

  async function read(): Promise<Uint8Array | undefined> {
    try {
      const chunk = await source.read();
      if (chunk) kept.write(chunk);
      else kept.end();
      return chunk;
    } catch (error) {
      kept.destroy(error as Error);
      throw error;
    }
  }

  async function passOnRest(): Promise<void> {
    while (await read())
      if (kept.writableNeedDrain) await new Promise((resolve) => kept.once("drain", resolve));
  }

  // A failure has reached the Response's own stream by the time that it is caught here.
  return { read, cancel: () => kept.destroy(), stop: () => void passOnRest().catch(() => {}) };
}
