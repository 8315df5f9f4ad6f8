import {
  DEFINITIONS,
  LATER_DEFINITIONS,
  RFC_DEFINITIONS,
} from "../../../../packages/couchbase/src/codes/definitions.ts";
import { KV_STATUSES } from "../../../../packages/couchbase/src/codes/key-value.ts";
import {
  ANALYTICS_RULES,
  QUERY_RULES,
  type StatementRule,
} from "../../../../packages/couchbase/src/codes/statements.ts";
import {
  type CodeRule,
  HTTP_RULES,
  VIEW_RETRIES,
  VIEW_RULES,
} from "../../../../packages/couchbase/src/codes/statuses.ts";
import { mappingCells, mappingTable, type Table } from "../table.ts";

const file = "docs/reference/couchbase.md";

function matchCells({ numbers, text }: Pick<CodeRule, "numbers" | "text">): string[] {
  const listed = numbers.map((own) => (typeof own === "number" ? own : own.join(" to ")));
  return [listed.join(", "), text ? `\`${text.source}\`` : ""];
}

function statements(id: string, heading: string, list: readonly StatementRule[]): Table {
  const rows = list.map((rule) => [
    ...matchCells(rule),
    rule.code,
    mappingCells({ ...DEFINITIONS[rule.code], ...rule })[1] as string,
    provenFor(rule),
    rule.source ?? "",
  ]);
  return {
    file,
    id,
    columns: [heading, "Message", "`code`", "Retryable", "`not-applied` for", "Source"],
    rows,
  };
}

function provenFor({ source, holdsFor }: StatementRule): string {
  if (!source) return "none";
  if (!holdsFor) return "all";
  return holdsFor.includes("write") ? "all but functions" : holdsFor.join(", ");
}

function rules(id: string, heading: string, list: readonly CodeRule[]): Table {
  const rows = list.map((rule) => [
    ...matchCells(rule),
    rule.code,
    mappingCells({ ...DEFINITIONS[rule.code], ...rule }).at(-1) as string,
  ]);
  return { file, id, columns: [heading, "Message", "`code`", "Outcome of a write"], rows };
}

const statuses = Map.groupBy(Object.entries(KV_STATUSES), ([, code]) => code);

export const tables: readonly Table[] = [
  mappingTable(file, "rfc", "`code`", Object.entries(RFC_DEFINITIONS)),
  mappingTable(file, "later", "`code`", Object.entries(LATER_DEFINITIONS)),
  {
    file,
    id: "key-value",
    columns: ["Status", "`code`"],
    rows: [...statuses].map(([code, entries]) => [
      entries.map(([status]) => `0x${Number(status).toString(16).padStart(2, "0")}`).join(", "),
      code,
    ]),
  },
  statements("query", "Query error", QUERY_RULES),
  statements("analytics", "Analytics error", ANALYTICS_RULES),
  rules("view", "View status", VIEW_RULES),
  {
    file,
    id: "view-retries",
    columns: ["View status", "Body", "Retried"],
    rows: VIEW_RETRIES.map((rule) => [...matchCells(rule), rule.retryable ? "yes" : "no"]),
  },
  rules("http", "HTTP status", HTTP_RULES),
];
