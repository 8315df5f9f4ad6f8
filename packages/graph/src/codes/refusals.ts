import type { ErrorKind } from "@faultline/core";

/**
 * The answers from 500 up that show that a write was turned away before it ran. Every other one leaves it unknown,
 * a 503 with Retry-After too: a gateway sends that after it has passed the request on.
 */
export const REFUSALS: readonly { readonly status: number; readonly kinds?: readonly ErrorKind[] }[] = [
  // The Azure AD Graph error guide gives `Request_ThrottledTemporarily` as a 503, and
  // https://learn.microsoft.com/graph/errors has the other throttles. `Directory_ConcurrencyViolation`, which Microsoft
  // says to retry, is a 409 that users have also met as a 503.
  // Under 500, 502 or 504 the same codes may come from a later step of a write, so they do not count there.
  { status: 503, kinds: ["rate-limit", "contention"] },
  // https://learn.microsoft.com/graph/errors: the app was throttled for its bandwidth, and may retry the request.
  { status: 509 },
];

/**
 * For an item of a batch, this status says that the item was skipped. For a whole request it is no refusal: Graph once
 * answered it for a `$batch` in which some items were throttled and the others had run.
 */
export const FAILED_DEPENDENCY = 424;
