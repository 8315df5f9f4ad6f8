import { CosmosClient } from "@azure/cosmos";
import { startCosmosServer } from "@faultline/testkit";
import { CosmosClient as OldestClient } from "cosmos-oldest";
import { onTestFinished } from "vitest";
import { buildClient } from "./client/create-client.ts";

export const SDKS = [
  { version: "current", Client: CosmosClient },
  { version: "oldest", Client: OldestClient },
];
export const QUICK = { baseDelayMs: 1, maxDelayMs: 5 };
export const REGIONS = ["West", "East", "North"];
export const INCREMENT = [{ op: "incr", path: "/count", value: 1 }];

export function settingsFor(server, { connectionPolicy, ...rest } = {}) {
  return {
    endpoint: server.endpoint,
    key: server.key,
    ...rest,
    connectionPolicy: { enableBackgroundEndpointRefreshing: false, ...connectionPolicy },
  };
}

/** A fault server that holds the item `a`, with a Faultline client and a plain one. */
export async function connect({ Client = CosmosClient, account, sdk, retry = QUICK } = {}) {
  const server = await startCosmosServer(account);
  const settings = () => settingsFor(server, typeof sdk === "function" ? sdk(server) : sdk);
  const client = buildClient(Client, settings(), retry);
  const plainClient = new Client(settings());
  onTestFinished(async () => {
    client.dispose();
    plainClient.dispose();
    await server.close();
  });
  server.seed("shop", "orders", [{ id: "a", pk: "p", count: 0 }]);
  const container = client.database("shop").container("orders");
  return {
    server,
    client,
    container,
    items: container.items,
    item: container.item("a", "p"),
    plain: plainClient.database("shop").container("orders"),
    regionsAsked: () => server.requests.map(({ region }) => region),
  };
}

export function rejection(promise) {
  return promise.then(
    () => Promise.reject(new Error("expected a rejection")),
    (error) => error,
  );
}

/** Skips every wait of up to 40 s, and never rings a longer timer. Requests take no time on it. */
export function skippingClock() {
  let now = 0;
  return {
    now: () => now,
    advance(ms) {
      now += ms;
    },
    setTimeout(callback, delayMs) {
      if (delayMs > 40_000) return undefined;
      const at = now + delayMs;
      return setImmediate(() => {
        now = Math.max(now, at);
        callback();
      });
    },
    clearTimeout: (handle) => clearImmediate(handle),
  };
}

/** Plays `steps` from the request numbered `from` on, counting from 0. All others are served. */
export function failAt(server, from, ...steps) {
  server.script([...Array(from).fill("ok"), ...steps, "ok"]);
}

/** A plugin of the user's that runs `around` in place of each write. `send` passes the write on. */
export function aroundWrites(around) {
  const plugin = (context, _diagnostics, next) =>
    ["read", "query"].includes(context.operationType) ? next(context) : around(() => next(context));
  return { plugins: [{ on: "request", plugin }] };
}

/** Options under which `expire()` makes the running attempt time out at once. */
export function manualAttemptTimeout() {
  const attemptTimeoutMs = 50_000;
  const clock = skippingClock();
  let ring;
  function setTimeout(callback, delayMs) {
    if (delayMs === attemptTimeoutMs) ring = callback;
    return clock.setTimeout(callback, delayMs);
  }
  function expire() {
    clock.advance(attemptTimeoutMs);
    ring();
  }
  return { retry: { clock: { ...clock, setTimeout }, attemptTimeoutMs }, expire };
}

/** Aborts the call that is given these options when its request arrives, and leaves that request unanswered. */
export function abortOnArrival(server) {
  const controller = new AbortController();
  server.script(() => {
    controller.abort();
    return "hang";
  });
  return { abortSignal: controller.signal };
}
