import { amendError, showsThrowSite } from "../errors/amend.ts";
import type { AnySDKError } from "../errors/classes.ts";
import type { StopReason } from "../errors/kinds.ts";
import { type SDKError, UNNAMED_PROVIDER } from "../errors/sdk-error.ts";
import { appendCurrentFrames } from "../errors/stack.ts";
import { channels } from "../telemetry/channels.ts";
import { debugGiveUp } from "../telemetry/debug.ts";
import { type Call, INTERRUPTED } from "./call.ts";
import { planFinalError } from "./final-error.ts";
import type { History } from "./history.ts";
import { callHook } from "./hook.ts";
import { chooseThrown, WANTS_TYPED, withSdkIdentity } from "./present.ts";

/** Ends the call, and returns what to throw for it. */
export function giveUp(call: Call, last: SDKError, stopReason: StopReason, retryable?: boolean): unknown {
  if (call.consumerLeft) return INTERRUPTED;
  const { setup, options, operation } = call;
  const { conditional, replayable } = operation;
  const failure = { last, stopReason, retryable, conditional, replayable };
  const { reported, changes } = planFinalError(call.history as History, failure);
  // An error keeps the provider that it names, unless the user has given the client a name.
  const provider = reported.provider === UNNAMED_PROVIDER ? setup.provider : setup.options.provider;
  const summary = amendError(reported, { ...changes, provider });
  const adapterChanges = callHook(operation.finish, summary);
  const finished = adapterChanges ? amendError(summary, adapterChanges) : summary;
  const error = withSdkIdentity(finished, operation, setup.profile);
  // A copy gets a new stack, which shows who awaits the call. If it kept its original's, those frames are added.
  if (showsThrowSite(reported)) appendCurrentFrames(error, giveUp);

  closeAsFailed(call, error);
  const onGiveUp = options.onGiveUp ?? setup.options.onGiveUp;
  if (onGiveUp) callHook(onGiveUp, error as AnySDKError, call.info);
  const errors = WANTS_TYPED in options ? "typed" : (operation.errors ?? setup.options.errors ?? "typed");
  return chooseThrown(error, errors);
}

/** Frees what the call holds, and reports its failure to telemetry. */
export function closeAsFailed(call: Call, error: unknown): void {
  call.close();
  call.setup.counters.failures++;
  if (call.setup.debug) debugGiveUp(call.info, call.attempts, error);
  if (channels.giveUp?.hasSubscribers)
    channels.giveUp.publish({ call: call.info, attempts: call.attempts, error });
}
