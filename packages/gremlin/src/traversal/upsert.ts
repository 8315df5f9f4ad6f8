import { isIdKey } from "./ids.ts";
import { createsOne, selectsOne } from "./single-write.ts";
import { type Argument, nestedSteps, type Step, textOf } from "./syntax.ts";

/**
 * `V(id).fold().coalesce(unfold(), addV(…))`, where the new vertex has that id and passes the same filters.
 * A second run then finds the vertex that the first one made.
 */
export function isUpsertById(steps: readonly Step[], isCosmos: boolean): boolean {
  const [source, ...filters] = steps.slice(0, -2);
  if (source?.name !== "V") return false;
  const [fold, coalesce] = steps.slice(-2) as [Step, Step];
  if (fold.name !== "fold" || fold.args.length > 0) return false;
  if (coalesce.name !== "coalesce" || coalesce.args.length !== 2) return false;
  const [existing, creation] = coalesce.args.map(nestedSteps) as [readonly Step[], readonly Step[]];
  if (existing.length !== 1 || existing[0]?.name !== "unfold" || existing[0].args.length > 0) return false;
  const [addV, ...properties] = creation;
  if (addV?.name !== "addV" || properties.some(({ name }) => name !== "property")) return false;
  return (
    createsOne(creation, isCosmos) &&
    selectsOne([source, ...filters], isCosmos) &&
    [source, ...filters].every((step) => findsNewVertex(step, addV.args[0], properties, isCosmos))
  );
}

/** Whether a vertex that was made with this label and these `property` steps passes a step of the search. */
function findsNewVertex(
  { name, args }: Step,
  label: Argument | undefined,
  properties: readonly Step[],
  isCosmos: boolean,
): boolean {
  function newValue(isKey: (key: Argument | undefined) => boolean): Argument | undefined {
    const matches = properties.filter((property) => isKey(property.args[0]));
    return matches.length === 1 ? matches[0]?.args[1] : undefined;
  }
  const id = newValue((key) => isIdKey(key, isCosmos));
  if (name === "V" && args.length === 0) return true;
  if (name === "V" || name === "hasId") return args.length === 1 && isSame(args[0], id);
  if (name === "hasLabel") return args.length === 1 && isSame(args[0], label);
  const isKeyAndValue = args.length === 2 || (args.length === 3 && isSame(args[0], label));
  const value = newValue((key) => isSame(key, args.at(-2)));
  return name === "has" && isKeyAndValue && isSame(args.at(-1), value);
}

function isSame(a: Argument | undefined, b: Argument | undefined): boolean {
  return textOf(a) !== undefined && textOf(a) === textOf(b) && a?.type === b?.type;
}
