import type { SDKErrorOptions } from "@faultline/core";
import { FIXED_PHRASES } from "../codes/phrases.ts";
import type { RequestValues } from "../traversal/values.ts";
import { MASK, maskValues } from "./mask.ts";
import type { Failure } from "./read-failure.ts";

/** The parts of an error that may be logged. */
export interface Description
  extends Pick<SDKErrorOptions, "status" | "subStatus" | "retryAfterMs" | "requestId" | "context"> {
  readonly reason: string;
  readonly maskCause?: ((message: string) => string) | undefined;
}

const LEFT_OUT = "the server's message is left out, since it may quote the request; see `statusMessage`";
const CLASS_NAME = /^[\w.$]{1,200}$/;

/** Only this much of a server's text is read, which is more than an error's message shows. */
const MAX_LINE_LENGTH = 1000;

/** `valuesOf` gives what the server could have quoted of the request, if that is known. */
export function describe(failure: Failure, valuesOf?: () => RequestValues | undefined): Description {
  if (failure.type === "driver") {
    const { reason, text } = failure.row;
    // What the pattern matches is fixed text. The rest of the message may quote a URL.
    return { reason, maskCause: (message) => text.exec(message)?.[0] ?? reason };
  }
  const { status, requestId } = failure;
  // The body of a refused upgrade stays out, since a signature error quotes the signed headers.
  if (failure.type === "upgrade") {
    const reason = "the server refused the WebSocket upgrade";
    const maskCause = (message: string): string =>
      /^Unexpected server response\D+\d+/.exec(message)?.[0] ?? reason;
    return { reason, status, requestId, maskCause };
  }
  const { attributes, protocolStatus } = failure;
  const reason = reasonFrom(failure.explanation, valuesOf);
  return {
    reason,
    status,
    subStatus: attributes.subStatusCode,
    retryAfterMs: attributes.retryAfterMs,
    requestId,
    context: { protocolStatus, exception: CLASS_NAME.exec(failure.exception ?? "")?.[0], ...attributes },
    maskCause: () => `Server error: ${failure.code ? `${failure.code}: ` : ""}${reason} (${protocolStatus})`,
  };
}

/** Free text is shown only if the request's values are all known, so that they can be masked. */
function reasonFrom(explanation: string, valuesOf: (() => RequestValues | undefined) | undefined): string {
  // Groovy puts a heading and the script's name before a compile error.
  const text = explanation.replace(/^startup failed:\s*(Script\d+\.groovy: \d+: )?/, "").trim();
  if (!text) return "the server gave no reason";
  const start = text.slice(0, MAX_LINE_LENGTH);
  const line = start.split(/[\r\n]/, 1)[0] as string;
  const phrase = FIXED_PHRASES.map((pattern) => pattern.exec(line)?.[0]).find(Boolean) ?? "";
  const rest = line.slice(phrase.length);
  if (rest === "" || rest === ".") return line;

  // After a phrase, a colon introduces a value, which may be one from the graph.
  const values = phrase && rest.startsWith(":") ? undefined : valuesOf?.();
  const masked = values && maskValues(start.slice(phrase.length), values);
  if (masked !== undefined) return phrase + masked;
  const position = / @ line \d{1,7}, column \d{1,7}\.$/.exec(line)?.[0] ?? "";
  return phrase ? `${phrase}: ${MASK}${position}` : LEFT_OUT;
}
