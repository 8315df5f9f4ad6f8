import { REASON, reasonOf } from "./brand.ts";
import { formatMessage, oneLine } from "./message.ts";
import { type CauseOptions, ORIGIN, type Origin, originOf, setOrigin } from "./origin.ts";
import { defined, type SDKError } from "./sdk-error.ts";
import { framesOf, setFrames } from "./stack.ts";
import { lendPrivateFields } from "./subclass.ts";

type ChangeableField =
  | "provider"
  | "code"
  | "retryable"
  | "outcome"
  | "retryAfterMs"
  | "requestId"
  | "context"
  | "hint"
  | "attempts"
  | "stopReason";

/** The hidden properties that a copy gets anew. Any other is carried over. */
const REBUILT: readonly PropertyKey[] = ["stack", "message", "cause", REASON, ORIGIN];

/** What `amendError` can replace. */
export type ErrorChanges = {
  readonly [Key in ChangeableField]?: SDKError[Key] | undefined;
} & CauseOptions & {
    /** The text of the message, without the provider and code before it. */
    readonly reason?: string | undefined;
  };

/** A copy of `error` with the same class and the given changes. */
export function amendError<E extends SDKError>(error: E, changes: ErrorChanges): E {
  const { cause, keepCause, maskCause, native, reason, ...fields } = changes;
  const origin = originOf(error);
  // The old cause's mask, `keepCause` and native error do not hold for another cause.
  const replacesCause = cause !== undefined && origin.cause !== undefined && origin.cause !== cause;
  const kept = replacesCause ? { madeByLibrary: origin.madeByLibrary } : origin;
  const causeFromUser = cause === undefined && origin.causeFromUser;
  const copy = copyError(
    error,
    { ...error, ...defined(fields) },
    { ...kept, causeFromUser, ...defined({ cause, keepCause, maskCause, native }) },
    reason === undefined ? undefined : oneLine(reason),
  );
  if (!showsThrowSite(error)) Error.captureStackTrace?.(copy, amendError);
  return copy;
}

/** A copy of an error that a retrier gave up on, which another retrier may try again. */
export function reopenError<E extends SDKError>(error: E): E {
  const { stopReason: _stopReason, ...fields } = { ...error, attempts: [] };
  return copyError(error, fields as unknown as E, originOf(error));
}

/** True if the stack leads to the user's code, so that a copy has to keep it. */
export function showsThrowSite(error: SDKError): boolean {
  return error.stopReason !== undefined || !originOf(error).madeByLibrary;
}

/** A copy of `error` whose enumerable fields are exactly `fields`. */
export function copyError<E extends SDKError>(
  error: E,
  fields: SDKError,
  origin: Origin,
  reason: string = reasonOf(error) as string,
): E {
  // This takes the prototype without running the constructor, whose arguments a subclass may have changed.
  const copy: E = Reflect.construct(Error, [formatMessage(reason, fields)], error.constructor);
  for (const key of Reflect.ownKeys(error)) {
    const descriptor = Object.getOwnPropertyDescriptor(error, key) as PropertyDescriptor;
    if (!descriptor.enumerable && !REBUILT.includes(key)) Object.defineProperty(copy, key, descriptor);
  }
  Object.defineProperty(Object.assign(copy, fields), REASON, { value: reason });
  setOrigin(copy, origin);
  lendPrivateFields(copy, error);
  const frames = showsThrowSite(error) ? framesOf(error) : [];
  if (frames.length > 0) setFrames(copy, frames);
  return copy;
}
