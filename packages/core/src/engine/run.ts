import { channels } from "../telemetry/channels.ts";
import type { Call } from "./call.ts";
import type { Attempt } from "./options.ts";
import { recover } from "./recover.ts";

type Work<T> = (attempt: Attempt) => T | PromiseLike<T>;
/** Closes a call that succeeded. A stream passes its own, since its call stays open after the first item. */
type OnSuccess = (call: Call) => void;

/**
 * Runs a call to its end. Each step follows the last in one chain of promises, so that every attempt and hook runs in
 * the caller's async context, and the final error is made where the caller's frames are on the async stack.
 * The first attempt stands outside the loop, which spares a call that succeeds the cost of an async function.
 */
export function runCall<T>(call: Call, work: Work<T>, onSuccess: OnSuccess): Promise<T> {
  return runAttempt(call, work).then(
    (value) => complete(call, value, onSuccess),
    (thrown) => retry(call, work, onSuccess, thrown),
  );
}

async function retry<T>(call: Call, work: Work<T>, onSuccess: OnSuccess, failure: unknown): Promise<T> {
  for (;;) {
    const next = await recover(call, failure);
    if ("value" in next) {
      onSuccess(call);
      return next.value as T;
    }
    await call.sleep(next.delayMs);
    call.clearAlarm();
    try {
      return complete(call, await runAttempt(call, work), onSuccess);
    } catch (thrown) {
      failure = thrown;
    }
  }
}

function runAttempt<T>(call: Call, work: Work<T>): Promise<T> {
  try {
    const queued = call.admit();
    return queued ? runWhenAdmitted(call, work, queued) : call.race(work, call.begin());
  } catch (thrown) {
    return Promise.reject(thrown);
  }
}

async function runWhenAdmitted<T>(call: Call, work: Work<T>, queued: Promise<unknown>): Promise<T> {
  await queued;
  return await call.race(work, call.begin());
}

function complete<T>(call: Call, value: T, onSuccess: OnSuccess): T {
  call.gate.succeeded(call);
  onSuccess(call);
  return value;
}

export function succeed(call: Call): void {
  call.close();
  call.setup.counters.successes++;
  if (channels.success?.hasSubscribers)
    channels.success.publish({ call: call.info, attempts: call.attempts });
}
