import { Readable } from "node:stream";
import { Request as NodeRequest } from "node-fetch";
import { expect, test } from "vitest";
import { CapturedRequest } from "./request.ts";

const URL = "http://127.0.0.1/orders";
const post = (body, init) => new Request(URL, { method: "POST", body, duplex: "half", ...init });

/** Firefox's Request has no `body`. */
const inFirefox = (request) => Object.defineProperty(request, "body", { value: undefined });

test.each([
  ["no body", () => [new Request(URL)], true, undefined],
  ["a string", () => [post("x")], true, "x"],
  ["a stream", () => [post(new Blob(["x"]).stream())], false, undefined],
  ["a stream that the options replace", () => [post(new Blob(["x"]).stream()), { body: "y" }], true, "y"],
  ["a string that a null in the options leaves", () => [post("x"), { body: null }], true, "x"],
  [
    "node-fetch's stream",
    () => [new NodeRequest(URL, { method: "POST", body: Readable.from(["x"]) })],
    false,
    undefined,
  ],
  ["a string in Firefox", () => [inFirefox(post("x"))], true, "x"],
  ["no body in Firefox", () => [inFirefox(new Request(URL))], true, undefined],
  ["a HEAD in Firefox", () => [inFirefox(new Request(URL, { method: "HEAD" }))], true, undefined],
  ["no body in a POST", () => [post()], true, undefined],
])("a Request with %s is captured", async (_what, make, replayable, text) => {
  const request = new CapturedRequest(...make());
  await request.loading;
  expect([request.replayable, request.body && (await new Response(request.body).text())]).toEqual([
    replayable,
    text,
  ]);
});

test("the method is in upper case, and the body and the headers are the call's own", () => {
  const init = { method: "post", body: new URLSearchParams("a=1"), headers: { "x-a": "1" } };
  const request = new CapturedRequest(URL, init);
  init.body.set("a", "2");
  request.headers.set("x-b", "2");
  expect([request.method, String(request.body), init.headers]).toEqual(["POST", "a=1", { "x-a": "1" }]);
  expect(request.headers).toBe(request.headers);
  request.body = "b=1";
  expect(request.init.body).toBe("b=1");
});

test("a Request's signal counts unless the options have one, even null", () => {
  const input = new Request(URL, { signal: AbortSignal.abort() });
  expect([null, { signal: null }].map((init) => new CapturedRequest(input, init).signal?.aborted)).toEqual([
    true,
    undefined,
  ]);
});

test("our `retry` is taken out of the options, and another library's stays", () => {
  expect([{ maxAttempts: 1 }, 3].map((retry) => new CapturedRequest(URL, { retry }).init.retry)).toEqual([
    undefined,
    3,
  ]);
});

test("a Request keeps its referrer unless the caller gave options, as in fetch", () => {
  const input = new Request(URL, { referrer: URL });
  const inits = [undefined, { cache: undefined, retry: {} }, { cache: "no-store", mode: undefined }];
  expect(inits.map((init) => new CapturedRequest(input, init).init.referrer)).toEqual([URL, URL, undefined]);
});

test("inherited options count, but not the members of every object", () => {
  const { init } = new CapturedRequest(URL, Object.create({ method: "PUT" }));
  expect(Object.keys(init)).toEqual(["method", "headers"]);
});
