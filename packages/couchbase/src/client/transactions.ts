import { type Attempt, ConfigurationError, type SDKError } from "@faultline/core";
import {
  amendError,
  copyArgument,
  createError,
  type ErrorChanges,
  type Operation,
} from "@faultline/core/adapter";
import type { TransactionAttemptContext, TransactionOptions, Transactions } from "couchbase";
import { credentialsIn } from "../classify/credentials.ts";
import { classifyFailedCall } from "../classify.ts";
import { DEFINITIONS } from "../codes/definitions.ts";
import { PROVIDER } from "../provider.ts";
import { createSdkError, interceptTransaction, transactionTimeoutOf } from "../sdk-internals.ts";
import { readOptions } from "./capture.ts";
import { type Client, targetOf } from "./client.ts";
import { readTimeout, sdkTimeout } from "./time-limit.ts";
import { defineMethod } from "./wrap.ts";

type Logic = Parameters<Transactions["run"]>[0];

/** The native client's default. */
const DEFAULT_TIMEOUT_MS = 15_000;

/** After its timeout, the SDK still rolls a transaction back, or finishes a commit that it has begun. */
const CLEAN_UP_MS = 5000;

const STUCK_HINT =
  "Nothing was committed. Either the logic did not return, or the SDK did not, as after query errors 4040, 4050 and 4070.";

/** Errors inside a transaction's logic stay the SDK's, which depends on them. */
export function wrapTransactions(transactions: Transactions, client: Client): Transactions {
  const run: Transactions["run"] = async (logic, config) => {
    const options = readOptions(config ?? {});
    const timeoutMs =
      readTimeout(options.timeout) ?? readTimeout(transactionTimeoutOf(client.cluster)) ?? DEFAULT_TIMEOUT_MS;
    const transaction = new Transaction(client, logic, timeoutMs);
    // The client's limit on an attempt is meant for one request, and a transaction makes many.
    const { retry = {} } = options;
    const limits = retry === Object(retry) ? { attemptTimeoutMs: Infinity, ...retry } : retry;
    const work = (attempt: Attempt): ReturnType<Transactions["run"]> =>
      transaction.run(transactions, options as TransactionOptions, attempt);
    return await client.engine.run(work, limits, transaction);
  };
  const wrapper = Object.create(transactions);
  defineMethod(wrapper, "run", run);
  return wrapper;
}

/**
 * One call of `run`. The engine gives it a deadline and never repeats it. The SDK runs the logic again after a
 * conflict, which is safe, but also after any commit that failed, even one that may have gone through. That is stopped.
 */
class Transaction implements Operation {
  readonly name = "transactions.run";
  readonly key = "transactions";
  readonly replayable = false;
  readonly whyNotExactlyOnce =
    "the SDK does not say which attempt a commit belonged to. Pass `reconcile` instead";
  readonly deadlineMs: number;
  readonly #client: Client;
  readonly #logic: Logic;
  readonly #timeoutMs: number;
  /** The parameters of the transaction's statements, which a server's message may quote. */
  readonly #privateData: unknown[] = [];
  readonly #credentials: string[] = [];
  #thrownByLogic: unknown;
  #commitMayHaveBeenSent = false;
  #failedCommit: { readonly thrown: unknown; readonly mayHaveBeenSent: boolean } | undefined;

  constructor(client: Client, logic: Logic, timeoutMs: number) {
    this.#client = client;
    this.#logic = logic;
    this.#timeoutMs = timeoutMs;
    this.deadlineMs = timeoutMs + CLEAN_UP_MS;
  }

  run(
    transactions: Transactions,
    options: TransactionOptions,
    attempt: Attempt,
  ): ReturnType<Transactions["run"]> {
    // With the deadline as its timeout, the SDK stops by itself, and other transactions can take over its documents.
    const timeout = sdkTimeout(this.#timeoutMs, attempt.remainingMs);
    let watching = false;
    const logic: Logic = async (context) => {
      if (!watching) this.#watch(context, timeout, attempt);
      watching = true;
      try {
        await this.#logic(context);
      } catch (thrown) {
        this.#thrownByLogic = thrown;
        throw thrown;
      }
      // If the caller has been told that the call is over, throwing here makes the SDK roll back.
      attempt.signal.throwIfAborted();
    };
    return transactions.run(logic, { ...options, timeout });
  }

  readonly target: Operation["target"] = () => targetOf(this.#client, {});

  readonly mayHaveSent = (): boolean => this.#commitMayHaveBeenSent;

  readonly classify = (thrown: unknown): SDKError => {
    const { includeData } = this.#client.options;
    const facts = {
      cluster: this.#client.cluster,
      includeData,
      privateData: this.#privateData,
      credentials: this.#credentials,
      thrownByLogic: this.#thrownByLogic,
    };
    const error = classifyFailedCall(thrown, facts) ?? unexplainedFailure(thrown);
    if (this.#failedCommit?.mayHaveBeenSent && error.code !== "TransactionCommitAmbiguous")
      return this.#ambiguousCommit(thrown, error);
    return this.#commitMayHaveBeenSent ? amendError(error, { outcome: "unknown" }) : error;
  };

  readonly finish = ({ kind, code, outcome, context }: SDKError): ErrorChanges | undefined => {
    if (context.service !== undefined) return undefined;
    const isStuck = kind === "timeout" && code === "DeadlineExceeded" && outcome === "not-applied";
    const hint = outcome === "unknown" ? DEFINITIONS.TransactionCommitAmbiguous.hint : undefined;
    return { hint: isStuck ? STUCK_HINT : hint };
  };

  readonly nativeError = ({ kind, outcome }: SDKError): unknown => {
    const name = outcome === "unknown" ? "TransactionCommitAmbiguous" : "TransactionExpired";
    return kind === "timeout" ? createSdkError(this.#client.cluster, name) : undefined;
  };

  /** The SDK passes the same context to every run of the logic, so this is done once. */
  #watch(context: TransactionAttemptContext, timeoutMs: number, attempt: Attempt): void {
    // The SDK's own clock started earlier, so by this time it has expired too.
    const expiresAt = performance.now() + timeoutMs;
    const intercepted = interceptTransaction(context, {
      commit: async (step) => {
        attempt.signal.throwIfAborted();
        // The SDK checks the time before it sends a commit.
        const mayHaveBeenSent = performance.now() <= expiresAt;
        this.#commitMayHaveBeenSent ||= mayHaveBeenSent;
        try {
          return await step();
        } catch (thrown) {
          this.#failedCommit = { thrown, mayHaveBeenSent };
          throw thrown;
        }
      },
      beginAgain: async (step) => {
        if (this.#failedCommit) throw this.#failedCommit.thrown;
        attempt.signal.throwIfAborted();
        await step();
      },
    });
    if (!intercepted) {
      const reason = "this version of the SDK runs transactions in a way that could commit one twice";
      throw new ConfigurationError(reason, { provider: PROVIDER, code: "UnsupportedSdk" });
    }
    const query = context.query.bind(context);
    defineMethod(context, "query", (...args: Parameters<typeof query>) => {
      this.#privateData.push(copyArgument(args[1]?.parameters), copyArgument(args[1]?.raw));
      this.#credentials.push(...credentialsIn(String(args[0])));
      return query(...args);
    });
  }

  /**
   * The SDK calls a commit whose answer was lost TransactionFailed, which says that nothing was written. A caller who
   * believed that would run the transaction again.
   */
  #ambiguousCommit(thrown: unknown, error: SDKError): SDKError {
    const code = "TransactionCommitAmbiguous";
    return createError(DEFINITIONS[code], `the commit may have reached the server (${error.message})`, {
      provider: PROVIDER,
      code,
      context: { service: "sdk", causes: [error.code] },
      cause: thrown,
      native: createSdkError(this.#client.cluster, code),
    });
  }
}

/** The native client has no class for some failures of its own, such as running out of time between attempts. */
function unexplainedFailure(thrown: unknown): SDKError {
  const code = "TransactionFailed";
  return createError(DEFINITIONS[code], "the SDK gave up on the transaction; see `cause`", {
    provider: PROVIDER,
    code,
    context: { service: "sdk" },
    cause: thrown,
  });
}
