import type { Instructions } from "./bytecode.ts";
import { MAX_SCRIPT_LENGTH, parseRequest } from "./parse.ts";
import { onlyReads } from "./reads.ts";
import { isRepeatable } from "./repeatable.ts";
import { isSingleWrite } from "./single-write.ts";
import { hasTraversal, type Step } from "./syntax.ts";

/** What a traversal does to the graph, as far as that can be proved from its shape. */
export type Effect =
  /** Nothing. */
  | "read"
  /** One write to one element, and no use of the store after it. A refusal leaves nothing behind. */
  | "single"
  /** Several writes. After a run that stopped partway, a second run gives the graph that one run would have. */
  | "repeatable"
  /** Anything else. */
  | "unproven"
  /** A script that commits or runs other scripts, so that even a rollback or a compile error may come late. */
  | "multi-transaction";

/** `isCosmos` says that the server is Cosmos DB, which has further ways to name an id. */
export function effectOf(message: string | Instructions, bindings: unknown, isCosmos = false): Effect {
  const traversals = parseRequest(message, bindings);
  if (!traversals) {
    if (typeof message !== "string") return "unproven";
    const mayCommit = message.length > MAX_SCRIPT_LENGTH || /\b(commit|tx|evaluate|Eval)\b/.test(message);
    return mayCommit ? "multi-transaction" : "unproven";
  }
  if (traversals.every(onlyReads)) return "read";
  if (traversals.length > 1) return "unproven";

  const traversal = traversals.flat();
  const start = traversal.findIndex(({ name }) => !name.startsWith("with"));
  const settings = traversal.slice(0, start);
  const steps = traversal.slice(start);
  if (!settings.every(isPlainSetting)) return "unproven";
  if (isSingleWrite(steps, isCosmos)) return "single";
  return isRepeatable(steps, settings, isCosmos) ? "repeatable" : "unproven";
}

/** Request options and a partition are the only settings under which the shapes of writes are known to hold. */
function isPlainSetting({ name, args }: Step): boolean {
  if (hasTraversal(args)) return false;
  if (name !== "withStrategies") return name === "with";
  return args.every((arg) => arg.type === "strategy" && /^(Options|Partition)Strategy$/.test(arg.name));
}
