import { exactlyOnceRule, keyedRule } from "../policy.ts";
import { hasIdempotencyKey, IDEMPOTENCY_KEY, newIdempotencyKey, requestSafety } from "../request/safety.ts";
import type { OperationPlan } from "./service.ts";

/** As much of a request as its idempotency key depends on. */
export interface KeyedRequest {
  readonly method: string;
  readonly exactlyOnce: boolean;
  header(name: string): string | undefined;
  readonly headers: { set(name: string, value: string): unknown };
}

const KEYED: OperationPlan = { idempotent: true, rule: keyedRule };
const EXACTLY_ONCE: OperationPlan = { idempotent: true, exactlyOnce: true, rule: exactlyOnceRule };

/** The plan for a request to any HTTP API, where all that varies is whether it has an idempotency key. */
export function planRequest(request: KeyedRequest, generatesKeys: boolean): OperationPlan | undefined {
  const { readOnly, idempotent } = requestSafety(request.method);
  if (readOnly) return undefined;
  const plan = request.exactlyOnce ? EXACTLY_ONCE : KEYED;
  if (hasIdempotencyKey((name) => request.header(name))) return plan;
  // A repeated PUT or DELETE is harmless, but only a key keeps it from being applied a second time.
  if (!generatesKeys || (idempotent && !request.exactlyOnce)) return undefined;
  request.headers.set(IDEMPOTENCY_KEY, newIdempotencyKey());
  // Code that calls again on a 401 would get a new key. `conditional` conceals a 401 that follows a lost answer.
  return { ...plan, conditional: true };
}
