import { describe, expect, test } from "vitest";
import { caught, IS_NEWEST, sdk, useCluster } from "../cluster.fixture.ts";
import { checkCas, checkSpecs, isMarkedReadOnly, privateDataOf } from "./arguments.ts";

test("a cas is a decimal string of 64 bits or 8 bytes, and anything else is none or refused", () => {
  const accepted = ["1", "18446744073709551615", Buffer.alloc(8), { raw: Buffer.alloc(8) }];
  expect(accepted.map(checkCas)).toEqual([true, true, true, true]);
  expect([undefined, null, 0].map(checkCas)).toEqual([false, false, false]);
  for (const cas of ["", "1a", "a1", "-1", "18446744073709551616", 7, Buffer.alloc(3), Array(8).fill(0)])
    expect(() => checkCas(cas)).toThrow(/"cas" must be/);
});

test.each([[[]], ["a spec"]])("%j is no list of specs", (specs) => {
  expect(() => checkSpecs(specs)).toThrow(expect.objectContaining({ code: "InvalidArgument" }));
});

test.each([
  [{}, false],
  [{ readOnly: true }, true],
  [{ readOnly: true, raw: { readonly: true, pretty: false } }, true],
  [{ readOnly: true, raw: { readonly: undefined } }, true],
  [{ readOnly: true, raw: { pretty: true, readonly: 0 } }, false],
  [{ readOnly: true, raw: { READONLY: false } }, false],
])("with %j a statement is marked as a read: %s", (options, isRead) => {
  expect(isMarkedReadOnly(options)).toBe(isRead);
});

test("a view's keys, a manager's settings and a new password are private, and names and options are not", () => {
  const options = { key: 1, keys: 2, range: 3, idRange: 4, raw: 5, limit: 6 };
  const user = { password: "s3cret" };
  const args = ["name", user, ["field"], options];
  expect(privateDataOf({ service: "view" }, args, options)).toEqual({ privateData: [1, 2, 3, 4, 5] });
  expect(privateDataOf({ service: "http" }, args, options)).toEqual({ settings: [user] });
  expect(privateDataOf({ service: "http", privateAt: 0 }, args, options)).toEqual({ privateData: ["name"] });
  expect(privateDataOf({ service: "key-value" }, args, options)).toEqual({});
});

describe("the arguments of a call", () => {
  const t = useCluster();

  test.each([["abc"], ["12abc"], [""], ["-1"], [1001], [1001n], [{}], [Buffer.alloc(3)]])(
    "the cas %o is refused before anything is sent",
    async (cas) => {
      const calls = [
        t.docs.replace("doc", 1, { cas }),
        t.docs.remove("doc", { cas }),
        t.docs.unlock("doc", cas),
        t.docs.mutateIn("doc", [sdk.MutateInSpec.upsert("a", 1)], { cas }),
        t.docs.binary().append("doc", "x", { cas }),
      ];
      for (const error of await Promise.all(calls.map(caught)))
        expect(error).toMatchObject({
          kind: "configuration",
          message: expect.stringContaining('"cas" must be'),
        });
      expect(t.server.requests).toHaveLength(0);
    },
  );

  test("a cas is taken as a result's own, its string or its bytes", async () => {
    for (const form of [(cas) => cas, String, (cas) => cas.raw]) {
      const cas = form((await t.docs.get("doc")).cas);
      await t.docs.replace("doc", 1, { cas });
      expect((await caught(t.docs.replace("doc", 2, { cas }))).code).toBe("CasMismatch");
    }
  });

  test.runIf(IS_NEWEST)("the SDK's own argument checks reject with their reason", async () => {
    const error = await caught(t.docs.upsert("doc", 1, { expiry: -1 }));
    expect(error).toMatchObject({ code: "InvalidArgument", context: { service: "key-value", key: "doc" } });
    expect(error.message).toMatch(/Expected expiry/);
  });

  test.each(["mutateIn", "lookupIn", "lookupInAnyReplica"])(
    "%s refuses an empty list of specs",
    async (method) => {
      const error = await caught(t.docs[method]("doc", []));
      expect(error).toMatchObject({
        code: "InvalidArgument",
        context: { service: "sub-document", key: "doc" },
      });
      expect(error.message).toMatch(/at least one/i);
    },
  );
});
