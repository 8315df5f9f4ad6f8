import { createMask } from "@faultline/core/adapter";
import { textOf } from "./body.ts";
import { findCredentials, type SentRequest } from "./credentials.ts";

/** Removes one request's credentials from a text. */
export type Mask = (text: string) => string;

const REDACTED = "[redacted]";

/** A shorter body, or a shorter key of a JSON object, is too likely to be an ordinary word. */
const MIN_QUOTED_LENGTH = 12;

const MAX_DEPTH = 64;
const MAX_MEMBERS = 1000;

/** The mask for a request's credentials and for its whole body. It does its work at the first use. */
export function credentialMask(request: SentRequest): Mask {
  let mask: Mask | undefined;
  return (text) => {
    mask ??= buildMask(request);
    return mask(text);
  };
}

/**
 * The body is masked only where it is quoted whole. A failure is classified by its masked text, so a prompt that
 * mentions an error code must not hide that code in the answer.
 */
function buildMask(request: SentRequest): Mask {
  const maskSecrets = createMask(findCredentials(request), { exact: true });
  const body = typeof request.body === "string" ? request.body : (textOf(request.body) ?? "");
  return (text) =>
    maskSecrets(body.length < MIN_QUOTED_LENGTH ? text : text.replaceAll(body, REDACTED)) ?? REDACTED;
}

/** A copy of a text, or of parsed JSON, in which the request's credentials are masked wherever they are quoted. */
export function maskCredentials(value: unknown, request: SentRequest): unknown {
  return maskStrings(value, credentialMask(request));
}

/** A copy of parsed JSON with every string masked. What is nested too deeply, or far down a list, is left out. */
export function maskStrings(root: unknown, mask: Mask): unknown {
  // A body that the caller's own transform has parsed may hold a cycle.
  const copies = new Map<object, object>();
  function visit(value: unknown, depth: number): unknown {
    if (typeof value === "string") return mask(value);
    if (typeof value !== "object" || value === null) return value;
    if (copies.has(value) || depth > MAX_DEPTH) return copies.get(value);
    const copy = Array.isArray(value) ? [] : {};
    copies.set(value, copy);
    for (const [key, item] of Object.entries(value).slice(0, MAX_MEMBERS)) {
      // A short key stays, so that a password such as "message" cannot hide the shape of the body.
      const name = key.length < MIN_QUOTED_LENGTH ? key : mask(key);
      // An assignment would take a key named `__proto__` for the prototype.
      Object.defineProperty(copy, name, {
        value: visit(item, depth + 1),
        enumerable: true,
        writable: true,
        configurable: true,
      });
    }
    return copy;
  }
  return visit(root, 0);
}
