import {
  lookUp,
  type Mapping,
  parseDelay,
  read,
  readHeader,
  readRetryAfter,
  readString,
} from "@faultline/core/adapter";
import { DAILY_QUOTA, QUOTA_CODES, QUOTA_MESSAGES, ZERO_QUOTA } from "../codes/quotas.ts";
import {
  GITHUB_SECONDARY_LIMIT,
  GITHUB_SECONDARY_WAIT_MS,
  THROTTLE_CODES,
  THROTTLE_STATUSES,
  THROTTLED,
} from "../codes/throttles.ts";
import type { Envelope } from "./envelope.ts";
import { resetWait } from "./rate-limit-headers.ts";

/** Gemini: "Please retry in 44.5s". OpenAI: "try again in 1m12s". Azure OpenAI: "retry after 6 seconds". */
const WAIT_IN_MESSAGE =
  /\b(?:retry|try again) (?:in|after) (?:((?:[\d.]{1,20}(?:ms|s|m|h)){1,4})|(\d{1,9}) seconds?)\b/i;

/** The row for a response that reports a quota or a throttle in a provider's own way. Undefined for any other. */
export function findLimit(status: number, headers: unknown, envelope: Envelope): Mapping | undefined {
  const codes = limitCodes(headers, envelope);
  const quota = status < 500 ? findRow(QUOTA_CODES, codes) : undefined;
  if (quota) return quota;
  const coded = THROTTLE_STATUSES.includes(status) ? findRow(THROTTLE_CODES, codes) : undefined;
  const throttle = coded ?? (status === 403 && isGitHubThrottle(headers, envelope) ? THROTTLED : undefined);
  const mayBeFinal = status === 429 || (status < 500 && coded !== undefined);
  return (mayBeFinal ? findLastingLimit(envelope) : undefined) ?? throttle;
}

/** The wait before the next attempt, in milliseconds, from the most direct hint that the response has. */
export function findWait(headers: unknown, envelope: Envelope, { kind }: Mapping): number | undefined {
  const asked = readRetryAfter(headers) ?? googleRetryDelay(envelope);
  if (asked !== undefined || kind !== "rate-limit") return asked;
  const { message = "" } = envelope;
  if (GITHUB_SECONDARY_LIMIT.test(message))
    return Math.max(resetWait(headers) ?? 0, GITHUB_SECONDARY_WAIT_MS);
  // A reset header marks a full refill and not the earliest retry, so it is the last resort.
  return waitInMessage(message) ?? resetWait(headers);
}

/** AWS may put a namespace before its code and a URL after it, and may give the code in a header only. */
function limitCodes(headers: unknown, { codes, reasons = [] }: Envelope): string[] {
  const all = [...codes, ...reasons, readHeader(headers, "x-amzn-errortype") ?? ""];
  return all.map((code) => code.replace(/:.*/, "").replace(/^.*#/, ""));
}

function findRow(table: Readonly<Record<string, Mapping>>, codes: readonly string[]): Mapping | undefined {
  return codes.map((code) => lookUp(table, code)).find(Boolean);
}

function isGitHubThrottle(headers: unknown, { message = "" }: Envelope): boolean {
  return (
    readRetryAfter(headers) !== undefined ||
    readHeader(headers, "x-ratelimit-remaining") === "0" ||
    GITHUB_SECONDARY_LIMIT.test(message)
  );
}

/** Finds a limit that is sent as a throttle, but that a short wait cannot lift. */
function findLastingLimit(envelope: Envelope): Mapping | undefined {
  const limits = googleLimits(envelope);
  if (limits.some(({ value }) => value === "0" || value === 0)) return ZERO_QUOTA;
  if (limits.some(({ name = "" }) => /PerDay|Daily/.test(name))) return DAILY_QUOTA;
  const [, , mapping] = QUOTA_MESSAGES.find(([, pattern]) => pattern.test(envelope.message ?? "")) ?? [];
  return mapping;
}

/** The limits that Google says were passed, from its QuotaFailure and ErrorInfo details. */
function googleLimits(envelope: Envelope): { name: string | undefined; value: unknown }[] {
  const violations = read(googleDetail(envelope, "QuotaFailure"), "violations");
  const metadata = read(googleDetail(envelope, "ErrorInfo"), "metadata");
  return [
    ...(Array.isArray(violations) ? violations : []).map((violation) => ({
      name: readString(violation, "quotaId"),
      value: read(violation, "quotaValue"),
    })),
    { name: readString(metadata, "quota_limit"), value: read(metadata, "quota_limit_value") },
  ];
}

function googleRetryDelay(envelope: Envelope): number | undefined {
  const delay = readString(googleDetail(envelope, "RetryInfo"), "retryDelay");
  // A protobuf duration always has its unit.
  return delay?.endsWith("s") ? parseDelay(delay) : undefined;
}

function googleDetail({ details }: Envelope, type: string): unknown {
  return details?.find((detail) => readString(detail, "@type")?.endsWith(type));
}

function waitInMessage(message: string): number | undefined {
  const [, duration, seconds] = WAIT_IN_MESSAGE.exec(message) ?? [];
  return parseDelay(seconds ? `${seconds}s` : duration);
}
