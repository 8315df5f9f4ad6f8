import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { caught, connect, listen, QUICK, sdk } from "../cluster.fixture.ts";
import { wrapCluster } from "../index.ts";
import { startServerThread } from "../server-thread.fixture.ts";

describe("scans", () => {
  let server;
  let cluster;
  let docs;
  // The SDK takes its item limit from the byte limit.
  const oneByOne = { batchByteLimit: 1 };

  beforeAll(async () => {
    server = await startServerThread();
    cluster = wrapCluster(await connect(server), { ...QUICK, pacing: false });
    docs = cluster.bucket("demo").scope("shop").collection("orders");
    for (const key of ["a", "b", "c"]) await docs.upsert(key, { key }, { timeout: 20_000 });
  });
  afterAll(async () => {
    await cluster.close();
    await server.close();
  });

  test("a scan is retried until its first item", async () => {
    await server.script([{ status: 0x33 }, "ok", { status: 0x33 }, "ok"]);
    expect((await docs.scan(new sdk.RangeScan())).map(({ id }) => id)).toEqual(["a", "b", "c"]);
  });

  test("a scan that fails after an item is neither started again nor taken for complete", async () => {
    // Whether the SDK reports the failure or just ends depends on a race, so both sides of it are tried.
    for (const delayMs of [0, 0, 0, 0, 0, 0, 0, 0, 50]) {
      await server.script(["ok", { delayMs: 5 }, { status: 0x33, delayMs }, "ok"]);
      const events = await listen(docs.scan(new sdk.RangeScan(), oneByOne));
      // The SDK may also drop the first item, and then starting again is right.
      if (events.length === 3) expect(events).toEqual(["result", "result", "result"]);
      else expect(events).toMatchObject(["result", { retryable: true, stopReason: "delivered" }]);
    }
  });

  test("a scan that keeps failing never passes for an empty one", async () => {
    await server.script([{ status: 0x84 }]);
    for (let run = 0; run < 20; run++) {
      expect(await caught(docs.scan(new sdk.RangeScan(), { retry: { maxAttempts: 1 } }))).toMatchObject({
        code: expect.stringMatching(/^(RequestCanceled|InternalServerFailure)$/),
        attempts: [{}],
      });
    }
  });

  test("a sample that reaches its limit, and a range with no keys, are complete", async () => {
    await server.script(["ok"]);
    expect(await docs.scan(new sdk.SamplingScan(2))).toHaveLength(2);
    expect(await docs.scan(new sdk.PrefixScan("none"))).toEqual([]);
  });

  test("cancelling stops the SDK's own scan, whose later error is not thrown", async () => {
    await server.script(["ok"]);
    const plainScan = vi.spyOn(sdk.Collection.prototype, "scan");
    onTestFinished(() => plainScan.mockRestore());
    const scan = docs.scan(new sdk.RangeScan(), oneByOne);
    await listen(scan.on("result", () => scan.cancelStreaming()));
    const [{ value: sdkScan }] = plainScan.mock.results;
    expect([sdkScan.cancelRequested, sdkScan.emit("error", new Error("late"))]).toEqual([true, true]);
  });

  test("a scan can be cancelled, and cannot be awaited for what it has let go", async () => {
    await server.script(["ok"]);
    const scan = docs.scan(new sdk.RangeScan(), oneByOne);
    scan.on("result", () => scan.cancelStreaming());
    expect(await listen(scan)).toEqual(["result"]);
    expect(await caught(scan)).toMatchObject({ code: "AlreadyStreamed" });
  });
});
