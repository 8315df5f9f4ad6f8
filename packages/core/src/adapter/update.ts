import type { Attempt, CallOptions, RetrierOptions } from "../engine/options.ts";
import type { Operation, Profile } from "../engine/profile.ts";
import { createEngine } from "../engine/retrier.ts";
import { invalidOption } from "../engine/validate.ts";
import { amendError, reopenError } from "../errors/amend.ts";
import { typedErrorOf } from "../errors/native-registry.ts";

/** Options for a read, change, write loop. Defaults: 64 rounds, 60 s, waits from 10 ms up to 1 s. */
export type UpdateOptions = Omit<CallOptions, "idempotent" | "readOnly">;

/** The three steps of one round. */
export interface UpdateSteps<Stored, Next, Result> {
  /** Reads the value together with its version. */
  read(attempt: Attempt): PromiseLike<Stored>;
  change(stored: Stored): Next | PromiseLike<Next>;
  /** Writes only if the version still matches, and otherwise fails with `precondition-failed`. */
  write(next: Next, stored: Stored, attempt: Attempt): PromiseLike<Result>;
}

/** What an update takes over from the client that it runs on. */
export type UpdateClient = Pick<RetrierOptions, "errors" | "clock" | "random"> &
  Pick<Operation, "name" | "nativeError" | "target" | "whyNotExactlyOnce">;

// A round is lost only because another writer won it, so 64 rounds see 64 concurrent updaters through.
const DEFAULTS = { maxAttempts: 64, deadlineMs: 60_000, baseDelayMs: 10, maxDelayMs: 1000 };

/**
 * Reads, changes and writes until no other writer comes between. A write whose outcome is unknown ends the
 * loop, since another round could apply the change twice. What `change` throws is passed on untouched.
 */
export async function runUpdate<Stored, Next, Result>(
  { provider, classify, nativeError }: Profile,
  steps: UpdateSteps<Stored, Next, Result>,
  options: UpdateOptions = {},
  { errors, clock, random, ...fromClient }: UpdateClient = {},
): Promise<Result> {
  for (const name of ["idempotent", "readOnly"] as const) {
    const value = (options as CallOptions)[name];
    if (value !== undefined) throw invalidOption(provider, name, "left out of an update", value);
  }
  let writing = false;

  const operation: Operation = {
    name: "update",
    ...fromClient,
    mayHaveSent: () => writing,
    rule: (error) => (error.kind === "precondition-failed" ? { retryable: true } : undefined),
  };

  /** Throws what the loop should see of a failed read or write. A failed read has written nothing. */
  function rethrowForLoop(thrown: unknown): never {
    const error = typedErrorOf(thrown) ?? classify?.(thrown);
    if (!error) throw thrown;
    if (!writing) throw amendError(error, { outcome: "not-applied" });
    if (error.kind !== "precondition-failed" || error.outcome !== "not-applied") throw error;
    // The client rightly gave up on this write, but the next round is a different request.
    throw reopenError(error);
  }

  async function round(attempt: Attempt): Promise<Result> {
    writing = false;
    const stored = await Promise.resolve(steps.read(attempt)).catch(rethrowForLoop);
    const next = await steps.change(stored);
    attempt.signal.throwIfAborted();
    writing = true;
    return Promise.resolve(steps.write(next, stored, attempt)).catch(rethrowForLoop);
  }

  return await createEngine(
    { provider, nativeError, defaults: DEFAULTS },
    { budget: false, errors, clock, random },
  ).run(round, options, operation);
}
