import type { SDKError } from "@faultline/core";
import { amendError, createMask, nativeErrorOf, readString } from "@faultline/core/adapter";
import { firstLine } from "../classify/describe.ts";

const LEFT_OUT = "the service's message is left out, since it may quote what was sent";

/**
 * The service's message can quote what the call has sent, as when a function, a trigger or a stored procedure throws.
 * This masks `values` in the message of `error` and in those of its causes.
 */
export function maskValues(error: SDKError, values: unknown): SDKError {
  const native = nativeErrorOf(error);
  // `fetchAll` hides a 410 behind an error of its own.
  const message = readString(native, "originalError", "message") ?? readString(native, "message");
  if (!error.status || !message) return error;
  const mask = createMask(values);
  const maskCause = (text: string): string => mask(firstLine(text)) ?? LEFT_OUT;
  const reason = maskCause(message);
  return reason === firstLine(message) ? error : amendError(error, { reason, maskCause });
}
