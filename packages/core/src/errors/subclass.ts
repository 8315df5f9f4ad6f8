type Member = (this: unknown, ...args: unknown[]) => unknown;

/**
 * Lets the copy of a user's subclass use the private fields that only the original has. Each getter, setter and
 * method of the subclass runs on the copy, and on the original if the copy lacks a private field.
 */
export function lendPrivateFields(copy: Error, original: Error): void {
  // Only this package's own classes declare a static `kind`.
  for (let type = original.constructor; !Object.hasOwn(type, "kind"); type = Object.getPrototypeOf(type)) {
    for (const key of Reflect.ownKeys(type.prototype)) {
      if (key === "constructor" || Object.hasOwn(copy, key)) continue;
      const descriptor = Object.getOwnPropertyDescriptor(type.prototype, key) as PropertyDescriptor;
      for (const part of ["get", "set", "value"] as const) {
        if (typeof descriptor[part] === "function")
          descriptor[part] = withFallback(original, descriptor[part]);
      }
      Object.defineProperty(copy, key, { ...descriptor, enumerable: false });
    }
  }
}

/** Wraps a member so that it runs on `original` if it fails on its own receiver for lack of a private field. */
function withFallback(original: Error, member: Member): Member {
  return function (...args) {
    function tryOriginal(thrown: unknown): unknown {
      // Reading a private field that an object lacks throws a TypeError.
      if (!(thrown instanceof TypeError)) throw thrown;
      return member.apply(original, args);
    }
    try {
      const result = member.apply(this, args);
      return result instanceof Promise ? result.catch(tryOriginal) : result;
    } catch (thrown) {
      return tryOriginal(thrown);
    }
  };
}
