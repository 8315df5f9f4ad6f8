import { createServer, type IncomingHttpHeaders, type IncomingMessage, type ServerResponse } from "node:http";
import { buffer } from "node:stream/consumers";
import type { FaultServer, HeldRequests, RecordedRequest } from "../script/fault-server.ts";
import { LOOPBACK, listen, resetSocket } from "../script/listen.ts";
import { ScriptRunner } from "../script/script-runner.ts";
import { type HttpReply, sendHttpReply } from "./http-reply.ts";

/** A request to the HTTP server. Its `key` is the last segment of the path. */
export interface HttpRequest extends RecordedRequest {
  readonly method: string;
  /** The path and the query. */
  readonly url: string;
  readonly headers: IncomingHttpHeaders;
  readonly body: Buffer;
  /** The client's port, which tells connections apart. */
  readonly connection: number;
}

export interface HttpServerOptions {
  /** Default: a free port. */
  readonly port?: number;
  /** The answer of an `ok` step. Default: 200 with `{"ok":true}`. */
  readonly respond?: (request: HttpRequest) => HttpReply;
  /** Applies a write once for each Idempotency-Key, and gives its repeats the first answer. Default false. */
  readonly idempotencyKeys?: boolean;
}

export interface HttpServer extends FaultServer<HttpReply, HttpRequest>, HeldRequests<HttpRequest> {
  /** The origin, with no slash at the end. */
  readonly url: string;
}

const READS = ["GET", "HEAD", "OPTIONS"];

/** Starts an HTTP fault server on loopback. Any method but GET, HEAD and OPTIONS counts as a write. */
export async function startHttpServer(options: HttpServerOptions = {}): Promise<HttpServer> {
  const { port, respond = (): HttpReply => ({ status: 200, body: { ok: true } }) } = options;
  const runner = new ScriptRunner<HttpReply, HttpRequest>();
  const answersByKey = new Map<unknown, HttpReply>();

  function serve(request: HttpRequest): HttpReply {
    const key = options.idempotencyKeys ? request.headers["idempotency-key"] : undefined;
    const earlier = answersByKey.get(key);
    if (earlier) return earlier;
    const reply = respond(request);
    if (READS.includes(request.method) || reply.status >= 400) return reply;
    runner.wrote(request);
    if (key) answersByKey.set(key, reply);
    return reply;
  }

  async function handle(incoming: IncomingMessage, response: ServerResponse): Promise<void> {
    const { method = "GET", url = "/", headers, socket } = incoming;
    const connection = socket.remotePort ?? 0;
    const body = await buffer(incoming);
    const key = url.split("?")[0]?.split("/").at(-1) || undefined;
    const request = { key, at: performance.now(), method, url, headers, body, connection };
    const send = (reply: HttpReply): void => void sendHttpReply(response, reply).catch(fail(response));
    await runner.runStep(request, {
      serve: () => serve(request),
      send,
      reply: send,
      throttle: (ms) =>
        send({
          status: 429,
          headers: { "retry-after": String(Math.ceil(ms / 1000)), "retry-after-ms": String(ms) },
          body: { error: { code: "TooManyRequests", message: "Too many requests" } },
        }),
      reset: () => resetSocket(socket),
    });
  }

  const server = createServer((incoming, response) => handle(incoming, response).catch(fail(response)));
  const listener = await listen(server, port);
  return { ...runner.controls(), url: `http://${LOOPBACK}:${listener.port}`, close: listener.close };
}

/** A mistake in a script shows up in the test as a final 400 that names it. */
function fail(response: ServerResponse): (error: unknown) => void {
  return (error) => {
    if (!response.headersSent) response.writeHead(400, { "content-type": "application/json" });
    response.end(JSON.stringify({ error: { code: "FaultServerFailed", message: String(error) } }));
  };
}
