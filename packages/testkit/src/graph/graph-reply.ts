import { randomUUID } from "node:crypto";
import { STATUS_CODES } from "node:http";
import type { HttpReply } from "../http/http-reply.ts";
import type { GraphRequest } from "./graph-request.ts";

/** A scripted Graph answer. From status 400 it gets an error envelope, unless `body` is given. */
export interface GraphReply extends HttpReply {
  /** Default: the name of the status, such as `TooManyRequests`. */
  readonly code?: string;
  readonly message?: string;
  /** Sends Azure AD Graph's `odata.error` envelope instead of `error`. Default false. */
  readonly legacy?: boolean;
}

/** Adds the envelope and the ids that Graph sends with every answer. */
export function toHttpReply(reply: GraphReply, request: GraphRequest): HttpReply {
  const { status, legacy } = reply;
  const name = STATUS_CODES[status] ?? "Unknown Error";
  const { code = name.replace(/\W/g, ""), message = name } = reply;
  const requestId = randomUUID();
  const ids = {
    "request-id": requestId,
    "client-request-id": String(request.headers["client-request-id"] ?? requestId),
  };
  // Graph writes this date in UTC, with no zone.
  const innerError = { date: new Date().toISOString().slice(0, 19), ...ids };
  const envelope = legacy
    ? { "odata.error": { code, message: { lang: "en", value: message }, values: null } }
    : { error: { code, message, innerError } };
  const body = reply.body === undefined && status >= 400 ? envelope : reply.body;
  return { ...reply, headers: { ...ids, ...reply.headers }, body };
}

export function throttleReply(retryAfterMs: number): GraphReply {
  return { status: 429, headers: { "Retry-After": String(Math.ceil(retryAfterMs / 1000)) } };
}
