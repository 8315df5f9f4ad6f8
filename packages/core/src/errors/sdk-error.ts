import { REASON, reasonOf } from "./brand.ts";
import type { AnySDKError } from "./classes.ts";
import { API_KINDS, type ErrorKind, KINDS, type Outcome, type StopReason } from "./kinds.ts";
import { formatMessage, MAX_LABEL_LENGTH, oneLine } from "./message.ts";
import { setOrigin } from "./origin.ts";

/** JSON-safe details. Adapters build them from an allow-list. */
export type ErrorContext = Readonly<Record<string, unknown>>;

/** One failed attempt of a call. */
export interface AttemptRecord {
  /** Counts from 1. */
  readonly attempt: number;
  /** When the attempt began, measured from the start of the call. */
  readonly startMs: number;
  readonly durationMs: number;
  readonly kind: ErrorKind;
  readonly code: string;
  /** The wait that followed. Absent when the engine gave up instead. */
  readonly delayMs?: number;
}

/** What a new error may be given. See `SDKError` for each field. */
export interface SDKErrorOptions {
  readonly provider?: string | undefined;
  readonly code?: string | undefined;
  readonly status?: number | undefined;
  readonly subStatus?: number | undefined;
  readonly retryable?: boolean | undefined;
  readonly outcome?: Outcome | undefined;
  readonly retryAfterMs?: number | undefined;
  readonly requestId?: string | undefined;
  readonly context?: ErrorContext | undefined;
  readonly hint?: string | undefined;
  readonly cause?: unknown;
}

/** The `provider` of an error or a retrier that was given none. */
export const UNNAMED_PROVIDER = "app";

/** The base of every Faultline error. */
export abstract class SDKError extends Error {
  /** The kind of this class's instances. */
  static readonly kind: ErrorKind;

  declare readonly kind: ErrorKind;
  /** The adapter's name, or the one given to `createRetrier`. Default `app`. */
  declare readonly provider: string;
  /** The vendor's own name for the failure. Defaults to `kind`. */
  declare readonly code: string;
  declare readonly status?: number;
  declare readonly subStatus?: number;
  /** The condition may be temporary. Says nothing about whether a repeat is safe. */
  declare readonly retryable: boolean;
  /** On a thrown error this covers the whole call: one unknown attempt keeps it unknown. */
  declare readonly outcome: Outcome;
  /** The wait the server asked for, never clamped. */
  declare readonly retryAfterMs?: number;
  declare readonly requestId?: string;
  declare readonly context: ErrorContext;
  /** What to do about it, where that is known. */
  declare readonly hint?: string;
  declare readonly attempts: readonly AttemptRecord[];
  /** Set once a retrier has given up. An outer retrier does not retry such an error. */
  declare readonly stopReason?: StopReason;
  /**
   * The native error, behind a view that is safe to log: it has the same class, and its fields can be read by name.
   * What is the caller's own, such as an abort's reason, is the same object.
   */
  declare readonly cause?: unknown;

  constructor(message: string, options: SDKErrorOptions = {}) {
    const { kind } = new.target;
    const [name, retryable, outcome] = KINDS[kind];
    const reason = oneLine(String(message));
    const fields = {
      kind,
      provider: options.provider ?? UNNAMED_PROVIDER,
      code: oneLine(String(options.code ?? kind), MAX_LABEL_LENGTH),
      status: options.status,
      subStatus: options.subStatus,
      retryable: options.retryable ?? retryable,
      outcome: options.outcome ?? outcome,
      retryAfterMs: options.retryAfterMs,
      requestId: options.requestId && oneLine(options.requestId, MAX_LABEL_LENGTH),
      context: options.context ?? {},
      hint: options.hint,
      attempts: [],
    };
    super(options.provider ? formatMessage(reason, fields) : reason);
    Object.defineProperty(this, REASON, { value: reason });
    Object.defineProperty(this, "name", { value: name, writable: true, configurable: true });
    Object.assign(this, defined(fields));
    if (options.cause !== undefined) setOrigin(this, { cause: options.cause, causeFromUser: true });
  }

  toJSON(): Record<string, unknown> {
    return Object.assign({ name: this.name, message: this.message }, this as object);
  }

  /** Matches by kind, so that `instanceof` holds across installed copies. A user's subclass matches as usual. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: the class on the right of `instanceof`
    const type = this as typeof SDKError;
    if (!isSDKError(value)) return false;
    // The class is taken from `constructor`, because the prototype chain may be that of the SDK's error.
    if (!Object.hasOwn(type, "kind"))
      return value.constructor === type || Object.prototype.isPrototypeOf.call(type, value.constructor);
    return type === SDKError || (type.kind === "api" ? value.kind in API_KINDS : value.kind === type.kind);
  }
}

/** Takes no further argument only if `T` is a known type that includes one of our errors. */
type IfDeclared<T> = unknown extends T ? [never] : [Extract<T, SDKError>] extends [never] ? [never] : [];

/** Tells our errors from the other members of a declared union. */
export function isSDKError<T>(value: T, ...declared: IfDeclared<T>): value is T & SDKError;
/** True for any Faultline error, from any copy of this package. A test of `kind` then narrows to the class. */
export function isSDKError(value: unknown): value is AnySDKError;
export function isSDKError(value: unknown): boolean {
  return reasonOf(value) !== undefined;
}

/** A copy without the keys whose value is undefined. */
export function defined<T extends object>(source: T | undefined): Partial<T> {
  return Object.fromEntries(
    Object.entries(source ?? {}).filter(([, value]) => value !== undefined),
  ) as Partial<T>;
}
