import { describe, expect, test, vi } from "vitest";
import { caught, QUICK, sdk, useCluster } from "../cluster.fixture.ts";
import { wrapCluster } from "../index.ts";

describe("the SDK's loop in queue.pop and set.remove", () => {
  const t = useCluster();
  const operations = () => t.server.requests.map(({ operation }) => operation);

  test("a pop whose answer was lost does not take a second item, as the SDK's does", async () => {
    const popThrough = async (docs, key) => {
      t.server.script(["ok"]);
      await docs.upsert(key, [1, 2, 3]);
      t.server.script(["ok", { fault: "reset", apply: true }, "ok"]);
      return [
        await docs
          .queue(key)
          .pop()
          .catch(({ outcome }) => outcome),
        t.server.writes.length,
      ];
    };
    expect(await popThrough(t.plainDocs, "plain")).toEqual([2, 2]);
    expect(await popThrough(t.docs, "wrapped")).toEqual(["unknown", 1]);
  });

  test("pop and remove still ride out a lost race and a refusal, and an empty queue is not applied", async () => {
    await t.docs.upsert("items", [1, 2]);
    t.server.script(["ok", { status: 0x02 }, { status: 0x85 }, "ok"]);
    expect(await t.docs.queue("items").pop()).toBe(2);
    await t.docs.set("items").remove(1);
    expect(await caught(t.docs.queue("items").pop())).toMatchObject({
      outcome: "not-applied",
      message: expect.stringMatching(/no items/),
    });
  });

  test.each([
    ["pop", () => t.docs.queue("items").pop(), "lookupIn"],
    ["remove", () => t.docs.set("items").remove(1), "get"],
  ])("%s sends nothing after a read or a removal that failed", async (_, call, read) => {
    await t.docs.upsert("items", [1, 1]);
    t.server.script(["ok", { status: 0x84, apply: true }, "ok"]);
    expect(await caught(call())).toMatchObject({ code: "InternalServerFailure", outcome: "unknown" });
    expect(operations()).toEqual([read, "mutateIn"]);
    t.server.script([{ status: 0x84 }, "ok"]);
    await caught(call());
    expect(operations()).toEqual([read]);
  });

  test.each([0x01, 0x02, 0xc0])("it starts over after status %i, within one attempt", async (status) => {
    await t.docs.upsert("items", [1, 2]);
    t.server.script(["ok", { status }, "ok"]);
    expect(await t.docs.queue("items").pop()).toBe(2);
  });

  test("it removes nothing once the call has ended", async () => {
    await t.docs.upsert("items", [1, 2]);
    const plainRead = vi.spyOn(sdk.Collection.prototype, "lookupIn");
    const docs = wrapCluster(t.plain, { ...QUICK, deadlineMs: 10 })
      .bucket("demo")
      .defaultCollection();
    t.server.script([{ delayMs: 30 }, "ok"]);
    expect((await caught(docs.queue("items").pop())).code).toBe("DeadlineExceeded");
    await plainRead.mock.results[0]?.value;
    plainRead.mockRestore();
    await new Promise(setImmediate);
    expect((await t.docs.get("items")).content).toEqual([1, 2]);
  });
});
