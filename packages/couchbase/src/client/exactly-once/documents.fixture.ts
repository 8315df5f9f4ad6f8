import { beforeEach } from "vitest";
import { useCluster } from "../../cluster.fixture.ts";

export const ONCE = { retry: { exactlyOnce: true } };

/** An ambiguous answer to a write that was applied. Unlike a lost answer, it leaves the connection open. */
export const APPLIED_AMBIGUOUSLY = { status: 0xa3, apply: true };

let serial = 0;

/** A cluster on which each test has a new document without stamps at `key`, and nothing at `freeKey`. */
export function useDocuments() {
  const t = useCluster();
  beforeEach(async () => {
    Object.assign(t, { key: `doc-${++serial}`, freeKey: `free-${serial}` });
    await t.plainDocs.insert(t.key, { count: 0 });
    t.server.script(["ok"]);
  });
  return Object.assign(t, {
    operations: () => t.server.requests.map(({ operation }) => operation).join(" "),
    contentOf: async (key) => (await t.plainDocs.get(key)).content,
    /** Gives each write a step, and serves all else. */
    faultWrites: (...steps) =>
      t.server.script(({ operation }) => (!["get", "lookupIn"].includes(operation) && steps.shift()) || "ok"),
  });
}
