import { expect, onTestFinished, test, vi } from "vitest";
import { caught, sdk } from "../../cluster.fixture.ts";
import { updateDocument } from "../../index.ts";
import { APPLIED_AMBIGUOUSLY, ONCE, useDocuments } from "./documents.fixture.ts";

const t = useDocuments();
const increment = (key, options = ONCE) =>
  t.docs.mutateIn(key, [sdk.MutateInSpec.increment("count", 1)], options);
const beforeRepeat = (action) => ({
  retry: { exactlyOnce: true, shouldRetry: () => action().then(() => {}) },
});

test("a write that was applied is found by its stamp, and has a CAS that matches nothing", async () => {
  t.faultWrites(APPLIED_AMBIGUOUSLY);
  const { cas } = await increment(t.key);
  expect([String(cas), await t.contentOf(t.key)]).toEqual(["18446744073709551615", { count: 1 }]);
  const { content } = await t.plainDocs.lookupIn(t.key, [sdk.LookupInSpec.get("faultline", { xattr: true })]);
  expect(content[0].value).toMatchObject({ v: 1 });
});

test("a result has the caller's entries and the new CAS, and nothing of the stamp", async () => {
  expect((await increment(t.key)).content).toMatchObject([{ value: 1 }]);
  const result = await t.docs.replace(t.key, {}, ONCE);
  expect(Object.keys(result)).toEqual(["cas", "token"]);
  expect(String(result.cas)).toBe(String((await t.plainDocs.get(t.key)).cas));
});

test("a write that a plain writer has overtaken is known to be lost, and is made again", async () => {
  await increment(t.key);
  t.faultWrites({ status: 0xa3 });
  let overwrite;
  await increment(
    t.key,
    beforeRepeat(() => (overwrite ??= t.plainDocs.upsert(t.key, { count: 10 }))),
  );
  expect(await t.contentOf(t.key)).toEqual({ count: 11 });
});

test("a repeated remove does not take a document that was stored meanwhile", async () => {
  t.faultWrites(APPLIED_AMBIGUOUSLY);
  let insert;
  await caught(
    t.docs.remove(
      t.key,
      beforeRepeat(() => (insert ??= t.plainDocs.insert(t.key, { count: 10 }))),
    ),
  );
  expect(await t.contentOf(t.key)).toEqual({ count: 10 });
});

test("a create neither overwrites a document nor asks to keep an expiry", async () => {
  expect((await caught(t.docs.insert(t.key, {}, ONCE))).code).toBe("DocumentExists");
  await t.docs.upsert(t.freeKey, {}, { ...ONCE, preserveExpiry: true });
  expect(t.server.writes).toMatchObject([{ key: t.freeKey, preserveExpiry: false }]);
});

test("a write under the CAS that a locked document shows cannot have been applied", async () => {
  await t.plainDocs.getAndLock(t.key, 20);
  t.faultWrites({ status: 0x84 });
  const error = await caught(t.docs.replace(t.key, {}, ONCE));
  expect([error.outcome, t.operations()]).toEqual(["not-applied", "lookupIn mutateIn"]);
});

test("a document without flags counts as JSON, and one that is text does not", async () => {
  await increment(t.freeKey, { storeSemantics: sdk.StoreSemantics.Upsert });
  await t.docs.replace(t.freeKey, {}, ONCE);
  await t.plainDocs.upsert(t.key, "7");
  expect((await caught(t.docs.replace(t.key, {}, ONCE))).message).toMatch(/not JSON/);
  expect((await caught(t.docs.replace(t.freeKey, "7", ONCE))).message).toMatch(/not JSON/);
});

test("only an update reads the content", async () => {
  await increment(t.key);
  const { content } = await updateDocument(t.docs, t.key, (old) => old, ONCE.retry);
  const [plainRead, , updateRead] = t.server.requests.map(({ body }) => body.length);
  expect([content, plainRead < updateRead]).toEqual([{ count: 1 }, true]);
});

test("a lock hides whether the version has changed, so a write in doubt stays so", async () => {
  await increment(t.key);
  t.faultWrites({ status: 0xa3 }, "ok", { status: 0xa3 }, { status: 0x84 });
  let lock;
  const { retry } = beforeRepeat(() => (lock ??= t.plainDocs.getAndLock(t.key, 20)));
  expect((await caught(increment(t.key, { retry: { ...retry, maxAttempts: 2 } }))).outcome).toBe("unknown");
});

test("the read has the call's timeout", async () => {
  const lookupIn = vi.spyOn(sdk.Collection.prototype, "lookupIn");
  onTestFinished(() => lookupIn.mockRestore());
  await increment(t.key, { timeout: 20_000, retry: { exactlyOnce: true, deadlineMs: 60_000 } });
  expect(lookupIn.mock.calls[0][2].timeout).toBe(20_000);
});
