import type { Stamp } from "./stamps.ts";

/** What one read showed of an item. */
export interface ItemState {
  /** Its ETag or CAS. Undefined while a lock hides it. */
  readonly version: string | undefined;
  readonly stamps: readonly Stamp[];
}

/** A write whose answer was lost. */
export interface WriteInDoubt {
  /**
   * Its stamp. The version that it replaces is its fence: at most one write ever succeeds under that version. The
   * fence is closed once the item has another version, since no copy of this write can land from then on.
   */
  readonly stamp: Stamp;
  /** The newest stamp that the item had when the write was prepared. */
  readonly previous: Stamp | undefined;
}

/**
 * Settles a write from a later read of its item, or returns undefined if that proves nothing. `not-applied` means that
 * no copy of the request has landed and none ever can. The tests in ./model check this very function against every
 * order of events, so change a rule only if they still pass.
 *
 * `stampsAreReliable` says that reads never lag and that a plain overwrite leaves the stamps alone.
 */
export function judgeWrite(
  { stamp, previous }: WriteInDoubt,
  now: ItemState | undefined,
  stampsAreReliable: boolean,
): "applied" | "not-applied" | undefined {
  if (!now) return undefined;
  const holds = ({ token }: Stamp): boolean => now.stamps.some((other) => other.token === token);
  if (holds(stamp)) return "applied";
  // A create has no lasting fence: once the item is deleted, a late copy of the request lands.
  if (stamp.replaced === null) return undefined;
  // Another write has replaced the very version that ours needed.
  if (now.stamps.some(({ replaced }) => replaced === stamp.replaced)) return "not-applied";

  // Stamps drop out oldest first, so ours would still be there if the one before it is.
  const isFenceClosed = now.version !== undefined && now.version !== stamp.replaced;
  return stampsAreReliable && isFenceClosed && previous && holds(previous) ? "not-applied" : undefined;
}
