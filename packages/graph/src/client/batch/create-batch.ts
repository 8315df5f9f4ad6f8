import type { AxiosInstance } from "axios";
import { captureConfig, type ManagedConfig } from "../managed-request.ts";
import { BatchCall, type BatchClient } from "./batch-call.ts";
import type { BatchRequest, BatchResult } from "./types.ts";

type Batch = <T>(requests: readonly BatchRequest[], config?: ManagedConfig) => Promise<BatchResult<T>[]>;
type ClientOptions = BatchClient["options"] & { readonly refusedStatuses?: readonly number[] | undefined };

/** Makes a client's `batch`. */
export function createBatch(instance: AxiosInstance, origin: string, options: ClientOptions): Batch {
  const refusedStatuses = [...(options.refusedStatuses ?? [])];
  const client: BatchClient = { instance, origin, options, refusedStatuses, shapes: "any" };
  return async <T>(requests: readonly BatchRequest[], config: ManagedConfig = {}) =>
    (await new BatchCall(client, requests, captureConfig(config)).run()) as BatchResult<T>[];
}
