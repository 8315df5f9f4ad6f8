import type { FaultServer, Reply, Step, ThrottleOptions } from "@faultline/testkit";
import type { Returned } from "./call-result.ts";
import { observe, type Script } from "./observe.ts";
import type { AnySideName, Scenario, ScenarioInfo } from "./scenario.ts";

/** How long a call may take before the demo stops waiting for it. */
const CUT_OFF_MS = 6000;
const BURST_CUT_OFF_MS = 15_000;

/** Registers something to close once the call is over. */
export type Defer = (close: () => unknown) => void;

/** A fault server, and the two clients to compare on it. */
interface Comparison<Server, Plain, Faultline> {
  readonly clients: Scenario["clients"];
  start(): Promise<Server>;
  plain(server: Server, defer: Defer): Plain | Promise<Plain>;
  faultline(server: Server, defer: Defer): Faultline | Promise<Faultline>;
}

/** Makes the call, and says in a few words what it returned. */
type Call<Client> = (client: Client) => Promise<Returned>;

interface ScenarioDefinition<Server, R extends Reply, Plain, Faultline> extends ScenarioInfo {
  /** One step for each request, the last repeating, or a function that makes a chooser of steps for each run. */
  readonly script: readonly [Step<R>, ...Step<R>[]] | ((server: Server) => Script);
  readonly throttle?: ThrottleOptions;
  /** One function where the Faultline client is a drop-in for the plain one. */
  readonly call:
    | Call<Plain | Faultline>
    | { readonly plain: Call<Plain>; readonly faultline: Call<Faultline> };
  /** A third run: the plain client inside a retry loop. */
  readonly naive?: { readonly client: string; readonly call: Call<Plain> };
  readonly cutOffMs?: number;
}

type ReplyOf<Server> = Server extends FaultServer<infer R, infer _Request> ? R : never;

/** Returns a function that makes scenarios for this server and these clients. */
export function defineComparison<Server extends FaultServer, Plain, Faultline>(
  comparison: Comparison<Server, Plain, Faultline>,
): (definition: ScenarioDefinition<Server, ReplyOf<Server>, Plain, Faultline>) => Scenario {
  return ({ script, throttle, call, naive, cutOffMs, ...info }) => {
    const calls = typeof call === "function" ? { plain: call, faultline: call } : call;
    const limitMs = cutOffMs ?? (info.category === "burst" ? BURST_CUT_OFF_MS : CUT_OFF_MS);

    async function connect(
      side: AnySideName,
      server: Server,
      defer: Defer,
    ): Promise<() => Promise<Returned>> {
      if (side === "faultline") {
        const client = await comparison.faultline(server, defer);
        return () => calls.faultline(client);
      }
      const client = await comparison.plain(server, defer);
      const plainCall = side === "naive" && naive ? naive.call : calls.plain;
      return () => plainCall(client);
    }

    async function run(side: AnySideName) {
      const server = await comparison.start();
      const closers: (() => unknown)[] = [];
      try {
        const makeCall = await connect(side, server, (close) => closers.push(close));
        server.throttle(throttle);
        return await observe(
          server,
          typeof script === "function" ? script(server) : script,
          makeCall,
          limitMs,
        );
      } finally {
        // Not awaited: a client whose call hangs may never finish closing.
        void Promise.allSettled(closers.map(async (close) => close()));
        await server.close();
      }
    }

    return { ...info, clients: { ...comparison.clients, ...(naive && { naive: naive.client }) }, run };
  };
}
