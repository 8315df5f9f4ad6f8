import type { CheckResult } from "../check/run-check.ts";
import type { Side } from "../harness/observe.ts";
import type { ScenarioResult } from "../harness/run-scenarios.ts";
import type { ScenarioInfo } from "../harness/scenario.ts";
import { SERVICE_NAMES } from "../services.ts";
import { type Run, sectionsOf } from "./run.ts";
import {
  CATEGORIES,
  count,
  describeCheck,
  describeExpectation,
  describeFaultline,
  describeResult,
  describeScore,
  duration,
  tally,
  VERDICTS,
} from "./words.ts";

const WIDTH = 80;
const LABEL_WIDTH = 14;

/** The results as plain text, with no colour, in lines of at most 80 characters. */
export function renderText(run: Run): string {
  const lines = [
    ...sectionsOf(run).flatMap(({ name, scenarios }) => [
      ...heading(name),
      ...scenarios.flatMap(scenarioLines),
    ]),
    ...(run.scenarios.length > 0 ? [...heading("Summary"), ...summaryLines(run)] : []),
    ...(run.checks.length > 0 ? [...heading("Your own services"), ...run.checks.flatMap(checkLines)] : []),
  ];
  return `${lines.join("\n")}\n`;
}

export function renderList(scenarios: readonly ScenarioInfo[]): string {
  return scenarios
    .map(({ id, category, title }) => `${id.padEnd(26)}${CATEGORIES[category].padEnd(17)}${title}\n`)
    .join("");
}

function heading(name: string): string[] {
  return ["", `== ${name} `.padEnd(WIDTH, "=")];
}

function scenarioLines(result: ScenarioResult): string[] {
  const { id, title, fault, code, note, expect, misses, naive } = result;
  return [
    "",
    ...wrap("", `${id}: ${title}`),
    ...wrap("  ", fault),
    ...(code?.split("\n") ?? []).flatMap((line) => wrap(`    ${/^ */.exec(line)?.[0]}`, line)),
    ...sideLines("Plain SDK", VERDICTS[result.plainVerdict], result.plain),
    ...(naive ? sideLines("Retry loop", VERDICTS[naive.verdict], naive) : []),
    ...sideLines("Faultline", describeFaultline(result), result.faultline),
    ...labelled("Expected", describeExpectation(expect)),
    ...misses.flatMap((miss) => labelled("FAILED", miss)),
    ...(note ? labelled("Note", note) : []),
  ];
}

function sideLines(name: string, verdict: string, { requests, writes, durationMs, ending }: Side): string[] {
  const figures = `${count(requests, "request")}, ${count(writes, "write")}, ${duration(durationMs)}`;
  return [...labelled(name, `[${verdict}] ${figures}`), ...labelled("", describeResult(ending))];
}

function summaryLines({ scenarios, durationMs }: Run): string[] {
  const row = (id: string, plain: string, left: string, faultline: string, right: string): string =>
    `${id.padEnd(26)}${plain.padEnd(17)}${left.padStart(8)}   ${faultline.padEnd(18)}${right.padStart(8)}`;
  const traffic = ({ requests, writes }: Side): string => `${requests}/${writes}`;
  const verdicts = tally(scenarios).map(([verdict, times]) => `${VERDICTS[verdict]} in ${times}`);
  return [
    "",
    row("Scenario", "Plain SDK", "sent/wr", "Faultline", "sent/wr"),
    ...scenarios.map((s) =>
      row(s.id, VERDICTS[s.plainVerdict], traffic(s.plain), describeFaultline(s), traffic(s.faultline)),
    ),
    "",
    "sent/wr: requests sent and writes applied, both counted at the server.",
    ...wrap("", `The plain SDK ${verdicts.join(", ")}.`),
    `${describeScore(scenarios)}. The run took ${duration(durationMs)}.`,
  ];
}

function checkLines(check: CheckResult): string[] {
  return [
    "",
    ...wrap("", `${SERVICE_NAMES[check.service]} at ${check.target}: ${check.ok ? "ok" : "FAILED"}`),
    ...describeCheck(check).flatMap(([label, text]) => labelled(label, text)),
  ];
}

function labelled(label: string, text: string): string[] {
  return wrap(`  ${label}`.padEnd(LABEL_WIDTH), text);
}

/** Breaks at spaces, and inside a word that is longer than a line. Later lines are indented to match `prefix`. */
function wrap(prefix: string, text: string): string[] {
  const room = WIDTH - prefix.length;
  // A piece is as many whole words as fit, or else a line's length of one word.
  const pieces = text.match(new RegExp(`\\S.{0,${room - 1}}(?= |$)|\\S{${room}}`, "gu")) ?? [""];
  return pieces.map((piece, index) => (index === 0 ? prefix : " ".repeat(prefix.length)) + piece);
}
