import { conformanceSuite } from "@faultline/testkit";
import { afterAll, describe, expect, test } from "vitest";
import { CLUSTER } from "./client/methods.ts";
import { IS_NEWEST, open, sdk } from "./cluster.fixture.ts";
import { classifyCouchbaseError } from "./index.ts";
import { CALLS, createTwins } from "./twins.fixture.ts";

describe("wrapCluster", () => {
  const twins = createTwins();
  afterAll(twins.close);
  const cases = conformanceSuite(async () => {
    const { server, docs, close } = await open();
    return {
      provider: "couchbase",
      server,
      classify: classifyCouchbaseError,
      // The SDK re-sends a `get` after a reset by itself, so `exists` is the read that puts the client to the test.
      read: (retry) => docs.exists("doc", { retry }),
      write: (key, payload, retry) =>
        docs.mutateIn(key, [sdk.MutateInSpec.arrayAppend("", payload)], {
          storeSemantics: sdk.StoreSemantics.Upsert,
          retry,
        }),
      replies: { throttled: { status: 0x33 }, final: { status: 0x03 }, ambiguous: { status: 0xa3 } },
      secrets: [server.password],
      close,
    };
  }, twins);
  for (const { name, run } of cases) test(name, run, 120_000);

  // Two sides that both fail for a mistake in the program would pass as twins.
  test.runIf(IS_NEWEST)(
    "the twin programs that are meant to succeed do so",
    async () => {
      const failed = [];
      for (const { name, run } of twins.programs.filter(({ name }) => name.endsWith("succeeds"))) {
        const side = await twins.open("plain");
        await run(side.context).catch((error) => failed.push(`${name}: ${error.message}`));
        await side.close();
      }
      expect(failed).toEqual([]);
    },
    120_000,
  );

  test("the twin programs call every wrapped method", () => {
    const tables = new Set();
    function missing(table, path) {
      // `defaultScope`, `defaultCollection` and a bucket's `collection` lead to tables that were reached before.
      if (path.includes("default") || path === "bucket.collection") return [];
      tables.add(table);
      const children = Object.entries(table.children ?? {});
      return [
        ...Object.keys(table.methods)
          .filter((name) => !CALLS[path]?.[name])
          .map((name) => `${path}.${name}`),
        ...children.flatMap(([name, { table }]) => missing(table, path ? `${path}.${name}` : name)),
      ];
    }
    expect(missing(CLUSTER, "")).toEqual([]);
    expect(tables.size).toBe(18);
  });
});
