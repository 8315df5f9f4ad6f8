import type { AttemptRecord, SDKError } from "@faultline/core";
import { lookUp, type Profile, type Rule, type RuleChooser } from "@faultline/core/adapter";
import { classifyCosmosError } from "./classify.ts";
import { DEFAULT_REQUEST_TIMEOUT_MS, nativeInterruption } from "./client/native-errors.ts";
import { PROVIDER } from "./provider.ts";

/** Failures of one group count against the same retry limits. */
export type FailureGroup =
  | "throttled"
  /** Another write to the same item got in the way. */
  | "contended"
  /** Any failure that has no other group, such as a timeout or a lost connection. */
  | "transient"
  /** The partition has moved or split. */
  | "gone"
  /** The replica has not caught up with the session token. */
  | "lagging"
  | "unavailable"
  /** The region no longer serves the request, as after a failover. */
  | "misrouted"
  /** The container is being created, or has been created anew. */
  | "settling";

/** The retry limits for one group of failures, in one region. */
export interface Allowance {
  /** Requests, the first included. */
  readonly tries?: number;
  /** From the first failure. Time in the queue and time lost to other groups do not count. */
  readonly windowMs?: number;
  readonly baseDelayMs?: number;
  readonly maxDelayMs?: number;
  /** Such a failure is no sign of a failing service, so its retries take nothing from the retry budget. */
  readonly free?: boolean;
}

export type RuleState = Parameters<RuleChooser>[1];

const GROUP_BY_CODE: Readonly<Record<string, FailureGroup>> = {
  TooManyRequests: "throttled",
  RetryWith: "contended",
  Gone: "gone",
  TransportGone: "gone",
  NameCacheIsStale: "gone",
  PartitionKeyRangeGone: "gone",
  CompletingSplit: "gone",
  CompletingPartitionMigration: "gone",
  LeaseNotFound: "gone",
  ReadSessionNotAvailable: "lagging",
  ServiceUnavailable: "unavailable",
  WriteForbidden: "misrouted",
  DatabaseAccountNotFound: "misrouted",
  ContainerCreateInProgress: "settling",
  ContainerRecreated: "settling",
};

const ALLOWANCES: Readonly<Record<FailureGroup, Allowance>> = {
  throttled: { tries: 10, windowMs: 30_000 },
  contended: { windowMs: 30_000, baseDelayMs: 10, maxDelayMs: 1000 },
  transient: { windowMs: 30_000 },
  gone: { windowMs: 30_000 },
  lagging: { tries: 2, baseDelayMs: 50, free: true },
  unavailable: { tries: 3 },
  misrouted: { windowMs: 120_000, free: true },
  settling: { tries: 5, free: true },
};
const GONE_FOR_READS: Allowance = { windowMs: 60_000 };
const MAX_DELAY_MS = 5000;
/** Keeps the backoff finite. Infinity times a base delay of 0 would be NaN. */
const MAX_DOUBLINGS = 64;

export function failureGroupOf({ code }: Pick<SDKError, "code">): FailureGroup {
  return lookUp(GROUP_BY_CODE, code) ?? "transient";
}

export function allowanceFor(group: FailureGroup, isRead: boolean): Allowance {
  return group === "gone" && isRead ? GONE_FOR_READS : ALLOWANCES[group];
}

/** What is left of an allowance after the attempts that count against it. */
function remainder({ tries = Infinity, windowMs = Infinity }: Allowance, used: readonly AttemptRecord[]) {
  let spentMs = 0;
  for (const [index, { durationMs, delayMs = 0 }] of used.entries()) {
    // The window opens when the first attempt fails, so that attempt's own time is not in it.
    spentMs += index === 0 ? delayMs : durationMs + delayMs;
  }
  return { tries: tries - used.length, ms: windowMs - spentMs };
}

/** True once the next wait might no longer fit. */
export function isUsedUp(allowance: Allowance, used: readonly AttemptRecord[]): boolean {
  const left = remainder(allowance, used);
  return left.tries <= 0 || left.ms <= MAX_DELAY_MS;
}

/** The engine's rule for the next attempt. `used` are the attempts that count against the allowance. */
export function ruleFor(allowance: Allowance, used: readonly AttemptRecord[], state: RuleState): Rule {
  const left = remainder(allowance, used);
  const doublings = Math.min(Math.max(used.length - 1, 0), MAX_DOUBLINGS);
  // The service's guide asks for 10 ms after the first 449, so that wait has no jitter.
  const isFirstContention = allowance === ALLOWANCES.contended && doublings === 0;
  return {
    maxAttempts: state.attempts.length + left.tries,
    deadlineMs: state.elapsedMs + left.ms,
    baseDelayMs: allowance.baseDelayMs,
    maxDelayMs: allowance.maxDelayMs,
    free: allowance.free,
    backoff: ({ baseDelayMs, maxDelayMs, random }) =>
      Math.min(baseDelayMs * 2 ** doublings, maxDelayMs) * (isFirstContention ? 1 : 0.5 + random() / 2),
  };
}

export function attemptsInGroup(group: FailureGroup, attempts: readonly AttemptRecord[]): AttemptRecord[] {
  return attempts.filter((attempt) => failureGroupOf(attempt) === group);
}

export const COSMOS_PROFILE: Profile = {
  provider: PROVIDER,
  classify: classifyCosmosError,
  nativeError: (error) => nativeInterruption(error, true, DEFAULT_REQUEST_TIMEOUT_MS),
  whyNotExactlyOnce:
    "on Cosmos DB it covers only the write of a single item, through a client from createCosmosClient",
  // The rules set the real limits. The deadline leaves room for the longest: a minute in each of three regions.
  defaults: { deadlineMs: 180_000, baseDelayMs: 100, maxDelayMs: MAX_DELAY_MS },
  rule(error, state) {
    const group = failureGroupOf(error);
    return ruleFor(allowanceFor(group, state.readOnly), attemptsInGroup(group, state.attempts), state);
  },
};
