import { expect, test } from "vitest";
import {
  clientFor,
  connect,
  latest,
  openness,
  READ,
  rejection,
  serve,
  until,
  WRITE,
} from "../gremlin.fixture.ts";

test("a transaction retries nothing, even if its factory fails before it has a client", async () => {
  let calls = 0;
  const client = clientFor(() => {
    calls++;
    throw Object.assign(new Error("token service"), { code: "ECONNRESET" });
  });
  const session = client.remote().createSession();
  expect([(await rejection(session.open())).stopReason, calls]).toEqual(["unsafe", 1]);
});

test("a session does not go on over a new socket", async () => {
  const { server, client } = await connect(latest, { driver: { session: "s-1" } });
  server.script(["reset", "ok"]);
  await rejection(client.submit(READ));
  expect((await rejection(client.submit(WRITE))).code).toBe("SessionLost");
});

test("a session that never opened is opened by the next call", async () => {
  const { server, client } = await connect(latest, { driver: { session: "s-1" } });
  server.handshakes(["reset", "ok"]);
  await rejection(client.submit(WRITE));
  expect(client.isOpen).toBe(false);
  await client.submit(WRITE);
  expect([client.isOpen, server.writes.length]).toEqual([true, 1]);
});

test("close() lets a write in flight finish, and refuses a later one", async () => {
  const { server, client } = await connect();
  expect(client.isOpen).toBe(false);
  const inFlight = client.submit(WRITE);
  const closing = client.close();
  expect(await rejection(client.submit(WRITE))).toMatchObject({
    code: "ClientClosed",
    outcome: "not-applied",
  });
  await Promise.all([inFlight, closing]);
  expect([client.isOpen, server.writes.length]).toEqual([false, 1]);
});

test.each([
  ["a client has at most 4", {}, 4],
  ["a session has only 1", { session: "s-1" }, 1],
])("of the handshakes that calls have given up on, %s under way", async (_, driver, most) => {
  const server = await serve();
  server.handshakes(["hang"]);
  let clients = 0;
  const client = clientFor(() => {
    clients++;
    return new latest.driver.Client(server.url, driver);
  });
  for (let call = 0; call < 6; call++) {
    const controller = new AbortController();
    const failure = rejection(client.submit(READ, null, { retry: { signal: controller.signal } }));
    controller.abort();
    await failure;
  }
  await server.close();
  expect(clients).toBe(most);
});

test("calls that are sent again after an unreadable frame get 16 connections, which then close", async () => {
  const { server, client } = await connect();
  server.script(({ connection }) => (connection === 1 ? { status: 200, raw: "<html>" } : "ok"));
  await Promise.all(Array.from({ length: 18 }, () => client.submit(READ)));
  await until(() => !openness(server).includes(true));
  expect(server.connections).toHaveLength(17);
});

test("listeners hear the driver's events", async () => {
  const { server, client } = await connect(latest, { maxAttempts: 1 });
  const heard = new Set();
  for (const event of ["log", "socketError"]) client.addListener(event, () => heard.add(event));
  server.handshakes(["reset"]);
  await rejection(client.open());
  expect(heard).toEqual(new Set(["log", "socketError"]));
});
