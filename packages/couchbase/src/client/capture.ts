// The SDK reads its arguments during the call, so a caller may reuse them as soon as it returns. An attempt that comes
// later, after a failure or a wait in the queue, must send what they held then.
import { copyArgument, lookUp } from "@faultline/core/adapter";
import type { Transcoder } from "couchbase";
import { isMacro } from "../sdk-internals.ts";
import type { SdkOptions } from "./client.ts";
import { EncodedDocument, guardTranscoder } from "./encoding.ts";
import type { Method } from "./method-table.ts";

/** Not in the types of ES2024, and missing from Node 20. */
const rawJson = (JSON as { rawJSON?: (text: string) => unknown }).rawJSON;

/** The options that hold objects which the SDK sends. A transcoder, a span or the caller's own fields stay as they are. */
const OPTION_CAPTURES: Readonly<Record<string, (value: object) => unknown>> = {
  cas: copyArgument,
  collections: deepCopy,
  consistentWith: deepCopy,
  expiry: deepCopy,
  facets: membersAsJson,
  fields: deepCopy,
  highlight: deepCopy,
  idRange: deepCopy,
  key: asJson,
  keys: membersAsJson,
  parameters: membersAsJson,
  project: deepCopy,
  range: membersAsJson,
  raw: membersAsJson,
  serviceTypes: deepCopy,
  sort: membersAsJson,
};

/** A plain copy of the options, with the fields that they inherit. Only the top level is copied, so it cannot fail. */
export function readOptions(options: object): SdkOptions {
  if (Object.getPrototypeOf(options) === Object.prototype) return { ...options };
  const fields: Record<string, unknown> = {};
  for (const name in options) fields[name] = Reflect.get(options, name);
  for (const name of gettersOf(options)) fields[name] = Reflect.get(options, name);
  return fields;
}

/** Replaces, in place, what the caller could still change. Throws for a value that cannot be encoded. */
export function captureArguments(
  method: Method,
  args: unknown[],
  options: SdkOptions,
  transcoder: Transcoder,
): void {
  for (let index = 0; index < args.length; index++) {
    const value = args[index];
    if (index === method.documentAt)
      args[index] = new EncodedDocument(guardTranscoder(transcoder).encode(value));
    else if (typeof value === "object" && value !== options)
      args[index] = captureObject(method, index, value);
  }
  const fields = options as Record<string, unknown>;
  for (const name in fields) {
    const value = fields[name];
    const capture = typeof value === "object" && value !== null && lookUp(OPTION_CAPTURES, name);
    if (capture) fields[name] = capture(value);
  }
}

function captureObject({ service, jsonAt }: Method, index: number, value: object | null): unknown {
  // A spec holds its value as JSON already, and has no method that changes it.
  if (service === "sub-document" && Array.isArray(value)) return value.slice();
  return index === jsonAt && !isMacro(value) ? asJson(value) : deepCopy(value);
}

/** A value that gives the same JSON as `value` does now. */
function asJson(value: unknown): unknown {
  if (typeof value !== "object") return value;
  const text = JSON.stringify(value);
  if (text === undefined) return undefined;
  // JSON.rawJSON can write a number with more digits than parsing would keep.
  return rawJson && /\d{16}/.test(text) ? JSON.parse(text, keepDigits) : JSON.parse(text);
}

function keepDigits(_key: string, value: unknown, context?: { source: string }): unknown {
  return typeof value === "number" && context && context.source !== String(value)
    ? rawJson?.(context.source)
    : value;
}

/** The SDK turns each member into JSON by itself. */
function membersAsJson(container: object): unknown {
  if (Array.isArray(container)) return container.map((member) => asJson(member));
  return Object.fromEntries(Object.entries(container).map(([name, member]) => [name, asJson(member)]));
}

/**
 * Copies search queries and settings. The SDK asks for their classes, so a copy keeps its prototype. It has
 * none of the original's private fields, so it answers getters and `toJSON` with what the original gave.
 */
function deepCopy(value: unknown, copies: Map<object, object> = new Map()): unknown {
  if (typeof value !== "object" || value === null) return value;
  const known = copies.get(value);
  if (known) return known;
  const isArray = Array.isArray(value);
  if (!isArray && Object.prototype.toString.call(value) !== "[object Object]") return copyArgument(value);

  const copy: object = isArray ? [] : Object.create(Object.getPrototypeOf(value));
  copies.set(value, copy);
  const define = (name: string, field: unknown, enumerable: boolean): object =>
    Object.defineProperty(copy, name, { value: field, enumerable, writable: true, configurable: true });
  if (!isArray)
    for (const name of gettersOf(value)) define(name, deepCopy(Reflect.get(value, name), copies), false);
  for (const [name, field] of Object.entries(value)) define(name, deepCopy(field, copies), true);
  if ("toJSON" in value && typeof value.toJSON === "function") {
    const json = deepCopy(value.toJSON(), copies);
    define("toJSON", () => json, false);
  }
  return copy;
}

/** The names of the getters that the classes of `value` define. */
function gettersOf(value: object): string[] {
  const names: string[] = [];
  let prototype = Object.getPrototypeOf(value);
  // The last prototype is Object's, in this realm or another.
  while (prototype && Object.getPrototypeOf(prototype)) {
    for (const name of Object.getOwnPropertyNames(prototype))
      if (Object.getOwnPropertyDescriptor(prototype, name)?.get) names.push(name);
    prototype = Object.getPrototypeOf(prototype);
  }
  return names;
}
