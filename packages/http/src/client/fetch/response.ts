import type { Mask } from "../../request/mask.ts";
import { usesHttp2 } from "../../runtime/diagnostics.ts";

type Fields = Partial<Pick<Response, "headers" | "redirected" | "type" | "url">>;

/** The methods of node-fetch's Response that read its body. Only that Response has `buffer`. */
const NODE_FETCH_READERS = ["arrayBuffer", "blob", "buffer", "formData", "json", "text"];

/** node-fetch quotes the whole URL in the error for a body that fails. This masks the credentials in it. */
export function maskBodyErrors(response: Response, mask: Mask): void {
  function rethrow(error: unknown): never {
    if (error instanceof Error && error.name === "FetchError")
      Object.assign(error, { stack: mask(error.stack ?? ""), message: mask(error.message) });
    throw error;
  }
  for (const name of NODE_FETCH_READERS) {
    const readBody = Reflect.get(response, name) as (() => Promise<unknown>) | undefined;
    if (!readBody) continue;
    const value = (): Promise<unknown> => readBody.call(response).catch(rethrow);
    Object.defineProperty(response, name, { value, configurable: true, writable: true });
  }
}

/** Sets fields that a Response has no way to be given, on it and on its clones. */
export function withFields(response: Response, fields: Fields): Response {
  const clone = response.clone?.bind(response);
  const values = { ...fields, clone: () => withFields(clone(), fields) };
  for (const [name, value] of Object.entries(values))
    Object.defineProperty(response, name, { value, configurable: true, writable: true });
  return response;
}

/**
 * Makes the body fail if it ends before its Content-Length. undici checks that over HTTP/1.1, but over HTTP/2 it
 * takes a stream that was reset with NO_ERROR for complete.
 */
export function withLengthCheck(response: Response): Response {
  if (!usesHttp2()) return response;
  const { body, headers } = response;
  let missing = Number(headers.get("content-length"));
  // Only HTTP/1.1 has a Connection header. The length of a compressed body is not that of what is read.
  const isChecked = headers.has("connection") || headers.has("content-encoding");
  if (!(missing > 0) || isChecked || !(body instanceof ReadableStream)) return response;

  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      missing -= chunk.length;
      controller.enqueue(chunk);
    },
    flush() {
      if (missing <= 0) return;
      const cause = new Error("the body is shorter than its Content-Length");
      throw new TypeError("terminated", {
        cause: Object.assign(cause, { code: "ERR_STREAM_PREMATURE_CLOSE" }),
      });
    },
  });
  return withBody(response, body.pipeThrough(counter));
}

function withBody(response: Response, body: ReadableStream<Uint8Array>): Response {
  const { headers, status, statusText, redirected, type, url } = response;
  const Type = response.constructor as typeof Response;
  return withFields(new Type(body, { status, statusText, headers }), { headers, redirected, type, url });
}
