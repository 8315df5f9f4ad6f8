import { inspect } from "node:util";
import { loggedText } from "@faultline/testkit";
import pino from "pino";
import { describe, expect, test } from "vitest";
import { connect, countingCredential, failure, serve } from "../graph.fixture.ts";
import { classifyGraphError, createGraphClient, getStats } from "../index.ts";

test.each([
  [{ status: 429 }, 2],
  [{ status: 509 }, 2],
  [{ status: 503, code: "Request_ThrottledTemporarily" }, 2],
  [{ status: 503, headers: { "Retry-After": "0" } }, 1],
  [{ status: 408 }, 1],
  [{ status: 409, code: "Directory_ConcurrencyViolation" }, 2],
  [{ status: 409, code: "nameAlreadyExists" }, 1],
  [{ status: 500, code: "Service_InternalServerError" }, 1],
  [{ status: 502 }, 1],
  [{ status: 503 }, 1],
  [{ status: 504 }, 1],
  [{ status: 202, headers: { "Retry-After": "0" } }, 1],
])("sendMail answered with %j is sent %i time(s)", async (step, requests) => {
  const { server, graph } = await connect();
  server.script([step, "ok"]);
  await graph.post("/me/sendMail", { message: {} }).catch(() => {});
  expect(server.requests).toHaveLength(requests);
});

test.each([
  ["GET", {}, 2],
  ["PUT", {}, 2],
  ["DELETE", {}, 2],
  ["PATCH", {}, 1],
  ["PATCH", { retry: { idempotent: true } }, 2],
  ["POST", { headers: { "Idempotency-Key": "ignored-by-graph" } }, 1],
  ["PUT", { url: "/root:/a:/content?@microsoft.graph.conflictBehavior=rename" }, 1],
  ["PUT", { params: { "@microsoft.graph.conflictBehavior": "rename" } }, 1],
])("after a 504, %s with %j is sent %i time(s)", async (method, config, requests) => {
  const { server, graph } = await connect();
  server.script([{ status: 504 }, "ok"]);
  await graph.request({ method, url: "/users/a", ...config }).catch(() => {});
  expect(server.requests).toHaveLength(requests);
});

test("a POST is sent again after a failure of name resolution", async () => {
  const { server } = await connect();
  const graph = createGraphClient({
    credential: countingCredential(),
    baseURL: server.url.replace("127.0.0.1", "localhost"),
    baseDelayMs: 1,
  });
  const failures = ["ENOTFOUND", "EAI_AGAIN"];
  const lookup = async () => {
    const code = failures.shift();
    if (code) throw Object.assign(new Error(`getaddrinfo ${code}`), { code, syscall: "getaddrinfo" });
    return ["127.0.0.1", 4];
  };
  await graph.post("/users", {}, { lookup });
  expect([getStats(graph).attempts, server.writes.length]).toEqual([3, 1]);
});

test("axios's timeout is retried for a read and not for a write", async () => {
  const { server, graph } = await connect();
  server.script(["hang", "ok"]);
  await graph.get("/me", { timeout: 500 });
  server.script(["hang", "ok"]);
  const error = await failure(graph.post("/users", {}, { timeout: 500 }));
  expect(error).toMatchObject({ kind: "timeout", stopReason: "unsafe", outcome: "unknown" });
  expect(error.hint).not.toContain("attemptTimeoutMs");
});

test("a long-running operation that reports failure in a 200 is still a response", async () => {
  const { server, graph } = await connect();
  const body = { status: "failed", error: { code: "TooManyRequests" } };
  server.script([{ status: 200, body }]);
  expect((await graph.get("/workbook/operations/1")).data).toEqual(body);
  expect(server.requests).toHaveLength(1);
});

test.each([
  ["a call", (graph) => graph.post("/users", { password: "the-body" })],
  ["a page", (graph) => graph.paginate("/users").next()],
  [
    "an item",
    async (graph) => {
      const [result] = await graph.batch([{ id: "1", method: "POST", url: "/users", body: "the-body" }]);
      throw result.error;
    },
  ],
])("the error of %s shows the caller and no secret", async (_name, send) => {
  const { server, graph } = await connect({ provider: "directory" });
  server.script([{ status: 400 }]);
  async function theCaller() {
    await send(graph);
  }
  const error = await failure(theCaller());
  expect(error.stack).toContain("theCaller");
  expect(error.provider).toBe("directory");
  let logged = inspect(error, { depth: null }) + JSON.stringify(error);
  pino({}, { write: (line) => (logged += line) }).error(error);
  expect(logged).not.toMatch(/token-1|the-body/);
});

test.each([
  [undefined, "options"],
  [{ credential: undefined }, "credential"],
  [{ credential: "short-secret" }, "credential"],
  [{ baseURL: "graph.example/v1.0" }, "baseURL"],
  [{ baseURL: "ftp://graph.example" }, "baseURL"],
  [{ baseURL: "https://user:short-secret@graph.example" }, "baseURL"],
  [{ baseURL: "https://graph.example/?a=1" }, "baseURL"],
  [{ scopes: [] }, "scopes"],
  [{ maxAttempts: 0 }, "maxAttempts"],
  [{ baseUrl: "https://graph.example" }, "baseUrl"],
])("the options %j are refused by name", (options, name) => {
  const create = () => createGraphClient(options && { credential: countingCredential(), ...options });
  expect(create).toThrow(expect.objectContaining({ kind: "configuration" }));
  expect(create).toThrow(`"${name}"`);
  expect(create).not.toThrow("short-secret");
});

test("refusedStatuses vouches for a call, for an item and for a whole batch", async () => {
  const { server, graph } = await connect({ refusedStatuses: [503] });
  const item = { id: "1", method: "POST", url: "/users" };
  server.script([{ status: 503 }, "ok", { status: 503 }, "ok", { status: 504 }]);
  server.scriptBatches([{ status: 503 }, "ok"]);
  await graph.post("/users", {});
  expect(await graph.batch([item])).toMatchObject([{ ok: true }]);
  expect(await graph.batch([item])).toMatchObject([{ error: { outcome: "unknown" } }]);
});

describe("JSON that stops short", () => {
  const headers = { "content-type": "application/json;odata.streaming=true" };
  const CUT = { status: 200, headers, body: '{"value":[{"id":"1"}{"error":{"code":"x"}}' };

  test.each([{}, { adapter: "fetch" }, { responseType: "text" }, { responseType: "arraybuffer" }])(
    "is read again with %j",
    async (config) => {
      const { server, graph } = await connect();
      server.script([CUT, { ...CUT, body: "" }, "ok"]);
      const { data } = await graph.get("/me", config);
      expect(config.responseType ? JSON.parse(Buffer.from(data).toString()) : data).toEqual({ id: "me" });
    },
  );

  test("leaves a write unknown, and is not sent again", async () => {
    const { server, graph } = await connect();
    server.script([{ ...CUT, status: 201 }, "ok"]);
    const error = await failure(graph.post("/users", {}));
    expect(error).toMatchObject({ code: "MalformedResponse", outcome: "unknown", stopReason: "unsafe" });
  });

  test("is no fault in a user's file, nor is an answer without a body", async () => {
    const { server, graph } = await connect();
    server.script([CUT, { status: 202, headers, body: "" }]);
    expect((await graph.get("/me/drive/items/1/content")).data).toBe(CUT.body);
    expect((await graph.post("/me/sendMail", {})).status).toBe(202);
  });
});

test.each([
  ["Uint8Array", (bytes) => bytes.subarray(2, 6)],
  ["Uint16Array", ({ buffer }) => new Uint16Array(buffer, 2, 2)],
  ["DataView", ({ buffer }) => new DataView(buffer, 2, 4)],
])("a slice in a %s is uploaded as that slice, each time", async (_name, slice) => {
  const { server, graph } = await connect();
  for (const adapter of ["http", "fetch"]) {
    const bytes = new TextEncoder().encode("abcdefgh");
    server.script([{ status: 429 }, "ok"]);
    await graph.put("/content", slice(bytes), { adapter, retry: { onRetry: () => bytes.fill(120) } });
    expect(server.requests.map(({ body }) => body)).toEqual(["cdef", "cdef"]);
  }
});

test("a call names its target, without what could be a secret", async () => {
  const targets = [];
  const { server, graph } = await connect({ onGiveUp: (_error, { target }) => targets.push(target) });
  const other = await serve();
  for (const failing of [server, other]) failing.script([{ status: 400 }]);
  await failure(graph.get("/shares/u!link/root/search(q='secret')?$filter=secret"));
  await failure(graph.put(`${other.url}/up/secret`, "bytes"));
  await graph.batch([{ id: "1", method: "GET", url: "/users/a?$filter=secret" }]);
  const [home, away] = [server, other].map(({ url }) => new URL(url).origin);
  expect(targets).toEqual([
    { server: home, item: "/v1.0/shares/[redacted]/root/search([redacted])" },
    { server: away },
    { server: home, item: "/users/a" },
  ]);
});

test.each([
  ["a call", (graph, request) => graph.request({ ...request, data: request.body })],
  [
    "an item",
    async (graph, request) => Promise.reject((await graph.batch([{ id: "1", ...request }]))[0].error),
  ],
])("the error of %s hides the credentials that Graph quotes", async (_name, send) => {
  const credential = countingCredential(() => ({ token: "an-opaque-token" }));
  const { server, graph } = await connect({ credential });
  const quote = "an-opaque-token and correct-horse";
  const error = { code: "Request_BadRequest", message: quote, target: quote, details: [{ code: quote }] };
  server.script([
    { status: 400, body: { error }, headers: { "x-ms-ags-diagnostic": quote, "request-id": quote } },
  ]);
  const body = { passwordProfile: { password: "correct-horse" } };
  const thrown = await failure(send(graph, { method: "POST", url: "/users", body }));
  expect(thrown.message).toContain("[redacted] and [redacted]");
  expect(loggedText(thrown)).not.toMatch(/an-opaque-token|correct-horse/);
});

test.each(["typed", "native"])(
  "with %s errors a repeat under If-Match does not look like a lost race",
  async (errors) => {
    const { server, graph } = await connect({ errors });
    server.script([{ status: 504, apply: true }, { status: 412 }]);
    const error = await failure(graph.put("/content", "new", { headers: { "If-Match": '"1"' } }));
    expect([error.response.status, classifyGraphError(error).outcome]).toEqual([504, "unknown"]);
  },
);

test("with native errors, paging still goes back from a refused link, and a batch still gives SDKErrors", async () => {
  const users = [{ id: "a" }, { id: "b" }];
  const { server, graph } = await connect({ errors: "native" }, { collections: { users }, pageSize: 1 });
  server.script([{ status: 500 }, "ok", { status: 400, code: "DirectoryPageTokenNotFoundException" }, "ok"]);
  expect(await Array.fromAsync(graph.paginate("/users"))).toEqual(users);
  server.scriptBatches([{ status: 403 }]);
  expect(await graph.batch([{ id: "1", method: "GET", url: "/me" }])).toMatchObject([
    { error: { kind: "permission" } },
  ]);
});
