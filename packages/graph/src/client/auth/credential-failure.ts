import type { ErrorKind, SDKError } from "@faultline/core";
import {
  causeChain,
  classifyTransportError,
  createError,
  readNumber,
  readString,
} from "@faultline/core/adapter";
import { PROVIDER } from "../../provider.ts";

// Several credentials of @azure/identity keep only the message of what went wrong, so these match text. The tests
// beside this file make the real credentials fail in each way.
const UNREACHABLE = /\b(network_error|endpoints_resolution_error)\b/;
const UNAVAILABLE =
  /\b(temporarily_unavailable|server_error|AADSTS90033)\b|A server error occur|Response had no "expiresOn"/;
const THROTTLED = /\bAADSTS90055\b/;

/** The error for a credential that threw. It is retryable if the token server failed in a way that may be temporary. */
export function credentialFailure(cause: unknown): SDKError {
  return createError(
    { kind: kindOf(cause), outcome: "not-applied" },
    `the credential gave no token: ${readString(cause, "message") ?? "see the cause"}`,
    { provider: PROVIDER, code: "CredentialFailed", cause },
  );
}

function kindOf(thrown: unknown): ErrorKind {
  // A chain of credentials also lists those that are not set up here, such as a managed identity that cannot be
  // reached. Only one that was set up gets as far as looking up the token server's endpoints.
  if (readString(thrown, "name") === "AggregateAuthenticationError")
    return /endpoints_resolution_error/.test(readString(thrown, "message") ?? "")
      ? "connection"
      : "authentication";
  if (classifyTransportError(thrown, PROVIDER)?.retryable) return "connection";
  // The innermost error that says anything is the closest to the token server.
  return causeChain(thrown).map(temporaryKindOf).findLast(Boolean) ?? "authentication";
}

function temporaryKindOf(error: unknown): ErrorKind | undefined {
  const status = readNumber(error, "status") ?? readNumber(error, "statusCode");
  const message = readString(error, "message") ?? "";
  if (status === 429 || THROTTLED.test(message)) return "rate-limit";
  if (UNREACHABLE.test(message)) return "connection";
  // After a 429 or a 5xx, MSAL stops asking for a while and repeats the server's words, without the status.
  const repeatsEarlierFailure = readString(error, "name") === "ServerError" && status === undefined;
  const serverFailed = status !== undefined && (status >= 500 || status === 408);
  return serverFailed || repeatsEarlierFailure || UNAVAILABLE.test(message) ? "unavailable" : undefined;
}
