import { setTimeout as sleep } from "node:timers/promises";
import type { FaultServer, HeldRequests, RecordedRequest, Reply, Step } from "./fault-server.ts";
import { RequestHolder } from "./request-holder.ts";
import { checkStep, createStepSequence, expandStep } from "./steps.ts";
import { createTokenBucket, type TokenBucket } from "./token-bucket.ts";

/** How a protocol carries out the parts of a step for one request. */
export interface Responder<R extends Reply, Served> {
  /** Carries the request out against the store, and tells `ScriptRunner.wrote` about each write. */
  serve(): Served;
  /** Sends what `serve` produced. */
  send(served: Served): void;
  /** Sends a scripted answer. */
  reply(reply: R): void;
  /** Sends the service's own throttle. */
  throttle(retryAfterMs: number): void;
  reset(): void;
}

/** The script, the throttle and the logs of one server. It knows no protocol. */
export class ScriptRunner<R extends Reply, Request extends RecordedRequest> {
  readonly #requests: Request[] = [];
  readonly #writes: Request[] = [];
  readonly #holder: RequestHolder<Request>;
  #choose: (request: Request) => Step<R> = () => "ok";
  #bucket: TokenBucket | undefined;

  /** A server with two scripts gives both the same `holder`, so that one `landHeld` lands all its late requests. */
  constructor(holder: RequestHolder<Request> = new RequestHolder()) {
    this.#holder = holder;
  }

  /** The scripting API, which every server offers. */
  controls(): Omit<FaultServer<R, Request>, "close"> & HeldRequests<Request> {
    return {
      requests: this.#requests,
      writes: this.#writes,
      held: this.#holder.requests,
      landHeld: (choose) => this.#holder.land(choose),
      script: (steps) => {
        this.#choose =
          typeof steps === "function" ? (request) => checkStep(steps(request)) : createStepSequence(steps);
        this.#requests.length = 0;
        this.#writes.length = 0;
      },
      throttle: (options) => {
        this.#bucket = options && createTokenBucket(options);
      },
    };
  }

  wrote(request: Request): void {
    this.#writes.push(request);
  }

  /** Records the request and runs its step. */
  async runStep<Served>(request: Request, responder: Responder<R, Served>): Promise<void> {
    this.#requests.push(request);
    const retryAfterMs = this.#bucket?.(request.at);
    if (retryAfterMs !== undefined) return responder.throttle(retryAfterMs);

    const step = expandStep(this.#choose(request));
    const succeeds = step.fault === undefined && step.status === undefined;
    const isLate = step.apply === "late";
    if (isLate) this.#holder.hold(request, () => responder.serve(), step.landAfterMs);
    const served = succeeds || (step.apply && !isLate) ? responder.serve() : undefined;
    if (step.delayMs) await sleep(step.delayMs, undefined, { ref: false });
    if (succeeds) responder.send(served as Served);
    else if (step.fault === "reset") responder.reset();
    else if (step.fault !== "hang") responder.reply(step as R);
  }
}
