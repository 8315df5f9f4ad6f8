import { redact } from "../adapter/redact.ts";
import { isError, isObject, reasonOf } from "./brand.ts";

/** The names under which errors carry credentials and requests. */
const SENSITIVE_NAME =
  /authorization|token|secret|passw|api.?key|cookie|credential|headers|body|payload|bindings|param(eter)?s|^(config|request|response|args|variables)$/i;

/** Past this many values an object is not searched, and counts as unsafe. */
const MAX_VALUES = 200;

/** True if `root` is plain data and errors throughout, with nothing that looks like a credential or a request. */
export function isHarmless(root: unknown): boolean {
  const values = new Set([root]);
  try {
    // A Set's iterator also visits what is added on the way, so this walks all that `root` holds.
    for (const value of values) {
      if (typeof value === "string" && redact(value) !== value) return false;
      if (!isObject(value) || value instanceof Date || reasonOf(value) !== undefined) continue;
      if (!isError(value) && !Array.isArray(value) && Object.getPrototypeOf(value) !== Object.prototype)
        return false;
      for (const name of Object.getOwnPropertyNames(value)) {
        if (SENSITIVE_NAME.test(name) || values.size > MAX_VALUES) return false;
        if (name !== "stack") values.add(Reflect.get(value, name));
      }
    }
    return true;
  } catch {
    return false;
  }
}
