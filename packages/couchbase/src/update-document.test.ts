import { describe, expect, test } from "vitest";
import { caught, QUICK, sdk, useCluster } from "./cluster.fixture.ts";
import { updateDocument, wrapCluster } from "./index.ts";

const increment = ({ count }) => ({ count: count + 1 });
const onReplace = (step) => (request) => (request.operation === "replace" ? step : "ok");

describe("updateDocument", () => {
  const t = useCluster();

  test("50 concurrent updaters lose no update", async () => {
    const results = await Promise.all(
      Array.from({ length: 50 }, () => updateDocument(t.docs, "doc", increment)),
    );
    expect(t.server.writes).toHaveLength(50);
    expect(t.server.requests.length).toBeGreaterThan(100);
    expect(new Set(results.map(({ content }) => content.count)).size).toBe(50);
    expect((await t.docs.get("doc")).content).toEqual({ count: 50 });
  });

  test("it takes a plain collection and an async change, and rides out refusals", async () => {
    t.server.script([{ status: 0x85 }, "ok", { status: 0x85 }, "ok"]);
    const { content, cas } = await updateDocument(t.plainDocs, "doc", async (old) => increment(old));
    expect(content).toEqual({ count: 1 });
    expect(String(cas)).toBe(String((await t.docs.get("doc")).cas));
  });

  test("a write with an unknown outcome ends it, so the change is applied once", async () => {
    t.server.script(onReplace({ fault: "reset", apply: true }));
    expect(await caught(updateDocument(t.docs, "doc", increment))).toMatchObject({ outcome: "unknown" });
    expect(t.traffic()).toEqual({ requests: 2, writes: 1 });
  });

  test("its rounds are bounded, and only giving up is a dead letter", async () => {
    const letters = [];
    const cluster = wrapCluster(t.plain, { onGiveUp: (error) => letters.push(error) });
    t.server.script(onReplace({ status: 0x02 }));
    const docs = cluster.bucket("demo").defaultCollection();
    const error = await caught(updateDocument(docs, "doc", increment, { ...QUICK, maxAttempts: 3 }));
    expect(error).toMatchObject({ code: "CasMismatch", stopReason: "attempts", outcome: "not-applied" });
    expect(letters).toEqual([error]);
    expect(t.traffic()).toEqual({ requests: 6, writes: 0 });
  });

  test("its deadline and its signal end it", async () => {
    t.server.script(["hang"]);
    const late = await caught(updateDocument(t.docs, "doc", increment, { deadlineMs: 100 }));
    expect(late).toMatchObject({ kind: "timeout", outcome: "not-applied" });
    t.server.script(["ok"]);
    const controller = new AbortController();
    const change = (old) => controller.abort() ?? old;
    const aborted = await caught(updateDocument(t.docs, "doc", change, { signal: controller.signal }));
    expect(aborted).toMatchObject({ kind: "aborted", outcome: "not-applied" });
    expect(t.server.writes).toHaveLength(0);
  });

  test("the expiry is kept unless a new one is given, and durability is passed on", async () => {
    await updateDocument(t.docs, "doc", increment);
    await updateDocument(t.docs, "doc", increment, {
      expiry: 60,
      durabilityLevel: sdk.DurabilityLevel.Majority,
    });
    expect(t.server.writes).toMatchObject([
      { preserveExpiry: true, durable: false },
      { preserveExpiry: false, durable: true },
    ]);
  });

  test("a missing document, a change that throws and one that returns nothing write nothing", async () => {
    expect((await caught(updateDocument(t.docs, "absent", increment))).code).toBe("DocumentNotFound");
    const mine = new RangeError("mine");
    expect(await caught(updateDocument(t.docs, "doc", () => Promise.reject(mine)))).toBe(mine);
    expect((await caught(updateDocument(t.docs, "doc", () => {}))).message).toMatch(
      /"change" must be a function that returns/,
    );
    expect(t.traffic()).toEqual({ requests: 3, writes: 0 });
  });

  test("a lost race starts again from the other writer's content", async () => {
    let rival;
    async function change(old) {
      rival ??= t.plainDocs.upsert("doc", { count: 10 });
      await rival;
      return increment(old);
    }
    expect((await updateDocument(t.docs, "doc", change, QUICK)).content).toEqual({ count: 11 });
  });

  test("its transcoder reads and writes, and keeps it from being made exactly once", async () => {
    const transcoder = { decode: String, encode: (text) => [Buffer.from(`[${text}]`), 0] };
    const docs = wrapCluster(t.plain, { exactlyOnce: true }).bucket("demo").defaultCollection();
    await updateDocument(docs, "doc", (text) => text, { transcoder });
    expect(t.server.writes.map(({ operation, body }) => `${operation} ${body}`)).toEqual([
      'replace [{"count":0}]',
    ]);
    const refused = await caught(updateDocument(docs, "doc", increment, { transcoder, exactlyOnce: true }));
    expect(refused.message).toMatch(/transcoder/);
  });

  test("under exactlyOnce it settles an ambiguous write, and keeps the expiry", async () => {
    t.server.script(["ok", { status: 0xa3, apply: true }, "ok"]);
    await updateDocument(t.docs, "doc", increment, { exactlyOnce: true });
    expect(t.server.writes).toMatchObject([{ operation: "mutateIn", preserveExpiry: true }]);
  });

  test.each([false, true])(
    "with exactlyOnce: %s, hooks are told its name and its document",
    async (exactlyOnce) => {
      const calls = [];
      const cluster = wrapCluster(t.plain, { exactlyOnce, onGiveUp: (_, call) => calls.push(call) });
      await caught(updateDocument(cluster.bucket("demo").defaultCollection(), "absent", increment));
      const target = { namespace: "demo._default", collection: "_default", item: "absent" };
      expect(calls).toMatchObject([{ operation: "update", target }]);
    },
  );

  test("its deadline is the SDK's timeout under native errors", async () => {
    const docs = wrapCluster(t.plain, { errors: "native" }).bucket("demo").defaultCollection();
    const error = await caught(updateDocument(docs, "doc", () => new Promise(() => {}), { deadlineMs: 20 }));
    expect(error).toBeInstanceOf(sdk.TimeoutError);
    expect(error.context).toBeInstanceOf(sdk.KeyValueErrorContext);
  });

  test("a write gets the cluster's timeout, or the time that remains if that is less", async () => {
    const durabilityLevel = sdk.DurabilityLevel.Majority;
    await updateDocument(t.docs, "doc", increment, { durabilityLevel });
    await updateDocument(t.docs, "doc", increment, { durabilityLevel, deadlineMs: 5000 });
    const [usual, cut] = t.server.writes.map(({ durabilityTimeoutMs }) => durabilityTimeoutMs);
    expect([usual, cut < 4500, cut > 1500]).toEqual([9000, true, true]);
  });

  test("bad arguments are named", async () => {
    const calls = {
      collection: updateDocument(t.bucket, "doc", increment),
      key: updateDocument(t.docs, 5, increment),
      change: updateDocument(t.docs, "doc", {}),
      idempotent: updateDocument(t.docs, "doc", increment, { idempotent: true }),
      cas: updateDocument(t.docs, "doc", increment, { cas: "1" }),
    };
    const messages = await Promise.all(
      Object.values(calls).map(async (call) => (await caught(call)).message),
    );
    expect(messages).toEqual(Object.keys(calls).map((name) => expect.stringContaining(`"${name}"`)));
    expect((await caught(updateDocument(t.docs, "", increment))).message).toContain('"key"');
    expect((await caught(updateDocument(t.docs, "doc", increment, null))).message).toContain('"options"');
    expect(t.server.requests).toHaveLength(0);
  });
});
