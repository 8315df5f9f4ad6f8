import type { Classifier, SDKError } from "@faultline/core";
import { amendError, createError, defineClassifier, type ErrorChanges, read } from "@faultline/core/adapter";
import { classifyClientError, explainResponse, type FailedResponse } from "@faultline/http/adapter";
import { describe } from "./classify/describe.ts";
import {
  completeByMessage,
  completeByRequestId,
  completeByStatus,
  endedCallOf,
} from "./classify/ended-calls.ts";
import { findMapping } from "./classify/find-mapping.ts";
import { readFailure } from "./classify/read-failure.ts";
import { readSdkResponse, readWrappedError } from "./classify/read-sdk-error.ts";
import { rebuildOwnError } from "./classify/rebuild-own-error.ts";
import { malformedResponse } from "./malformed.ts";
import { PROVIDER } from "./provider.ts";

/**
 * Classifies what axios, fetch, microsoft-graph-client, msgraph-sdk or PnPjs threw, or a failed fetch Response by
 * its status and headers. Returns undefined for anything else, and never throws.
 */
export const classifyGraphError: Classifier = defineClassifier((thrown) => {
  const response = readSdkResponse(thrown);
  const ended = endedCallOf(response?.headers);
  if (ended) return amendError(ended, { cause: thrown, native: thrown });
  const error = response
    ? classifySdkResponse(response)
    : (classifyWrapped(thrown) ?? classifyClientError(thrown, PROVIDER, explainGraphResponse));
  // An error with a stop reason is the last word of a whole call, and stays as it is.
  if (!error || error.stopReason) return error;
  const changes = timeoutChanges(error);
  return changes ? amendError(error, changes) : error;
});

/** The error for a failed response, or for a failed item of a batch. */
export function explainGraphResponse(response: FailedResponse, provider: string): SDKError {
  const failure = readFailure(response);
  // The HTTP package looks for other providers' codes in a body, so it is not shown one of Graph's.
  const byStatus = explainResponse(failure.envelope ? { ...response, body: undefined } : response, provider);
  const { code, ...mapping } = findMapping(failure, byStatus);
  const { reason, context } = describe(failure);
  if (!failure.envelope)
    return amendError(byStatus, { context, hint: mapping.hint, outcome: mapping.outcome });
  return createError(mapping, reason, {
    provider,
    code,
    status: failure.status,
    retryAfterMs: byStatus.retryAfterMs,
    requestId: failure.requestId ?? byStatus.requestId,
    context,
    cause: response.cause,
  });
}

/**
 * The HTTP package takes the timeout of axios or fetch as final, and its hint says how to have it retried. The Graph
 * guide lets it be retried, so this replaces both. A timeout that has no hint needs no change.
 */
export function timeoutChanges({ kind, hint }: SDKError): ErrorChanges | undefined {
  return kind === "timeout" && hint
    ? { retryable: true, hint: "Allow more time, and check whether a write took effect before repeating it." }
    : undefined;
}

/** Classifies the response behind an SDK's error, and adds what is known of the call that ended with it. */
function classifySdkResponse(response: FailedResponse): SDKError {
  const error = explainGraphResponse(response, PROVIDER);
  if (error.requestId) return completeByRequestId(error);
  // The response's own Headers object would have named its call. msgraph-sdk keeps only a copy in a plain object,
  // and microsoft-graph-client keeps no headers of an HTML or empty answer.
  const hasOwnHeaders = typeof read(response.headers, "get") === "function";
  return hasOwnHeaders ? error : completeByStatus(error);
}

/** Classifies an error that microsoft-graph-client caught and wrapped. */
function classifyWrapped(thrown: unknown): SDKError | undefined {
  const wrapped = readWrappedError(thrown);
  if (!wrapped) return undefined;
  const own = rebuildOwnError(wrapped, thrown);
  if (own) return completeByMessage(own, wrapped.message);
  const { name, message, status } = wrapped;
  const error =
    status && name === "SyntaxError"
      ? malformedResponse({ status, headers: undefined }, "the response's JSON stops short")
      : classifyClientError({ name, message }, PROVIDER, explainGraphResponse);
  return error && amendError(error, { cause: thrown });
}
