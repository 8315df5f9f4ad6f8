import { createMask, isRecord, read, readString } from "@faultline/core/adapter";
import type { CallFacts } from "./call-facts.ts";
import { credentialsIn, withoutCredentials } from "./credentials.ts";
import { quotesOfLogin, withoutLogin } from "./login.ts";
import { parseBounded } from "./read-answer.ts";
import type { Failure } from "./read-failure.ts";

const MAX_DATA_LENGTH = 65_536;

/** More than an error's message keeps. */
const MAX_REASON_LENGTH = 4000;

/** What the SDK itself puts at the top of a query, analytics or search request. The rest holds the caller's values. */
const PLAIN_REQUEST_FIELDS = new Set([
  ...["statement", "client_context_id", "timeout", "metrics", "profile", "readonly", "scan_consistency"],
  ...["query_context", "ctl", "size", "from", "fields", "highlight", "collections", "score"],
]);

/** The fields of a manager's settings that only name things. Any other text in them may be a secret. */
const PLAIN_SETTINGS = new Set([
  ...["name", "username", "groups", "roles", "bucket", "scope", "collection", "scopeName"],
  ...["sourceName", "dataverse", "dataverseName", "hostname", "type"],
]);

/** Management requests with a body that holds only names and settings. */
const PATHS_WITHOUT_SECRETS = /^\/(pools\/default\/buckets|query\/service|analytics\/service)\b/;

/** Words with no quotes, digits or punctuation that could hold a value, such as `missing_named_view`. */
const PLAIN_WORDS = /^[a-z_ ,;{}]+$/i;

/** Undefined if the server gave no reason, or if it cannot be shown to be free of the caller's values. */
export function maskedServerReason(failure: Failure, call: CallFacts): string | undefined {
  const { serverReason, service, native, statement = "" } = failure;
  if (!serverReason) return withoutLogin(readString(native, "enhanced_error_info", "context"), call.cluster);
  // A manager's values are passwords and keys, which `includeData` does not uncover.
  const values = call.includeData && service !== "http" ? [] : privateValues(failure, call);
  // A view's keys travel in a body that the SDK's error does not hold.
  if (!values) return service === "view" && PLAIN_WORDS.test(serverReason) ? serverReason : undefined;
  const text = serverReason.slice(0, MAX_REASON_LENGTH);
  // One mask takes all of them, since a second would not recognise a secret that the first had masked in part.
  const mask = createMask(
    [values, credentialsIn(statement), call.credentials, quotesOfLogin(text, call.cluster)],
    {
      // In a search query, `field` names a part of the schema.
      isPublic: (name) => service === "search" && name === "field",
      replace: () => "…",
    },
  );
  const masked = mask(text);
  return masked && withoutCredentials(masked);
}

/** The caller's values that a server's message may quote. Undefined if they cannot all be known. */
function privateValues(
  { service, native }: Failure,
  { privateData, settings }: CallFacts,
): readonly unknown[] | undefined {
  if (service === "query" || service === "analytics" || service === "search") return valuesOfRequest(native);
  if (service !== "http" || privateData) return privateData;
  if (settings) return settings.map((object) => secretsIn(object, new Set()));
  const hasNoBody = ["GET", "DELETE"].includes(readString(native, "method") ?? "");
  return hasNoBody || PATHS_WITHOUT_SECRETS.test(readString(native, "path") ?? "") ? [] : undefined;
}

function valuesOfRequest(native: unknown): unknown[] | undefined {
  const request = parseBounded(read(native, "parameters"));
  if (!isRecord(request)) return undefined;
  return Object.keys(request)
    .filter((name) => !PLAIN_REQUEST_FIELDS.has(name))
    .map((name) => request[name]);
}

/**
 * The texts in a manager's settings that may be secret, as plain data. The SDK reads settings field by field, so it
 * also sends what their JSON would leave out: a password that `toJSON` omits or a getter gives, or a key in a Buffer.
 */
function secretsIn(value: unknown, seen: Set<object>): unknown {
  if (typeof value === "string" || Buffer.isBuffer(value)) return value.toString();
  if (typeof value !== "object" || value === null || seen.has(value)) return undefined;
  seen.add(value);
  if (Array.isArray(value)) return value.map((item) => secretsIn(item, seen));
  const names = Object.getOwnPropertyNames(value).filter((name) => !PLAIN_SETTINGS.has(name));
  return Object.fromEntries(names.map((name) => [name, secretsIn(read(value, name), seen)]));
}

/** The request's parameters for a user who asked for them, less the credentials that a query can carry. */
export function requestData(native: unknown): string | undefined {
  const query = read(native, "query_string");
  if (Array.isArray(query)) return query.join("&").slice(0, MAX_DATA_LENGTH);
  const request = parseBounded(read(native, "parameters"));
  if (request === undefined) return undefined;
  const statement = readString(request, "statement");
  const shown = { ...request, creds: undefined, statement: statement && withoutCredentials(statement) };
  return JSON.stringify(shown).slice(0, MAX_DATA_LENGTH);
}
