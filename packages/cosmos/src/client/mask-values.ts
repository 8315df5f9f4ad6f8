// The service's message can quote what a call has sent, as when a function, a trigger or a stored procedure throws.
import type { SDKError } from "@faultline/core";
import { amendError, createMask, nativeErrorOf, read, readString } from "@faultline/core/adapter";
import { firstLine, LEFT_OUT } from "../classify/describe.ts";
import { patchStepsOf } from "./exactly-once/support.ts";

type Mask = (line: string) => string | undefined;

/** The search takes 0.1 to 0.2 s for each megabyte of an item, and a throttled call would repeat it in every attempt. */
const MAX_LENGTH_SEARCHED_REPEATEDLY = 16_000;

/** The service's most common messages. They quote nothing, whichever of their words an item holds. */
const FIXED_MESSAGES = [
  "Entity with the specified id already exists in the system.",
  "Entity with the specified id does not exist in the system.",
  "Resource with specified id or name already exists.",
  "Request rate is large",
].flatMap((text) => [text, `${text},`, `Message: {"Errors":["${text}"]}`]);

/** Any escape of JSON but `\/`, which the service writes in its own links. */
const JSON_ESCAPE = /\\[^/]/;

/** Masks the parameters of a query or a stored procedure, word by word. */
export function maskParameters(error: SDKError, parameters: unknown): SDKError {
  return maskMessages(error, createMask(parameters));
}

/**
 * Masks the values of items and patches, which are plain JSON. An item may hold prose, whose words also stand in
 * ordinary messages, so a value is masked only where it is quoted whole or by a long stretch.
 */
export function maskItems(error: SDKError, values: unknown): SDKError {
  const maskQuotes = createMask(values, { exact: true });
  const maskWords = createMask(values);
  return maskMessages(error, (line) => {
    if (FIXED_MESSAGES.includes(line.trim())) return line;
    if (error.retryable && JSON.stringify([values]).length > MAX_LENGTH_SEARCHED_REPEATEDLY) return undefined;
    // The service nests JSON in JSON, and a value that is escaped several times is found only by its words.
    return JSON_ESCAPE.test(line) ? maskWords(line) : maskQuotes(line);
  });
}

/** Applies `mask` to the message of `error` and to those of its causes. */
function maskMessages(error: SDKError, mask: Mask): SDKError {
  const native = nativeErrorOf(error);
  // `fetchAll` hides a 410 behind an error of its own.
  const message = readString(native, "originalError", "message") ?? readString(native, "message");
  if (!error.status || !message) return error;
  const maskCause = (text: string): string => mask(firstLine(text)) ?? LEFT_OUT;
  const reason = maskCause(message);
  return reason === firstLine(message) ? error : amendError(error, { reason, maskCause });
}

/** The caller's data in a patch. The paths are not among it, since a message about a wrong path has to name it. */
export function valuesOfPatch(patch: unknown): unknown {
  const steps = patchStepsOf(patch);
  if (!Array.isArray(steps)) return patch;
  const condition = readString(patch, "condition");
  // A message may quote one string of the condition by itself.
  return [steps.map((step) => read(step, "value")), condition, condition?.split(/['"]/)];
}

/** The caller's data in one operation of a batch or a bulk call. */
export function valuesOfOperation(operation: unknown): unknown {
  const body = read(operation, "resourceBody");
  return read(operation, "operationType") === "Patch" ? valuesOfPatch(body) : body;
}
