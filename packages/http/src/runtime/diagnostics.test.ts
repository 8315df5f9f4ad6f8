// The order of events around a GOAWAY. http2.test.ts shows that Node and undici publish them in this way.
import { randomUUID } from "node:crypto";
import { channel } from "node:diagnostics_channel";
import { EventEmitter } from "node:events";
import { expect, test } from "vitest";
import { listenToDiagnostics, requestsEndedBy, wasNeverProcessed, withHttp2Streams } from "./diagnostics.ts";

function openStream(session, id) {
  listenToDiagnostics();
  const stream = Object.assign(new EventEmitter(), { session, id });
  channel("http2.client.stream.created").publish({ stream });
  return stream;
}

function failRequest(error = new Error("lost")) {
  listenToDiagnostics();
  channel("undici:request:error").publish({ error, request: { method: "POST" } });
  return error;
}

/** Sends a GOAWAY to a session with these streams, and tells what is then known never to have been processed. */
function afterGoaway(lastStreamId, ids, closedIds = []) {
  let error;
  const session = new EventEmitter().on("goaway", () => (error = failRequest()));
  for (const id of closedIds) openStream(session, id).emit("close");
  const streams = ids.map((id) => openStream(session, id));
  session.emit("goaway", 0, lastStreamId);
  return { streams: streams.map(wasNeverProcessed), undiciError: wasNeverProcessed(error) };
}

test("a GOAWAY refuses the streams above its last one, and those that have no id yet", () => {
  expect(afterGoaway(3, [1, 3, 5, undefined])).toEqual({
    streams: [false, false, true, true],
    undiciError: false,
  });
});

test("undici's one error for all streams proves a refusal only if every open stream was refused", () => {
  expect([afterGoaway(1, [1, 3]), afterGoaway(1, [3, 5], [1])].map(({ undiciError }) => undiciError)).toEqual(
    [false, true],
  );
});

test("a stream that has closed does not hide an open one that the GOAWAY covers", () => {
  expect(afterGoaway(3, [3], [1]).undiciError).toBe(false);
});

test("from the start, only a failure to connect proves a refusal, and listening twice notes a request once", async () => {
  // The query gives the module a new state.
  const url = `./diagnostics.ts?fresh=${randomUUID()}`;
  const fresh = await import(/* @vite-ignore */ url);
  fresh.listenToDiagnostics();
  fresh.listenToDiagnostics();
  const [lost, refused] = [failRequest(), new Error("refused")];
  channel("undici:client:connectError").publish({ error: refused });
  expect([lost, refused].map(fresh.wasNeverProcessed)).toEqual([false, true]);
  expect([fresh.requestsEndedBy(lost).length, fresh.usesHttp2()]).toEqual([1, false]);
  openStream(undefined, 1);
  expect(fresh.usesHttp2()).toBe(true);
});

test("a GOAWAY proves nothing about a later failure", () => {
  afterGoaway(0, [1]);
  expect(wasNeverProcessed(failRequest())).toBe(false);
});

test("a reason that is no Error is not noted", () => {
  expect(requestsEndedBy(failRequest({}))).toEqual([]);
});

test("a listener gets only the streams that are opened during its send", () => {
  const seen = [];
  withHttp2Streams(
    () => openStream(undefined, 1),
    ({ id }) => seen.push(id),
  );
  openStream(undefined, 3);
  expect(seen).toEqual([1]);
});
