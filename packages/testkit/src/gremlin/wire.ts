/** A request frame, whichever serializer wrote it. */
export interface RequestMessage {
  readonly requestId: string;
  readonly op: string;
  readonly args: Readonly<Record<string, unknown>>;
}

/** A response frame, before a serializer writes it. */
export interface ResponseMessage {
  readonly requestId: string | null;
  readonly code: number;
  readonly message: string;
  readonly attributes: Readonly<Record<string, unknown>>;
  readonly data: readonly unknown[] | null;
}

/** GraphBinary's codes for the types that the server reads or writes. */
export const BINARY_TYPE = {
  int: 0x01,
  long: 0x02,
  string: 0x03,
  date: 0x04,
  class: 0x06,
  double: 0x07,
  float: 0x08,
  list: 0x09,
  map: 0x0a,
  set: 0x0b,
  uuid: 0x0c,
  bytecode: 0x15,
  lambda: 0x1d,
  predicate: 0x1e,
  traverser: 0x21,
  boolean: 0x27,
  textPredicate: 0x28,
  strategy: 0x29,
  untypedNull: 0xfe,
} as const;

/** Wraps each result of a bytecode request. */
export class Traverser {
  readonly value: unknown;

  constructor(value: unknown) {
    this.value = value;
  }
}

export interface Serializer {
  readonly mimeType: string;
  /** Throws if the body is malformed. */
  decode(body: Buffer): RequestMessage;
  encode(response: ResponseMessage): Buffer;
}
