import type { SDKError } from "@faultline/core";
import {
  createError,
  lookUp,
  type Mapping,
  mapHttpStatus,
  readNumber,
  redact,
} from "@faultline/core/adapter";
import { readRequestId } from "../classify/describe.ts";
import { STREAM_CODES } from "../codes/stream-errors.ts";
import { PROVIDER } from "../provider.ts";
import { maskStrings } from "../request/mask.ts";
import { type Envelope, readEnvelope } from "../response/envelope.ts";
import { streamMaskOf } from "../response/stream-mask.ts";
import { findLimit, findWait } from "../response/throttle.ts";
import { maskKeys } from "./mask-keys.ts";

/** An error that a provider reported inside a 200 event stream. */
export interface StreamFailure {
  readonly event: unknown;
  readonly headers?: unknown;
  /** The status that the SDK took the error to stand for. */
  readonly status?: number | undefined;
  readonly cause: unknown;
}

/** The error for an error event. Its outcome is unknown, since the server had accepted the request. */
export function explainStreamError({ event, headers, status, cause }: StreamFailure): SDKError {
  const mask = streamMaskOf(headers);
  const envelope = readEnvelope(mask ? maskStrings(event, mask) : event);
  // Gemini and Azure give the status that they would have sent as the code.
  const statusCode = envelope.codes.find((code) => /^[45]\d\d$/.test(code));
  const mapping = findMapping(envelope, Number(statusCode ?? status));
  return createError(mapping, maskKeys(envelope.message ?? "the event stream reported an error"), {
    provider: PROVIDER,
    code: redact(envelope.codes.find((code) => code !== statusCode) ?? statusCode ?? "StreamError"),
    // `@google/genai` sets `status` for an error event too, and code that reads it must still find it on our error.
    status: readNumber(cause, "status"),
    outcome: "unknown",
    // The headers were sent before the failure, so they hold no wait for it.
    retryAfterMs: findWait(undefined, envelope, mapping),
    requestId: readRequestId(headers) ?? envelope.requestId,
    cause,
  });
}

/** The error for a stream that ended before the event that completes it. */
export function incompleteStream(cause?: unknown): SDKError {
  return createError({ kind: "connection" }, "the event stream ended before its final event", {
    provider: PROVIDER,
    code: "IncompleteStream",
    cause,
  });
}

/** The error for an event that the SDK could not parse. The SDK's own message quotes the event. */
export function unreadableEvent(cause: unknown): SDKError {
  return createError({ kind: "serialization", outcome: "unknown" }, "the model's response cannot be parsed", {
    provider: PROVIDER,
    code: "InvalidResponse",
    cause,
  });
}

function findMapping(envelope: Envelope, status: number): Mapping {
  return (
    // An event has no status of its own, so throttles and quotas are looked for as in a 429.
    findLimit(429, undefined, envelope) ??
    envelope.codes.map((code) => lookUp(STREAM_CODES, code)).find(Boolean) ??
    mapHttpStatus(status)
  );
}
