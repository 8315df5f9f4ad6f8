import { createFetch } from "@faultline/http";
import { HttpClient, RedirectHandler, RetryHandler } from "@microsoft/kiota-http-fetchlibrary";
import * as classic from "@microsoft/microsoft-graph-client";
import { createGraphServiceClient, GraphRequestAdapter } from "@microsoft/msgraph-sdk";
import { getDefaultMiddlewares } from "@microsoft/msgraph-sdk-core";
import "@microsoft/msgraph-sdk-users";
import { DefaultHeaders, DefaultInit, graphfi } from "@pnp/graph";
import "@pnp/graph/mail/index.js";
import "@pnp/graph/users/index.js";
import { BrowserFetchWithRetry, DefaultParse } from "@pnp/queryable";
import { describe, expect, test } from "vitest";
import { claimsChallenge, failure, hurriedClock, serve, traffic } from "../graph.fixture.ts";
import { classifyGraphError, createGraphFetch, createGraphRetrier, getStats } from "../index.ts";

const MAIL = { message: { subject: "Your invoice" } };
const EVENT = { subject: "Review" };
const LOST = { status: 504, apply: true };

// The three recipes of the manual. `keepRetries` leaves the SDK's own handler in, as a user might by mistake.
function graphClient(server, graphFetch, keepRetries = false) {
  const client = classic.Client.initWithMiddleware({
    baseUrl: new URL(server.url).origin,
    middleware: [
      new classic.AuthenticationHandler({ getAccessToken: async () => "t" }),
      ...(keepRetries ? [new classic.RetryHandler(new classic.RetryHandlerOptions(0.001))] : []),
      {
        async execute(context) {
          context.response = await graphFetch(context.request, context.options);
        },
      },
    ],
  });
  return {
    read: () => client.api("/users/a").get(),
    remove: () => client.api("/users/a").delete(),
    sendMail: () => client.api("/users/a/sendMail").post(MAIL),
    createEvent: () => client.api("/users/a/events").post(EVENT),
  };
}

function msgraphSdk(server, graphFetch, keepRetries = false, leftOut = RetryHandler) {
  const middleware = getDefaultMiddlewares({ customFetch: graphFetch }).filter(
    (handler) => keepRetries || !(handler instanceof leftOut),
  );
  const http = new HttpClient(undefined, ...middleware);
  const adapter = new GraphRequestAdapter(
    { authenticateRequest: async () => {} },
    undefined,
    undefined,
    http,
  );
  adapter.baseUrl = server.url;
  const user = createGraphServiceClient(adapter).users.byUserId("a");
  return {
    read: () => user.get(),
    remove: () => user.delete(),
    sendMail: () => user.sendMail.post(MAIL),
    createEvent: () => user.events.post(EVENT),
  };
}

function pnp(server, graphFetch) {
  const graph = graphfi()
    .using(DefaultHeaders(), DefaultInit(server.url), DefaultParse(), BrowserFetchWithRetry())
    .using((instance) => {
      instance.on.send.replace((url, init) => graphFetch(url, init));
      return instance;
    });
  const user = () => graph.users.getById("a");
  return {
    read: () => user()(),
    remove: () => user().delete(),
    sendMail: () => user().sendMail(MAIL.message),
  };
}

async function connect(recipe, steps, options = {}, keepRetries = false) {
  const server = await serve();
  server.script(steps);
  return { server, sdk: recipe(server, createGraphFetch({ baseDelayMs: 1, ...options }), keepRetries) };
}

describe.each([
  ["microsoft-graph-client", graphClient],
  ["msgraph-sdk", msgraphSdk],
  ["PnPjs", pnp],
])("under %s", (_name, recipe) => {
  test("a sendMail that meets a 504 goes out once, and its error tells the whole call", async () => {
    const { server, sdk } = await connect(recipe, [
      { status: 503, code: "activityLimitReached" },
      LOST,
      "ok",
    ]);
    const error = classifyGraphError(await failure(sdk.sendMail()));
    expect(error).toMatchObject({ kind: "gateway-timeout", outcome: "unknown", stopReason: "unsafe" });
    expect([error.attempts.length, traffic(server)]).toEqual([2, { requests: 2, writes: 1 }]);
  });

  test("a read gets past a reset, a 500 and JSON that stops short", async () => {
    const cut = { status: 200, headers: { "content-type": "application/json" }, body: '{"id":"a","na' };
    const { sdk } = await connect(recipe, ["reset", { status: 500 }, cut, "ok"]);
    expect(await sdk.read()).toMatchObject({ id: "a" });
  });

  test("an earlier lost attempt is not hidden by the SDK's error for the last one", async () => {
    const { sdk } = await connect(recipe, [LOST, { status: 404, code: "itemNotFound" }]);
    const error = classifyGraphError(await failure(sdk.remove()));
    expect(error).toMatchObject({ code: "itemNotFound", outcome: "unknown" });
  });

  test("nor is it hidden by a gateway's JSON error that has no request id", async () => {
    const refusal = { status: 403, headers: { "request-id": "" }, body: { error: { code: "Blocked" } } };
    const { sdk } = await connect(recipe, [LOST, refusal]);
    const error = classifyGraphError(await failure(sdk.remove()));
    expect(error).toMatchObject({ code: "Blocked", outcome: "unknown" });
  });

  test.each(["typed", "native"])("with %s errors a lost connection is unknown", async (errors) => {
    const { server, sdk } = await connect(recipe, ["lose-answer", "ok"], { errors });
    const error = classifyGraphError(await failure(sdk.sendMail()));
    expect([error.kind, error.outcome, server.requests.length]).toEqual(["connection", "unknown", 1]);
  });

  test("a request that never left is not-applied", async () => {
    const { server, sdk } = await connect(recipe, ["ok"]);
    await server.close();
    const error = classifyGraphError(await failure(sdk.sendMail()));
    expect(error).toMatchObject({ code: "ECONNREFUSED", outcome: "not-applied", stopReason: "attempts" });
  });

  test("a retrier around it does not multiply the attempts", async () => {
    const { server, sdk } = await connect(recipe, [{ status: 500 }]);
    await failure(createGraphRetrier({ baseDelayMs: 1 }).run(sdk.read, { readOnly: true }));
    expect(server.requests).toHaveLength(4);
  });
});

describe.each([
  ["microsoft-graph-client", graphClient],
  ["msgraph-sdk", msgraphSdk],
])("a RetryHandler that was left in %s", (_name, recipe) => {
  const headers = { "Retry-After": "0" };

  test.each([
    ["a sendMail", "sendMail", {}, 1],
    ["a sendMail that shouldRetry has turned down", "sendMail", { shouldRetry: () => false }, 1],
    ["an event whose attempts have run out", "createEvent", { exactlyOnce: true, maxAttempts: 2 }, 2],
  ])("cannot repeat %s", async (_what, method, options, requests) => {
    const { server, sdk } = await connect(recipe, [{ ...LOST, headers }], options, true);
    expect(classifyGraphError(await failure(sdk[method]()))).toMatchObject({
      status: 504,
      outcome: "unknown",
    });
    expect(traffic(server)).toEqual({ requests, writes: 1 });
  });

  test("may repeat a write that was not applied", async () => {
    const { server, sdk } = await connect(recipe, [{ status: 429, headers }, "ok"], { maxAttempts: 1 }, true);
    await sdk.sendMail();
    expect(traffic(server)).toEqual({ requests: 2, writes: 1 });
  });
});

describe("msgraph-sdk, which answers a claims challenge with a new call,", () => {
  const challenge = claimsChallenge(401, '{"access_token":{}}');

  test("does not create an event again that may already exist", async () => {
    const { server, sdk } = await connect(msgraphSdk, [LOST, challenge, "ok"], { exactlyOnce: true });
    const thrown = await sdk.createEvent().catch((error) => error);
    expect(traffic(server)).toEqual({ requests: 2, writes: 1 });
    expect(classifyGraphError(thrown)).toMatchObject({
      outcome: "unknown",
      context: { laterRefusal: { status: 401 } },
    });
  });

  test("still creates one whose first attempt was refused", async () => {
    const { server, sdk } = await connect(msgraphSdk, [challenge, "ok"], { exactlyOnce: true });
    await sdk.createEvent();
    expect(traffic(server)).toEqual({ requests: 2, writes: 1 });
  });
});

test("an empty refusal at the end of a write's redirect is unknown through microsoft-graph-client", async () => {
  const redirect = { status: 303, apply: true, headers: { location: "/v1.0/result" } };
  const { sdk } = await connect(graphClient, [redirect, { status: 406, body: "" }]);
  expect(classifyGraphError(await failure(sdk.sendMail()))).toMatchObject({
    status: 406,
    outcome: "unknown",
  });
});

test("without its RedirectHandler, msgraph-sdk's error for a write that was redirected is unknown", async () => {
  const server = await serve();
  server.script([{ status: 303, apply: true, headers: { location: "/v1.0/result" } }, { status: 404 }]);
  const thrown = await failure(msgraphSdk(server, createGraphFetch(), false, RedirectHandler).sendMail());
  expect(classifyGraphError(thrown)).toMatchObject({ status: 404, outcome: "unknown" });
});

test("an error of another retrying fetch is known after microsoft-graph-client has wrapped it", async () => {
  const server = await serve();
  server.script(["hang"]);
  const thrown = await failure(graphClient(server, createFetch({ deadlineMs: 20 })).sendMail());
  expect(classifyGraphError(thrown)).toMatchObject({
    kind: "timeout",
    code: "DeadlineExceeded",
    outcome: "unknown",
    stopReason: "deadline",
  });
});

test("PnPjs's own error gives Graph's code and wait", async () => {
  const server = await serve();
  server.script([{ status: 503, code: "activityLimitReached", headers: { "Retry-After": "7" } }]);
  const error = classifyGraphError(await failure(pnp(server, fetch).sendMail()));
  expect(error).toMatchObject({ code: "activityLimitReached", retryAfterMs: 7000, outcome: "not-applied" });
});

test("it adds no token, and takes the options of a Graph client", async () => {
  const server = await serve();
  const options = { baseDelayMs: 1, refusedStatuses: [503], replicationLagMs: 60_000, throwHttpErrors: true };
  const graphFetch = createGraphFetch(options);
  server.script([
    { status: 503 },
    { status: 404, code: "Request_ResourceNotFound" },
    { status: 403, code: "accessDenied" },
  ]);
  const error = await failure(graphFetch(`${server.url}/groups/g/members/$ref`, { method: "POST" }));
  expect(error).toMatchObject({
    provider: "graph",
    kind: "permission",
    hint: expect.stringContaining("Grant"),
  });
  expect(server.requests.map(({ token }) => token)).toEqual([undefined, undefined, undefined]);
  expect(getStats(graphFetch).attempts).toBe(3);
  expect(() => createGraphFetch({ idempotencyKey: true })).toThrow('"idempotencyKey"');
});

describe("without an SDK", () => {
  test("a write's headers count towards its safety", async () => {
    const server = await serve();
    server.script([LOST, "ok"]);
    const init = { method: "DELETE", headers: { Prefer: 'IdType="ImmutableId"' } };
    await createGraphFetch({ baseDelayMs: 1 })(`${server.url}/me/messages/m`, init);
    expect(traffic(server)).toEqual({ requests: 1, writes: 1 });
  });

  test("an event that Graph already has is answered with 201", async () => {
    const server = await serve({ refuseRepeatedEvents: true });
    server.script([LOST, "ok"]);
    const init = { method: "POST", headers: { "content-type": "application/json" }, body: "{}" };
    const graphFetch = createGraphFetch({ baseDelayMs: 1, exactlyOnce: true });
    const { status, statusText } = await graphFetch(`${server.url}/me/events`, init);
    expect([status, statusText, server.writes.length]).toEqual([201, "Created", 1]);
  });

  test("replication lag is waited out for as long as asked", async () => {
    const server = await serve();
    server.script([{ status: 404, code: "Request_ResourceNotFound" }]);
    await createGraphFetch({ clock: hurriedClock(), replicationLagMs: 1000, maxAttempts: 3 })(
      `${server.url}/me`,
    );
    expect(server.requests).toHaveLength(2);
  });
});

test.each([
  ["GET", "/beta/me", true],
  ["GET", "/gateway/graph/v1.0/me", true],
  ["GET", "/_api/v1.0/drive", false],
  ["GET", "/download?from=https://graph.test/v1.0/me", false],
  ["POST", "/v1.0/users", false],
])("it judges the JSON of %s %s: %s", async (method, path, isJudged) => {
  const server = await serve();
  server.script([{ status: 200, headers: { "content-type": "application/json" }, body: '{"a":' }]);
  const call = createGraphFetch({ maxAttempts: 1 })(new URL(path, server.url), { method });
  expect(
    await call.then(
      (response) => response.text(),
      (error) => error.code,
    ),
  ).toBe(isJudged ? "MalformedResponse" : '{"a":');
});

describe("a response whose JSON was checked", () => {
  async function get(body, init) {
    const server = await serve();
    const headers = { "content-type": "application/json", "x-mark": "kept" };
    server.script([{ status: 200, headers, body }]);
    const url = `${server.url}/users/a`;
    return { plain: await fetch(url, init), checked: await createGraphFetch()(url, init) };
  }

  async function readWithOwnBuffer(response) {
    const reader = response.body.getReader({ mode: "byob" });
    const bytes = [];
    for (;;) {
      const { done, value } = await reader.read(new Uint8Array(4));
      if (done) return bytes;
      bytes.push(...value);
    }
  }

  test.each(['\uFEFF{"name":"Zoë"}', ""])("reads like plain fetch's for %j", async (body) => {
    const { plain, checked } = await get(body);
    const look = async (response) => ({
      fields: ["status", "statusText", "url", "type", "redirected", "bodyUsed"].map((name) => response[name]),
      mark: response.headers.get("x-mark"),
      bytes: await readWithOwnBuffer(response),
      isUsed: response.bodyUsed,
    });
    expect(await look(checked)).toEqual(await look(plain));
  });

  test("can be cloned", async () => {
    const { checked } = await get('{"id":"a"}');
    const clone = checked.clone();
    expect([clone.url, await clone.json(), await checked.json()]).toEqual([
      checked.url,
      { id: "a" },
      { id: "a" },
    ]);
  });

  test("cannot be read after an abort", async () => {
    const controller = new AbortController();
    const { plain, checked } = await get('{"id":"a"}', { signal: controller.signal });
    controller.abort();
    for (const response of [plain, checked]) expect((await failure(response.json())).name).toBe("AbortError");
  });
});
