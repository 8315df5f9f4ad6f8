import { originalCause } from "@faultline/core/adapter";
import { expect, test } from "vitest";
import { clientFor, connect, latest, rejection, WRITE } from "../gremlin.fixture.ts";

test("a factory that never returns ends as a ConnectTimeout", async () => {
  const client = clientFor(() => new Promise(() => {}), { connectTimeoutMs: 1, maxAttempts: 1 });
  const expected = {
    provider: "gremlin",
    kind: "connection",
    code: "ConnectTimeout",
    outcome: "not-applied",
  };
  expect(await rejection(client.submit(WRITE))).toMatchObject(expected);
});

test("a call after close() is refused as ClientClosed", async () => {
  const { client } = await connect();
  await client.close();
  expect(await rejection(client.submit(WRITE))).toMatchObject({
    code: "ClientClosed",
    outcome: "not-applied",
  });
});

test("a session whose socket was lost is refused as SessionLost", async () => {
  const { server, client } = await connect(latest, { driver: { session: "s-1" } });
  server.script(["reset"]);
  expect((await rejection(client.submit(WRITE))).context).toEqual({ closeCode: 1006 });
  expect(await rejection(client.submit(WRITE))).toMatchObject({
    code: "SessionLost",
    outcome: "not-applied",
  });
  await client.close();
  expect(server.connections).toHaveLength(1);
});

test("a refused upgrade carries its Retry-After", async () => {
  const { server, client } = await connect(latest, { maxAttempts: 1 });
  server.handshakes([{ status: 429, headers: { "retry-after": "2" } }]);
  expect(await rejection(client.submit(WRITE))).toMatchObject({ retryAfterMs: 2000, outcome: "not-applied" });
});

test("the driver's error for a binding that it cannot encode is kept as the cause", async () => {
  const { client } = await connect();
  const loop = {};
  loop.self = loop;
  expect(originalCause(await rejection(client.submit(WRITE, { loop })))).toBeInstanceOf(Error);
});
