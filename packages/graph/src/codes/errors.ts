import type { Mapping } from "@faultline/core/adapter";

/** A row of the code table. One for a temporary condition says `retryable: true`. */
export interface CodeMapping extends Mapping {
  /** Whether a new token may help. Default: only if the status is 401. */
  readonly newToken?: boolean;
}

// A row sets no outcome: that follows from the status, and from `refusals.ts`.
const throttled: CodeMapping = { kind: "rate-limit", retryable: true };
const badToken: CodeMapping = {
  kind: "authentication",
  newToken: true,
  hint: "Check that the credential issues tokens for this Graph host and tenant.",
};
const denied: CodeMapping = {
  kind: "permission",
  hint: "Grant the app the permission that this request needs, with admin consent where required.",
};
const pageTokenLost: CodeMapping = { kind: "bad-request", hint: "Start again from the first page." };

export const RESYNC_HINT =
  "Start a full sync, from `context.resyncUrl` if it is set and otherwise with no delta token.";
const resync: CodeMapping = { kind: "not-found", hint: RESYNC_HINT };

/** The codes of the Azure AD Graph error guide. Microsoft Graph's directory still sends them. */
export const DIRECTORY_CODES: Readonly<Record<string, CodeMapping>> = {
  Request_BadRequest: { kind: "bad-request" },
  Request_UnsupportedQuery: {
    kind: "bad-request",
    hint: "Correct the query; an advanced one needs `ConsistencyLevel: eventual` and `$count=true`.",
  },
  Directory_ResultSizeLimitExceeded: { kind: "too-large", hint: "Ask for fewer results." },
  Authentication_MissingOrMalformed: badToken,
  Authorization_IdentityNotFound: {
    kind: "authentication",
    newToken: false,
    hint: "Check that the token's principal still exists in this tenant.",
  },
  Authorization_IdentityDisabled: {
    kind: "authentication",
    newToken: false,
    hint: "Enable the principal's account in the directory.",
  },
  Authentication_ExpiredToken: badToken,
  Authorization_RequestDenied: denied,
  Authentication_Unauthorized: {
    kind: "permission",
    newToken: true,
    hint: "Check the token's claims, and that the app calls Microsoft Graph, not the retired Azure AD Graph.",
  },
  Directory_QuotaExceeded: { kind: "quota", hint: "Raise the quota, or remove objects or values." },
  Request_ResourceNotFound: {
    kind: "not-found",
    hint: "If the object was only just created, set `replicationLagMs` to wait for it.",
  },
  Service_InternalServerError: { kind: "internal", retryable: true },
  Request_ThrottledTemporarily: throttled,
};

/**
 * Microsoft Graph's own codes: https://learn.microsoft.com/graph/errors
 * Vague ones, such as `generalException`, are left to the status.
 */
export const GRAPH_CODES: Readonly<Record<string, CodeMapping>> = {
  TooManyRequests: throttled,
  activityLimitReached: throttled,
  throttledRequest: throttled,
  ApplicationThrottled: throttled,
  Directory_ConcurrencyViolation: { kind: "contention", retryable: true },
  serviceNotAvailable: { kind: "unavailable", retryable: true },
  InvalidAuthenticationToken: badToken,
  unauthenticated: badToken,
  accessDenied: denied,
  ErrorAccessDenied: denied,
  itemNotFound: { kind: "not-found" },
  ErrorItemNotFound: { kind: "not-found" },
  nameAlreadyExists: { kind: "conflict" },
  resourceModified: { kind: "precondition-failed" },
  quotaLimitReached: { kind: "quota" },
  notSupported: { kind: "unsupported" },
  resyncRequired: resync,
  resyncApplyDifferences: resync,
  resyncUploadDifferences: resync,
  syncStateNotFound: resync,
  DirectoryPageTokenNotFoundException: pageTokenLost,
  Directory_ExpiredPageToken: pageTokenLost,
};
