export interface StoredDocument {
  readonly value: Buffer;
  readonly flags: number;
  readonly cas: bigint;
  readonly locked: boolean;
  /** The extended attributes, by their top-level key. */
  readonly xattrs: Readonly<Record<string, unknown>>;
  /** How many times the document has been written. */
  readonly revision: number;
  /** A tombstone has extended attributes and no body. */
  readonly deleted: boolean;
}

export interface StoredCollection {
  /** `scope.collection`. */
  readonly path: string;
  readonly documents: Map<string, StoredDocument>;
  /** Deleted documents, which only a sub-document request can see, and only if it asks to. */
  readonly tombstones: Map<string, StoredDocument>;
}

/** Ids from 1 to 7 are reserved. */
const FIRST_NAMED_ID = 8;

const LOCKED_CAS = 2n ** 64n - 1n;

/** A read hides the CAS of a locked document, since that CAS opens the lock. */
export function visibleCas({ locked, cas }: StoredDocument): bigint {
  return locked ? LOCKED_CAS : cas;
}

/** The bucket's collections, each made when it is first named. */
export class Store {
  readonly #collections = new Map<number, StoredCollection>([
    [0, { path: "_default._default", documents: new Map(), tombstones: new Map() }],
  ]);
  #lastCas = 0n;

  collectionId(path: string): number {
    for (const [id, collection] of this.#collections) if (collection.path === path) return id;
    const id = FIRST_NAMED_ID + this.#collections.size - 1;
    this.#collections.set(id, { path, documents: new Map(), tombstones: new Map() });
    return id;
  }

  collection(id: number): StoredCollection {
    const collection = this.#collections.get(id);
    if (!collection) throw new RangeError(`No collection has the id ${id}`);
    return collection;
  }

  /** A CAS is the time in nanoseconds, as on the real server: the SDK reads a transaction's age from it. */
  nextCas(): bigint {
    const now = BigInt(Date.now()) * 1_000_000n;
    this.#lastCas = now > this.#lastCas ? now : this.#lastCas + 1n;
    return this.#lastCas;
  }
}
