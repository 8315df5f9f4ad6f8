import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import { caught, open, QUICK, sdk, useCluster } from "../cluster.fixture.ts";
import { getStats, wrapCluster } from "../index.ts";

describe("wrapCluster", () => {
  const t = useCluster();

  test("wrappers are instances of the SDK's classes, and the plain cluster stays plain", async () => {
    expect(t.cluster).toBeInstanceOf(sdk.Cluster);
    expect(t.bucket).toBeInstanceOf(sdk.Bucket);
    expect(t.docs).toBeInstanceOf(sdk.Collection);
    expect(t.bucket.scope("shop").collection("orders").name).toBe("orders");
    expect(t.cluster.bucket("demo").collection("a")).toBe(t.bucket.collection("a"));
    expect(await caught(t.plainDocs.get("absent"))).toBeInstanceOf(sdk.DocumentNotFoundError);
  });

  test("a logged wrapper does not show the password", () => {
    for (const wrapper of [t.cluster, t.docs])
      expect(inspect(wrapper, { depth: 6 }) + JSON.stringify(wrapper)).not.toContain(t.server.password);
  });

  test("wrapping a wrapped cluster does not multiply attempts", async () => {
    t.server.script([{ status: 0x85 }]);
    const twice = wrapCluster(t.cluster, { ...QUICK, maxAttempts: 2 });
    await caught(twice.bucket("demo").defaultCollection().get("doc"));
    expect(t.server.requests).toHaveLength(2);
  });

  test("the stack shows the caller, which the SDK's errors do not", async () => {
    t.server.script([{ status: 0x84 }]);
    async function loadOrder() {
      await t.docs.get("doc");
    }
    async function loadField() {
      await t.docs.lookupIn("doc", [sdk.LookupInSpec.get("a")]);
    }
    async function listOrders() {
      await t.cluster.query("SELECT 1");
    }
    expect((await caught(loadOrder())).stack).toContain("loadOrder");
    expect((await caught(loadField())).stack).toContain("loadField");
    t.server.script([{ status: 400, code: 3000 }]);
    expect((await caught(listOrders())).stack).toContain("listOrders");
  });

  test("data structures are retried, and still catch the SDK's errors", async () => {
    const list = t.docs.list("list");
    t.server.script([{ status: 0x85 }, "ok"]);
    await list.push("a");
    const seen = [];
    await list.forEach((item) => void seen.push(item));
    expect(seen).toEqual(["a"]);
    expect([await t.docs.set("set").add(1), await t.docs.set("set").add(1)]).toEqual([true, false]);
    expect(await caught(t.docs.map("doc").get("absent"))).toMatchObject({
      code: "PathNotFound",
      context: { key: "doc" },
    });

    t.server.script([{ fault: "reset", apply: true }, "ok"]);
    expect(await caught(list.push("b"))).toMatchObject({ outcome: "unknown" });
    expect(await list.getAll()).toEqual(["a", "b"]);
  });

  test("ping and diagnostics answer", async () => {
    expect((await t.bucket.ping({ serviceTypes: [sdk.ServiceType.KeyValue] })).services).toHaveProperty("kv");
    expect(await t.cluster.diagnostics()).toHaveProperty("services");
  });
});

test("the client's options apply to everything it gives out, and its stats count it", async () => {
  const given = [];
  const { server, cluster, docs, close } = await open({
    ...QUICK,
    provider: "orders",
    maxAttempts: 2,
    onGiveUp: (error) => given.push(error),
  });
  server.script([{ status: 0x85 }]);
  const error = await caught(docs.binary().increment("n", 1));
  expect(error).toMatchObject({ provider: "orders", stopReason: "attempts" });
  expect(given).toEqual([error]);
  expect(getStats(cluster)).toMatchObject({ calls: 1, attempts: 2, failures: 1 });
  expect(getStats(docs)).toEqual(getStats(cluster));
  await close();
});

test("a burst past the server's rate gets through, each write once", async () => {
  const { server, docs, close } = await open();
  server.script(["ok"]);
  server.throttle({ ratePerSecond: 200, burst: 20 });
  await Promise.all(Array.from({ length: 100 }, (_, n) => docs.insert(`burst-${n}`, n)));
  expect(server.requests.length).toBeGreaterThan(100);
  expect(server.writes).toHaveLength(100);
  await close();
});

test.each([
  [Promise.resolve(), {}, /"cluster" must be the awaited result/],
  [{ bucket() {} }, { includeData: "yes" }, /"includeData" must be a boolean/],
  [{ bucket() {} }, { retries: 3 }, /"retries" is not an option/],
  [{ bucket() {} }, null, /"options" must be an object/],
])("bad arguments are named: %#", (cluster, options, message) => {
  expect(() => wrapCluster(cluster, options)).toThrow(message);
});
