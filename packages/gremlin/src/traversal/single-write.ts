// The shapes that make one write to one element. The write is their last use of the store, so whatever the
// server refuses, it refuses before anything has changed.
import { isIdKey, isOneId } from "./ids.ts";
import { onlyReads } from "./reads.ts";
import { IN_MEMORY } from "./steps.ts";
import { type Argument, allSteps, type Step, stepsIn } from "./syntax.ts";

/** The steps that give at most one result for each input. */
const ONE_TO_ONE = ["as", "select", "has", "hasId", "hasLabel", "hasNot", "where", "not", "filter"];

const WRITES = ["addV", "addE", "property", "coalesce"];

/**
 * At most one element, then one of `property(…)`, `addV(…)`, `addE(…)` and `coalesce(<read>, <addV or addE>)`,
 * then steps that only shape the result.
 */
export function isSingleWrite(steps: readonly Step[], isCosmos: boolean): boolean {
  const index = steps.findIndex((step) => WRITES.includes(step.name) && !onlyReads([step]));
  const write = steps[index];
  if (!write || !selectsOne(steps.slice(0, index), isCosmos)) return false;
  const rest = steps.slice(index + 1);
  if (write.name === "property") {
    const withoutCardinality = write.args.length === 3 ? write.args.slice(1) : write.args;
    return isPlainProperty(withoutCardinality) && staysInMemory(rest);
  }
  if (write.name !== "coalesce") return createsOne(steps.slice(index), isCosmos);
  const [existing, creation, ...others] = write.args;
  if (existing?.type !== "traversal" || creation?.type !== "traversal" || others.length > 0) return false;
  return onlyReads(existing.steps) && createsOne(creation.steps, isCosmos) && staysInMemory(rest);
}

/** Whether the steps, at any depth, need nothing from the store. */
export function staysInMemory(steps: readonly Step[]): boolean {
  return allSteps(steps).every(({ name }) => IN_MEMORY.has(name));
}

/**
 * Whether the steps only read, give at most one result, and are done with the store when they give it.
 * `limit(1)` is not enough: the search before it goes on after the first result has been written.
 */
export function selectsOne(steps: readonly Step[], isCosmos: boolean): boolean {
  let isOne = true;
  // Whether a test of the id can still narrow the search to one element. That is so among the `has` steps
  // that directly follow a `V()` or `E()`, if at most one element went into it.
  let canNarrow = false;
  for (const { name, args } of steps) {
    if (name === "V" || name === "E") {
      canNarrow = isOne;
      isOne &&= isOneId(args, isCosmos);
      continue;
    }
    canNarrow &&= name.startsWith("has");
    const testsId = name === "hasId" || (name === "has" && isIdKey(args.at(-2), isCosmos));
    if (canNarrow && testsId && isOneId(name === "hasId" ? args : args.slice(-1), false)) isOne = true;
    else if (name === "fold" && args.length === 0) isOne = true;
    else if (!ONE_TO_ONE.includes(name)) isOne = false;
  }
  return isOne && onlyReads(steps);
}

/** A new vertex or edge. Its ends and its plain properties are stored with it, in one write. */
export function createsOne([creation, ...rest]: readonly Step[], isCosmos: boolean): boolean {
  if (creation?.name !== "addV" && creation?.name !== "addE") return false;
  if (!staysInMemory(stepsIn(creation.args))) return false;
  // An end of an edge is a traversal, or the label that an earlier `as()` gave.
  const isEnd = (arg: Argument): boolean =>
    arg.type === "traversal" ? selectsOne(arg.steps, isCosmos) : arg.type === "string";
  const isPart = ({ name, args }: Step): boolean => {
    if (name === "property") return isPlainProperty(args);
    return name === "from" || name === "to" ? args.every(isEnd) : name === "as";
  };
  const end = rest.findIndex((step) => !isPart(step));
  return end < 0 || staysInMemory(rest.slice(end));
}

/** A key and a value. A map would not do, since `property()` makes a write for each of its entries. */
function isPlainProperty(args: readonly Argument[]): boolean {
  const [key] = args;
  const isKey = key?.type === "string" || (key?.type === "constant" && ["id", "label"].includes(key.text));
  return isKey && args.length === 2 && staysInMemory(stepsIn(args));
}
