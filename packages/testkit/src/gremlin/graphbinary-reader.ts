import { BINARY_TYPE, type RequestMessage } from "./wire.ts";

/** Barrier, Cardinality, Column, Direction, Operator, Order, Pick, Pop, Scope, T, Merge and DT. */
const ENUMS = [0x13, 0x16, 0x17, 0x18, 0x19, 0x1a, 0x1b, 0x1c, 0x1f, 0x20, 0x2e, 0x2f];

/** Reads the GraphBinary types that requests commonly hold, into the shapes that GraphSON gives them. */
export function readRequest(body: Buffer): RequestMessage {
  let offset = 0;

  function take(length: number): Buffer {
    if (length < 0 || offset + length > body.length) throw new RangeError("the frame is cut short");
    offset += length;
    return body.subarray(offset - length, offset);
  }

  function several<T>(item: () => T): T[] {
    const items: T[] = [];
    for (let left = int(); left > 0; left--) items.push(item());
    return items;
  }

  const int = (): number => take(4).readInt32BE();
  const long = (): number => Number(take(8).readBigInt64BE());
  const string = (): string => take(int()).toString();
  const uuid = (): string => [4, 2, 2, 2, 6].map((length) => take(length).toString("hex")).join("-");
  const list = (): unknown[] => several(value);
  const map = (): Record<string, unknown> => Object.fromEntries(several(() => [value(), value()]));
  const instructions = (): unknown[][] => several(() => [string(), ...list()]);
  const predicate = (): unknown => ({ predicate: string(), value: list() });

  const readers: Readonly<Record<number, () => unknown>> = {
    [BINARY_TYPE.int]: int,
    [BINARY_TYPE.long]: long,
    [BINARY_TYPE.string]: string,
    [BINARY_TYPE.date]: long,
    [BINARY_TYPE.class]: string,
    [BINARY_TYPE.double]: () => take(8).readDoubleBE(),
    [BINARY_TYPE.float]: () => take(4).readFloatBE(),
    [BINARY_TYPE.list]: list,
    [BINARY_TYPE.map]: map,
    [BINARY_TYPE.set]: list,
    [BINARY_TYPE.uuid]: uuid,
    [BINARY_TYPE.bytecode]: () => ({ step: instructions(), source: instructions() }),
    [BINARY_TYPE.lambda]: () => ({ language: string(), script: string(), arguments: int() }),
    [BINARY_TYPE.predicate]: predicate,
    [BINARY_TYPE.boolean]: () => take(1)[0] === 1,
    [BINARY_TYPE.textPredicate]: predicate,
    [BINARY_TYPE.strategy]: () => ({ fqcn: string(), conf: map() }),
  };

  function value(): unknown {
    const [type = 0, isNull] = take(2);
    if (isNull === 1) return null;
    const reader = ENUMS.includes(type) ? value : readers[type];
    if (!reader) throw new TypeError(`the fault server does not read GraphBinary type ${type}`);
    return reader();
  }

  if (take(1)[0] !== 0x81) throw new TypeError("the frame is not GraphBinary");
  const [requestId, op, _processor] = [uuid(), string(), string()];
  return { requestId, op, args: map() };
}
