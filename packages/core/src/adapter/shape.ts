import { isObject } from "../errors/brand.ts";
import { typedErrorOf } from "../errors/native-registry.ts";
import type { SDKError } from "../errors/sdk-error.ts";

const MAX_CHAIN_LENGTH = 16;
const MAX_TEXT_LENGTH = 65_536;

/** Follows `path` into any value. A missing step or a getter that throws gives undefined. */
export function read(value: unknown, ...path: readonly PropertyKey[]): unknown {
  try {
    let node = value;
    for (const key of path) node = (node as Record<PropertyKey, unknown> | undefined)?.[key];
    return node;
  } catch {
    return undefined;
  }
}

/** The string at `path`, cut to 65,536 characters. Undefined if it is empty or no string. */
export function readString(value: unknown, ...path: readonly PropertyKey[]): string | undefined {
  const found = read(value, ...path);
  return typeof found === "string" && found ? found.slice(0, MAX_TEXT_LENGTH) : undefined;
}

/** The finite number at `path`, which may be written as a plain decimal string. */
export function readNumber(value: unknown, ...path: readonly PropertyKey[]): number | undefined {
  const found = read(value, ...path);
  const number = typeof found === "string" && /^-?\d{1,20}(\.\d{1,20})?$/.test(found) ? Number(found) : found;
  return Number.isFinite(number) ? (number as number) : undefined;
}

/** The error, then its causes and the members of aggregates, outermost first: each once, 16 at most. */
export function causeChain(error: unknown): unknown[] {
  const chain = [error];
  function add(inner: unknown): void {
    if (isObject(inner) && chain.length < MAX_CHAIN_LENGTH && !chain.includes(inner)) chain.push(inner);
  }
  // The loop also visits the links that it adds.
  for (const link of chain) {
    add(read(link, "cause"));
    const members = read(link, "errors");
    for (let index = 0; index < MAX_CHAIN_LENGTH; index++) add(read(members, index));
  }
  return chain;
}

/**
 * Gives a classifier the contract that all share: an `SDKError` passes through, an error thrown under
 * `errors: "native"` gives its call's `SDKError`, and nothing is thrown.
 */
export function defineClassifier<Args extends unknown[]>(
  classify: (error: unknown, ...args: Args) => SDKError | undefined,
): (error: unknown, ...args: Args) => SDKError | undefined {
  return (error, ...args) => {
    const known = typedErrorOf(error);
    if (known) return known;
    try {
      return classify(error, ...args);
    } catch {
      return undefined;
    }
  };
}

/** The value of a string of JSON, and undefined for anything else. */
export function parseJson(text: unknown): unknown {
  try {
    return typeof text === "string" ? JSON.parse(text) : undefined;
  } catch {
    return undefined;
  }
}
