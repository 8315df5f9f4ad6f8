import { lookUp, type Mapping, mapHttpStatus, read, readString } from "@faultline/core/adapter";
import { type CodeChoice, type CouchbaseErrorCode, DEFINITIONS } from "../codes/definitions.ts";
import { KV_STATUSES } from "../codes/key-value.ts";
import { ANALYTICS_RULES, QUERY_RULES, type StatementKind, type StatementRule } from "../codes/statements.ts";
import { type CodeRule, HTTP_RULES, VIEW_RETRIES, VIEW_RULES } from "../codes/statuses.ts";
import type { CouchbaseTimeoutCause } from "../context.ts";
import { isSystemXattrSpec } from "../sdk-internals.ts";
import type { CallFacts } from "./call-facts.ts";
import { causeOfTimeout, chooseTimeoutCode, isSdkTimeout } from "./find-timeout-mapping.ts";
import type { Problem } from "./read-answer.ts";
import type { Failure } from "./read-failure.ts";

export interface Finding {
  readonly code: CouchbaseErrorCode;
  readonly mapping: Mapping;
  readonly timeoutCause: CouchbaseTimeoutCause | undefined;
}

const KV_STATUS = { success: 0x00, exists: 0x02, locked: 0x09, noAccess: 0x24 } as const;

/** The rules' patterns backtrack, so they see only the start of a text. */
const MAX_MATCHED_LENGTH = 2000;

/** The SDK decides these from more than the last answer, so a status does not overrule them. */
const NOT_FROM_ANSWER: readonly CouchbaseErrorCode[] = [
  "AmbiguousTimeout",
  "UnambiguousTimeout",
  "RequestCanceled",
  "DocumentUnretrievable",
];

/** What the SDK calls any HTTP answer that it does not understand. */
const CATCH_ALLS: readonly CouchbaseErrorCode[] = [
  "InternalServerFailure",
  "ParsingFailure",
  "ServiceNotAvailable",
];

/** Decides by the server's own status and code where there is one, and otherwise by the SDK's class. */
export function findMapping(failure: Failure, call: CallFacts): Finding {
  const first = failure.httpStatus
    ? chooseForHttp(failure, failure.httpStatus)
    : chooseForKeyValue(failure, call);
  const timeoutCause = isSdkTimeout(first.code) ? causeOfTimeout(failure, call) : undefined;
  const choice = timeoutCause ? chooseTimeoutCode(first, failure, call, timeoutCause) : first;
  const { kind, retryable, outcome, hint } = { ...DEFINITIONS[choice.code], ...choice };
  return { code: choice.code, mapping: { kind, retryable, outcome, hint }, timeoutCause };
}

function chooseForKeyValue({ code, kvStatus: status }: Failure, call: CallFacts): CodeChoice {
  // With `durabilityPersistTo` or `durabilityReplicateTo` the write succeeds first, and the wait fails afterwards.
  if (status === KV_STATUS.success) return { code, outcome: "unknown" };
  if (status === undefined || NOT_FROM_ANSWER.includes(code)) return { code };
  if (status === KV_STATUS.exists) {
    const hasCas = call.hasCas ?? code === "CasMismatch";
    return { code: hasCas ? "CasMismatch" : "DocumentExists" };
  }
  // The SDK retries a locked document by itself and reports it at once only for `unlock`, where waiting cannot help.
  if (status === KV_STATUS.locked && code === "CasMismatch")
    return {
      code: "DocumentLocked",
      retryable: false,
      hint: "Unlock with the cas that getAndLock returned.",
    };
  const specs = call.service === "sub-document" && call.args?.[1];
  if (status === KV_STATUS.noAccess && Array.isArray(specs) && specs.some(isSystemXattrSpec))
    return { code: "XattrNoAccess" };
  if (code === "ProtocolError") return { code: "CouchbaseException" };
  return { code: lookUp(KV_STATUSES, status) ?? code };
}

function chooseForHttp(failure: Failure, status: number): CodeChoice {
  const { code, native, service, problems } = failure;
  // A manager's own class knows which operation it was, so it is a more exact name than the rules have.
  const managerKnows = service === "http" && !CATCH_ALLS.includes(code) && !NOT_FROM_ANSWER.includes(code);
  if (problems.length > 0) {
    const choice = chooseForStatement(failure, status);
    return managerKnows && code !== choice.code ? { code, outcome: choice.outcome } : choice;
  }
  if (managerKnows) return status >= 502 ? chooseForStatus(status) : { code };
  const body = readString(native, "http_body");
  if (service === "view" && status >= 300) {
    const choice = findRule(VIEW_RULES, status, body) ?? chooseForStatus(status);
    const retry = findRule(VIEW_RETRIES, status, body);
    return retry ? { ...choice, retryable: retry.retryable } : choice;
  }
  if (!CATCH_ALLS.includes(code)) return { code };
  if (status >= 300) return chooseForStatus(status);
  // The status says success. Either the body does not parse, or it reports a failure and gives no code for it.
  return {
    code:
      code === "ParsingFailure" && read(native, "http_body") ? "DecodingFailure" : "InternalServerFailure",
  };
}

/** The first error names the failure. The statement changed nothing only if every error proves that. */
function chooseForStatement(failure: Failure, status: number): CodeChoice {
  const kind = kindOfStatement(failure);
  const rules = failure.problems.map(ruleFor);
  const refused =
    !failure.ranInPart && rules.every((rule) => rule?.source && (rule.holdsFor?.includes(kind) ?? true));
  const unlisted: CodeChoice =
    status < 300 || status === 500 ? { code: "CouchbaseException" } : chooseForStatus(status);
  return { ...(rules[0] ?? unlisted), outcome: refused ? "not-applied" : "unknown" };
}

/** The two services' codes do not overlap. */
function ruleFor({ code, message }: Problem): StatementRule | undefined {
  return findRule(QUERY_RULES, code, message) ?? findRule(ANALYTICS_RULES, code, message);
}

/** Anything that is not recognised, such as a statement that starts with a comment, is taken to write. */
function kindOfStatement({ service, statement = "" }: Failure): StatementKind {
  if (service === "http" || /^\s*(CREATE|DROP|ALTER|BUILD)\s+(PRIMARY\s+|VECTOR\s+)?INDEX\b/i.test(statement))
    return "index";
  if (/^[\s(]*SELECT\b/i.test(statement)) return "select";
  return /\bEXECUTE\s+FUNCTION\b/i.test(statement) ? "function" : "write";
}

function chooseForStatus(status: number): CodeChoice {
  const rule = findRule(HTTP_RULES, status);
  if (rule) return rule;
  const { kind, outcome } = mapHttpStatus(status);
  return { code: "CouchbaseException", kind, outcome };
}

function findRule<Rule extends Pick<CodeRule, "numbers" | "text">>(
  rules: readonly Rule[],
  number: number,
  text = "",
): Rule | undefined {
  const start = text.slice(0, MAX_MATCHED_LENGTH);
  const fits = (own: CodeRule["numbers"][number]): boolean =>
    typeof own === "number" ? own === number : number >= own[0] && number <= own[1];
  return rules.find((rule) => rule.numbers.some(fits) && (rule.text?.test(start) ?? true));
}
