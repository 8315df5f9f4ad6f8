import { type createError, redact } from "@faultline/core/adapter";
import { UNANSWERED } from "../codes/unanswered.ts";
import type { FailureFacts } from "./read-failure.ts";

/** What an error says, beside its row of the table. Only what is named here can reach a log. */
export interface Description extends Omit<Parameters<typeof createError>[2], "provider" | "code"> {
  readonly reason: string;
}

/** Stands in for a message that cannot be masked. */
export const LEFT_OUT = "the service's message is left out, since it may quote what was sent";

const MAX_ID_LENGTH = 200;

export function describe(facts: FailureFacts): Description {
  if (facts.type === "transport") return { reason: facts.reason };
  if (facts.type === "unanswered") {
    const reason = UNANSWERED[facts.problem].reason ?? facts.message ?? "the request failed";
    // The messages of these two are fixed texts of the SDK. The others can quote a body or a URL.
    const isFixedText = facts.problem === "timeout" || facts.problem === "aborted";
    return { reason, maskCause: isFixedText ? firstLine : undefined };
  }
  const { status, subStatus, activityId, retryAfterMs, requestCharge, operationIndex } = facts;
  return {
    reason: firstLine(facts.message ?? "") || "the request failed",
    status,
    subStatus,
    retryAfterMs,
    requestId: activityId,
    context: { activityId: activityId?.slice(0, MAX_ID_LENGTH), requestCharge, operationIndex },
    maskCause: firstLine,
  };
}

/** After its first line, the service's message lists request URIs and replica addresses. */
export function firstLine(message: string): string {
  return redact(message.split(/[\r\n]/, 1)[0] as string);
}
