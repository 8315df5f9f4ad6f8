import { typedErrorOf } from "../errors/native-registry.ts";
import { LiveAttempt } from "./attempt.ts";
import { type Call, INTERRUPTED } from "./call.ts";
import type { History } from "./history.ts";
import { callHook } from "./hook.ts";
import type { Reconcile, Reconciliation } from "./options.ts";

/** How often a hook is run for one question, while it fails with retryable errors. */
const MAX_TRIES = 3;

/** The first wait between two tries, which then doubles. */
const FIRST_DELAY_MS = 100;

/** True if the call's outcome is unknown and a hook could settle it. */
export function needsReconciling({ history, options, operation }: Call): boolean {
  return history?.outcome === "unknown" && (operation.reconcile ?? options.reconcile) !== undefined;
}

/** Asks the adapter's hook, and then the caller's if the engine `wouldGiveUp`. The call holds no place at the gate. */
export async function reconcile(call: Call, wouldGiveUp: boolean): Promise<Reconciliation | undefined> {
  const { operation, options } = call;
  for (const hook of [operation.reconcile?.bind(operation), wouldGiveUp ? options.reconcile : undefined]) {
    const found = hook && (await runHook(call, hook));
    if (found?.outcome === "applied" || found?.outcome === "not-applied") return found;
  }
  return undefined;
}

async function runHook(call: Call, hook: Reconcile): Promise<Reconciliation | undefined> {
  const { clock } = call.setup;
  const history = call.history as History;
  for (let tries = 1; !call.stop; tries++) {
    const endsAt = Math.min(call.at, clock.now() + call.attemptTimeoutMs);
    const run = new LiveAttempt(++history.reconciliations, clock, endsAt);
    call.current = run;
    try {
      return await call.race(hook, run, call.attemptTimeoutMs);
    } catch (thrown) {
      if (thrown === INTERRUPTED) run.abandon();
      if (tries === MAX_TRIES || !isWorthAnotherTry(call, thrown)) return undefined;
    } finally {
      call.current = undefined;
      call.clearAlarm();
    }
    await call.sleep(FIRST_DELAY_MS * 2 ** (tries - 1));
    call.clearAlarm();
  }
  return undefined;
}

/** True for a timeout of the hook, or a retryable error that no retrier has given up on yet. */
function isWorthAnotherTry({ setup, operation }: Call, thrown: unknown): boolean {
  if (thrown === INTERRUPTED) return true;
  const error =
    typedErrorOf(thrown) ??
    callHook(setup.options.classify, thrown) ??
    callHook(operation.classify ?? setup.profile.classify, thrown);
  return error?.retryable === true && !error.stopReason;
}
