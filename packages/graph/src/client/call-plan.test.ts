// What only the axios client does for `exactlyOnce`. request/event-creation.test.ts has what all the clients share.
import { json } from "node:stream/consumers";
import { expect, test } from "vitest";
import { connect, failure, serve, traffic } from "../graph.fixture.ts";

const LOST = { status: 504, apply: true };

test.each([
  ["json", (data) => data],
  ["arraybuffer", (data) => JSON.parse(new TextDecoder().decode(data))],
  ["stream", (data) => data.pipe && json(data)],
])("an event whose answer was lost is handed over as %s", async (responseType, parse) => {
  const { server, graph } = await connect({ exactlyOnce: true }, { refuseRepeatedEvents: true });
  server.script([LOST, "ok"]);
  // The caller's length is that of the body without the transactionId.
  const response = await graph.post("/me/events", {}, { responseType, headers: { "Content-Length": 2 } });
  expect([response.status, response.statusText, response.headers["content-type"]]).toEqual([
    201,
    "Created",
    "application/json",
  ]);
  expect(await parse(response.data)).toEqual({ id: "event-1", ...server.writes[0].body });
  expect(traffic(server)).toEqual({ requests: 2, writes: 1 });
});

test("an event is not sent again without exactlyOnce, nor to a server that is not Graph", async () => {
  const { server, graph } = await connect();
  const other = await serve();
  for (const failing of [server, other]) failing.script([LOST, "ok"]);
  await failure(graph.post("/me/events", {}));
  const error = await failure(graph.post(`${other.url}/me/events`, {}, { retry: { exactlyOnce: true } }));
  expect([server.requests.length, other.requests.length, error.kind]).toEqual([1, 0, "configuration"]);
});

test("a lasting 401 after a lost answer does not invite a new call for the event", async () => {
  const { server, graph } = await connect({ exactlyOnce: true });
  server.script([LOST, { status: 401, code: "accessDenied" }]);
  expect(await failure(graph.post("/me/events", {}))).toMatchObject({
    status: 504,
    outcome: "unknown",
    context: { laterRefusal: { status: 401 } },
  });
  expect(server.requests.map(({ token }) => token)).toEqual(["token-1", "token-1", "token-2"]);
});
