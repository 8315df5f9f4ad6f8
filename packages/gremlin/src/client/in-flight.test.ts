import { expect, test } from "vitest";
import { connect, DRIVERS, READ, rejection, WRITE } from "../gremlin.fixture.ts";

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
