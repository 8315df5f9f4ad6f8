import { expect, test } from "vitest";
import {
  clientFor,
  connect,
  GRAPHSON_2,
  latest,
  openness,
  READ,
  rejection,
  serve,
  until,
  WRITE,
} from "../gremlin.fixture.ts";

test("a request id is refused while it is in flight, which leaves the first request to finish", async () => {
  const { server, client } = await connect();
  const options = { requestId: "01234567-89ab-cdef-0123-456789abcdef" };
  const [, error] = await Promise.all([
    client.submit(WRITE, null, options),
    rejection(client.submit(WRITE, null, options)),
  ]);
  expect(error).toMatchObject({ kind: "configuration", message: expect.stringContaining('"requestId"') });
  await client.submit(WRITE, null, options);
  expect(server.writes).toHaveLength(2);
});

test.each(["ok", { status: 409 }])(
  "a late answer %j to an aborted call leaves another call to finish",
  async (step) => {
    const { server, client } = await connect(latest, { maxAttempts: 1 });
    const controller = new AbortController();
    server.script(({ key }) => {
      if (key !== "aborted") return { delayMs: 15 };
      controller.abort();
      return step;
    });
    const other = client.submit(WRITE);
    await rejection(client.submit(READ, { id: "aborted" }, { retry: { signal: controller.signal } }));
    expect((await other).first()).toBe(1);
    await until(() => openness(server).join() === "false");
  },
);

test("a call does not wait for a handshake that another call has given up on", async () => {
  const { server, client } = await connect();
  server.handshakes(["hang", "ok"]);
  const controller = new AbortController();
  const first = rejection(client.submit(READ, null, { retry: { signal: controller.signal } }));
  await until(() => server.connections.length > 0);
  controller.abort();
  await first;
  await client.submit(READ);
  await until(() => openness(server).join() === "false,true");
});

test("an attempt that timed out before it had a connection sends nothing while shouldRetry runs", async () => {
  const server = await serve();
  const { promise: hookHasStarted, resolve: noteHookStart } = Promise.withResolvers();
  async function slowFactory() {
    await hookHasStarted;
    return new latest.driver.Client(server.url, { mimeType: GRAPHSON_2 });
  }
  const client = clientFor(slowFactory, {
    async shouldRetry() {
      noteHookStart();
      // This read uses the connection that the write was waiting for, and is sent after it.
      await client.submit(READ, null, { retry: { attemptTimeoutMs: 10_000 } });
    },
  });
  await client.submit(WRITE, null, { retry: { attemptTimeoutMs: 300 } }).catch(() => {});
  expect(server.writes).toHaveLength(1);
});
