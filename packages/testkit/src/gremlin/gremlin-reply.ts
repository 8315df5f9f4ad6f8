import { setTimeout as sleep } from "node:timers/promises";
import type { Reply } from "../script/fault-server.ts";
import { READ_GRACE_MS } from "../script/listen.ts";
import type { Service } from "./services.ts";
import { type ResponseMessage, Traverser } from "./wire.ts";

/** A scripted answer. On Cosmos DB, `status` is the `x-ms-status-code`; elsewhere it is the protocol's. */
export interface GremlinReply extends Reply {
  readonly message?: string;
  /** Neptune's `code`, Cosmos DB's `ExceptionType`, or the Java class in Gremlin Server's `exceptions`. */
  readonly exception?: string;
  /** Cosmos DB's `x-ms-substatus-code`. */
  readonly subStatus?: number;
  /** Cosmos DB's `x-ms-retry-after-ms`, which goes out as a TimeSpan. */
  readonly retryAfterMs?: number;
  /** Laid over the service's own status attributes. Undefined takes one out. */
  readonly attributes?: Readonly<Record<string, unknown>>;
  /** The results in the last frame of a success. */
  readonly data?: readonly unknown[];
  /** Results to send first, one 206 frame for each list. */
  readonly chunks?: readonly (readonly unknown[])[];
  /** Leaves the last frame out: the connection is then reset, closed or left open. */
  readonly cut?: "reset" | "close" | "hang";
  /** Leaves the request id out of the last frame, as a server does that could not read the request. */
  readonly anonymous?: boolean;
  /** Sent in place of the last frame. */
  readonly raw?: string;
}

/** Where the frames of one answer go. */
export interface Channel {
  readonly service: Service;
  readonly requestId: string | null;
  readonly isBytecode: boolean;
  send(frame: ResponseMessage | string): void;
  close(): void;
  reset(): void;
}

export async function sendGremlinReply(channel: Channel, reply: GremlinReply): Promise<void> {
  const { service, requestId } = channel;
  const { chunks = [], data = [], cut } = reply;
  const wrap = (items: readonly unknown[]): readonly unknown[] =>
    channel.isBytecode ? items.map((item) => new Traverser(item)) : items;

  for (const [index, chunk] of chunks.entries()) {
    const attributes = service.attributes({ status: 200 }, index + 1);
    channel.send({ requestId, code: 206, message: "", attributes, data: wrap(chunk) });
  }
  if (cut) {
    if (chunks.length > 0) await sleep(READ_GRACE_MS, undefined, { ref: false });
    if (cut !== "hang") channel[cut]();
    return;
  }
  const status =
    reply.status < 400 ? { code: data.length > 0 ? 200 : 204, message: "" } : service.failure(reply);
  channel.send(
    reply.raw ?? {
      requestId: reply.anonymous ? null : requestId,
      ...status,
      attributes: { ...service.attributes(reply, chunks.length + 1), ...reply.attributes },
      data: status.code === 200 ? wrap(data) : null,
    },
  );
}
