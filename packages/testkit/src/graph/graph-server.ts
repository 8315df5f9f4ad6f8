import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import { text } from "node:stream/consumers";
import { sendHttpReply } from "../http/http-reply.ts";
import { Director } from "../script/director.ts";
import type { FaultServer, HeldRequests } from "../script/fault-server.ts";
import { LOOPBACK, listen, resetSocket } from "../script/listen.ts";
import { RequestHolder } from "../script/request-holder.ts";
import { type Fate, runBatch } from "./batch.ts";
import { type Collections, createPager } from "./collections.ts";
import { EventLog } from "./events.ts";
import { dress, type GraphReply, throttleReply } from "./graph-reply.ts";
import { arrive, type GraphRequest, parseBody, pathOf } from "./graph-request.ts";

export interface GraphServerOptions {
  /** Default: a free port. */
  readonly port?: number;
  /** Lists to page through, by path. The arrays are read at each request, so a test may add to them. */
  readonly collections?: Collections;
  /** The size of a page when the request has no `$top`. Default 100. */
  readonly pageSize?: number;
  /** Refuses a batch that is neither parallel, one chain, nor one request and its dependants. Default false. */
  readonly strictBatches?: boolean;
  /**
   * A POST to `…/events` that repeats a `transactionId` creates nothing. It gets the first answer again if its body
   * is the same, and otherwise `ErrorDuplicateTransactionId`. This makes every repeat get that error. Default false.
   */
  readonly refuseRepeatedEvents?: boolean;
  /** The answer of an `ok` step. Undefined leaves it to the server. */
  readonly respond?: (request: GraphRequest) => GraphReply | undefined;
}

/** `script`, `throttle`, `requests` and `writes` treat each item of a `$batch` as a request of its own. */
export interface GraphServer extends FaultServer<GraphReply, GraphRequest>, HeldRequests<GraphRequest> {
  /** The base URL, which ends in `/v1.0`. */
  readonly url: string;
  /** The `$batch` POSTs since the last `script` or `scriptBatches`. */
  readonly batches: readonly GraphRequest[];
  /** Sets what happens to `$batch` POSTs as a whole. `script` sets it back to `ok`, so call that first. */
  readonly scriptBatches: FaultServer<GraphReply, GraphRequest>["script"];
}

type GraphDirector = Director<GraphReply, GraphRequest>;

/** Starts a Microsoft Graph fault server on loopback. Any method but GET and HEAD counts as a write. */
export async function startGraphServer(options: GraphServerOptions = {}): Promise<GraphServer> {
  const { port, collections = {}, pageSize = 100, strictBatches = false, respond } = options;
  const page = createPager(collections, pageSize);
  const events = new EventLog(options.refuseRepeatedEvents ?? false);
  const holder = new RequestHolder<GraphRequest>();
  const singles: GraphDirector = new Director(holder);
  const batches: GraphDirector = new Director(holder);

  function serve(request: GraphRequest): GraphReply {
    const repeated = events.answerRepeat(request);
    if (repeated) return repeated;
    const reply =
      respond?.(request) ?? page(request, url) ?? events.acknowledge(request) ?? acknowledge(request);
    events.note(request, reply);
    if (!/^(GET|HEAD)$/.test(request.method) && reply.status < 400) singles.wrote(request);
    return reply;
  }

  function route(request: GraphRequest): Promise<Fate> {
    const single = (item: GraphRequest): Promise<Fate> => play(singles, item, serve);
    if (request.method !== "POST" || pathOf(request.url) !== "/$batch") return single(request);
    return play(batches, request, (batch) => runBatch(batch, strictBatches, single));
  }

  async function handle(incoming: IncomingMessage, response: ServerResponse): Promise<void> {
    const { method = "GET", headers, socket } = incoming;
    const request = arrive({
      method,
      url: (incoming.url ?? "/").replace(/^\/(v1\.0|beta)(?=\/)/, ""),
      headers,
      token: headers.authorization?.replace(/^Bearer /i, ""),
      connection: socket.remotePort ?? 0,
      body: parseBody(await text(incoming)),
    });
    // A mistake in a script shows up in the test as a final 400 that names it.
    const fate = await route(request).catch(
      (error): Fate => ({ status: 400, code: "FaultServerFailed", message: String(error) }),
    );
    if (fate === "reset") resetSocket(socket);
    else if (fate !== "hang") await sendHttpReply(response, dress(fate, request));
  }

  const server = createServer((incoming, response) =>
    handle(incoming, response).catch(() => response.destroy()),
  );
  const listener = await listen(server, port);
  const url = `http://${LOOPBACK}:${listener.port}/v1.0`;
  const controls = singles.controls();
  const { requests, script: scriptBatches } = batches.controls();
  return {
    ...controls,
    script(steps) {
      controls.script(steps);
      scriptBatches(["ok"]);
    },
    scriptBatches,
    batches: requests,
    url,
    close: listener.close,
  };
}

/** Plays the request's step without touching the socket, which the items of a batch share. */
async function play(
  director: GraphDirector,
  request: GraphRequest,
  serve: (request: GraphRequest) => Fate | Promise<Fate>,
): Promise<Fate> {
  let served: Fate | Promise<Fate> | undefined;
  let fate: Fate | Promise<Fate> = "hang";
  const settle = (chosen: Fate | Promise<Fate>): void => {
    fate = chosen;
  };
  await director.play(request, {
    serve() {
      served = serve(request);
      // It is awaited only after the step's delay.
      Promise.resolve(served).catch(() => {});
      return served;
    },
    send: settle,
    reply: settle,
    throttle: (retryAfterMs) => settle(throttleReply(retryAfterMs)),
    reset: () => settle("reset"),
  });
  await served;
  return fate;
}

function acknowledge({ method, key }: GraphRequest): GraphReply {
  if (method === "PATCH" || method === "DELETE") return { status: 204 };
  return { status: method === "POST" ? 201 : 200, body: { id: key } };
}
