import { inspect } from "node:util";
import { runInNewContext } from "node:vm";
import { expect, it } from "vitest";
import { copyArgument } from "../adapter.ts";

function form() {
  const data = new FormData();
  data.append("a", "1");
  return data;
}

it.each([
  ["nested data", () => ({ a: [{ b: 1 }] }), (value) => value.a[0].b++],
  ["another realm's object", () => runInNewContext("({ a: 1 })"), (value) => value.a++],
  ["a Map", () => new Map([["a", { b: 1 }]]), (value) => value.get("a").b++],
  ["a Set", () => new Set([1]), (value) => value.add(2)],
  ["a Date", () => new Date(0), (value) => value.setTime(1)],
  ["a Buffer", () => Buffer.from("abc"), (value) => value.fill(0)],
  ["a slice of floats", () => new Float32Array([1, 2, 3]).subarray(1), (value) => value.fill(0)],
  ["a DataView", () => new DataView(new Uint8Array([1, 2]).buffer), (value) => value.setUint8(0, 9)],
  ["an ArrayBuffer", () => new Uint8Array([1]).buffer, (value) => new Uint8Array(value).fill(0)],
  ["a URL", () => new URL("http://a/?b=1"), (value) => value.searchParams.set("b", "2")],
])("keeps what %s held", (_, make, change) => {
  const value = make();
  const copy = copyArgument(value);
  change(value);
  expect(inspect(copy, { depth: null })).toBe(inspect(make(), { depth: null }));
  expect(inspect(value, { depth: null })).not.toBe(inspect(copy, { depth: null }));
});

it.each([() => new URLSearchParams("a=1"), () => new Headers({ a: "1" }), form])(
  "keeps the entries of list %#",
  (make) => {
    const value = make();
    const copy = copyArgument(value);
    value.set("a", "2");
    expect([copy.constructor, ...copy]).toEqual([value.constructor, ["a", "1"]]);
  },
);

it("follows cycles, keeps `__proto__` as data, and leaves instances and functions alone", () => {
  const value = Object.assign(JSON.parse('{"__proto__":{"a":1}}'), {
    signal: AbortSignal.abort(),
    make: form,
  });
  value.self = value;
  const copy = copyArgument(value);
  expect(copy).not.toBe(value);
  expect([copy.self === copy, copy.signal === value.signal, copy.make, copy.a]).toEqual([
    true,
    true,
    form,
    undefined,
  ]);
  expect(Object.keys(copy)).toContain("__proto__");
  expect(Object.getPrototypeOf(copyArgument(Object.create(null)))).toBe(null);
});

it("keeps null and undefined inside data", () => {
  expect(copyArgument({ a: null, b: [undefined] })).toStrictEqual({ a: null, b: [undefined] });
});
