import { read, readString } from "@faultline/core/adapter";
import type { Bytecode } from "../client/types.ts";
import { type Argument, MAX_DEPTH, notUnderstood, type Step } from "./syntax.ts";

// We recognise the driver's values by their shape, since their classes differ between its copies, and minifiers rename them.

/** The driver's Bytecode, with the fields that its published types leave out. */
export interface Instructions extends Bytecode {
  readonly sourceInstructions: readonly (readonly unknown[])[];
  readonly stepInstructions: readonly (readonly unknown[])[];
}

export function isBytecode(value: unknown): value is Instructions {
  return Array.isArray(read(value, "stepInstructions")) && Array.isArray(read(value, "sourceInstructions"));
}

/** The name of one of the driver's constants, such as `id` for `t.id`. */
export function constantName(value: object): string | undefined {
  return Object.keys(value).join() === "typeName,elementName" ? readString(value, "elementName") : undefined;
}

/** The name of a strategy's Java class, such as `OptionsStrategy`. */
export function strategyName(value: unknown): string | undefined {
  return /^org\.apache\.tinkerpop\..*\.(\w+)$/.exec(readString(value, "fqcn") ?? "")?.[1];
}

export function stepsOf({ sourceInstructions, stepInstructions }: Instructions, depth = 0): Step[] {
  return [...sourceInstructions, ...stepInstructions].map(([name, ...args]) => ({
    name: String(name),
    args: args.map((arg) => argumentOf(arg, depth + 1)),
  }));
}

/** Reads a value that was given to a step or bound to a script's variable. A lambda is not understood. */
export function argumentOf(value: unknown, depth: number): Argument {
  if (depth > MAX_DEPTH) notUnderstood();
  if (typeof value === "string" || value instanceof String) return { type: "string", text: String(value) };
  if (typeof value === "number" || typeof value === "bigint") return { type: "number", text: String(value) };
  if (typeof value === "function") {
    // withoutStrategies() takes the driver's strategy classes.
    return typeof value.prototype?.apply === "function" ? { type: "opaque", items: [] } : notUnderstood();
  }
  if (typeof value !== "object" || value === null) return { type: "constant", text: String(value) };
  if (ArrayBuffer.isView(value) || value instanceof Date) return { type: "opaque", items: [] };

  const each = (values: Iterable<unknown>): Argument[] =>
    Array.from(values, (item) => argumentOf(item, depth + 1));
  const bytecode = read(value, "bytecode") ?? value;
  if (isBytecode(bytecode)) return { type: "traversal", steps: stepsOf(bytecode, depth) };
  // What `toJSON` returns is sent in place of an object, and may hold text that its fields do not.
  if (Symbol.iterator in value) {
    return { type: "toJSON" in value ? "opaque" : "group", items: each(value as Iterable<unknown>) };
  }
  if ("toJSON" in value) return { type: "opaque", items: each(Object.values(value)) };
  const prototype = Object.getPrototypeOf(value);
  if (prototype === null || prototype === Object.prototype) {
    return { type: "group", items: each(Object.entries(value).flat()) };
  }

  // That leaves the driver's strategies, its constants such as `t.id`, its Long and its predicates, and other classes.
  const name = strategyName(value);
  if (name) return { type: "strategy", name, items: each([read(value, "configuration")]) };
  const constant = constantName(value);
  if (constant) return { type: "constant", text: constant };
  const long = Object.keys(value).length === 1 ? readString(value, "value") : undefined;
  if (long && /^-?\d+$/.test(long)) return { type: "number", text: long };
  return { type: "operator" in value ? "group" : "opaque", items: each(Object.values(value)) };
}
