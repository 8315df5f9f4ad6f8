import { copyArgument } from "@faultline/core/adapter";
import { runBatch } from "./batch.ts";
import { runBulk } from "./bulk/bulk.ts";
import { executeBulkOperations } from "./bulk/execute-bulk.ts";
import { runSdkMethod } from "./call.ts";
import { captureDefinition, captureJson } from "./capture.ts";
import { type ChangeFeed, retryChangeFeed } from "./change-feed.ts";
import { type Invocation, withSpec } from "./invocation.ts";
import { addItem, changeItem, readItem } from "./items.ts";
import { wrapChangeFeedError } from "./native-errors.ts";
import { createQueryIterator } from "./query/iterator.ts";

/** The SDK's own version of a method, on the object that the caller used. */
export interface SdkMethod {
  readonly object: unknown;
  call(...args: unknown[]): unknown;
}

/** How one SDK method is run. */
export interface MethodHandler {
  /** The position of its options argument. */
  readonly optionsAt: number | ((args: readonly unknown[]) => number);
  readonly readOnly?: boolean;
  /** It returns an iterator at once, and not a promise. */
  readonly returnsIterator?: boolean;
  /** The SDK method that does the work, if that is another. */
  readonly builtOn?: string;
  /** `args` are those before the options. */
  run(invocation: Invocation, sdk: SdkMethod, args: unknown[]): unknown;
}

const write = (optionsAt: number): MethodHandler => ({
  optionsAt,
  run(invocation, sdk, args) {
    const captured = args.map((argument) => copyArgument(argument));
    return runSdkMethod(invocation, () => sdk.call(...captured, invocation.options));
  },
});

const read = (optionsAt: number): MethodHandler => ({ ...write(optionsAt), readOnly: true });

/** Creates or replaces anything but an item. The SDK edits a definition, so each attempt gets its own copy. */
const define: MethodHandler = {
  optionsAt: 1,
  run(invocation, sdk, [given]) {
    const definition = captureDefinition(given);
    return runSdkMethod(invocation, () => sdk.call(copyArgument(definition), invocation.options));
  },
};

const executeProcedure: MethodHandler = {
  optionsAt: 2,
  run(invocation, sdk, [key, given]) {
    const partitionKey = copyArgument(key);
    const parameters = captureJson(given);
    const call = withSpec(invocation, { parameters });
    return runSdkMethod(call, () => sdk.call(partitionKey, parameters, invocation.options));
  },
};

const query = (optionsAt: number): MethodHandler => ({
  optionsAt,
  readOnly: true,
  returnsIterator: true,
  run: createQueryIterator,
});

const changeFeed = (
  optionsAt: MethodHandler["optionsAt"],
  next: "readNext" | "fetchNext",
): MethodHandler => ({
  optionsAt,
  readOnly: true,
  returnsIterator: true,
  run(invocation, sdk, args) {
    const feed = sdk.call(...copyArgument(args), invocation.options) as ChangeFeed;
    const wrapError = next === "readNext" ? wrapChangeFeedError : undefined;
    return retryChangeFeed(withSpec(invocation, { wrapError }), feed, next);
  },
});

/** The older change feed takes a partition key before its options, or the options alone. */
function afterPartitionKey([first, second]: readonly unknown[]): number {
  return second === undefined && typeof first === "object" && first !== null && !Array.isArray(first) ? 0 : 1;
}

/**
 * The methods that are retried. A key is `object.method`, or a method's name alone, which then stands for that
 * method on every other object of the SDK.
 */
export const METHODS: Readonly<Record<string, MethodHandler>> = {
  "item.read": { optionsAt: 0, readOnly: true, run: readItem },
  "item.replace": { optionsAt: 1, run: changeItem },
  "item.patch": { optionsAt: 1, run: changeItem },
  "item.delete": { optionsAt: 0, run: changeItem },
  "items.create": { optionsAt: 1, run: addItem },
  "items.upsert": { optionsAt: 1, run: addItem },
  "items.batch": { optionsAt: 2, run: runBatch },
  "items.bulk": { optionsAt: 2, run: runBulk },
  "items.executeBulkOperations": { optionsAt: 1, builtOn: "bulk", run: executeBulkOperations },
  "storedProcedure.execute": executeProcedure,

  read: read(0),
  readOffer: read(0),
  getDatabaseAccount: read(0),
  getReadEndpoint: read(0),
  getWriteEndpoint: read(0),
  getPartitionKeyDefinition: read(0),
  getFeedRanges: read(0),
  getQueryPlan: read(1),
  initializeEncryption: read(0),
  readClientEncryptionKey: read(1),

  create: define,
  createIfNotExists: define,
  upsert: define,
  replace: define,
  delete: write(0),
  deleteAllItemsForPartitionKey: write(1),
  createClientEncryptionKey: write(3),
  rewrapClientEncryptionKey: write(2),

  // `readAll` and `readChangeFeed` need no entry: the SDK builds them on `query` and `changeFeed`.
  query: query(1),
  readPartitionKeyRanges: query(0),
  getChangeFeedIterator: changeFeed(0, "readNext"),
  changeFeed: changeFeed(afterPartitionKey, "fetchNext"),
};
