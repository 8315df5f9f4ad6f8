import { text } from "node:stream/consumers";
import { gzipSync } from "node:zlib";
import axios from "axios";
import { expect, test } from "vitest";
import { wrapAxios } from "../../axios.ts";
import { failure, QUICK } from "../../clients.fixture.ts";
import { cutShort, serveHttp2, viaAxios } from "../../http2.fixture.ts";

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
