import { createServer as createHttp2Server } from "node:http2";
import axios from "axios";
import { wrapAxios } from "./axios.ts";
import { listening, QUICK } from "./clients.fixture.ts";

export const viaAxios = (url) => {
  const client = wrapAxios(axios.create({ httpVersion: 2, proxy: false, responseType: "text" }), QUICK);
  return async (method) =>
    (await client.request({ url, method, data: method === "POST" ? "x" : undefined })).data;
};

/** An HTTP/2 server that gives its first stream to `first`, and answers the others. */
export async function serveHttp2(first) {
  const seen = { streams: 0 };
  const server = createHttp2Server().on("stream", (stream) => {
    stream.on("error", () => {}).resume();
    if (++seen.streams === 1) return first(stream);
    stream.respond({ ":status": 200, "content-length": 5 });
    stream.end("whole");
  });
  return Object.assign(seen, { url: await listening(server) });
}

export const cutShort =
  (headers, end, bytes = "part") =>
  (stream) => {
    stream.respond({ ":status": 200, ...headers });
    // The ping comes back once the client has the bytes.
    stream.write(bytes, () => stream.session.ping(() => end(stream)));
  };
