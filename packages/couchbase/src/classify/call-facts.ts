import type { Cluster } from "couchbase";
import type { Service } from "../context.ts";

/** Where a wrapped object points. */
export interface Keyspace {
  readonly bucket?: string | undefined;
  readonly scope?: string | undefined;
  readonly collection?: string | undefined;
}

/** What the client knows about a call, and the SDK's error leaves out. It is empty for a call on the plain SDK. */
export interface CallFacts {
  /** The plain cluster, so that its password can be masked. */
  readonly cluster?: Cluster | undefined;
  readonly service?: Service | undefined;
  readonly keyspace?: Keyspace | undefined;
  /** The call's own: a key, statement, index or design document first, then sub-document specs or a view. */
  readonly args?: readonly unknown[] | undefined;
  /** The caller's data that the request held and the SDK's error does not, so that it can be masked. */
  readonly privateData?: readonly unknown[] | undefined;
  /** The credentials that were written into a transaction's statements. */
  readonly credentials?: readonly string[] | undefined;
  /** The objects that a manager was given. They hold names, but also passwords and keys. */
  readonly settings?: readonly unknown[] | undefined;
  readonly readOnly?: boolean | undefined;
  readonly hasCas?: boolean | undefined;
  /** The position of the spec, for an error inside a lookup's result. */
  readonly index?: number | undefined;
  /** What a transaction's logic threw. */
  readonly thrownByLogic?: unknown;
  readonly includeData?: boolean | undefined;
}

/** The calls behind the errors that resolved lookups hold. Those errors stay the SDK's own, untouched. */
export const callsOfPathErrors: WeakMap<object, CallFacts> = new WeakMap();
