import { type Answer, EMPTY, type Frame, STATUS, uint } from "./frame.ts";
import { DOCUMENT_FLAG, readDocumentFlags } from "./specs.ts";
import { type Store, type StoredCollection, type StoredDocument, visibleCas } from "./store.ts";
import { lookupIn, mutateIn } from "./subdocument.ts";
import { systemXattrs } from "./xattrs.ts";

/** The commands on one document, by opcode, under the SDK's names. */
export const DOCUMENT_COMMANDS: Readonly<Record<number, string>> = {
  0: "get",
  1: "upsert",
  2: "insert",
  3: "replace",
  4: "remove",
  5: "increment",
  6: "decrement",
  14: "append",
  15: "prepend",
  28: "touch",
  29: "getAndTouch",
  148: "getAndLock",
  149: "unlock",
  160: "exists",
  208: "lookupIn",
  209: "mutateIn",
};

export const READS: ReadonlySet<string> = new Set(["get", "exists", "lookupIn", "scan", "scanContinue"]);

/** The expiry with which a counter command says that it must not create the document. */
const NO_INITIAL_VALUE = 0xffffffff;

/** Carries out one command on one document. */
export function execute(
  store: Store,
  { documents, tombstones }: StoredCollection,
  key: string,
  command: string,
  frame: Frame,
): Answer {
  const documentFlags = command === "lookupIn" || command === "mutateIn" ? readDocumentFlags(frame) : 0;
  const seesTombstone = documentFlags & DOCUMENT_FLAG.accessDeleted;
  const found = documents.get(key) ?? (seesTombstone ? tombstones.get(key) : undefined);
  const status = refusal(found, command, frame, documentFlags);
  if (status) return { status };

  function put(document: StoredDocument): StoredDocument {
    (document.deleted ? documents : tombstones).delete(key);
    (document.deleted ? tombstones : documents).set(key, document);
    return document;
  }

  /** A write of the body leaves the extended attributes as they are. */
  function save(value: Buffer, flags = found?.flags ?? 0): StoredDocument {
    const { xattrs = {}, revision = 0 } = found ?? {};
    const cas = store.nextCas();
    return put({ value, flags, xattrs, cas, revision: revision + 1, locked: false, deleted: false });
  }

  switch (command) {
    case "upsert":
    case "insert":
    case "replace":
      return { cas: save(Buffer.from(frame.value), frame.extras.readUInt32BE(0)).cas };
    case "mutateIn": {
      const [answer, changed] = mutateIn(found, frame, store.nextCas());
      return changed ? { ...answer, cas: put(changed).cas } : answer;
    }
    case "increment":
    case "decrement": {
      if (found && !/^\d+$/.test(found.value.toString())) return { status: STATUS.notNumeric };
      const delta = frame.extras.readBigUInt64BE(0) * (command === "increment" ? 1n : -1n);
      const sum = found ? BigInt(found.value.toString()) + delta : frame.extras.readBigUInt64BE(8);
      const count = sum < 0n ? 0n : BigInt.asUintN(64, sum);
      return { cas: save(Buffer.from(String(count))).cas, value: uint(8, count) };
    }
  }

  const document = found as StoredDocument;
  switch (command) {
    case "touch":
      return { cas: document.cas };
    case "exists": {
      // Whether it is deleted, then its flags, expiry, sequence number and datatype.
      const extras = [uint(4, 0), uint(4, document.flags), uint(4, 0), uint(8, 1), uint(1, 0)];
      return { extras: Buffer.concat(extras), cas: document.cas };
    }
    case "getAndLock":
      return { ...content(document), cas: put({ ...document, locked: true, cas: store.nextCas() }).cas };
    case "unlock":
      documents.set(key, { ...document, locked: false });
      return {};
    case "remove": {
      const xattrs = systemXattrs(document.xattrs);
      const { cas } = put({
        ...document,
        value: EMPTY,
        xattrs,
        cas: store.nextCas(),
        locked: false,
        deleted: true,
      });
      // A tombstone with nothing to read is purged at once, so that a long test does not grow.
      if (Object.keys(xattrs).length === 0) tombstones.delete(key);
      return { cas };
    }
    case "append":
      return { cas: save(Buffer.concat([document.value, frame.value])).cas };
    case "prepend":
      return { cas: save(Buffer.concat([frame.value, document.value])).cas };
    case "lookupIn":
      return lookupIn(document, frame);
    default:
      return content(document);
  }
}

function content(document: StoredDocument): Answer {
  return { extras: uint(4, document.flags), value: document.value, cas: visibleCas(document) };
}

/** The status for a command that the document's state rules out. */
function refusal(
  document: StoredDocument | undefined,
  command: string,
  frame: Frame,
  flags: number,
): number | undefined {
  const { extras, cas } = frame;
  const inserts = command === "insert" || (flags & DOCUMENT_FLAG.insert) !== 0;
  if (!document) {
    const isCounter = command === "increment" || command === "decrement";
    const startsCounter = isCounter && extras.readUInt32BE(16) !== NO_INITIAL_VALUE;
    if (inserts || startsCounter || command === "upsert" || flags & DOCUMENT_FLAG.upsert) return undefined;
    return command === "append" || command === "prepend" ? STATUS.notStored : STATUS.notFound;
  }
  if (inserts) return STATUS.exists;
  if (document.locked && !READS.has(command) && cas !== document.cas) return STATUS.locked;
  if (command === "unlock" && !document.locked) return STATUS.notLocked;
  return cas !== 0n && cas !== document.cas ? STATUS.exists : undefined;
}
