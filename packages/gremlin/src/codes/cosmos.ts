import { GRAPHSON_2, type Row, type TextRow, wrongSerializer } from "./row.ts";

const serverTimeout: Row = {
  code: "ServerTimeout",
  kind: "timeout",
  retryable: false,
  hint: "Filter vertices and edges at every hop, so that the traversal searches less of the graph.",
};

/**
 * By `x-ms-status-code`. Any other status is read as HTTP.
 *
 * The source for each row that is not applied is the status table in Microsoft's "Azure Cosmos DB Gremlin server
 * response headers": 401 and 1004 refuse a request before it runs, and 1007 and 1008 say that it was not processed
 * and is to be sent again. 404, 409, 412, 429 and 449 are the store's refusal of one read or write, which is why
 * they are `mayBePartial`.
 */
export const COSMOS_CODES: Readonly<Record<number, Row>> = {
  401: {
    code: "Unauthorized",
    kind: "authentication",
    reconnect: true,
    hint: "Check that the password is the account's current key.",
  },
  404: {
    code: "NotFound",
    kind: "not-found",
    mayBePartial: true,
    hint: "Another operation deleted a vertex or an edge while this one was updating it.",
  },
  408: serverTimeout,
  409: {
    code: "Conflict",
    kind: "conflict",
    mayBePartial: true,
    hint: "A vertex or an edge with this id usually exists already.",
  },
  410: { code: "Gone", kind: "unavailable" },
  412: { code: "PreconditionFailed", kind: "contention", mayBePartial: true },
  429: { code: "RequestRateTooLarge", kind: "rate-limit", mayBePartial: true },
  449: { code: "RetryWith", kind: "contention", mayBePartial: true },
  500: { code: "InternalServerError", kind: "internal", retryable: false },
  1000: {
    code: "ExecutionFailed",
    kind: "bad-request",
    outcome: "unknown",
    hint: "The server read the traversal but could not carry it out; check the query.",
  },
  1001: {
    code: "ResultNotSerializable",
    kind: "serialization",
    outcome: "applied",
    hint: "The traversal ran to its end; have it return a smaller or simpler result.",
  },
  1003: {
    code: "MemoryLimitExceeded",
    kind: "too-large",
    outcome: "unknown",
    hint: "A traversal may use 2 GB of memory; split it or narrow it.",
  },
  1004: { code: "MalformedRequest", kind: "bad-request" },
  1007: { code: "ConnectionClosing", kind: "connection", outcome: "not-applied", reconnect: true },
  1008: { code: "ConnectionBusy", kind: "connection", outcome: "not-applied", reconnect: true },
  1009: serverTimeout,
};

/**
 * Failures that share a status with others. Only the message tells them apart. A script that does not compile,
 * a graph that does not exist and a request that cannot be read are all found before anything runs.
 */
export const COSMOS_VARIANTS: readonly (TextRow & { readonly status: number })[] = [
  {
    status: 400,
    text: /Gremlin Query (Syntax|Compilation) Error/,
    code: "InvalidScript",
    kind: "bad-request",
  },
  {
    status: 404,
    text: /Owner resource does not exist/,
    code: "OwnerResourceNotFound",
    kind: "not-found",
    hint: "Check the database and the graph in the user name, which has the form /dbs/<database>/colls/<graph>.",
  },
  {
    status: 500,
    text: /Entity with the specified id does not exist in the system/,
    code: "GraphRecreated",
    kind: "internal",
    hint: "The database or graph was re-created under the same name; this clears within 5 minutes, and unique names avoid it.",
  },
  { status: 1004, text: /GraphSON v3 IO is not supported/, ...wrongSerializer(GRAPHSON_2) },
  {
    status: 1004,
    text: /Unsupported request operation: 'bytecode'/,
    code: "BytecodeNotSupported",
    kind: "unsupported",
    hint: "Cosmos DB takes scripts only; pass a string to submit().",
  },
];

/** The last resort, for a reply without `x-ms-status-code`: the status that its message stands for. */
export const COSMOS_MESSAGES: readonly (readonly [text: RegExp, status: number])[] = [
  [/Gremlin Query (Syntax|Compilation) Error/, 400],
  [/GraphMalformedException|Gremlin Malformed Request/, 1004],
  [/Unauthorized: Invalid credentials provided/, 401],
  [/Owner resource does not exist/, 404],
  [/Server timeout/, 408],
  [/Conflicting request to resource has been attempted/, 409],
  [/PreconditionFailedException/, 412],
  [/RequestRateTooLarge|Request rate is large/, 429],
  [/Entity with the specified id does not exist in the system/, 500],
  [/Query exceeded memory limit/, 1003],
  [/Could not process request\. Underlying connection has been closed/, 1007],
  [/Connection is too busy/, 1008],
];
