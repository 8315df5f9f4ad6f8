import type { FeedOptions, RequestOptions } from "@azure/cosmos";
import type { CallOptions, CallTarget } from "@faultline/core";
import {
  copyArgument,
  invalidOption,
  isRecord,
  type Operation,
  type Rule,
  type RuleChooser,
} from "@faultline/core/adapter";
import { PROVIDER } from "../provider.ts";
import type { ClientState } from "./client-state.ts";
import type { Failure } from "./failure.ts";
import type { WrapError } from "./native-errors.ts";
import { asPlainOptions } from "./read-options.ts";
import type { SdkRequest, SdkResponse } from "./sdk-internals.ts";

/** The fields that are passed on to the engine as they are. */
type OperationField =
  | "readOnly"
  | "idempotent"
  | "conditional"
  | "signal"
  | "errors"
  | "reconcile"
  | "exactlyOnce"
  | "whyNotExactlyOnce";

/** What is known of a call before it starts. */
export interface CallSpec extends Pick<Operation, OperationField> {
  /** The SDK method, as in `items.create`. */
  readonly name: string;
  readonly database?: string | undefined;
  readonly container?: string | undefined;
  /** The id of the item that the call is about. */
  readonly itemId?: string | undefined;
  /** The ids that were generated for the call. Its error names them, so that the items can be looked up. */
  readonly generatedIds?: readonly string[] | undefined;
  /** The caller's data in the items and patches that the call sends. Its error does not show them. */
  readonly itemValues?: unknown;
  /** The parameters of a query or a stored procedure. Its error does not show them either. */
  readonly parameters?: unknown;
  /** Sends all of the call's requests there, whatever fails. */
  readonly endpoint?: string | undefined;
  /** Is told where each write goes, just before it is sent. */
  readonly onWrite?: ((endpoint: string) => void) | undefined;
  /** Changes the rule that the policy has chosen after a failed attempt. */
  readonly adjustRule?: ((rule: Rule, ...failed: Parameters<RuleChooser>) => Rule) | undefined;
  /** Finds a failure inside a successful response, such as the 207 of a batch. */
  readonly findFailure?: ((response: SdkResponse, request: SdkRequest) => Failure | undefined) | undefined;
  /** How the SDK's method wraps the error of a request. */
  readonly wrapError?: WrapError | undefined;
  /** What the plain SDK resolves with on this failure, or undefined if it rejects. For `errors: "native"`. */
  readonly nativeResult?: ((failure: Failure) => unknown) | undefined;
}

/**
 * `updateItem` and exactly-once writes make their requests through the client's public methods. They say more about
 * such a call by putting a `Partial<CallSpec>` under this key of its options.
 */
export const SPEC_OVERRIDES: unique symbol = Symbol("call spec overrides");

export type MethodOptions = RequestOptions & FeedOptions & { readonly [SPEC_OVERRIDES]?: Partial<CallSpec> };

/** One call of an SDK method, as the caller made it. */
export interface Invocation {
  readonly client: ClientState;
  readonly spec: CallSpec;
  /** From `SPEC_OVERRIDES`. They are kept apart, since they also win over what a handler adds to `spec`. */
  readonly overrides?: Partial<CallSpec> | undefined;
  readonly retry: CallOptions | undefined;
  /** A copy of the SDK's options, without those that are handled here. The SDK may write to it. */
  readonly options: RequestOptions & FeedOptions;
}

/** Splits a method's options argument into our part and the SDK's. */
export function createInvocation(client: ClientState, spec: CallSpec, given: unknown): Invocation {
  if (given === undefined || given === null) return { client, spec, retry: undefined, options: {} };
  if (typeof given !== "object") throw invalidOption(PROVIDER, "options", "an object", given);
  const {
    retry,
    abortSignal,
    [SPEC_OVERRIDES]: overrides,
    ...options
  }: MethodOptions = asPlainOptions(given);
  if (abortSignal && typeof abortSignal.addEventListener !== "function") {
    throw invalidOption(PROVIDER, "abortSignal", "an AbortSignal", abortSignal);
  }
  return {
    client,
    spec: abortSignal ? { ...spec, signal: abortSignal } : spec,
    overrides,
    retry: isRecord(retry) ? { ...retry } : retry,
    options: copyArgument(options),
  };
}

/** The same call, with more known about it. */
export function withSpec(invocation: Invocation, more: Partial<CallSpec>): Invocation {
  return { ...invocation, spec: { ...invocation.spec, ...more } };
}

/** The deadline that the user has set, if any. It covers all the requests of a call together. */
export function userDeadlineMs({ client, retry }: Invocation): number | undefined {
  return retry?.deadlineMs ?? client.options.deadlineMs;
}

/** What hooks and telemetry are told that a call is about. */
export function targetOf({ endpoint }: ClientState, { database, container, itemId }: CallSpec): CallTarget {
  const server = endpoint && URL.canParse(endpoint) ? new URL(endpoint).origin : undefined;
  return { server, namespace: database, collection: container, item: itemId };
}
