import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, it } from "vitest";
import { classifyCosmosError } from "../classify.ts";
import { connect, failAt, rejection, SDKS } from "../cosmos.fixture.ts";

const ROWS = Array.from({ length: 20 }, (_, rank) => ({ id: `row-${rank}`, pk: `key-${rank}`, rank }));
const IDS = ROWS.map(({ id }) => id);
const ids = (rows) => rows.map(({ id }) => id);
const inOrder = (rows) => ids(rows.toSorted((a, b) => a.rank - b.rank));

async function withRows(Client, retry) {
  const { server, client } = await connect({ Client, retry });
  server.seed("shop", "rows", ROWS);
  return { server, items: client.database("shop").container("rows").items };
}

/** Reads on after any failure, as a caller with a retry loop of their own would. */
async function drain(next, hasMore, onFailure) {
  const rows = [];
  for (let calls = 0; hasMore(); calls++) {
    expect(calls).toBeLessThan(100);
    rows.push(...((await next().catch(onFailure))?.resources ?? []));
  }
  return rows;
}

const READERS = {
  fetchAll: async (iterator) => (await iterator.fetchAll()).resources,
  fetchNext: (iterator, onFailure) =>
    drain(
      () => iterator.fetchNext(),
      () => iterator.hasMoreResults(),
      onFailure,
    ),
  "async iteration": (iterator, onFailure) => {
    const pages = iterator.getAsyncIterator()[Symbol.asyncIterator]();
    let done = false;
    const next = async () => {
      const step = await pages.next();
      done = step.done;
      return step.value;
    };
    return drain(next, () => !done, onFailure);
  },
};
const QUERIES = [
  ["no plan", "SELECT * FROM c", {}, ids],
  ["a forced plan", "SELECT * FROM c", { forceQueryPlan: true }, inOrder],
  ["a plan that the gateway asks for", "SELECT * FROM c ORDER BY c.rank", {}, ids],
  ["query control", "SELECT * FROM c", { enableQueryControl: true }, inOrder],
];

describe.each(SDKS)("queries with the $version SDK", ({ Client }) => {
  describe.each(QUERIES)("with %s", (_, text, options, view) => {
    const open = (items, more) => items.query(text, { ...options, maxItemCount: 3, ...more });

    it.each(Object.keys(READERS))(
      "%s returns each row once across failures and two splits",
      async (reader) => {
        const { server, items } = await withRows(Client);
        const faults = { 1: { status: 503 }, 3: "reset", 6: { status: 429, retryAfterMs: 1 } };
        server.script(() => {
          const count = server.requests.length;
          if (count === 4 || count === 9) server.split();
          return faults[count] ?? "ok";
        });
        expect(view(await READERS[reader](open(items)))).toEqual(IDS);
      },
    );

    it.each(["fetchNext", "async iteration"])(
      "%s goes on after a page has failed for good",
      async (reader) => {
        const { server, items } = await withRows(Client);
        server.split();
        failAt(server, 3, { status: 500 });
        const statuses = [];
        const rows = await READERS[reader](open(items), ({ status }) => void statuses.push(status));
        expect([view(rows), statuses]).toEqual([IDS, [500]]);
      },
    );

    it("fetchAll starts from the first row after a failure", async () => {
      const { server, items } = await withRows(Client);
      const iterator = open(items);
      failAt(server, 3, { status: 500 });
      await rejection(iterator.fetchAll());
      expect(view((await iterator.fetchAll()).resources)).toEqual(IDS);
    });

    it.each(["fetchNext", "fetchAll"])("%s stops within its limit on a lasting 410/1002", async (method) => {
      const { server, items } = await withRows(Client);
      server.script([{ status: 410, subStatus: 1002 }]);
      const error = await rejection(open(items, { retry: { maxAttempts: 4 } })[method]());
      expect([error.code, server.requests.length]).toEqual(["PartitionKeyRangeGone", 4]);
    });
  });

  it("counts correctly across a split, and the SDK keeps the new ranges", async () => {
    const { server, items } = await withRows(Client);
    const count = async () => (await items.query("SELECT VALUE COUNT(1) FROM c").fetchAll()).resources;
    expect(await count()).toEqual([20]);
    server.split();
    expect(await count()).toEqual([20]);
    server.script(["ok"]);
    expect(await count()).toEqual([20]);
    expect(
      server.requests.map(({ headers }) => headers["x-ms-documentdb-partitionkeyrangeid"]).sort(),
    ).toEqual(["1", "2", undefined]);
  });

  it("goes on through a split under query control, but refuses the tokens that the SDK makes after it", async () => {
    const { server, items } = await withRows(Client);
    const open = (more) => items.readAll({ enableQueryControl: true, maxItemCount: 3, ...more });
    const iterator = open();
    const before = await iterator.fetchNext();
    server.split();
    const after = await iterator.fetchNext();
    expect(
      inOrder([...before.resources, ...after.resources, ...(await READERS.fetchNext(iterator))]),
    ).toEqual(IDS);
    const resumed = await READERS.fetchNext(open({ continuationToken: before.continuationToken }));
    expect(inOrder([...before.resources, ...resumed])).toEqual(IDS);
    expect(await rejection(open({ continuationToken: after.continuationToken }).fetchNext())).toMatchObject({
      code: "IteratorBroken",
      hint: expect.stringMatching(/from its start/),
    });
  });

  it("goes on through a merge, but refuses a token from before it", async () => {
    const { server, items } = await withRows(Client);
    const open = (more) =>
      items.query("SELECT * FROM c ORDER BY c.rank", { enableQueryControl: true, maxItemCount: 3, ...more });
    server.split();
    const iterator = open();
    const { resources, continuationToken } = await iterator.fetchNext();
    server.merge();
    expect(ids([...resources, ...(await READERS.fetchNext(iterator))])).toEqual(IDS);
    expect((await rejection(open({ continuationToken }).fetchNext())).message).toMatch(/have merged/);
  });

  it("gives every page of fetchAll its own retries", async () => {
    const { server, items } = await withRows(Client);
    server.script(() => (server.requests.length % 2 ? { status: 429, retryAfterMs: 1 } : "ok"));
    expect(ids((await items.readAll({ maxItemCount: 1 }).fetchAll()).resources)).toEqual(IDS);
  });

  it("holds fetchAll as a whole to the caller's deadline", async () => {
    const { server, items } = await withRows(Client);
    server.script([{ delayMs: 40 }]);
    const error = await rejection(items.readAll({ maxItemCount: 1, retry: { deadlineMs: 200 } }).fetchAll());
    expect(error.stopReason).toBe("deadline");
  });

  it("asks for a plan only when it is needed, and retries that request too", async () => {
    const { server, items } = await withRows(Client);
    const plans = () => server.metadata.requests.filter(({ operation }) => operation === "plan").length;
    server.metadata.script(({ operation }) =>
      operation === "plan" && plans() === 1 ? { status: 503 } : "ok",
    );
    await items.readAll().fetchAll();
    expect(plans()).toBe(0);
    expect(ids((await items.query("SELECT * FROM c ORDER BY c.rank").fetchAll()).resources)).toEqual(IDS);
    expect(plans()).toBe(2);
  });

  it("prefetches nothing after a call has settled, and takes overlapping calls in turn", async () => {
    const { server, items } = await withRows(Client);
    const iterator = items.readAll({ maxItemCount: 2, bufferItems: true });
    const pages = await Promise.all([iterator.fetchNext(), iterator.fetchNext()]);
    await sleep(50);
    expect([ids(pages.flatMap((page) => page.resources)), server.requests.length]).toEqual([
      IDS.slice(0, 4),
      2,
    ]);
  });

  it("keeps failing once the SDK's own iterator is broken, instead of reporting the end", async () => {
    const { server, items } = await withRows(Client);
    const iterator = items.readAll({ maxItemCount: 2, forceQueryPlan: true });
    await iterator.fetchNext();
    server.script([{ status: 400 }, "ok"]);
    await rejection(
      drain(
        () => iterator.fetchNext(),
        () => true,
      ),
    );
    expect(iterator.hasMoreResults()).toBe(true);
    expect((await rejection(iterator.fetchNext())).code).toBe("IteratorBroken");
  });

  it("asks again for a page that it could not read", async () => {
    const { server, items } = await withRows(Client);
    const iterator = items.readAll({ maxItemCount: 2, forceQueryPlan: true });
    failAt(server, 2, { status: 200, body: "<html>" });
    const kinds = [];
    const rows = await READERS.fetchNext(iterator, ({ kind }) => void kinds.push(kind));
    expect([ids(rows), kinds]).toEqual([IDS, ["serialization"]]);
  });

  it("does not block other queries while it waits to read the key ranges again", async () => {
    const { server, items } = await withRows(Client, { maxConcurrent: 1, baseDelayMs: 1 });
    const lookups = () => server.metadata.requests.filter(({ type }) => type === "pkranges").length;
    const sorted = () => items.query("SELECT * FROM c ORDER BY c.rank").fetchAll();
    server.metadata.script(({ type }) => (type === "pkranges" ? { status: 503 } : "ok"));
    expect([(await rejection(sorted())).status, lookups()]).toEqual([503, 3]);
    server.metadata.script(({ type }) => (type === "pkranges" && lookups() === 1 ? { status: 503 } : "ok"));
    for (const { resources } of await Promise.all([sorted(), sorted()])) expect(ids(resources)).toEqual(IDS);
  });

  it("outlives another query whose look-up of the key ranges it shared", async () => {
    const { server, items } = await withRows(Client);
    const lookups = () => server.metadata.requests.filter(({ type }) => type === "pkranges").length;
    server.metadata.script(({ type }) => (type === "pkranges" && lookups() === 1 ? "hang" : "ok"));
    const controller = new AbortController();
    const first = rejection(
      items.readAll({ forceQueryPlan: true, abortSignal: controller.signal }).fetchAll(),
    );
    await expect.poll(lookups).toBe(1);
    const second = items.readAll({ forceQueryPlan: true }).fetchAll();
    await sleep(50);
    controller.abort();
    expect([(await first).kind, ids((await second).resources)]).toEqual(["aborted", IDS]);
  });
});

const WITHOUT_A_BODY = [200, 204, 302].flatMap((status) => [
  [status, "typed"],
  [status, "native"],
]);

describe.each(WITHOUT_A_BODY)("a %i without a body, under %s errors", (status, errors) => {
  const EMPTY = { status, body: "" };

  it.each(["SELECT * FROM c", "SELECT * FROM c ORDER BY c.rank"])("is not the end of %s", async (query) => {
    const { server, items } = await withRows(undefined, { errors });
    const iterator = items.query(query, { maxItemCount: 5 });
    const rows = (await iterator.fetchNext()).resources;
    failAt(server, 0, EMPTY);
    const failures = [];
    while (iterator.hasMoreResults() && failures.length < 2) {
      await iterator.fetchNext().then(
        ({ resources = [] }) => rows.push(...resources),
        (error) => failures.push(classifyCosmosError(error)?.code),
      );
    }
    expect([failures, inOrder(rows)]).toEqual([["InvalidResponse"], IDS]);
  });

  it("is not a missing item", async () => {
    const { server, item } = await connect({ retry: { errors } });
    server.script([EMPTY]);
    expect(classifyCosmosError(await rejection(item.read()))?.code).toBe("InvalidResponse");
  });
});

it("fails a query at a 204, where the plain SDK returns only the rows before it", async () => {
  const { server, items, plain } = await connect();
  server.seed("shop", "orders", ROWS);
  const fetchAll = (source) => {
    failAt(server, 1, { status: 204 });
    return source.query("SELECT * FROM c", { maxItemCount: 5 }).fetchAll();
  };
  expect((await fetchAll(plain.items)).resources).toHaveLength(5);
  expect((await rejection(fetchAll(items))).code).toBe("InvalidResponse");
});
