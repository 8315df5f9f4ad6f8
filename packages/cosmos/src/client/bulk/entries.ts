import { type BatchItem, type BatchLedger, read, resolveSafety } from "@faultline/core/adapter";
import type { CapturedOperation } from "../capture.ts";
import type { Invocation } from "../invocation.ts";
import { namesOneVersion } from "../items.ts";

/** One operation of a bulk call. */
export interface BulkEntry extends CapturedOperation, BatchItem {
  /** The earlier entries for the same item. */
  readonly follows: readonly BulkEntry[];
}

export function createEntries(operations: readonly CapturedOperation[], invocation: Invocation): BulkEntry[] {
  const byId = new Map<unknown, BulkEntry[]>();
  return operations.map((captured) => {
    const { operation } = captured;
    const type = operation.operationType;
    const changesExisting = type === "Replace" || type === "Patch" || type === "Delete";
    const conditional = changesExisting && namesOneVersion(read(operation, "ifMatch"));
    const known = { readOnly: type === "Read", idempotent: conditional };
    const safety = resolveSafety([invocation.retry ?? {}, invocation.client.options, known]);
    const { id, partitionKey } = itemOf(captured);
    const sameId = byId.get(id) ?? [];
    // An operation need not name its partition key, and may then be about any item with this id.
    const follows = sameId.filter((other) => {
      const otherKey = itemOf(other).partitionKey;
      return !partitionKey || !otherKey || partitionKey === otherKey;
    });
    const entry = { ...captured, ...safety, conditional, follows };
    byId.set(id, [...sameId, entry]);
    return entry;
  });
}

/** The item that an operation is about. The partition key is in one form, however it was written. */
export function itemOf({ operation }: CapturedOperation): { id: unknown; partitionKey: string | undefined } {
  const { partitionKey } = operation;
  return {
    id: read(operation, "id") ?? read(operation, "resourceBody", "id"),
    partitionKey: partitionKey === undefined ? undefined : JSON.stringify([partitionKey].flat()),
  };
}

/**
 * Keeps the entries for one item in order, after an attempt that sent `sent`. The ledger has already stopped each
 * write that a later write has passed. This deals with reads, and with later entries that changed nothing.
 */
export function keepItemOrder(ledger: BatchLedger<BulkEntry>, sent: readonly BulkEntry[]): void {
  const isRead = ({ operation }: BulkEntry): boolean => operation.operationType === "Read";
  const finished = sent.filter((entry) => entry.follows.length > 0 && ledger.pending([entry]).length === 0);
  const changedNothing = finished.filter(
    (entry) => isRead(entry) || ledger.errorOf(entry)?.outcome === "not-applied",
  );
  // A read that is sent again would see a write that was meant to come after it.
  for (const write of finished.filter((entry) => !changedNothing.includes(entry))) {
    for (const earlier of ledger.pending(write.follows)) ledger.stop(earlier, "unsafe");
  }
  // Such an entry met the item without an earlier write that is still pending, so it is sent again after that write.
  for (const entry of changedNothing) {
    if (!ledger.pending(entry.follows).every(isRead)) ledger.reopen(entry);
  }
}
