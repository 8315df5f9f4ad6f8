import { amendError } from "../errors/amend.ts";
import { recordNative } from "../errors/native-registry.ts";
import { causeIsAbortReason, nativeErrorOf, originOf } from "../errors/origin.ts";
import type { SDKError } from "../errors/sdk-error.ts";
import { adoptIdentity } from "../errors/sdk-identity.ts";
import { callHook } from "./hook.ts";
import type { Operation, Profile } from "./profile.ts";

/**
 * In a call's options: the caller is `settle`, which needs the `SDKError` whatever `errors` says. `Operation.errors`
 * cannot carry this, because an adapter may replace `run` with a function that passes on only the options.
 */
export const WANTS_TYPED: unique symbol = Symbol("wants the typed error");

type NativeSource = Pick<Operation, "nativeError">;

/** What the caller gets for `error` under an `errors` option. */
export function present(
  error: SDKError,
  errors: "typed" | "native",
  operation: NativeSource,
  profile: Profile,
): unknown {
  return chooseThrown(withSdkIdentity(error, operation, profile), errors);
}

/** A copy of `error` that also answers as the plain SDK's error would. It is `error` itself if there is none. */
export function withSdkIdentity(error: SDKError, operation: NativeSource, profile: Profile): SDKError {
  if (originOf(error).causeFromUser) return error;
  // Many SDKs throw an error of their own for an abort, and not its reason, so the adapter is asked.
  const native =
    (causeIsAbortReason(error) ? undefined : nativeErrorOf(error)) ??
    callHook(operation.nativeError?.bind(operation) ?? profile.nativeError, error);
  if (native === undefined) return error;
  const copy = amendError(error, { native });
  adoptIdentity(copy, native);
  return copy;
}

/** Chooses between `error` and the native error behind it. */
export function chooseThrown(error: SDKError, errors: "typed" | "native"): unknown {
  if (errors === "typed") return error;
  const { causeFromUser, cause, native: stated } = originOf(error);
  // An SDKError that the user's own function threw is already what that function would throw without us.
  if (causeFromUser && stated === undefined) return error;
  const native = causeIsAbortReason(error) ? cause : nativeErrorOf(error);
  if (native === undefined) return error;
  recordNative(native, error);
  return native;
}
