import type { PlannedWrite, ProtocolRequest, StoredItem } from "@faultline/core/adapter";
import type { LookupInResult, MutateInResult, MutationResult } from "couchbase";
import { casFromDecimal, casToDecimal, SPECS } from "../../sdk-internals.ts";
import type { EncodedDocument } from "../encoding.ts";
import { type AnyOptions, type BoundCollection, callForProtocol } from "./protocol-call.ts";

/** The user extended attribute that holds a document's stamps. */
const STAMP_XATTR = "faultline";

/** What is the same for every exactly-once write to Couchbase. */
export const COUCHBASE_STAMPS = {
  // This is what a locked document shows in place of its CAS, and the server accepts no write under it.
  unmatchedVersion: "18446744073709551615",
  // Reads go to the active node, and a plain overwrite keeps the user's extended attributes.
  stampsAreReliable: true,
} as const;

/** The values of the SDK's `StoreSemantics`. */
export const STORE_SEMANTICS = { replace: 0, upsert: 1, insert: 2 } as const;

/** The flags by which all SDKs know a JSON document. */
const JSON_FLAGS = 0x02000000;

export interface FoundDocument extends StoredItem {
  /** A sub-document write keeps a document's flags, so JSON that replaced other content would be read as that. */
  readonly isJson: boolean;
  /** Only if it was asked for. A Buffer if it does not parse. */
  readonly content: unknown;
}

/** Ends an exactly-once call, with nothing applied, when its document turns out not to be JSON. */
export class NotJson extends Error {}

export function isJson({ flags }: EncodedDocument): boolean {
  return flags === JSON_FLAGS;
}

/** The requests of one exactly-once call. */
export class StampedDocument {
  readonly #collection: BoundCollection;
  readonly #key: string;
  readonly #options: AnyOptions;

  /** `options` are the SDK's options for the write. */
  constructor(collection: BoundCollection, key: string, options: AnyOptions) {
    this.#collection = collection;
    this.#key = key;
    this.#options = options;
  }

  read(request: ProtocolRequest, withContent = false): Promise<FoundDocument> {
    const specs = [SPECS.getXattr(STAMP_XATTR), SPECS.getXattr("$document.flags")];
    if (withContent) specs.push(SPECS.getDocument());
    const { timeout, parentSpan, retry } = this.#options;
    const options = { timeout, parentSpan, retry };
    const toResult = (answer: LookupInResult) => this.#describe(answer);
    return callForProtocol(
      this.#collection,
      { member: "lookupIn", args: [this.#key, specs], options, toResult },
      request,
    );
  }

  /** Applies the caller's specs. The result has an entry for each of those, and none for the stamp. */
  mutate(write: PlannedWrite<readonly unknown[]>, request: ProtocolRequest): Promise<MutateInResult> {
    return this.#mutate(write, request, (answer) =>
      Object.assign(answer, { content: answer.content.slice(0, write.content.length) }),
    );
  }

  /** Stores a whole document. Only a sub-document write can set an extended attribute with it. */
  store(write: PlannedWrite<EncodedDocument>, request: ProtocolRequest): Promise<MutationResult> {
    const content = [SPECS.setDocument(write.content.bytes.toString())];
    return this.#mutate({ ...write, content }, request, ({ cas, token }) => ({ cas, token }));
  }

  remove({ version }: PlannedWrite<unknown>, request: ProtocolRequest): Promise<MutationResult> {
    const options = { ...this.#options, cas: version };
    const toResult = (answer: MutationResult) => answer;
    return callForProtocol(
      this.#collection,
      { member: "remove", args: [this.#key], options, toResult },
      request,
    );
  }

  /** The result for a write that was found applied. */
  recover(): MutationResult {
    return {
      cas: casFromDecimal(COUCHBASE_STAMPS.unmatchedVersion),
      token: undefined,
    };
  }

  #describe({ cas, content }: LookupInResult): FoundDocument {
    const [record, flags = 0, body] = content.map(({ value }) => value);
    const version = casToDecimal(cas);
    return {
      version: version === COUCHBASE_STAMPS.unmatchedVersion ? undefined : version,
      record,
      // The top byte of the flags names the format. A document that a sub-document write created has no flags.
      isJson: flags === 0 || flags >>> 24 === JSON_FLAGS >>> 24,
      content: body,
    };
  }

  #mutate<Result>(
    { content, version, record }: PlannedWrite<readonly unknown[]>,
    request: ProtocolRequest,
    toResult: (answer: MutateInResult) => Result,
  ): Promise<Result> {
    const specs = [...content, SPECS.upsertXattr(STAMP_XATTR, JSON.stringify(record))];
    const condition =
      version === undefined
        ? { storeSemantics: STORE_SEMANTICS.insert, preserveExpiry: false }
        : { storeSemantics: STORE_SEMANTICS.replace };
    const options = { ...this.#options, ...condition, upsertDocument: false, cas: version };
    return callForProtocol(
      this.#collection,
      { member: "mutateIn", args: [this.#key, specs], options, toResult },
      request,
    );
  }
}
