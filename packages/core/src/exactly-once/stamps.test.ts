import { describe, expect, it } from "vitest";
import { createToken, decodeStamps, encodeStamps } from "./stamps.ts";
// These records are in users' databases. Add to the file if you like, but never change what it holds.
import VERSION_1 from "./stamps-v1.fixture.json" with { type: "json" };

describe.each(VERSION_1)("version 1: $name", ({ id, record }) => {
  const stamps = record.stamps.map(([token, replaced]) => ({ token, replaced }));

  it("is read", () => expect(decodeStamps(id, record)).toEqual(stamps));
  it("is written", () => expect(encodeStamps(id, stamps)).toEqual(record));
  it("is read beside fields that a later release adds", () =>
    expect(decodeStamps(id, { ...record, note: "new" })).toEqual(stamps));
  it("has no stamps once it is copied to another item", () =>
    expect(decodeStamps("other", record)).toEqual([]));

  it("has no stamps once any character is changed", () => {
    const text = JSON.stringify(record);
    let tried = 0;
    for (const { index } of text.matchAll(/(?<!\\|nul?l?)[A-Z0-9]/g)) {
      const damaged = `${text.slice(0, index)}${text[index] === "7" ? "8" : "7"}${text.slice(index + 1)}`;
      expect(decodeStamps(id, JSON.parse(damaged))).toEqual([]);
      tried++;
    }
    expect(tried).toBeGreaterThan(40);
  });
});

const { id, record } = VERSION_1[0];

it.each([
  undefined,
  null,
  "text",
  7,
  [],
  {},
  { ...record, v: 2 },
  { ...record, v: "1" },
  { ...record, sum: undefined },
  { ...record, stamps: "text" },
  { ...record, stamps: record.stamps.slice(1) },
  { ...record, stamps: record.stamps.toReversed() },
  { ...record, stamps: [...record.stamps, null] },
  { ...record, stamps: [[{}, []]] },
])("finds no stamps in %j", (stored) => expect(decodeStamps(id, stored)).toEqual([]));

it.each([
  ["a token in a list", ([token, replaced]) => [[token], replaced]],
  ["a version in a list", ([token, replaced]) => [token, [replaced]]],
  ["a third element", (entry) => [...entry, 1]],
])("finds no stamps in a record with %s, although its checksum matches", (_, damage) => {
  const stored = encodeStamps("a", [{ token: "t", replaced: "1" }]);
  expect(decodeStamps("a", { ...stored, stamps: stored.stamps.map(damage) })).toEqual([]);
});

it("pads a small checksum to eight digits", () => {
  expect(encodeStamps("item 320", []).sum).toBe("077b3ef9");
});

it("keeps the newest 16 stamps", () => {
  const stamps = Array.from({ length: 20 }, (_, n) => ({ token: createToken(), replaced: String(n) }));
  expect(decodeStamps("a", encodeStamps("a", stamps))).toEqual(stamps.slice(4));
  expect(new Set(stamps.map(({ token }) => token)).size).toBe(20);
  expect(stamps[0].token).toMatch(/^[A-Za-z0-9+/]{16}$/);
});
