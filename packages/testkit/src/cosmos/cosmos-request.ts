import type { IncomingHttpHeaders, IncomingMessage } from "node:http";
import { text } from "node:stream/consumers";
import type { RecordedRequest } from "../script/fault-server.ts";

/** A request to the Cosmos DB server. Its `key` is the id in the path, or else the one in the body. */
export interface CosmosRequest extends RecordedRequest {
  readonly operation:
    | "read"
    | "create"
    | "upsert"
    | "replace"
    | "patch"
    | "delete"
    | "query"
    | "plan"
    | "changes"
    | "batch"
    | "bulk"
    | "execute";
  /** The kind of resource, as the path spells it: `docs`, `colls`, `pkranges`. For the root, `account`. */
  readonly type: string;
  /** Decoded, with no slash at either end: `dbs/shop/colls/orders/docs/1`. */
  readonly path: string;
  /** The region that it arrived in. */
  readonly region: string;
  readonly headers: IncomingHttpHeaders;
  /** The parsed JSON. */
  readonly body: unknown;
}

export const RANGE_HEADER = "x-ms-documentdb-partitionkeyrangeid";
export const PARTITION_KEY_HEADER = "x-ms-documentdb-partitionkey";

export async function readRequest(incoming: IncomingMessage, region: string): Promise<CosmosRequest> {
  const raw = await text(incoming);
  const body = raw ? JSON.parse(raw) : undefined;
  const parts = (incoming.url ?? "").split("/").filter(Boolean).map(decodeURIComponent);
  // A path alternates types and ids, so one of odd length names a feed, such as `dbs/shop/colls`.
  const isFeed = parts.length % 2 === 1;
  return {
    key: isFeed ? body?.id : parts.at(-1),
    at: performance.now(),
    operation: operationOf(incoming, isFeed),
    type: parts.at(isFeed ? -1 : -2) ?? "account",
    path: parts.join("/"),
    region,
    headers: incoming.headers,
    body,
  };
}

function operationOf({ method, headers }: IncomingMessage, isFeed: boolean): CosmosRequest["operation"] {
  const flag = (name: string): boolean => String(headers[name]).toLowerCase() === "true";
  if (method === "GET" && headers["a-im"]) return "changes";
  if (method === "GET") return isFeed ? "query" : "read";
  if (method === "PUT") return "replace";
  if (method === "PATCH") return "patch";
  if (method === "DELETE") return "delete";
  if (!isFeed) return "execute";
  if (flag("x-ms-cosmos-is-query-plan-request")) return "plan";
  if (flag("x-ms-documentdb-isquery")) return "query";
  if (flag("x-ms-cosmos-is-batch-request")) return flag("x-ms-cosmos-batch-atomic") ? "batch" : "bulk";
  return flag("x-ms-documentdb-is-upsert") ? "upsert" : "create";
}

export function isWrite({ operation }: CosmosRequest): boolean {
  return !["read", "query", "plan", "changes"].includes(operation);
}

/** What the SDK fetches for itself on the way to a call's own request. */
export function isMetadata({ operation, type }: CosmosRequest): boolean {
  return (
    operation === "plan" ||
    type === "account" ||
    type === "pkranges" ||
    (type === "colls" && operation === "read")
  );
}
