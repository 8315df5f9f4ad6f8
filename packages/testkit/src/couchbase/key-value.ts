import { createServer, type Server, type Socket } from "node:net";
import { resetSocket } from "../script/listen.ts";
import type { ScriptRunner } from "../script/script-runner.ts";
import { DOCUMENT_COMMANDS, execute, READS } from "./commands.ts";
import {
  type Answer,
  createFrameReader,
  encode,
  type Frame,
  JSON_DATATYPE,
  STATUS,
  splitKey,
} from "./frame.ts";
import { createHandshake, type Topology } from "./handshake.ts";
import { toJson } from "./json.ts";
import { RangeScans, readScanRequest } from "./range-scan.ts";
import type { Store, StoredCollection } from "./store.ts";
import { isPathStatus, lookupIn, pathFailure } from "./subdocument.ts";
import type { CouchbaseReply, CouchbaseRequest } from "./types.ts";

const SCAN_CREATE = 0xda;
const SCAN_CONTINUE = 0xdb;
const DURABILITY_FRAME = 1;
const PRESERVE_EXPIRY_FRAME = 5;

interface DataCommand {
  readonly operation: string;
  readonly collection: StoredCollection;
  readonly key?: string;
  run(): Answer;
}

/** The binary key-value service. */
export function createKeyValueService(
  runner: ScriptRunner<CouchbaseReply, CouchbaseRequest>,
  topology: Topology,
  store: Store,
): Server {
  function accept(socket: Socket): void {
    const handshake = createHandshake(topology, store);
    const scans = new RangeScans();
    const read = createFrameReader();

    async function handle(frame: Frame, send: (answer: Answer) => void): Promise<void> {
      const command = dataCommand(frame, store, scans);
      if (!command) return send(handshake(frame));
      const durability = frame.framing.get(DURABILITY_FRAME);
      const request: CouchbaseRequest = {
        service: "kv",
        operation: command.operation,
        key: command.key,
        path: command.collection.path,
        body: frame.value,
        durable: durability !== undefined,
        // The level takes one byte, and the timeout may follow it.
        durabilityTimeoutMs: durability?.length === 3 ? durability.readUInt16BE(1) : undefined,
        preserveExpiry: frame.framing.has(PRESERVE_EXPIRY_FRAME),
        at: performance.now(),
      };
      await runner.runStep(request, {
        serve() {
          const answer = command.run();
          const succeeded = !answer.status || answer.status === STATUS.successOnDeleted;
          if (succeeded && !READS.has(command.operation)) runner.wrote(request);
          return answer;
        },
        send,
        reply: (reply) => send(scripted(command, frame, reply)),
        throttle: () => send({ status: STATUS.tooManyCommands }),
        reset: () => resetSocket(socket),
      });
    }

    socket.on("data", (chunk: Buffer) => {
      try {
        for (const frame of read(chunk)) {
          if (socket.destroyed) return;
          const send = (answer: Answer): void => void socket.write(encode(frame, answer));
          // A mistake in a script shows up in the test as a final InvalidArgument that names it.
          handle(frame, send).catch((error) =>
            send(failure({ status: STATUS.invalid, message: String(error) })),
          );
        }
      } catch {
        // Not the binary protocol.
        socket.destroy();
      }
    });
  }
  return createServer({ noDelay: true }, accept);
}

function dataCommand(frame: Frame, store: Store, scans: RangeScans): DataCommand | undefined {
  if (frame.opcode === SCAN_CREATE) {
    const scan = readScanRequest(frame);
    const collection = store.collection(Number.parseInt(scan.collection ?? "0", 16));
    return { operation: "scan", collection, run: () => scans.create(collection, scan) };
  }
  if (frame.opcode === SCAN_CONTINUE)
    return {
      operation: "scanContinue",
      collection: scans.find(frame).collection,
      run: () => scans.next(frame),
    };
  const operation = DOCUMENT_COMMANDS[frame.opcode];
  if (!operation) return undefined;
  const { collectionId, key } = splitKey(frame.key);
  const collection = store.collection(collectionId);
  return { operation, collection, key, run: () => execute(store, collection, key, operation, frame) };
}

function scripted(
  { operation, collection, key = "" }: DataCommand,
  frame: Frame,
  reply: CouchbaseReply,
): Answer {
  const { status, index = 0 } = reply;
  if (operation === "mutateIn" && isPathStatus(status)) return pathFailure(index, status);
  if (operation === "lookupIn" && isPathStatus(status))
    return lookupIn(collection.documents.get(key), frame, { index, status });
  return failure(reply);
}

function failure({ status, message, ref }: CouchbaseReply): Answer {
  if (message === undefined && ref === undefined) return { status };
  return { status, datatype: JSON_DATATYPE, value: toJson({ error: { context: message, ref } }) };
}
