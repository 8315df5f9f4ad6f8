import { getStats, type SDKError } from "@faultline/core";
import { attachStats, readHeader } from "@faultline/core/adapter";
import type { RetryingFetch } from "@faultline/http";
import { endedCallOf } from "../classify/ended-calls.ts";

/**
 * Guards against a chain of middleware that still has the SDK's RetryHandler, which repeats a POST after a 503 or a
 * 504. Both of Microsoft's SDKs send the same `init` object again, with a Retry-Attempt header added. If that
 * request must not be repeated, the repeat is rejected with the first call's error and nothing is sent.
 */
export function blockSdkRepeats(send: RetryingFetch): RetryingFetch {
  const unrepeatableCalls = new WeakMap<object, SDKError>();
  const guarded: RetryingFetch = async (input, init) => {
    const earlier = init && unrepeatableCalls.get(init);
    if (earlier && readHeader(init.headers, "retry-attempt")) throw earlier;
    const response = await send(input, init);
    const error = response.ok ? undefined : endedCallOf(response.headers);
    if (init && error && mustNotBeRepeated(error)) unrepeatableCalls.set(init, error);
    return response;
  };
  return attachStats(guarded, () => getStats(send));
}

/**
 * A write that may have been applied counts whatever stopped its call. Even one under `exactlyOnce` does, because the
 * SDK's repeat is a new call and would get a new `transactionId`. `unsafe` adds a body that cannot be sent twice.
 */
function mustNotBeRepeated({ outcome, stopReason }: SDKError): boolean {
  return outcome !== "not-applied" || stopReason === "unsafe";
}
