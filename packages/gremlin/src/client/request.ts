import type { CallOptions } from "@faultline/core";
import { amendError, defined, invalidOption, read } from "@faultline/core/adapter";
import { PROVIDER } from "../provider.ts";
import { type Instructions, isBytecode, strategyName } from "../traversal/bytecode.ts";
import { capture } from "./capture.ts";
import { requestNotEncoded } from "./failures.ts";
import type { GremlinRequestOptions } from "./types.ts";

/** What a call sends, on each of its attempts. */
export interface Request {
  readonly message: string | Instructions;
  readonly bindings: object | null | undefined;
  /** The driver's request options. */
  readonly options: { readonly requestId?: string; readonly [name: string]: unknown } | undefined;
  readonly retry: CallOptions | undefined;
}

const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i;

/** The options of `g.with_(name, value)` that the driver's own remote connection sends with the request. */
const REQUEST_OPTIONS = [
  "evaluationTimeout",
  "scriptEvaluationTimeout",
  "batchSize",
  "requestId",
  "userAgent",
  "materializeProperties",
];

/** Checks a call's arguments, and copies them so that every attempt sends what they hold now. */
export function requestOf(message: unknown, bindings: unknown, given: unknown): Request {
  if (typeof message !== "string" && !isBytecode(message)) {
    throw amendError(
      invalidOption(PROVIDER, "message", "a script, or the result of getBytecode()", message),
      {
        cause: new TypeError("message must be of type Bytecode or string"),
      },
    );
  }
  const bound = objectOrNothing("bindings", bindings);
  const explicit = objectOrNothing("requestOptions", given);
  if (!explicit && typeof message === "string") {
    return { message, bindings: captured(bound), options: undefined, retry: undefined };
  }

  const { retry, ...rest }: GremlinRequestOptions = { ...optionsIn(message), ...explicit };
  const options: Record<string, unknown> = captured(defined(rest));
  // The driver treats an empty id as no id.
  if (rest.requestId) options.requestId = checkRequestId(rest.requestId);
  else if ("requestId" in options) delete options.requestId;
  return { message: captured(message), bindings: captured(bound), options, retry };
}

function captured<T>(value: T): T {
  try {
    return capture(value);
  } catch (error) {
    // A getter threw, or the value is nested deeper than the stack allows. The driver would fail on it too.
    throw requestNotEncoded(error);
  }
}

/** Servers answer in lower case, and driver 3.4 would not recognise its own request. */
function checkRequestId(requestId: unknown): string {
  if (typeof requestId === "string" && UUID.test(requestId)) return requestId.toLowerCase();
  throw amendError(invalidOption(PROVIDER, "requestId", "a UUID", requestId), {
    cause: new Error(`Provided requestId "${String(requestId).toLowerCase()}" is not a valid UUID.`),
  });
}

function objectOrNothing(name: string, value: unknown): object | null | undefined {
  if (value === undefined || (typeof value === "object" && !Array.isArray(value))) return value;
  // Only the type is shown, since this may be a value that was meant to be bound.
  throw invalidOption(
    PROVIDER,
    name,
    "an object of names and values",
    Array.isArray(value) ? "an array" : `a ${typeof value}`,
  );
}

function optionsIn(message: string | Instructions): object | undefined {
  if (typeof message === "string") return undefined;
  const strategy = message.sourceInstructions
    .flatMap(([name, ...args]) => (name === "withStrategies" ? args : []))
    .find((candidate) => strategyName(candidate) === "OptionsStrategy");
  if (!strategy) return undefined;
  return Object.fromEntries(REQUEST_OPTIONS.map((name) => [name, read(strategy, "configuration", name)]));
}
