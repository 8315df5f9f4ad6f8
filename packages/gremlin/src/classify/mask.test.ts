import { expect, test } from "vitest";
import { MASK, maskValues } from "./mask.ts";

test.each([
  ["no vertex for 'from the graph", [], "no vertex for #"],
  [String.raw`bad escape \x41 and more`, [], "bad escape #"],
  ["does not exist: two words", [], "does not exist: #"],
  ["bad value:two words", [], "bad value:#"],
  ["bad key : two words", [], "bad key : #"],
  ["first line\n'second'", [], "first line"],
  ["got abcd\nefgh and 'x' too", ["abcd\nefgh"], "got # and # too"],
  ["line 12", [], "line 12"],
  ["a, b: c", ["x, y"], "a, b: c"],
  ["got ab in a cab", ["ab"], "got # in a cab"],
  ["got ab", ["cab"], "got ab"],
  ["got é", ["aé"], "got é"],
  ["got abcd", ["xabcdx"], "got #"],
  ["got xabcdx", ["abcd"], "got #"],
  ["got xabcdx", ["abcd efgh"], "got xabcdx"],
  ["got abc-defx now", ["abc-def"], "got # now"],
  ["got ab-cx now", ["ab-cy"], "got # now"],
])("%j with the values %j is shown as %j", (text, values, shown) => {
  expect(maskValues(text, { strings: values, hasNumbers: false })).toBe(shown.replaceAll("#", MASK));
});

test("a request with numbers hides each word that starts with a digit", () => {
  expect(maskValues("12L is no int32", { strings: [], hasNumbers: true })).toBe(`${MASK} is no int32`);
});
