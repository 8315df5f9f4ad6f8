import type { SDKError } from "@faultline/core";
import { amendError, createMask, nativeErrorOf, read, readString } from "@faultline/core/adapter";
import { firstLine } from "../classify/describe.ts";
import { patchStepsOf } from "./exactly-once/support.ts";

const LEFT_OUT = "the service's message is left out, since it may quote what was sent";

/**
 * A search of the values takes about half a second for each megabyte, and a throttled call would repeat it in every
 * attempt. Past this length of their JSON it is made only for a 400, whose message alone says what is wrong.
 */
const MAX_SEARCHED_LENGTH = 16_000;

/**
 * The service's message can quote what the call has sent, as when a function, a trigger or a stored procedure throws.
 * This masks `values` in the message of `error` and in those of its causes. `values` is plain JSON.
 */
export function maskValues(error: SDKError, values: unknown): SDKError {
  const native = nativeErrorOf(error);
  // `fetchAll` hides a 410 behind an error of its own.
  const message = readString(native, "originalError", "message") ?? readString(native, "message");
  if (!error.status || !message) return error;
  const isWorthSearching = error.status === 400 || JSON.stringify([values]).length <= MAX_SEARCHED_LENGTH;
  const mask = isWorthSearching ? createMask(values) : undefined;
  const maskCause = (text: string): string => mask?.(firstLine(text)) ?? LEFT_OUT;
  const reason = maskCause(message);
  return reason === firstLine(message) ? error : amendError(error, { reason, maskCause });
}

/** The caller's data in a patch. The paths are not among it, since a message about a wrong path has to name it. */
export function valuesOfPatch(patch: unknown): unknown {
  const steps = patchStepsOf(patch);
  return Array.isArray(steps) ? [steps.map((step) => read(step, "value")), read(patch, "condition")] : patch;
}

/** The caller's data in one operation of a batch or a bulk call. */
export function valuesOfOperation(operation: unknown): unknown {
  const body = read(operation, "resourceBody");
  return read(operation, "operationType") === "Patch" ? valuesOfPatch(body) : body;
}
