import { ConfigurationError } from "../errors/classes.ts";
import type { BreakerOptions, BudgetOptions, CallOptions, PolicyOptions, RetrierOptions } from "./options.ts";

/** What an option accepts, in words and as a test, and the checks of its fields if it can be an object. */
type Check = readonly [accepts: string, test: (value: unknown) => boolean, nested?: Checks];
export type Checks<Options = Record<string, unknown>> = { readonly [Key in keyof Options]-?: Check };

const number = (accepts: string, test: (value: number) => boolean): Check => [
  accepts,
  (value) => typeof value === "number" && test(value),
];
const count = (least: number): Check =>
  number(`a whole number from ${least}`, (value) => value >= least && Math.floor(value) === value);
const withMethod = (accepts: string, ...methods: string[]): Check => [
  accepts,
  (value) => methods.every((method) => typeof Object(value)[method] === "function"),
];
const booleanOrObject = (nested: Checks): Check => [
  "a boolean or an object",
  (value) => typeof value === "boolean" || isRecord(value),
  nested,
];
const positive = number("a number above 0", (value) => value > 0);
const finite = number("a finite number from 0", (value) => value >= 0 && value < Infinity);
const boolean: Check = ["a boolean", (value) => typeof value === "boolean"];
const callback: Check = ["a function", (value) => typeof value === "function"];

const POLICY_CHECKS: Checks<PolicyOptions> = {
  maxAttempts: count(1),
  deadlineMs: positive,
  attemptTimeoutMs: positive,
  baseDelayMs: finite,
  maxDelayMs: number("a number from 0", (value) => value >= 0),
  backoff: callback,
  capRetryAfter: boolean,
  idempotent: boolean,
  readOnly: boolean,
  exactlyOnce: boolean,
  shouldRetry: callback,
  onRetry: callback,
  onGiveUp: callback,
};

export const CALL_CHECKS: Checks<CallOptions> = {
  ...POLICY_CHECKS,
  signal: withMethod("an AbortSignal", "addEventListener", "removeEventListener"),
  lane: ["a string", (value) => typeof value === "string"],
  reconcile: callback,
};

export const RETRIER_CHECKS: Checks<RetrierOptions> = {
  ...POLICY_CHECKS,
  errors: ['"typed" or "native"', (value) => value === "typed" || value === "native"],
  classify: callback,
  provider: ["a name", (value) => typeof value === "string" && /^\P{Cc}+$/u.test(value)],
  maxConcurrent: count(1),
  maxQueued: count(0),
  pacing: boolean,
  shared: withMethod("the result of shareThrottles(redis)", "syncLane"),
  budget: booleanOrObject({ retries: count(1), refillPerSecond: finite } satisfies Checks<BudgetOptions>),
  breaker: booleanOrObject({
    failures: count(1),
    cooldownMs: finite,
    whenOpen: ['"fail" or "wait"', (value) => value === "fail" || value === "wait"],
  } satisfies Checks<BreakerOptions>),
  clock: withMethod("a Clock", "now", "setTimeout", "clearTimeout"),
  random: callback,
};

/** Throws for the first option that is unknown or out of range. */
export function validate(provider: string, options: unknown, checks: Checks, prefix = ""): void {
  checkObject(provider, "options", options);
  for (const name in options as object) {
    const value = (options as Record<string, unknown>)[name];
    if (value === undefined) continue;
    if (!Object.hasOwn(checks, name)) {
      const reason = `"${prefix}${name}" is not an option here; these are: ${Object.keys(checks).join(", ")}`;
      throw new ConfigurationError(reason, { provider, code: "InvalidOption" });
    }
    const [accepts, test, nested] = checks[name] as Check;
    if (!test(value)) throw invalidOption(provider, prefix + name, accepts, value);
    if (nested && isRecord(value)) validate(provider, value, nested, `${name}.`);
  }
}

/** The error for a bad option. It shows a number, a boolean or a short string, and only the type of the rest. */
export function invalidOption(
  provider: string,
  name: string,
  accepts: string,
  got: unknown,
): ConfigurationError {
  let shown: string = typeof got;
  if (got === null || shown === "number" || shown === "boolean") shown = String(got);
  if (typeof got === "string" && got.length <= 16) shown = JSON.stringify(got);
  return new ConfigurationError(`"${name}" must be ${accepts}, got ${shown}`, {
    provider,
    code: "InvalidOption",
  });
}

/** Returns `value`, or throws the error for a bad option if it is no object. */
export function checkObject<T>(provider: string, name: string, value: T): T {
  if (isRecord(value)) return value;
  throw invalidOption(provider, name, "an object", value);
}

/** True for an object that is no array. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
