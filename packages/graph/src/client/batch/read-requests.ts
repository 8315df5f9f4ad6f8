import type { CallOptions, RetrierOptions } from "@faultline/core";
import { checkObject, createError, invalidOption, isRecord, resolveSafety } from "@faultline/core/adapter";
import { PROVIDER } from "../../provider.ts";
import { EventCreation, WHY_NOT_EXACTLY_ONCE } from "../../request/event-creation.ts";
import { readRequest } from "../../request/graph-request.ts";
import { graphSafety } from "../../request/safety.ts";
import type { Item } from "./item.ts";
import { sortByDependency } from "./sort-by-dependency.ts";
import type { BatchRequest, SafetyOptions } from "./types.ts";

const SAFETY_OPTIONS = ["idempotent", "readOnly", "exactlyOnce"];

/** Checks every request before any is sent, and returns their items in input order and in dependency order. */
export function readRequests(
  requests: readonly BatchRequest[],
  call: CallOptions,
  client: RetrierOptions,
): { items: Item[]; sorted: Item[] } {
  if (!Array.isArray(requests)) throw invalidOption(PROVIDER, "requests", "an array", requests);
  const byId = new Map<string, Item>();
  const items = Array.from(requests, (request, at) => {
    const item = toItem(request, `requests[${at}]`, call, client);
    if (byId.has(item.id.toLowerCase()))
      throw invalidOption(PROVIDER, `requests[${at}].id`, "unique, whatever its letter case", item.id);
    byId.set(item.id.toLowerCase(), item);
    return item;
  });

  for (const [at, item] of items.entries()) {
    const name = `requests[${at}].dependsOn`;
    const ids: unknown = requests[at].dependsOn ?? [];
    if (!Array.isArray(ids)) throw invalidOption(PROVIDER, name, "an array", ids);
    const others = Array.from(ids, (id) => {
      const other = typeof id === "string" && byId.get(id.toLowerCase());
      if (!other) throw invalidOption(PROVIDER, name, "ids of requests in this batch", id);
      return other;
    });
    item.dependsOn = [...new Set(others)];
  }

  const sorted = sortByDependency(items, (item) => {
    throw invalidOption(PROVIDER, `requests[${items.indexOf(item)}].dependsOn`, "free of cycles", item.id);
  });
  return { items, sorted };
}

function toItem(request: BatchRequest, name: string, call: CallOptions, client: RetrierOptions): Item {
  const {
    dependsOn: _dependsOn,
    retry = {},
    headers: given = {},
    ...entry
  } = checkObject(PROVIDER, name, request);
  for (const field of ["id", "method", "url"] as const) {
    if (!entry[field] || typeof entry[field] !== "string")
      throw invalidOption(PROVIDER, `${name}.${field}`, "a string", entry[field]);
  }
  checkSafetyOptions(retry, `${name}.retry`);
  if (isOpaque(checkObject(PROVIDER, `${name}.headers`, given)))
    throw invalidOption(PROVIDER, `${name}.headers`, "a plain object", given);
  const lacksType =
    entry.body !== undefined && !Object.keys(given).some((key) => /^content-type$/i.test(key));
  const headers = lacksType ? { ...given, "Content-Type": "application/json" } : request.headers;

  const copied = copy({ ...entry, headers }, name);
  const graphRequest = readRequest(entry.method, entry.url, copied.headers, JSON.stringify(copied.body));
  const safety = graphSafety(graphRequest);

  // The client's `exactlyOnce` skips a write that cannot have it. The item's or the call's must be met.
  const asked = retry.exactlyOnce ?? call.exactlyOnce;
  const event = (asked ?? client.exactlyOnce) ? EventCreation.from(graphRequest) : undefined;
  if (asked && !event && !safety.readOnly) {
    const reason = `${name} cannot have "exactlyOnce": ${WHY_NOT_EXACTLY_ONCE}`;
    throw createError({ kind: "configuration" }, reason, { provider: PROVIDER, code: "InvalidOption" });
  }
  return {
    id: entry.id,
    entry: event ? { ...copied, body: JSON.parse(event.body) } : copied,
    request: graphRequest,
    event,
    ...resolveSafety([retry, call, client, event ? { idempotent: true } : safety]),
    conditional: safety.conditional,
    dependsOn: [],
  };
}

function checkSafetyOptions(options: SafetyOptions, name: string): void {
  for (const [key, value] of Object.entries(checkObject(PROVIDER, name, options))) {
    const isValid = value === undefined || (typeof value === "boolean" && SAFETY_OPTIONS.includes(key));
    if (!isValid)
      throw invalidOption(
        PROVIDER,
        `${name}.${key}`,
        "a boolean named idempotent, readOnly or exactlyOnce",
        value,
      );
  }
}

/** Copies an entry, so that a re-sent item is the same even if the caller has changed its body meanwhile. */
function copy<Entry extends { readonly body?: unknown }>(entry: Entry, name: string): Entry {
  const refusal = (): Error =>
    invalidOption(PROVIDER, `${name}.body`, "JSON, or bytes as base64 text", entry.body);
  if (isOpaque(entry.body)) throw refusal();
  try {
    return JSON.parse(JSON.stringify(entry));
  } catch {
    throw refusal();
  }
}

/** Bytes, streams, Headers and the like, whose content JSON would drop or garble. */
function isOpaque(value: unknown): boolean {
  if (ArrayBuffer.isView(value)) return true;
  return isRecord(value) && (Symbol.toStringTag in value || Symbol.asyncIterator in value);
}
