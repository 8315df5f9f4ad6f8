import { expect, test } from "vitest";
import { sdk, useCluster } from "../cluster.fixture.ts";
import { nativeErrorFor } from "./native-error.ts";

const t = useCluster();

test.each([
  [{ code: "InvalidArgument" }, "InvalidArgumentError"],
  [{ code: "RequestCanceled" }, "RequestCanceledError"],
  [{ kind: "timeout", outcome: "not-applied" }, "UnambiguousTimeoutError"],
  [{ kind: "timeout", outcome: "unknown" }, "AmbiguousTimeoutError"],
  [{ kind: "aborted", outcome: "unknown" }, undefined],
])("for %j the SDK has the class %s", (error, name) => {
  expect(nativeErrorFor(t.plain, "key-value", error)?.constructor).toBe(sdk[name]);
});

test("a timeout has the SDK's context for its service", () => {
  const contexts = ["key-value", "query", "analytics", "search", "view", "http"].map(
    (service) => nativeErrorFor(t.plain, service, { kind: "timeout" }).context?.constructor.name,
  );
  const names = ["KeyValue", "Query", "Analytics", "Search", "View", "Http"];
  expect(contexts).toEqual(names.map((name) => `${name}ErrorContext`));
});
