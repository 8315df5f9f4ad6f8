import { createRequire } from "node:module";
import { startCouchbaseServer } from "@faultline/testkit";
import { afterAll, beforeAll, beforeEach } from "vitest";
import { wrapCluster } from "./index.ts";

/** Two native builds in one process crash it, so each test file loads one. See oldest-sdk.test.ts. */
const SDK_NAME = process.env.FAULTLINE_COUCHBASE_SDK ?? "couchbase";
export const sdk = createRequire(import.meta.url)(SDK_NAME);
export const IS_NEWEST = SDK_NAME === "couchbase";

export const QUICK = { baseDelayMs: 1, maxDelayMs: 2 };

export function connect({ connectionString, username, password }, options = {}) {
  return sdk.connect(connectionString, { username, password, ...options });
}

/** A server, and a connected cluster both plain and wrapped. The document `doc` exists. */
export async function open(options = {}, connectOptions = {}) {
  const server = await startCouchbaseServer({ rows: ({ service }) => ROWS[service] });
  const plain = await connect(server, connectOptions);
  const plainDocs = plain.bucket(server.bucket).defaultCollection();
  await plainDocs.upsert("doc", { count: 0 }, { timeout: 20_000 });
  const cluster = wrapCluster(plain, options);
  const bucket = cluster.bucket(server.bucket);
  return {
    server,
    plain,
    plainDocs,
    cluster,
    bucket,
    docs: bucket.defaultCollection(),
    traffic: () => ({ requests: server.requests.length, writes: server.writes.length }),
    async close() {
      await plain.close();
      await server.close();
    },
  };
}

/** One `open` for all the tests of a block. Its fields are there once they run. */
export function useCluster(options = { ...QUICK, pacing: false, budget: false }) {
  const shared = {};
  beforeAll(async () => void Object.assign(shared, await open(options)));
  beforeEach(async () => {
    shared.server.script(["ok"]);
    await shared.plainDocs.upsert("doc", { count: 0 }, { timeout: 20_000 });
    shared.server.script(["ok"]);
  });
  afterAll(() => shared.close());
  return shared;
}

/** What a call fails with. */
export async function caught(call) {
  try {
    await call;
  } catch (error) {
    return error;
  }
  throw new Error("The call succeeded");
}

/** The names of the events up to `end`, and the error if there was one. */
export function listen(emitter) {
  const events = [];
  for (const name of ["row", "replica", "result", "meta"]) emitter.on(name, () => events.push(name));
  emitter.on("error", (error) => events.push(error));
  return new Promise((resolve) => emitter.on("end", () => resolve(events)));
}

const ROWS = {
  query: [{ n: 1 }, { n: 2 }],
  analytics: [{ n: 1 }, { n: 2 }],
  search: [
    { index: "i", id: "a", score: 1 },
    { index: "i", id: "b", score: 1 },
  ],
  view: [
    { id: "a", key: 1, value: 1 },
    { id: "b", key: 2, value: 2 },
  ],
};
