import type { SDKError } from "@faultline/core";
import { needsLongerWait } from "../../policy.ts";

/** Sorts errors by the wait that they need, the longest first: by Retry-After, and then by their backoff. */
export function longestWaitFirst(a: SDKError, b: SDKError): number {
  return (b.retryAfterMs ?? 0) - (a.retryAfterMs ?? 0) || backoffRank(b) - backoffRank(a);
}

/** An error that is not `retryable` is sent again only by a rule, as for a refused token, which needs no wait. */
function backoffRank(error: SDKError): number {
  if (needsLongerWait(error)) return 3;
  if (error.kind === "rate-limit") return 2;
  return error.retryable ? 1 : 0;
}
