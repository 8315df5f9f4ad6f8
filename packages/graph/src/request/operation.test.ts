import { expect, test } from "vitest";
import { EventCreation } from "./event-creation.ts";
import { readRequest } from "./graph-request.ts";
import { describeOperation } from "./operation.ts";
import { graphSafety } from "./safety.ts";

const server = "https://graph.test";
const batch = (method) => readRequest("POST", "/$batch", {}, JSON.stringify({ requests: [{ method }] }));

test.each([
  [`${server}/shares/u!s3cret/driveItem`, true, { server, item: "/shares/[redacted]/driveItem" }],
  [`${server}/me/search(query='s3cret')/a?b`, true, { server, item: "/me/search([redacted])/a" }],
  [`${server}/upload/s3cret`, false, { server }],
  ["/relative", true, {}],
])("hooks are told of %s only what is safe", (url, isGraph, target) => {
  expect(describeOperation(readRequest("GET", url), { url, isGraph, caller: {} }).target()).toEqual(target);
});

test.each([
  ["DELETE", "/workbook/tables/t/rows/r/names/n", {}, undefined, false],
  ["DELETE", "/workbook/tables/t/rows", {}, undefined, false],
  ["DELETE", "/workbook/tables/t/columns/12", {}, undefined, false],
  ["DELETE", "/workbook/tables/first", {}, undefined, false],
  ["DELETE", "/workbook/tables/2030q1", {}, undefined, true],
  ["DELETE", "/lists/l/itemAt(index=0)", {}, undefined, false],
  ["PUT", "/content/item", {}, '{"conflictBehavior" : "rename"}', false],
  ["PUT", "/upload", { "content-range": "bytes 0-9/10" }, '{"conflictBehavior":"rename"}', true],
  ["GET", "/me/messages/m", { "X-HTTP-Method-Override": "DELETE" }, undefined, false],
  ["POST", "/$batch", {}, '{"requests":[{"method":"GET","headers":{"X-HTTP-Method":"DELETE"}}]}', false],
  ["POST", "/me/sendMail", { "Idempotency-Key": "1" }, undefined, false],
  ["PUT", "/me/photo", { prefer: 'IdType="ImmutableId"' }, undefined, true],
])("%s %s with %j and the body %j is idempotent: %s", (method, url, headers, body, idempotent) => {
  expect(graphSafety(readRequest(method, url, headers, body)).idempotent).toBe(idempotent);
});

test.each([
  [{}, false, false],
  [{ "if-match": "1" }, false, true],
  [{}, true, true],
])(
  "a write with %j and exactlyOnce %s has its later refusals concealed: %s",
  (headers, exactlyOnce, conditional) => {
    const request = readRequest("POST", "/me/events", headers);
    expect(describeOperation(request, { exactlyOnce, caller: {} })).toMatchObject({ conditional });
  },
);

test("a read is never conditional", () => {
  expect(
    [readRequest("GET", "/me", { "if-match": "1" }), batch("GET")].map(
      (request) => graphSafety(request).conditional,
    ),
  ).toEqual([false, false]);
});

test("an event is known by its path in any letter case, and by a body that is an object", () => {
  expect(
    ["{}", "7"].map((body) => !!EventCreation.from(readRequest("POST", "/Me/Events", {}, body))),
  ).toEqual([true, false]);
});
