import type { Socket } from "node:net";
import type { WebSocket } from "ws";
import { resetSocket } from "../script/listen.ts";
import type { ScriptRunner } from "../script/script-runner.ts";
import { type GremlinReply, sendGremlinReply } from "./gremlin-reply.ts";
import { type GremlinRequest, isWrite, recordRequest } from "./gremlin-request.ts";
import type { Service } from "./services.ts";
import type { RequestMessage, ResponseMessage, Serializer } from "./wire.ts";

/** What all the connections of one server share. */
export interface ServerContext {
  readonly runner: ScriptRunner<GremlinReply, GremlinRequest>;
  readonly service: Service;
  readonly password: string | undefined;
  readonly respond: (request: GremlinRequest) => GremlinReply;
}

const UUID = /[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}/;

/** Answers the requests of one WebSocket. */
export function serveConnection(
  webSocket: WebSocket,
  socket: Socket,
  connection: number,
  context: ServerContext,
): void {
  const { runner, service, password, respond } = context;
  const challenged = new Map<string, RequestMessage>();
  let authenticated = password === undefined;

  function send(serializer: Serializer, frame: ResponseMessage | string): void {
    webSocket.send(typeof frame === "string" ? frame : serializer.encode(frame), { binary: true });
  }

  function answer(serializer: Serializer, to: Partial<RequestMessage>, reply: GremlinReply): void {
    const channel = {
      service,
      requestId: to.requestId ?? null,
      isBytecode: to.op === "bytecode",
      send: (frame: ResponseMessage | string) => send(serializer, frame),
      close: () => webSocket.close(1000),
      reset: () => resetSocket(socket),
    };
    sendGremlinReply(channel, reply).catch((error) => answer(serializer, to, scriptErrorReply(error)));
  }

  /** Returns the request to carry out now, if the SASL exchange allows one. */
  function authenticate(serializer: Serializer, message: RequestMessage): RequestMessage | undefined {
    const { requestId, op, args } = message;
    if (op === "authentication") {
      const held = challenged.get(requestId);
      challenged.delete(requestId);
      const given = Buffer.from(String(args.sasl), "base64").toString().split("\0").at(-1);
      if (held && given === password) {
        authenticated = true;
        return held;
      }
      answer(serializer, message, { status: 401, message: "Unauthorized: Invalid credentials provided" });
    } else if (authenticated) return message;
    else {
      challenged.set(requestId, message);
      send(serializer, { requestId, code: 407, message: "", attributes: {}, data: null });
    }
    return undefined;
  }

  function handleRequest(serializer: Serializer, message: RequestMessage): void {
    const reply = (scripted: GremlinReply): void => answer(serializer, message, scripted);
    const request = recordRequest(message, connection, serializer.mimeType);
    const unscripted = message.op === "close" ? { status: 204 } : service.refuse?.(request);
    if (unscripted) {
      reply(unscripted);
      return;
    }
    runner
      .runStep(request, {
        serve() {
          const served = respond(request);
          if (served.status < 400 && isWrite(request)) runner.wrote(request);
          return served;
        },
        send: reply,
        reply,
        throttle: (ms) => reply(service.throttle(ms)),
        reset: () => resetSocket(socket),
      })
      .catch((error) => reply(scriptErrorReply(error)));
  }

  webSocket.on("error", () => {});
  // A frame is one byte for the length of the MIME type, the MIME type, and the body.
  webSocket.on("message", (frame: Buffer) => {
    const bodyStart = 1 + (frame[0] ?? 0);
    const mimeType = frame.toString("utf8", 1, bodyStart);
    const serializer = service.serializers.find((known) => known.mimeType === mimeType);
    try {
      if (!serializer) throw new TypeError(`${mimeType} is not supported.`);
      const message = authenticate(serializer, serializer.decode(frame.subarray(bodyStart)));
      if (message) handleRequest(serializer, message);
    } catch (error) {
      const requestId = UUID.exec(frame.toString("latin1", bodyStart, bodyStart + 100))?.[0];
      const reply = service.malformed(mimeType, (error as Error).message);
      answer(serializer ?? service.serializers[0], { requestId }, reply);
    }
  });
}

/** A mistake in a script shows up in the test as a final error that names it. */
function scriptErrorReply(error: unknown): GremlinReply {
  return { status: 499, exception: "FaultServerFailed", message: `The fault server failed: ${error}` };
}
