import { describe, expect, test } from "vitest";
import { caught, sdk, useCluster } from "../cluster.fixture.ts";
import { wrapCluster } from "../index.ts";
import { classifyStringifyError } from "./encoding.ts";

describe("encoding and decoding", () => {
  const t = useCluster();

  test("a value or a parameter that cannot be encoded is an EncodingFailure", async () => {
    const circular = {};
    circular.self = circular;
    const calls = [
      t.docs.upsert("doc", circular),
      t.docs.insert("doc", undefined),
      t.cluster.query("UPDATE b", { parameters: [circular] }),
      t.cluster.analyticsQuery("UPDATE b", { parameters: { n: 1n } }),
    ];
    for (const error of await Promise.all(calls.map(caught))) {
      expect(error).toMatchObject({ code: "EncodingFailure", outcome: "not-applied" });
      expect(error.message).toContain("encoded");
      expect(error.cause).toBeInstanceOf(TypeError);
    }
    expect(t.server.requests).toHaveLength(0);
  });

  test("a transcoder that throws is a DecodingFailure, which for getAndTouch was applied", async () => {
    const transcoder = { decode: (bytes) => JSON.parse(`${bytes}!`) };
    const read = await caught(t.docs.get("doc", { transcoder }));
    expect(read).toMatchObject({ code: "DecodingFailure", outcome: "not-applied", context: { key: "doc" } });
    expect(read.message).toContain("decoded");
    expect(await caught(t.docs.getAndTouch("doc", 10, { transcoder }))).toMatchObject({ outcome: "applied" });
  });

  test("stored JSON that is broken still comes back as bytes", async () => {
    await t.docs.binary().append("doc", "{");
    expect((await t.docs.get("doc")).content).toEqual(Buffer.from('{"count":0}{'));
  });

  test("a document is sent as its transcoder encoded it during the call", async () => {
    const bytes = Buffer.from("abc");
    t.server.script([{ status: 0x85 }, "ok"]);
    const write = t.docs.upsert("doc", bytes);
    bytes.fill(0);
    await write;
    expect((await t.docs.get("doc")).content).toEqual(Buffer.from("abc"));
  });

  test("a transcoder's error of the SDK's own keeps its code, and native errors are what it threw", async () => {
    const thrown = new sdk.InvalidArgumentError();
    const transcoder = {
      decode() {
        throw thrown;
      },
    };
    expect(await caught(t.docs.getAndTouch("doc", 10, { transcoder }))).toMatchObject({
      code: "InvalidArgument",
      outcome: "applied",
    });
    const native = wrapCluster(t.plain, { errors: "native" }).bucket("demo").defaultCollection();
    expect(await caught(native.upsert("doc", 1n))).toBeInstanceOf(TypeError);
  });
});

test.each([
  new RangeError("Converting circular structure"),
  new TypeError("Not Converting circular structure"),
  { name: "TypeError" },
])("%s does not prove that nothing was sent", (error) => {
  expect(classifyStringifyError(error)).toBeUndefined();
});
