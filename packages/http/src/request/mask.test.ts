import { expect, test } from "vitest";
import { maskCredentials } from "./mask.ts";

const KEY = "q7Zp/Lm2+Xw9Rt4Vb8Nc";
const header = (name, value) => ({ headers: { [name]: value } });

test.each([
  [header("Authorization", `Bearer ${KEY}`), `a ${KEY} b ${KEY}`, "a [redacted] b [redacted]"],
  [header("Authorization", KEY), `key_${KEY}x`, "key_[redacted]x"],
  [header("Authorization", `Basic ${btoa("me:a:secret")}`), "me, a:secret", "me, [redacted]"],
  [
    header("Authorization", `Basic ${btoa("me:tiger")}`),
    "tiger, tigers, a_tiger",
    "[redacted], tigers, a_tiger",
  ],
  [header("Authorization", `Basic ${btoa("wordsonly:x")}`), "wordsonly x", "[redacted] x"],
  [header("Authorization", "Basic %%%%%%%%"), "%%%%%%%%", "[redacted]"],
  [header("Authorization", 'OAuth oauth_token="abcdefgh", v="1"'), "abcdefgh v1", "[redacted] v1"],
  [header("Proxy-Authorization", "Bearer abcd"), "abcd", "[redacted]"],
  [header("Cookie", "theme=dark; sid=abcdefgh"), "dark abcdefgh", "dark [redacted]"],
  [header("X-Session", "abcdefgh"), "abcdefgh", "[redacted]"],
  [header("X-Shop", KEY), KEY, "[redacted]"],
  [header("X-Shop", "AbCdEfGhIjKlMnOpQr"), "AbCdEfGhIjKlMnOpQr", "[redacted]"],
  [header("X-Api-Key", KEY), `${KEY.slice(0, 12)}...`, "[redacted]"],
  [header("X-Api-Key", KEY), `ends in ${KEY.slice(-12)}`, "ends in [redacted]"],
  [header("X-Api-Key", KEY), encodeURIComponent(KEY), "[redacted]"],
  [header("X-Api-Key", KEY), KEY.replace("/", "\\/"), "[redacted]"],
  [header("X-Api-Key", "a<b&c>d e"), "a&lt;b&amp;c&gt;d e, a%3Cb%26c%3Ed%20e", "[redacted], [redacted]"],
  [{ headers: new Headers({ "api-key": "abcd" }) }, "abcd", "[redacted]"],
  [{ url: "https://me:p%40ss@a.test/" }, "p@ss", "[redacted]"],
  [{ url: "https://a.test/?page=12345678&token=abcdefgh#x" }, "12345678 abcdefgh", "12345678 [redacted]"],
  [{ url: "https://a.test/hooks/1/abcdefgh" }, "/hooks/1/abcdefgh", "/hooks/1/[redacted]"],
  [{ body: '{"name":"lampshade","password":"abcd"}' }, "lampshade abcd", "lampshade [redacted]"],
  [{ body: "grant=x&client_secret=a%2Fbcd" }, "a/bcd", "[redacted]"],
  [{ body: "a private note" }, "cannot parse a private note", "cannot parse [redacted]"],
  [{ body: Buffer.from("a private note") }, "cannot parse a private note", "cannot parse [redacted]"],
  [{ body: "what is insufficient_quota?" }, "insufficient_quota", "insufficient_quota"],
  [{ body: "quota" }, "over quota", "over quota"],
])("with %j, %j becomes %j", (request, text, masked) => {
  expect(maskCredentials(text, request)).toBe(masked);
});

test.each([
  header("Authorization", "abc"),
  header("X-Session", "abcdefg"),
  header("X-Request-Id", KEY),
  header("Idempotency-Key", KEY),
  header("X-Tenant", "contoso-production"),
  header("X-Fields", "displayName,mail1,id"),
])("%j is no credential", (request) => {
  const [value] = Object.values(request.headers);
  expect(maskCredentials(value, request)).toBe(value);
});

test("a text that is too long to search is left out whole", () => {
  expect(maskCredentials("x".repeat(1_000_001), {})).toBe("[redacted]");
});

test("a body that is quoted whole is masked past the part that is searched for credentials", () => {
  const body = "note ".repeat(14_000);
  expect(maskCredentials(`bad: ${body}`, { body })).toBe("bad: [redacted]");
});

test("parsed JSON is copied with its strings and long keys masked", () => {
  const body = JSON.parse(`{"message":["${KEY}",1,null],"${KEY}":true,"__proto__":{"a":"message"}}`);
  const masked = maskCredentials(body, { headers: { "api-key": KEY, password: "message" } });
  expect(JSON.stringify(masked)).toBe(
    '{"message":["[redacted]",1,null],"[redacted]":true,"__proto__":{"a":"[redacted]"}}',
  );
  expect(body.message[0]).toBe(KEY);
});
