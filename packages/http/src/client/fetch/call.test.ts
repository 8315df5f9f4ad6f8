import nodeFetch from "node-fetch";
import { MockAgent } from "undici";
import { expect, test } from "vitest";
import { createFetchFor, explainResponse } from "../../adapter.ts";
import { failure, LONG_BODY, QUICK, rejection, serve, serveEndless, until } from "../../clients.fixture.ts";
import { classifyResponse, createFetch } from "../../index.ts";
import { streamMaskOf } from "../../response/stream-mask.ts";
import { abortOnArrival } from "../../twins.fixture.ts";

const POST = { method: "POST", body: "order" };
const withPlan = (plan, options) =>
  createFetchFor({ provider: "shop", explain: explainResponse, plan: () => plan }, { ...QUICK, ...options });

test("an abort leaves a write that was sent in doubt", async () => {
  const server = await serve();
  const controller = new AbortController();
  abortOnArrival(server, () => controller.abort());
  const error = await failure(createFetch()(server.url, { ...POST, signal: controller.signal }));
  expect(error.outcome).toBe("unknown");
});

test("a stream that is aborted before it is sent is cancelled, as by fetch, and only then", async () => {
  const reasons = [];
  const post = (init) => {
    const body = new ReadableStream({ cancel: (reason) => void reasons.push(reason) });
    return failure(createFetch()("http://127.0.0.1/", { method: "POST", body, duplex: "half", ...init }));
  };
  await post({ signal: AbortSignal.abort("left") });
  await post({ retry: { maxAttempts: 0 }, signal: new AbortController().signal });
  expect(reasons).toEqual(["left"]);
});

test.each([
  ["a retry", {}, (response) => response.end()],
  ["reconcile", { reconcile: () => ({ outcome: "applied", value: new Response("") }), idempotent: false }],
])("a failed response frees its connection for %s", async (_what, retry, second) => {
  const server = await serveEndless((response, count) =>
    count > 1 ? second(response) : response.writeHead(502).write(LONG_BODY),
  );
  expect((await createFetch(QUICK)(server.url, { method: "PUT", retry })).status).toBe(200);
  await until(() => server.open === 0);
});

test("a call that ends on an earlier response frees the connection of the last", async () => {
  const server = await serveEndless((response, count) =>
    count > 1 ? response.writeHead(412).write(LONG_BODY) : response.writeHead(504).end(),
  );
  expect((await createFetch(QUICK)(server.url, { method: "PUT", headers: { "if-match": "1" } })).status).toBe(
    504,
  );
  await until(() => server.open === 0);
});

test("a response whose body was given up for a retry is not handed over", async () => {
  const server = await serve([{ status: 504, body: LONG_BODY, cut: "hang" }, { status: 412 }]);
  const error = await failure(
    createFetch(QUICK)(server.url, { method: "PUT", headers: { "if-match": "1" } }),
  );
  expect([error.status, error.outcome]).toEqual([504, "unknown"]);
});

test("a failure that has no body is retried, and thrown under throwHttpErrors", async () => {
  const server = await serve([{ status: 503 }]);
  const error = await failure(
    createFetch({ ...QUICK, throwHttpErrors: true })(server.url, { method: "HEAD" }),
  );
  expect([error.status, server.requests.length]).toEqual([503, 3]);
});

test("the last Response is whole, carries the call's error, and tells only an LLM SDK not to retry", async () => {
  const server = await serve([{ status: 500, body: LONG_BODY }]);
  const send = createFetch({ fetch: nodeFetch, maxAttempts: 1 });
  const response = await send(server.url);
  expect([(await classifyResponse(response)).stopReason, (await response.text()).length]).toEqual([
    "attempts",
    100_000,
  ]);
  const forSdk = await send(server.url, { headers: { "x-stainless-retry-count": "0" } });
  expect([response, forSdk].map(({ headers }) => headers.get("x-should-retry"))).toEqual([null, "false"]);
});

test.each([
  ["typed", false],
  ["native", true],
])("with %s errors, node-fetch's error for a body quotes the URL's key: %s", async (errors, quotes) => {
  const server = await serve([{ status: 200, body: "{" }]);
  const response = await createFetch({ fetch: nodeFetch, errors })(`${server.url}?token=the-secret`, {
    size: 0.5,
  });
  expect((await rejection(response.text())).message.includes("the-secret")).toBe(quotes);
});

test("the Response of Node's fetch is handed over as it is", async () => {
  expect(Object.hasOwn(await createFetch()((await serve()).url), "text")).toBe(false);
});

test.each([
  ["text/event-stream; charset=utf-8", "[redacted]"],
  ["application/json", undefined],
])("a write's answer of type %s keeps a mask for later errors: %s", async (type, masked) => {
  const server = await serve([{ status: 200, headers: { "content-type": type } }]);
  const { headers } = await createFetch()(server.url, { ...POST, headers: { "api-key": "abcd" } });
  expect(streamMaskOf(headers)?.("abcd")).toBe(masked);
});

test.each([
  ["asks for it", { needsText: () => true }, fetch, "hello"],
  ["does not ask for it", {}, fetch, undefined],
  ["asks for that of node-fetch", { needsText: () => true }, nodeFetch, undefined],
])("a plan that %s sees the response, and the caller can still read it", async (_what, plan, fetch, text) => {
  const server = await serve([{ status: 200, body: "hello" }]);
  const seen = [];
  const afterResponse = ({ status }, text) => void seen.push([status, text]);
  const response = await withPlan({ ...plan, afterResponse }, { fetch })(server.url);
  expect([seen, await response.text()]).toEqual([[[200, text]], "hello"]);
});

test("a plan may ask for the text of a response that has no body", async () => {
  const server = await serve([{ status: 204 }]);
  expect((await withPlan({ needsText: () => true, afterResponse() {} })(server.url)).status).toBe(204);
});

test("a read keeps the dispatcher of its Request", async () => {
  const server = await serve();
  const dispatcher = new MockAgent();
  dispatcher.get(server.url).intercept({ path: "/" }).reply(204);
  expect((await createFetch()(new Request(server.url, { dispatcher }))).status).toBe(204);
});
