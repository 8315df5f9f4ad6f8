import { type Attempt, type CallOptions, isSDKError, type SDKError } from "@faultline/core";
import { amendError, type Engine, originalCause, read, typedErrorOf } from "@faultline/core/adapter";
import { type AxiosError, AxiosHeaders, type AxiosResponse, type InternalAxiosRequestConfig } from "axios";
import {
  classifyAxiosError,
  classifyNetworkError,
  type Explain,
  explainMasked,
} from "../../classify/explain.ts";
import { isAxiosError, isStatusRejection } from "../../classify/read-axios-error.ts";
import { isFailure } from "../../classify/read-failure.ts";
import { isReplayable } from "../../request/body.ts";
import { credentialMask, type Mask } from "../../request/mask.ts";
import { RedirectChain } from "../../request/redirect.ts";
import { noteFinalError } from "../../response/final-error.ts";
import { callOptionsIn } from "../call-options.ts";
import { describeOperation } from "../operation.ts";
import { joinSignals, toNativeSignal } from "../signal.ts";
import { cutBodyError, readWhole, takesOverBody } from "./body.ts";
import { takeSignal } from "./cancel.ts";
import { FailedAxiosResponse, tolerateTransformFailure } from "./failed-response.ts";
import { sentRequestOf, urlOf } from "./internals.ts";
import { LightAbortController } from "./light-controller.ts";
import { nativeAxiosError, statusError } from "./native-error.ts";
import { attemptConfig, type CapturedFields, captureFields, pendingCredential } from "./request.ts";
import { sendWrite } from "./send-write.ts";
import type { AxiosService, CallPlan } from "./service.ts";
import { guardStream } from "./stream.ts";
import { resolveTransport, type Transport } from "./transport.ts";

type Config = InternalAxiosRequestConfig;

/** What all calls of one wrapped instance share. */
export interface AxiosClient {
  readonly engine: Engine;
  readonly service: AxiosService;
  readonly provider: string;
  readonly explain: Explain;
}

/** One call through a wrapped instance. */
export class AxiosCall {
  readonly #client: AxiosClient;
  readonly #config: Config;
  readonly #options: CallOptions | undefined;
  readonly #transport: Transport;
  readonly #plan: CallPlan | undefined;
  readonly #captured: CapturedFields;
  readonly #signal: AbortSignal | undefined;
  /** The config of the latest attempt, with the headers that `beforeSend` gave it. */
  #attemptConfig: Config | undefined;
  #controller: AbortController | LightAbortController | undefined;
  #readOnly = false;
  /** Whether the latest attempt was handed to the adapter. */
  #sent = false;
  #success: AxiosResponse | undefined;
  /** The failed responses, by their AxiosError. The call can end on an earlier one, if a repeat was refused. */
  #failures: WeakMap<object, FailedAxiosResponse> | undefined;
  #lastFailure: FailedAxiosResponse | undefined;

  constructor(client: AxiosClient, adapter: Config["adapter"], config: Config) {
    this.#client = client;
    this.#config = config;
    this.#options = callOptionsIn(config.retry);
    this.#signal = takeSignal(config);
    this.#transport = resolveTransport(adapter, config);
    this.#plan = client.service.plan?.(config, {
      exactlyOnce: client.engine.wantsExactlyOnce(this.#options),
    });
    this.#captured = captureFields(config, this.#transport);
  }

  async run(): Promise<AxiosResponse> {
    const config = this.#config;
    const request = {
      method: (config.method ?? "get").toUpperCase(),
      url: urlOf(config),
      headers: config.headers,
      replayable: isReplayable(this.#captured.data),
      credential: pendingCredential(config),
    };
    const hooks = {
      signal: this.#signal,
      mayHaveSent: () => this.#sent,
      release: () => this.#release(),
      nativeError: (error: SDKError) => nativeAxiosError(error, config, this.#transport, this.#sent),
    };
    const operation = describeOperation(request, hooks, this.#plan);
    this.#readOnly = operation.readOnly === true;
    const { engine } = this.#client;
    try {
      const result = await engine.run((attempt) => this.#attempt(attempt), this.#options, operation);
      // Any other result is one that `reconcile` found, after an attempt that failed.
      if (result !== this.#success) this.#release();
      return result;
    } catch (thrown) {
      // The engine refuses a bad option before the call starts, without asking for the AxiosError that plug-ins need.
      const isBadOption = isSDKError(thrown) && !thrown.stopReason && engine.errors === "typed";
      return await this.#giveUp(
        isBadOption ? engine.present(amendError(thrown, { cause: hooks.nativeError(thrown) })) : thrown,
      );
    }
  }

  async #attempt(attempt: Attempt): Promise<AxiosResponse> {
    const config = this.#config;
    const transport = this.#transport;
    const streams = config.responseType === "stream";
    const buffers = takesOverBody(transport, config);
    const copy = attemptConfig(config, transport, this.#captured);
    this.#attemptConfig = copy;
    const controller =
      transport.kind === "http" && !streams ? new LightAbortController() : new AbortController();
    const { signal } = controller;
    this.#controller = controller;
    // The caller's signals must still end a stream after the call has resolved.
    copy.signal = streams ? joinSignals(signal as AbortSignal, this.#callerSignal()) : signal;
    // `reconcile` is asked before an abandoned attempt is released, and must not look while that is still sending.
    if (this.#options?.reconcile || this.#plan?.reconcile)
      attempt.signal.addEventListener("abort", () => controller.abort());
    if (buffers) copy.responseType = "stream";
    if (this.#plan?.beforeSend) await this.#prepare(copy, attempt);

    this.#sent = true;
    const chain = this.#readOnly ? undefined : new RedirectChain(this.#client.provider);
    let response: AxiosResponse | undefined;
    try {
      response = await (chain ? sendWrite(transport, copy, chain) : transport.send(copy));
      response.config = config;
      const accepted = transport.kind === "custom" || accepts(config, response.status);
      if (buffers && (accepted || !response.data))
        response.data = await readWhole(response, config, transport);
      if (!accepted || isFailure(response.status)) throw await this.#explain(response, accepted, attempt);
      if (this.#plan?.afterResponse) await this.#plan.afterResponse(response);
      if (streams) guardStream(response, config, (error) => this.#streamError(error));
      this.#success = response;
      return response;
    } catch (thrown) {
      this.#restoreConfig(thrown);
      const error = await this.#explainThrown(thrown, response, attempt);
      throw error ? (chain?.judge(error, thrown) ?? error) : thrown;
    }
  }

  async #prepare(copy: Config, attempt: Attempt): Promise<void> {
    this.#sent = false;
    copy.headers = new AxiosHeaders(copy.headers);
    try {
      const pending = this.#plan?.beforeSend?.(copy, attempt);
      // Reading the signal makes an AbortController, and a hook that did not wait cannot have been abandoned.
      if (!pending) return;
      await pending;
    } catch (thrown) {
      const error = this.#classify(thrown, false);
      throw error ? amendError(error, { outcome: "not-applied" }) : thrown;
    }
    attempt.signal.throwIfAborted();
  }

  /** `response` is there if the attempt failed after the adapter had given one. */
  async #explainThrown(
    thrown: unknown,
    response: AxiosResponse | undefined,
    attempt: Attempt,
  ): Promise<SDKError | undefined> {
    if (isSDKError(thrown)) return thrown;
    // A custom adapter applies `validateStatus` itself.
    if (!response && isAxiosError(thrown) && isStatusRejection(thrown))
      return this.#explain(
        (thrown as AxiosError).response as AxiosResponse,
        false,
        attempt,
        thrown as AxiosError,
      );
    const error = this.#classify(thrown, response !== undefined);
    // Where follow-redirects is in use, plain axios reports a `timeout` during the body as a cut body.
    const looksCut =
      error?.kind === "timeout" && this.#transport.kind === "http" && this.#config.maxRedirects !== 0;
    return response && looksCut ? amendError(error, { native: cutBodyError(response, this.#config) }) : error;
  }

  /** `rejection` is the AxiosError for this response, where the adapter has made one. */
  async #explain(
    response: AxiosResponse,
    accepted: boolean,
    attempt: Attempt,
    rejection?: object,
  ): Promise<SDKError> {
    const failure = new FailedAxiosResponse(response, accepted, this.#transport);
    const controller = this.#controller;
    const body = await failure.readStart(attempt.remainingMs, () => controller?.abort());
    attempt.signal.throwIfAborted();
    const cause = rejection ?? statusError(response);
    this.#failures ??= new WeakMap();
    this.#failures.set(cause, failure);
    this.#lastFailure = failure;
    await this.#plan?.afterResponse?.(response);
    const { status, headers, request } = response;
    const { explain, provider } = this.#client;
    return explainMasked(explain, { status, headers, body, cause }, provider, this.#mask(request));
  }

  /** `answered` says that a response had begun, after which no failure proves that the request was not processed. */
  #classify(thrown: unknown, answered: boolean): SDKError | undefined {
    if (isSDKError(thrown)) return thrown;
    const { service, provider, explain } = this.#client;
    const mask = this.#mask(read(thrown, "request"));
    const error = isAxiosError(thrown)
      ? classifyAxiosError(thrown, provider, explain, mask)
      : (service.classify?.(thrown) ?? classifyNetworkError(thrown, provider, mask));
    const isUnproved = answered && error?.outcome === "not-applied" && error.status === undefined;
    return isUnproved ? amendError(error, { outcome: "unknown" }) : error;
  }

  /** Only an AxiosError carries the request. Any other error of a stream is passed on as it is. */
  #streamError(thrown: unknown): unknown {
    if (!isAxiosError(thrown) || typedErrorOf(thrown)) return thrown;
    this.#restoreConfig(thrown);
    const error = this.#classify(thrown, true) as SDKError;
    const outcome = this.#readOnly ? "not-applied" : undefined;
    return this.#client.engine.present(amendError(error, { outcome, stopReason: "delivered" }));
  }

  /** An interceptor that sends `error.config` again must get the call's config, and not one attempt's. */
  #restoreConfig(thrown: unknown): void {
    const error = (isSDKError(thrown) ? originalCause(thrown) : thrown) as AxiosError;
    if (!isAxiosError(error)) return;
    if (error.config) error.config = this.#config;
    if (error.response) error.response.config = this.#config;
  }

  /** Resolves with the failed response that the call ended on if `validateStatus` accepts it, and otherwise throws. */
  async #giveUp(thrown: unknown): Promise<AxiosResponse> {
    const error = typedErrorOf(thrown);
    const failure = error && this.#failures?.get(originalCause(error) as object);
    if (failure !== this.#lastFailure || !failure) this.#release();
    const resolves = failure?.accepted && !failure.cancelled;
    await failure?.complete(this.#callerSignal(), (failed) => this.#streamError(failed));
    if (resolves) return failure.response;

    this.#release();
    const native = error && thrown !== error ? failure?.bodyError : undefined;
    if (error && native) throw this.#client.engine.present(amendError(error, { native }));
    const response = read(thrown, "response");
    if (error && response) noteFinalError(response, error);
    if (isSDKError(thrown) && response) tolerateTransformFailure(this.#config);
    throw thrown;
  }

  #callerSignal(): AbortSignal | undefined {
    return joinSignals(this.#signal, toNativeSignal(this.#options?.signal));
  }

  #mask(request: unknown): Mask {
    return credentialMask(sentRequestOf(this.#attemptConfig, request));
  }

  /** Frees whatever the last attempt still holds: an unread body, or a request that the engine abandoned. */
  #release(): void {
    this.#lastFailure?.cancel();
    this.#controller?.abort();
  }
}

function accepts({ validateStatus }: Config, status: number): boolean {
  return !status || !validateStatus || validateStatus(status);
}
