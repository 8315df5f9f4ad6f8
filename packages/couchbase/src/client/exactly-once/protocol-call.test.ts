import { expect, test } from "vitest";
import { caught, sdk } from "../../cluster.fixture.ts";
import { updateDocument } from "../../index.ts";
import { APPLIED_AMBIGUOUSLY, ONCE, useDocuments } from "./documents.fixture.ts";

const t = useDocuments();
const { MutateInSpec } = sdk;

test("a write that may have been applied is sent again, and then looked up", async () => {
  t.faultWrites(APPLIED_AMBIGUOUSLY);
  await updateDocument(t.docs, t.key, ({ count }) => ({ count: count + 1 }), ONCE.retry);
  expect([t.operations(), t.server.writes.length]).toEqual(["lookupIn mutateIn mutateIn lookupIn", 1]);
});

test("a create that may have been applied is looked up, and not sent again", async () => {
  t.faultWrites({ status: 0xa3 });
  expect((await caught(t.docs.insert(t.freeKey, {}, ONCE))).outcome).toBe("unknown");
  expect(t.operations()).toBe("mutateIn lookupIn");
});

test("a spec that fails has its index among the caller's specs", async () => {
  const specs = [MutateInSpec.increment("count", 1), MutateInSpec.remove("absent")];
  expect((await caught(t.docs.mutateIn(t.key, specs, ONCE))).context).toMatchObject({
    index: 1,
    path: "absent",
  });
});

test.each([
  [{}, 9000],
  [{ timeout: 20_000 }, 18_000],
])("with %j the server gets %i ms for a durable write, as without exactlyOnce", async (options, ms) => {
  const retry = { exactlyOnce: true, ...(options.timeout && { deadlineMs: 60_000 }) };
  await t.docs.replace(t.key, {}, { ...options, retry, durabilityLevel: sdk.DurabilityLevel.Majority });
  expect(t.server.writes).toMatchObject([{ durabilityTimeoutMs: ms }]);
});

test("a write under a deadline and without a timeout goes through", async () => {
  await t.docs.replace(t.key, {}, { retry: { exactlyOnce: true, deadlineMs: 60_000 } });
  expect(t.server.writes).toHaveLength(1);
});

test("a write in doubt is sent again even after an error that is otherwise final", async () => {
  t.faultWrites({ status: 0x84 });
  await t.docs.replace(t.key, {}, ONCE);
  expect([t.operations(), t.server.writes.length]).toEqual(["lookupIn mutateIn mutateIn", 1]);
});

test("a read that is refused is sent again", async () => {
  t.server.script([{ status: 0x85 }, "ok"]);
  await t.docs.replace(t.key, {}, ONCE);
  expect(t.operations()).toBe("lookupIn lookupIn mutateIn");
});
