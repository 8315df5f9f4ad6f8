import { type CallInfo, isSDKError } from "@faultline/core";
import type { Attributes } from "@opentelemetry/api";

// Every attribute is picked by name. Messages are left out: a server may echo a request in one.

const DB_SYSTEMS = new Map([
  ["cosmos", "azure.cosmosdb"],
  ["couchbase", "couchbase"],
  ["gremlin", "gremlin"],
]);
const DEFAULT_PORTS = new Map([
  ["http:", 80],
  ["ws:", 80],
  ["https:", 443],
  ["wss:", 443],
]);
const HTTP_METHOD = /^(GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS|TRACE|CONNECT|QUERY)$/;

/** The service behind a call: the adapter's own name, or the `provider` option for `createRetrier`, which has no adapter. */
function systemOf({ adapter = "app", provider }: CallInfo): string {
  return adapter === "app" ? provider : adapter;
}

export function isDatabase(call: CallInfo): boolean {
  return DB_SYSTEMS.has(systemOf(call));
}

export function isHttp(call: CallInfo): boolean {
  if (isDatabase(call)) return false;
  return ["http", "graph"].includes(systemOf(call)) || HTTP_METHOD.test(call.operation ?? "");
}

/** The attributes of a call that have few distinct values, and so suit metrics. */
export function callAttributes(call: CallInfo): Attributes {
  const { provider, operation } = call;
  const attributes: Attributes = { "faultline.provider": provider };
  if (isDatabase(call)) attributes["db.system.name"] = DB_SYSTEMS.get(systemOf(call));
  if (operation === undefined) return attributes;
  if (isDatabase(call)) attributes["db.operation.name"] = operation;
  else attributes[HTTP_METHOD.test(operation) ? "http.request.method" : "faultline.operation"] = operation;
  return attributes;
}

/** Where the call goes, short of the item or path. It can have many values, so it is for spans only. */
export function targetAttributes(call: CallInfo): Attributes {
  // An older copy of core names no target, and its key for HTTP is the origin.
  const { server = isHttp(call) ? call.key : undefined, namespace, collection } = call.target ?? {};
  const attributes = serverAttributes(server);
  if (!isHttp(call) || !attributes["server.address"]) attributes["faultline.key"] = call.key;
  if (!isDatabase(call)) return attributes;
  return { ...attributes, "db.namespace": namespace, "db.collection.name": collection };
}

/** `server` is an origin, or a host with or without a port. */
function serverAttributes(server: string | undefined): Attributes {
  const url = server && URL.parse(server.includes("://") ? server : `tcp://${server}`);
  if (!url) return {};
  return {
    "server.address": url.hostname.replace(/^\[|\]$/g, ""),
    "server.port": Number(url.port) || DEFAULT_PORTS.get(url.protocol),
  };
}

/** The attributes of a failure that have few distinct values, and so suit metrics. */
export function errorAttributes(error: unknown): Attributes {
  if (!isSDKError(error)) return { "error.type": "_OTHER" };
  const attributes: Attributes = { "error.type": error.kind, "faultline.outcome": error.outcome };
  if (error.stopReason) attributes["faultline.stop_reason"] = error.stopReason;
  return attributes;
}

/** The vendor's own details of a failure, for spans. */
export function responseAttributes(call: CallInfo, error: unknown): Attributes {
  if (!isSDKError(error)) return {};
  const { code, status, subStatus, requestId, context } = error;
  const attributes: Attributes = { "faultline.code": code };
  if (requestId) attributes["faultline.request_id"] = requestId;
  if (status !== undefined && isHttp(call)) attributes["http.response.status_code"] = status;
  if (status !== undefined && isDatabase(call)) attributes["db.response.status_code"] = String(status);
  const requestCharge = typeof context.requestCharge === "number" ? context.requestCharge : undefined;
  // Gremlin and Couchbase errors have these numbers too, but the conventions name them for Cosmos DB alone.
  const isCosmos = systemOf(call) === "cosmos";
  if (subStatus !== undefined)
    attributes[isCosmos ? "azure.cosmosdb.response.sub_status_code" : "faultline.sub_status"] = subStatus;
  if (requestCharge !== undefined)
    attributes[isCosmos ? "azure.cosmosdb.operation.request_charge" : "faultline.request_charge"] =
      requestCharge;
  return attributes;
}
