import { describe, expect, test, vi } from "vitest";
import { listen, QUICK, sdk, useCluster } from "../cluster.fixture.ts";
import { classifyCouchbaseError, wrapCluster } from "../index.ts";

const t = useCluster();

describe("callbacks", () => {
  test("a callback is called once, with or without options", async () => {
    const viaCallback = (call) => new Promise((resolve) => call((...results) => resolve(results)));
    t.server.script([{ status: 0x85 }, "ok"]);
    expect(await viaCallback((done) => t.docs.get("doc", done))).toMatchObject([
      null,
      { content: { count: 0 } },
    ]);
    expect(await viaCallback((done) => t.docs.get("absent", {}, done))).toMatchObject([
      { code: "DocumentNotFound" },
      null,
    ]);
    expect(await viaCallback((done) => t.docs.upsert("a", 1, undefined, done))).toMatchObject([null, {}]);
    expect(await viaCallback((done) => t.docs.remove("a", { cas: "x" }, done))).toMatchObject([
      { kind: "configuration" },
      null,
    ]);
    expect(await viaCallback((done) => t.cluster.query("SELECT 1", done))).toMatchObject([
      null,
      { rows: [{}, {}] },
    ]);
  });

  test.each([
    ["is the only argument", (done) => t.cluster.diagnostics(done)],
    ["is followed by undefined", (done) => t.docs.get("doc", done, undefined)],
    ["follows an argument that may be left out", (done) => t.cluster.analyticsIndexes().connectLink(done)],
  ])("a callback that %s gets the outcome", async (_, call) => {
    const done = vi.fn();
    const outcome = await call(done).then(
      (value) => [null, value],
      (error) => [error, null],
    );
    expect(done.mock.calls).toEqual([outcome]);
  });

  test("a function that stands before the callback's place is an argument", async () => {
    await t.docs.upsert("list", ["a"]);
    const visit = vi.fn();
    await t.docs.list("list").forEach(visit);
    expect(visit.mock.calls.map(([item]) => item)).toEqual(["a"]);
  });
});

test("the errors inside a lookup's result can be classified, each with its own spec", async () => {
  const specs = [sdk.LookupInSpec.get("count"), sdk.LookupInSpec.get("absent")];
  const results = [await t.docs.lookupIn("doc", specs), ...(await t.docs.lookupInAllReplicas("doc", specs))];
  for (const { content } of results) {
    const { context } = classifyCouchbaseError(content[1].error);
    expect(context).toMatchObject({ key: "doc", index: 1, path: "absent" });
  }
});

test("a statement that creates a scope gives its result, and the scope is then waited for", async () => {
  const cluster = wrapCluster(t.plain, QUICK);
  expect(await cluster.query("CREATE SCOPE demo.shop")).toBeInstanceOf(sdk.QueryResult);
  t.server.script([{ status: 500, code: 12021 }, "ok"]);
  await cluster.query("DELETE FROM demo.shop.orders");
  expect(t.server.requests).toHaveLength(2);
});

test("only a write of a document goes the way of exactlyOnce, and only if that is asked for", async () => {
  const docs = wrapCluster(t.plain, { exactlyOnce: true }).bucket("demo").defaultCollection();
  await docs.get("doc");
  await docs.touch("doc", 0);
  await docs.upsert("doc", {}, { retry: { exactlyOnce: false } });
  await docs.upsert("doc", {});
  expect(t.server.requests.map(({ operation }) => operation).join(" ")).toBe(
    "get touch upsert lookupIn mutateIn",
  );
});

describe("events", () => {
  test.each([
    ["query", () => t.cluster.query("SELECT 1", { readOnly: true })],
    ["scope query", () => t.bucket.defaultScope().query("SELECT 1", { readOnly: true })],
    ["analytics", () => t.cluster.analyticsQuery("SELECT 1", { readOnly: true })],
    ["search", () => t.cluster.search("i", new sdk.SearchRequest(sdk.SearchQuery.matchAll()))],
    [
      "scope search",
      () => t.bucket.scope("s").search("i", new sdk.SearchRequest(sdk.SearchQuery.matchAll())),
    ],
    ["view", () => t.bucket.viewQuery("d", "v")],
  ])("the rows of a %s that was retried come once", async (_, call) => {
    t.server.script([{ status: 429, code: 1194, rows: [{ early: true }] }, "ok"]);
    expect(await listen(call())).toEqual(["row", "row", "meta"]);
    expect(t.server.requests).toHaveLength(2);
  });

  test("a failure under HTTP 200 gives no rows, an SDKError and then the end", async () => {
    t.server.script([{ status: 200, code: 12009, rows: [1] }]);
    expect(await listen(t.cluster.query("UPDATE b"))).toMatchObject([
      { code: "DmlFailure", stopReason: "not-retryable" },
    ]);
  });

  test("a bad option reaches the error listener", async () => {
    expect(await listen(t.cluster.query("SELECT 1", { timeout: -1 }))).toMatchObject([
      { kind: "configuration" },
    ]);
  });

  test("a result is the SDK's own, and can be both listened to and awaited", async () => {
    const query = t.cluster.query("SELECT 1");
    const events = listen(query);
    expect(await query.finally(() => {})).toBeInstanceOf(sdk.QueryResult);
    expect(await events).toHaveLength(3);
    t.server.script([{ status: 400, code: 3000 }]);
    expect(await t.cluster.query("SELEC").catch(({ code }) => code)).toBe("ParsingFailure");
  });

  test("replicas come as events and as an array", async () => {
    expect(await listen(t.docs.getAllReplicas("doc"))).toEqual(["replica"]);
    expect(await t.docs.getAllReplicas("doc")).toMatchObject([{ content: { count: 0 } }]);
    expect(await listen(t.docs.lookupInAllReplicas("doc", [sdk.LookupInSpec.get("count")]))).toEqual([
      "replica",
    ]);
  });
});
