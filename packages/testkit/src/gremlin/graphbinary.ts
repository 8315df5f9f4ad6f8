import { readRequest } from "./graphbinary-reader.ts";
import { BINARY_TYPE, type Serializer, Traverser } from "./wire.ts";

const PRESENT = Buffer.of(0);
const ABSENT = Buffer.of(1);

function int(number: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeInt32BE(number);
  return bytes;
}

function double(number: number): Buffer {
  const bytes = Buffer.alloc(8);
  bytes.writeDoubleBE(number);
  return bytes;
}

const string = (text: string): Buffer => Buffer.concat([int(Buffer.byteLength(text)), Buffer.from(text)]);
const typed = (type: number, ...parts: Buffer[]): Buffer =>
  Buffer.concat([Buffer.of(type), PRESENT, ...parts]);

function map(source: object): Buffer {
  const entries = Object.entries(source).filter(([, item]) => item !== undefined);
  return Buffer.concat([int(entries.length), ...entries.flat().map(value)]);
}

function value(item: unknown): Buffer {
  if (typeof item === "number") {
    const isInt32 = (item | 0) === item;
    return isInt32 ? typed(BINARY_TYPE.int, int(item)) : typed(BINARY_TYPE.double, double(item));
  }
  if (typeof item === "string") return typed(BINARY_TYPE.string, string(item));
  if (typeof item === "boolean") return typed(BINARY_TYPE.boolean, Buffer.of(Number(item)));
  if (typeof item !== "object" || item === null)
    return Buffer.concat([Buffer.of(BINARY_TYPE.untypedNull), ABSENT]);
  // A traverser starts with its bulk, which is 1 as a 64-bit number.
  if (item instanceof Traverser) return typed(BINARY_TYPE.traverser, int(0), int(1), value(item.value));
  return Array.isArray(item)
    ? typed(BINARY_TYPE.list, int(item.length), Buffer.concat(item.map(value)))
    : typed(BINARY_TYPE.map, map(item));
}

export const GRAPH_BINARY: Serializer = {
  mimeType: "application/vnd.graphbinary-v1.0",
  decode: readRequest,
  encode: ({ requestId, code, message, attributes, data }) =>
    Buffer.concat([
      Buffer.of(0x81),
      ...(requestId ? [PRESENT, Buffer.from(requestId.replaceAll("-", ""), "hex")] : [ABSENT]),
      int(code),
      PRESENT,
      string(message),
      map(attributes),
      map({}),
      value(data),
    ]),
};
