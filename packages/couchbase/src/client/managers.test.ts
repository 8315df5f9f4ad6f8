import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { caught, IS_NEWEST, useCluster } from "../cluster.fixture.ts";
import { CLUSTER } from "./methods.ts";

const TYPES = dirname(createRequire(import.meta.url).resolve("couchbase"));

/** Each wrapper that can be reached from `wrapper`, with its table. */
function* reachable(wrapper, table) {
  yield [wrapper, table];
  for (const [name, child] of Object.entries(table.children ?? {}))
    if (wrapper[name]) yield* reachable(wrapper[name]("demo"), child.table);
}

/** The signatures that the SDK declares for a method, each as its list of parameters. */
function signatures(className, method) {
  const declared = readdirSync(TYPES)
    .filter((file) => file.endsWith(".d.ts"))
    .map((file) => readFileSync(join(TYPES, file), "utf8").split(`declare class ${className} {`)[1])
    .find(Boolean)
    .split("\n}")[0];
  return [...declared.matchAll(new RegExp(`^    ${method}(?:<.*?>)?\\((.*?)\\): `, "gms"))].map(([, list]) =>
    [...list.replace(/\(.*\) => /, "").matchAll(/(?:^|, )(\w+)\??: (\w*)/g)].map(([, name, type]) => ({
      name,
      type,
    })),
  );
}

describe("the managers", () => {
  const t = useCluster();
  const retry = { maxAttempts: 2 };

  test("every public method of every class is wrapped", () => {
    const missed = [];
    for (const [wrapper] of reachable(t.cluster, CLUSTER)) {
      const methods = Object.entries(Object.getOwnPropertyDescriptors(wrapper.constructor.prototype));
      for (const [name, { value }] of methods)
        if (
          value &&
          !/^(_|constructor$|toJSON$|updateCredentials$)/.test(name) &&
          !Object.hasOwn(wrapper, name)
        )
          missed.push(`${wrapper.constructor.name}.${name}`);
    }
    expect(missed).toEqual([]);
  });

  test.each([
    ["users", () => t.cluster.users(), ["getUser", "u"], ["dropUser", "u"]],
    ["buckets", () => t.cluster.buckets(), ["getAllBuckets"], ["flushBucket", "b"]],
    ["collections", () => t.bucket.collections(), ["getAllScopes"], ["createScope", "s"]],
    ["query indexes", () => t.cluster.queryIndexes(), ["getAllIndexes", "b"], ["dropIndex", "b", "i"]],
    ["a collection's indexes", () => t.docs.queryIndexes(), ["getAllIndexes"], ["createPrimaryIndex"]],
    ["analytics", () => t.cluster.analyticsIndexes(), ["getAllDatasets"], ["connectLink"]],
    ["search indexes", () => t.cluster.searchIndexes(), ["getIndex", "i"], ["pauseIngest", "i"]],
    [
      "views",
      () => t.bucket.viewIndexes(),
      ["getDesignDocument", "d"],
      ["dropDesignDocument", "d", "development"],
    ],
    ["eventing", () => t.cluster.eventingFunctions(), ["getAllFunctions"], ["deployFunction", "f"]],
  ])("%s: a cancelled read is sent again, and a cancelled change is not", async (_, manager, read, write) => {
    for (const [[name, ...args], requests, outcome] of [
      [read, 2, "not-applied"],
      [write, 1, "unknown"],
    ]) {
      t.server.script(["reset"]);
      expect(await caught(manager()[name](...args, { retry }))).toMatchObject({
        code: "RequestCanceled",
        outcome,
      });
      expect(t.server.requests).toHaveLength(requests);
    }
  });

  test("each overload of createCollection keeps its settings and finds its options", async () => {
    const overloads = [
      [[{ name: "c", scopeName: "s", maxExpiry: 9 }, { retry }], "name=c&maxTTL=9"],
      [["c", "s", { retry }], "name=c"],
      [["c", "s", { maxExpiry: 9 }, { retry }], "name=c&maxTTL=9"],
      [["c", "s", undefined, { retry }], "name=c"],
    ];
    for (const [args, body] of overloads) {
      t.server.script([{ status: 429, message: "Limit(s) exceeded" }]);
      await caught(t.bucket.collections().createCollection(...args));
      expect(t.server.requests.map((request) => String(request.body))).toEqual([body, body]);
    }
  });

  test.runIf(IS_NEWEST)("the tables agree with the SDK's types, and each options type has `retry`", () => {
    const augmented = readFileSync(new URL("retry-option.ts", import.meta.url), "utf8");
    let checked = 0;
    for (const [wrapper, { methods }] of new Map(
      [...reachable(t.cluster, CLUSTER)].map((pair) => [pair[0].constructor, pair]),
    ).values()) {
      for (const [name, { at, hasNoOptions, timeoutAt }] of Object.entries(methods)) {
        for (const parameters of signatures(wrapper.constructor.name, name)) {
          const position = parameters.findIndex(
            (parameter) => parameter.name === (hasNoOptions ? "callback" : "options"),
          );
          const sample = ({ name, type }) =>
            name === "options" ? { retry } : /string|Namespace/.test(type) ? "x" : {};
          const args = parameters.slice(0, position + 1).map(sample);
          expect([name, typeof at === "number" ? at : at(args)]).toEqual([name, position]);
          expect([name, timeoutAt ?? -1]).toEqual([
            name,
            parameters.findIndex((parameter) => parameter.name === "timeout"),
          ]);
          if (!hasNoOptions) expect(augmented).toContain(`interface ${parameters[position].type} extends`);
          checked++;
        }
      }
    }
    expect(checked).toBeGreaterThan(160);
  });
});
