import type { CallTarget } from "@faultline/core";
import type { Operation } from "@faultline/core/adapter";
import { WHY_NOT_EXACTLY_ONCE } from "./event-creation.ts";
import type { GraphRequest } from "./graph-request.ts";
import { type Caller, laneOf } from "./lane.ts";
import { graphSafety } from "./safety.ts";

/** What both clients know of a call besides its request. */
export interface CallFacts {
  readonly url: string;
  /** False for the URL of an upload session or a download. */
  readonly isGraph: boolean;
  readonly caller: Caller;
  /** It creates an event under a `transactionId`. */
  readonly exactlyOnce: boolean;
}

/** A sharing link, and the arguments of a function such as `search(q='…')`. */
const PRIVATE_PARTS = /(?<=\/shares\/)[^/]+|(?<=\()[^)]*(=|%3D)[^/]*(?=\))/gi;

/** What the engine is told about a request to Graph. */
export function describeOperation(request: GraphRequest, facts: CallFacts): Operation {
  const { exactlyOnce } = facts;
  const { readOnly, idempotent, conditional } = graphSafety(request);
  return {
    readOnly,
    idempotent: idempotent || exactlyOnce,
    // This keeps a 401 from being the last word after a lost answer. msgraph-sdk, or an interceptor, would get a new
    // token and make a new call, which has another `transactionId` and so creates the event again.
    conditional: conditional || exactlyOnce,
    exactlyOnce,
    whyNotExactlyOnce: WHY_NOT_EXACTLY_ONCE,
    lane: laneOf(request.path, facts.caller),
    target: () => targetOf(facts),
  };
}

/** A path as hooks and telemetry may show it. */
export function loggablePath(path: string): string {
  return path.replace(PRIVATE_PARTS, "[redacted]").replace(/\p{Cc}/gu, encodeURIComponent);
}

/** Outside Graph the path can be a credential in itself, so only the server is named. */
function targetOf({ url, isGraph }: CallFacts): CallTarget {
  if (!URL.canParse(url)) return {};
  const { origin, pathname } = new URL(url);
  return isGraph ? { server: origin, item: loggablePath(pathname) } : { server: origin };
}
