import { once } from "node:events";
import { createServer } from "node:http";
import { startHttpServer } from "@faultline/testkit";
import axios from "axios";
import { expect, onTestFinished } from "vitest";
import { wrapAxios } from "./axios.ts";
import { createFetch, isSDKError } from "./index.ts";

/** Waits of a few milliseconds, and no pacing after a throttle. */
export const QUICK = { baseDelayMs: 1, maxDelayMs: 5, pacing: false };

function viaFetch(options) {
  const client = createFetch({ throwHttpErrors: true, ...options });
  const send = async (url, init = {}) => {
    const response = await client(url, { duplex: "half", ...init });
    return { status: response.status, text: await response.text() };
  };
  return Object.assign(send, { client });
}

function viaAxios(adapter) {
  return (options) => {
    const client = wrapAxios(axios.create({ adapter, proxy: false, responseType: "text" }), options);
    const send = async (url, { body, ...config } = {}) => {
      const response = await client.request({ url, data: body, ...config });
      return { status: response.status, text: response.data };
    };
    return Object.assign(send, { client });
  };
}

/** The three ways to send, behind one signature that takes fetch's options. */
export const CLIENTS = [
  ["createFetch", viaFetch],
  ["wrapAxios, http adapter", viaAxios("http")],
  ["wrapAxios, fetch adapter", viaAxios("fetch")],
];

/** A fault server that lasts for the current test. */
export async function serve(steps = ["ok"], options = {}) {
  const server = await startHttpServer(options);
  onTestFinished(server.close);
  server.script(steps);
  return server;
}

/** Starts any server on loopback for the current test, and returns its origin. */
export async function listening(server, scheme = "http") {
  const sockets = new Set();
  server.on("connection", (socket) => sockets.add(socket.on("error", () => {})));
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    server.close();
    for (const socket of sockets) socket.destroy();
  });
  return `${scheme}://127.0.0.1:${server.address().port}`;
}

export const serveRaw = (handle) => listening(createServer(handle));

/** The origin of a server that has just closed. */
export async function refusedUrl() {
  const server = await startHttpServer();
  await server.close();
  return server.url;
}

export const rejection = (call) =>
  call.then(
    () => expect.unreachable("the call succeeded"),
    (error) => error,
  );

/** The SDKError that a call rejects with. */
export async function failure(call) {
  const error = await rejection(call);
  if (!isSDKError(error)) throw error;
  return error;
}

export const traffic = (server) => ({ requests: server.requests.length, writes: server.writes.length });

export const until = (test) => expect.poll(test, { interval: 5, timeout: 10_000 }).toBeTruthy();

/** A server whose answers never end. `answer` may begin one, and `open` counts those that still hold a connection. */
export async function serveEndless(answer = () => {}) {
  const seen = { requests: 0, open: 0 };
  seen.url = await serveRaw((request, response) => {
    seen.open++;
    response.on("close", () => seen.open--);
    answer(response, ++seen.requests, request);
  });
  return seen;
}

/** A body that is longer than the start that is read to classify it. */
export const LONG_BODY = "x".repeat(100_000);
