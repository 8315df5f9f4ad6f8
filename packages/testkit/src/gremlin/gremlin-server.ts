import { createServer, type IncomingHttpHeaders, STATUS_CODES } from "node:http";
import type { Socket } from "node:net";
import { WebSocketServer } from "ws";
import type { FaultServer, HeldRequests, Reply, Step } from "../script/fault-server.ts";
import { LOOPBACK, listen, resetSocket } from "../script/listen.ts";
import { ScriptRunner } from "../script/script-runner.ts";
import { createStepSequence, expandStep } from "../script/steps.ts";
import { serveConnection } from "./connection.ts";
import type { GremlinReply } from "./gremlin-reply.ts";
import type { GremlinRequest } from "./gremlin-request.ts";
import { SERVICES } from "./services.ts";

export interface GremlinServerOptions {
  /** Whose errors, attributes and serializers to imitate. Default `cosmos`. */
  readonly service?: "cosmos" | "gremlin-server" | "neptune";
  /** Default: a free port. */
  readonly port?: number;
  /** Challenges each connection with SASL PLAIN, and accepts any user name. Default: no challenge. */
  readonly password?: string;
  /** A larger frame closes its connection with code 1009. Default: 100 MiB. */
  readonly maxFrameBytes?: number;
  /** The answer of an `ok` step. Default: 200 with the one result `1`. */
  readonly respond?: (request: GremlinRequest) => GremlinReply;
}

/** An HTTP answer in place of the WebSocket upgrade. */
export interface GremlinRefusal extends Reply {
  readonly headers?: Readonly<Record<string, string>>;
  readonly body?: string;
}

/** One request for an upgrade, whether or not it was granted. */
export interface GremlinConnection {
  readonly headers: IncomingHttpHeaders;
  /** False once either side has closed the TCP connection. */
  readonly isOpen: boolean;
}

export interface GremlinServer
  extends FaultServer<GremlinReply, GremlinRequest>,
    HeldRequests<GremlinRequest> {
  /** For `new driver.Client(url, { mimeType })`. */
  readonly url: string;
  /** The service's preferred serializer. Cosmos DB has GraphSON 2 only, which is no driver's default. */
  readonly mimeType: string;
  /** Every connection since the start, in order of arrival. */
  readonly connections: readonly GremlinConnection[];
  /** Sets what happens to upgrade requests: one step each, the last repeating. */
  handshakes(steps: readonly Step<GremlinRefusal>[]): void;
  /** Stops reading from the connections that are open now, so that they answer no request, ping or close. */
  freeze(): void;
}

/** Starts a Gremlin WebSocket fault server on loopback. It runs no traversals and keeps no graph. */
export async function startGremlinServer(options: GremlinServerOptions = {}): Promise<GremlinServer> {
  const { service: name = "cosmos", port, password, maxFrameBytes = 100 * 2 ** 20 } = options;
  const { respond = (): GremlinReply => ({ status: 200, data: [1] }) } = options;
  const service = Object.hasOwn(SERVICES, name) ? SERVICES[name] : undefined;
  if (!service)
    throw new TypeError(`service must be one of ${Object.keys(SERVICES).join(", ")}, got ${name}`);

  const runner = new ScriptRunner<GremlinReply, GremlinRequest>();
  const connections: GremlinConnection[] = [];
  const webSockets = new WebSocketServer({ noServer: true, maxPayload: maxFrameBytes });
  let nextHandshake = createStepSequence<GremlinRefusal>([]);

  const server = createServer((_request, response) => response.writeHead(426).end());
  server.on("upgrade", (request, socket: Socket, head) => {
    const record = { headers: request.headers, isOpen: true };
    connections.push(record);
    const connection = connections.length;
    for (const event of ["end", "close"]) socket.on(event, () => Object.assign(record, { isOpen: false }));

    const step = expandStep(nextHandshake());
    const act = (): void => {
      if (step.fault === "reset") resetSocket(socket);
      else if (step.fault === "hang") socket.resume();
      else if (step.status) socket.resume().end(refusal(step as GremlinRefusal));
      else {
        webSockets.handleUpgrade(request, socket, head, (webSocket) =>
          serveConnection(webSocket, socket, connection, { runner, service, password, respond }),
        );
      }
    };
    if (step.delayMs) setTimeout(act, step.delayMs).unref();
    else act();
  });

  const listener = await listen(server, port);
  return {
    ...runner.controls(),
    url: `ws://${LOOPBACK}:${listener.port}/gremlin`,
    mimeType: service.serializers[0].mimeType,
    connections,
    handshakes(steps) {
      nextHandshake = createStepSequence(steps);
    },
    freeze() {
      for (const webSocket of webSockets.clients) webSocket.pause();
    },
    close: listener.close,
  };
}

function refusal({ status, headers, body = "" }: GremlinRefusal): string {
  const fields = Object.entries({
    connection: "close",
    "content-length": Buffer.byteLength(body),
    ...headers,
  });
  const lines = fields.map(([name, value]) => `${name}: ${value}`);
  return [`HTTP/1.1 ${status} ${STATUS_CODES[status] ?? ""}`, ...lines, "", body].join("\r\n");
}
