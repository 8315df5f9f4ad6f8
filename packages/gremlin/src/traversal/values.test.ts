import { expect, test } from "vitest";
import { latest } from "../gremlin.fixture.ts";
import { valuesOf } from "./values.ts";

const stringsOf = (script, bindings = null) => valuesOf(script, bindings)?.strings;
const instance = (fields) => Object.assign(new (class Value {})(), fields);

test.each([
  [String.raw`g.inject('a\n\r\t\'\"\\\$')`, ["a\n\r\t'\"\\$"]],
  [`g.inject('$a', "b'''c", T.id, 1)`, ["$a", "b'''c"]],
  ["g.inject([a: 'b'], {'c'}, ('d'), gt('e'), -1)", ["a", "b", "c", "d", "e"]],
  ["g.withStrategies(PartitionStrategy.build().partitionKey('a').create()).V()", ["a"]],
  ["g.addV('a').addE('b').mergeV('c').mergeE('d').property('e').drop()", ["a", "b", "c", "d", "e"]],
])("the strings of %s are known", (script, strings) => expect(stringsOf(script)).toEqual(strings));

test.each(["g.inject('a' + 'b')", "g.inject(-'a')", "g.inject(name.length)", String.raw`g.inject('\101')`])(
  "the server makes text of its own from %s",
  (script) => expect(valuesOf(script, { name: "a" })).toBeUndefined(),
);

test.each([
  [new Set(["a"]), ["a"]],
  [new Map([["a", "b"]]), ["a", "b"]],
  [Object.assign(Object.create(null), { a: "b" }), ["a", "b"]],
  [latest.process.P.gt("a"), ["gt", "a"]],
  [null, []],
  [new Date(), undefined],
  [new Uint8Array(1), undefined],
  [{ toJSON: 1 }, undefined],
  [Object.assign(["a"], { toJSON: 1 }), undefined],
  [instance({ value: "1", unit: "kg" }), undefined],
  [instance({ elementName: "a", token: "b" }), undefined],
  [instance({ value: "1kg" }), undefined],
  [instance({ value: "kg1" }), undefined],
  [latest.process.TraversalStrategy, undefined],
  [() => "lambda", undefined],
])("the strings of a bound value: %#", (value, strings) => {
  expect(stringsOf("g.V()", { value })).toEqual(strings);
  expect(stringsOf("g.V()", new Map([["value", value]]))).toEqual(strings);
});

test("numbers are noted in each form, and only if there is one", () => {
  const hasNumbers = (value) => valuesOf("g.V()", { value }).hasNumbers;
  expect([1, 1n, latest.structure.toLong("12"), "1", true].map(hasNumbers)).toEqual([
    true,
    true,
    true,
    false,
    false,
  ]);
  expect(valuesOf("g.inject('a', -1)", null).hasNumbers).toBe(true);
});
