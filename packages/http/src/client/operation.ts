import type { CallTarget } from "@faultline/core";
import type { Operation } from "@faultline/core/adapter";
import { laneOf } from "../request/lane.ts";
import { isConditional, isOverridden, requestSafety } from "../request/safety.ts";
import { originOf, targetOf } from "../request/target.ts";
import type { OperationPlan } from "./service.ts";

/** What both clients know of a request. */
export interface RequestFacts {
  /** In upper case. */
  readonly method: string;
  readonly url: string;
  readonly headers: unknown;
  readonly replayable: boolean;
  /** A credential that is in neither the headers nor the URL yet. */
  readonly credential?: string | undefined;
}

/** What a call itself tells the engine. */
export type CallHooks = Pick<Operation, "signal" | "mayHaveSent" | "release" | "nativeError">;

/** Tells the engine what a request is. A field that the service's plan has wins over the one worked out here. */
export function describeOperation(
  request: RequestFacts,
  hooks: CallHooks,
  plan: OperationPlan | undefined,
): Operation {
  const { method, headers } = request;
  const operation = new RequestOperation(request, hooks, plan?.lane);
  if (plan) applyPlan(operation, plan, request.replayable);
  // A plan goes by the method, so for a request that stands for another method its verdict does not hold.
  if (isOverridden(method, headers))
    Object.assign(operation, requestSafety(method, headers), {
      conditional: plan?.conditional || isConditional(headers),
    });
  return operation;
}

function applyPlan(operation: Operation, plan: OperationPlan, replayable: boolean): void {
  const fields = operation as Record<string, unknown>;
  for (const name of Object.keys(plan) as (keyof OperationPlan)[])
    if (name !== "lane" && plan[name] !== undefined) fields[name] = plan[name];
  if (plan.exactlyOnce && !replayable) {
    fields.exactlyOnce = false;
    fields.whyNotExactlyOnce = "its body is a stream, which cannot be sent again";
  }
}

class RequestOperation implements Operation {
  readonly name: string;
  readonly key: string | undefined;
  readonly readOnly: boolean;
  readonly idempotent: boolean;
  readonly conditional: boolean;
  readonly replayable: boolean;
  readonly signal: CallHooks["signal"];
  readonly mayHaveSent: CallHooks["mayHaveSent"];
  readonly release: CallHooks["release"];
  readonly nativeError: CallHooks["nativeError"];
  readonly #request: RequestFacts;
  #lane: string | undefined;

  constructor(request: RequestFacts, hooks: CallHooks, lane: string | undefined) {
    const { readOnly, idempotent } = requestSafety(request.method);
    this.name = request.method;
    this.key = originOf(request.url);
    this.readOnly = readOnly;
    this.idempotent = idempotent;
    this.conditional = !readOnly && isConditional(request.headers);
    this.replayable = request.replayable;
    this.signal = hooks.signal;
    this.mayHaveSent = hooks.mayHaveSent;
    this.release = hooks.release;
    this.nativeError = hooks.nativeError;
    this.#request = request;
    this.#lane = lane;
  }

  /** The engine asks only once something is throttled, so other calls never digest their credential. */
  get lane(): string | undefined {
    const { headers, url, credential } = this.#request;
    this.#lane ??= laneOf(headers, url, credential);
    return this.#lane;
  }

  target(): CallTarget {
    return targetOf(this.#request.url);
  }
}
