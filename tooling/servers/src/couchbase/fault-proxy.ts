import { once } from "node:events";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";

const HOST = "127.0.0.1";
const HEADER_BYTES = 24;
const GET_CLUSTER_CONFIG = 0xb5;
/** set, add, replace, delete and multi-path mutation. */
const WRITES: ReadonlySet<number> = new Set([0x01, 0x02, 0x03, 0x04, 0xd1]);

/** A write that reached the proxy. */
export interface ProxiedWrite {
  readonly opcode: number;
  readonly body: Buffer;
  readonly at: number;
}

/** As much of a testkit server as a proxy in front of another server can offer. */
export interface FaultProxy {
  readonly connectionString: string;
  /** The writes that the server behind accepted. */
  readonly writes: readonly ProxiedWrite[];
  /** Chooses `ok`, `lose-request`, `lose-answer` or `land-late` for each write. Empties `writes`. */
  script(choose: (write: ProxiedWrite) => string): void;
  /** Passes on the held writes that `choose` accepts, and waits for the server's answers to all that were passed on. */
  landHeld(choose?: () => boolean): Promise<void>;
  close(): void;
}

/** Starts a proxy for the key-value port of a one-node cluster on loopback. */
export async function startFaultProxy(connectionString: string): Promise<FaultProxy> {
  const { port, search } = new URL(connectionString);
  const writes: ProxiedWrite[] = [];
  const held = new Set<() => void>();
  const answers: Promise<void>[] = [];
  const sockets = new Set<Socket>();
  let choose = (_write: ProxiedWrite): string => "ok";

  function accept(client: Socket): void {
    // This connection outlives the client's, since a late write has to go over one that has logged in.
    const upstream = connect({ host: HOST, port: Number(port), noDelay: true });
    const awaited = new Map<number, (status: number) => void>();
    for (const socket of [client, upstream]) sockets.add(socket.on("error", () => {}));

    function passOn(frame: Buffer, write: ProxiedWrite): void {
      const answered = new Promise<number>((resolve) => awaited.set(opaqueOf(frame), resolve));
      answers.push(
        answered.then((status) => {
          if (status === 0) writes.push(write);
        }),
      );
      upstream.write(frame);
    }

    readFrames(client, (frame) => {
      const opcode = frame.readUInt8(1);
      if (!WRITES.has(opcode)) return void upstream.write(frame);
      const write = { opcode, body: frame.subarray(HEADER_BYTES), at: performance.now() };
      const step = choose(write);
      if (step === "ok" || step === "lose-answer") passOn(frame, write);
      if (step === "land-late") held.add(() => passOn(frame, write));
      if (step !== "ok") client.resetAndDestroy();
    });
    readFrames(upstream, (frame) => {
      awaited.get(opaqueOf(frame))?.(frame.readUInt16BE(6));
      if (!client.destroyed)
        client.write(frame.readUInt8(1) === GET_CLUSTER_CONFIG ? redirect(frame) : frame);
    });
  }

  /** The SDK connects to the port that the cluster's map names, so the map must name the proxy. */
  function redirect(frame: Buffer): Buffer {
    const map = frame
      .toString("latin1", HEADER_BYTES)
      .replace(new RegExp(`\\b${port}\\b`, "g"), String(ownPort));
    const redirected = Buffer.concat([frame.subarray(0, HEADER_BYTES), Buffer.from(map, "latin1")]);
    redirected.writeUInt32BE(redirected.length - HEADER_BYTES, 8);
    return redirected;
  }

  const server = createServer({ noDelay: true }, accept);
  await once(server.listen(0, HOST), "listening");
  const ownPort = (server.address() as AddressInfo).port;
  return {
    connectionString: `couchbase://${HOST}:${ownPort}${search}`,
    writes,
    script(chooser) {
      choose = chooser;
      writes.length = 0;
    },
    async landHeld(accepts = () => true) {
      for (const land of held) {
        if (!accepts()) continue;
        held.delete(land);
        land();
      }
      await Promise.all(answers);
    },
    close() {
      server.close();
      for (const socket of sockets) socket.destroy();
    },
  };
}

const opaqueOf = (frame: Buffer): number => frame.readUInt32BE(12);

function readFrames(socket: Socket, handle: (frame: Buffer) => void): void {
  let pending = Buffer.alloc(0);
  socket.on("data", (chunk: Buffer) => {
    pending = Buffer.concat([pending, chunk]);
    while (!socket.destroyed && pending.length >= HEADER_BYTES) {
      const length = HEADER_BYTES + pending.readUInt32BE(8);
      if (pending.length < length) return;
      const frame = pending.subarray(0, length);
      pending = pending.subarray(length);
      handle(frame);
    }
  });
}
