// Only the global that marks Deno is stood in for here. `pnpm test:runtimes` runs the client on Deno itself.
import { Agent } from "node:https";
import { expect, it, onTestFinished, vi } from "vitest";
import { connect, INCREMENT } from "../cosmos.fixture.ts";
import { createCosmosClient } from "./create-client.ts";
import { withoutRuntimeRepeats } from "./deno.ts";

function pretendToBeDeno() {
  vi.stubGlobal("Deno", {});
  onTestFinished(() => vi.unstubAllGlobals());
}

it("refuses an agent that keeps connections alive, and only on Deno", async () => {
  const { server } = await connect();
  const create = (keepAlive) => () =>
    createCosmosClient({
      endpoint: server.endpoint,
      key: server.key,
      agent: new Agent({ keepAlive }),
      connectionPolicy: { enableEndpointDiscovery: false },
    }).dispose();
  expect(create(true)).not.toThrow();
  pretendToBeDeno();
  expect(create(true)).toThrow(
    expect.objectContaining({ name: "ConfigurationError", code: "UnsupportedRuntime" }),
  );
  expect(create(false)).not.toThrow();
});

it("gives a write a connection of its own on Deno, while reads share theirs", async () => {
  pretendToBeDeno();
  const { server, item, items } = await connect();
  await item.read();
  await items.readAll().fetchAll();
  await item.patch(INCREMENT);
  expect(server.requests.map(({ headers }) => headers.connection)).toEqual([
    "keep-alive",
    "keep-alive",
    "close",
  ]);
});

it("gives a write over TLS an agent that keeps no connection", async () => {
  pretendToBeDeno();
  const request = { method: "POST", url: "https://127.0.0.1/", headers: new Headers() };
  const { agent } = await withoutRuntimeRepeats({ sendRequest: async (sent) => sent }, undefined).sendRequest(
    request,
  );
  expect(agent).toMatchObject({ protocol: "https:", keepAlive: false, options: { minVersion: "TLSv1.2" } });
});
