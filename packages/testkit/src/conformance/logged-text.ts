import { inspect } from "node:util";

/** What loggers and error trackers ask any error for by name. */
const FOLLOWED = ["name", "message", "stack", "code", "cause", "errors"];

/** Ends the walk through an error that holds a live object, such as a socket. */
const MAX_OBJECTS = 5000;

/**
 * All the text that can be found in `error` without knowing its SDK: by inspection, JSON, a structured clone, and a
 * walk of every property, getter and cause. A secret that is not in it does not reach a log.
 */
export function loggedText(error: unknown): string {
  const texts: string[] = [];
  const found = new Set([error]);
  const attempt = (read: () => unknown): unknown => {
    try {
      return read();
    } catch {
      return undefined;
    }
  };

  // A loop over a Set also visits what is added on the way.
  for (const value of found) {
    if (typeof value === "string") texts.push(value);
    if (typeof value !== "object" || value === null || found.size > MAX_OBJECTS) continue;
    const keys: PropertyKey[] = [...FOLLOWED, ...Reflect.ownKeys(value)];
    for (const key in value) keys.push(key);
    for (const key of keys) found.add(attempt(() => Reflect.get(value, key)));
    texts.push(
      inspect(value, { depth: value === error ? null : 1, showHidden: true }),
      String(attempt(() => JSON.stringify(value))),
      String(attempt(() => value instanceof Error && inspect(structuredClone(value), { depth: null }))),
    );
  }
  return texts.join("\n");
}
