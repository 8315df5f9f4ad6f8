import { expect, test, vi } from "vitest";
import { caught } from "../../cluster.fixture.ts";
import { updateDocument, wrapCluster } from "../../index.ts";
import { APPLIED_AMBIGUOUSLY, ONCE, useDocuments } from "./documents.fixture.ts";

const t = useDocuments();
const addOne = ({ count }) => ({ count: count + 1 });
const JSON_FLAGS = 0x02000000;
const raw = (flags) => ({ encode: (text) => [Buffer.from(text), flags] });

test.each(["ok", APPLIED_AMBIGUOUSLY])(
  "after %j the result has the content that was stored",
  async (step) => {
    t.faultWrites(step);
    const result = await updateDocument(t.docs, t.key, addOne, ONCE.retry);
    expect(result).toMatchObject({ cas: expect.anything(), content: { count: 1 } });
    expect([t.server.writes.length, await t.contentOf(t.key)]).toEqual([1, { count: 1 }]);
  },
);

test("a lost race runs the change again, and the call's options bound the rounds", async () => {
  t.faultWrites(...Array(5).fill({ status: 0x02 }));
  const change = vi.fn(addOne);
  const error = await caught(
    updateDocument(t.docs, t.key, change, { ...ONCE.retry, maxAttempts: 2, baseDelayMs: 0 }),
  );
  expect([error.stopReason, change.mock.calls.length]).toEqual(["attempts", 2]);
});

test("a failure is the call's end, and is not followed by a plain update", async () => {
  t.faultWrites({ status: 0x03 });
  const docs = wrapCluster(t.plain, { exactlyOnce: true }).bucket("demo").defaultCollection();
  const error = await caught(updateDocument(docs, t.key, addOne));
  expect([error.code, t.operations()]).toEqual(["ValueTooLarge", "lookupIn mutateIn"]);
});

test.each([
  ["is text that reads as JSON", "{}", 0x04000000, {}],
  ["is broken JSON", "{", JSON_FLAGS, {}],
  ["is empty", "", JSON_FLAGS, {}],
  ["would become text", "{}", JSON_FLAGS, "text"],
])("a document that %s is refused, with nothing written", async (_, text, flags, next) => {
  await t.plainDocs.upsert(t.key, text, { transcoder: raw(flags) });
  t.server.script(["ok"]);
  const error = await caught(updateDocument(t.docs, t.key, () => next, ONCE.retry));
  expect([error.message, t.operations()]).toEqual([expect.stringMatching(/not JSON/), "lookupIn"]);
});

test("a transcoder of the caller's is refused, with nothing sent", async () => {
  const transcoder = Object.assign(Object.create(null), raw(0));
  const error = await caught(updateDocument(t.docs, t.key, addOne, { ...ONCE.retry, transcoder }));
  expect([error.message, t.operations()]).toEqual([expect.stringMatching(/transcoder/), ""]);
});
