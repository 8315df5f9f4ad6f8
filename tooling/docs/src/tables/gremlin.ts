import { COSMOS_CODES, COSMOS_VARIANTS } from "../../../../packages/gremlin/src/codes/cosmos.ts";
import { DRIVER_MESSAGES } from "../../../../packages/gremlin/src/codes/driver.ts";
import {
  CATCH_ALL_STATUSES,
  SERVER_CODES,
  SERVER_VARIANTS,
} from "../../../../packages/gremlin/src/codes/gremlin-server.ts";
import { NEPTUNE_CODES } from "../../../../packages/gremlin/src/codes/neptune.ts";
import type { Row, TextRow } from "../../../../packages/gremlin/src/codes/row.ts";
import { MAPPING_COLUMNS, mappingCells, type Table } from "../table.ts";

const file = "docs/reference/gremlin.md";

function cells(row: Row): string[] {
  const [name = "", retryable = "", outcome = ""] = mappingCells(row);
  const where = row.reconnect && retryable === "yes" ? ", on another connection" : "";
  return [`\`${row.code}\``, name, retryable + where, row.mayBePartial ? `${outcome} †` : outcome];
}

const pattern = ({ text }: TextRow): string => `\`${text.source.replace(/[\\^$]/g, "")}\``;
const byStatus = (codes: Readonly<Record<number, Row>>): string[][] =>
  Object.entries(codes).map(([status, row]) => [status, ...cells(row)]);

export const tables: readonly Table[] = [
  {
    file,
    id: "gremlin-cosmos",
    columns: ["`x-ms-status-code`", "Code", ...MAPPING_COLUMNS],
    rows: [
      ...byStatus(COSMOS_CODES),
      ...COSMOS_VARIANTS.map((row) => [`${row.status} with ${pattern(row)}`, ...cells(row)]),
    ].sort(([a = ""], [b = ""]) => Number.parseInt(a, 10) - Number.parseInt(b, 10)),
  },
  {
    file,
    id: "gremlin-server",
    columns: ["Status", "Code", ...MAPPING_COLUMNS],
    rows: [
      ...byStatus(SERVER_CODES),
      ...SERVER_VARIANTS.map((row) => [
        `${CATCH_ALL_STATUSES.join(" or ")} with ${pattern(row)}`,
        ...cells(row),
      ]),
    ],
  },
  {
    file,
    id: "gremlin-neptune",
    columns: ["Code", ...MAPPING_COLUMNS],
    rows: Object.entries(NEPTUNE_CODES).map(([code, row]) => cells({ ...row, code })),
  },
  {
    file,
    id: "gremlin-driver",
    columns: ["Message", "Code", ...MAPPING_COLUMNS],
    rows: DRIVER_MESSAGES.map((row) => [pattern(row), ...cells(row)]),
  },
];
