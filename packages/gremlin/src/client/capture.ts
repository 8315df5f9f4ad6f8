import { types } from "node:util";
import { copyArgument, read } from "@faultline/core/adapter";
import { constantName, isBytecode, strategyName } from "../traversal/bytecode.ts";

type Fields = Record<string, unknown>;
type Copies = Map<object, unknown>;

/**
 * Copies a binding or a traversal, so that every attempt sends what it held when the call was made. The request
 * cannot be encoded yet, since the serializer belongs to a connection that may not exist. So the copy keeps all
 * that the driver's serializers read: the class, the fields, the getters' values and the result of `toJSON`.
 */
export function capture<T>(value: T, copies?: Copies): T {
  if (typeof value !== "object" || value === null) return value;
  return (copies?.get(value) ?? copyObject(value, copies ?? new Map())) as T;
}

function copyObject(value: object, copies: Copies): unknown {
  const remember = <Copy>(copy: Copy): Copy => {
    copies.set(value, copy);
    return copy;
  };
  if (Array.isArray(value)) {
    const items = remember<unknown[]>([]);
    for (const item of value) items.push(capture(item, copies));
    return items;
  }
  const prototype = Object.getPrototypeOf(value);
  if (prototype === Object.prototype && !("toJSON" in value))
    return copyFields(remember({ ...value }), copies);
  if (value instanceof Map) {
    const map = remember(new Map());
    for (const [key, item] of value) map.set(capture(key, copies), capture(item, copies));
    return keepToJson(value, map);
  }
  if (value instanceof Set) {
    const set = remember(new Set());
    for (const item of value) set.add(capture(item, copies));
    return keepToJson(value, set);
  }
  if (value instanceof Date || value instanceof ArrayBuffer || ArrayBuffer.isView(value))
    return copyArgument(value);
  // A boxed value such as `new Number(1)` cannot change, and a copy of its fields would lose the value.
  if (types.isBoxedPrimitive(value)) return value;
  // The driver's constants, such as `t.id`, never change.
  if (constantName(value)) return value;

  if (isBytecode(value) || isPredicate(value) || strategyName(value)) {
    // The driver's own classes keep all their state in plain fields.
    return copyFields(remember(Object.assign(Object.create(prototype), value)), copies);
  }
  // Of a nested traversal, the driver sends only the bytecode.
  if ("bytecode" in value && isBytecode(value.bytecode)) {
    return Object.assign(remember(Object.create(prototype)), value, {
      bytecode: capture(value.bytecode, copies),
    });
  }
  return copyInstance(value, remember(Object.setPrototypeOf({ ...value }, prototype)), copies);
}

/** The driver's `P` or `TextP`. */
const isPredicate = (value: object): boolean => Object.keys(value).join() === "operator,value,other";

function copyFields(fields: Fields, copies: Copies): Fields {
  for (const key of Object.keys(fields)) fields[key] = capture(fields[key], copies);
  return fields;
}

/** Private fields cannot be copied. So the copy gets the getters' present values, and methods that can use the original. */
function copyInstance(original: object, copy: Fields, copies: Copies): Fields {
  const define = (key: string, value: unknown): void =>
    void Object.defineProperty(copy, key, { value, configurable: true, writable: true });

  for (const owner of classPrototypes(original)) {
    for (const [key, { get, value: method }] of Object.entries(Object.getOwnPropertyDescriptors(owner))) {
      if (key === "constructor" || Object.hasOwn(copy, key)) continue;
      if (get) define(key, copyArgument(read(original, key)));
      else if (typeof method === "function") define(key, onCopyOrOriginal(method, copy, original));
    }
  }
  const toJSON = read(original, "toJSON");
  if (typeof toJSON !== "function") return copyFields(copy, copies);

  // Such an object often holds much that is never sent, like an ORM's connection, so only its plain data is copied.
  for (const key of Object.keys(copy)) copy[key] = copyArgument(copy[key]);
  return keepToJson(original, copy);
}

/** The prototypes of an object's class and its superclasses, without `Object.prototype`. */
function classPrototypes(value: object): object[] {
  const prototype = Object.getPrototypeOf(value);
  return prototype && Object.getPrototypeOf(prototype) ? [prototype, ...classPrototypes(prototype)] : [];
}

/** If the original has a `toJSON`, gives the copy one that returns what it returns now. */
function keepToJson<Copy extends object>(original: object, copy: Copy): Copy {
  if (!("toJSON" in original)) return copy;
  try {
    const json = JSON.stringify(original);
    const toJSON = (): unknown => (json === undefined ? undefined : JSON.parse(json));
    Object.defineProperty(copy, "toJSON", { value: toJSON, configurable: true, writable: true });
  } catch {
    // The driver meets the same failure if its serializer writes JSON, and it is reported then.
  }
  return copy;
}

/** A custom serializer may call a method. One that reads private fields can run only on the original. */
function onCopyOrOriginal(method: (...args: unknown[]) => unknown, copy: object, original: object): unknown {
  return (...args: unknown[]) => {
    try {
      return method.apply(copy, args);
    } catch {
      return method.apply(original, args);
    }
  };
}
