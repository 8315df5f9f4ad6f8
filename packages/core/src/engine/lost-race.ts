import { amendError } from "../errors/amend.ts";
import { defined, type SDKError } from "../errors/sdk-error.ts";

const LOST_ANSWER_HINT =
  "The write was sent again and refused, perhaps because its first copy was applied. Check before you repeat it.";

/**
 * A repeated write can be refused because its own first copy was applied. A caller who saw that refusal would take it
 * for another writer's doing, and write once more. So if `last` is such a refusal, this returns the error to report
 * instead: that of the `lost` attempt, with the refusal in its context. For a `conditional` write "not found" counts,
 * and so does a refused credential: a token-refresh interceptor would send the write as a new call, which knows
 * nothing of the lost attempt and would report a lost race.
 */
export function concealLostRace(
  last: SDKError,
  lost: SDKError | undefined,
  conditional = false,
): SDKError | undefined {
  const { kind, code, status, subStatus, requestId } = last;
  // Interceptors go by the status, and a service's own code can give a 401 another kind.
  const isCredentialRefused = kind === "authentication" || status === 401;
  const isRefusal =
    kind === "precondition-failed" ||
    kind === "conflict" ||
    (conditional && (kind === "not-found" || isCredentialRefused));
  if (!isRefusal || !lost || lost === last) return undefined;
  return amendError(lost, {
    context: { ...lost.context, laterRefusal: defined({ kind, code, status, subStatus, requestId }) },
    hint: LOST_ANSWER_HINT,
  });
}
