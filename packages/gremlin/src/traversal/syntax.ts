/** A call in a traversal, from a script or from bytecode. */
export interface Step {
  readonly name: string;
  readonly args: readonly Argument[];
}

export type Argument =
  /** A value whose text is known. For a named constant such as `T.id`, `text` is its last name. */
  | { readonly type: "string" | "number" | "constant"; readonly text: string }
  /** A list that is written out in a script. */
  | { readonly type: "list"; readonly items: readonly Argument[] }
  /** A map, a predicate or a bound collection. A map's keys are among its items. */
  | { readonly type: "group"; readonly items: readonly Argument[] }
  /** A value whose text on the server is not known, such as a date or a sum, with the values that make it up. */
  | { readonly type: "opaque"; readonly items: readonly Argument[] }
  | { readonly type: "strategy"; readonly name: string; readonly items: readonly Argument[] }
  | { readonly type: "traversal"; readonly steps: readonly Step[] };

/** Deeper nesting is not understood. */
export const MAX_DEPTH = 64;

/** Stops the parser. The request then counts as a write that is never sent twice. */
export function notUnderstood(): never {
  throw new SyntaxError("not a plain traversal");
}

/** The text of a string, a number or a constant. */
export function textOf(arg: Argument | undefined): string | undefined {
  return arg && "text" in arg ? arg.text : undefined;
}

/** The steps of an argument that is a traversal. Any other argument has none. */
export function nestedSteps(arg: Argument | undefined): readonly Step[] {
  return arg?.type === "traversal" ? arg.steps : [];
}

/** The arguments and all that is nested in them, at any depth. */
export function allArguments(args: readonly Argument[]): Argument[] {
  const all: Argument[] = [];
  function visit(arg: Argument): void {
    all.push(arg);
    if ("items" in arg) arg.items.forEach(visit);
    for (const step of nestedSteps(arg)) step.args.forEach(visit);
  }
  args.forEach(visit);
  return all;
}

/** The steps of all traversals among the arguments, at any depth. */
export function stepsIn(args: readonly Argument[]): Step[] {
  return allArguments(args).flatMap(nestedSteps);
}

/** The steps and those of all traversals that are nested in them. */
export function allSteps(steps: readonly Step[]): Step[] {
  return steps.flatMap((step) => [step, ...stepsIn(step.args)]);
}

export function hasTraversal(args: readonly Argument[]): boolean {
  return allArguments(args).some((arg) => arg.type === "traversal");
}
