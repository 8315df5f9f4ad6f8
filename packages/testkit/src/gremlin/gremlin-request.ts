import type { RecordedRequest } from "../script/fault-server.ts";
import type { RequestMessage } from "./wire.ts";

/** A script or a traversal. Its `key` is its `id` binding, or else its `vertexId` binding. */
export interface GremlinRequest extends RecordedRequest {
  /** The position of its connection in `connections`, counted from 1. */
  readonly connection: number;
  readonly requestId: string;
  readonly mimeType: string;
  /** The script, or bytecode as `{ source, step }`, each a list of `[name, ...arguments]`. */
  readonly gremlin: unknown;
  readonly bindings: Readonly<Record<string, unknown>>;
  readonly session: string | undefined;
  /** All of the request's arguments, such as `evaluationTimeout`, without their type tags. */
  readonly args: Readonly<Record<string, unknown>>;
}

const MUTATION = /\b(addV|addE|mergeV|mergeE|property|drop)\s*\(|\["(addV|addE|mergeV|mergeE|property|drop)"/;
const STRING = /'(\\.|[^'\\])*'|"(\\.|[^"\\])*"/g;

export function recordRequest(
  { requestId, args }: RequestMessage,
  connection: number,
  mimeType: string,
): GremlinRequest {
  const bindings: Record<string, unknown> = { ...(args.bindings as object) };
  const key = bindings.id ?? bindings.vertexId;
  return {
    key: key === undefined ? undefined : String(key),
    at: performance.now(),
    connection,
    requestId,
    mimeType,
    gremlin: args.gremlin,
    bindings,
    session: args.session as string | undefined,
    args,
  };
}

export function isWrite({ gremlin }: GremlinRequest): boolean {
  return MUTATION.test(typeof gremlin === "string" ? gremlin.replace(STRING, "") : JSON.stringify(gremlin));
}
