import type { Mapping } from "@faultline/core/adapter";

/** A row of a Gremlin code table. */
export interface Row extends Mapping {
  readonly code: string;
  /** The step that failed changed nothing, but earlier steps of the same traversal are not undone. */
  readonly mayBePartial?: true;
  /** The connection is of no further use, so the next attempt needs another. */
  readonly reconnect?: true;
}

/** A row for a failure that has no code of its own, only a message. */
export interface TextRow extends Row {
  readonly text: RegExp;
}

export const GRAPHSON_2 = "application/vnd.gremlin-v2.0+json";
export const GRAPHSON_3 = "application/vnd.gremlin-v3.0+json";
export const GRAPH_BINARY = "application/vnd.graphbinary-v1.0";

export const wrongSerializer = (mimeType: string): Row => ({
  code: "WrongSerializer",
  kind: "configuration",
  hint: `Create the driver's Client with { mimeType: "${mimeType}" }.`,
});
