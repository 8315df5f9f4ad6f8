import { count, times } from "./result.ts";

export interface BurstResult {
  readonly failed: number;
  readonly requestsPerSuccess: number;
  /** The time taken, over the time in which the service's rate could serve every call. */
  readonly timeRatio: number;
}

export function describeBurst(runs: readonly BurstResult[]): string {
  /** The least and the greatest of one figure. */
  function range(figure: keyof BurstResult, format: (value: number) => string): string {
    const values = runs.map((run) => run[figure]);
    const [least, most] = [format(Math.min(...values)), format(Math.max(...values))];
    return least === most ? least : `${least} to ${most}`;
  }
  const requests = range("requestsPerSuccess", (value) => value.toFixed(2));
  return `${range("failed", count)} failed, ${requests} requests a success, ${range("timeRatio", times)} the ideal time`;
}
