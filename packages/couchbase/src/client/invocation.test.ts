import { createVirtualClock } from "@faultline/testkit";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { caught, QUICK, sdk, useCluster } from "../cluster.fixture.ts";
import { classifyCouchbaseError, wrapCluster } from "../index.ts";

const t = useCluster();
const SERVER_TIMEOUT = { status: 200, code: 1080 };
const sentTimeout = () => Number.parseInt(JSON.parse(t.server.requests.at(-1).body).timeout, 10);

describe("what may be sent again", () => {
  test.each([
    ["a get", "not-applied", () => t.docs.get("doc")],
    ["a get that is given readOnly: false", "not-applied", () => t.docs.get("doc", { readOnly: false })],
    ["an upsert", "unknown", () => t.docs.upsert("doc", 1)],
    ["an upsert that is given readOnly", "unknown", () => t.docs.upsert("doc", 1, { readOnly: true })],
  ])("%s that meets an internal error is %s", async (_, outcome, call) => {
    t.server.script([{ status: 0x84 }]);
    expect((await caught(call())).outcome).toBe(outcome);
  });

  test.each([
    [{}, 1],
    [{ readOnly: true }, 2],
    [{ retry: { idempotent: true } }, 2],
  ])("after a 502, a statement with %j is sent %i times", async (options, requests) => {
    t.server.script([{ status: 502, body: "<html>" }, "ok"]);
    await t.cluster.query("UPDATE b", options).catch(() => {});
    expect(t.server.requests).toHaveLength(requests);
  });

  test("forEach is not repeated, and what its function throws is no failure to encode", async () => {
    await t.docs.upsert("list", [1]);
    const error = await caught(t.docs.list("list").forEach(() => void JSON.stringify(1n)));
    expect([error.constructor, error.outcome]).toEqual([TypeError, undefined]);
    t.server.script([{ status: 0x85 }, "ok"]);
    expect((await caught(t.docs.list("list").forEach(() => {}))).attempts).toHaveLength(1);
  });

  test.each([
    [{}, 1],
    [{ attemptTimeoutMs: 20_000 }, 2],
  ])("after the SDK's timeout, a read with %j is sent %i times", async (retry, requests) => {
    t.server.script([SERVER_TIMEOUT, "ok"]);
    await t.cluster.query("SELECT 1", { readOnly: true, retry }).catch(() => {});
    expect(t.server.requests).toHaveLength(requests);
  });

  test.each(["typed", "native"])(
    "a repeat under a cas does not look like a lost race, with %s errors",
    async (errors) => {
      const docs = wrapCluster(t.plain, { ...QUICK, errors, idempotent: true })
        .bucket("demo")
        .defaultCollection();
      for (const write of [(cas) => docs.replace("doc", 1, { cas }), (cas) => docs.remove("doc", { cas })]) {
        const { cas } = await docs.get("doc");
        t.server.script(["lose-answer", "ok"]);
        const error = await caught(write(cas));
        expect(error).toBeInstanceOf(sdk.RequestCanceledError);
        expect(classifyCouchbaseError(error)).toMatchObject({
          outcome: "unknown",
          context: { laterRefusal: {} },
        });
        expect(t.traffic()).toEqual({ requests: 2, writes: 1 });
      }
    },
  );

  test.each([
    ["scope", (cluster) => cluster.bucket("demo").scope("shop").query("DELETE FROM orders")],
    ["options", (cluster) => cluster.query("DELETE FROM orders", { queryContext: "demo.shop" })],
  ])("a call is repeated for a new scope that its %s names", async (_, call) => {
    const cluster = wrapCluster(t.plain, QUICK);
    await cluster.query("CREATE SCOPE demo.shop");
    t.server.script([{ status: 500, code: 12021, message: "not found" }, "ok"]);
    await call(cluster);
    expect(t.server.requests).toHaveLength(2);
  });
});

describe("what an error says of its call", () => {
  test("hooks are told the operation and its target", async () => {
    const calls = [];
    const retry = { maxAttempts: 1, onGiveUp: (_, call) => calls.push(call) };
    t.server.script(({ service }) => (service === "kv" ? { status: 0x03 } : { status: 400, code: 3000 }));
    await caught(t.bucket.scope("shop").collection("orders").upsert("order-1", "private", { retry }));
    await caught(t.cluster.query("SELEC", { retry }));
    const server = new URL(t.server.connectionString).host;
    expect(calls.map(({ operation, target }) => [operation, target])).toEqual([
      ["upsert", { server, namespace: "demo.shop", collection: "orders", item: "order-1" }],
      ["query", { server }],
    ]);
  });

  test("a data structure is named by its key, and a key that is no string is not named", async () => {
    const onGiveUp = vi.fn();
    const docs = wrapCluster(t.plain, { onGiveUp }).bucket("demo").defaultCollection();
    expect((await caught(docs.map("doc").get("absent"))).context.key).toBe("doc");
    await caught(docs.mutateIn(7, []));
    expect(onGiveUp.mock.calls.map(([, { target }]) => target.item)).toEqual(["doc", undefined]);
  });

  test.each([
    ["AmbiguousTimeout", {}, {}],
    ["UnambiguousTimeout", {}, { readOnly: true }],
    ["UnambiguousTimeout", {}, { retry: { readOnly: true } }],
    ["UnambiguousTimeout", { readOnly: true }, {}],
    ["AmbiguousTimeout", { readOnly: true }, { retry: { readOnly: false } }],
  ])("a timeout is %s on a client with %j and a call with %j", async (code, client, options) => {
    t.server.script([SERVER_TIMEOUT]);
    expect((await caught(wrapCluster(t.plain, client).query("UPDATE b", options))).code).toBe(code);
  });

  test.each([
    [{ timeout: 60_000, retry: { deadlineMs: 10_000 } }, "deadline"],
    [{ timeout: 5000.5, retry: { deadlineMs: 60_000 } }, "not-retryable"],
  ])("the SDK's timeout under %j stops a read as %s", async (options, stopReason) => {
    t.server.script([SERVER_TIMEOUT]);
    const error = await caught(t.cluster.query("SELECT 1", { ...options, readOnly: true }));
    expect(error.stopReason).toBe(stopReason);
  });
});

describe("a request that is never answered", () => {
  /** Makes the call, and lets time pass once the server has the request. Gives the time and the error of its end. */
  async function unanswered(call, options = {}) {
    const clock = createVirtualClock();
    const arrived = new Promise((resolve) => t.server.script(() => resolve() ?? "hang"));
    const result = caught(call(wrapCluster(t.plain, { ...options, clock })));
    await Promise.race([arrived, result]);
    const error = await clock.run(result);
    return [clock.now(), error];
  }

  test.each([undefined, {}])(
    "with retry: %j a statement ends just after the SDK's timeout, for good",
    async (retry) => {
      const options = { readOnly: true, timeout: 5000, retry };
      expect(
        await unanswered((cluster) => cluster.query("SELECT 1", options), { deadlineMs: 60_000 }),
      ).toMatchObject([
        5250,
        { code: "AttemptTimeout", stopReason: "not-retryable", context: { timeoutCause: "no-answer" } },
      ]);
    },
  );

  test("a durable write ends at its deadline as unknown, also as a native error", async () => {
    const options = { durabilityLevel: sdk.DurabilityLevel.Majority, retry: { deadlineMs: 1000 } };
    const write = (cluster) => cluster.bucket("demo").defaultCollection().upsert("doc", 1, options);
    const [, error] = await unanswered(write, { errors: "native" });
    expect(error).toBeInstanceOf(sdk.AmbiguousTimeoutError);
    expect(classifyCouchbaseError(error)).toMatchObject({
      outcome: "unknown",
      hint: expect.stringMatching(/1500 ms/),
    });
  });

  test("a call that times out in the queue does not blame the server", async () => {
    function queued(cluster) {
      cluster.query("SELECT 1", { timeout: 5000 }).catch(() => {});
      return cluster.query("UPDATE b", { retry: { deadlineMs: 100 } });
    }
    const [, { outcome, context }] = await unanswered(queued, { maxConcurrent: 1 });
    expect([outcome, context.timeoutCause]).toEqual(["not-applied", undefined]);
  });
});

describe("what the SDK is given", () => {
  test("the caller's options are not changed, and inherited ones count", async () => {
    const options = Object.freeze({ project: ["count"], retry: Object.freeze({ maxAttempts: 2 }) });
    expect((await t.docs.get("doc", options)).content).toEqual({ count: 0 });
    expect((await caught(t.docs.replace("doc", 1, Object.create({ cas: "1" })))).code).toBe("CasMismatch");
  });

  test.each([
    [{ timeout: -1 }, /"timeout"/],
    [{ timeout: "5s" }, /"timeout"/],
    [{ timeout: Number.NaN }, /"timeout"/],
    [{ retry: 3 }, /"options" must be an object/],
    [{ retry: { attempts: 3 } }, /"attempts" is not an option/],
  ])("%o is refused before anything is sent", async (options, message) => {
    for (const call of [() => t.docs.upsert("doc", 1, options), () => t.cluster.query("UPDATE b", options)])
      expect(await caught(call())).toMatchObject({
        kind: "configuration",
        message: expect.stringMatching(message),
      });
    expect(t.server.requests).toHaveLength(0);
  });

  test("its timeout is the call's, cut to the time that remains, as an option or as an argument", async () => {
    await t.cluster.analyticsQuery("SELECT 1", { timeout: 4000, retry: { deadlineMs: 60_000 } });
    expect(sentTimeout()).toBe(4000);
    await t.cluster.analyticsQuery("SELECT 1", { timeout: 60_000, retry: { deadlineMs: 10_000 } });
    expect(sentTimeout()).toBeLessThan(10_000);
    t.server.script([{ status: 400, code: 3000 }]);
    const watch = vi.spyOn(Object.getPrototypeOf(t.plain.queryIndexes()), "watchIndexes");
    onTestFinished(() => watch.mockRestore());
    await caught(
      t.cluster.queryIndexes().watchIndexes("demo", ["i"], 60_000, { retry: { deadlineMs: 10_000 } }),
    );
    expect(watch.mock.calls[0][2]).toBeLessThan(10_000);
  });

  test("the call's transcoder encodes and decodes", async () => {
    const transcoder = { encode: () => [Buffer.from("encoded"), 0], decode: (bytes) => `${bytes}, decoded` };
    await t.docs.upsert("doc", 1, { transcoder });
    expect((await t.docs.get("doc", { transcoder })).content).toBe("encoded, decoded");
  });

  test("a value that cannot be encoded, a bad cas for unlock and an empty list of specs reach no server", async () => {
    const calls = [t.docs.list("list").push({ n: 1n }), t.docs.unlock("doc", 7), t.docs.mutateIn("doc", [])];
    const errors = await Promise.all(calls.map(caught));
    expect(errors.map(({ kind }) => kind)).toEqual(["serialization", "configuration", "bad-request"]);
    expect(t.server.requests).toHaveLength(0);
  });

  test("a document that could not be encoded during the call is not sent, even if it now can be", async () => {
    const toJSON = vi.fn(() => 1).mockImplementationOnce(() => 1n);
    expect((await caught(t.docs.upsert("doc", { toJSON }))).code).toBe("EncodingFailure");
    expect(t.server.requests).toHaveLength(0);
  });

  test("options are found after an argument that may be left out", async () => {
    t.server.script([{ status: 429, message: "Limit(s) exceeded" }]);
    const options = { retry: { maxAttempts: 2 } };
    await caught(t.bucket.viewIndexes().dropDesignDocument("d", "development", options));
    expect(t.server.requests).toHaveLength(2);
  });

  test("a pop stops at a removal that may have been applied", async () => {
    await t.docs.upsert("items", [1, 2]);
    t.server.script(["ok", { status: 0x84, apply: true }, "ok"]);
    await caught(t.docs.queue("items").pop());
    expect(t.server.writes).toHaveLength(1);
  });

  test("a development design document stays one when it is sent again", async () => {
    const design = new sdk.DesignDocument({ name: "dev_orders", views: {} });
    t.server.script([{ status: 429, message: "Limit(s) exceeded" }, "ok"]);
    await t.bucket.viewIndexes().upsertDesignDocument(design);
    expect(t.server.requests.map(({ key }) => key)).toEqual(["dev_orders", "dev_orders"]);
    expect(design.name).toBe("dev_orders");
  });
});
