import { expect, test } from "vitest";
import { caught, sdk } from "../../cluster.fixture.ts";
import { wrapCluster } from "../../index.ts";
import { APPLIED_AMBIGUOUSLY, ONCE, useDocuments } from "./documents.fixture.ts";

const t = useDocuments();
const { Insert, Upsert } = sdk.StoreSemantics;
const ONE = { count: 1 };
const mutate = (key, options) => t.docs.mutateIn(key, [sdk.MutateInSpec.upsert("count", 1)], options);
const store = (member) => (key, options) => t.docs[member](key, ONE, options);
const remove = (key, options) => t.docs.remove(key, options);
const endOf = (call) => call.then(() => "ok").catch(({ code }) => code);

test.each([
  ["insert", {}, ["DocumentExists", "ok"], store("insert")],
  ["insert", { cas: "7" }, ["DocumentExists", "ok"], store("insert")],
  ["upsert", {}, ["ok", "ok"], store("upsert")],
  ["upsert", { cas: "7" }, ["ok", "ok"], store("upsert")],
  ["replace", {}, ["ok", "DocumentNotFound"], store("replace")],
  ["replace", { storeSemantics: Upsert }, ["ok", "DocumentNotFound"], store("replace")],
  ["replace", { cas: "0" }, ["ok", "DocumentNotFound"], store("replace")],
  ["replace", { cas: "7" }, ["CasMismatch", "DocumentNotFound"], store("replace")],
  ["remove", {}, ["ok", "DocumentNotFound"], remove],
  ["mutateIn", {}, ["ok", "DocumentNotFound"], mutate],
  ["mutateIn", { storeSemantics: Insert }, ["DocumentExists", "ok"], mutate],
  ["mutateIn", { storeSemantics: Upsert }, ["ok", "ok"], mutate],
  ["mutateIn", { storeSemantics: Upsert, cas: "7" }, ["CasMismatch", "DocumentNotFound"], mutate],
  ["mutateIn", { upsertDocument: true }, ["ok", "ok"], mutate],
])("%s with %j ends as %j on a document and on a free key", async (_, given, ends, call) => {
  const options = { ...given, ...ONCE };
  expect([await endOf(call(t.key, options)), await endOf(call(t.freeKey, options))]).toEqual(ends);
});

test.each([
  ["replace", {}, store("replace")],
  ["mutateIn", { content: [{ value: undefined }] }, mutate],
])("a %s that is found applied has a result of its shape", async (_, rest, call) => {
  t.faultWrites(APPLIED_AMBIGUOUSLY);
  expect(await call(t.key, ONCE)).toStrictEqual({ cas: expect.anything(), token: undefined, ...rest });
  expect([t.server.writes.length, await t.contentOf(t.key)]).toEqual([1, ONE]);
});

test("a remove removes, and a write keeps its options", async () => {
  await t.docs.replace(t.key, ONE, { ...ONCE, preserveExpiry: true });
  await remove(t.key, ONCE);
  expect(t.server.writes).toMatchObject([{ preserveExpiry: true }, { operation: "remove" }]);
});

test("a failure is the call's end, and is not followed by a plain write", async () => {
  t.faultWrites({ status: 0x03 });
  const docs = wrapCluster(t.plain, { exactlyOnce: true }).bucket("demo").defaultCollection();
  expect([await endOf(docs.replace(t.key, ONE)), t.operations()]).toEqual([
    "ValueTooLarge",
    "lookupIn mutateIn",
  ]);
});

test.each([
  ["old", "7", ONE, "lookupIn replace"],
  ["new", ONE, "7", "replace"],
])("if the %s content is not JSON, only a call that asked is refused", async (_, old, next, operations) => {
  await t.plainDocs.upsert(t.key, old);
  expect((await caught(t.docs.replace(t.key, next, ONCE))).message).toMatch(/not JSON/);
  t.server.script(["ok"]);
  await wrapCluster(t.plain, { exactlyOnce: true }).bucket("demo").defaultCollection().replace(t.key, next);
  expect(t.operations()).toBe(operations);
});

test("a cas of zero is none, so the write still goes under the document's own", async () => {
  t.faultWrites(APPLIED_AMBIGUOUSLY);
  await mutate(t.key, { ...ONCE, cas: "0" });
  expect(t.server.writes).toHaveLength(1);
});

test("a remove gives the SDK's result", async () => {
  expect(await remove(t.key, ONCE)).toBeInstanceOf(sdk.MutationResult);
});
