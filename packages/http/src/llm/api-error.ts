import { isSDKError, type SDKError } from "@faultline/core";
import { amendError, createError, read, readNumber, readString } from "@faultline/core/adapter";
import { classifyNetworkError, explainResponse } from "../classify/explain.ts";
import { isFailure } from "../classify/read-failure.ts";
import { CLIENT_FAILURES } from "../codes/client-failures.ts";
import { PROVIDER } from "../provider.ts";
import { afterRedirect } from "../request/redirect.ts";
import { decodeBody } from "../response/decode.ts";
import { finalErrorOf } from "../response/final-error.ts";
import { maskKeysInBody } from "./mask-keys.ts";
import { explainStreamError } from "./stream-error.ts";

/** Every APIError of the OpenAI and Anthropic SDKs has these keys, even where their values are undefined. */
const API_ERROR_KEYS = ["status", "headers", "error", "requestID"];

/** The same for the APIError of the Interactions API in `@google/genai`. */
const GOOGLE_API_ERROR_KEYS = ["status", "headers", "error", "statusCode", "rawResponse"];

/** Classifies an APIError of the OpenAI, Anthropic or Google Gen AI SDK, or a thrown Response. */
export function classifyApiError(error: unknown): SDKError | undefined {
  if (typeof error !== "object" || error === null) return undefined;
  const status = readNumber(error, "status");
  const headers = read(error, "headers");
  const message = readString(error, "message") ?? "";
  const fromSdk = [API_ERROR_KEYS, GOOGLE_API_ERROR_KEYS].some((keys) => keys.every((key) => key in error));

  if (status !== undefined) {
    const known = fromSdk || error instanceof Response;
    if (!known || !isFailure(status)) return undefined;
    // A body that is not JSON is kept only in the message, after the status.
    const text = message.replace(/^\d{3} (status code \(no body\)$)?/, "");
    const body = maskKeysInBody(envelopeOf(error) ?? decodeBody(text, headers));
    const final = finalErrorOf(headers);
    if (final) return final;
    const explained = explainResponse({ status, headers, body, cause: error }, PROVIDER);
    return read(error, "redirected") === true ? afterRedirect(explained) : explained;
  }
  if (!fromSdk) return undefined;
  const event = envelopeOf(error);
  return event ? explainStreamError({ event, headers, cause: error }) : classifyUnanswered(error, message);
}

/** Anthropic keeps the whole body, and OpenAI only what was under its `error` key. */
function envelopeOf(error: object): unknown {
  const body = read(error, "error");
  return body === undefined || read(body, "error") ? body : { error: body };
}

/** OpenAI's classes share one `name` and a minifier renames them, so their fixed messages tell them apart. */
function classifyUnanswered(error: object, message: string): SDKError {
  const cause = read(error, "cause");
  const details = { provider: PROVIDER, cause: error };
  if (message === "Request was aborted.")
    return createError(CLIENT_FAILURES.aborted, "the request was aborted", { ...details, code: "ABORT_ERR" });
  // The SDK's own timer aborts the request, so an abort as the cause is not the caller's.
  const timedOut = /^Request (to \S+ )?timed out/.test(message);
  const inner = isSDKError(cause) ? cause : classifyNetworkError(cause, PROVIDER);
  if (inner && !(timedOut && inner.kind === "aborted")) return amendError(inner, { cause: error });
  return createError(CLIENT_FAILURES[timedOut ? "timedOut" : "lost"], message, {
    ...details,
    code: timedOut ? "ETIMEDOUT" : "ConnectionFailed",
  });
}
