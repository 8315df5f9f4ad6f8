import { type CallTarget, isSDKError, type SDKError } from "@faultline/core";
import {
  type ErrorChanges,
  type Operation,
  type Rule,
  type RuleChooser,
  read,
} from "@faultline/core/adapter";
import { ChargeMeter } from "../charge.ts";
import { findMapping } from "../classify/find-mapping.ts";
import { type ErrorReply, readReply } from "../classify/read-failure.ts";
import { classifyFailure, classifyGremlinError } from "../classify.ts";
import { chooseRule, RESTART_RULE } from "../policy.ts";
import { type Effect, effectOf } from "../traversal/effect.ts";
import { valuesOf } from "../traversal/values.ts";
import { GremlinAttempt } from "./attempt.ts";
import { credentialsOf, sendsAsDriver } from "./driver-internals.ts";
import { CLIENT_CLOSED, clientFailed, requestNotEncoded } from "./failures.ts";
import { explainLoss } from "./lost-socket.ts";
import type { Pool } from "./pool.ts";
import type { Request } from "./request.ts";
import { deadlineFor } from "./time-limit.ts";
import type { DriverClient, ResultSet } from "./types.ts";

/** The driver's `submit` or `stream`. */
type Send<T> = (message: unknown, bindings: unknown, options: unknown) => T;

/** One call, across its attempts. The engine reads the getters only after a failure, so success parses nothing. */
export class GremlinOperation implements Operation {
  readonly name: string;
  readonly signal: AbortSignal | undefined;
  readonly deadlineMs: number | undefined;
  readonly request: Request;
  readonly meter: ChargeMeter = new ChargeMeter();
  readonly #pool: Pool;
  /** The latest one. */
  #attempt: GremlinAttempt | undefined;
  #effect: { readonly isCosmos: boolean; readonly value: Effect } | undefined;
  /** The server refused the latest attempt, perhaps after some of its steps. */
  #wasRefusedPartway = false;
  /** The latest attempt failed with all others on its socket, and nothing shows that it was the cause. */
  #otherMayBeCause = false;
  /** The request may have broken the shared socket, so it is not sent there again. */
  #needsIsolation = false;

  constructor(name: string, pool: Pool, request: Request, signal: AbortSignal | undefined) {
    this.name = name;
    this.#pool = pool;
    this.request = request;
    this.signal = signal;
    this.deadlineMs = deadlineFor(request);
  }

  get readOnly(): boolean {
    return this.#effectOfRequest() === "read";
  }

  /** A repeatable traversal is run again to complete it after a refusal, but not after a lost answer. */
  get idempotent(): boolean {
    return this.#wasRefusedPartway && this.#effectOfRequest() === "repeatable";
  }

  get replayable(): boolean {
    return !this.#pool.isSession;
  }

  get lane(): string | undefined {
    return this.#pool.lane;
  }

  readonly target = (): CallTarget => this.#pool.target;

  /** An attempt that has not sent its request is ended here, so that it cannot do so while `shouldRetry` runs. */
  readonly mayHaveSent = (): boolean => {
    if (this.#attempt?.isSent) return true;
    this.release();
    return false;
  };

  readonly classify = (error: unknown): SDKError | undefined =>
    classifyFailure(error, {
      effect: (isCosmos) => this.#effectOfRequest(isCosmos),
      values: () => {
        const values = valuesOf(this.request.message, this.request.bindings);
        return values && { ...values, credentials: credentialsOf(this.#attempt?.connection.client) };
      },
    });

  readonly rule: RuleChooser = (error, state): Rule | undefined => {
    if (this.#otherMayBeCause) return { retryable: true, free: true };
    const rule = chooseRule(error, state);
    if (rule || error.kind !== "connection" || !this.#attempt) return rule;
    if (!this.#attempt.isSent && this.#pool.hasConnected) return RESTART_RULE;
    // A working socket that is lost fails all its requests at once, which is one event and not an outage.
    return { free: state.attempts.length === 1 && this.#attempt.connection.wasAnswered };
  };

  /**
   * The engine calls this before a retry, and `finish` calls it at the end. Either may follow an attempt that timed
   * out or was aborted, so no attempt has to listen to a signal.
   */
  readonly release = (): void => this.#attempt?.abandon();

  readonly finish = (error: SDKError): ErrorChanges => {
    this.release();
    const byClose = error.kind === "aborted" && read(error.cause, "code") === CLIENT_CLOSED.code;
    return {
      ...this.meter.total(error),
      ...(byClose && { ...CLIENT_CLOSED, reason: "the client was closed" }),
    };
  };

  /** One attempt that waits for the whole result. */
  readonly submit = (): Promise<ResultSet> => {
    const attempt = this.startAttempt();
    return attempt instanceof Promise
      ? attempt.then((ready) => this.submitAttempt(ready))
      : this.submitAttempt(attempt);
  };

  /** Starts an attempt. Gives a promise if its connection is not ready yet. */
  startAttempt(): GremlinAttempt | Promise<GremlinAttempt> {
    this.#attempt = undefined;
    this.#wasRefusedPartway = false;
    this.#otherMayBeCause = false;
    const connection = this.#needsIsolation ? this.#pool.acquireIsolated() : this.#pool.acquire();
    const attempt = new GremlinAttempt(connection);
    this.#attempt = attempt;
    const { wasOpen } = connection;
    const ready = connection.whenReady();
    if (!ready) return attempt;
    return ready.then(() => {
      const diedWhileIdle = wasOpen && (connection.isRetired || !connection.canSend);
      if (!diedWhileIdle || !attempt.isActive) return attempt;
      // Nothing has been sent, so the same attempt goes on with the shared connection's successor.
      attempt.end();
      this.#needsIsolation = false;
      return this.startAttempt();
    });
  }

  submitAttempt(attempt: GremlinAttempt): Promise<ResultSet> {
    return new Promise((resolve, reject) => {
      const fail = (error: unknown): void => reject(this.failed(attempt, error));
      this.send<Promise<ResultSet>>(attempt, "submit", fail)?.then((result) => {
        attempt.connection.noteAnswer(false);
        attempt.end();
        resolve(this.meter.attachTo(result));
      }, fail);
    });
  }

  /** Hands the request to the driver. `fail` is told if that cannot be done, or if the connection is lost. */
  send<T>(
    attempt: GremlinAttempt,
    method: "submit" | "stream",
    fail: (error: unknown) => void,
  ): T | undefined {
    const { message, bindings, options } = this.request;
    try {
      const requestId = attempt.markSent(options?.requestId, fail);
      const client = attempt.connection.client as DriverClient & Record<typeof method, Send<T>>;
      return client[method](message, bindings, { ...options, requestId });
    } catch (error) {
      fail(error);
      return undefined;
    }
  }

  /** Ends an attempt that failed, and gives the error to report. */
  failed(attempt: GremlinAttempt, error: unknown, lastChunk?: ResultSet): unknown {
    // The attempt has ended already, and a later one may be under way.
    if (!attempt.isActive) return error;
    const { connection, isSent } = attempt;
    const reply = readReply(error);
    let failure = error;
    this.meter.add(reply ? error : lastChunk);
    if (reply) this.#noteReply(attempt, reply);
    else if (isSent && connection.state === "ended") {
      const loss = explainLoss(attempt, this.#needsIsolation);
      this.#otherMayBeCause = loss.otherMayBeCause;
      this.#needsIsolation ||= loss.mayBeCause;
      failure = loss.failure;
    } else if (isSent && !isSDKError(error)) {
      // With the socket in order, the driver fails only in its encoder or its authenticator, before the request runs.
      failure = sendsAsDriver(connection.client as DriverClient)
        ? (classifyGremlinError(error) ?? requestNotEncoded(error))
        : clientFailed(error);
      connection.retireUnlessSession();
    }
    attempt.end();
    return failure;
  }

  #noteReply(attempt: GremlinAttempt, reply: ErrorReply): void {
    const row = findMapping(reply);
    attempt.connection.noteAnswer(true);
    if (row.reconnect) attempt.connection.retireUnlessSession();
    this.#wasRefusedPartway = row.mayBePartial === true && row.outcome === undefined;
    this.#otherMayBeCause = reply.isUnattributed && row.kind !== "configuration" && attempt.overlappedOthers;
    this.#needsIsolation ||= reply.isUnattributed;
  }

  /** Only a reply tells whether the server is Cosmos DB, so `classify` passes that in and later calls reuse it. */
  #effectOfRequest(isCosmos = this.#effect?.isCosmos ?? false): Effect {
    if (this.#effect?.isCosmos !== isCosmos) {
      this.#effect = { isCosmos, value: effectOf(this.request.message, this.request.bindings, isCosmos) };
    }
    return this.#effect.value;
  }
}
