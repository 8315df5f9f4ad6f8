import { describe, expect, test } from "vitest";
import { connect, scriptKeys } from "../../graph.fixture.ts";
import { get, post, put, range, sent, summary, written } from "./batch.fixture.ts";

const chain = (name, count) =>
  range(count, (at) => post(`${name}${at}`, ...(at ? [`${name}${at - 1}`] : [])));
const sizes = (server) => server.batches.map(({ body }) => body.requests.length);

test("results come in input order, with lower-case headers and the body as it is", async () => {
  const { server, graph } = await connect();
  graph.interceptors.response.use(({ data }) => data);
  scriptKeys(server, { b: [{ status: 302, headers: { Location: "elsewhere" } }] });
  expect(await graph.batch([get("a"), get("b")])).toMatchObject([
    { id: "a", ok: true, status: 200, body: { id: "a" } },
    { id: "b", ok: true, status: 302, headers: { location: "elsewhere" } },
  ]);
  expect(await graph.batch([])).toEqual([]);
  expect(server.batches).toHaveLength(1);
});

test("a body gets a Content-Type, goes again unchanged, and is not touched", async () => {
  const body = { name: "first" };
  const { server, graph } = await connect({ onRetry: () => Object.assign(body, { name: "changed" }) });
  server.script([{ status: 429 }, "ok"]);
  const typed = { ...put("b"), body: "aGk=", headers: Object.freeze({ "content-type": "text/plain" }) };
  await graph.batch(Object.freeze([Object.freeze({ ...post("a"), body }), typed]));
  expect(server.requests.map((request) => [request.headers, request.body])).toEqual([
    [{ "content-type": "application/json" }, { name: "first" }],
    [{ "content-type": "text/plain" }, "aGk="],
    [{ "content-type": "application/json" }, { name: "first" }],
  ]);
});

test.each(["http", "fetch"])("with the %s adapter a shorter re-send is whole JSON", async (adapter) => {
  const { server, graph } = await connect();
  Object.assign(graph.defaults, { adapter, params: { $top: 1 }, transformRequest: () => "not JSON" });
  scriptKeys(server, { b: [{ status: 429 }] });
  await graph.batch([post("a"), { ...post("b"), body: { city: "Tromsø" } }]);
  expect(server.writes.map(({ body }) => body)).toEqual([undefined, { city: "Tromsø" }]);
  expect(server.batches.map(({ url, headers }) => `${url} ${headers["content-type"]}`)).toEqual(
    Array(2).fill("/$batch application/json"),
  );
});

test("past 20 it splits, and keeps each chain in one POST", async () => {
  const { server, graph } = await connect();
  const requests = [
    ...range(18, (at) => get(`g${at}`)),
    ...chain("c", 5).reverse(),
    ...chain("d", 20),
    get("z"),
  ];
  const results = await graph.batch(requests);
  expect(results.map(({ id, ok }) => ok && id)).toEqual(requests.map(({ id }) => id));
  expect(sizes(server)).toEqual([19, 5, 20]);
  expect(sent(server)[1]).toBe("c0 c1<c0 c2<c1 c3<c2 c4<c3");
});

test("a chain of more than 20 runs in order, and stops at a failure", async () => {
  const { server, graph } = await connect();
  scriptKeys(server, { c30: [{ status: 400 }] });
  const results = await graph.batch(chain("c", 45).reverse());
  expect(written(server)).toEqual(range(30, (at) => `c${at}`));
  expect(sizes(server)).toEqual([20, 20]);
  expect(summary(results.slice(0, 1))).toEqual(["c44 424 not-retryable not-applied"]);
});

test("once Graph refuses mixed POSTs, each is parallel, a chain or a fan", async () => {
  const gaveUp = [];
  const { server, graph } = await connect(
    { onGiveUp: (error) => gaveUp.push(error) },
    { strictBatches: true },
  );
  const requests = [post("a"), post("b", "a"), post("c", "a"), post("d", "b", "c"), post("x"), post("y")];
  expect((await graph.batch(requests)).every(({ ok }) => ok)).toBe(true);
  expect(sent(server)).toEqual(["a b<a c<a d<b+c x y", "a b<a c<a", "d", "x y"]);
  expect([written(server).join(""), gaveUp]).toEqual(["abcdxy", []]);
  server.script(["ok"]);
  await graph.batch(requests);
  expect(sent(server)).toEqual(["a b<a c<a", "d", "x y"]);
});

describe("bad input is named, and nothing is sent", () => {
  const cyclic = {};
  cyclic.self = cyclic;
  const fine = range(25, (at) => post(`${at}`));

  test.each([
    ['"requests[25]"', null],
    ['"requests[25].id" must be a string', { ...post("a"), id: 1 }],
    ['"requests[25].method"', { id: "a", url: "/me" }],
    ['"requests[25].url"', { ...post("a"), url: "" }],
    ['"requests[26].id" must be unique', post("a"), post("A")],
    ["ids of requests in this batch", post("a", "missing")],
    ['"requests[25].dependsOn" must be an array', { ...post("a"), dependsOn: "1" }],
    ["free of cycles", post("a", "a")],
    ["free of cycles", post("a", "b"), post("b", "c"), post("c", "a")],
    ['"requests[25].body"', { ...post("a"), body: cyclic }],
    ['"requests[25].body"', { ...post("a"), body: Buffer.from("bytes") }],
    ['"requests[25].body"', { ...post("a"), body: new Blob([]) }],
    ['"requests[25].headers"', { ...post("a"), headers: new Headers({ "If-Match": "1" }) }],
    ['"requests[25].retry.maxAttempts"', { ...post("a"), retry: { maxAttempts: 2 } }],
  ])("%s", async (message, ...bad) => {
    const { server, graph } = await connect();
    const error = { kind: "configuration", message: expect.stringContaining(message) };
    await expect(graph.batch([...fine, ...bad])).rejects.toMatchObject(error);
    expect(server.batches).toHaveLength(0);
  });

  test.each([
    ["requests", { requests: fine }, undefined],
    ["idempotent", fine, { retry: { idempotent: "yes" } }],
    ["deadlineMs", fine, { retry: { deadlineMs: 0 } }],
    ["maxConcurrent", fine, { retry: { maxConcurrent: 1 } }],
    ["replicationLagMs", fine, { replicationLagMs: -1 }],
  ])("%s", async (name, requests, config) => {
    const { server, graph } = await connect();
    await expect(graph.batch(requests, config)).rejects.toThrow(`"${name}"`);
    expect(server.batches).toHaveLength(0);
  });
});
