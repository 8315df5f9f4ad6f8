// Everything that this package takes from the SDK's private parts. sdk-internals.test.ts fails when one changes.
import { read, readNumber, readString } from "@faultline/core/adapter";
import type { Cas, Cluster, Collection, TransactionAttemptContext } from "couchbase";

const XATTR_FLAG = 0x04;

export function pathOfSpec(spec: unknown): string | undefined {
  return readString(spec, "_path");
}

export function isSystemXattrSpec(spec: unknown): boolean {
  return isXattrSpec(spec) && !!pathOfSpec(spec)?.startsWith("_");
}

/** A macro is an object that the SDK replaces with a placeholder, so it must not be turned into JSON. */
export function isMacro(value: unknown): boolean {
  return !!readString(value, "_value")?.startsWith("${");
}

export function connectionStringOf(cluster: Cluster): string | undefined {
  return readString(cluster, "_connStr");
}

/** The authenticator that `connect` was given or made. `updateCredentials` does not change it. */
export function firstAuthenticatorOf(cluster: Cluster): unknown {
  return read(cluster, "_auth");
}

/** The `timeout` that `connect` was given for transactions. */
export function transactionTimeoutOf(cluster: Cluster): unknown {
  return read(cluster, "_txnConfig", "timeout");
}

/** The collection that a list, map, queue or set works on. */
export function collectionOf(structure: object): object {
  return Reflect.get(structure, "_coll");
}

/** The same structure, working on another collection. */
export function withCollection(structure: object, collection: object): object {
  return Object.create(structure, { _coll: { value: collection } });
}

/** The same collection, but its `scan` hands over the native iterator, which knows whether it was cancelled. */
export function withScanObserver(
  collection: Collection,
  observe: (iterator: { readonly cancelled: boolean }) => void,
): Collection {
  const observed: Collection = Object.create(collection);
  observed._continueScan = (iterator, ...rest) => {
    observe(iterator);
    collection._continueScan(iterator, ...rest);
  };
  return observed;
}

/** What `Transactions.run` calls between runs of the logic. Each gets the SDK's own step, to call or not. */
export interface TransactionSteps {
  /** Resolves with null if the attempt was rolled back and is to be made again. */
  commit(step: () => Promise<unknown>): Promise<unknown>;
  /** A rejection ends `run`. */
  beginAgain(step: () => Promise<void>): Promise<void>;
}

/** Routes a transaction's steps through `steps`. False if this SDK has other steps than those known here. */
export function interceptTransaction(context: TransactionAttemptContext, steps: TransactionSteps): boolean {
  const { _commit: commit, _newAttempt: begin } = context;
  if (typeof commit !== "function" || typeof begin !== "function") return false;
  Object.assign(context, {
    _commit: () => steps.commit(() => commit.call(context)),
    _newAttempt: () => steps.beginAgain(() => begin.call(context)),
  });
  return true;
}

/**
 * The request behind an error that a transaction's operation threw, in the form of the native client's errors.
 * Undefined for any other value.
 */
export function failedRequestOfTransaction(error: unknown): object | undefined {
  // The SDK throws the native client's own object where it has no class for the failure.
  if (read(error, "ctxtype") === "transaction_op_exception") return Object(read(error, "ctx", "cause"));
  const context = read(error, "context");
  if (read(context, "statement") === undefined || read(error, "cause", "ctxtype") !== undefined)
    return undefined;
  return {
    code: 0,
    ctxtype: "query",
    statement: read(context, "statement"),
    parameters: read(context, "parameters"),
    http_status: read(context, "http_response_code"),
    http_body: read(context, "http_response_body"),
  };
}

/** What the native client would report for the failures that we find in its place. */
const NATIVE_FAILURES = {
  RequestCanceled: { code: 2, message: "request_canceled (2)" },
  InvalidArgument: { code: 3, message: "invalid_argument (3)" },
  AmbiguousTimeout: { code: 13, message: "ambiguous_timeout (13)" },
  UnambiguousTimeout: { code: 14, message: "unambiguous_timeout (14)" },
  TransactionExpired: { ctxtype: "transaction_exception", type: 1, cause: 0, message: "expired" },
  TransactionCommitAmbiguous: {
    ctxtype: "transaction_exception",
    type: 2,
    cause: 0,
    message: "commit_ambiguous",
  },
};

/**
 * Makes an error of one of the SDK's classes. Importing them could give another copy of the SDK than the cluster's,
 * and two native builds in one process crash it. So the cluster's own code translates a made-up native failure, as a
 * step of a scan on a collection that has no connection. `contextType` gives the error a `context` of that service.
 */
export function createSdkError(
  cluster: Cluster,
  name: keyof typeof NATIVE_FAILURES,
  contextType?: string,
): unknown {
  const context = contextType && { ctxtype: contextType, retry_attempts: 0, retry_reasons: [] };
  const failure = Object.assign(new Error(), context, NATIVE_FAILURES[name]);
  const offline: Cluster = Object.create(cluster, {
    _conn: { value: { openBucket() {} } },
    _openBuckets: { value: [] },
  });
  const { _continueScan: scanStep } = Object.getPrototypeOf(offline.bucket("offline").defaultCollection());
  let error: unknown;
  scanStep({ next: (answer: (failure: Error) => void) => answer(failure) }, undefined, {
    emit(event: string, value: unknown) {
      if (event === "error") error = value;
    },
  });
  return error;
}

/** The protocol's codes for the sub-document operations that exactly-once writes use or refuse. */
const SPEC_CODES = { getDocument: 0x00, setDocument: 0x01, removeDocument: 0x04, get: 0xc5, upsert: 0xc8 };

/** What `LookupInSpec` and `MutateInSpec` make, for the reason given at `createSdkError`. */
export const SPECS = {
  getDocument: (): object => ({ _op: SPEC_CODES.getDocument, _path: "", _flags: 0 }),
  getXattr: (path: string): object => ({ _op: SPEC_CODES.get, _path: path, _flags: XATTR_FLAG }),
  setDocument: (json: string): object => ({ _op: SPEC_CODES.setDocument, _path: "", _flags: 0, _data: json }),
  upsertXattr: (path: string, json: string): object => ({
    _op: SPEC_CODES.upsert,
    _path: path,
    _flags: XATTR_FLAG,
    _data: json,
  }),
};

export function isXattrSpec(spec: unknown): boolean {
  return ((readNumber(spec, "_flags") ?? 0) & XATTR_FLAG) !== 0;
}

export function removesDocument(spec: unknown): boolean {
  return read(spec, "_op") === SPEC_CODES.removeDocument;
}

/** A CAS in any form that `checkCas` accepts, in decimal. */
export function casToDecimal(cas: unknown): string {
  if (typeof cas === "string") return BigInt(cas).toString();
  return ((read(cas, "raw") ?? cas) as Buffer).readBigUInt64LE().toString();
}

/** A CAS that the SDK accepts, and that prints as its own do. */
export function casFromDecimal(decimal: string): Cas {
  const raw = Buffer.alloc(8);
  raw.writeBigUInt64LE(BigInt(decimal));
  return Object.assign(Object.create({ toString: () => decimal, toJSON: () => decimal }), { raw });
}

/** The SDK sends an extended attribute's spec first, and counts it in the index of a spec that failed. */
export function discountXattrSpec(error: unknown): void {
  const cause = read(error, "cause");
  const index = readNumber(cause, "first_error_index");
  if (index) Reflect.set(cause as object, "first_error_index", index - 1);
}
