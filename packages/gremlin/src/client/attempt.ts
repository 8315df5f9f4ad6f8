import { randomUUID } from "node:crypto";
import { invalidOption } from "@faultline/core/adapter";
import { PROVIDER } from "../provider.ts";
import type { Connection } from "./connection.ts";
import { asNotApplied, connectionClosed } from "./failures.ts";

/** One attempt of a call, from the choice of its connection until it has ended or has been abandoned. */
export class GremlinAttempt {
  readonly connection: Connection;
  /** False once the attempt has ended or has been abandoned. */
  isActive = true;
  /** The request has been handed to the driver. */
  isSent = false;
  /** The id under which the request was sent. */
  requestId: string | undefined;
  /** The caller chose that id. */
  hasCallerId = false;
  /** The size of the request's frame if it is a large one, and otherwise 0. */
  largeFrameBytes = 0;
  /** Kept by `InFlightRequests`. */
  inFlightIndex = 0;
  #onFailure: ((failure: unknown) => void) | undefined;
  #foundOthersInFlight = false;
  /** Counts the connection's requests from 1. */
  #sequenceNumber = 0;

  constructor(connection: Connection) {
    this.connection = connection;
    connection.addAttempt();
  }

  /** Whether another request was in flight on the connection at any time since this one was sent. */
  get overlappedOthers(): boolean {
    return this.#foundOthersInFlight || this.connection.inFlight.totalAdded > this.#sequenceNumber;
  }

  /** Throws if the connection did not open, or if the attempt was abandoned while it waited for that. */
  assertCanSend(): void {
    if (!this.isActive || !this.connection.canSend)
      throw asNotApplied(this.connection.failure ?? connectionClosed());
  }

  /** Counts the request as in flight, and returns the id under which it must now be sent. Throws if it may not be. */
  markSent(callerId: string | undefined, onFailure: (failure: unknown) => void): string {
    const { inFlight } = this.connection;
    this.assertCanSend();
    // Given two requests with one id, the driver would hand the answer of the first to the second.
    if (callerId !== undefined && inFlight.hasCallerId(callerId)) {
      throw invalidOption(PROVIDER, "requestId", "different for each request in flight", callerId);
    }
    this.hasCallerId = callerId !== undefined;
    // The driver does not tell which id it picks, and only the id shows which request a frame belongs to.
    this.requestId = callerId ?? randomUUID();
    this.#foundOthersInFlight = inFlight.size > 0;
    inFlight.add(this);
    this.#sequenceNumber = inFlight.totalAdded;
    this.#onFailure = onFailure;
    this.isSent = true;
    return this.requestId;
  }

  /** Tells the call that no answer will come for this request. */
  fail(failure: unknown): void {
    this.#onFailure?.(failure);
  }

  /** Ends an attempt of which the server has nothing more to say. */
  end(): void {
    if (!this.isActive) return;
    this.isActive = false;
    if (this.isSent) this.connection.inFlight.remove(this);
    this.connection.removeAttempt();
  }

  /** Ends an attempt for which nobody waits any more. The driver cannot forget a request, so its connection is retired. */
  abandon(): void {
    if (!this.isActive) return;
    if (this.isSent) this.connection.retireUnlessSession();
    else this.connection.isSlowToOpen = true;
    // The request stays among those in flight, since the server may still answer it.
    this.isActive = false;
    this.#onFailure = undefined;
    this.connection.removeAttempt();
  }
}
