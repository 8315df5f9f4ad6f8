import type { Frame } from "./frame.ts";

/** The opcodes of the steps of a sub-document request. */
export const SPEC = {
  getDocument: 0x00,
  setDocument: 0x01,
  removeDocument: 0x04,
  exists: 0xc6,
  insert: 0xc7,
  upsert: 0xc8,
  remove: 0xc9,
  replace: 0xca,
  append: 0xcb,
  prepend: 0xcc,
  insertAt: 0xcd,
  addUnique: 0xce,
  counter: 0xcf,
  count: 0xd2,
} as const;

export const DOCUMENT_FLAG = {
  upsert: 0x01,
  insert: 0x02,
  accessDeleted: 0x04,
  createAsDeleted: 0x08,
} as const;

const PATH_FLAG = { createPath: 0x01, xattr: 0x04, expandMacros: 0x10 } as const;

/** One step of a sub-document request. */
export interface Spec {
  readonly opcode: number;
  readonly xattr: boolean;
  readonly createsPath: boolean;
  readonly isMacro: boolean;
  /** The names and array positions along the path. */
  readonly steps: readonly string[];
  readonly value: Buffer;
}

/** The extras hold an optional expiry of four bytes, and then an optional byte of flags. */
export function readDocumentFlags({ extras }: Frame): number {
  return extras.length % 4 === 1 ? extras.readUInt8(extras.length - 1) : 0;
}

export function readSpecs({ value: bytes }: Frame, withValues: boolean): Spec[] {
  const specs: Spec[] = [];
  for (let at = 0; at < bytes.length; ) {
    const flags = bytes.readUInt8(at + 1);
    const pathAt = at + (withValues ? 8 : 4);
    const valueAt = pathAt + bytes.readUInt16BE(at + 2);
    const end = valueAt + (withValues ? bytes.readUInt32BE(at + 4) : 0);
    specs.push({
      opcode: bytes.readUInt8(at),
      xattr: (flags & PATH_FLAG.xattr) !== 0,
      createsPath: (flags & PATH_FLAG.createPath) !== 0,
      isMacro: (flags & PATH_FLAG.expandMacros) !== 0,
      steps: bytes.toString("utf8", pathAt, valueAt).match(/[^.[\]]+/g) ?? [],
      value: Buffer.from(bytes.subarray(valueAt, end)),
    });
    at = end;
  }
  return specs;
}
