import { describe, expect, it } from "vitest";
import { caught, QUICK, sdk } from "../../cluster.fixture.ts";
import { classifyCouchbaseError, updateDocument, wrapCluster } from "../../index.ts";
import { ONCE, useDocuments } from "./documents.fixture.ts";

const { LookupInSpec, MutateInSpec, StoreSemantics } = sdk;
const INCREMENT = [MutateInSpec.increment("count", 1)];
const addOne = (old) => ({ ...old, count: old.count + 1 });

const t = useDocuments();
const { contentOf, faultWrites, operations } = t;
const docsWith = (options) =>
  wrapCluster(t.plain, { ...QUICK, ...options })
    .bucket(t.server.bucket)
    .defaultCollection();
const stampsOf = async (key) =>
  (await t.plainDocs.lookupIn(key, [LookupInSpec.get("faultline", { xattr: true })])).content[0].value;

/** Call options under which `action` runs after the first failure, ahead of the repeat. */
function beforeRepeat(action) {
  let done;
  async function shouldRetry() {
    done ??= action();
    await done;
  }
  return { retry: { exactlyOnce: true, shouldRetry } };
}

describe.each(["typed", "native"])("with errors: %s", (errors) => {
  describe.each([
    { name: "mutateIn", call: (docs) => docs.mutateIn(t.key, INCREMENT, ONCE) },
    { name: "replace", call: (docs) => docs.replace(t.key, { count: 1 }, ONCE) },
    { name: "upsert", call: (docs) => docs.upsert(t.key, { count: 1 }, ONCE) },
    { name: "updateDocument", call: (docs) => updateDocument(docs, t.key, addOne, ONCE.retry) },
  ])("$name", ({ call }) => {
    it.each([
      { fault: "ok", requests: "lookupIn mutateIn" },
      { fault: "lose-request", requests: "lookupIn mutateIn mutateIn" },
      { fault: "land-late", requests: "lookupIn mutateIn mutateIn" },
      { fault: "lose-answer", requests: "lookupIn mutateIn mutateIn lookupIn" },
      { fault: { status: 0xa3, apply: true }, requests: "lookupIn mutateIn mutateIn lookupIn" },
    ])("is applied once after $fault", async ({ fault, requests }) => {
      faultWrites(fault);
      await call(docsWith({ errors }));
      await t.server.landHeld();
      expect([operations(), t.server.writes.length]).toEqual([requests, 1]);
      expect(await contentOf(t.key)).toEqual({ count: 1 });
      expect(await stampsOf(t.key)).toMatchObject({ v: 1, stamps: [expect.any(Array)] });
    });

    it("recovers with a CAS that matches nothing", async () => {
      faultWrites("lose-answer");
      const { cas } = await call(docsWith({ errors }));
      expect(await caught(t.plainDocs.replace(t.key, {}, { cas }))).toBeInstanceOf(sdk.CasMismatchError);
    });
  });

  it("stays unknown, and looks like no lost race, if the document is removed", async () => {
    faultWrites("lose-answer");
    const error = await caught(
      docsWith({ errors }).mutateIn(
        t.key,
        INCREMENT,
        beforeRepeat(() => t.plainDocs.remove(t.key)),
      ),
    );
    expect(error).toBeInstanceOf(sdk.RequestCanceledError);
    expect(classifyCouchbaseError(error)).toMatchObject({ outcome: "unknown", stopReason: "unsafe" });
  });

  it.each([
    { name: "a replace of a missing document", call: (docs, o) => docs.replace(t.freeKey, {}, o) },
    { name: "a remove of a missing document", call: (docs, o) => docs.remove(t.freeKey, o) },
    { name: "an insert of an existing document", call: (docs, o) => docs.insert(t.key, {}, o) },
    { name: "a replace under an old CAS", call: (docs, o) => docs.replace(t.key, {}, { ...o, cas: "7" }) },
    { name: "a remove under an old CAS", call: (docs, o) => docs.remove(t.key, { ...o, cas: "7" }) },
    {
      name: "a missing path",
      call: (docs, o) => docs.mutateIn(t.key, [...INCREMENT, MutateInSpec.remove("absent")], o),
    },
    {
      name: "an existing path",
      call: (docs, o) =>
        docs.mutateIn(t.key, [MutateInSpec.insert("count", 1)], {
          ...o,
          storeSemantics: StoreSemantics.Upsert,
        }),
    },
  ])("$name fails as without it", async ({ call }) => {
    const docs = docsWith({ errors });
    const expected = await caught(call(docs, {}));
    const error = await caught(call(docs, ONCE));
    expect([error.name, error instanceof sdk.CouchbaseError]).toEqual([expected.name, true]);
    const { code, context } = classifyCouchbaseError(expected);
    const typed = classifyCouchbaseError(error);
    expect(typed).toMatchObject({ code, outcome: "not-applied", stopReason: "not-retryable" });
    expect([typed.context.index, typed.context.path]).toEqual([context.index, context.path]);
    expect(t.server.writes).toEqual([]);
  });
});

it("returns a mutateIn's own values, and none once its answer was lost", async () => {
  const specs = [MutateInSpec.upsert("note", "x"), ...INCREMENT];
  const values = async () => (await t.docs.mutateIn(t.key, specs, ONCE)).content.map(({ value }) => value);
  expect(await values()).toEqual([undefined, 1]);
  faultWrites("lose-answer");
  expect(await values()).toEqual([undefined, undefined]);
});

it.each([
  { name: "insert", call: () => t.docs.insert(t.freeKey, { count: 1 }, ONCE), requests: "mutateIn lookupIn" },
  {
    name: "upsert",
    call: () => t.docs.upsert(t.freeKey, { count: 1 }, ONCE),
    requests: "lookupIn mutateIn lookupIn",
  },
  {
    name: "mutateIn",
    call: () => t.docs.mutateIn(t.freeKey, INCREMENT, { ...ONCE, storeSemantics: StoreSemantics.Upsert }),
    requests: "lookupIn mutateIn lookupIn",
  },
])("finds a new document by its stamp: $name", async ({ call, requests }) => {
  faultWrites("lose-answer");
  await call();
  expect(operations()).toBe(requests);
  expect(await contentOf(t.freeKey)).toEqual({ count: 1 });
});

it("does not send an insert again", async () => {
  faultWrites("land-late");
  expect((await caught(t.docs.insert(t.freeKey, {}, ONCE))).outcome).toBe("unknown");
  await t.server.landHeld();
  expect([operations(), t.server.writes.length]).toEqual(["mutateIn lookupIn", 1]);
});

it("sends a remove again, and does not claim one that it cannot prove", async () => {
  faultWrites("land-late");
  await t.docs.remove(t.key, ONCE);
  await t.plainDocs.insert(t.key, {});
  await t.server.landHeld();
  faultWrites("lose-answer");
  expect((await caught(t.docs.remove(t.key, ONCE))).outcome).toBe("unknown");
  expect(t.server.writes).toHaveLength(1);
});

it("proves a loss to a plain writer only once the document has a stamp", async () => {
  const overtaken = () => {
    faultWrites("land-late");
    return t.docs.mutateIn(
      t.key,
      INCREMENT,
      beforeRepeat(() => t.plainDocs.upsert(t.key, { count: 10 })),
    );
  };
  expect((await caught(overtaken())).outcome).toBe("unknown");
  await t.docs.mutateIn(t.key, INCREMENT, ONCE);
  await overtaken();
  await t.server.landHeld();
  expect(await contentOf(t.key)).toEqual({ count: 11 });
});

it("finds its stamp after a plain overwrite", async () => {
  faultWrites("lose-answer");
  await t.docs.mutateIn(
    t.key,
    INCREMENT,
    beforeRepeat(() => t.plainDocs.upsert(t.key, { count: 10 })),
  );
  expect(await contentOf(t.key)).toEqual({ count: 10 });
});

it("gives no verdict on a record that was damaged meanwhile", async () => {
  await t.docs.mutateIn(t.key, INCREMENT, ONCE);
  faultWrites("lose-answer");
  async function damage() {
    const record = await stampsOf(t.key);
    record.stamps.pop();
    await t.plainDocs.mutateIn(t.key, [MutateInSpec.upsert("faultline", record, { xattr: true })]);
  }
  expect((await caught(t.docs.mutateIn(t.key, INCREMENT, beforeRepeat(damage)))).outcome).toBe("unknown");
  expect(await contentOf(t.key)).toEqual({ count: 2 });
});

it("writes under the CAS of the caller's lock, and knows that it cannot get past another's", async () => {
  const { cas } = await t.plainDocs.getAndLock(t.key, 20);
  const blocked = await caught(
    t.docs.replace(t.key, {}, { retry: { exactlyOnce: true, attemptTimeoutMs: 1000, maxAttempts: 1 } }),
  );
  expect(blocked).toMatchObject({ kind: "timeout", outcome: "not-applied" });
  faultWrites("lose-answer");
  await t.docs.replace(t.key, { count: 1 }, { ...ONCE, cas });
  expect(await contentOf(t.key)).toEqual({ count: 1 });
});

it("keeps the write's durability and expiry options, and answers a callback", async () => {
  const options = { ...ONCE, durabilityLevel: sdk.DurabilityLevel.Majority, preserveExpiry: true };
  const result = await new Promise((resolve) =>
    t.docs.replace(t.key, { count: 1 }, options, (_, value) => resolve(value)),
  );
  expect(t.server.writes).toMatchObject([{ durable: true, preserveExpiry: true }]);
  expect(String(result.cas)).toBe(String((await t.plainDocs.get(t.key)).cas));
});

describe("a call that cannot have it", () => {
  const CALLS = [
    { why: /not JSON/, call: (docs, o) => docs.upsert(t.key, Buffer.from("bytes"), o) },
    { why: /not JSON/, call: (docs, o) => docs.upsert(t.key, "text", o) },
    { why: /16 specs/, call: (docs, o) => docs.mutateIn(t.key, Array(16).fill(INCREMENT[0]), o) },
    {
      why: /extended attribute/,
      call: (docs, o) => docs.mutateIn(t.key, [MutateInSpec.upsert("a", 1, { xattr: true })], o),
    },
    { why: /Use remove/, call: (docs, o) => docs.mutateIn(t.key, [MutateInSpec.remove("")], o) },
    { why: /exactlyOnce/, call: (docs, o) => docs.binary().increment(t.freeKey, 1, { ...o, initial: 0 }) },
  ];

  it.each(CALLS)("is refused before anything is sent: $why", async ({ why, call }) => {
    const error = await caught(call(t.docs, ONCE));
    expect([error.name, error.message, operations()]).toEqual([
      "ConfigurationError",
      expect.stringMatching(why),
      "",
    ]);
  });

  it.each(CALLS)("is made as usual if only the client asks: $why", async ({ call }) => {
    await call(docsWith({ exactlyOnce: true }), {});
    expect(t.server.requests.map(({ body }) => body.includes("faultline"))).toEqual([false]);
  });

  it.each([
    { name: "replace", call: (docs, retry) => docs.replace(t.key, { count: 1 }, { retry }) },
    {
      name: "updateDocument",
      call: (docs, retry) => updateDocument(docs, t.key, () => ({ count: 1 }), retry),
    },
  ])("is a $name of a document that turns out not to be JSON", async ({ call }) => {
    await t.plainDocs.upsert(t.key, "7");
    expect((await caught(call(t.docs, ONCE.retry))).message).toMatch(/not JSON/);
    expect(await contentOf(t.key)).toBe("7");
    await call(docsWith({ exactlyOnce: true }), {});
    expect(await contentOf(t.key)).toEqual({ count: 1 });
  });

  it("is an updateDocument with a transcoder", async () => {
    const transcoder = { encode: () => [Buffer.from("1"), 0], decode: () => 1 };
    const error = await caught(updateDocument(t.docs, t.key, addOne, { exactlyOnce: true, transcoder }));
    expect([error.name, error.message, operations()]).toEqual([
      "ConfigurationError",
      expect.stringMatching(/transcoder/),
      "",
    ]);
  });
});

it("stores nothing unless it is asked for, and a call can opt out", async () => {
  await t.docs.mutateIn(t.key, INCREMENT);
  await docsWith({ exactlyOnce: true }).replace(t.key, {}, { retry: { exactlyOnce: false } });
  expect([operations(), await stampsOf(t.key)]).toEqual(["mutateIn replace", undefined]);
});
