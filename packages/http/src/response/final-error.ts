import type { SDKError } from "@faultline/core";

// The key is axios's response, or the Headers of fetch's: the LLM SDKs put only that part of a Response on their errors.
const finalErrors = new WeakMap<object, SDKError>();

/** Notes that a client gave up on this response, so that a retrier around it does not start again. */
export function noteFinalError(responseOrHeaders: object, error: SDKError): void {
  finalErrors.set(responseOrHeaders, error);
}

export function finalErrorOf(responseOrHeaders: unknown): SDKError | undefined {
  return finalErrors.get(responseOrHeaders as object);
}
