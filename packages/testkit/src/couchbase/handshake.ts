import { LOOPBACK } from "../script/listen.ts";
import { type Answer, type Frame, JSON_DATATYPE, STATUS, uint } from "./frame.ts";
import { toJson } from "./json.ts";
import { Scram } from "./scram.ts";
import type { Store } from "./store.ts";

/** What the cluster map tells the SDK. */
export interface Topology {
  readonly bucket: string;
  readonly ports: { kv: number; web: number; analytics: number };
}

const OPCODE = {
  noop: 0x0a,
  hello: 0x1f,
  listSaslMechanisms: 0x20,
  startSasl: 0x21,
  continueSasl: 0x22,
  selectBucket: 0x89,
  getClusterConfig: 0xb5,
  getCollectionId: 0xbb,
  cancelRangeScan: 0xdc,
  getErrorMap: 0xfe,
} as const;

// The features that a hello is granted: xattrs, extended errors, select bucket, JSON, flexible framing, durability,
// collections, preserve expiry and create as deleted.
const FEATURES = new Set([0x06, 0x07, 0x08, 0x0b, 0x10, 0x11, 0x12, 0x14, 0x17]);

// Two invented statuses, for codes that the SDK knows only through the error map.
const ERROR_MAP = {
  version: 2,
  revision: 1,
  errors: {
    "7ff0": { name: "FAKE_RETRY", desc: "invented, retryable", attrs: ["temp", "retry-now"] },
    "7ff1": { name: "FAKE_FATAL", desc: "invented, not retryable", attrs: ["internal"] },
  },
};

/** Returns the function that answers one connection's commands other than data requests. */
export function createHandshake(topology: Topology, store: Store): (frame: Frame) => Answer {
  const scram = new Scram();
  let bucketSelected = false;

  const commands: Record<number, (frame: Frame) => Answer> = {
    [OPCODE.noop]: () => ({}),
    [OPCODE.hello]: hello,
    [OPCODE.listSaslMechanisms]: () => ({ value: Buffer.from(Scram.mechanisms) }),
    [OPCODE.startSasl]: (frame) => scram.start(frame),
    [OPCODE.continueSasl]: (frame) => scram.finish(frame),
    [OPCODE.selectBucket]({ key }) {
      bucketSelected = key.toString() === topology.bucket;
      return bucketSelected ? {} : { status: STATUS.noAccess };
    },
    [OPCODE.getClusterConfig]: () => ({
      value: toJson(clusterMap(topology, bucketSelected)),
      datatype: JSON_DATATYPE,
    }),
    [OPCODE.getCollectionId]({ key, value }) {
      const path = value.toString() || key.toString();
      if (path.startsWith("missing.")) return { status: STATUS.unknownScope };
      if (path.endsWith(".missing")) return { status: STATUS.unknownCollection };
      return { extras: Buffer.concat([uint(8, 1), uint(4, store.collectionId(path))]) };
    },
    [OPCODE.cancelRangeScan]: () => ({}),
    [OPCODE.getErrorMap]: () => ({ value: toJson(ERROR_MAP) }),
  };
  return (frame) => commands[frame.opcode]?.(frame) ?? { status: STATUS.unknownCommand };
}

function hello({ value }: Frame): Answer {
  const asked = Array.from({ length: value.length / 2 }, (_, at) => value.readUInt16BE(at * 2));
  return { value: Buffer.concat(asked.filter((id) => FEATURES.has(id)).map((id) => uint(2, id))) };
}

function clusterMap({ bucket, ports }: Topology, bucketSelected: boolean): object {
  const { kv, web, analytics } = ports;
  const services = { kv, mgmt: web, n1ql: web, fts: web, capi: web, eventingAdminPort: web, cbas: analytics };
  const cluster = {
    rev: 1,
    nodesExt: [{ hostname: LOOPBACK, thisNode: true, services }],
    clusterCapabilities: {
      n1ql: ["enhancedPreparedStatements"],
      search: ["vectorSearch", "scopedSearchIndex"],
    },
  };
  if (!bucketSelected) return cluster;
  return {
    ...cluster,
    name: bucket,
    nodeLocator: "vbucket",
    bucketCapabilities: [
      "collections",
      "durableWrite",
      "couchapi",
      "xattr",
      "rangeScan",
      "subdoc.ReplicaRead",
      "subdoc.AccessDeleted",
      "tombstonedUserXAttrs",
    ],
    vBucketServerMap: { numReplicas: 0, serverList: [`${LOOPBACK}:${kv}`], vBucketMap: [[0]] },
  };
}
