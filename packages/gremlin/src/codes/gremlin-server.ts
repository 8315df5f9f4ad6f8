import type { Row, TextRow } from "./row.ts";

/**
 * By protocol status. Gremlin Server 3.8 sends those below 500 before it evaluates the request: 401, 403 and 407
 * from its authentication and authorization, 429 when its work queue is full, and 497 to 499 when it cannot read
 * the request or its arguments. So only they are not applied.
 */
export const SERVER_CODES: Readonly<Record<number, Row>> = {
  401: { code: "Unauthorized", kind: "authentication", reconnect: true },
  403: { code: "Forbidden", kind: "permission" },
  407: {
    code: "Authenticate",
    kind: "authentication",
    reconnect: true,
    hint: "The server asks for credentials; create the driver's Client with an authenticator.",
  },
  429: { code: "TooManyRequests", kind: "rate-limit" },
  497: { code: "RequestErrorSerialization", kind: "serialization", outcome: "not-applied" },
  498: { code: "RequestErrorMalformedRequest", kind: "bad-request" },
  499: { code: "RequestErrorInvalidRequestArguments", kind: "bad-request" },
  500: { code: "ServerError", kind: "internal", retryable: false },
  595: { code: "ServerErrorFailStep", kind: "unprocessable", outcome: "unknown" },
  596: { code: "ServerErrorTemporary", kind: "unavailable" },
  597: { code: "ServerErrorEvaluation", kind: "bad-request", outcome: "unknown" },
  598: {
    code: "ServerErrorTimeout",
    kind: "timeout",
    retryable: false,
    hint: "Narrow the traversal, or raise evaluationTimeout.",
  },
  599: { code: "ServerErrorSerialization", kind: "serialization" },
};

/** The statuses that cover whatever a script or a traversal throws. */
export const CATCH_ALL_STATUSES: readonly number[] = [500, 597];

/**
 * Gremlin Server has no codes for these. The patterns are anchored because messages quote the request. The server
 * tests show, for each, what a real server has applied by then.
 */
export const SERVER_VARIANTS: readonly TextRow[] = [
  { text: /^startup failed:/, code: "InvalidScript", kind: "bad-request" },
  {
    text: /^(Vertex|Edge) with id already exists/,
    code: "DuplicateId",
    kind: "conflict",
    mayBePartial: true,
  },
  {
    text: /^Conflict: element modified in another transaction/,
    code: "TransactionConflict",
    kind: "contention",
  },
];
