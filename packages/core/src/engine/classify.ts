import { amendError, copyError } from "../errors/amend.ts";
import { combineOutcomes } from "../errors/kinds.ts";
import { nativeRecordOf, withoutRecord } from "../errors/native-registry.ts";
import { nativeErrorOf, originOf } from "../errors/origin.ts";
import { isSDKError, type SDKError } from "../errors/sdk-error.ts";
import type { Call } from "./call.ts";
import type { History } from "./history.ts";
import { callHook, describeHookFailure, isThenable } from "./hook.ts";
import { innerFailureIn } from "./inner-failure.ts";

/** The `SDKError` for what an attempt threw, or undefined if no classifier knows it. */
export function classifyThrown(call: Call, thrown: unknown): SDKError | undefined {
  if (isSDKError(thrown)) return thrown;
  const record = nativeRecordOf(thrown);
  if (!record) return askClassifiers(call, thrown);

  // Another call has thrown this object under `errors: "native"`. If it did so during our attempt, we assume that it
  // was made inside the attempt and gave up. It could also be an unrelated call that lost the same connection, whose
  // outcome says nothing about ours, so the outcome that our own classifiers find counts too.
  const own = withoutRecord(thrown as object, record, () => askClassifiers(call, thrown));
  if (record.thrownAt < call.attemptSystemTime) return own;
  const outcome = combineOutcomes(record.error.outcome, own?.outcome ?? "not-applied");
  return amendError(record.error, { outcome });
}

function askClassifiers(call: Call, thrown: unknown): SDKError | undefined {
  const fromUser = askUser(call, thrown);
  const found = callHook(call.operation.classify ?? call.setup.profile.classify, thrown);
  const fromAdapter = isSDKError(found) ? withNative(found, thrown) : undefined;
  if (!fromUser) return fromAdapter && withInnerGiveUp(call, fromAdapter, thrown);

  const userOrigin = originOf(fromUser);
  const cause = userOrigin.cause ?? thrown;
  // An error that the adapter knows is the SDK's, and stays behind the adapter's masks whoever classified it.
  const origin =
    fromAdapter && cause === thrown
      ? { ...originOf(fromAdapter), madeByLibrary: userOrigin.madeByLibrary }
      : { ...userOrigin, cause, native: thrown };
  return copyError(fromUser, fromUser, origin);
}

/**
 * A profile's classifier follows causes, so it recognises a user's error that wraps the error of an inner call. But it
 * sees only that call's last failure. This adds the call's attempts, its outcome and why it gave up.
 */
function withInnerGiveUp(call: Call, error: SDKError, thrown: unknown): SDKError {
  const inner = call.operation.classify ? undefined : innerFailureIn(thrown);
  if (!inner) return error;
  const { attempts, stopReason } = inner;
  return amendError(error, { outcome: combineOutcomes(error.outcome, inner.outcome), attempts, stopReason });
}

/** What the plain SDK would have thrown is `thrown`, unless the adapter has said otherwise. */
function withNative(error: SDKError, thrown: unknown): SDKError {
  const { cause, native } = originOf(error);
  if (native !== undefined || nativeErrorOf(error) === thrown) return error;
  return amendError(error, { cause: cause === undefined ? thrown : undefined, native: thrown });
}

/** A classifier that fails might have called the error final, so the call is then not retried. */
function askUser(call: Call, thrown: unknown): SDKError | undefined {
  const history = call.history as History;
  try {
    const error: unknown = call.setup.options.classify?.(thrown);
    if (isSDKError(error)) return error;
    if (isThenable(error)) {
      error.then(undefined, () => {});
      history.hookFailure =
        "`classify` returned a promise, so the call was not retried. It must answer at once.";
    }
  } catch (failure) {
    history.hookFailure = describeHookFailure("classify", failure);
  }
  return undefined;
}
