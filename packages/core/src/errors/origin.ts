import { isError, reasonOf } from "./brand.ts";
import { isHarmless } from "./harmless.ts";
import { oneLine } from "./message.ts";
import { defineLazy, type MaskMessage, safeView, unwrapView } from "./safe-view.ts";
import type { SDKError } from "./sdk-error.ts";

/** What an adapter says about the failure behind an error. */
export interface CauseOptions {
  /** `error.cause` is then a view of it that is safe to log, unless `keepCause` is set. */
  readonly cause?: unknown;
  /** The cause is the caller's own, such as an abort's reason, so `error.cause` is that very object. */
  readonly keepCause?: boolean | undefined;
  /**
   * Returns what may be logged of the message of the cause, and of its causes. Credentials are masked after it.
   * By default a message is kept if the error's own text quotes it, and is otherwise replaced by that text.
   */
  readonly maskCause?: ((message: string) => string) | undefined;
  /** What the plain SDK would have thrown. Default: the cause, if that is an error. */
  readonly native?: unknown;
}

/** Where an error came from. It can hold secrets, so it is never a property's value. */
export interface Origin extends CauseOptions {
  /** The user's code chose the cause. It stays the same object if it is harmless, and the error does not take on its class. */
  readonly causeFromUser?: boolean | undefined;
  /** Faultline made the error, so its stack does not show a place in the user's code. */
  readonly madeByLibrary?: boolean | undefined;
}

/** Holds a function that returns the origin: whatever walks an error's properties does not call functions. */
export const ORIGIN: unique symbol = Symbol.for("@faultline/core:origin");

export function originOf(error: Error): Origin {
  const read = (error as { [ORIGIN]?: () => Origin })[ORIGIN];
  // An error from an older copy of this package has a cause and no origin.
  return read ? read() : { cause: error.cause, causeFromUser: true };
}

/** Records the origin, and gives the error the `cause` that follows from it. */
export function setOrigin(error: Error, origin: Origin): void {
  Object.defineProperty(error, ORIGIN, { value: () => origin, configurable: true });
  // Node prints a getter without calling it, and a structured clone leaves it out.
  if (origin.cause !== undefined) defineLazy(error, "cause", () => publicCause(error, origin));
}

/** The real object behind `error.cause`, which may hold secrets. */
export function originalCause(error: Error): unknown {
  return unwrapView(originOf(error).cause);
}

/** What the plain SDK would have thrown in place of `error`, if that is known. It may hold secrets. */
export function nativeErrorOf(error: Error): unknown {
  const { native, cause } = originOf(error);
  if (native !== undefined) return unwrapView(native);
  return isError(cause) && reasonOf(cause) === undefined ? unwrapView(cause) : undefined;
}

/** True for an abort whose cause is the signal's reason, and for which no error of the SDK is known. */
export function causeIsAbortReason(error: SDKError): boolean {
  const { keepCause, native } = originOf(error);
  return error.kind === "aborted" && keepCause === true && native === undefined;
}

/** How the messages of the causes of `error`, and of their members, are masked. */
export function messageMaskOf(error: Error, origin: Origin): MaskMessage {
  if (origin.maskCause) return origin.maskCause;
  if (origin.causeFromUser) return (message) => message;
  const reason = reasonOf(error) ?? "";
  return (message) => (reason.includes(oneLine(message)) ? message : reason);
}

function publicCause(error: Error, origin: Origin): unknown {
  const { cause, keepCause, causeFromUser } = origin;
  if (keepCause || (causeFromUser && isHarmless(cause))) return cause;
  return safeView(cause, messageMaskOf(error, origin));
}
