import { attribute } from "../attributes.ts";
import { argumentOf } from "./bytecode.ts";
import { CONSTANTS, PREDICATES, QUALIFIERS, STARTS, STRATEGIES } from "./steps.ts";
import { type Argument, MAX_DEPTH, notUnderstood, type Step } from "./syntax.ts";
import { type Token, tokenize } from "./tokens.ts";

const CONNECTIVES = ["and", "or", "negate"];

/**
 * A traversal source may have any name, so it is recognised by the step after it. `call` counts only after `g`,
 * since in Groovy `name.call()` also runs a closure.
 */
const startsTraversal = (source: string, step: string): boolean =>
  STARTS.has(step) && (step !== "call" || source === "g");

/** No call, `instance()`, or `build()` up to the first `create()`. Any further call could run the strategy's code. */
function onlyBuildsStrategy(calls: readonly string[]): boolean {
  if (calls[0] === "build") return calls.indexOf("create") === calls.length - 1;
  return calls.length === 0 || calls.join() === "instance";
}

/** Reads a script that consists of traversals and nothing else, and gives the steps of each. */
export function parseScript(script: string, bindings: unknown): Step[][] {
  const tokens = tokenize(script);
  let position = 0;

  const isAt = (text: string): boolean =>
    tokens[position]?.type === "punctuation" && tokens[position]?.text === text;
  const take = (): Token => tokens[position++] ?? notUnderstood();

  function accept(punctuation: string): boolean {
    const found = isAt(punctuation);
    if (found) position++;
    return found;
  }

  function name(): string {
    const token = take();
    return token.type === "name" ? token.text : notUnderstood();
  }

  /** Colons separate like commas, which turns a map into a list of its keys and values. */
  function argumentsUntil(closing: string, depth: number): Argument[] {
    const args: Argument[] = [];
    while (!accept(closing)) {
      if (!accept(",") && !accept(":")) args.push(expression(depth + 1));
    }
    return args;
  }

  /** `first(…).second(…)` and so on, where the first name has been taken already. */
  function calls(first: string, depth: number): Step[] {
    const steps: Step[] = [];
    do {
      const step = steps.length === 0 ? first : name();
      if (!accept("(")) notUnderstood();
      steps.push({ name: step, args: argumentsUntil(")", depth) });
    } while (accept("."));
    return steps;
  }

  function expression(depth: number): Argument {
    const items = [term(depth)];
    while (accept("+") || accept("-") || accept("..")) items.push(term(depth));
    return items.length === 1 ? (items[0] as Argument) : { type: "opaque", items };
  }

  function term(depth: number): Argument {
    if (depth > MAX_DEPTH) notUnderstood();
    if (accept("+")) return term(depth + 1);
    if (accept("-")) {
      const operand = term(depth + 1);
      return operand.type === "number"
        ? { type: "number", text: `-${operand.text}` }
        : { type: "opaque", items: [operand] };
    }
    if (accept("[")) return { type: "list", items: argumentsUntil("]", depth) };
    if (accept("(")) return { type: "group", items: argumentsUntil(")", depth) };
    if (accept("{")) {
      // Braces make a set in Gremlin's own grammar and a closure in Groovy, so only plain values may be in them.
      const items = argumentsUntil("}", depth);
      return items.every((item) => "text" in item) ? { type: "group", items } : notUnderstood();
    }
    const { type, text } = take();
    if (type === "punctuation") notUnderstood();
    if (type === "template") return { type: "opaque", items: [] };
    if (type !== "name") return { type, text };
    // A name before a colon is the key of a map.
    if (isAt(":")) return { type: "string", text };
    if (text === "new") return strategy(name(), depth);
    return STRATEGIES.has(text) ? strategy(text, depth) : reference(text, depth);
  }

  /** A strategy by its name alone, with named arguments, or from a builder. */
  function strategy(className: string, depth: number): Argument {
    if (!STRATEGIES.has(className)) notUnderstood();
    if (accept("(")) return { type: "strategy", name: className, items: argumentsUntil(")", depth) };
    const builder = accept(".") ? calls(name(), depth) : [];
    if (!onlyBuildsStrategy(builder.map((call) => call.name))) notUnderstood();
    const items = builder.flatMap((call): Argument[] => [
      { type: "constant", text: call.name },
      ...call.args,
    ]);
    return { type: "strategy", name: className, items };
  }

  /** A nested traversal, a predicate, a variable or a constant. */
  function reference(first: string, depth: number): Argument {
    const path = [first];
    while (accept(".")) path.push(name());
    const last = path.pop() as string;
    const isQualified = path.every((part) => QUALIFIERS.has(part));
    if (isAt("(")) {
      if (!isQualified && !startsTraversal(first, last)) notUnderstood();
      const steps = calls(last, depth);
      const isPredicate = PREDICATES.has(last) && steps.slice(1).every((s) => CONNECTIVES.includes(s.name));
      return isPredicate
        ? { type: "group", items: steps.flatMap(({ args }) => args) }
        : { type: "traversal", steps };
    }
    const bound = attribute(bindings, first);
    if (bound !== undefined) {
      const value = argumentOf(bound, depth);
      return path.length === 0 ? value : { type: "opaque", items: [value] };
    }
    // Any other name is one of the server's own variables, which may hold a lambda.
    const isConstant = path.length === 0 ? CONSTANTS.has(last) : isQualified;
    return isConstant ? { type: "constant", text: last } : notUnderstood();
  }

  const traversals: Step[][] = [];
  while (position < tokens.length) {
    if (accept(";")) continue;
    const source = name();
    const start = accept(".") ? name() : notUnderstood();
    traversals.push(startsTraversal(source, start) ? calls(start, 0) : notUnderstood());
  }
  return traversals;
}
