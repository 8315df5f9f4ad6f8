import { expect, test } from "vitest";
import { looksRandom, originOf, secretSegments, targetOf } from "./target.ts";

test.each([
  ["https://me:pw@Api.Test/v1/orders/17?key=1#top", "https://api.test", "/v1/orders/17"],
  ["https://api.test", "https://api.test", "/"],
  [
    "https://api.test/orders/0a1b2c3d-1111-4222-8333-444455556666",
    "https://api.test",
    "/orders/0a1b2c3d-1111-4222-8333-444455556666",
  ],
  ["https://ping.test/0a1b2c3d-1111-4222-8333-444455556666", "https://ping.test", "/[redacted]"],
  [
    "https://hooks.chat.test/services/T1/B2/abc",
    "https://hooks.chat.test",
    "/[redacted]/[redacted]/[redacted]/[redacted]",
  ],
  [
    "https://bots.test/bot123456:AAbb11ccDD22eeFF/sendMessage",
    "https://bots.test",
    "/[redacted]/sendMessage",
  ],
  ["https://api.test/cart;jsessionid=1", "https://api.test", "/[redacted]"],
  ["/api/orders?token=1", undefined, "/api/orders"],
  ["data:text/plain,secret", undefined, undefined],
])("the target of %s", (url, server, item) => {
  expect(targetOf(url)).toEqual({ server, item });
});

const UUID = "0a1b2c3d-1111-4222-8333-444455556666";

test.each([
  "webhook",
  "key",
  "Keys",
  "token",
  "tokens",
  "secret",
  "secrets",
  "reset",
  "verify",
  "invite",
  "invites",
  "trigger",
  "triggers",
])("all that follows /%s is a secret", (prefix) =>
  expect(secretSegments(`https://api.test/v1/${prefix}/a//b`)).toEqual(["a", "b"]),
);

test.each([
  ["https://hook.chat.test/a", ["a"]],
  ["https://webhooks.chat.test/a", ["a"]],
  ["https://api.test/monkeys/a", []],
  ["https://api.test/keyboards/a", []],
  [`https://api.test/files/x${UUID}`, [`x${UUID}`]],
  [`https://api.test/files/${UUID}x`, [`${UUID}x`]],
  ["https://api.test/a?b\n/token/c", []],
])("the secret segments of %j are %j", (url, segments) => expect(secretSegments(url)).toEqual(segments));

test.each([
  ["abcdefgh12345678", true],
  ["abcdefgh1234567", false],
  ["ABCDEfghijklmnop", true],
  ["ABCDefghijklmnop", false],
  ["ABCDEFGHIJKLMNOP", false],
  ["abcdefghijklmnop", false],
  ["1234567890123456", false],
  ["report-2026-01-31-v2", false],
  ["abcdefgh 12345678", false],
  ["items(abcdefgh12345678)", false],
])("%s looks like a generated key: %s", (text, expected) => expect(looksRandom(text)).toBe(expected));

test.each(["//me:pw@api.test/a", "blob:https://api.test/a", "mailto:/a"])("%s shows no target", (url) =>
  expect(targetOf(url)).toEqual({}),
);

test("an origin is never taken for the one before it", () => {
  const urls = [
    "http://a.test/1",
    "http://a.test/2",
    "http://b.test/3",
    "http://b.test:81/4",
    "/5",
    "undefined/6",
  ];
  expect(urls.map(originOf)).toEqual([
    "http://a.test",
    "http://a.test",
    "http://b.test",
    "http://b.test:81",
    undefined,
    undefined,
  ]);
});
