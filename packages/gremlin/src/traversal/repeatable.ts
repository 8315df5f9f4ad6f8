// The shapes with several writes whose second run is harmless. In each, no write can change which elements
// the traversal selects, and making a write twice is the same as making it once.
import { selectsOne, staysInMemory } from "./single-write.ts";
import { FIRST_RESULT } from "./steps.ts";
import { type Argument, allArguments, hasTraversal, nestedSteps, type Step, textOf } from "./syntax.ts";
import { isUpsertById } from "./upsert.ts";

const INCIDENT_EDGES = ["outE", "inE", "bothE"];
const EDGE_ENDS = ["inV", "outV", "otherV"];

/** The steps of a selection whose arguments name no property key. An upsert's `coalesce` only creates. */
const STEPS_WITHOUT_KEYS = ["V", "E", "hasId", "hasLabel", "coalesce"];

/**
 * A selection, then `drop()`, `properties(<keys>).drop()` or `property(<key>, <constant>)` steps. Before `property`
 * steps, the selection may be an upsert by id. `settings` are the steps before the start, such as a partition.
 */
export function isRepeatable(steps: readonly Step[], settings: readonly Step[], isCosmos: boolean): boolean {
  const start = steps.findIndex(({ name }) => ["drop", "properties", "property"].includes(name));
  if (start < 0) return false;
  const selection = steps.slice(0, start);
  const [first, ...rest] = steps.slice(start) as [Step, ...Step[]];
  if (first.name === "drop") return selectsByOwnValues(selection) && staysInMemory(rest);

  const filters = [...settings, ...selection];
  if (filters.some(testsUnknownKey)) return false;
  const tested = testedKeys(filters);
  const isUntested = (key: Argument | undefined): boolean => key?.type === "string" && !tested.has(key.text);
  if (first.name === "properties") {
    const dropsUntested = first.args.length > 0 && first.args.every(isUntested) && rest[0]?.name === "drop";
    return dropsUntested && selectsByOwnValues(selection) && staysInMemory(rest.slice(1));
  }

  const end = steps.findLastIndex(({ name }) => name === "property") + 1;
  const result = steps.slice(end);
  if (!steps.slice(start, end).every((step) => isUntested(keySetToConstant(step)))) return false;
  if (!staysInMemory(result)) return false;
  if (isUpsertById(selection, isCosmos)) return true;
  // `next()` stops after one element of many, and a second run may pick another.
  const stopsEarly = result.some(({ name }) => FIRST_RESULT.has(name)) && !selectsOne(selection, isCosmos);
  return selectsByOwnValues(selection) && !stopsEarly;
}

/** Whether a filter's key is worked out on the server, as `'a' + 'b'` is. It could then be any key that is written. */
function testsUnknownKey({ name, args }: Step): boolean {
  const isUnknown = (keys: readonly Argument[]): boolean =>
    allArguments(keys).some(({ type }) => type === "opaque");
  if (name === "has") return isUnknown(args.length === 3 ? args.slice(1, 2) : args.slice(0, 1));
  return (name === "hasNot" || name === "withStrategies") && isUnknown(args);
}

/** The keys on which a selection depends. Every string in a filter counts, which errs on the side of safety. */
function testedKeys(steps: readonly Step[]): Set<string | undefined> {
  const filters = steps.filter(({ name }) => !STEPS_WITHOUT_KEYS.includes(name));
  return new Set(["id", "label", ...allArguments(filters.flatMap(({ args }) => args)).map(textOf)]);
}

/** The key of `property(key, constant)`. Undefined for any other step, and for `list`, which adds a value each time. */
function keySetToConstant({ name, args }: Step): Argument | undefined {
  const hasSafeCardinality = args[0]?.type === "constant" && ["single", "set"].includes(args[0].text);
  const pair = hasSafeCardinality ? args.slice(1) : args;
  return name === "property" && pair.length === 2 && !hasTraversal(pair) ? pair[0] : undefined;
}

/**
 * Vertices or edges by their own values, or the edges of such vertices. Vertices that are reached over edges do
 * not qualify: a vertex is dropped after its edges, so a second run would no longer find it.
 */
function selectsByOwnValues([source, ...steps]: readonly Step[]): boolean {
  if ((source?.name !== "V" && source?.name !== "E") || hasTraversal(source.args)) return false;
  let isEdge = source.name === "E";
  for (const step of steps) {
    if (!isEdge && INCIDENT_EDGES.includes(step.name) && !hasTraversal(step.args)) isEdge = true;
    else if (!isOwnFilter(step) && !(isEdge && isEndFilter(step))) return false;
  }
  return true;
}

/** A test of the element's own id, label or properties against constants. */
function isOwnFilter({ name, args }: Step): boolean {
  return ["has", "hasId", "hasLabel", "hasNot"].includes(name) && !hasTraversal(args);
}

/** A test of one end of an edge by that vertex's own values, such as `where(inV().has(…))`. */
function isEndFilter({ name, args }: Step): boolean {
  const [end, ...filters] = nestedSteps(args[0]);
  return (
    name === "where" && args.length === 1 && EDGE_ENDS.includes(`${end?.name}`) && filters.every(isOwnFilter)
  );
}
