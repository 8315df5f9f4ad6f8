// What an item's result says when its POST ends in an unusual way. retry.test.ts has the usual ones.
import { loggedText } from "@faultline/testkit";
import { describe, expect, test } from "vitest";
import {
  claimsChallenge,
  connect,
  countingCredential,
  hurriedClock,
  scriptKeys,
} from "../../graph.fixture.ts";
import { get, post, put, range, sent, summary, written } from "./batch.fixture.ts";

const LOST = { status: 504, apply: true };
const MIXED = [post("a"), post("b", "a"), post("c")];

describe("a 400 for a POST of mixed shape", () => {
  test("is final if it came at the end of a redirect", async () => {
    const { server, graph } = await connect();
    server.script([{ status: 400 }]);
    server.scriptBatches([{ status: 303, headers: { location: "/v1.0/result" } }, "ok"]);
    const results = await graph.batch(MIXED);
    expect(summary(results)).toEqual(["a", "b", "c"].map((id) => `${id} 400 not-retryable unknown`));
    expect(server.batches).toHaveLength(1);
  });

  test("is the only status after which the items go again in simple groups", async () => {
    const { server, graph } = await connect();
    server.scriptBatches([{ status: 403 }, "ok"]);
    await graph.batch(MIXED);
    expect(sent(server)).toEqual(["a b<a c"]);
  });

  test("is forgotten once shouldRetry has had the POST sent again", async () => {
    const { server, graph } = await connect({ shouldRetry: () => true });
    server.scriptBatches([{ status: 400 }, "ok"]);
    expect(summary(await graph.batch(MIXED))).toEqual(["a 201", "b 201", "c 201"]);
    expect(written(server).sort()).toEqual(["a", "b", "c"]);
  });
});

describe("an interceptor", () => {
  test("that sends a failed POST again repeats no item", async () => {
    const { server, graph } = await connect();
    const errors = [];
    graph.interceptors.response.use(null, (error) =>
      errors.push(error) === 1 ? graph.request(error.config) : Promise.reject(error),
    );
    server.scriptBatches([LOST, "ok"]);
    expect(summary(await graph.batch([post("a")]))).toEqual(["a 504 unsafe unknown"]);
    expect([server.batches.length, errors.map(({ status }) => status)]).toEqual([1, [504, 504]]);
  });

  test("that swallows its own error makes the batch reject", async () => {
    const { graph } = await connect();
    graph.interceptors.request.use(() => Promise.reject(new Error("bug")));
    graph.interceptors.response.use(null, () => {});
    await expect(graph.batch([post("a")])).rejects.toThrow(TypeError);
  });

  test("that throws an error with a config does not show that config", async () => {
    const { server, graph } = await connect();
    const thrown = Object.assign(new Error("bug"), { config: { note: "private" } });
    graph.interceptors.request.use((config) => (server.batches.length > 0 ? Promise.reject(thrown) : config));
    const { error } = (await graph.batch(range(21, (at) => get(`${at}`)))).at(-1);
    expect(error).toMatchObject({ code: "BatchInterrupted", outcome: "not-applied" });
    expect(loggedText(error)).not.toContain("private");
  });
});

test("an adapter's bug leaves a write unknown, and does not show what the adapter held", async () => {
  const { graph } = await connect();
  const adapter = ({ headers }) =>
    Promise.reject(
      Object.assign(new RangeError("bug"), { note: headers.authorization ?? headers.Authorization }),
    );
  const [{ error }] = await graph.batch([post("a")], { adapter });
  expect(error).toMatchObject({ code: "BatchInterrupted", outcome: "unknown" });
  expect(loggedText(error)).not.toContain("token-1");
});

test("an item's error hides the caller's own token, and the credentials in its query and headers", async () => {
  const { server, graph } = await connect();
  server.script([{ status: 400, message: "own-opaque-token, key-in-query, key-in-header" }]);
  const item = {
    ...get("a"),
    url: "/me?access_token=key-in-query",
    headers: { "x-api-key": "key-in-header" },
  };
  const [{ error }] = await graph.batch([item], { headers: { Authorization: "Bearer own-opaque-token" } });
  expect(error.message).toContain("[redacted], [redacted], [redacted]");
});

test("an item without a request id has that of its POST", async () => {
  const { server, graph } = await connect();
  const body = { responses: [{ id: "a", status: 400 }] };
  server.scriptBatches([{ status: 200, headers: { "request-id": "of-the-post" }, body }]);
  expect(await graph.batch([post("a")])).toMatchObject([{ error: { requestId: "of-the-post" } }]);
});

test("the caller's exactlyOnce and validateStatus do not make a lost POST look safe", async () => {
  const { server, graph } = await connect({ exactlyOnce: true });
  graph.defaults.validateStatus = null;
  server.scriptBatches([LOST, "ok"]);
  expect(summary(await graph.batch([post("a"), put("b")]))).toEqual(["a 504 unsafe unknown", "b 200"]);
});

describe("when the credential has only the token that Graph refused", () => {
  async function sentAfter(steps) {
    const { server, graph } = await connect({ credential: countingCredential(() => ({ token: "same" })) });
    scriptKeys(server, steps);
    await graph.batch([post("a"), post("b")]);
    return sent(server);
  }
  const refusals = () => [{ status: 401 }, { status: 403, code: "Authentication_Unauthorized" }];

  test("the refused items are not sent again", async () => {
    const [a, b] = refusals();
    expect(await sentAfter({ a: [a], b: [b] })).toEqual(["a b"]);
  });

  test("they still go with an item that failed in another way", async () => {
    expect(await sentAfter({ a: refusals(), b: [{ status: 429 }] })).toEqual(["a b", "a b"]);
  });
});

test("interceptors see a POST fail only if one of its items has failed", async () => {
  const { server, graph } = await connect();
  const seen = [];
  graph.interceptors.response.use(
    ({ status }) => seen.push(`answered ${status}`),
    ({ status }) => seen.push(`failed ${status}`),
  );
  await graph.batch([get("a"), get("b")]);
  scriptKeys(server, { b: [{ status: 404 }] });
  await graph.batch([get("a"), get("b")]);
  expect(seen).toEqual(["answered 200", "failed 404"]);
});

test.each([
  ["its own 424", 201, 424, ["a b<a"]],
  ["an error of its own", 429, 400, ["a b<a", "a"]],
])("a dependant with %s is not taken for one that was skipped", async (_name, first, second, posts) => {
  const { server, graph } = await connect();
  const responses = [
    { id: "a", status: first },
    { id: "b", status: second },
  ];
  server.scriptBatches([{ status: 200, body: { responses } }, "ok"]);
  const results = await graph.batch([post("a"), post("b", "a")]);
  expect([summary(results), sent(server)]).toEqual([
    ["a 201", `b ${second} not-retryable not-applied`],
    posts,
  ]);
});

test("an item waits out replication lag for as long as asked, counted from its POST", async () => {
  const clock = hurriedClock();
  const { server, graph } = await connect({ clock, baseDelayMs: 100, random: () => 0 });
  server.script([{ status: 404, code: "Request_ResourceNotFound" }]);
  await new Promise((later) => clock.setTimeout(later, 10_000));
  await graph.batch([get("a")], { replicationLagMs: 2000, retry: { maxAttempts: 9 } });
  expect([server.batches.length, clock.now()]).toEqual([5, 12_000]);
});

test("an event that Graph already has succeeds, and is not sent a third time", async () => {
  const { server, graph } = await connect({ exactlyOnce: true }, { refuseRepeatedEvents: true });
  server.script([LOST, { status: 429 }, "ok", { status: 429 }, "ok"]);
  const event = { id: "e", method: "POST", url: "/me/events", body: {} };
  expect(summary(await graph.batch([event, get("a")]))).toEqual(["e 201", "a 200"]);
  expect([sent(server), server.writes.length]).toEqual([["e a", "e a", "a"], 1]);
});

test("an item's page that ends with an error is read again", async () => {
  const { server, graph } = await connect();
  server.script([{ status: 200, body: { value: [], error: { code: "UnknownError" } } }, "ok"]);
  expect(await graph.batch([get("a")])).toMatchObject([{ body: { id: "a" } }]);
});

test("a challenge for the whole POST reaches the credential", async () => {
  const { server, graph, credential } = await connect();
  server.scriptBatches([claimsChallenge(401, '{"a":1}'), "ok"]);
  await graph.batch([post("a")]);
  expect(credential.asked.at(-1).claims).toBe('{"a":1}');
});
