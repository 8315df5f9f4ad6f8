import { expect, test } from "vitest";
import { answer } from "./failure.fixture.ts";

const SAID = "refused s3cret";
const request = (fields) => ({ parameters: JSON.stringify(fields) });
const reasonOf = ({ message }) => message.slice(message.indexOf("): ") + 3);
const [MASKED, DROPPED] = ["refused …", "invalid argument"];

test.each([
  ["query", request({ args: [{ a: ["s3cret"] }], statement: "refused" }), {}, MASKED],
  ["analytics", request({ $a: "s3cret" }), {}, MASKED],
  ["query", request({ $a: "s3cret" }), { includeData: true }, SAID],
  ["query", {}, {}, DROPPED],
  ["query", { parameters: "5" }, {}, DROPPED],
  ["query", request({ args: [{ field: "s3cret" }] }), {}, MASKED],
  ["search", request({ query: { match: "s3cret" } }), {}, MASKED],
  ["http", {}, { settings: [{ keys: [null, { pem: Buffer.from("s3cret") }] }] }, MASKED],
  ["http", {}, { settings: [{ tokens: { "s3cret@example.com": 1 } }] }, MASKED],
  ["http", { method: "GET", path: "/settings/rbac" }, {}, SAID],
  ["search", request({ query: { match: "two  s3cret", field: "refused" } }), {}, MASKED],
  ["view", {}, { privateData: [["s3cret"]] }, MASKED],
  ["view", {}, {}, DROPPED],
  ["view", { method: "GET" }, {}, DROPPED],
  ["http", {}, {}, DROPPED],
  ["http", {}, { settings: [{ name: "refused", password: "s3cret" }] }, MASKED],
  ["http", {}, { settings: [{ password: "s3cret" }], includeData: true }, MASKED],
  ["http", {}, { privateData: [{ name: "s3cret" }] }, MASKED],
  ["http", { method: "PUT", path: "/settings/rbac/users/pools/default/buckets" }, {}, DROPPED],
  ["http", { method: "DELETE", path: "/settings/rbac" }, {}, SAID],
  ["http", { method: "POST", path: "/pools/default/buckets" }, {}, SAID],
])("the reason of %s with %j and %j: %#", (service, fields, call, reason) => {
  expect(reasonOf(answer(service, 400, { error: SAID }, fields, call))).toBe(reason);
});

test("numbers are private in a statement, and not in a manager's settings", () => {
  expect(reasonOf(answer("query", 400, "over 100", request({ $n: 100 })))).toBe("over …");
  expect(reasonOf(answer("http", 400, "over 100", {}, { settings: [{ quota: 100 }] }))).toBe("over 100");
});

test("rows and the echo of a request are never taken for a reason", () => {
  const bodies = [{ results: [SAID], request: { error: SAID } }, ` {"results":["${SAID}`];
  for (const body of bodies) expect(reasonOf(answer("query", 400, body, request({})))).toBe(DROPPED);
  expect(answer("query", 200, SAID, request({})).message).not.toContain("s3cret");
});

test("a view's plain words are shown even when its keys are not known", () => {
  expect(reasonOf(answer("view", 400, { error: "bad_request", reason: "no view" }))).toBe(
    "bad_request; no view",
  );
});

test("includeData shows no credential", () => {
  const statement = "CREATE USER a PASSWORD 's3cret'";
  const fields = { statement, ...request({ statement, creds: ["s3cret"] }) };
  const { message, context } = answer("query", 400, { error: statement }, fields, { includeData: true });
  expect([message, context.statement, context.parameters].join()).not.toContain("s3cret");
});

test("settings that refer to themselves are masked too", () => {
  const link = { password: "s3cret" };
  link.self = link;
  expect(reasonOf(answer("http", 400, { error: SAID }, {}, { settings: [link] }))).toBe(MASKED);
});
