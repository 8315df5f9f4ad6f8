import { isObject } from "./brand.ts";
import { forwardingPrototype } from "./forwarding.ts";
import { messageMaskOf, originOf } from "./origin.ts";
import { defineLazy, viewMembers } from "./safe-view.ts";
import type { SDKError } from "./sdk-error.ts";

/** Our optional fields. Where ours is absent, the SDK's field of the same name must not show through. */
const OPTIONAL_FIELDS = ["status", "subStatus", "retryAfterMs", "requestId", "hint", "stopReason", "cause"];

/**
 * Makes `error` also answer as `native` does: it passes `instanceof` for the same classes, and the fields that it
 * lacks are read from `native` by name. Our own classes are recognised by a brand, which leaves the prototype chain
 * free for the SDK's.
 */
export function adoptIdentity(error: SDKError, native: unknown): void {
  if (!isObject(native)) return;
  const ours: object = error.constructor.prototype;
  const front: object = Object.create(ours);
  // pino and Node's inspection ask any error for `errors` by name.
  if ("errors" in native)
    defineLazy(front, "errors", () => viewMembers(native, messageMaskOf(error, originOf(error))));
  // With the prototype of a plain object, or of another realm's error, ours would fail `instanceof Error`.
  const parent = native instanceof Error ? Object.getPrototypeOf(native) : ours;
  Object.setPrototypeOf(
    error,
    forwardingPrototype({ source: native, front, parent, withheld: OPTIONAL_FIELDS }),
  );
}
