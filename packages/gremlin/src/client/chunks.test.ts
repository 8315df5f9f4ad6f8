import { expect, test } from "vitest";
import { connect, drain, READ, rejection, WRITE } from "../gremlin.fixture.ts";
import { readCosmosAttributes } from "../index.ts";

test("a stream gives nothing that follows an unreadable chunk, and counts the charge before it", async () => {
  const { server, client } = await connect();
  const requestId = "01234567-89ab-cdef-0123-456789abcdef";
  const later = JSON.stringify({ requestId, status: { code: 200 }, result: { data: [3] } });
  server.script([
    { status: 200, chunks: [[1]], raw: `{"requestId":"${requestId}","status":` },
    { status: 200, raw: later },
    "ok",
  ]);
  await client.open();
  const stream = client.stream(READ, null, { requestId });
  const controller = new AbortController();
  const carrier = rejection(client.submit(WRITE, null, { retry: { signal: controller.signal } }));
  await client.submit(READ);
  controller.abort();
  await carrier;
  const { chunks, error } = await drain(stream);
  expect([chunks, error.code]).toEqual([[[1]], "UnreadableResponse"]);
  expect(readCosmosAttributes(error).summedRequestCharge).toBe(2.5);
});

test("a reader that is slow gets every chunk, and then the error that came after them", async () => {
  const { server, client } = await connect();
  server.script([{ status: 429, chunks: [[1], [2], [3]] }, "ok"]);
  const stream = client.stream(WRITE);
  await client.submit(READ);
  expect(await drain(stream)).toMatchObject({ chunks: [[1], [2], [3]], error: { outcome: "unknown" } });
});

test("chunks that come while the reader holds an earlier one are kept", async () => {
  const { server, client } = await connect();
  const requestId = "01234567-89ab-cdef-0123-456789abcdef";
  const frame = (code, value) => JSON.stringify({ requestId, status: { code }, result: { data: [value] } });
  // The answers to the two other requests carry the stream's later frames.
  const carriers = [frame(206, 2), frame(200, 3)].map((raw) => ({ status: 200, raw }));
  server.script([{ status: 200, chunks: [[1]], cut: "hang" }, ...carriers, "ok"]);
  const chunks = client.stream(READ, null, { requestId })[Symbol.asyncIterator]();
  await chunks.next();
  const unanswered = carriers.map(() => rejection(client.submit(WRITE)));
  await client.submit(READ);
  expect(await drain(chunks)).toEqual({ chunks: [[2], [3]] });
  await server.close();
  await Promise.all(unanswered);
});

test("a stream that is cut fails", async () => {
  const { server, client } = await connect();
  server.script([{ status: 200, chunks: [[1]], cut: "close" }]);
  expect(await drain(client.stream(READ))).toMatchObject({
    chunks: [[1]],
    error: { code: "ConnectionClosed" },
  });
});
