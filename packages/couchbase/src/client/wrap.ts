import { getStats } from "@faultline/core";
import { attachStats } from "@faultline/core/adapter";
import type { Keyspace } from "../classify/call-facts.ts";
import { isKeyValue } from "../context.ts";
import { call } from "./call.ts";
import type { BoundMethod, Client } from "./client.ts";
import type { Child, MethodTable } from "./method-table.ts";

type AnyMethod = (...args: unknown[]) => unknown;

const DEFAULT_NAME = "_default";
const MAX_CACHED_CHILDREN = 1000;

/** Shared between installed copies, so that nothing is wrapped twice. */
const CLIENT = Symbol.for("@faultline/couchbase:client");

/** Undefined for an object that is not a wrapper. */
export function clientOf(value: object): Client | undefined {
  return (value as { [CLIENT]?: Client })[CLIENT];
}

export function defineMethod(wrapper: object, name: string, value: (...args: never[]) => unknown): void {
  Object.defineProperty(wrapper, name, { value, writable: true, configurable: true });
}

/**
 * The wrapper inherits from the SDK's object, so that `instanceof`, its getters and the internals that transactions
 * use all work. A method that the installed SDK lacks stays missing.
 */
export function wrap<T extends object>(
  original: T,
  { methods, children = {}, prefix }: MethodTable,
  client: Client,
  keyspace: Keyspace,
  document?: string,
): T {
  const wrapper = Object.create(original, { [CLIENT]: { value: client } });
  const own = original as Record<string, AnyMethod>;
  for (const [name, method] of Object.entries(methods)) {
    if (!own[name]) continue;
    const bound: BoundMethod = {
      client,
      keyspace,
      method,
      document,
      name: prefix ? `${prefix}.${name}` : name,
      key: isKeyValue(method.service) ? `key-value/${keyspace.bucket}` : method.service,
      original,
      member: name,
    };
    defineMethod(wrapper, name, (...args: unknown[]) => call(bound, args));
  }
  for (const [name, child] of Object.entries(children)) {
    if (!own[name]) continue;
    const open = (id: unknown): unknown => (own[name] as AnyMethod)(id);
    defineMethod(wrapper, name, opener(open, child, client, keyspace));
  }
  return attachStats(wrapper, () => getStats(client.engine));
}

/** Programs often open their collection again for each call, so its wrapper is kept. */
function opener(open: (id: unknown) => unknown, child: Child, client: Client, parent: Keyspace): AnyMethod {
  const cache = new Map<unknown, object>();
  return (id) => {
    let wrapper = cache.get(id);
    if (wrapper) return wrapper;
    const original = open(id) as { name?: string };
    const { table, names } = child;
    const scope = names === "collection" ? { scope: DEFAULT_NAME } : undefined;
    const keyspace = names ? { ...scope, ...parent, [names]: original.name || DEFAULT_NAME } : parent;
    // Of the children that name no part of the keyspace, only a data structure takes an argument: its key.
    wrapper = wrap(original, table, client, keyspace, !names && typeof id === "string" ? id : undefined);
    if (cache.size >= MAX_CACHED_CHILDREN) cache.clear();
    cache.set(id, wrapper);
    return wrapper;
  };
}
