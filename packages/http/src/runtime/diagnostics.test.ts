// The order of events around a GOAWAY. http2.test.ts shows that Node and undici publish them in this way.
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
  const streams = ids.map((id) => openStream(session, id));
  for (const id of closedIds) openStream(session, id).emit("close");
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

test("a GOAWAY proves nothing about a later failure", () => {
  afterGoaway(0, [1]);
  expect(wasNeverProcessed(failRequest())).toBe(false);
});

test("listening twice notes each request once, and a reason that is no Error is not noted", () => {
  listenToDiagnostics();
  expect([failRequest(), failRequest({})].map((error) => requestsEndedBy(error).length)).toEqual([1, 0]);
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
