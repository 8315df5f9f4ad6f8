import { lookUp, mapHttpStatus } from "@faultline/core/adapter";
import { COSMOS_CODES, COSMOS_VARIANTS } from "../codes/cosmos.ts";
import { CATCH_ALL_STATUSES, SERVER_CODES, SERVER_VARIANTS } from "../codes/gremlin-server.ts";
import { NEPTUNE_CODES } from "../codes/neptune.ts";
import type { Row } from "../codes/row.ts";
import type { Effect } from "../traversal/effect.ts";
import type { ErrorReply, Failure, RefusedUpgrade } from "./read-failure.ts";

const NOT_GREMLIN_HINT = "Check the URL's port and path: the server did not accept a WebSocket there.";
const UNATTRIBUTED_HINT =
  "The server did not say which request failed, so it may have been another on the same connection.";
const UPSERT_HINT =
  "Part of the traversal may have been applied; write it as an upsert, such as " +
  "g.V(id).fold().coalesce(unfold(), addV(label).property('id', id)), and pass `retry: { idempotent: true }`.";

/** The table row for a failure. With `effectOf`, its outcome is that of the whole traversal. */
export function findMapping(failure: Failure, effectOf?: (isCosmos: boolean) => Effect): Row {
  if (failure.type === "driver") return failure.row;
  if (failure.type === "upgrade") return upgradeRow(failure);
  const row = replyRow(failure);
  // A wrong serializer fails every request on the connection alike.
  if (failure.isUnattributed && row.kind !== "configuration") {
    return { ...row, outcome: "unknown", hint: UNATTRIBUTED_HINT, reconnect: true };
  }
  return effectOf ? forTraversal(row, effectOf(failure.service === "cosmos"), failure.protocolStatus) : row;
}

const unlistedRow = (code: string): Row => ({ code, kind: "api", retryable: false });

function replyRow({ service, status, code = "", message }: ErrorReply): Row {
  if (service === "neptune") {
    const row = lookUp(NEPTUNE_CODES, code);
    return row ? { ...row, code } : unlistedRow(code);
  }
  if (service === "cosmos") {
    const http = mapHttpStatus(status);
    return (
      COSMOS_VARIANTS.find((variant) => variant.status === status && variant.text.test(message)) ??
      lookUp(COSMOS_CODES, status) ??
      (http.kind === "api" ? unlistedRow(http.code) : { ...http, mayBePartial: true })
    );
  }
  const variants = CATCH_ALL_STATUSES.includes(status) ? SERVER_VARIANTS : [];
  return (
    variants.find(({ text }) => text.test(message)) ??
    lookUp(SERVER_CODES, status) ??
    unlistedRow(String(status))
  );
}

/** No request is sent before the upgrade, so nothing was applied. */
function upgradeRow({ status, code }: RefusedUpgrade): Row {
  if (status < 400 || status === 404) {
    return {
      code: code ?? "UpgradeRefused",
      kind: "configuration",
      outcome: "not-applied",
      hint: NOT_GREMLIN_HINT,
    };
  }
  const http = mapHttpStatus(status);
  const retryable = http.kind === "api" ? false : http.retryable;
  return { ...http, code: code ?? http.code, retryable, outcome: "not-applied" };
}

/** A row speaks of the step that failed. Earlier steps of the same traversal may have written. */
function forTraversal(row: Row, effect: Effect, protocolStatus: number): Row {
  if (effect === "read" || effect === "single") return row;
  // From 500 up, the server had begun to run the script, unless the row states an outcome of its own.
  const mayHaveCommitted = effect === "multi-transaction" && protocolStatus >= 500 && !row.outcome;
  if (!row.mayBePartial && !mayHaveCommitted) return row;
  const wouldBeResubmitted = row.kind === "rate-limit" || row.kind === "contention";
  return {
    ...row,
    outcome: "unknown",
    hint: wouldBeResubmitted && effect !== "repeatable" ? UPSERT_HINT : row.hint,
  };
}
