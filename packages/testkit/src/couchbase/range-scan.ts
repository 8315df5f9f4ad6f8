import { randomBytes } from "node:crypto";
import { type Answer, type Frame, STATUS, uint, withLength } from "./frame.ts";
import { fromJson } from "./json.ts";
import type { StoredCollection, StoredDocument } from "./store.ts";

export interface ScanRequest {
  /** In hexadecimal. */
  readonly collection?: string;
  readonly key_only?: boolean;
  /** Keys in base64. */
  readonly range?: Partial<Record<"start" | "end" | "excl_start" | "excl_end", string>>;
  readonly sampling?: { readonly samples: number };
}

interface OpenScan {
  readonly collection: StoredCollection;
  readonly keysOnly: boolean;
  readonly rest: [key: Buffer, document: StoredDocument][];
}

const ID_LENGTH = 16;

export function readScanRequest(frame: Frame): ScanRequest {
  return fromJson(frame.value) as ScanRequest;
}

/** The open range scans of one connection. */
export class RangeScans {
  readonly #open = new Map<string, OpenScan>();

  create(collection: StoredCollection, { range, sampling, key_only = false }: ScanRequest): Answer {
    const rest = [...collection.documents]
      .map(([key, document]): [Buffer, StoredDocument] => [Buffer.from(key), document])
      .filter(([key]) => isInRange(key, range))
      .sort(([left], [right]) => left.compare(right))
      .slice(0, sampling?.samples);
    if (rest.length === 0) return { status: STATUS.notFound };
    const id = randomBytes(ID_LENGTH);
    this.#open.set(id.toString("hex"), { collection, keysOnly: key_only, rest });
    return { value: id };
  }

  find({ extras }: Frame): OpenScan {
    const scan = this.#open.get(extras.toString("hex", 0, ID_LENGTH));
    if (!scan) throw new RangeError("No such scan is open");
    return scan;
  }

  next(frame: Frame): Answer {
    const { rest, keysOnly } = this.find(frame);
    const batch = rest.splice(0, frame.extras.readUInt32BE(ID_LENGTH) || rest.length);
    // A whole document is its flags, expiry, sequence number, CAS and datatype, then its key and its value.
    const items = batch.flatMap(([key, { flags, cas, value }]) =>
      keysOnly
        ? [withLength(key)]
        : [
            uint(4, flags),
            uint(4, 0),
            uint(8, 1),
            uint(8, cas),
            uint(1, 0),
            withLength(key),
            withLength(value),
          ],
    );
    return {
      status: rest.length > 0 ? STATUS.scanMore : STATUS.scanComplete,
      extras: uint(4, keysOnly ? 0 : 1),
      value: Buffer.concat(items),
    };
  }
}

function isInRange(key: Buffer, { start, end, excl_start, excl_end }: ScanRequest["range"] = {}): boolean {
  const compareTo = (bound: string): number => key.compare(Buffer.from(bound, "base64"));
  return (
    (start === undefined || compareTo(start) >= 0) &&
    (excl_start === undefined || compareTo(excl_start) > 0) &&
    (end === undefined || compareTo(end) <= 0) &&
    (excl_end === undefined || compareTo(excl_end) < 0)
  );
}
