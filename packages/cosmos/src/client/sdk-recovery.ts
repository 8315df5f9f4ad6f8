import { failureGroupOf } from "../policy.ts";
import type { Failure } from "./failure.ts";
import type { Regions } from "./regions.ts";

/**
 * Does what the SDK's retry policies would have done about a failure, apart from sending the request again, and
 * notes on the failure what came of it. docs/reference/cosmos.md lists the policies one by one.
 */
export async function reportToSdk(failure: Failure, regions: Regions): Promise<void> {
  const { error, request } = failure;
  if (!error || !request || request.isAccountRead) return;
  if (error.code === "PartitionKeyRangeGone" || error.code === "CompletingSplit") {
    if (request.resourceType === "docs") failure.keyRanges = await request.readKeyRanges({ refresh: true });
  } else if (failureGroupOf(error) === "misrouted" || regions.noteFailure(failure)) {
    failure.isRegionLost = true;
    if (regions.discovers && !(await request.reportFailingPartition())) await request.reportLostRegion();
  } else if (error.status === 503 || error.code === "TimeoutError") {
    await request.reportFailingPartition();
  }
}
