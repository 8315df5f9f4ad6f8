import { describe, expect, onTestFinished, test, vi } from "vitest";
import { caught, QUICK, useCluster } from "../cluster.fixture.ts";
import { wrapCluster } from "../index.ts";
import { keyspaceChangeOf } from "./new-keyspaces.ts";

const CREATED = { status: 200, body: { uid: "1" } };
const NO_SCOPE = { status: 0x8c };
const noKeyspace = (path) => ({
  status: 500,
  code: 12003,
  message: `Keyspace not found in CB datastore: default:${path}`,
});

describe("a keyspace that the client has just created", () => {
  const t = useCluster();

  async function after(create) {
    const cluster = wrapCluster(t.plain, QUICK);
    t.server.script(({ service }) => (service === "management" ? CREATED : "ok"));
    await create(cluster.bucket("demo").collections(), cluster);
    return { cluster, bucket: cluster.bucket("demo") };
  }
  async function requestsFor(refusal, call) {
    t.server.script([refusal, refusal, "ok"]);
    await call().catch(() => {});
    return t.server.requests.length;
  }

  test("a new scope is waited for, past the usual ten attempts, and another scope is not", async () => {
    const { bucket } = await after((manager) => manager.createScope("shop"));
    t.server.script([...Array(12).fill(NO_SCOPE), "ok"]);
    await bucket.scope("shop").collection("orders").insert("new", 1);
    expect(t.traffic()).toEqual({ requests: 13, writes: 1 });
    expect(await requestsFor(NO_SCOPE, () => bucket.scope("typo").collection("orders").get("a"))).toBe(1);
  });

  test.each([
    ["a manager", (manager) => manager.createCollection("orders", "shop")],
    ["a spec", (manager) => manager.createCollection({ name: "orders", scopeName: "shop" })],
    ["a statement", (_, cluster) => cluster.query("create collection `demo`.`shop`.`orders` IF NOT EXISTS")],
  ])("a collection made by %s is waited for by statements and index managers", async (_, create) => {
    const { cluster, bucket } = await after(create);
    const refusal = noKeyspace("demo.shop.orders");
    expect(await requestsFor(refusal, () => cluster.query("DELETE FROM demo.shop.orders"))).toBe(3);
    expect(
      await requestsFor(refusal, () =>
        bucket.scope("shop").collection("orders").queryIndexes().createPrimaryIndex(),
      ),
    ).toBe(3);
    expect(
      await requestsFor(noKeyspace("demo.shop.typo"), () => cluster.query("DELETE FROM demo.shop.typo")),
    ).toBe(1);
    // A function may have written before one of its statements was refused.
    expect(await requestsFor(refusal, () => cluster.query("EXECUTE FUNCTION f()"))).toBe(1);
  });

  test("a new bucket is waited for", async () => {
    const { cluster } = await after((_, cluster) => cluster.buckets().createBucket({ name: "eu.sales" }));
    expect(
      await requestsFor(noKeyspace("eu.sales"), () => cluster.queryIndexes().createPrimaryIndex("eu.sales")),
    ).toBe(3);
  });

  test("not found is believed after a drop, and after ten seconds", async () => {
    const { bucket } = await after(async (manager) => {
      for (const scope of ["dropped", "kept"]) await manager.createScope(scope);
      await manager.dropScope("dropped");
    });
    expect(await requestsFor(NO_SCOPE, () => bucket.scope("dropped").collection("c").get("a"))).toBe(1);

    const now = performance.now.bind(performance);
    const later = vi.spyOn(performance, "now").mockImplementation(() => now() + 10_001);
    onTestFinished(() => later.mockRestore());
    t.server.script([NO_SCOPE]);
    expect((await caught(bucket.scope("kept").collection("c").get("a"))).attempts).toHaveLength(1);
  });
});

test.each([
  [" create  scope  if  not  exists  demo.shop;", { level: "scope", name: "shop", created: true }],
  ["DROP BUCKET IF EXISTS `demo`", { level: "bucket", name: "demo", created: false }],
  ["EXPLAIN CREATE SCOPE demo.shop", undefined],
])("the statement %j changes the keyspace %j", (statement, change) => {
  expect(keyspaceChangeOf({ service: "query" }, statement)).toEqual(change);
  expect(keyspaceChangeOf({ service: "key-value" }, statement)).toBeUndefined();
});
