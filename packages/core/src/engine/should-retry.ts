import type { AnySDKError } from "../errors/classes.ts";
import type { SDKError } from "../errors/sdk-error.ts";
import { type Call, INTERRUPTED } from "./call.ts";
import type { History } from "./history.ts";
import { describeHookFailure, isThenable } from "./hook.ts";
import type { PolicyOptions } from "./options.ts";

/** The user's answer to whether an error is retryable. Undefined leaves it to the adapter. */
export type Verdict = boolean | undefined;

/** One failed attempt, of a call or of an item of a batch. */
interface FailedAttempt {
  readonly error: SDKError;
  readonly attempt: number;
  readonly history: History;
}

/** Asks about a call's failure. An answer that is a promise is awaited under the call's deadline and signals. */
export function askAboutCall(call: Call, error: SDKError): Verdict | Promise<Verdict> {
  const history = call.history as History;
  if (history.hookFailure) return false;
  return askShouldRetry(
    call.options.shouldRetry ?? call.setup.options.shouldRetry,
    { error, attempt: call.attempts, history },
    (answer) => call.race(() => answer, undefined, Infinity),
  );
}

/**
 * Asks the user's `shouldRetry`. A hook that fails counts as a no, and is named in the history. Returns a promise only
 * if the hook does.
 */
export function askShouldRetry(
  shouldRetry: PolicyOptions["shouldRetry"],
  { error, attempt, history }: FailedAttempt,
  waitFor: (answer: PromiseLike<unknown>) => Promise<unknown> = (answer) => Promise.resolve(answer),
): Verdict | Promise<Verdict> {
  function refuse(failure: unknown): false {
    if (failure !== INTERRUPTED) history.hookFailure = describeHookFailure("shouldRetry", failure);
    return false;
  }

  try {
    const answer = shouldRetry?.(error as AnySDKError, { attempt });
    return isThenable(answer) ? waitFor(answer).then(toVerdict, refuse) : toVerdict(answer);
  } catch (failure) {
    return refuse(failure);
  }
}

function toVerdict(answer: unknown): Verdict {
  return typeof answer === "boolean" ? answer : undefined;
}
