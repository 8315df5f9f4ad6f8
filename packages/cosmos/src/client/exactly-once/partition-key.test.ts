import { expect, it } from "vitest";
import { partitionKeyOf } from "./partition-key.ts";

const BODY = { a: { b: 1 }, "a/b": 2, "zip code": 3, '"x"y': 4 };

it.each([
  ["/a/b", 1],
  ['/"a"/b', 1],
  ['/"a/b"', 2],
  ["/'a/b'", 2],
  ["/ zip code ", 3],
  ['/"x"y', 4],
  ["/absent", undefined],
])("reads the path %s", (path, value) => {
  expect(partitionKeyOf(BODY, { paths: [path] })).toEqual([value]);
});

it("leaves the key to the SDK where the container has none of the user's", () => {
  const migrated = { paths: ["/_partitionKey"], systemKey: true };
  expect(partitionKeyOf(BODY, undefined)).toBeUndefined();
  expect(partitionKeyOf(BODY, { paths: ["/a/b"], systemKey: true })).toBeUndefined();
  expect(partitionKeyOf(BODY, migrated)).toBeUndefined();
  expect(partitionKeyOf({ _partitionKey: null }, migrated)).toBeUndefined();
  expect(partitionKeyOf({ _partitionKey: "p" }, migrated)).toEqual(["p"]);
});
