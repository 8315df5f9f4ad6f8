import { lookUp, read } from "@faultline/core/adapter";
import type { ClientState } from "./client-state.ts";
import { type CallSpec, createInvocation } from "./invocation.ts";
import { METHODS, type MethodHandler } from "./methods.ts";
import { currentOwner } from "./plugin.ts";
import { forgetEncryptionSetup } from "./sdk-internals.ts";

type SdkObject = Record<string, unknown>;
type SdkFunction = (this: SdkObject, ...args: unknown[]) => unknown;

/** Methods that return another SDK object. A response, such as that of `create`, holds one in a field of that name. */
const CHILD_METHODS = [
  "item",
  "container",
  "database",
  "storedProcedure",
  "trigger",
  "userDefinedFunction",
  "conflict",
  "user",
  "permission",
  "offer",
];
/** Fields and getters that hold another SDK object. */
const CHILD_FIELDS = [
  "items",
  "containers",
  "databases",
  "scripts",
  "storedProcedures",
  "triggers",
  "userDefinedFunctions",
  "conflicts",
  "users",
  "permissions",
  "offers",
];
const CLIENT_STATE = Symbol("client state");

/** The state of the client that an SDK object belongs to, if it is one of ours. */
export function clientStateOf(object: unknown): ClientState | undefined {
  return read(object, CLIENT_STATE) as ClientState | undefined;
}

/**
 * Makes a `CosmosClient`, and every SDK object that is reached from it, retry. Each object gets a prototype of ours,
 * which inherits from the SDK's and overrides its methods. So `instanceof` holds, and no call pays for a proxy.
 */
export function wrapClient<Client>(sdkClient: Client, client: ClientState): Client {
  /** Our prototype for each of the SDK's. */
  const prototypes = new Map<object, object>();

  /** `kind` is the name that the object was reached by: `item`, `containers`. */
  function wrap<T>(object: T, kind: string): T {
    if (typeof object !== "object" || object === null || CLIENT_STATE in object) return object;
    const original = Object.getPrototypeOf(object);
    if (!prototypes.has(original)) prototypes.set(original, derivePrototype(original, kind));
    Object.setPrototypeOf(object, prototypes.get(original) as object);
    // An item has no such fields, and nearly every call makes one, so it is spared the search.
    if (kind !== "item") {
      for (const name of CHILD_FIELDS)
        if (Object.hasOwn(object, name)) wrap((object as SdkObject)[name], name);
    }
    return object;
  }

  function derivePrototype(original: SdkObject, kind: string): object {
    const derived = Object.create(original, { [CLIENT_STATE]: { value: client } });
    for (const [name, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(original))) {
      const { get, value } = descriptor as PropertyDescriptor;
      const handler = lookUp(METHODS, `${kind}.${name}`) ?? lookUp(METHODS, name);
      const override = (changes: PropertyDescriptor) =>
        Object.defineProperty(derived, name, { ...descriptor, ...changes });
      if (get && CHILD_FIELDS.includes(name)) {
        override({
          get() {
            return wrap(get.call(this), name);
          },
        });
      } else if (typeof value === "function" && CHILD_METHODS.includes(name)) {
        override({
          value(...args: unknown[]) {
            return wrap(value.apply(this, args), name);
          },
        });
      } else if (handler) {
        override({ value: wrapMethod(original, kind, name, handler) });
      }
    }
    return derived;
  }

  function wrapMethod(
    original: SdkObject,
    kind: string,
    method: string,
    handler: MethodHandler,
  ): SdkFunction {
    const { optionsAt, readOnly, builtOn = method } = handler;
    const name = `${kind}.${method}`;

    function runHandler(this: SdkObject, ...args: unknown[]): unknown {
      const position = typeof optionsAt === "number" ? optionsAt : optionsAt(args);
      const invocation = createInvocation(client, specOf(this, kind, name, readOnly), args[position]);
      const call = (...sdkArgs: unknown[]) => (original[builtOn] as SdkFunction).apply(this, sdkArgs);
      args.length = position;
      return handler.run(invocation, { object: this, call }, args);
    }

    if (handler.returnsIterator) return runHandler;
    return async function (...args) {
      try {
        // The SDK also calls its own public methods, and those requests belong to the call under way.
        if (currentOwner(client)?.isRunning) return await (original[method] as SdkFunction).apply(this, args);
        const response = (await runHandler.apply(this, args)) as SdkObject | undefined;
        const child = CHILD_METHODS.find((field) => response?.[field]);
        if (child) wrap(response?.[child], child);
        return response;
      } catch (error) {
        // This stands here, and not in the method's handler, so that it also covers the SDK's own calls of the method.
        if (method === "initializeEncryption") forgetEncryptionSetup(this);
        throw error;
      }
    };
  }

  return wrap(sdkClient, "client");
}

/** What the object that a method is called on tells about the call. */
function specOf(object: SdkObject, kind: string, name: string, readOnly: boolean | undefined): CallSpec {
  const candidate = kind === "container" ? object : object.container;
  // On a database, `container` is a method.
  const container = typeof candidate === "object" ? (candidate as SdkObject) : undefined;
  const database = kind === "database" ? object : (container ?? object).database;
  return {
    name,
    readOnly,
    database: read(database, "id") as string | undefined,
    container: container?.id as string | undefined,
    itemId: kind === "item" ? (object.id as string) : undefined,
  };
}
