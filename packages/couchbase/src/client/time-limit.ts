import { invalidOption } from "@faultline/core/adapter";
import type { Cluster } from "couchbase";
import { isKeyValue } from "../context.ts";
import { PROVIDER } from "../provider.ts";
import type { BoundMethod, SdkOptions } from "./client.ts";
import type { Method } from "./method-table.ts";

/** How long after the SDK's timeout the engine's own timer fires. */
const GRACE_MS = 250;

/** The SDK raises a durable write's timeout to this. */
export const DURABLE_MINIMUM_MS = 1500;

/** The SDK tells the server 90% of a durable write's timeout, in 16 bits. Anything longer would wrap around. */
const DURABLE_MAXIMUM_MS = 72_000;

const DEFAULT_DEADLINE_MS = 30_000;
/** The SDK's timeout ends this long before the engine's timer, at most. */
const MAX_HEAD_START_MS = 100;
const MAX_TIMEOUT_MS = 2 ** 31 - 1;

export interface TimePlan {
  /** The most time that the SDK gets for one attempt. Undefined leaves it to the SDK. */
  readonly limitMs: number | undefined;
  /** The deadline, unless the user set one. */
  readonly deadlineMs: number;
  /** When to give up on an attempt whose timeout the SDK has failed to report. */
  readonly watchdogMs: number | undefined;
}

/** The call's own `timeout` comes first, then the user's limits for the engine, then the cluster's setting. */
export function planTime(
  { client, method }: BoundMethod,
  options: SdkOptions,
  args: readonly unknown[],
): TimePlan {
  const given = readTimeout(method.timeoutAt === undefined ? options.timeout : args[method.timeoutAt]);
  const durable = isKeyValue(method.service) && isDurable(options);
  const usual = defaultTimeout(client.cluster, method, durable);
  const userDeadlineMs = options.retry?.deadlineMs ?? client.options.deadlineMs ?? Infinity;
  const userAttemptMs = options.retry?.attemptTimeoutMs ?? client.options.attemptTimeoutMs ?? Infinity;
  // Under a limit of the user's, the SDK gets whatever time remains of it.
  const hasUserLimit = Math.min(userDeadlineMs, userAttemptMs) < Infinity;
  const wanted = given ?? (hasUserLimit ? Infinity : usual);
  const limitMs = durable ? Math.min(wanted ?? Infinity, DURABLE_MAXIMUM_MS) : wanted;

  // The SDK always reports the timeout of a single key-value request. The others need a timer of our own.
  const scans = method.emits === "result";
  const watched = (scans || !isKeyValue(method.service)) && userAttemptMs === Infinity;
  const watchdogMs = watched && limitMs !== undefined && limitMs < Infinity ? limitMs + GRACE_MS : undefined;
  // A scan's timeout is for each batch, however many there are.
  if (scans) return { limitMs, watchdogMs, deadlineMs: Infinity };
  const deadlineMs = given
    ? Math.max(given, durable ? DURABLE_MINIMUM_MS : 0) + GRACE_MS
    : Math.max((usual ?? 0) + GRACE_MS, DEFAULT_DEADLINE_MS);
  return { limitMs, watchdogMs, deadlineMs };
}

export function isDurable({ durabilityLevel }: SdkOptions): boolean {
  return !!durabilityLevel && durabilityLevel !== "none";
}

/**
 * A timeout as the SDK reads it: a string of digits counts, as it comes from `process.env`, and 0 or an empty string
 * means the default. A negative one is refused, since the SDK would report a timeout and still send the request.
 */
export function readTimeout(timeout: unknown): number | undefined {
  if (timeout === undefined || timeout === null || timeout === false) return undefined;
  const number = typeof timeout === "string" ? Number(timeout) : timeout;
  if (typeof number === "number" && number >= 0 && number < Infinity) return number || undefined;
  throw invalidOption(PROVIDER, "timeout", "a finite number from 0", timeout);
}

/** What the SDK would use if it were given no timeout. */
function defaultTimeout(cluster: Cluster, method: Method, durable: boolean): number | undefined {
  const { timeout, ignoresDurableTimeout } = method;
  if (typeof timeout !== "string") return timeout;
  return readTimeout(durable && !ignoresDurableTimeout ? cluster.kvDurableTimeout : cluster[timeout]);
}

/**
 * The SDK's `timeout` for an attempt: whole, and never 0. It ends a little before the engine's timer, so that the
 * SDK has stopped re-sending by then, and its error, which knows what went wrong, comes first.
 */
export function sdkTimeout(limitMs: number, remainingMs: number): number {
  const available = remainingMs - Math.min(remainingMs / 10, MAX_HEAD_START_MS);
  return Math.max(Math.floor(Math.min(limitMs, available, MAX_TIMEOUT_MS)), 1);
}
