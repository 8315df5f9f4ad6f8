import { describe, expect, test } from "vitest";
import { createMask } from "../adapter.ts";

const replace = () => "#";
const mask = (text, values, options = {}) => createMask(values, { replace, ...options })(text);

describe("a value that a text quotes", () => {
  test.each([
    ["nothing to hide", ["", "private"], "nothing to hide"],
    ["", ["a"], ""],
    ["Bad ADA, 42 and true", [{ a: ["Ada"] }, 42, true, null], "Bad #, # and true"],
    ["value 7 at line 17 or 71", [7], "value # at line 17 or 71"],
    ["got abc, abcd, xabc", ["abc"], "got #, abcd, xabc"],
    ["got xabcdx", ["abcd"], "got #"],
    ["got 値山田です", ["山田"], "got #"],
    ["order-1-of-2", ["order", "order-1-of-2"], "#"],
    ["got !%&* here", ["!%&*"], "got # here"],
    ["got !%&* here", ["a!%&*b"], "got # here"],
    ["got !%& here", ["a !%& b"], "got !%& here"],
    ["got ! ? ! ? ! ? ! here", ["a ! ? ! ? ! ? ! b"], "got # here"],
    ['got "a\\"b"', ['a"b'], 'got "#"'],
    ["a+b%2Fc or a%20b%2Fc", ["a b/c"], "# or #"],
    [String.raw`got \u5c71\u00e9.`, ["山é"], "got #."],
    ["İİ got İZMİR, ΟΔΟΣ.", ["izmir", "οδοσ"], "İİ got #, #."],
    ["got abcd\nefgh and more", ["abcd\nefgh"], "got # and more"],
    [`got long-${"x".repeat(60)}... here`, [`long-${"x".repeat(5000)}`], "got #... here"],
  ])("is masked in %j, given %j", (text, values, shown) => {
    expect(mask(text, values)).toBe(shown);
  });

  test.each([
    ["got Lovelace here", ["Ada Lovelace"], "got # here"],
    ["got Ada here", ["Ada Lovelace"], "got # here"],
    ["got ECRET-991 here", ["sk-SECRET-991"], "got # here"],
    ["got 7 here", ["at 7 pm"], "got # here"],
    ["got abcd", ["xabcdx"], "got #"],
    ["got abc", ["abcx", "xabc", "éabc"], "got abc"],
    ["got abc", ["abcx", "x abc"], "got #"],
    ["got ab", ["a", "b"], "got ab"],
    ["got xabcdx", ["abcd efgh"], "got xabcdx"],
    ["got ab-cx now", ["ab-cy", "ab+"], "got # now"],
    ["got ab-c, ab-c.", ["ab-cy"], "got #, #."],
    ["a, b: c", ["x, y"], "a, b: c"],
    [String.raw`bad a\\nda`, ["x da"], String.raw`bad a\\n#`],
    [String.raw`bad \u003cda, %3cda, &lt;da`, ["x da"], String.raw`bad \u003c#, %3c#, &lt;#`],
    [String.raw`bad C:\tom`, ["x tom"], String.raw`bad C:\#`],
  ])("is masked word by word in %j, given %j", (text, values, shown) => {
    expect(mask(text, values)).toBe(shown);
  });

  test("is masked however often the server has escaped it", () => {
    const value = { card: 4111111111111111, note: 'Ada "hunter2"\nswordfish' };
    let text = `Cannot use ${JSON.stringify(value)}`;
    for (let times = 0; times < 4; times++, text = JSON.stringify(text)) {
      expect(mask(text, value)).toContain("Cannot use");
      expect(mask(text, value)).not.toMatch(/4111|Ada|hunter2|swordfish/);
    }
  });

  test.each([
    ["411111111", "411-111-111"],
    ["ab cdefgh", "ab-cd-efgh"],
    ["ab cd ef gh ij kl", "abcdefghijklmnop"],
    [String.raw`se\u0063ret`, "secret"],
    [String.raw`se\\\u0063ret`, "SECRET"],
    [String.raw`\u0061b\u5c71cde`, "ab山cde"],
    ["se%63%72et", "secret"],
    ["s%c3%89cr%65t", "sécret"],
    ["se&#39;cr&shy;et", "secret"],
    [String.raw`se\\ncr\tet`, "secret"],
    [String.raw`se-c\ret`, "secret"],
  ])("as %s costs the whole text, since a trace of %s is left", (quoted, value) => {
    expect(mask(`Duplicate: ${quoted}`, ["other", value])).toBeUndefined();
  });

  test("leaves no trace if it has under six letters", () => {
    expect(mask("fi ves", ["fives"])).toBe("fi ves");
  });
});

describe("a credential", () => {
  const KEY = "q7Zp/Lm2+Xw9Rt4Vb8Nc";

  test.each([
    [`a ${KEY} b ${KEY}`, KEY, "a # b #"],
    [`key_${KEY}x`, KEY, "key_#x"],
    [`${KEY.slice(0, 12)}...abcd is bad`, KEY, "# is bad"],
    [`${KEY.slice(0, 13)}\\u0074%34 and ${KEY.slice(0, 13)}x.`, KEY, "# and #"],
    [`ends in ${KEY.slice(-12)}.`, KEY, "ends in #."],
    [KEY.slice(0, 11), KEY, KEY.slice(0, 11)],
    [KEY.toLowerCase(), KEY, KEY.toLowerCase()],
    [encodeURIComponent(KEY), KEY, "#"],
    [KEY.replace("/", "\\/"), KEY, "#"],
    ["a&lt;b&amp;c&gt;d e, a%3Cb%26c%3Ed%20e, a%3Cb%26c%3Ed+e", "a<b&c>d e", "#, #, #"],
    [String.raw`é\"/, \u00e9\"/`, 'é"/', "#, #"],
    ["seventh, sevenths, a_seventh", "seventh", "#, sevenths, a_seventh"],
    ["xeighteenx", "eighteen", "x#x"],
    ["xabcdefghijklx", "abcdefghijkl", "x#x"],
    ["invalid_api_key: test key", "test-key", "invalid_api_key: test key"],
  ])("is masked in %j only as it was sent", (text, secret, shown) => {
    expect(mask(text, [secret], { exact: true })).toBe(shown);
  });
});

describe("the values", () => {
  test.each([
    ["a string", "s3cret"],
    ["a String object", [Object("s3cret")]],
    ["the result of toJSON", { a: { toJSON: () => "s3cret" } }],
    ["a key that is no field name", { "s3cret@example.com": true }],
    ["a key that ends like a field name", { "1 s3cret": true }],
  ])("include %s", (_, values) => {
    expect(mask("bad s3cret", values)).toBe("bad #");
  });

  test("include numbers of every type, but not the names of fields or the indexes of arrays", () => {
    expect(mask("my_Field1 0: 5, 6, 7", { my_Field1: [5, 6n, Object(7)] })).toBe("my_Field1 0: #, #, #");
  });

  test("do not include what isPublic picks", () => {
    const isPublic = (name, value) => name === "table" || value === 100;
    const values = { table: { id: "orders" }, quota: 100, password: "s3cret" };
    expect(mask("orders 100 s3cret", values, { isPublic })).toBe("orders 100 #");
  });

  test("are read once, at the first use", () => {
    let reads = 0;
    const masked = createMask({ toJSON: () => `s3cret ${++reads}` });
    expect(reads).toBe(0);
    expect([masked("a s3cret"), masked("s3cret b"), reads]).toEqual(["a [redacted]", "[redacted] b", 1]);
  });
});

test("replace is given each masked part as the text has it", () => {
  expect(mask("got Ada\nL. and 7", ["ada\nl.", 7], { replace: (...part) => `<${part}>` })).toBe(
    "got <Ada\nL.> and <7>",
  );
});

describe("past a limit", () => {
  const cycle = [];
  cycle.push(cycle);

  test.each([
    ["a cycle", () => cycle],
    ["a toJSON that throws", () => ({ toJSON: () => JSON.parse("") })],
    ["too many values", () => Array(250_000).fill(null)],
    ["too much text in the values", () => ["x".repeat(2_000_000), "y".repeat(2_000_001)]],
  ])("no text is shown: %s", (_, values) => {
    expect(mask("harmless", values())).toBeUndefined();
  });

  test("a text that is too long is not shown", () => {
    expect(mask("x".repeat(1_000_001), [], { exact: true })).toBeUndefined();
  });
});

test("the last of many values is masked", () => {
  const rows = Array.from({ length: 20_000 }, (_, n) => ({ id: `row-${n}` }));
  expect(mask("Cannot use s3cret here", [rows, "s3cret"])).toBe("Cannot use # here");
});
