import { lookUp, read, readNumber, readString } from "@faultline/core/adapter";
import { type CouchbaseErrorCode, DEFINITIONS } from "../codes/definitions.ts";
import { CLASS_ALIASES, NATIVE_IDS, RETRY_REASONS } from "../codes/native.ts";
import type { Service } from "../context.ts";
import { type Answer, readAnswer } from "./read-answer.ts";

/** What an error of the SDK says, whichever of its shapes it has. */
export interface Failure extends Answer {
  /** The code that the SDK's class stands for. */
  readonly code: CouchbaseErrorCode;
  /** The native client's error, which holds more than the SDK's `context`. */
  readonly native: unknown;
  /** Undefined if the error describes no request. */
  readonly service: Service | undefined;
  readonly kvStatus: number | undefined;
  readonly httpStatus: number | undefined;
  readonly retryReasons: readonly string[];
  /** Of a query or analytics request. */
  readonly statement: string | undefined;
}

const SERVICES: Readonly<Record<string, Service>> = {
  key_value: "key-value",
  subdocument: "sub-document",
  query: "query",
  analytics: "analytics",
  search: "search",
  view: "view",
  http: "http",
};

const MAX_ANCESTORS = 8;

/** Undefined for an error that is not Couchbase's. */
export function readFailure(error: unknown): Failure | undefined {
  const named = codeOfClass(error);
  // The cause of a failed transaction is whatever its logic threw, which is not the transaction's own error.
  const native = named?.startsWith("Transaction") ? undefined : [error, read(error, "cause")].find(isNative);
  // Another library's error is not ours just because its cause is. But a minifier renames the SDK's classes, so an
  // error that has their shape counts without their name.
  if (!named && !(native && (native === error || hasContext(error)))) return undefined;
  const code = lookUp(NATIVE_IDS, readNumber(native, "code")) ?? named ?? "CouchbaseException";
  const reasons = read(native, "retry_reasons");
  return {
    code,
    native,
    service: lookUp(SERVICES, readString(native, "ctxtype")),
    kvStatus: readNumber(native, "status_code"),
    httpStatus: readNumber(native, "http_status") || undefined,
    retryReasons: (Array.isArray(reasons) ? reasons.slice(0, RETRY_REASONS.length) : []).map(
      (reason) => RETRY_REASONS[reason] ?? (RETRY_REASONS.includes(reason) ? reason : "unknown"),
    ),
    statement: readString(native, "statement"),
    ...readAnswer(native),
  };
}

/** Recognises an error of the native client. A numeric `code` is not enough: gRPC errors and DOMException have one too. */
function isNative(value: unknown): boolean {
  const id = read(value, "code");
  if (typeof id !== "number") return false;
  const message = /^[a-z_]+ \((\d+)\)$/.exec(readString(value, "message") ?? "");
  return message?.[1] === String(id) || lookUp(SERVICES, readString(value, "ctxtype")) !== undefined;
}

/** The SDK's classes have an own `context`, even if it is undefined, and no stack. */
function hasContext(error: unknown): boolean {
  return Object.hasOwn(Object(error), "context") && read(error, "stack") === undefined;
}

/** The name of a class is not enough: mongoose has a DocumentNotFoundError, and undici an InvalidArgumentError. */
function codeOfClass(error: unknown): CouchbaseErrorCode | undefined {
  const name = readString(error, "name")?.replace(/Error$/, "");
  const own = lookUp(DEFINITIONS, name) && (name as CouchbaseErrorCode);
  const code = own ?? lookUp(CLASS_ALIASES, name);
  if (own && DEFINITIONS[own].kind === "crypto") return own;
  if (descendsFrom(error, "CouchbaseError")) return code ?? "CouchbaseException";
  if (descendsFrom(error, "CryptoError") && Object.hasOwn(error as object, "cause"))
    return code && DEFINITIONS[code].kind === "crypto" ? code : "CryptoException";
  return hasContext(error) ? code : undefined;
}

function descendsFrom(error: unknown, className: string): boolean {
  let type = read(error, "constructor");
  for (let depth = 0; typeof type === "function" && depth < MAX_ANCESTORS; depth++) {
    if (type.name === className) return true;
    type = Object.getPrototypeOf(type);
  }
  return false;
}
