import { runUpdate } from "../adapter/update.ts";
import { unwatchSignal, watchSignal } from "../engine/abort.ts";
import type { CallOptions, RetrierOptions } from "../engine/options.ts";
import type { Operation, Profile } from "../engine/profile.ts";
import { CALL_CHECKS, validate } from "../engine/validate.ts";
import type { ItemWrite, StoredItem } from "./item-write.ts";
import { type FirstRead, type Round, type Signals, StampedCall } from "./stamped-call.ts";

/** The client that an exactly-once call runs on, and what its adapter knows of the call. */
export interface WriteOnceContext
  extends Pick<Operation, "name" | "signal" | "deadlineMs" | "nativeError" | "target"> {
  readonly profile: Profile;
  readonly clientOptions: RetrierOptions;
}

/**
 * Makes a write that is applied once at most, and that is settled if its answer is lost. Each round reads the item,
 * and writes under its version with a stamp. Another round follows only when it is certain that the last one lost a
 * race. docs/reference/stamps.md has the rules.
 */
export async function writeOnce<Item extends StoredItem, Content, Result>(
  write: ItemWrite<Item, Content, Result>,
  options: CallOptions | undefined,
  { profile, clientOptions, signal: sdkSignal, deadlineMs: usualDeadlineMs, ...operation }: WriteOnceContext,
): Promise<Result> {
  const { provider = profile.provider, errors, clock, random } = clientOptions;
  if (options !== undefined) validate(provider, options, CALL_CHECKS);
  const { exactlyOnce: _exactlyOnce, signal, onGiveUp = clientOptions.onGiveUp, ...policy } = options ?? {};
  const isUpdate = write.mode === "update";
  const signals: Signals = [signal, sdkSignal];
  // The caller's options govern the rounds of an update, and the single requests of any other write.
  const call = new StampedCall(write, {
    // Another round may follow a failed request, so the user's `onGiveUp` is called only for the call as a whole.
    retry: { ...(isUpdate ? { lane: policy.lane } : policy), onGiveUp() {} },
    deadlineMs: (isUpdate && clientOptions.deadlineMs) || Infinity,
    signals,
  });
  const roundsPolicy: CallOptions = isUpdate
    ? policy
    : {
        deadlineMs:
          policy.deadlineMs ?? clientOptions.deadlineMs ?? usualDeadlineMs ?? profile.defaults?.deadlineMs,
        shouldRetry: () => call.hasLostRace,
      };

  // While a write is under way, an abort is left to its request, which alone knows whether anything was sent.
  const rounds = new AbortController();
  let isWriting = false;
  function passOnAbort(): void {
    const fired = signals.find((source) => source?.aborted);
    if (fired && !isWriting) rounds.abort(fired.reason);
  }
  const watcher = { abort: passOnAbort };

  for (const source of signals) if (source) watchSignal(source, watcher);
  try {
    return await runUpdate<FirstRead<Item>, Round<Content> | undefined, Result>(
      { ...profile, provider },
      {
        read(attempt) {
          passOnAbort();
          return call.read(attempt);
        },
        change: (reading) => call.plan(reading),
        async write(round, _reading, attempt) {
          isWriting = true;
          try {
            return await call.write(round, attempt);
          } finally {
            isWriting = false;
          }
        },
      },
      { ...roundsPolicy, onGiveUp, signal: rounds.signal },
      { ...operation, errors, clock, random },
    );
  } finally {
    for (const source of signals) if (source) unwatchSignal(source, watcher);
  }
}
