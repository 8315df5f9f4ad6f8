// The SDK takes every status below 400 for a success, whatever came with it.
import type { Outcome, SDKError } from "@faultline/core";
import { createError } from "@faultline/core/adapter";
import { PROVIDER } from "../provider.ts";
import type { SdkRequest, SdkResponse } from "./sdk-internals.ts";

/** The answer to a batch or a bulk request in which an operation has failed. Only its body says which. */
const MULTI_STATUS = 207;
const NOT_MODIFIED = 304;

/**
 * Throws for a response that the SDK would take for the last page of a query, a missing item or a completed write,
 * although it is none of these. The error is a SyntaxError, as the SDK throws for a body that is not JSON.
 */
export function checkResponse(request: SdkRequest, { code, result }: SdkResponse): void {
  if (code === NOT_MODIFIED && !request.isWrite) return;
  if (isRedirect(code)) throw new SyntaxError(`The response is a redirect (${code})`);
  const needsBody = !request.isWrite || code === MULTI_STATUS;
  if (needsBody && !result) throw new SyntaxError("The response has no body");
}

/** What became of a request whose response is unusable. Only the status is left to go by. */
export function outcomeByStatus({ isWrite, status }: SdkRequest): Outcome {
  if (!isWrite) return "not-applied";
  return status === MULTI_STATUS || isRedirect(status) ? "unknown" : "applied";
}

export function invalidResponse(cause: unknown, outcome: Outcome): SDKError {
  const reason =
    outcome === "applied"
      ? "the request succeeded, but the SDK could not read the response"
      : "the SDK could not read the response";
  const details = { provider: PROVIDER, code: "InvalidResponse", outcome, cause };
  return createError({ kind: "serialization" }, reason, details);
}

function isRedirect(status = 0): boolean {
  return status >= 300;
}
