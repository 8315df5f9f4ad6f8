import type { Backoff, SDKError } from "@faultline/core";
import { invalidOption, type Profile, type Rule } from "@faultline/core/adapter";
import { hasCode } from "./classify/find-mapping.ts";
import { classifyGraphError } from "./classify.ts";
import { LAG_SIGNS } from "./codes/replication-lag.ts";
import { PROVIDER } from "./provider.ts";
import type { GraphRequest } from "./request/graph-request.ts";

export const DEADLINE_MS = 600_000;
export const MAX_DELAY_MS = 60_000;

/** The guide asks for a longer wait after `Request_ThrottledTemporarily`, and gives no figure. */
const THROTTLED_FACTOR = 5;
const MAX_LAG_DELAY_MS = 5000;

export function needsLongerWait(error: SDKError): boolean {
  return hasCode(error, "Request_ThrottledTemporarily");
}

/** From 1.5 to 2 times a base that doubles, as in the guide's sample. */
const backoff: Backoff = ({ attempt, error, baseDelayMs, maxDelayMs, random }) => {
  // Without the cap the power would reach Infinity, and a base delay of 0 times that is NaN.
  const doubled = baseDelayMs * 2 ** Math.min(attempt - 1, 64);
  const base = needsLongerWait(error) ? doubled * THROTTLED_FACTOR : doubled;
  return Math.min(base * (1.5 + random() / 2), maxDelayMs);
};

/**
 * The rule for any error but a refused token. `lagLeftMs` is what remains of `replicationLagMs`.
 * `request` is undefined for a retrier, which cannot see it.
 */
export function chooseRule(error: SDKError, lagLeftMs: number, request?: GraphRequest): Rule | undefined {
  if (error.kind === "timeout") return { retryable: true };
  if (lagLeftMs <= 0 || !mayBeReplicationLag(error, request)) return undefined;
  return {
    retryable: true,
    free: true,
    maxAttempts: Infinity,
    backoff: (state) => Math.min(backoff(state), MAX_LAG_DELAY_MS, lagLeftMs),
  };
}

function mayBeReplicationLag(error: SDKError, request: GraphRequest | undefined): boolean {
  // Azure AD Graph's envelope has the specific code among its `values`.
  const { codes = [], values = [] } = error.context as { codes?: string[]; values?: { value?: string }[] };
  const named = [error.code, ...codes, ...values.map(({ value }) => value)].map((code) =>
    code?.toLowerCase(),
  );
  return LAG_SIGNS.some(
    (sign) =>
      sign.status === error.status &&
      (!sign.code || named.includes(sign.code.toLowerCase())) &&
      (!sign.message || sign.message.test(error.message)) &&
      (!sign.request || (request && sign.request.test(`${request.method} ${request.path}`))),
  );
}

export function checkReplicationLag(value: unknown = 0): number {
  if (typeof value === "number" && value >= 0 && value < Infinity) return value;
  throw invalidOption(PROVIDER, "replicationLagMs", "a finite number from 0", value);
}

export const GRAPH_PROFILE: Profile = {
  provider: PROVIDER,
  classify: classifyGraphError,
  defaults: { maxAttempts: 4, deadlineMs: DEADLINE_MS, baseDelayMs: 1000, maxDelayMs: MAX_DELAY_MS, backoff },
};
