// The scan's iterator, a structure's collection and a transaction's steps are tested where they are used: in
// scan.test.ts, sdk-loop.test.ts and transactions.test.ts.
import { describe, expect, test } from "vitest";
import { STORE_SEMANTICS } from "./client/exactly-once/stamped-document.ts";
import { open, sdk, useCluster } from "./cluster.fixture.ts";
import {
  casFromDecimal,
  casToDecimal,
  collectionOf,
  connectionStringOf,
  createSdkError,
  firstAuthenticatorOf,
  interceptTransaction,
  isMacro,
  isSystemXattrSpec,
  pathOfSpec,
  SPECS,
  transactionTimeoutOf,
} from "./sdk-internals.ts";

describe("the SDK's private parts are as we know them", () => {
  const t = useCluster();

  test("specs and macros", () => {
    const xattr = { xattr: true };
    const specs = [
      sdk.LookupInSpec.get("_a", xattr),
      sdk.MutateInSpec.upsert("_b", 1, xattr),
      sdk.LookupInSpec.get("_c"),
      sdk.LookupInSpec.get("d", xattr),
    ];
    expect(specs.map(pathOfSpec)).toEqual(["_a", "_b", "_c", "d"]);
    expect(specs.map(isSystemXattrSpec)).toEqual([true, true, false, false]);
    expect([sdk.MutateInMacro.Cas, {}, { _value: "a" }].map(isMacro)).toEqual([true, false, false]);
  });

  test("our own specs are the SDK's", () => {
    const { LookupInSpec, MutateInSpec, StoreSemantics } = sdk;
    expect(SPECS.getDocument()).toEqual({ ...LookupInSpec.get("") });
    expect(SPECS.getXattr("a")).toEqual({ ...LookupInSpec.get("a", { xattr: true }) });
    expect(SPECS.setDocument("[1]")).toEqual({ ...MutateInSpec.upsert("", [1]) });
    expect(SPECS.upsertXattr("a", "[1]")).toEqual({ ...MutateInSpec.upsert("a", [1], { xattr: true }) });
    const { Replace: replace, Upsert: upsert, Insert: insert } = StoreSemantics;
    expect(STORE_SEMANTICS).toEqual({ replace, upsert, insert });
  });

  test("a CAS goes to decimal and back, prints as the SDK's does, and is accepted by it", async () => {
    const { cas } = await t.plainDocs.get("doc");
    const decimal = String(cas);
    const made = casFromDecimal(decimal);
    expect([cas, cas.raw, made].map(casToDecimal)).toEqual([decimal, decimal, decimal]);
    expect([String(made), made.toJSON()]).toEqual([decimal, decimal]);
    await t.plainDocs.replace("doc", 1, { cas: made });
    await expect(t.plainDocs.replace("doc", 2, { cas: made })).rejects.toBeInstanceOf(sdk.CasMismatchError);
  });

  test("the cluster's settings, and a structure's collection", async () => {
    const { plain, server, close } = await open({}, { transactions: { timeout: 1234 } });
    expect([connectionStringOf(plain), transactionTimeoutOf(plain)]).toEqual([server.connectionString, 1234]);
    expect(firstAuthenticatorOf(plain)).toEqual({ username: server.username, password: server.password });
    expect(collectionOf(t.plainDocs.queue("q"))).toBe(t.plainDocs);
    await close();
  });

  test.each([
    "RequestCanceled",
    "InvalidArgument",
    "AmbiguousTimeout",
    "UnambiguousTimeout",
    "TransactionExpired",
    "TransactionCommitAmbiguous",
  ])("an error of the class for %s can be made without opening a bucket", (name) => {
    const opened = [...t.plain._openBuckets];
    expect(createSdkError(t.plain, name).constructor).toBe(sdk[`${name}Error`]);
    expect(t.plain._openBuckets).toEqual(opened);
  });

  test("a transaction with other steps is noticed", () => {
    expect(interceptTransaction(Object.create(sdk.TransactionAttemptContext.prototype), {})).toBe(true);
    for (const context of [{ _commit() {} }, { _newAttempt() {} }])
      expect(interceptTransaction(context, {})).toBe(false);
  });
});
