import { read } from "@faultline/core/adapter";

const COUNT_HEADER = "x-ms-throttle-retry-count";
const WAIT_HEADER = "x-ms-throttle-retry-wait-time-ms";

/** How many of a call's throttles were retried, and how long the service asked it to wait for them in all. */
export interface ThrottleCount {
  readonly retries: number;
  readonly waitMs: number;
}

export const NO_THROTTLES: ThrottleCount = { retries: 0, waitMs: 0 };

/**
 * The SDK reports its throttle count in two headers of a response or an error. It is not shown our calls' throttles,
 * so this writes the true count where the SDK would have.
 */
export function addThrottleHeaders(responseOrError: unknown, { retries, waitMs }: ThrottleCount): void {
  const headers = read(responseOrError, "headers");
  // `fetchAll` leaves the two headers out of its response.
  const sdkWouldAddThem =
    responseOrError instanceof Error ? headers : read(headers, COUNT_HEADER) !== undefined;
  if (!sdkWouldAddThem) return;
  const counts = { [COUNT_HEADER]: retries, [WAIT_HEADER]: waitMs };
  Reflect.set(responseOrError as object, "headers", { ...(headers as object), ...counts });
}
