import { createDefaultHttpClient } from "@azure/core-rest-pipeline";
import { describe, expect, it } from "vitest";
import { connect, INCREMENT, REGIONS, rejection, SDKS } from "../cosmos.fixture.ts";

const account = { regions: REGIONS };

/** Lets requests through to loopback only, and records every host that was asked for. */
function watchHosts(failFor = () => undefined) {
  const hosts = new Set();
  const real = createDefaultHttpClient();
  const httpClient = {
    async sendRequest(request) {
      const { hostname } = new URL(request.url);
      hosts.add(hostname);
      const code = hostname === "127.0.0.1" ? failFor(request) : "ENOTFOUND";
      if (code) throw Object.assign(new Error(`getaddrinfo ${code}`), { code });
      return real.sendRequest(request);
    },
  };
  return { hosts, httpClient };
}

describe.each(SDKS)("regions with the $version SDK", ({ Client }) => {
  it("follows a failover, and the SDK learns the new write region", async () => {
    const { server, client, item, regionsAsked } = await connect({ Client, account });
    const before = await client.getWriteEndpoint();
    server.failOver("East");
    await item.patch(INCREMENT);
    await item.patch(INCREMENT);
    expect(regionsAsked()).toEqual(["West", "East", "East"]);
    expect(server.writes).toHaveLength(2);
    expect(await client.getWriteEndpoint()).not.toBe(before);
  });

  it("leaves a write region that refuses connections once the account names another", async () => {
    const { server, client, item, regionsAsked } = await connect({ Client, account });
    await client.getWriteEndpoint();
    await server.stopRegion("West");
    server.failOver("North");
    const codes = [];
    await item.patch(INCREMENT, { retry: { onRetry: ({ error }) => codes.push(error.code) } });
    await item.patch(INCREMENT, { retry: { maxAttempts: 1 } });
    expect(codes).toEqual(Array(3).fill("ECONNREFUSED"));
    expect(regionsAsked()).toEqual(["North", "North"]);
  });
});

it("moves a query over several ranges off a region that was removed", async () => {
  const { server, items } = await connect({
    account,
    sdk: { connectionPolicy: { preferredLocations: ["East"] } },
  });
  server.split();
  server.script(({ region }) => (region === "East" ? { status: 403, subStatus: 1008 } : "ok"));
  const { resources } = await items.query("SELECT * FROM c", { forceQueryPlan: true }).fetchAll();
  expect([resources.length, server.requests.length]).toEqual([1, 4]);
});

it("reads from the next preferred region when a name does not resolve", async () => {
  let lost;
  const { httpClient } = watchHosts(({ url }) => (lost && url.startsWith(lost) ? "ENOTFOUND" : undefined));
  const sdk = { httpClient, connectionPolicy: { preferredLocations: ["East", "North"] } };
  const { client, item, regionsAsked } = await connect({ account, sdk });
  lost = await client.getReadEndpoint();
  await item.read();
  expect(regionsAsked()).toEqual(["North"]);
});

it("guesses no host name when the account cannot be read during a failover", async () => {
  const { hosts, httpClient } = watchHosts();
  const sdk = { httpClient, connectionPolicy: { preferredLocations: ["West", "East"] } };
  const { server, item } = await connect({ account, sdk });
  await item.read();
  server.failOver("East");
  server.metadata.script([{ status: 503 }, "ok"]);
  await item.patch(INCREMENT);
  expect([...hosts]).toEqual(["127.0.0.1"]);
  expect(server.writes.map(({ region }) => region)).toEqual(["East"]);
});

it("keeps the SDK's periodic refresh, which survives a failure without guessing host names", async () => {
  const { hosts, httpClient } = watchHosts();
  const connectionPolicy = {
    preferredLocations: ["North"],
    enableBackgroundEndpointRefreshing: true,
    endpointRefreshRateInMs: 20,
  };
  const { server, client, plain } = await connect({ account, sdk: { httpClient, connectionPolicy } });
  plain.database.client.dispose();
  const before = await client.getWriteEndpoint();
  server.metadata.script(["reset", { status: 500 }, "ok"]);
  server.failOver("East");
  await expect.poll(async () => (await client.getWriteEndpoint()) !== before, { timeout: 10_000 }).toBe(true);
  expect([...hosts]).toEqual(["127.0.0.1"]);
});

it("skips an excluded region", async () => {
  const { server, item, regionsAsked } = await connect({ account });
  server.script([{ status: 503 }]);
  await rejection(item.read({ excludedLocations: ["east"] }));
  expect([...new Set(regionsAsked())]).toEqual(["West", "North"]);
});

it("stays on the configured endpoint with discovery off", async () => {
  const sdk = { connectionPolicy: { enableEndpointDiscovery: false } };
  const { server, item, regionsAsked } = await connect({ account, sdk });
  server.script([{ status: 403, subStatus: 3 }, { status: 503 }]);
  await rejection(item.read());
  expect(regionsAsked()).toEqual(Array(4).fill("West"));
});

it("keeps a conditional write that is in doubt in its region, since each region checks ETags by itself", async () => {
  const { server, item, regionsAsked } = await connect({ account: { ...account, multiWrite: true } });
  const accessCondition = { type: "IfMatch", condition: server.items("shop", "orders")[0]._etag };
  server.script([{ status: 503 }]);
  expect((await rejection(item.patch(INCREMENT, { accessCondition }))).outcome).toBe("unknown");
  expect(regionsAsked()).toEqual(Array(3).fill("West"));
});

it("tells per-partition failover of an attempt that ran into attemptTimeoutMs", async () => {
  const { server, item, regionsAsked } = await connect({ account: { ...account, partitionFailover: true } });
  await item.read();
  server.script(["hang", "ok"]);
  await rejection(item.patch(INCREMENT, { retry: { attemptTimeoutMs: 500 } }));
  await item.patch(INCREMENT);
  expect(regionsAsked()).toEqual(["West", "East"]);
});
