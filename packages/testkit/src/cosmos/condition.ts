import type { Resource } from "./collection.ts";

const COMPARISON = /\w+\.(\w+) *(!=|<=|>=|=|<|>) *(-?[\d.]+|true|false|null|"[^"]*"|'[^']*')/;

/** Evaluates the first comparison of a field with a literal in a SQL text. Undefined if there is none. */
export function meetsCondition(item: Resource, sql: string): boolean | undefined {
  const [, field = "", operator, literal = ""] = COMPARISON.exec(sql) ?? [];
  if (!operator) return undefined;
  if (item[field] === undefined) return false;
  const order = compare(item[field], /^["']/.test(literal) ? literal.slice(1, -1) : JSON.parse(literal));
  const results: Record<string, boolean> = {
    "=": order === 0,
    "!=": order !== 0,
    "<": order < 0,
    "<=": order <= 0,
    ">": order > 0,
    ">=": order >= 0,
  };
  return results[operator];
}

export function compare(a: unknown, b: unknown): number {
  if (a === b) return 0;
  return (a as number) < (b as number) ? -1 : 1;
}
