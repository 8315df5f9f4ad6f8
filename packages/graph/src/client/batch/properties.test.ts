import { expect, test } from "vitest";
import { connect } from "../../graph.fixture.ts";
import { get, post, put, range, written } from "./batch.fixture.ts";

test("a chain too long for the call stack is put in order", async () => {
  const { server, graph } = await connect();
  server.script(["ok", { status: 400 }]);
  const chain = range(12_000, (at) => post(`${at}`, ...(at ? [`${at - 1}`] : [])));
  const [last] = await graph.batch(chain.reverse());
  expect([written(server), last.status]).toEqual([["0"], 424]);
});

test.each([false, true])(
  "random graphs under random faults keep every promise (strict: %s)",
  async (strict) => {
    let seed = 7;
    const random = () => {
      seed = (seed * 48_271) % 2_147_483_647;
      return seed / 2_147_483_647;
    };
    const pick = (list) => list[Math.floor(random() * list.length)];
    const { server, graph } = await connect(
      { baseDelayMs: 0, pacing: false, budget: false },
      { strictBatches: strict },
    );
    const faults = [{ status: 429 }, { status: 400 }, { status: 504 }, { status: 504, apply: true }];
    const seen = new Set();

    for (let round = 0; round < 40; round++) {
      const requests = range(50, (at) => {
        const earlier = range(at && pick([0, 0, 1, 1, 2]), () => `${Math.max(at - pick([1, 1, 2, 9]), 0)}`);
        return pick([get, put, post, post])(`${at}`, ...earlier);
      });
      server.script(() => (random() < 0.2 ? pick(faults) : "ok"));
      server.scriptBatches(() =>
        random() < 0.2 ? pick([faults[0], faults[3], { fault: "reset", apply: true }]) : "ok",
      );
      const results = await graph.batch(requests);
      const writes = written(server);

      for (const [at, { id, method, dependsOn }] of requests.entries()) {
        const { ok, error } = results[at];
        const times = writes.filter((key) => key === id).length;
        seen.add(ok || `${error.stopReason} ${error.outcome}`);
        expect(results[at].id).toBe(id);
        expect(error?.code).not.toBe("FaultServerFailed");
        if (method === "POST") expect(times).toBeLessThanOrEqual(1);
        if (ok && method !== "GET") expect(times).toBeGreaterThan(0);
        if (error?.outcome === "not-applied") expect(times).toBe(0);
        if (ok) expect(dependsOn.every((other) => results[other].ok)).toBe(true);
        if (method === "POST" && times > 0)
          for (const other of dependsOn) expect(writes.lastIndexOf(other)).toBeLessThan(writes.indexOf(id));
      }
    }
    expect([...seen]).toEqual(expect.arrayContaining([true, "unsafe unknown", "not-retryable not-applied"]));
  },
);
