import { constants, createServer as createHttp2Server } from "node:http2";
import { createServer } from "node:net";
import { text } from "node:stream/consumers";
import { gzipSync } from "node:zlib";
import axios from "axios";
import { H2CClient } from "undici";
import { describe, expect, onTestFinished, test } from "vitest";
import { wrapAxios } from "./axios.ts";
import { failure, listening, QUICK } from "./clients.fixture.ts";
import { createFetch } from "./index.ts";

const viaAxios = (url) => {
  const client = wrapAxios(axios.create({ httpVersion: 2, proxy: false, responseType: "text" }), QUICK);
  return async (method) =>
    (await client.request({ url, method, data: method === "POST" ? "x" : undefined })).data;
};

const viaFetch = (url) => {
  const dispatcher = new H2CClient(url);
  onTestFinished(() => dispatcher.destroy());
  const client = createFetch(QUICK);
  return async (method) =>
    (await client(url, { method, body: method === "POST" ? "x" : undefined, dispatcher })).text();
};

/** An HTTP/2 server that gives its first stream to `first`, and answers the others. */
async function serveHttp2(first) {
  const seen = { streams: 0 };
  const server = createHttp2Server().on("stream", (stream) => {
    stream.on("error", () => {}).resume();
    if (++seen.streams === 1) return first(stream);
    stream.respond({ ":status": 200, "content-length": 5 });
    stream.end("whole");
  });
  return Object.assign(seen, { url: await listening(server) });
}

function frame(type, payload = Buffer.alloc(0)) {
  return Buffer.concat([Buffer.from([0, 0, payload.length, type, 0, 0, 0, 0, 0]), payload]);
}

/** Node's server cannot name a last stream below one that it has seen, so the first connection is played by hand. */
async function serveGoaway(lastStream, code) {
  const later = createHttp2Server().on("stream", (stream) => stream.resume().end("whole"));
  let connections = 0;
  return listening(
    createServer((socket) => {
      if (++connections > 1) return later.emit("connection", socket);
      socket.write(frame(4));
      socket.on("data", (bytes) => {
        // The request ends with its body, "x", or with an empty DATA frame after it.
        const hasBody = bytes.includes(Buffer.from([0, 0, 0, 1, 0x78]));
        if (hasBody) socket.end(frame(7, Buffer.from([0, 0, 0, lastStream, 0, 0, 0, code])));
      });
    }),
  );
}

const cutShort =
  (headers, end, bytes = "part") =>
  (stream) => {
    stream.respond({ ":status": 200, ...headers });
    // The ping comes back once the client has the bytes.
    stream.write(bytes, () => stream.session.ping(() => end(stream)));
  };

describe.each([
  ["wrapAxios", viaAxios],
  ["createFetch", viaFetch],
])("%s", (_name, connect) => {
  test("a POST whose stream is refused is sent again", async () => {
    const server = await serveHttp2((stream) => stream.close(constants.NGHTTP2_REFUSED_STREAM));
    expect([await connect(server.url)("POST"), server.streams]).toEqual(["whole", 2]);
  });

  test("a POST whose stream is reset for another reason is not", async () => {
    const server = await serveHttp2((stream) => stream.close(constants.NGHTTP2_INTERNAL_ERROR));
    expect(await failure(connect(server.url)("POST"))).toMatchObject({
      outcome: "unknown",
      stopReason: "unsafe",
    });
    expect(server.streams).toBe(1);
  });

  test.each([constants.NGHTTP2_NO_ERROR, constants.NGHTTP2_ENHANCE_YOUR_CALM])(
    "a POST above the last stream of a GOAWAY with code %i is sent again",
    async (code) => {
      expect(await connect(await serveGoaway(0, code))("POST")).toBe("whole");
    },
  );

  test("a POST that a GOAWAY covers is not", async () => {
    const url = await serveGoaway(1, constants.NGHTTP2_ENHANCE_YOUR_CALM);
    expect(await failure(connect(url)("POST"))).toMatchObject({ outcome: "unknown", stopReason: "unsafe" });
  });

  test.each([
    ["its session is lost", { "content-length": 1000 }, (stream) => stream.session.destroy()],
    ["its session is lost, without a length", {}, (stream) => stream.session.destroy()],
    ["it is reset with NO_ERROR", { "content-length": 1000 }, (stream) => stream.destroy()],
  ])("a body is no success if %s", async (_how, headers, end) => {
    const server = await serveHttp2(cutShort(headers, end));
    await expect(connect(server.url)("POST")).rejects.toThrow();
    expect(server.streams).toBe(1);
  });
});

test("wrapAxios does not wait for an answer on a stream that closed without one", async () => {
  const lose = (stream) => stream.session.destroy();
  expect(await viaAxios((await serveHttp2(lose)).url)("GET")).toBe("whole");
  expect((await failure(viaAxios((await serveHttp2(lose)).url)("POST"))).stopReason).toBe("unsafe");
});

test("wrapAxios reads a cut compressed body again", async () => {
  const half = gzipSync("whole".repeat(100)).subarray(0, 20);
  const server = await serveHttp2(
    cutShort({ "content-encoding": "gzip" }, (stream) => stream.session.destroy(), half),
  );
  expect(await viaAxios(server.url)("GET")).toBe("whole");
});

test("a stream that axios hands over fails if it is cut, and ends if it is whole", async () => {
  const server = await serveHttp2(cutShort({ "content-length": 1000 }, (stream) => stream.session.destroy()));
  const client = wrapAxios(axios.create({ httpVersion: 2, proxy: false, responseType: "stream" }));
  expect(await failure(text((await client.get(server.url)).data))).toMatchObject({
    kind: "connection",
    stopReason: "delivered",
  });
  expect(await text((await client.get(server.url)).data)).toBe("whole");
});

/** Answers with these headers and chunks. The ping lets the client have each chunk before the next is sent. */
const answer =
  (headers, ...chunks) =>
  async (stream) => {
    stream.respond({ ":status": 200, ...headers });
    for (const chunk of chunks)
      await new Promise((sent) => stream.write(chunk, () => stream.session.ping(sent)));
    stream.end();
  };
const GZIPPED = gzipSync("whole");

test.each([
  ["in two chunks", "GET", answer({ "content-length": 5 }, "wh", "ole"), "whole"],
  ["without a length", "GET", answer({}, "whole"), "whole"],
  [
    "compressed",
    "GET",
    answer({ "content-encoding": "gzip", "content-length": GZIPPED.length }, GZIPPED),
    "whole",
  ],
  ["to a HEAD", "HEAD", answer({ "content-length": 5 }), ""],
  ["with a 304", "GET", answer({ ":status": 304, "content-length": 5 }), ""],
])("wrapAxios takes a complete answer %s for complete", async (_how, method, first, data) => {
  const server = await serveHttp2(first);
  const client = wrapAxios(axios.create({ httpVersion: 2, proxy: false, validateStatus: null }), QUICK);
  expect([(await client.request({ url: server.url, method })).data, server.streams]).toEqual([data, 1]);
});
