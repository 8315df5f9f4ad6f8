import { readHeader } from "@faultline/core/adapter";
import { randomUuid } from "../runtime/random-uuid.ts";
import { forEachHeader } from "./headers.ts";

export const IDEMPOTENCY_KEY = "idempotency-key";

export interface Safety {
  readonly readOnly: boolean;
  readonly idempotent: boolean;
}

const READ: Safety = Object.freeze({ readOnly: true, idempotent: true });
const REPEATABLE: Safety = Object.freeze({ readOnly: false, idempotent: true });
const WRITE: Safety = Object.freeze({ readOnly: false, idempotent: false });

/** Headers by which a request asks the server to treat it as one of another method. */
const OVERRIDE_HEADER = /^x-(http-method-override|http-method|method-override)$/i;

/**
 * GET, HEAD and OPTIONS are read-only, and PUT and DELETE are idempotent, unless one of `headers` overrides the method
 * as X-HTTP-Method-Override does. A write is also idempotent if `headers` hold an idempotency key: leave `headers`
 * out for a service that ignores such keys.
 */
export function requestSafety(method: string, headers?: unknown): Safety {
  const safety = isOverridden(method, headers) ? WRITE : safetyOfMethod(method);
  return safety === WRITE && hasIdempotencyKey((name) => readHeader(headers, name)) ? REPEATABLE : safety;
}

/** Whether the method is safe to repeat, but a header asks the server to carry out some other write in its place. */
export function isOverridden(method: string, headers: unknown): boolean {
  if (safetyOfMethod(method) === WRITE) return false;
  let namesOtherWrite = false;
  forEachHeader(headers, (name, value) => {
    if (!OVERRIDE_HEADER.test(name)) return;
    const named = value.trim().toUpperCase();
    namesOtherWrite ||= named !== method.toUpperCase() && safetyOfMethod(named) !== READ;
  });
  return namesOtherWrite;
}

function safetyOfMethod(method: string): Safety {
  const name = method.toUpperCase();
  if (name === "GET" || name === "HEAD" || name === "OPTIONS") return READ;
  return name === "PUT" || name === "DELETE" ? REPEATABLE : WRITE;
}

/** A key is an Idempotency-Key header, or the two headers of OData's Repeatable Requests together. */
export function hasIdempotencyKey(header: (name: string) => string | undefined): boolean {
  if (header(IDEMPOTENCY_KEY)) return true;
  return Boolean(header("repeatability-request-id") && header("repeatability-first-sent"));
}

/** Whether a write applies only to the version that the caller has seen. */
export function isConditional(headers: unknown): boolean {
  return Boolean(readHeader(headers, "if-match") ?? readHeader(headers, "if-unmodified-since"));
}

/** Quoted, as the IETF draft asks. */
export function newIdempotencyKey(): string {
  return `"${randomUuid()}"`;
}
