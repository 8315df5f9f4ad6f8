import type { GremlinAttempt } from "./attempt.ts";

/**
 * The attempts whose requests have been sent on one connection and not answered. They are kept in an array: a
 * long-lived Set or Map keeps its former members alive until V8 has moved them to its old generation, which doubled
 * the CPU time of a call.
 */
export class InFlightRequests {
  /** How many requests have ever been added. */
  totalAdded = 0;
  readonly #attempts: GremlinAttempt[] = [];
  readonly #callerIds = new Set<string | undefined>();

  get size(): number {
    return this.#attempts.length;
  }

  /** Whether the caller of one of the requests has chosen this id for it. */
  hasCallerId(id: string): boolean {
    return this.#callerIds.has(id);
  }

  add(attempt: GremlinAttempt): void {
    this.totalAdded++;
    attempt.inFlightIndex = this.#attempts.push(attempt) - 1;
    if (attempt.hasCallerId) this.#callerIds.add(attempt.requestId);
  }

  /** The last attempt takes the place of the one that is removed, so that no other has to move. */
  remove(attempt: GremlinAttempt): void {
    if (attempt.hasCallerId) this.#callerIds.delete(attempt.requestId);
    const last = this.#attempts.pop() as GremlinAttempt;
    if (last === attempt) return;
    last.inFlightIndex = attempt.inFlightIndex;
    this.#attempts[last.inFlightIndex] = last;
  }

  find(requestId: string | undefined): GremlinAttempt | undefined {
    return this.#attempts.find((attempt) => attempt.requestId === requestId);
  }

  toArray(): GremlinAttempt[] {
    return [...this.#attempts];
  }
}
