import { Readable } from "node:stream";
import type { CallPlan } from "@faultline/http/adapter";
import { AxiosHeaders, type AxiosResponse, type InternalAxiosRequestConfig } from "axios";
import { timeoutChanges } from "../classify.ts";
import { EventCreation } from "../request/event-creation.ts";
import { readRequest } from "../request/graph-request.ts";
import { describeOperation } from "../request/operation.ts";
import { checkJson } from "./check-json.ts";
import { type ClientState, GraphCall } from "./graph-call.ts";
import { urlOf } from "./request-url.ts";

/** The key of a config under which `batch` and `paginate` put their `PlanExtension`. */
export const PLAN_EXTENSION: unique symbol = Symbol("plan extension");
/** Returns the parts of the plan that it replaces. */
export type PlanExtension = (call: GraphCall) => CallPlan;

/** What Graph adds to one call through axios. */
export function planCall(
  client: ClientState,
  config: InternalAxiosRequestConfig,
  exactlyOnce: boolean,
): CallPlan {
  const call = new GraphCall(client, config);
  const { isGraph, caller } = call;
  const url = urlOf(config);
  const request = readRequest(config.method ?? "get", url, config.headers, config.data);
  const event = exactlyOnce && isGraph ? EventCreation.from(request) : undefined;
  let createdEvent: object | undefined;

  const plan: CallPlan = {
    ...describeOperation(request, { url, isGraph, caller, exactlyOnce: event !== undefined }),
    beforeSend(copy, attempt) {
      if (event) {
        copy.data = event.body;
        copy.headers.delete("content-length");
      }
      return call.beforeSend(copy, attempt);
    },
    afterResponse(response) {
      call.noteResponse(response);
      if (isGraph) checkJson(request, response, config);
    },
    rule(error, { elapsedMs }) {
      createdEvent ??= event?.provenBy(error);
      return call.ruleFor(error, elapsedMs, request);
    },
    reconcile:
      event && (() => createdEvent && { outcome: "applied", value: createdResponse(createdEvent, config) }),
    finish: timeoutChanges,
  };
  const extension = (config as { [PLAN_EXTENSION]?: PlanExtension })[PLAN_EXTENSION];
  return extension ? { ...plan, ...extension(call) } : plan;
}

/** Stands in for the answer that was lost, in the form in which an adapter hands a response to axios. */
function createdResponse(event: object, config: InternalAxiosRequestConfig): AxiosResponse {
  const text = JSON.stringify(event);
  const { responseType } = config;
  const bytes = Buffer.from(text);
  const data =
    responseType === "stream" ? Readable.from(bytes) : responseType === "arraybuffer" ? bytes : text;
  const headers = new AxiosHeaders({ "content-type": "application/json" });
  return { status: 201, statusText: "Created", headers, data, config };
}
