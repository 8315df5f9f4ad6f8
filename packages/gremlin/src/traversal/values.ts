import { argumentOf, type Instructions } from "./bytecode.ts";
import { parseRequest } from "./parse.ts";
import { READS, TEXT_BUILDERS } from "./steps.ts";
import { type Argument, allArguments, allSteps } from "./syntax.ts";

/** All that a server could quote of a request's literals and bindings. */
export interface RequestValues {
  /** Those of the connection that the request was sent on. */
  readonly credentials?: readonly string[];
  readonly strings: readonly string[];
  /** Servers write numbers in forms of their own, so these are not listed. */
  readonly hasNumbers: boolean;
}

const WRITES = ["addV", "addE", "mergeV", "mergeE", "property", "drop"];

/**
 * Gives undefined if the list could be incomplete: the request is not understood, or the server
 * may have made other text of its values.
 */
export function valuesOf(message: string | Instructions, bindings: unknown): RequestValues | undefined {
  const steps = parseRequest(message, bindings)?.flat();
  const bound = boundValues(bindings);
  if (!steps || !bound) return undefined;
  for (const { name } of allSteps(steps)) {
    if (TEXT_BUILDERS.has(name) || !(READS.has(name) || WRITES.includes(name))) return undefined;
  }
  const values = allArguments([...steps.flatMap(({ args }) => args), ...bound]);
  if (values.some(({ type }) => type === "opaque")) return undefined;
  const strings = new Set(values.flatMap((value) => (value.type === "string" ? value.text : [])));
  return { strings: [...strings], hasNumbers: values.some(({ type }) => type === "number") };
}

function boundValues(bindings: unknown): Argument[] | undefined {
  try {
    const values = bindings instanceof Map ? [...bindings.values()] : Object.values(bindings ?? {});
    return values.map((value) => argumentOf(value, 0));
  } catch {
    return undefined;
  }
}
