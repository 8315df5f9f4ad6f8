import type { Attempt, CallOptions } from "@faultline/core";
import {
  checkObject,
  copyArgument,
  invalidOption,
  type Operation,
  read,
  runUpdate,
  type UpdateOptions,
} from "@faultline/core/adapter";
import type { Collection, DurabilityLevel, MutationResult, Transcoder } from "couchbase";
import type { Keyspace } from "./classify/call-facts.ts";
import { type Client, createClient, targetOf } from "./client/client.ts";
import { bindCollection } from "./client/exactly-once/protocol-call.ts";
import { StampedDocument } from "./client/exactly-once/stamped-document.ts";
import { tryUpdateOnce } from "./client/exactly-once/update-once.ts";
import { COLLECTION } from "./client/methods.ts";
import { nativeErrorFor } from "./client/native-error.ts";
import { clientOf, wrap } from "./client/wrap.ts";
import { PROFILE } from "./policy.ts";
import { PROVIDER } from "./provider.ts";

/** Options for `updateDocument`. The retry options bound the rounds: by default 64 of them, within 60 s. */
export interface UpdateDocumentOptions extends UpdateOptions {
  /** A new expiry. By default the document keeps the one it has. */
  readonly expiry?: number | Date | undefined;
  /** Default true, unless `expiry` is given. Servers before 7.0 need false, which clears the expiry. */
  readonly preserveExpiry?: boolean | undefined;
  readonly durabilityLevel?: DurabilityLevel | undefined;
  readonly transcoder?: Transcoder | undefined;
}

/** The write that went through, and the content that it stored. */
export type UpdateDocumentResult<T> = MutationResult & { readonly content: T };

/**
 * Reads a document, passes its content to `change` and stores what that returns, unless another writer came between:
 * then it starts again, so `change` may run several times. A write whose outcome is unknown ends the loop,
 * unless `exactlyOnce` can settle it.
 */
export async function updateDocument<T>(
  collection: Collection,
  key: string,
  change: (content: T) => T | PromiseLike<T>,
  options: UpdateDocumentOptions = {},
): Promise<UpdateDocumentResult<T>> {
  if (typeof read(collection, "getAndLock") !== "function")
    throw invalidOption(PROVIDER, "collection", "a Couchbase collection", collection);
  if (typeof key !== "string" || key === "") throw invalidOption(PROVIDER, "key", "a document key", key);
  if (typeof change !== "function") throw invalidOption(PROVIDER, "change", "a function", change);
  checkObject(PROVIDER, "options", options);
  const {
    expiry: givenExpiry,
    preserveExpiry = givenExpiry === undefined,
    durabilityLevel,
    transcoder,
    ...loop
  } = options;
  // The rounds come later, and a Date can be changed.
  const expiry = copyArgument(givenExpiry);
  const [documents, client] = withClient(collection);
  const { cluster } = client;
  const [kvTimeout, kvDurableTimeout] = [Number(cluster.kvTimeout), Number(cluster.kvDurableTimeout)];

  const settings = { expiry, preserveExpiry, durabilityLevel };
  const operation: Pick<Operation, "nativeError" | "target"> = {
    nativeError: (error) => nativeErrorFor(cluster, "key-value", error),
    target: () => targetOf(client, keyspaceOf(collection), key),
  };

  async function checkedChange(content: T): Promise<T> {
    const next = await change(content);
    if (next !== undefined) return next;
    throw invalidOption(PROVIDER, "change", "a function that returns the new content", next);
  }

  let whyNotExactlyOnce: string | undefined;
  if (client.engine.wantsExactlyOnce(loop)) {
    const document = new StampedDocument(
      bindCollection(documents, client, keyspaceOf(collection)),
      key,
      settings,
    );
    const update = { document, key, transcoder: transcoder ?? cluster.transcoder, change: checkedChange };
    const result = await tryUpdateOnce(update, loop, {
      ...operation,
      name: "update",
      profile: PROFILE,
      clientOptions: client.options,
    });
    if (typeof result !== "string") return result;
    whyNotExactlyOnce = result;
  }

  return await runUpdate(
    PROFILE,
    {
      read: (attempt) => documents.get(key, { transcoder, retry: optionsForRound(attempt, kvTimeout) }),
      change: ({ content }) => checkedChange(content),
      async write(content, { cas }, attempt) {
        const retry = optionsForRound(attempt, durabilityLevel ? kvDurableTimeout : kvTimeout);
        const result = await documents.replace(key, content, { ...settings, cas, transcoder, retry });
        return Object.assign(result, { content });
      },
    },
    { ...loop, onGiveUp: loop.onGiveUp ?? client.options.onGiveUp },
    { ...operation, errors: client.engine.errors, whyNotExactlyOnce },
  );
}

/** Ties a request to its round. `onGiveUp` is left to the loop, since a request that loses a race is not the end. */
function optionsForRound({ signal, remainingMs }: Attempt, timeoutMs: number): CallOptions {
  return {
    signal,
    deadlineMs: remainingMs < timeoutMs ? Math.max(remainingMs, 1) : undefined,
    exactlyOnce: false,
    onGiveUp() {},
  };
}

/** A plain collection gets a client with the default options. */
function withClient(collection: Collection): [Collection, Client] {
  const known = clientOf(collection);
  if (known) return [collection, known];
  const client = createClient(collection.cluster, {});
  return [wrap(collection, COLLECTION, client, keyspaceOf(collection)), client];
}

function keyspaceOf({ scope, name }: Collection): Keyspace {
  return { bucket: scope.bucket.name, scope: scope.name, collection: name };
}
