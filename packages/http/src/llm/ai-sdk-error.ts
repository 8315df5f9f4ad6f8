import { isSDKError, type SDKError } from "@faultline/core";
import { amendError, createError, read, readHeader, readNumber, readString } from "@faultline/core/adapter";
import { explainResponse } from "../classify/explain.ts";
import { isFailure } from "../classify/read-failure.ts";
import { PROVIDER } from "../provider.ts";
import { decodeBody } from "../response/decode.ts";
import { maskKeysInBody } from "./mask-keys.ts";
import { explainStreamError, incompleteStream, unreadableEvent } from "./stream-error.ts";

/** What the `ai` SDK's own `isInstance` tests, on its errors and on those of its gateway provider. */
const SDK_MARKER = Symbol.for("vercel.ai.error");
const GATEWAY_MARKER = Symbol.for("vercel.ai.gateway.error");

type ClassifyInner = (error: unknown) => SDKError | undefined;

export function isAiSdkError(error: unknown): boolean {
  return read(error, SDK_MARKER) === true || read(error, GATEWAY_MARKER) === true;
}

/**
 * Classifies the `ai` SDK's errors about a model call. Those about the caller's own prompt or tools give
 * undefined, and so reach the caller untouched. `classifyInner` classifies an error that the SDK wrapped.
 */
export function classifyAiSdkError(error: unknown, classifyInner: ClassifyInner): SDKError | undefined {
  const wrapped = (): SDKError | undefined => {
    const cause = read(error, "cause");
    const inner = isSDKError(cause) ? cause : classifyInner(cause);
    return inner && amendError(inner, { cause: error });
  };
  switch (readString(error, "name")) {
    case "AI_APICallError":
      return explainFailedStatus(error) ?? wrapped() ?? explainUnusableAnswer(error);
    case "AI_StreamProviderError":
      return explainStreamError({
        event: eventOf(error),
        status: readNumber(error, "statusCode"),
        cause: error,
      });
    case "AI_RetryError":
      return explainOwnRetries(error, classifyInner);
    case "AI_NoOutputGeneratedError":
      return wrapped() ?? (endedEarly(error) ? incompleteStream(error) : undefined);
    case "AI_JSONParseError":
    case "AI_InvalidResponseDataError":
    case "AI_EmptyResponseBodyError":
      return unreadableEvent(error);
    case "AI_NoObjectGeneratedError":
      return createError(
        { kind: "no-object-generated" },
        "the model gave no object that matches the schema",
        {
          provider: PROVIDER,
          code: "NoObjectGenerated",
          cause: error,
        },
      );
    default:
      return read(error, GATEWAY_MARKER) === true ? (wrapped() ?? explainFailedStatus(error)) : undefined;
  }
}

function explainFailedStatus(error: unknown): SDKError | undefined {
  const status = readNumber(error, "statusCode");
  if (status === undefined || !isFailure(status)) return undefined;
  const headers = read(error, "responseHeaders");
  const body = maskKeysInBody(decodeBody(read(error, "responseBody"), headers));
  // For an error event before any output, the SDK makes up a status. The server had answered 200.
  if (readHeader(headers, "content-type")?.startsWith("text/event-stream"))
    return explainStreamError({ event: read(body, "response") ?? body, headers, status, cause: error });
  return explainResponse({ status, headers, body, cause: error }, PROVIDER);
}

/** Without a status no answer came. With one, the SDK could not use the body of a success. */
function explainUnusableAnswer(error: unknown): SDKError {
  if (readNumber(error, "statusCode") !== undefined) return unreadableEvent(error);
  return createError({ kind: "connection" }, "the model's API gave no answer", {
    provider: PROVIDER,
    code: "ConnectionFailed",
    cause: error,
  });
}

/** The SDK's own retries ran out. An earlier try may have been applied even if the last one was refused. */
function explainOwnRetries(error: unknown, classifyInner: ClassifyInner): SDKError | undefined {
  const errors = read(error, "errors");
  const tries = (Array.isArray(errors) ? errors : []).map((one) =>
    isSDKError(one) ? one : classifyInner(one),
  );
  const last = tries.at(-1);
  const allRefused = tries.every((one) => one?.outcome === "not-applied");
  return last && amendError(last, { cause: error, outcome: allRefused ? "not-applied" : "unknown" });
}

function eventOf(error: unknown): unknown {
  const data = read(error, "data");
  const original = read(data, "response", "error") ?? read(data, "error");
  const rebuilt = { code: read(error, "code"), type: read(error, "type"), message: read(error, "message") };
  return { error: typeof original === "object" && original !== null ? original : rebuilt };
}

/** The same class also reports a result without structured output. Only the message tells the two apart. */
function endedEarly(error: unknown): boolean {
  return readString(error, "message")?.includes("stream ended without a finish") ?? false;
}
