export type IsPublic = (name: string, value: unknown) => boolean;

const MAX_MEMBERS = 250_000;
const MAX_TOTAL_LENGTH = 4_000_000;

/** Any other key of an object is data, as in a map by e-mail address. */
const FIELD_NAME = /^[a-z_$][\w$]*$/i;

/** The strings, numbers and data keys under `root`, as text. Undefined if there are too many, or if it is no JSON. */
export function collectValues(root: unknown, isPublic: IsPublic | undefined): string[] | undefined {
  const values: string[] = [];
  let members = 0;
  let totalLength = 0;

  function add(value: string): void {
    values.push(value);
    totalLength += value.length;
  }

  function visit(this: unknown, name: string, value: unknown): unknown {
    if (!Array.isArray(this) && !FIELD_NAME.test(name)) add(name);
    if (isPublic?.(name, value)) return undefined;
    const primitive = value instanceof String || value instanceof Number ? value.valueOf() : value;
    if (["string", "number", "bigint"].includes(typeof primitive)) add(String(primitive));
    if (++members > MAX_MEMBERS || totalLength > MAX_TOTAL_LENGTH) throw new RangeError();
    return typeof primitive === "object" ? primitive : undefined;
  }

  try {
    // JSON's own walk calls `toJSON` as the SDK did when it sent the values, and it throws on a cycle.
    JSON.stringify(root, visit);
    return values;
  } catch {
    return undefined;
  }
}
