import type { HeapNode } from "../time/heap.ts";
import type { AttemptScope } from "./nested-calls.ts";
import type { Membership } from "./pacer.ts";
import type { PermitSource } from "./wait-queue.ts";

/** Why a queued call will not be sent. */
export type Refusal = "QueueFull" | "BreakerOpen" | "BudgetEmpty" | "TooLate";

/**
 * What a gate knows about one call. The call itself fills this role, which saves an object on every call.
 * A place is the right to have one attempt in flight, and a permit is the right to retry: a turn or a token.
 */
export interface Ticket extends HeapNode {
  /** The call's deadline. The earliest is served first. */
  readonly at: number;
  readonly startedAt: number;
  /** Names the limit that the call counts against. */
  readonly lane: string | undefined;
  /** The server that the call goes to, if the adapter knows it. Asked only when a lane is shared. */
  readonly server: string | undefined;
  /** How many calls the gate had seen, this one included. */
  readonly serial: number;
  readonly attempts: number;
  /** When the latest attempt was let in, or began to queue. */
  enteredAt: number;
  /** The gate has let an attempt in, and it has not ended. */
  inside: boolean;
  /** What the next attempt needs besides a place: a turn from its lane's pacer, or a token from the budget. */
  needs: "turn" | "token" | undefined;
  /** The pacer or budget in whose queue the call is waiting. */
  waitsFor: PermitSource | undefined;
  /** Set from the call's first throttle or turn until it settles. */
  membership: Membership | undefined;
  /** The attempt of the same client inside which this call was made. Known only at gates that limit places. */
  outer: AttemptScope | undefined;
  /** Tells a queued call that it is admitted, or why not. */
  answer(refusal?: Refusal): void;
}
