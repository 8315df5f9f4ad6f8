import type { ErrorChanges } from "../errors/amend.ts";
import type { AttemptRecord, SDKError } from "../errors/sdk-error.ts";
import type { CallTarget } from "../telemetry/channels.ts";
import type { Classifier, PolicyOptions, Reconcile } from "./options.ts";

/** The numbers of a retry policy. */
export type Limits = Pick<
  PolicyOptions,
  | "maxAttempts"
  | "deadlineMs"
  | "attemptTimeoutMs"
  | "baseDelayMs"
  | "maxDelayMs"
  | "backoff"
  | "capRetryAfter"
>;

/**
 * An adapter's policy for one error. It wins over the adapter's defaults and yields to the user's options.
 * `maxAttempts` and `deadlineMs` count from the start of the call; `deadlineMs` only stops a wait from starting.
 */
export interface Rule extends Omit<Limits, "attemptTimeoutMs"> {
  readonly retryable?: boolean | undefined;
  /** The failure is no sign of a failing service, as with an expired token, so its retry costs no budget. */
  readonly free?: boolean | undefined;
  /** Part of a batch was done in this attempt. `maxAttempts` and the backoff count afresh from it, and it is `free`. */
  readonly madeProgress?: boolean | undefined;
  /** Runs the operation's `reconcile` before the write is sent again, and not only before the engine gives up. */
  readonly reconcileFirst?: boolean | undefined;
}

/** Chooses the rule after a failed attempt. It is called once for each, the engine's own timeouts included. */
export type RuleChooser = (
  error: SDKError,
  state: {
    /** Every attempt so far, the one that just failed last. */
    readonly attempts: readonly AttemptRecord[];
    readonly elapsedMs: number;
    /** Infinity unless the user or the profile set it. */
    readonly attemptTimeoutMs: number;
    readonly readOnly: boolean;
    readonly idempotent: boolean;
  },
) => Rule | undefined;

/** What an adapter knows about its service. */
export interface Profile {
  readonly provider: string;
  readonly classify?: Classifier | undefined;
  readonly defaults?: Limits | undefined;
  readonly rule?: RuleChooser | undefined;
  /**
   * Makes the error that the plain SDK would throw, for a call that ended without one: an abort, a deadline, a
   * refusal by overload control. Returns undefined where the SDK has nothing like it.
   */
  readonly nativeError?: ((error: SDKError) => unknown) | undefined;
  /** Why a call cannot have `exactlyOnce`, for operations that give no reason of their own. */
  readonly whyNotExactlyOnce?: string | undefined;
}

/** What an adapter knows about one call. The user's options win over it. */
export interface Operation {
  /** A name with few values, for telemetry: `GET`, `items.create`. */
  readonly name?: string | undefined;
  /** Calls with the same key share overload control: an origin, a container. It appears in telemetry. */
  readonly key?: string | undefined;
  /** @deprecated It has no effect. Name the limit that the call counts against with `lane`. */
  readonly resource?: string | undefined;
  /**
   * Whose limit the call counts against within its key: a digest of a credential, a mailbox, a partition.
   * An adapter that learns it from an answer may set it as late as the call's first throttle.
   */
  readonly lane?: string | undefined;
  /** Says what the call addresses, for hooks and telemetry. It is asked only when someone looks. */
  readonly target?: (() => CallTarget) | undefined;
  readonly readOnly?: boolean | undefined;
  readonly idempotent?: boolean | undefined;
  /** The write names a version of its item, so "not found" after a lost answer may be its own doing. */
  readonly conditional?: boolean | undefined;
  /** The adapter provides `exactlyOnce` for this call. An attempt then gets at most half of the remaining time. */
  readonly exactlyOnce?: boolean | undefined;
  /** Replaces the profile's reason. */
  readonly whyNotExactlyOnce?: string | undefined;
  /** The adapter's own hook. The caller's is asked if this one leaves the outcome unknown. */
  readonly reconcile?: Reconcile | undefined;
  /** Makes the call reject with its `SDKError` whatever the user chose. The adapter then calls `present`. */
  readonly errors?: "typed" | undefined;
  /** Replaces the profile's function. */
  readonly nativeError?: ((error: SDKError) => unknown) | undefined;
  /** False when the call cannot be sent twice, as with a stream for a body. It then stops as `unsafe`. */
  readonly replayable?: boolean | undefined;
  /** Replaces the profile's default deadline. */
  readonly deadlineMs?: number | undefined;
  /** The signal from the SDK's own abort option. It works beside the call's `signal`. */
  readonly signal?: AbortSignal | undefined;
  /** Replaces the profile's classifier. */
  readonly classify?: Classifier | undefined;
  /** Replaces the profile's rule. */
  readonly rule?: RuleChooser | undefined;
  /**
   * Asked when the engine abandons an attempt. False says that nothing left, so it is `not-applied`. From then on the
   * attempt must send nothing: its signal fires at once, but `release` waits for the user's `shouldRetry`.
   */
  readonly mayHaveSent?: (() => boolean) | undefined;
  /** Called once another attempt is decided, before the wait: the time to free what the failed one holds. */
  readonly release?: (() => void) | undefined;
  /** Last changes to the error about to be thrown, such as totals in `context`. `onGiveUp` sees them. */
  readonly finish?: ((error: SDKError) => ErrorChanges | undefined) | undefined;
}
