import { isRecord, read, readNumber, readString, redact } from "@faultline/core/adapter";

const MAX_DEPTH = 16;
const MAX_ENTRIES = 16;
const MAX_TEXT_LENGTH = 200;
/** An id is of no use once it is cut, so it has a limit of its own. */
const EVENT_ID = /^[\w+/=-]{1,1000}$/;

/** What an `error` or `odata.error` envelope says. */
export interface Envelope {
  /** Outermost first. The `details` of each level come before its inner error. */
  readonly codes: readonly string[];
  readonly message: string | undefined;
  readonly requestId: string | undefined;
  readonly clientRequestId: string | undefined;
  /** ISO 8601, with a zone. */
  readonly date: string | undefined;
  readonly target: string | undefined;
  readonly values: readonly Readonly<Record<string, string>>[] | undefined;
}

/** Reads a parsed body. Undefined if it holds neither envelope. */
export function readEnvelope(body: unknown): Envelope | undefined {
  const levels = unnest(child(body, "odata.error") ?? child(body, "error"));
  const [outer] = levels;
  if (!outer) return undefined;
  const first = (...names: string[]): string | undefined =>
    levels.flatMap((level) => names.map((name) => contextText(child(level, name)))).find(Boolean);
  return {
    codes: levels.flatMap((level) => [level, ...list(child(level, "details"))]).flatMap(codeOf),
    message: levels.map(messageOf).find(Boolean),
    requestId: first("request-id", "requestid"),
    clientRequestId: first("client-request-id", "clientrequestid"),
    // Graph leaves the zone out, and `new Date` would read that as local time.
    date: first("date")?.replace(/T[\d:.]+$/, "$&Z"),
    target: first("target"),
    values: valuesOf(child(outer, "values")),
  };
}

/** With `ErrorDuplicateTransactionId`: the event that the `transactionId` has already created. */
export function readExistingEventId(body: unknown): string | undefined {
  return readString(child(child(body, "error"), "@event.existingeventid"))?.match(EVENT_ID)?.[0];
}

/** Bounds and masks a server's text for `context`. */
export function contextText(value: unknown): string | undefined {
  const text = readString(value) ?? readNumber(value)?.toString();
  return text && redact(text).slice(0, MAX_TEXT_LENGTH);
}

/** An error and its inner errors, outermost first. */
function unnest(error: unknown): object[] {
  const levels: object[] = [];
  for (let level = error; isRecord(level) && levels.length < MAX_DEPTH; level = child(level, "innererror")) {
    if (levels.includes(level)) break;
    levels.push(level);
  }
  return levels;
}

/** A member by its lower-case name. Kiota keeps those that its model lacks under `additionalData`. */
function child(node: unknown, name: string): unknown {
  for (const holder of [node, read(node, "additionalData")]) {
    if (!isRecord(holder)) continue;
    for (const key of Object.keys(holder)) {
      const value = key.toLowerCase() === name ? read(holder, key) : undefined;
      if (value !== undefined && value !== null) return value;
    }
  }
  return undefined;
}

function codeOf(level: unknown): string | [] {
  return contextText(child(level, "code")) ?? [];
}

function messageOf(level: object): string | undefined {
  const message = child(level, "message");
  return readString(message) ?? readString(message, "value");
}

/** The `values` of Azure AD Graph's envelope: one or more objects of names and texts. */
function valuesOf(values: unknown): Envelope["values"] {
  const pairs = list(isRecord(values) ? [values] : values).filter(isRecord);
  if (pairs.length === 0) return undefined;
  return pairs.map((pair) =>
    Object.fromEntries(
      Object.keys(pair)
        .slice(0, MAX_ENTRIES)
        .flatMap((name) => {
          const value = contextText(read(pair, name));
          return value ? [[contextText(name), value]] : [];
        }),
    ),
  );
}

function list(value: unknown): unknown[] {
  return Array.isArray(value) ? value.slice(0, MAX_ENTRIES) : [];
}
