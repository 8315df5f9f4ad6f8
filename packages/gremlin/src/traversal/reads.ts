import { READ_SERVICES, READS, STRATEGIES } from "./steps.ts";
import { type Argument, allArguments, allSteps, type Step, textOf } from "./syntax.ts";

/** Whether every step, at any depth, is on the list of those that only read. */
export function onlyReads(steps: readonly Step[]): boolean {
  return allSteps(steps).every(isRead);
}

function isRead({ name, args }: Step): boolean {
  if (name === "call") return args.length === 0 || READ_SERVICES.has(textOf(args[0]) ?? "");
  if (name === "withComputer") return args.length === 0;
  if (name === "withStrategies") return args.every(isReadStrategy);
  return READS.has(name);
}

function isReadStrategy(arg: Argument): boolean {
  if (arg.type !== "strategy" || !STRATEGIES.has(arg.name)) return false;
  // With these settings, a graph computer writes its results to the graph.
  const persists = (item: Argument): boolean => ["persist", "result"].includes(textOf(item) ?? "");
  return arg.name !== "VertexProgramStrategy" || !allArguments(arg.items).some(persists);
}
