import type { Outcome, SDKError } from "@faultline/core";
import { amendError, createError } from "@faultline/core/adapter";
import { classifyGremlinError } from "../classify.ts";
import { CONNECTION_CLOSED } from "../codes/driver.ts";
import { GRAPH_BINARY, GRAPHSON_2, GRAPHSON_3, type Row, wrongSerializer } from "../codes/row.ts";
import { PROVIDER } from "../provider.ts";
import { GRAPH_BINARY_VERSION } from "./frames.ts";

export const CLIENT_CLOSED = {
  code: "ClientClosed",
  hint: "The client was closed; create a new one.",
} as const;

/** The WebSocket close code for a message that is too big to process (RFC 6455, section 7.4.1). */
export const MESSAGE_TOO_BIG = 1009;

/** An error that arose on our side of the socket. */
export function driverError(row: Row, reason: string, cause?: unknown): SDKError {
  return createError(row, reason, { provider: PROVIDER, code: row.code, cause });
}

export const clientClosed = (): SDKError =>
  driverError({ ...CLIENT_CLOSED, kind: "aborted" }, "the client was closed");

export const connectTimeout = (ms: number): SDKError =>
  driverError({ code: "ConnectTimeout", kind: "connection" }, `no connection within ${ms} ms`);

export const connectionSilent = (ms: number): SDKError =>
  driverError(
    { code: "ConnectionSilent", kind: "connection" },
    `the server left a ping unanswered for ${ms} ms`,
  );

export const sessionLost = (): SDKError =>
  driverError(
    {
      code: "SessionLost",
      kind: "connection",
      outcome: "not-applied",
      hint: "The session's state went with its connection; start again in a new session or transaction.",
    },
    "the session's connection was lost",
  );

export function connectionClosed(closeCode?: unknown): SDKError {
  const error = driverError(CONNECTION_CLOSED, "the connection closed before the answer came");
  return typeof closeCode === "number" ? amendError(error, { context: { closeCode } }) : error;
}

export function requestTooLarge(outcome: Outcome, closeCode?: number): SDKError {
  const hint = "Split the request, or raise the server's limit (maxContentLength on Gremlin Server).";
  const error = driverError(
    { code: "RequestTooLarge", kind: "too-large", outcome, hint },
    closeCode
      ? "the server closed the connection because a message was too large"
      : "the server dropped the connection each time that it was sent this large request",
  );
  return closeCode ? amendError(error, { context: { closeCode } }) : error;
}

/** A TLS server drops a plain handshake, or answers it with bytes that are not HTTP, or with status 400. */
export function tlsHint({ code, status }: SDKError, url = ""): string | undefined {
  const mayBeTls = status === 400 || /^(ECONNRESET|EPIPE|HPE_\w+)$/.test(code);
  return mayBeTls && /^(ws|http):/i.test(url)
    ? "If this port expects TLS, as Cosmos DB's and Neptune's do, the URL must begin with wss://."
    : undefined;
}

/** What the socket reported. `ws` has many ways to fail, and all of them end the connection. */
export function socketFailed(cause: unknown): SDKError {
  return (
    classifyGremlinError(cause) ??
    driverError({ code: "WebSocketFailed", kind: "connection" }, "the WebSocket failed", cause)
  );
}

/** The driver's own message stays out, since it may quote the value. */
export const requestNotEncoded = (cause: unknown): SDKError =>
  driverError(
    {
      code: "RequestNotSent",
      kind: "serialization",
      outcome: "not-applied",
      hint: "Look for a binding or an argument that the serializer cannot write, such as a circular object; originalCause(error) gives the driver's error.",
    },
    "the driver could not encode the request",
    cause,
  );

/** The user's own code around the driver has thrown, which it may have done after the request had run. */
export const clientFailed = (cause: unknown): SDKError =>
  driverError(
    {
      code: "ClientFailed",
      kind: "api",
      retryable: false,
      hint: "The factory's client has a submit() or stream() of its own; originalCause(error) gives what it threw.",
    },
    "the factory's client failed without an error from the server",
    cause,
  );

/** The failure as it stands for a request that was never handed to the driver. */
export function asNotApplied(failure: unknown): unknown {
  const error = classifyGremlinError(failure);
  return error ? amendError(error, { outcome: "not-applied" }) : failure;
}

/**
 * The error for a frame that the driver could not read. If it is the first on its connection, it may be the server's
 * way to say, in a format of its own, that it lacks the client's serializer and has not read the request.
 */
export function unreadableResponse(
  cause: unknown,
  frame: Buffer,
  mimeType: string | undefined,
  isFirst: boolean,
): SDKError {
  const wanted = isFirst ? wantedSerializer(frame, mimeType, cause) : undefined;
  return wanted
    ? driverError(
        wrongSerializer(wanted),
        `the server does not speak ${mimeType}; set mimeType to ${wanted}`,
        cause,
      )
    : driverError(
        { code: "UnreadableResponse", kind: "serialization" },
        "the driver could not read a response",
        cause,
      );
}

/** The serializer that the server wants, if the frame shows that it is not ours. */
function wantedSerializer(frame: Buffer, mimeType: string | undefined, cause: unknown): string | undefined {
  if (frame[0] === GRAPH_BINARY_VERSION && (cause as Error | undefined)?.name === "SyntaxError") {
    // Driver 3.4 takes GraphBinary's name, but writes and reads JSON all the same.
    return mimeType === GRAPH_BINARY ? GRAPHSON_3 : GRAPH_BINARY;
  }
  const text = frame.toString();
  if (mimeType !== GRAPH_BINARY || !/^\{.*"code"\s*:\s*[45]\d\d/s.test(text)) return undefined;
  return /x-ms-|ActivityId/.test(text) ? GRAPHSON_2 : GRAPHSON_3;
}
