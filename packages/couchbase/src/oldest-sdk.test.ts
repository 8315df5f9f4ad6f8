import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { describe, expect, test, vi } from "vitest";

// Runs the other files again, with the fixture loading the oldest SDK that the peer range claims.
vi.stubEnv("FAULTLINE_COUCHBASE_SDK", "couchbase-oldest");
const { sdk } = await import("./cluster.fixture.ts");

test("the SDK under test is the start of the peer range", () => {
  const require = createRequire(import.meta.url);
  const { peerDependencies } = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));
  expect(sdk).toBe(require("couchbase-oldest"));
  expect(peerDependencies.couchbase).toBe(`^${require("couchbase-oldest/package.json").version}`);
});

await import("./classify.test.ts");
// In blocks of their own, since their hooks would otherwise run for every test here.
describe("exactlyOnce", () => import("./client/exactly-once/exactly-once.test.ts").then(() => {}));
describe("calls", () => import("./client/call.test.ts").then(() => {}));
describe("invocations", () => import("./client/invocation.test.ts").then(() => {}));
await import("./client/arguments.test.ts");
await import("./client/capture.test.ts");
await import("./client/encoding.test.ts");
await import("./client/managers.test.ts");
await import("./client/scan.test.ts");
await import("./client/sdk-loop.test.ts");
await import("./client/transactions.test.ts");
await import("./client/wrap-cluster.test.ts");
await import("./conformance.test.ts");
await import("./key-value.test.ts");
await import("./login.test.ts");
await import("./privacy.test.ts");
await import("./sdk-internals.test.ts");
await import("./services.test.ts");
await import("./timeouts.test.ts");
await import("./update-document.test.ts");
