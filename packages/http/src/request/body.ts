import { copyArgument } from "@faultline/core/adapter";
import { randomUuid } from "../runtime/random-uuid.ts";

/** The start of a body is all that is searched for credentials. */
const MAX_TEXT_LENGTH = 64 * 1024;

/** The parts of each multipart body, noted before it is sent, since it cannot be read afterwards without waiting. */
const formParts = new WeakMap<object, readonly unknown[]>();

/** False for a stream or an iterator, which a second send would find empty. */
export function isReplayable(body: unknown): boolean {
  if (typeof body !== "object" || body === null) return true;
  const { pipe, getReader, next } = body as Record<string, unknown>;
  return !(pipe || getReader || next || Symbol.asyncIterator in body);
}

export function isForm(body: unknown): body is FormData {
  return typeof body === "object" && Object.prototype.toString.call(body) === "[object FormData]";
}

/** A body whose bytes no longer change, whatever the caller does with the original while the call waits. */
export function snapshot<Body>(body: Body): Body {
  if (typeof body !== "object") return body;
  if (isArrayBuffer(body)) return body.slice(0) as Body;
  return body instanceof URLSearchParams || ArrayBuffer.isView(body) ? copyArgument(body) : body;
}

/**
 * Encodes a form once, since fetch and axios draw a new boundary for each send. Files are not read or copied:
 * the Blob only refers to them.
 */
export function encodeForm(form: FormData, boundary = `faultline-${randomUuid()}`): Blob {
  const parts: (string | Blob)[] = [];
  for (const [name, value] of form) {
    const head = `--${boundary}\r\nContent-Disposition: form-data; name="${quote(withCrlf(name))}"`;
    if (typeof value === "string") parts.push(`${head}\r\n\r\n${withCrlf(value)}\r\n`);
    else {
      const type = value.type || "application/octet-stream";
      parts.push(`${head}; filename="${quote(value.name)}"\r\nContent-Type: ${type}\r\n\r\n`, value, "\r\n");
    }
  }
  const type = `multipart/form-data; boundary=${boundary}`;
  const blob = new Blob([...parts, `--${boundary}--\r\n`], { type });
  noteFormParts(blob, parts);
  return blob;
}

/** Notes for `textOf` what a multipart body is made of. Only the parts that are strings are read. */
export function noteFormParts(body: object, parts: readonly unknown[]): void {
  formParts.set(body, parts);
}

/** The start of a body as text, without a form's files. Undefined for a stream or a Blob. */
export function textOf(body: unknown): string | undefined {
  if (typeof body === "string") return body.slice(0, MAX_TEXT_LENGTH);
  if (body instanceof URLSearchParams) return textOf(String(body));
  if (isArrayBuffer(body)) return textOf(new Uint8Array(body));
  if (ArrayBuffer.isView(body)) {
    const length = Math.min(body.byteLength, MAX_TEXT_LENGTH);
    // No view can be made of a buffer that was transferred away, and its length is 0.
    return new TextDecoder().decode(
      length ? new Uint8Array(body.buffer, body.byteOffset, length) : undefined,
    );
  }
  const parts = formParts.get(body as object);
  return parts && textOf(parts.map((part) => (typeof part === "string" ? part : "\r\n")).join(""));
}

/** `instanceof` would miss one from another realm, such as a test runner's sandbox. */
function isArrayBuffer(body: unknown): body is ArrayBuffer {
  return Object.prototype.toString.call(body) === "[object ArrayBuffer]";
}

const withCrlf = (text: string): string => text.replace(/\r\n|\r|\n/g, "\r\n");
const quote = (text: string): string => text.replace(/["\r\n]/g, encodeURIComponent);
