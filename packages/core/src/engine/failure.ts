import { amendError } from "../errors/amend.ts";
import { combineOutcomes, type Outcome } from "../errors/kinds.ts";
import { originalCause, originOf } from "../errors/origin.ts";
import type { SDKError } from "../errors/sdk-error.ts";
import { type Call, INTERRUPTED } from "./call.ts";
import { classifyThrown } from "./classify.ts";
import { closeAsFailed } from "./give-up.ts";
import { History } from "./history.ts";
import { innerFailureIn } from "./inner-failure.ts";
import { interruption } from "./interruption.ts";
import { safetyOf } from "./policy.ts";

/**
 * Turns what ended an attempt or a wait into an `SDKError`, notes it, and frees the call's place at the gate.
 * It ends the call by throwing what no classifier knows. `delivered` says that a stream has handed over an item.
 */
export function recordFailure(call: Call, thrown: unknown, delivered = false): SDKError {
  const { setup, gate, current, stop } = call;
  call.clearAlarm();
  call.history ??= new History();
  const { history } = call;
  if (stop && !current) return errorBetweenAttempts(call);

  const interrupted = stop || thrown === INTERRUPTED;
  let error = interrupted ? interruption(call) : classifyThrown(call, thrown);
  if (!error) {
    closeAsFailed(call, thrown);
    throw thrown;
  }
  if (interrupted) current?.abandon(stop === "aborted" ? call.stopCause : error);
  call.current = undefined;

  const wasSent = !interrupted || error.outcome !== "not-applied";
  const outcome = outcomeOf(call, error, delivered);
  if (outcome !== error.outcome) error = amendError(error, { outcome });
  const startMs = call.enteredAt - call.startedAt;
  if (error.attempts.length > 0) history.addInnerCall(error, startMs);
  else history.add(error, startMs, setup.clock.now() - call.startedAt);
  if (error.kind === "rate-limit") setup.counters.throttles++;
  gate.failed(call, { error, wasSent, wasCutOff: stop === "deadline" });
  return error;
}

/** The error for a call that was stopped while no attempt was in flight. */
export function errorBetweenAttempts(call: Call): SDKError {
  return (call.stop !== "aborted" && call.history?.last) || interruption(call);
}

function outcomeOf(call: Call, error: SDKError, delivered: boolean): Outcome {
  // An inner retrier knew what its own call was. Calling the outer one read-only does not undo that call's write.
  const inner = innerOutcome(error) ?? "not-applied";
  if (safetyOf(call).readOnly) return inner;
  return delivered ? "unknown" : combineOutcomes(error.outcome, inner);
}

/** The outcome of the call that an inner retrier gave up on, also if the user's code has wrapped its error. */
function innerOutcome(error: SDKError): Outcome | undefined {
  if (error.stopReason) return error.outcome;
  return originOf(error).causeFromUser ? innerFailureIn(originalCause(error))?.outcome : undefined;
}
