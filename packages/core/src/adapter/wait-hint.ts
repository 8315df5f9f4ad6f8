import { readHeader } from "./headers.ts";
import { parseHttpDate } from "./http-date.ts";

const DECIMAL = /^\d{1,15}(\.\d{1,15})?$/;
const DURATION = /^(\d{1,9}(\.\d{1,15})?(ms|s|m|h)){1,4}$/;
const TIME_SPAN = /^(?:(\d{1,8})\.)?([01]?\d|2[0-3]):([0-5]\d):([0-5]\d(?:\.\d{1,7})?)$/;
const TIMESTAMP = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d{1,9})?(Z|[+-]\d\d:\d\d)$/i;
const UNIT_MS: Readonly<Record<string, number>> = { ms: 1, s: 1000, m: 60_000, h: 3_600_000 };

/** A reset value past this is a moment, not a delay: it is September 2001 in epoch seconds. */
const EPOCH_FROM = 1e9;

/** Rounds off the floating-point error of a product such as 2.128 * 1000. */
const roundMs = (ms: number): number => Math.round(ms * 1e6) / 1e6;

/**
 * Reads a wait in milliseconds: a plain number of milliseconds, a duration with units (`6m0s`, `0.5s`) or a
 * .NET TimeSpan (`1.02:03:04.5000000`). Anything else, a negative number included, gives undefined.
 */
export function parseDelay(value: unknown): number | undefined {
  if (typeof value === "number") return value >= 0 && value < Infinity ? value : undefined;
  if (typeof value !== "string") return undefined;
  const text = value.trim();
  if (DECIMAL.test(text)) return Number(text);
  if (DURATION.test(text)) {
    const terms = [...text.matchAll(/([\d.]+)(ms|s|m|h)/g)];
    return roundMs(
      terms.reduce((sum, [, count, unit]) => sum + Number(count) * (UNIT_MS[unit as string] as number), 0),
    );
  }
  const [matched, days = 0, hours, minutes, seconds] = TIME_SPAN.exec(text) ?? [];
  if (!matched) return undefined;
  return roundMs(
    (((Number(days) * 24 + Number(hours)) * 60 + Number(minutes)) * 60 + Number(seconds)) * 1000,
  );
}

/**
 * The wait in `retry-after-ms`, `x-ms-retry-after-ms` or `Retry-After`, in that order, in milliseconds.
 * A date is measured from the response's own Date header, so the two clocks need not agree.
 */
export function readRetryAfter(headers: unknown): number | undefined {
  const retryAfter = readHeader(headers, "retry-after");
  return (
    longest(readHeader(headers, "retry-after-ms"), 1) ??
    longest(readHeader(headers, "x-ms-retry-after-ms"), 1) ??
    until(parseHttpDate(retryAfter, Date.now()), headers) ??
    longest(retryAfter, 1000)
  );
}

/** The wait until a rate limit resets: the header holds seconds, epoch time, a duration or an RFC 3339 time. */
export function readReset(headers: unknown, name: string): number | undefined {
  const text = readHeader(headers, name) ?? "";
  if (TIMESTAMP.test(text)) return until(Date.parse(text) || undefined, headers);
  if (!DECIMAL.test(text)) return DURATION.test(text) ? parseDelay(text) : undefined;
  const count = Number(text);
  if (count < EPOCH_FROM) return roundMs(count * 1000);
  return until(count < EPOCH_FROM * 1000 ? count * 1000 : count, headers);
}

/** The largest number in a header, in milliseconds. A header that was sent twice arrives joined by commas. */
function longest(text: string | undefined, unitMs: number): number | undefined {
  const parts = text?.split(",").map((part) => part.trim());
  return parts?.every((part) => DECIMAL.test(part))
    ? roundMs(Math.max(...parts.map(Number)) * unitMs)
    : undefined;
}

function until(epochMs: number | undefined, headers: unknown): number | undefined {
  const now = Date.now();
  if (epochMs === undefined) return undefined;
  return Math.max(epochMs - (parseHttpDate(readHeader(headers, "date"), now) ?? now), 0);
}
