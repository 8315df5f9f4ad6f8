import { Agent } from "node:http";
import { expect, onTestFinished, test } from "vitest";
import {
  claimsChallenge,
  connect,
  countingCredential,
  failure,
  hurriedClock,
  serve,
  traffic,
} from "../graph.fixture.ts";

test("a 503 moves to a new connection, and a 429 does not", async () => {
  const { server, graph } = await connect();
  server.script([{ status: 429 }, { status: 503 }, { status: 503 }, "ok"]);
  await graph.get("/me");
  const [first, second, third, fourth] = server.requests.map(({ connection }) => connection);
  expect(second).toBe(first);
  expect(new Set([second, third, fourth]).size).toBe(3);
});

test("a 503 does not cut a write that has taken over its connection", async () => {
  const { server, graph } = await connect();
  graph.defaults.httpAgent = new Agent({ keepAlive: true, maxSockets: 1 });
  onTestFinished(() => graph.defaults.httpAgent.destroy());
  server.script([{ status: 503 }, { delayMs: 20 }]);
  await Promise.all([graph.get("/me"), graph.post("/users", {})]);
  expect(traffic(server)).toEqual({ requests: 3, writes: 1 });
});

test("each attempt has a fresh client-request-id, unless the caller gives one", async () => {
  const { server, graph } = await connect();
  server.script([{ status: 429 }, { status: 400 }, "ok"]);
  const error = await failure(graph.get("/me"));
  await graph.get("/me", { headers: { "Client-Request-Id": "mine" } });
  const [first, second, third] = server.requests.map(({ headers }) => headers["client-request-id"]);
  expect(first).toMatch(/^[\da-f-]{36}$/);
  expect(second).not.toBe(first);
  expect([error.context.clientRequestId, third]).toEqual([second, "mine"]);
});

test("another origin gets neither a token nor a request id, and its failures are retried", async () => {
  const { graph } = await connect();
  const other = await serve();
  other.script([{ status: 500 }, "ok"]);
  await graph.get(`${other.url}/download`);
  expect(other.requests.map(({ token, headers }) => token ?? headers["client-request-id"])).toEqual([
    undefined,
    undefined,
  ]);
});

test("a request with its own token keeps it, and a refusal of it is final", async () => {
  const { server, graph, credential } = await connect();
  server.script([{ status: 401 }]);
  await failure(graph.get("/me", { headers: { Authorization: "Bearer own" } }));
  expect([server.requests.map(({ token }) => token), credential.asked]).toEqual([["own"], []]);
});

test("a challenge reaches the credential, and the refused token is not sent again", async () => {
  const credential = countingCredential(() => ({ token: "same" }));
  const { server, graph } = await connect({ credential });
  server.script([claimsChallenge(401, '{"a":1}')]);
  expect((await failure(graph.post("/users", {}))).status).toBe(401);
  expect([credential.asked.at(-1).claims, server.requests.length]).toEqual(['{"a":1}', 1]);
});

test("a call's replicationLagMs is checked, and counts from its start", async () => {
  const { server, graph } = await connect({ clock: hurriedClock(), baseDelayMs: 1000, random: () => 0 });
  server.script([{ status: 404, code: "Request_ResourceNotFound" }]);
  expect((await failure(graph.get("/me", { replicationLagMs: "1" }))).kind).toBe("configuration");
  await failure(graph.get("/me", { replicationLagMs: 1000, retry: { maxAttempts: 3 } }));
  expect(server.requests).toHaveLength(2);
});
