import type { SDKError } from "@faultline/core";
import { amendError, read } from "@faultline/core/adapter";
import type { GremlinAttempt } from "./attempt.ts";
import { MESSAGE_TOO_BIG, requestTooLarge } from "./failures.ts";

/** What the loss of a socket means for one of the requests that were in flight on it. */
export interface Loss {
  readonly failure: unknown;
  /** The failure would be final if the request had caused it, but another request may have. */
  readonly otherMayBeCause: boolean;
  /** The request may have caused the loss, and would then do so again. */
  readonly mayBeCause: boolean;
}

/** Cosmos DB's limit on a script. No server's default is known to be lower. */
const LOWEST_LIMIT_BYTES = 65_536;

const DROPPED_BY_SERVER: readonly unknown[] = ["ConnectionClosed", "ECONNRESET", "EPIPE"];

const MAY_BE_TOO_LARGE_HINT =
  "The request may be over the server's size limit (maxContentLength on Gremlin Server), for which it drops the " +
  "connection without a word. Check whether a write took effect before you repeat it.";

/** `isRepeat` says that the request has been in flight on a lost socket before. */
export function explainLoss(attempt: GremlinAttempt, isRepeat: boolean): Loss {
  const { failure, largestRequest } = attempt.connection;
  const { overlappedOthers, largeFrameBytes } = attempt;
  const code = read(failure, "code");
  const wasTooBig = read(failure, "context", "closeCode") === MESSAGE_TOO_BIG;
  const final = (error: SDKError): Loss => ({ failure: error, otherMayBeCause: false, mayBeCause: true });

  // If any request was over the limit, then the largest was, and the server has not read it.
  if (wasTooBig && attempt === largestRequest) return final(requestTooLarge("not-applied", MESSAGE_TOO_BIG));
  // This request was small or compressed, so a proxy may have found the answer too big, after the request had run.
  if (wasTooBig && !overlappedOthers) return final(requestTooLarge("unknown", MESSAGE_TOO_BIG));
  // Gremlin Server 3.8 sends no close code for an oversized request, so we blame the size only after a second loss.
  if (!wasTooBig && largeFrameBytes > LOWEST_LIMIT_BYTES && DROPPED_BY_SERVER.includes(code)) {
    if (isRepeat && !overlappedOthers) return final(requestTooLarge("unknown"));
    const hinted = amendError(failure as SDKError, { hint: MAY_BE_TOO_LARGE_HINT });
    return { failure: hinted, otherMayBeCause: false, mayBeCause: true };
  }
  const wasUnreadable = code === "UnreadableResponse";
  const causeIsUnknown = wasUnreadable || code === "WebSocketFailed" || (wasTooBig && !largestRequest);
  return {
    failure,
    otherMayBeCause: wasUnreadable && overlappedOthers,
    mayBeCause: causeIsUnknown || largeFrameBytes > 0,
  };
}
