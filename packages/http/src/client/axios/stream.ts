import type { Readable } from "node:stream";
import { read } from "@faultline/core/adapter";
import type { AxiosResponse, InternalAxiosRequestConfig } from "axios";
import { type ChunkSource, isStream, sourceOf } from "../../response/chunk-source.ts";
import type { ErrorBody } from "../../response/error-body.ts";
import { cutBodyError } from "./body.ts";
import { watchHttp2Body } from "./http2.ts";

/** What callers read from an IncomingMessage, such as a proxy that passes the response on. */
const MESSAGE_FIELDS = [
  "complete",
  "headers",
  "httpVersion",
  "rawHeaders",
  "rawTrailers",
  "responseUrl",
  "statusCode",
  "statusMessage",
  "trailers",
];

/** Turns what a stream fails with into what its reader is to get. */
export type MapError = (error: unknown) => unknown;

/** Changes a body that the caller will read, so that its errors go through `mapError` and it fails if it was cut. */
export function guardStream(
  response: AxiosResponse,
  config: InternalAxiosRequestConfig,
  mapError: MapError,
): void {
  const { data } = response;
  if (!isStream(data)) return;
  if (!("pipe" in data)) {
    response.data = webStreamOf(sourceOf(data), mapError);
    return;
  }
  // The stream stays the same object, since callers read `headers` and `statusCode` from it.
  const isCut = watchHttp2Body(response, config);
  const { emit, destroy } = data;
  data.destroy = (error, ...rest) => destroy.call(data, error && (mapError(error) as Error), ...rest);
  let failed = false;
  data.emit = (event: string | symbol, ...args: unknown[]) => {
    if (event === "error") {
      failed = true;
      return emit.call(data, event, mapError(args[0]));
    }
    // A lost session can close the stream without an end. A close by the reader itself has no reset code.
    const isLast = event === "end" || (event === "close" && Boolean(read(response.request, "rstCode")));
    if (isLast && !failed && isCut?.()) {
      // As Node does for HTTP/1.1, a reader that does not listen for errors just never sees the end.
      if (data.listenerCount("error") > 0) data.emit("error", cutBodyError(response, config));
      if (event === "end") return false;
    }
    return emit.call(data, event, ...args);
  };
}

/** A stream of the whole of an error body, of the same kind as the stream `like`. */
export function replayStream(body: ErrorBody, like: object, mapError: MapError): Readable | ReadableStream {
  const chunks = body.replay();
  const source = { read: async () => (await chunks.next()).value, cancel: () => body.cancel() };
  if (!("pipe" in like)) return webStreamOf(source, mapError);
  // An import would keep this file out of a browser's bundle.
  const { Readable: NodeReadable } = process.getBuiltinModule("node:stream");
  const replay = new NodeReadable({
    read() {
      source.read().then(
        (chunk) => this.push(chunk ?? null),
        (error) => this.destroy(mapError(error) as Error),
      );
    },
    destroy(error, done) {
      source.cancel();
      done(error);
    },
  });
  for (const name of MESSAGE_FIELDS) {
    if (!(name in like)) continue;
    const get = (): unknown => Reflect.get(like, name);
    const set = (value: unknown): void => void Reflect.set(like, name, value);
    Object.defineProperty(replay, name, { get, set, configurable: true });
  }
  return replay;
}

function webStreamOf(source: ChunkSource, mapError: MapError): ReadableStream<Uint8Array> {
  return new ReadableStream(
    {
      async pull(controller) {
        const chunk = await source.read().catch((error) => Promise.reject(mapError(error)));
        if (chunk) controller.enqueue(chunk);
        else controller.close();
      },
      cancel: () => source.cancel(),
    },
    { highWaterMark: 0 },
  );
}
