import { type CosmosDiagnostics, type CosmosHeaders, type Item, ItemResponse } from "@azure/cosmos";
import { read, readString } from "@faultline/core/adapter";
import { runSdkMethod } from "./call.ts";
import { captureJson, captureNewItem } from "./capture.ts";
import { whyNotExactlyOnce } from "./exactly-once/support.ts";
import { writeItemOnce } from "./exactly-once/write-item.ts";
import type { Failure } from "./failure.ts";
import { type Invocation, withSpec } from "./invocation.ts";
import { valuesOfPatch } from "./mask-values.ts";
import type { SdkMethod } from "./methods.ts";

/** A write that names the version it replaces cannot be applied twice, whoever else is writing. */
export function namesOneVersion(etag: unknown): boolean {
  return typeof etag === "string" && etag !== "" && etag !== "*";
}

/** `item.read`. */
export function readItem(invocation: Invocation, sdk: SdkMethod): Promise<unknown> {
  const nativeResult = (failure: Failure) => emptyResponse(failure, sdk.object as Item);
  const call =
    invocation.client.engine.errors === "native" ? withSpec(invocation, { nativeResult }) : invocation;
  return runSdkMethod(call, () => sdk.call(invocation.options));
}

/** The SDK resolves for every 404 to the read of an item, whatever its substatus says. */
function emptyResponse({ error, native, request }: Failure, item: Item): ItemResponse<never> | undefined {
  if (error?.status !== 404 || request?.resourceType !== "docs") return undefined;
  const headers = read(native, "headers") as CosmosHeaders;
  const diagnostics = read(native, "diagnostics") as CosmosDiagnostics;
  return new ItemResponse(undefined as never, headers, 404, error.subStatus as number, item, diagnostics);
}

/** `items.create` and `items.upsert`. */
export function addItem(invocation: Invocation, sdk: SdkMethod, [item]: unknown[]): Promise<unknown> {
  const { copy, generatedId } = captureNewItem(item, invocation);
  const call = withSpec(invocation, {
    itemId: readString(copy, "id"),
    itemValues: copy,
    generatedIds: generatedId === undefined ? undefined : [generatedId],
  });
  return writeItem(call, sdk, [copy]);
}

/** `item.replace`, `item.patch` and `item.delete`. */
export function changeItem(invocation: Invocation, sdk: SdkMethod, args: unknown[]): Promise<unknown> {
  const { accessCondition } = invocation.options;
  const conditional = accessCondition?.type === "IfMatch" && namesOneVersion(accessCondition.condition);
  const captured = args.map(captureJson);
  const [body] = captured;
  const itemValues = invocation.spec.name === "item.patch" ? valuesOfPatch(body) : body;
  return writeItem(withSpec(invocation, { conditional, idempotent: conditional, itemValues }), sdk, captured);
}

/** Every write of a single item passes here, with its arguments captured. */
function writeItem(invocation: Invocation, sdk: SdkMethod, args: unknown[]): Promise<unknown> {
  const callSdk = (): unknown => sdk.call(...args, invocation.options);
  if (!invocation.client.engine.wantsExactlyOnce(invocation.retry)) return runSdkMethod(invocation, callSdk);
  const reason = whyNotExactlyOnce(invocation, args[0]);
  if (reason === undefined) return writeItemOnce(invocation, sdk.object, args[0] as object);
  // The engine refuses the call if it asked for `exactlyOnce` itself, and makes it as usual if only the client did.
  return runSdkMethod(withSpec(invocation, { whyNotExactlyOnce: reason }), callSdk);
}
