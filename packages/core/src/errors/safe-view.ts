import { redact } from "../adapter/redact.ts";
import { isError, isObject, reasonOf } from "./brand.ts";
import { forwardingPrototype } from "./forwarding.ts";
import { oneLine } from "./message.ts";
import { framesOf, setFrames } from "./stack.ts";

/** Returns what may be logged of a native error's message. */
export type MaskMessage = (message: string) => string;

/** On a view: a function that returns the object behind it. */
const VIEWED = Symbol.for("@faultline/core:viewed");
const INSPECT = Symbol.for("nodejs.util.inspect.custom");

/** How far a chain of causes is shown. It also ends a chain that loops. */
const MAX_DEPTH = 16;

/**
 * Stands in for a value that may hold secrets. The view has the value's class, and every field and method works by
 * name, but nothing can be listed. What loggers do ask for by name is masked: `message`, `stack`, `cause`, `errors`
 * and `toJSON`.
 */
export function safeView(value: unknown, mask: MaskMessage, depth = 0): unknown {
  if (typeof value === "string") return maskText(value, mask);
  if (!isObject(value) || reasonOf(value) !== undefined) return value;
  try {
    if (VIEWED in value) return value;
    return depth < MAX_DEPTH ? viewOf(value, mask, depth) : undefined;
  } catch {
    // A getter or a proxy of the value threw. Showing nothing is safe.
    return undefined;
  }
}

/** The object behind a view, or the value itself if it is none. */
export function unwrapView(value: unknown): unknown {
  try {
    return (value as { [VIEWED]?: () => object })[VIEWED]?.() ?? value;
  } catch {
    return value;
  }
}

/** The members of an aggregate, each behind a view. Anything but a list stays as it is. */
export function viewMembers(source: object, mask: MaskMessage, depth = 0): unknown {
  const members: unknown = Reflect.get(source, "errors");
  return Array.isArray(members) ? members.map((member) => safeView(member, mask, depth + 1)) : members;
}

function viewOf(source: object, mask: MaskMessage, depth: number): object {
  // A real Error keeps its message and stack when it is cloned to another thread.
  const view = (isError(source) ? new Error() : {}) as Error;
  const front = {
    constructor: source.constructor,
    toString: isError(source) ? Error.prototype.toString : Object.prototype.toString,
    toJSON: () => summarize(view),
    [INSPECT]: () => view.stack ?? `[${source.constructor?.name ?? "Object"}]`,
    [VIEWED]: () => source,
  };
  if ("cause" in source) defineLazy(front, "cause", () => safeView(source.cause, mask, depth + 1));
  if ("errors" in source) defineLazy(front, "errors", () => viewMembers(source, mask, depth));
  const parent = Object.getPrototypeOf(source);
  Object.setPrototypeOf(view, forwardingPrototype({ source, front, parent, withheld: ["message", "stack"] }));

  const { message, stack } = source as Partial<Error>;
  if (typeof message === "string") defineHidden(view, "message", maskText(message, mask));
  if (typeof stack === "string") {
    defineHidden(view, "stack", "");
    setFrames(view, framesOf(source));
  }
  return view;
}

function maskText(text: string, mask: MaskMessage): string {
  try {
    return oneLine(redact(mask(text)));
  } catch {
    return "[redacted]";
  }
}

function summarize(view: Error & { readonly code?: unknown; readonly status?: unknown }): object {
  const { name, message, code, status } = view;
  return {
    name: typeof name === "string" ? name : undefined,
    message,
    code: typeof code === "string" || typeof code === "number" ? code : undefined,
    status: typeof status === "number" ? status : undefined,
  };
}

function defineHidden(target: object, key: string, value: unknown): void {
  Object.defineProperty(target, key, { value, writable: true, configurable: true });
}

/** Defines a property that computes its value at the first read. */
export function defineLazy(target: object, key: string, compute: () => unknown): void {
  let result: { readonly value: unknown } | undefined;
  Object.defineProperty(target, key, {
    configurable: true,
    get() {
      result ??= { value: compute() };
      return result.value;
    },
    set(value: unknown) {
      result = { value };
    },
  });
}
