import type { Collection, Resource } from "./collection.ts";
import { compare, meetsCondition } from "./condition.ts";
import type { CosmosReply } from "./cosmos-reply.ts";
import { type CosmosRequest, PARTITION_KEY_HEADER } from "./cosmos-request.ts";
import { holds, type KeyRange } from "./key-ranges.ts";
import { needsPlan, type ParsedQuery, parseQuery, planQuery } from "./query-plan.ts";

const PAGE_SIZE = 100;

/** One page. The continuation is a position in the whole container, so it still holds after a split or a merge. */
export function queryItems(
  items: Collection,
  request: CosmosRequest,
  range?: KeyRange,
  empty = false,
): CosmosReply {
  const query = parseQuery(request);
  const { sortField, resumeFilter } = query;
  if (needsPlan(query) && !range && !request.headers[PARTITION_KEY_HEADER]) {
    const message = "The provided cross partition query can not be directly served by the gateway.";
    const additionalErrorInfo = JSON.stringify(planQuery(request));
    return { status: 400, subStatus: 1004, body: { code: "BadRequest", message, additionalErrorInfo } };
  }
  const position = String(request.headers["x-ms-continuation"] ?? 0);
  if (empty) return page([], { "x-ms-continuation": position });
  const all = [...items.resources.values()];
  if (sortField) all.sort((a, b) => compare(a[sortField], b[sortField]) * (query.isDescending ? -1 : 1));
  const rest = all
    .slice(Number(position))
    .filter(inScopeOf(request, range))
    .filter((item) => !resumeFilter || meetsCondition(item, resumeFilter) !== false);
  if (query.counts && !range) return page([rest.length]);
  const rows = rest.slice(0, pageSize(request));
  const next = rest[rows.length];
  return page(
    range ? project(rows, query) : rows,
    next && { "x-ms-continuation": String(all.indexOf(next)) },
  );
}

/** The rows of one key range, in the form that the query's plan tells the SDK to expect. */
function project(
  rows: readonly Resource[],
  { sortField, groupField, distinctField, counts }: ParsedQuery,
): unknown[] {
  if (groupField) {
    return rows.map((row) => ({
      groupByItems: [{ item: row[groupField] }],
      payload: { [groupField]: row[groupField], count: { item: 1 } },
    }));
  }
  if (counts) return [[{ item: rows.length }]];
  if (distinctField) return rows.map((row) => row[distinctField]);
  if (!sortField) return [...rows];
  return rows.map((payload) => ({
    _rid: payload._rid,
    orderByItems: [{ item: payload[sortField] }],
    payload,
  }));
}

/** The latest version of each item written since the ETag in `If-None-Match`. */
export function readChanges(items: Collection, request: CosmosRequest, range?: KeyRange): CosmosReply {
  const from = request.headers["if-none-match"];
  const since = from === "*" ? items.sequence : Number(from?.replaceAll('"', "") ?? 0);
  const rows = [...items.resources.values()]
    .filter((item) => Number(item._lsn) > since)
    .filter(inScopeOf(request, range))
    .sort((a, b) => compare(a._lsn, b._lsn))
    .slice(0, pageSize(request));
  const headers = { etag: `"${rows.at(-1)?._lsn ?? since}"` };
  return rows.length > 0 ? page(rows, headers) : { status: 304, headers };
}

/** Selects the items that a request covers: those of its partition key, or else those of its key range. */
function inScopeOf({ headers }: CosmosRequest, range?: KeyRange): (item: Resource) => boolean {
  const key = headers[PARTITION_KEY_HEADER];
  if (key) return (item) => JSON.parse(String(key))[0] === item.pk;
  // These two headers narrow a request to a part of its range, as after a merge.
  const part = {
    minInclusive: String(headers["x-ms-start-epk"] ?? ""),
    maxExclusive: String(headers["x-ms-end-epk"] ?? "FF"),
  };
  return (item) => !range || (holds(range, item) && holds(part, item));
}

function pageSize({ headers }: CosmosRequest): number {
  const wanted = Number(headers["x-ms-max-item-count"]);
  return wanted > 0 ? wanted : PAGE_SIZE;
}

function page(rows: readonly unknown[], headers: Record<string, string> = {}): CosmosReply {
  return { status: 200, headers, body: { Documents: rows, _count: rows.length } };
}
