/** Something that is told when a signal fires. */
export interface Abortable {
  abort(reason: unknown): void;
}

interface Watchers {
  targets: Set<Abortable>;
  /** How many targets have been removed since the Set was made. */
  removals: number;
}

const MIN_REMOVALS_BEFORE_RENEWAL = 64;

// One listener per signal, however many calls share it: Node warns past ten.
const watchers = new WeakMap<AbortSignal, Watchers>();

// Looked up at run time, so that a bundle for an edge runtime has no Node import to resolve.
const addAbortListener = globalThis.process?.getBuiltinModule?.("node:events")?.addAbortListener;

function onAbort(this: AbortSignal): void {
  for (const target of watchers.get(this)?.targets ?? []) target.abort(this.reason);
}

function listenTo(signal: AbortSignal): void {
  // Node's function gives a listener that runs even if an earlier one calls `stopImmediatePropagation`.
  if (addAbortListener && signal instanceof AbortSignal) addAbortListener(signal, onAbort);
  else signal.addEventListener("abort", onAbort);
}

/** Tells `target` when the signal fires, or at once if it has fired. */
export function watchSignal(signal: AbortSignal, target: Abortable): void {
  if (signal.aborted) {
    target.abort(signal.reason);
    return;
  }
  let entry = watchers.get(signal);
  if (!entry) {
    entry = { targets: new Set(), removals: 0 };
    watchers.set(signal, entry);
  }
  if (entry.targets.size === 0) listenTo(signal);
  entry.targets.add(target);
}

/** Keeps the listener on an adapter's own long-lived signal, so that calls do not add and remove it each time. */
export function pinSignal(signal: AbortSignal): void {
  watchSignal(signal, { abort() {} });
}

export function unwatchSignal(signal: AbortSignal, target: Abortable): void {
  const entry = watchers.get(signal);
  if (!entry?.targets.delete(target)) return;
  if (entry.targets.size === 0) signal.removeEventListener("abort", onAbort);
  // Once a Set is in V8's old generation, the calls that it has held survive minor garbage collections, which can
  // double the CPU time of a call. So it is replaced by a new copy now and then, but not while `onAbort` walks it.
  entry.removals++;
  if (entry.removals < Math.max(MIN_REMOVALS_BEFORE_RENEWAL, entry.targets.size) || signal.aborted) return;
  entry.targets = new Set(entry.targets);
  entry.removals = 0;
}
