import { readString } from "@faultline/core/adapter";
import { KEY_RANGE_HEADER } from "./sdk-internals.ts";

/**
 * The one key range of a container that has never split. It gets no lane of its own, so that its throttles also pace
 * the calls that have had no answer yet, and therefore know no range.
 */
const ONLY_KEY_RANGE = "0";

/** A call's lane after an answer. Throughput is limited for each physical partition, which the answer names. */
export function laneAfter(
  current: string | undefined,
  headers: unknown,
  result: "succeeded" | "failed",
): string | undefined {
  // A call can reach several partitions. One that has failed it takes precedence over those that served it.
  if (current !== undefined && result === "succeeded") return current;
  const rangeId = readString(headers, KEY_RANGE_HEADER);
  if (!rangeId) return current;
  return rangeId === ONLY_KEY_RANGE ? undefined : rangeId;
}
