// An SDK above `createGraphFetch` builds its own error and drops ours, with the outcome of the earlier attempts. So
// we remember how each recent call ended, under whatever an SDK may keep of it: the response's Headers object,
// Graph's request id, our message (where no response came), or at worst the status alone.
import type { SDKError } from "@faultline/core";
import { amendError, type ErrorChanges, isRecord, originalCause, read } from "@faultline/core/adapter";

/** A call takes up to two keys of its own, so this holds about 1,000 calls at least. Full, it takes about 1 MB. */
const MAX_KEYS = 2000;

/** Two of the SDKs keep the response's own Headers object, which names the call exactly. */
const byHeaders = new WeakMap<object, SDKError>();
/** Oldest first. It leaves out each error's cause, which would keep the request and the response alive. */
const byKey = new Map<string, ErrorChanges>();

/** Notes how a call of `createGraphFetch` ended. */
export function noteEndedCall(error: SDKError): void {
  const { provider, retryable, hint, attempts, stopReason, context, outcome } = error;
  const headers = read(originalCause(error), "headers");
  if (isRecord(headers)) byHeaders.set(headers, error);

  for (const key of [error.message, responseKey(error)]) {
    if (!key) continue;
    // Two calls can fail with the same words, and nobody can then tell which of them an error came from.
    const earlier = byKey.get(key);
    const sharedOutcome = !earlier || earlier.outcome === outcome ? outcome : "unknown";
    remember(key, { provider, retryable, hint, attempts, stopReason, context, outcome: sharedOutcome });
  }
  // After a lost answer or a redirect, the last status alone could read as `not-applied`.
  if (outcome === "unknown") remember(statusKey(error), { outcome });
}

/** The error of the call that ended with the response that has these headers. */
export function endedCallOf(headers: unknown): SDKError | undefined {
  return byHeaders.get(headers as object);
}

/** Adds the whole call's outcome, attempts and stop reason, if a call was noted with the request id of `error`. */
export function completeByRequestId(error: SDKError): SDKError {
  return complete(error, responseKey(error));
}

/** Adds the whole call's outcome, attempts and stop reason, if a call was noted whose error had this message. */
export function completeByMessage(error: SDKError, message: string): SDKError {
  return complete(error, message);
}

/**
 * For an error that has nothing but its status to name its call. Its outcome becomes `unknown` if a recent call that
 * may have been applied ended on that status, because the error could be from that call.
 */
export function completeByStatus(error: SDKError): SDKError {
  return complete(error, statusKey(error));
}

function complete(error: SDKError, key: string | undefined): SDKError {
  const ended = key && byKey.get(key);
  return ended ? amendError(error, ended) : error;
}

function remember(key: string, ended: ErrorChanges): void {
  // Deleting first moves a key that is already there to the end.
  byKey.delete(key);
  byKey.set(key, ended);
  if (byKey.size <= MAX_KEYS) return;
  const [oldest] = byKey.keys();
  byKey.delete(oldest as string);
}

function statusKey({ status }: SDKError): string {
  return `status ${status}`;
}

function responseKey({ status, requestId }: SDKError): string | undefined {
  return requestId && `${status} ${requestId}`;
}
