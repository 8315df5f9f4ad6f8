import type { ErrorKind, Outcome, SDKError } from "@faultline/core";
import type { Mapping } from "@faultline/core/adapter";
import { type CodeMapping, DIRECTORY_CODES, GRAPH_CODES, RESYNC_HINT } from "../codes/errors.ts";
import { FAILED_DEPENDENCY, REFUSALS } from "../codes/refusals.ts";
import type { Failure } from "./read-failure.ts";

const BY_LOWER_CASE = new Map(
  Object.entries({ ...DIRECTORY_CODES, ...GRAPH_CODES }).map(([code, row]) => [code.toLowerCase(), row]),
);

/** Graph's services do not agree on letter case. */
export function mapCode(code: string): CodeMapping | undefined {
  return BY_LOWER_CASE.get(code.toLowerCase());
}

export function hasCode(error: { readonly code: string }, code: string): boolean {
  return error.code.toLowerCase() === code.toLowerCase();
}

/** The deepest code that the tables know wins. `byStatus` is the HTTP package's error for the same response. */
export function findMapping(
  { status, envelope, resyncUrl }: Failure,
  byStatus: SDKError,
): Mapping & { readonly code: string } {
  const codes = envelope?.codes ?? [];
  const code = codes.findLast(mapCode) ?? codes[0] ?? byStatus.code;
  const known = envelope && mapCode(code);
  // A retryable status stays retryable whatever its code: the guide retries every 502 and 503.
  const row = known && (known.retryable || !byStatus.retryable) ? known : undefined;
  const { kind, retryable, hint } = row ?? byStatus;
  return {
    code,
    kind,
    retryable,
    outcome: outcomeOf(status, kind) ?? byStatus.outcome,
    hint: resyncUrl ? RESYNC_HINT : hint,
  };
}

/** Undefined where Graph's answer means what it does in plain HTTP. */
function outcomeOf(status: number, kind: ErrorKind): Outcome | undefined {
  if (status === FAILED_DEPENDENCY) return "unknown";
  const isRefusal = REFUSALS.some((row) => row.status === status && (row.kinds?.includes(kind) ?? true));
  return isRefusal ? "not-applied" : undefined;
}
