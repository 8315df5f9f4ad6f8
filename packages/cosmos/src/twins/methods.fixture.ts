import { ChangeFeedStartFrom } from "@azure/cosmos";
import { abortOnArrival, INCREMENT } from "../cosmos.fixture.ts";
import { ALGORITHM, createEncryptedContainer, ENCRYPTION, KEY_METADATA } from "./twins.fixture.ts";

export const create = (id) => ({ operationType: "Create", partitionKey: "p", resourceBody: { id, pk: "p" } });
const script = (id) => ({ id, body: function run() {} });
const permission = (id) => ({ id, permissionMode: "read", resource: "dbs/shop/colls/orders" });
const resourceOf = ({ statusCode, resource }) => ({ statusCode, resource });
const listed = async (iterator) => (await iterator.fetchAll()).resources;

/** The calls on a kind of child resource. `prepare` makes the one called `old`. */
function childCalls(name, groupOf, childOf, definition, methods = ["create"]) {
  const prepare = (sdk) => groupOf(sdk).create(definition("old"));
  return [
    ...methods.map((method) => ({
      name: `${name}s.${method}`,
      call: (sdk) => groupOf(sdk)[method](definition("new")),
    })),
    { name: `${name}s.readAll`, prepare, call: (sdk) => listed(groupOf(sdk).readAll()) },
    { name: `${name}.read`, prepare, call: (sdk) => childOf(sdk).read() },
    { name: `${name}.replace`, prepare, call: (sdk) => childOf(sdk).replace(definition("old")) },
    { name: `${name}.delete`, prepare, call: (sdk) => childOf(sdk).delete() },
  ];
}

const createKey = ({ database }) => database.createClientEncryptionKey("key", ALGORITHM, KEY_METADATA);

/** Every wrapped method. `metadata` names the type of its request where the server counts that as metadata. */
const CALLS = [
  { name: "item.read", call: ({ item }) => item.read() },
  { name: "item.replace", call: ({ item }) => item.replace({ id: "a", pk: "p", at: new Date(0) }) },
  { name: "item.patch", call: ({ item }) => item.patch(INCREMENT) },
  { name: "item.delete", call: ({ item }) => item.delete() },
  { name: "items.create", call: ({ items }) => items.create({ id: "b", pk: "p" }) },
  { name: "items.upsert", call: ({ items }) => items.upsert({ id: "a", pk: "p" }) },
  { name: "items.batch", call: ({ items }) => items.batch([create("b"), create("c")], "p") },
  { name: "items.query with fetchAll", call: ({ items }) => items.query("SELECT * FROM c").fetchAll() },
  { name: "items.readAll with fetchNext", call: ({ items }) => items.readAll().fetchNext() },
  { name: "a sorted query", call: ({ items }) => listed(items.query("SELECT * FROM c ORDER BY c.id")) },
  {
    name: "a query's async iterator",
    // Here alone the SDK's error has no diagnostics, so the program compares the substatus.
    call: ({ items }) =>
      items
        .readAll()
        .getAsyncIterator()
        [Symbol.asyncIterator]()
        .next()
        .then(
          ({ value }) => value.resources,
          (error) => error.substatus,
        ),
  },
  {
    name: "items.getChangeFeedIterator",
    call: async ({ items }) =>
      (await items.getChangeFeedIterator({ changeFeedStartFrom: ChangeFeedStartFrom.Beginning() }).readNext())
        .result,
  },
  {
    name: "items.readChangeFeed",
    call: ({ items }) => items.readChangeFeed("p", { startFromBeginning: true }).fetchNext(),
  },
  {
    name: "storedProcedure.execute",
    call: ({ container }) => container.scripts.storedProcedure("echo").execute("p", [1]),
  },
  {
    name: "client.getDatabaseAccount",
    metadata: "account",
    call: ({ client }) => client.getDatabaseAccount(),
  },
  { name: "client.getReadEndpoint", metadata: "account", call: ({ client }) => client.getReadEndpoint() },
  { name: "client.getWriteEndpoint", metadata: "account", call: ({ client }) => client.getWriteEndpoint() },
  { name: "databases.create", call: ({ client }) => client.databases.create({ id: "new", throughput: 400 }) },
  {
    name: "databases.createIfNotExists",
    call: ({ client }) => client.databases.createIfNotExists({ id: "shop" }),
  },
  { name: "databases.readAll", call: ({ client }) => listed(client.databases.readAll()) },
  { name: "database.read", call: ({ database }) => database.read() },
  { name: "database.readOffer", call: ({ database }) => database.readOffer().then(resourceOf) },
  { name: "database.delete", call: ({ database }) => database.delete() },
  {
    name: "containers.create",
    call: ({ database }) => database.containers.create({ id: "new", partitionKey: "/pk" }),
  },
  {
    name: "containers.createIfNotExists",
    metadata: "colls",
    call: ({ database }) => database.containers.createIfNotExists({ id: "orders" }),
  },
  { name: "containers.readAll", call: ({ database }) => listed(database.containers.readAll()) },
  { name: "container.read", metadata: "colls", call: ({ container }) => container.read() },
  { name: "container.replace", call: ({ container }) => container.replace({ id: "orders", defaultTtl: 1 }) },
  { name: "container.delete", call: ({ container }) => container.delete() },
  { name: "container.readOffer", call: ({ container }) => container.readOffer() },
  {
    name: "container.getPartitionKeyDefinition",
    metadata: "colls",
    call: ({ container }) => container.getPartitionKeyDefinition(),
  },
  {
    name: "container.getFeedRanges",
    metadata: "pkranges",
    call: ({ container }) => container.getFeedRanges(),
  },
  {
    name: "container.readPartitionKeyRanges",
    metadata: "pkranges",
    call: ({ container }) => listed(container.readPartitionKeyRanges()),
  },
  {
    name: "container.getQueryPlan",
    metadata: "docs",
    call: ({ container }) => container.getQueryPlan("SELECT * FROM c"),
  },
  {
    name: "container.deleteAllItemsForPartitionKey",
    call: ({ container }) => container.deleteAllItemsForPartitionKey("p"),
  },
  { name: "conflicts.readAll", call: ({ container }) => listed(container.conflicts.readAll()) },
  // The server holds no conflict and no offer, so these four end in a 404 where they are served.
  { name: "conflict.read", call: ({ container }) => container.conflict("none", "p").read() },
  { name: "conflict.delete", call: ({ container }) => container.conflict("none", "p").delete() },
  { name: "offer.read", call: ({ client }) => client.offer("none").read() },
  { name: "offer.replace", call: ({ client }) => client.offer("none").replace({ id: "none" }) },
  { name: "offers.readAll", call: ({ client }) => listed(client.offers.readAll()) },
  ...["storedProcedure", "trigger", "userDefinedFunction"].flatMap((kind) =>
    childCalls(
      kind,
      ({ container }) => container.scripts[`${kind}s`],
      ({ container }) => container.scripts[kind]("old"),
      script,
    ),
  ),
  ...childCalls(
    "user",
    ({ database }) => database.users,
    ({ database }) => database.user("old"),
    (id) => ({ id }),
    ["create", "upsert"],
  ),
  ...childCalls(
    "permission",
    ({ database }) => database.user("ada").permissions,
    ({ database }) => database.user("ada").permission("old"),
    permission,
    ["create", "upsert"],
  ),
  { name: "database.createClientEncryptionKey", sdk: ENCRYPTION, call: createKey },
  {
    name: "database.readClientEncryptionKey",
    sdk: ENCRYPTION,
    prepare: createKey,
    call: ({ database }) => database.readClientEncryptionKey("key").then(resourceOf),
  },
  {
    name: "database.rewrapClientEncryptionKey",
    sdk: ENCRYPTION,
    prepare: createKey,
    call: ({ database }) =>
      database.rewrapClientEncryptionKey("key", { ...KEY_METADATA, name: "other" }).then(resourceOf),
  },
  {
    name: "container.initializeEncryption",
    sdk: ENCRYPTION,
    metadata: "colls",
    prepare: ({ database }) => createEncryptedContainer(database),
    call: ({ database }) => database.container("vault").initializeEncryption(),
  },
];

/** The first request of the call gets `step`. */
function withFirstAnswer(label, step, { name, sdk: options, metadata, prepare, call }) {
  return {
    name: `${name} ${label}`,
    async run(start) {
      const sdk = await start({ sdk: options });
      await prepare?.(sdk);
      const steps = [step];
      if (metadata) sdk.server.metadata.script(({ type }) => (type === metadata && steps.pop()) || "ok");
      sdk.server.script(metadata ? ["ok"] : [step, "ok"]);
      return await call(sdk);
    },
  };
}

const named = (name) => CALLS.find((call) => call.name === name);
const STALE = { accessCondition: { type: "IfMatch", condition: '"stale"' } };
const program = (name, call, sdk) => ({ name, run: async (start) => call(await start({ sdk })) });
const summarize = ({ response, error }) => ({
  response,
  status: error?.status ?? error?.code,
  substatus: error?.substatus,
});

/** Programs that end alike under both `errors` settings. */
export const METHOD_PROGRAMS = [
  ...CALLS.flatMap((call) => [
    withFirstAnswer("after a throttle", { status: 429, retryAfterMs: 1 }, call),
    withFirstAnswer("when it is forbidden", { status: 403, subStatus: 5300 }, call),
  ]),
  ...["items.create", "item.patch", "items.batch", "storedProcedure.execute"].flatMap((name) => [
    withFirstAnswer("when the answer is lost", "lose-answer", named(name)),
    withFirstAnswer("on a 503", { status: 503 }, named(name)),
    withFirstAnswer("on a 400", { status: 400 }, named(name)),
  ]),
  program("item.read of a missing item", ({ container }) => container.item("none", "p").read()),
  program("item.delete of a missing item", ({ container }) => container.item("none", "p").delete()),
  program("items.create of an id that is taken", ({ items }) => items.create({ id: "a", pk: "p" })),
  program("items.create with an invalid id", ({ items }) => items.create({ id: "a/b", pk: "p" })),
  program("items.create with a BigInt", ({ items }) =>
    items.create({ id: "b", pk: "p", total: 1n }).catch((error) => error.message),
  ),
  program("item.replace under a stale ETag", ({ item }) => item.replace({ id: "a", pk: "p" }, STALE)),
  program("a throttle that lasts", ({ server, item }) => {
    server.script([{ status: 429, subStatus: 3200, retryAfterMs: 1 }]);
    return item.read();
  }),
  program("a write that is aborted", ({ server, item }) => item.patch(INCREMENT, abortOnArrival(server))),
  program("a batch that is aborted", ({ server, items }) =>
    items.batch([create("b")], "p", abortOnArrival(server)),
  ),
  program("a query that is aborted", ({ server, items }) => items.readAll(abortOnArrival(server)).fetchAll()),
  program("a read that was aborted before it began", ({ item }) =>
    item.read({ abortSignal: AbortSignal.abort() }).catch((error) => error.name),
  ),
  program("items.bulk with an entry that fails", async ({ items }) =>
    (await items.bulk([create("a"), create("b")])).map(({ error: _ours, ...entry }) => entry),
  ),
  program("items.executeBulkOperations with entries that fail", async ({ items }) => {
    const results = await items.executeBulkOperations([create("a"), create("b")]);
    return results.map(summarize);
  }),
];

/** Programs in which the default reports a failure in another way than the SDK, and `native` must not. */
export const NATIVE_PROGRAMS = [
  program("items.batch with an operation that fails", ({ items }) =>
    items.batch([create("b"), create("a")], "p"),
  ),
  program("item.read in a missing container", ({ server, item }) => {
    server.script([{ status: 404, subStatus: 1003 }]);
    return item.read();
  }),
  program("items.bulk with an entry that fails", ({ items }) => items.bulk([create("a"), create("b")])),
  ...[{ status: 403 }, "lose-answer"].map((step) =>
    withFirstAnswer(`on ${JSON.stringify(step)}`, step, {
      name: "items.bulk",
      call: ({ items }) => items.bulk([create("b")]),
    }),
  ),
  program("items.bulk that is aborted", ({ server, items }) =>
    items.bulk([create("b")], {}, abortOnArrival(server)),
  ),
  program("items.executeBulkOperations with bad entries", ({ items }) =>
    items.executeBulkOperations([
      create("a"),
      create(undefined),
      { ...create("b"), partitionKey: undefined },
    ]),
  ),
  program("the id that is generated for an item", async ({ server, items }) => {
    const order = { pk: "p" };
    const { resource } = await items.create(order);
    server.script(["ok"]);
    return order.id === resource.id;
  }),
];
