import type { BatchItem } from "@faultline/core/adapter";
import type { EventCreation } from "../../request/event-creation.ts";
import type { GraphRequest } from "../../request/graph-request.ts";
import type { BatchResult } from "./types.ts";

/** One request of a batch, checked and copied. It gets its `result` once it has succeeded or failed for good. */
export interface Item extends BatchItem {
  readonly id: string;
  /** A copy of what goes on the wire, without `dependsOn`. */
  readonly entry: object;
  readonly request: GraphRequest;
  /** Set if it creates an event under `exactlyOnce`. */
  readonly event: EventCreation | undefined;
  dependsOn: readonly Item[];
  result?: BatchResult;
}
