/** How a forwarding prototype decides where a property comes from. */
export interface Forwarding {
  /** The object whose fields and methods can be read by name. */
  readonly source: object;
  /** Asked first. What it has or inherits is never forwarded. */
  readonly front: object;
  /** The prototype that `instanceof` finds next. */
  readonly parent: object | null;
  /** Names that read as absent, even if `source` has them. */
  readonly withheld: readonly PropertyKey[];
}

/** Through these symbols an object prints itself, with all that it holds. */
const PRINTING_SYMBOL = /inspect|toPrimitive|toStringTag/i;

/**
 * Makes a prototype through which an object answers as `source` does when it is asked by name, but lists nothing.
 * A logger, a serialiser or a clone finds properties by listing them, so none of these can reach the source. It is
 * a proxy because even a getter that is not enumerable can be listed and called.
 */
export function forwardingPrototype({ source, front, parent, withheld }: Forwarding): object {
  // `util.inspect` names an object after the first `constructor` that a prototype has as its own.
  const target = Object.create(parent, {
    constructor: { value: front.constructor, writable: true, configurable: true },
  });

  const forwards = (key: PropertyKey): boolean =>
    !(key in front) &&
    !withheld.includes(key) &&
    !(typeof key === "symbol" && PRINTING_SYMBOL.test(key.description ?? "")) &&
    key in source;

  function readSource(key: PropertyKey): unknown {
    const value: unknown = Reflect.get(source, key);
    // A method needs the real object for its private state.
    return typeof value === "function" && !Object.hasOwn(source, key) ? value.bind(source) : value;
  }

  return new Proxy(target, {
    has: (_, key) => key in front || forwards(key),
    get: (_, key, receiver) => (forwards(key) ? readSource(key) : Reflect.get(front, key, receiver)),
    set: (_, key, value, receiver) =>
      forwards(key)
        ? Reflect.defineProperty(receiver, key, { value, writable: true, configurable: true })
        : Reflect.set(front, key, value, receiver),
    // On Bun, `for…in` goes on to the source's class, whose getters may be enumerable, as a Response's are. It skips
    // a name only if this prototype reports it as not enumerable. V8 lists nothing that is behind a proxy.
    getOwnPropertyDescriptor: (_, key) =>
      Reflect.getOwnPropertyDescriptor(target, key) ??
      (key in source ? { configurable: true, enumerable: false, value: undefined } : undefined),
  });
}
