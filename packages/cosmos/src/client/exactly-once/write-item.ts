import type {
  Item,
  ItemDefinition,
  ItemResponse,
  Items,
  PatchOperation,
  PatchRequestBody,
} from "@azure/cosmos";
import { isSDKError } from "@faultline/core";
import {
  type ItemWrite,
  type PlannedWrite,
  read,
  type StoredItem,
  type WriteOnceContext,
  writeOnce,
} from "@faultline/core/adapter";
import { COSMOS_PROFILE } from "../../policy.ts";
import type { ClientState } from "../client-state.ts";
import { type CallSpec, type Invocation, targetOf } from "../invocation.ts";
import { nativeInterruption } from "../native-errors.ts";
import { partitionKeyOf } from "./partition-key.ts";
import { COSMOS_STAMPS, STAMP_PROPERTY, StampedItem, withStamps } from "./stamped-item.ts";
import { patchStepsOf } from "./support.ts";

type Write = ItemWrite<StoredItem, object, ItemResponse<ItemDefinition>>;

/** What differs between the SDK's methods. */
type MethodSteps = Pick<Write, "mode" | "read" | "readBack" | "write" | "recover" | "hasOwnCondition">;

const MISSING: StoredItem = { version: undefined, record: undefined };

/** Makes a create, upsert, replace, patch or delete exactly once. `object` is the `Items` or `Item` that it was called on. */
export function writeItemOnce(invocation: Invocation, object: unknown, body: object): Promise<unknown> {
  const { client, spec, options, retry } = invocation;
  const condition = options.accessCondition?.condition;
  const write: Write = {
    ...COSMOS_STAMPS,
    ...(spec.name.startsWith("items.")
      ? addSteps(invocation, object as Items, body)
      : changeSteps(invocation, object as Item, body)),
    id: spec.itemId as string,
    callerVersion: condition && condition !== "*" ? condition : undefined,
    prepare: () => body,
  };
  return writeOnce(write, retry, contextOf(client, spec));
}

/** What core's protocol has to know about the client and the call. */
export function contextOf(client: ClientState, spec: CallSpec): WriteOnceContext {
  return {
    profile: COSMOS_PROFILE,
    clientOptions: client.options,
    name: spec.name,
    signal: spec.signal,
    deadlineMs: client.deadlineMs,
    target: () => targetOf(client, spec),
    nativeError: (error) =>
      nativeInterruption(error, error.outcome !== "not-applied", client.requestTimeoutMs),
  };
}

/**
 * The steps of a create or an upsert. An upsert under an ETag would create the item again after a delete, so an
 * existing item is replaced.
 */
function addSteps({ spec, options }: Invocation, items: Items, body: object): MethodSteps {
  const { container } = items;
  const stamped = new StampedItem(async (readOptions) => {
    // The SDK's type has no options here, but the wrapped method takes them.
    const readDefinition: (options: unknown) => ReturnType<typeof container.getPartitionKeyDefinition> =
      container.getPartitionKeyDefinition.bind(container);
    const { resource } = await readDefinition(readOptions);
    return container.item(spec.itemId as string, partitionKeyOf(body, resource));
  }, options);
  const creates = ({ version }: PlannedWrite<object>): boolean => version === undefined;
  return {
    // Nobody else knows an id that was just generated, so there is nothing to replace.
    mode: spec.name === "items.create" || spec.generatedIds ? "create" : "upsert",
    // A create can also be refused for a unique key, so its conflict does not prove that the id is taken.
    hasOwnCondition: creates,
    read: (request) => stamped.read(request),
    readBack: (request) => stamped.readBack(request),
    write(write, request) {
      const writeOptions = stamped.writeOptions(write, request, spec.generatedIds);
      const item = withStamps(write);
      return creates(write) ? items.create(item, writeOptions) : stamped.item.replace(item, writeOptions);
    },
    recover: (write) => stamped.recover(creates(write) ? 201 : 200, withStamps(write)),
  };
}

/** The steps of a replace, a patch or a delete. */
function changeSteps({ spec, options }: Invocation, item: Item, body: object): MethodSteps {
  const stamped = new StampedItem(() => item, options);
  return {
    mode: "change",
    hasOwnCondition: () => spec.name === "item.patch" && !!read(body, "condition"),
    // A missing item still gets its write, under an ETag that matches nothing. The caller then has the service's own
    // 404, and a read that lagged leads to a 412 and another round.
    read: (request) =>
      stamped
        .read(request)
        .catch((error) =>
          isSDKError(error) && error.kind === "not-found" ? MISSING : Promise.reject(error),
        ),
    readBack: (request) => stamped.readBack(request),
    write(write, request) {
      const writeOptions = stamped.writeOptions(write, request);
      if (spec.name === "item.delete") return item.delete(writeOptions);
      if (spec.name === "item.patch") return item.patch(withStampStep(write), writeOptions);
      return item.replace(withStamps(write), writeOptions);
    },
    recover: (write) => stamped.recover(200, spec.name === "item.replace" ? withStamps(write) : undefined),
  };
}

function withStampStep({ content, record }: PlannedWrite<object>): PatchRequestBody {
  const stampStep: PatchOperation = { op: "set", path: `/${STAMP_PROPERTY}`, value: record };
  const operations = [...(patchStepsOf(content) as PatchOperation[]), stampStep];
  return Array.isArray(content) ? operations : { ...content, operations };
}
