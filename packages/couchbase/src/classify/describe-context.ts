import { defined, read, readNumber, readString } from "@faultline/core/adapter";
import type { Service } from "../context.ts";
import { pathOfSpec } from "../sdk-internals.ts";
import type { CallFacts } from "./call-facts.ts";
import { withoutCredentials } from "./credentials.ts";
import { withoutLogin } from "./login.ts";
import { requestData } from "./private-data.ts";
import type { Failure } from "./read-failure.ts";

type Fields = Record<string, unknown>;

const MAX_FIELD_LENGTH = 1000;

/** Builds a `CouchbaseErrorContext` from an allow-list. Without a failure it holds what the call alone tells. */
export function describeContext(call: CallFacts, failure?: Failure): Fields {
  const service = failure?.service ?? call.service ?? "sdk";
  const native = failure?.native;
  const fields = {
    service,
    ...call.keyspace,
    ...serviceFields(service, call, failure),
    lastDispatchedTo: text(native, "last_dispatched_to"),
    lastDispatchedFrom: text(native, "last_dispatched_from"),
    retryAttempts: readNumber(native, "retry_attempts"),
    retryReasons: failure?.service && failure.retryReasons,
  };
  return defined(fields);
}

function serviceFields(service: Service, call: CallFacts, failure: Failure | undefined): Fields {
  const native = failure?.native;
  const subject = text(call.args, 0);
  const { includeData } = call;
  const http = {
    httpStatus: failure?.httpStatus,
    clientContextId: text(native, "client_context_id"),
    responseBody: includeData ? withoutLogin(readString(native, "http_body"), call.cluster) : undefined,
  };
  const parameters = includeData ? requestData(native) : undefined;

  switch (service) {
    case "key-value":
      return keyValueFields(native, subject, call);
    case "sub-document": {
      const index = call.index ?? readNumber(native, "first_error_index");
      const path =
        call.index === undefined
          ? text(native, "first_error_path")
          : pathOfSpec(read(call.args, 1, call.index))?.slice(0, MAX_FIELD_LENGTH);
      return { ...keyValueFields(native, subject, call), index, path };
    }
    case "query":
    case "analytics": {
      const statement = failure?.statement ?? readString(call.args, 0);
      const errorCodes = failure?.problems.length ? failure.problems.map(({ code }) => code) : undefined;
      return { statement: statement && withoutCredentials(statement), errorCodes, parameters, ...http };
    }
    case "search": {
      const query = includeData ? readString(native, "query") : undefined;
      return { indexName: text(native, "index_name") ?? subject, query, parameters, ...http };
    }
    case "view": {
      const designDocument = text(native, "design_document_name") ?? subject;
      return { designDocument, view: text(native, "view_name") ?? text(call.args, 1), parameters, ...http };
    }
    case "http":
      return { method: text(native, "method"), path: text(native, "path")?.split("?")[0], ...http };
    default:
      return {};
  }
}

function keyValueFields(native: unknown, key: string | undefined, { cluster }: CallFacts): Fields {
  const extended = read(native, "enhanced_error_info");
  return {
    key: text(native, "id") ?? key,
    opaque: readNumber(native, "opaque"),
    statusCode: readNumber(native, "status_code"),
    errorRef: text(extended, "reference"),
    errorContext: withoutLogin(readString(extended, "context"), cluster)?.slice(0, MAX_FIELD_LENGTH),
  };
}

function text(value: unknown, ...path: readonly PropertyKey[]): string | undefined {
  return readString(value, ...path)?.slice(0, MAX_FIELD_LENGTH);
}
