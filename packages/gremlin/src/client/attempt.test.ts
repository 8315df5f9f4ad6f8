import { expect, test } from "vitest";
import { connect, DRIVERS, latest, openness, READ, rejection, until, WRITE } from "../gremlin.fixture.ts";

const UNREADABLE = { status: 200, raw: "<html>" };

test("a read that is alone on its socket after others have finished is blamed for an unreadable frame", async () => {
  const { server, client } = await connect();
  await Promise.all([READ, READ, READ].map((script) => client.submit(script)));
  server.script([UNREADABLE, "ok"]);
  expect((await rejection(client.submit(READ))).code).toBe("UnreadableResponse");
});

test("a lost socket fails each call that is left, whatever order the others finished in", async () => {
  // Driver 3.4 fails none of them itself.
  const { server, client } = await connect(DRIVERS[0][1], { maxAttempts: 1 });
  server.script(({ key }) => (key === "waits" ? "hang" : key === "last" ? "reset" : "ok"));
  const send = (id) =>
    client.submit(WRITE, { id }).then(
      () => "done",
      ({ code }) => code,
    );
  const calls = ["a", "waits", "b", "waits", "c"].map(send);
  await Promise.all([calls[0], calls[2], calls[4]]);
  await send("last");
  expect(await Promise.all(calls)).toEqual(["done", "ConnectionClosed", "done", "ConnectionClosed", "done"]);
});

test.each([
  ["before", ["hang", UNREADABLE]],
  ["after", [{ ...UNREADABLE, delayMs: 5 }, "hang"]],
])("a read is not blamed for an unreadable frame if another was sent %s it", async (_, steps) => {
  const { server, client } = await connect();
  server.script(({ connection }) => (connection === 1 ? steps[server.requests.length - 1] : "ok"));
  const results = await Promise.all([READ, READ].map((script) => client.submit(script)));
  expect(results.map((result) => result.first())).toEqual([1, 1]);
});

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
