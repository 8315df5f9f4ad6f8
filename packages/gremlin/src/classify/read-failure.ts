import { causeChain, parseJson, read, readNumber, readString } from "@faultline/core/adapter";
import { attribute, type CosmosAttributes, parseAttributes } from "../attributes.ts";
import { COSMOS_MESSAGES } from "../codes/cosmos.ts";
import { DRIVER_MESSAGES, type DriverRow } from "../codes/driver.ts";

/** A server's error reply to a request. */
export interface ErrorReply {
  readonly type: "reply";
  readonly service: "cosmos" | "neptune" | "gremlin-server";
  /** Cosmos DB's `x-ms-status-code`, and elsewhere the protocol's status. */
  readonly status: number;
  readonly protocolStatus: number;
  /** Neptune's name for the error. */
  readonly code?: string | undefined;
  /** The whole status message. Like `explanation`, it may quote the script and its bindings. */
  readonly message: string;
  /** The part of the message that says what went wrong. */
  readonly explanation: string;
  readonly attributes: CosmosAttributes;
  readonly requestId?: string | undefined;
  /** The class of the exception on the server. */
  readonly exception?: string | undefined;
  /** The reply names no request, so the driver has given it to every request on the socket. */
  readonly isUnattributed: boolean;
}

/** An HTTP answer in place of the WebSocket. */
export interface RefusedUpgrade {
  readonly type: "upgrade";
  readonly status: number;
  /** Neptune's name for the error. */
  readonly code: string | undefined;
  readonly requestId: string | undefined;
}

export type Failure = ErrorReply | RefusedUpgrade | { readonly type: "driver"; readonly row: DriverRow };

type ServicePart = Pick<
  ErrorReply,
  "service" | "status" | "code" | "explanation" | "requestId" | "exception"
>;

// The driver keeps nothing of a refused upgrade but this message: 3.4 writes a colon, later versions `code`.
const UPGRADE_REFUSED = /^Unexpected server response(?::| code) (\d{3})(?: with body:\n(.*))?/s;

/** The facts of a driver's error, which may be anywhere in the chain of causes. */
export function readFailure(error: unknown): Failure | undefined {
  const reply = readReply(error);
  if (reply) return reply;
  for (const link of causeChain(error)) {
    const message = readString(link, "message") ?? "";
    const row = DRIVER_MESSAGES.find(({ text }) => text.test(message));
    if (row) return { type: "driver", row };
    const [refused, status, body = ""] = UPGRADE_REFUSED.exec(message) ?? [];
    if (!refused) continue;
    const neptune = fromNeptune(Number(status), body);
    return { type: "upgrade", status: Number(status), code: neptune?.code, requestId: neptune?.requestId };
  }
  return undefined;
}

/** The driver's ResponseError, by shape, in the error's chain of causes. */
export function findResponseError(error: unknown): unknown {
  return causeChain(error).find(
    (link) =>
      typeof read(link, "statusCode") === "number" &&
      (read(link, "statusAttributes") !== undefined ||
        (read(link, "name") === "ResponseError" && readString(link, "message")?.startsWith("Server error"))),
  );
}

export function readReply(error: unknown): ErrorReply | undefined {
  const response = findResponseError(error);
  const protocolStatus = readNumber(response, "statusCode");
  if (protocolStatus === undefined) return undefined;
  const message = readString(response, "statusMessage") ?? "";
  const rawAttributes = read(response, "statusAttributes");
  const attributes = parseAttributes(rawAttributes);
  const javaClass = readString(attribute(rawAttributes, "exceptions"), 0);
  const part = readServicePart(protocolStatus, message, attributes, javaClass);
  return {
    ...part,
    type: "reply",
    protocolStatus,
    message,
    attributes,
    requestId: attributes.activityId ?? part.requestId,
    isUnattributed: /^Server error \(no request information\)/.test(readString(response, "message") ?? ""),
  };
}

/** Tells the three services apart by what their replies hold. */
function readServicePart(
  protocolStatus: number,
  message: string,
  { statusCode = 0 }: CosmosAttributes,
  javaClass: string | undefined,
): ServicePart {
  if (statusCode >= 400) return fromCosmos(statusCode, message);
  const neptune = fromNeptune(protocolStatus, message);
  if (neptune) return neptune;
  // Only Gremlin Server names a Java class. Its message may quote the user's text, which must not pass for Cosmos DB's.
  const cosmos = javaClass ? undefined : fromCosmosText(message);
  return (
    cosmos ?? {
      service: "gremlin-server",
      status: protocolStatus,
      explanation: message,
      exception: javaClass,
    }
  );
}

function fromCosmos(status: number, message: string): ServicePart {
  return {
    service: "cosmos",
    status,
    explanation: /ExceptionMessage ?:(.*)/s.exec(message)?.[1] ?? message,
    requestId: /ActivityId ?: ([\da-f-]{36})/i.exec(message)?.[1],
    exception: /ExceptionType ?: (\w+)/.exec(message)?.[1],
  };
}

function fromCosmosText(message: string): ServicePart | undefined {
  const status = COSMOS_MESSAGES.find(([text]) => text.test(message))?.[1];
  return status === undefined ? undefined : fromCosmos(status, message);
}

/** Neptune's errors are JSON, as a status message or as the body of a refused upgrade. */
function fromNeptune(status: number, text: string): ServicePart | undefined {
  const body = parseJson(text);
  const code = readString(body, "code");
  if (!code || !/^\w{1,100}Exception$/.test(code)) return undefined;
  const explanation = readString(body, "detailedMessage") ?? "";
  return { service: "neptune", status, code, explanation, requestId: readString(body, "requestId") };
}
