import type { Keyspace } from "../classify/call-facts.ts";
import type { Service } from "../context.ts";

/** The cluster's settings that hold a default `timeout`. */
export type TimeoutSetting = `${"kv" | "query" | "analytics" | "search" | "view" | "management"}Timeout`;

/** What the client knows about one method of the SDK. */
export interface Method {
  readonly service: Service;
  /** The position of the options argument. The callback may stand there or after it. */
  readonly at: number | ((args: readonly unknown[]) => number);
  /** The method only reads. `marked`: it does when the call passes the SDK's `readOnly` option. */
  readonly reads?: boolean | "marked";
  /** Where the default comes from, or the default itself. Without one, the SDK is left to choose. */
  readonly timeout?: TimeoutSetting | number;
  /** The SDK keeps to `kvTimeout` even if the write is durable. */
  readonly ignoresDurableTimeout?: boolean;
  /** The position of a timeout that is an argument, not an option. */
  readonly timeoutAt?: number;
  /** The position of a `cas` that is an argument, not an option. */
  readonly casAt?: number;
  /** The position of a document, which the transcoder encodes. */
  readonly documentAt?: number;
  /** The position of a value that the SDK sends as JSON. */
  readonly jsonAt?: number;
  /** The position of a manager's argument that is private as a whole, such as a password. */
  readonly privateAt?: number;
  /** The method takes no options, and `at` is the position of the callback. */
  readonly hasNoOptions?: boolean;
  /** The method calls the caller's code, so it is never repeated. */
  readonly runsCallersCode?: boolean;
  /** The method has a retry loop of its own, which swallows errors. */
  readonly hasOwnLoop?: boolean;
  /** The method uses the transcoder, to encode or to decode. */
  readonly transcodes?: boolean;
  /** The method can be made exactly once. */
  readonly takesStamps?: boolean;
  /** The result holds an entry for each spec, which may be an error. */
  readonly looksUp?: boolean;
  /** The SDK changes the first argument, so each attempt gets a copy. */
  readonly copiesFirst?: boolean;
  /** The event under which the result also comes, item by item. */
  readonly emits?: "row" | "replica" | "result";
  /** The method creates or drops what its first argument names. */
  readonly creates?: keyof Keyspace;
  readonly drops?: keyof Keyspace;
}

/** A method that returns another object of the SDK. */
export interface Child {
  readonly table: MethodTable;
  /** The part of the keyspace that the child's name fills in. */
  readonly names?: keyof Keyspace;
}

/** The methods of one class of the SDK. */
export interface MethodTable {
  /** Goes in front of a method's name in telemetry. */
  readonly prefix?: string;
  readonly methods: Readonly<Record<string, Method>>;
  readonly children?: Readonly<Record<string, Child>>;
}
