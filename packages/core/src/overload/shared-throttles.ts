/**
 * A store through which many processes take turns in the same lanes. `shareThrottles` of `@faultline/redis`
 * makes one. Its method is a protocol between the two packages, and not meant to be called or implemented by hand.
 */
export interface SharedThrottles {
  /** Applies the report to the lane's record in one atomic step. `lane` may hold user data, so only a digest is stored. */
  syncLane(lane: string, report: LaneReport): Promise<LaneState>;
}

/** What one client has seen in a lane since its last report. Times are durations, since no two clocks agree. */
export interface LaneReport {
  /** The record that `reportedCalls` were reported to, or 0. */
  readonly recordId: number;
  /** The client's throttled calls that have not settled: now, and at its last report. */
  readonly calls: number;
  readonly reportedCalls: number;
  /** The client has been told that its calls are not alone. This restores the fact after a restart of the store. */
  readonly hasCompany: boolean;
  /** Throttled calls that have got through without a turn. */
  readonly unpacedSuccesses: number;
  /** A throttled call has got through. */
  readonly madeProgress: boolean;
  /** The time that the latest throttle took to come back, and the wait that it asked for. */
  readonly roundMs: number;
  readonly hintMs: number;
  /** Of the client's throttled turns from the latest epoch, the first to come back. */
  readonly throttledTurn?: { readonly epoch: number; readonly number: number } | undefined;
  readonly turnsWanted: number;
  /** The client has seen enough calls to know that the limit is real, and so wants no turn outside the pace. */
  readonly knowsLimitIsReal: boolean;
}

/** The lane's record after a report. */
export interface LaneState {
  readonly recordId: number;
  /** The time since a throttled call of any client last got through. */
  readonly sinceProgressMs: number;
  /** The lane has had more than one throttled call at once, counting all clients. */
  readonly hasCompany: boolean;
  /**
   * The turns that now belong to this client, each with the time until it may be used. An epoch of -1 marks
   * permission to send an attempt outside the pace.
   */
  readonly turns: readonly { readonly epoch: number; readonly number: number; readonly inMs: number }[];
  /** The time before which it should not ask for more. */
  readonly askAgainInMs: number;
}
