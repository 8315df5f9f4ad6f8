import { createError, invalidOption, read } from "@faultline/core/adapter";
import type { CallFacts } from "../classify/call-facts.ts";
import { DEFINITIONS } from "../codes/definitions.ts";
import { PROVIDER } from "../provider.ts";
import type { SdkOptions } from "./client.ts";
import type { Method } from "./method-table.ts";

const VIEW_KEY_OPTIONS = ["key", "keys", "range", "idRange", "raw"];
const CAS_BYTES = 8;
const MAX_CAS = 2n ** 64n - 1n;

/**
 * Says whether there is a `cas`, and throws for one that the SDK would misread. A string that is no number aborts
 * the process; a number, a bigint or an empty string counts as no `cas`, so the write would skip its check.
 */
export function checkCas(cas: unknown): boolean {
  if (cas === undefined || cas === null || cas === 0) return false;
  if (isDecimalCas(cas) || isBytes(cas) || isBytes(read(cas, "raw"))) return true;
  throw invalidOption(PROVIDER, "cas", "the cas of a result, its decimal string or its 8 bytes", cas);
}

/** SDK 4.4 aborts the process on an empty list. Later ones throw this same error. */
export function checkSpecs(specs: unknown): void {
  if (Array.isArray(specs) && specs.length > 0) return;
  const code = "InvalidArgument";
  throw createError(DEFINITIONS[code], "at least one spec must be given, in an array", {
    provider: PROVIDER,
    code,
  });
}

/** Whether the server is told that a statement only reads. The SDK lets `raw` overwrite what `readOnly` says. */
export function isMarkedReadOnly({ readOnly, raw }: SdkOptions): boolean {
  const overwrites = ([name, value]: [string, unknown]): boolean =>
    name.toLowerCase() === "readonly" && value !== undefined && value !== true;
  return !!readOnly && !Object.entries(raw ?? {}).some(overwrites);
}

/** What a view or a manager was sent that the SDK's error does not hold. The other services' errors hold it all. */
export function privateDataOf(
  { service, privateAt }: Method,
  args: readonly unknown[],
  options: SdkOptions,
): Pick<CallFacts, "privateData" | "settings"> {
  if (service === "view") return { privateData: VIEW_KEY_OPTIONS.map((name) => read(options, name)) };
  if (service !== "http") return {};
  if (privateAt !== undefined) return { privateData: [args[privateAt]] };
  // A manager's strings and lists are names, which are always shown.
  return {
    settings: args.filter((arg) => typeof arg === "object" && arg !== options && !Array.isArray(arg)),
  };
}

function isDecimalCas(value: unknown): boolean {
  return typeof value === "string" && /^\d{1,20}$/.test(value) && BigInt(value) <= MAX_CAS;
}

function isBytes(value: unknown): boolean {
  return Buffer.isBuffer(value) && value.length === CAS_BYTES;
}
