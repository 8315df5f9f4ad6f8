import type { Profile, Rule, RuleChooser } from "@faultline/core/adapter";
import { classifyGremlinError } from "./classify.ts";
import { PROVIDER } from "./provider.ts";

/** The time for a server's own timeout to reach us. */
export const SERVER_TIMEOUT_MARGIN_MS = 5000;

/** Cosmos DB ends a traversal after 60 s, and its error says more than ours could. */
export const DEADLINE_MS: number = 60_000 + SERVER_TIMEOUT_MARGIN_MS;

/** Cosmos DB asks for another connection, as it does when it rebalances. */
const REDIRECTS = ["ConnectionClosing", "ConnectionBusy"];

/** Neptune's answer to a write while its writer changes. */
const NOT_THE_WRITER = "ReadOnlyViolationException";

/** Waits at least half of the exponential delay, so that a number of attempts covers a known time. */
const halfJitter: Rule["backoff"] = ({ attempt, baseDelayMs, maxDelayMs, random }) =>
  (Math.min(maxDelayMs, baseDelayMs * 2 ** (attempt - 1)) * (1 + random())) / 2;

/** For a server that was working and now cannot be reached: 5.5 to 11 s. AWS's sample for Neptune waits 4 s. */
export const RESTART_RULE: Rule = { maxAttempts: 10, maxDelayMs: 2000, backoff: halfJitter };

/** For a Neptune failover: 25 to 51 s. It is one event however many calls meet it, so its retries cost no budget. */
const FAILOVER_RULE: Rule = { ...RESTART_RULE, maxAttempts: 30, free: true };

/** Our codes for the cases in which the plain driver rejects with "Connection has been closed." */
const CLOSED_UNDER_REQUEST = ["ConnectionClosed", "ClientClosed", "RequestTooLarge"];

export const chooseRule: RuleChooser = (error, { attempts }) => {
  const isFailover = attempts.some(({ code }) => code === NOT_THE_WRITER);
  if (isFailover && (error.kind === "unavailable" || error.kind === "connection")) return FAILOVER_RULE;
  if (REDIRECTS.includes(error.code)) return { free: attempts.length === 1 };
  if (error.kind === "contention") return { maxAttempts: 10, baseDelayMs: 20, maxDelayMs: 1000 };
  // Cosmos DB also answers 429 to a traversal past a fixed limit. Such a 429 names no wait, and no retry helps.
  const mayBeFixedLimit = error.code === "RequestRateTooLarge" && error.retryAfterMs === undefined;
  return error.kind === "rate-limit" && !mayBeFixedLimit ? { maxAttempts: 10 } : undefined;
};

export const GREMLIN_PROFILE: Profile = {
  provider: PROVIDER,
  classify: classifyGremlinError,
  defaults: { maxAttempts: 5, deadlineMs: DEADLINE_MS, baseDelayMs: 100, maxDelayMs: 5000 },
  rule: chooseRule,
  nativeError: ({ code }) =>
    CLOSED_UNDER_REQUEST.includes(code) ? new Error("Connection has been closed.") : undefined,
  whyNotExactlyOnce:
    "Gremlin cannot tell whether a lost write was applied: mergeV can bring back a vertex that was deleted " +
    "since, and Cosmos DB's traversals are not atomic. Write an upsert and pass `idempotent`, or pass `reconcile`",
};
