import { amendError, checkObject } from "@faultline/core/adapter";
import type { FetchOptions, RetryingFetch } from "@faultline/http";
import { createFetchFor, type FetchPlan, type PlannedRequest } from "@faultline/http/adapter";
import { noteEndedCall } from "../classify/ended-calls.ts";
import { explainGraphResponse, timeoutChanges } from "../classify.ts";
import { checkReplicationLag, chooseRule, GRAPH_PROFILE } from "../policy.ts";
import { PROVIDER } from "../provider.ts";
import { EventCreation } from "../request/event-creation.ts";
import { readRequest } from "../request/graph-request.ts";
import { isJsonAnswer, parseJsonAnswer } from "../request/json-answer.ts";
import { createCallerReader } from "../request/lane.ts";
import { describeOperation } from "../request/operation.ts";
import type { GraphRetrierOptions } from "../retrier.ts";
import { blockSdkRepeats } from "./sdk-repeats.ts";

/** Options for `createGraphFetch`. */
export interface GraphFetchOptions extends GraphRetrierOptions, Omit<FetchOptions, "idempotencyKey"> {}

/** This fetch has no base URL, so the API version tells Graph's own URLs from those of uploads and downloads. */
const GRAPH_URL = /^[^/]*\/\/[^/]*(?!\/_api\/)(\/[^/?]+)*?\/(v1\.0|beta)\//i;

/**
 * A fetch with Graph's error codes, waits and safety rules, to put under an SDK. It adds no token. Like fetch, it
 * resolves with the last Response whatever its status, and rejects only when there is none to give.
 * Defaults: 4 attempts, waits of 1.5 to 2 times a base of 1 s that doubles, a deadline of 10 minutes.
 */
export function createGraphFetch(options: GraphFetchOptions = {}): RetryingFetch {
  const { replicationLagMs, ...fetchOptions } = checkObject(PROVIDER, "options", options);
  const lagMs = checkReplicationLag(replicationLagMs);
  const readCaller = createCallerReader();

  function plan(planned: PlannedRequest): FetchPlan {
    const { method, url, body } = planned;
    // Graph's rules do not look at the headers of a GET, and making a Headers object costs time.
    const request = readRequest(method, url, method === "GET" ? undefined : planned.headers, body);
    const isGraph = GRAPH_URL.test(url);
    const caller = readCaller(planned.header("authorization"));
    const event = planned.exactlyOnce ? EventCreation.from(request) : undefined;
    let createdEvent: object | undefined;
    if (event) {
      planned.body = event.body;
      planned.headers.delete("content-length");
    }
    return {
      ...describeOperation(request, { url, isGraph, caller, exactlyOnce: event !== undefined }),
      // A GET whose JSON stops short is sent again. For other methods, `json()` throws as on plain fetch.
      needsText: (response) => isGraph && method === "GET" && isJsonAnswer(request, response),
      afterResponse(response, text) {
        if (text !== undefined) parseJsonAnswer(text, response);
      },
      rule(error, { elapsedMs }) {
        createdEvent ??= event?.provenBy(error);
        return chooseRule(error, lagMs - elapsedMs, request);
      },
      reconcile:
        event &&
        (() =>
          createdEvent && {
            outcome: "applied",
            value: Response.json(createdEvent, { status: 201, statusText: "Created" }),
          }),
      finish(error) {
        const changes = timeoutChanges(error);
        noteEndedCall(changes ? amendError(error, changes) : error);
        return changes;
      },
    };
  }

  return blockSdkRepeats(
    createFetchFor({ ...GRAPH_PROFILE, explain: explainGraphResponse, plan }, fetchOptions),
  );
}
