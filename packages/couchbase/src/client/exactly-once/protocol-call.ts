import type { Attempt } from "@faultline/core";
import type { ProtocolRequest, RuleChooser } from "@faultline/core/adapter";
import type { Keyspace } from "../../classify/call-facts.ts";
import { discountXattrSpec } from "../../sdk-internals.ts";
import type { BoundMethod, Client, SdkOptions } from "../client.ts";
import { Invocation } from "../invocation.ts";
import type { Method } from "../method-table.ts";
import { COLLECTION } from "../methods.ts";
import { planTime } from "../time-limit.ts";

/** The SDK's collection, and the client that wraps it. */
export type BoundCollection = Omit<BoundMethod, "method" | "name" | "member">;

export function bindCollection(wrapper: object, client: Client, keyspace: Keyspace): BoundCollection {
  const original = Object.getPrototypeOf(wrapper);
  return { client, keyspace, original, key: `key-value/${keyspace.bucket}`, document: undefined };
}

export type AnyOptions = SdkOptions & Readonly<Record<string, unknown>>;

/** An ordinary call, with the protocol's settings laid over it. */
class ProtocolInvocation extends Invocation {
  readonly #request: ProtocolRequest;

  constructor(bound: BoundMethod, args: unknown[], request: ProtocolRequest) {
    super(bound, args);
    // The protocol's fields replace the ordinary call's, except that the write's own `cas` says if it is conditional.
    Object.assign(this, { ...request.operation, conditional: this.conditional });
    this.#request = request;
  }

  override get rule(): RuleChooser {
    const usual = super.rule;
    return (error, state) => ({ ...usual(error, state), ...this.#request.rule?.(error, state) });
  }
}

/** One call of a method of the collection. */
export interface SdkCall<Answer, Result> {
  readonly member: "lookupIn" | "mutateIn" | "remove";
  /** The arguments that come before the options. */
  readonly args: readonly unknown[];
  /** The SDK's options, with the caller's own `retry`. */
  readonly options: AnyOptions;
  /** Turns the SDK's result into the caller's. A result that a `reconcile` hook supplies does not pass through it. */
  toResult(answer: Answer): Result;
}

export async function callForProtocol<Answer, Result>(
  collection: BoundCollection,
  { member, args, options, toResult }: SdkCall<Answer, Result>,
  request: ProtocolRequest,
): Promise<Result> {
  const bound = { ...collection, method: COLLECTION.methods[member] as Method, name: member, member };
  // The protocol gives each request a deadline, and under one the SDK would get all the time that remains. So the
  // timeout is worked out from the caller's own options, and passed explicitly.
  const { limitMs } = planTime(bound, options, args);
  const timeout = limitMs === Infinity ? undefined : limitMs;
  const invocation = new ProtocolInvocation(
    bound,
    [...args, { ...options, timeout, retry: request.retry }],
    request,
  );
  async function send(attempt: Attempt): Promise<Result> {
    try {
      return toResult((await invocation.send(attempt)) as Answer);
    } catch (error) {
      // Every mutateIn here has the stamp's spec, which the caller knows nothing of.
      if (member === "mutateIn") discountXattrSpec(error);
      throw error;
    }
  }
  return await bound.client.engine.run(send, invocation.retry, invocation);
}
