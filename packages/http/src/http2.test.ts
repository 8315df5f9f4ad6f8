import { constants, createServer as createHttp2Server } from "node:http2";
import { createServer } from "node:net";
import { H2CClient } from "undici";
import { describe, expect, onTestFinished, test } from "vitest";
import { failure, listening, QUICK } from "./clients.fixture.ts";
import { cutShort, serveHttp2, viaAxios } from "./http2.fixture.ts";
import { createFetch } from "./index.ts";

const viaFetch = (url) => {
  const dispatcher = new H2CClient(url);
  onTestFinished(() => dispatcher.destroy());
  const client = createFetch(QUICK);
  return async (method) =>
    (await client(url, { method, body: method === "POST" ? "x" : undefined, dispatcher })).text();
};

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
