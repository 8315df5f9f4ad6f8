import { type Attempt, isSDKError, type SDKError } from "@faultline/core";
import { type Engine, originalCause, typedErrorOf } from "@faultline/core/adapter";
import { classifyNetworkError, type Explain, explainMasked } from "../../classify/explain.ts";
import { isFailure } from "../../classify/read-failure.ts";
import { credentialMask, type Mask } from "../../request/mask.ts";
import { RedirectChain } from "../../request/redirect.ts";
import { requestSafety } from "../../request/safety.ts";
import { noteFinalError } from "../../response/final-error.ts";
import { type Peek, peekResponse } from "../../response/peek.ts";
import { noteStreamMask } from "../../response/stream-mask.ts";
import { dispatcherFor } from "../../runtime/attempt-dispatcher.ts";
import { runtimeMayRepeat, withoutOwnRepeats } from "../../runtime/own-repeats.ts";
import { describeOperation } from "../operation.ts";
import { joinSignals, toNativeSignal } from "../signal.ts";
import { readAndCopy } from "./buffered-response.ts";
import { nativeFetchError } from "./native-error.ts";
import type { CapturedRequest } from "./request.ts";
import { maskBodyErrors, withFields, withLengthCheck } from "./response.ts";
import { type Send, sendWrite } from "./send-write.ts";
import type { FetchPlan } from "./service.ts";

/** What all calls of one `createFetch` share. */
export interface FetchClient {
  readonly engine: Engine;
  readonly send: Send;
  /** The fetch that `send` would call now. */
  currentFetch(): unknown;
  readonly provider: string;
  readonly explain: Explain;
  readonly throwHttpErrors: boolean;
  /** The user has said that repeating any of its calls is harmless. */
  readonly idempotent: boolean;
}

/** One call of the retrying fetch. */
export class FetchCall {
  readonly #client: FetchClient;
  readonly #request: CapturedRequest;
  readonly #plan: FetchPlan | undefined;
  #isWrite = true;
  #sent = false;
  /** The failed responses. The call can end on an earlier one, if a repeat was refused because of it. */
  #failures: WeakMap<Response, Peek> | undefined;
  #lastFailure: Peek | undefined;

  constructor(client: FetchClient, request: CapturedRequest, plan: FetchPlan | undefined) {
    this.#client = client;
    this.#request = request;
    this.#plan = plan;
  }

  async run(): Promise<Response> {
    const { method, url, init, replayable, signal, options } = this.#request;
    const hooks = {
      signal,
      mayHaveSent: () => this.#sent,
      release: () => this.#lastFailure?.copy?.cancel(),
      nativeError: nativeFetchError,
    };
    const operation = describeOperation(
      { method, url, headers: init.headers, replayable },
      hooks,
      this.#plan,
    );
    this.#isWrite = !operation.readOnly;
    try {
      const result = await this.#client.engine.run((attempt) => this.#attempt(attempt), options, operation);
      // `reconcile` can resolve the call while a failed response still holds its connection.
      hooks.release();
      return result;
    } catch (thrown) {
      return await this.#giveUp(thrown);
    }
  }

  async #attempt(attempt: Attempt): Promise<Response> {
    const request = this.#request;
    const { provider } = this.#client;
    const init = this.#initFor(attempt);
    if (request.loading) {
      await request.loading;
      init.body = request.body;
    }
    this.#sent = true;
    const isWrite = this.#isWrite;
    const send = isWrite && runtimeMayRepeat() ? this.#sendOnce() : this.#client.send;
    const chain = isWrite && request.followsRedirects ? new RedirectChain(provider) : undefined;
    try {
      let response = await (chain ? sendWrite(send, request, init, chain) : send(request.input, init));
      if ("buffer" in response && this.#client.engine.errors === "typed")
        maskBodyErrors(response, this.#mask());
      if (this.#plan?.afterResponse) response = await this.#showToPlan(response, this.#plan);
      if (isFailure(response.status)) throw await this.#explain(response, attempt);
      if (isWrite && response.headers?.get("content-type")?.startsWith("text/event-stream"))
        noteStreamMask(response.headers, this.#mask());
      return withLengthCheck(response);
    } catch (thrown) {
      const error = isSDKError(thrown) ? thrown : classifyNetworkError(thrown, provider, this.#mask());
      throw error ? (chain?.judge(error, thrown) ?? error) : thrown;
    }
  }

  /** The request's options, with a way to end the request when the attempt is abandoned. */
  #initFor(attempt: Attempt): RequestInit {
    const { input, init } = this.#request;
    const callerSignal = this.#callerSignal();
    // A write keeps to the standard way, since its safety depends on it. A Request may hide a dispatcher of its own.
    const isPlainRead = !this.#isWrite && !callerSignal && typeof input === "string" && !init.dispatcher;
    const dispatcher = isPlainRead && dispatcherFor(attempt, this.#client.currentFetch());
    if (dispatcher) return { ...init, dispatcher } as RequestInit;
    // The caller's signals must still end the body after the call has resolved.
    return { ...init, signal: joinSignals(attempt.signal, callerSignal) };
  }

  /** Returns the response to go on with, which is a copy if the plan needed its text. */
  async #showToPlan(response: Response, plan: FetchPlan): Promise<Response> {
    const { copy, text } =
      plan.needsText?.(response) && typeof response.body?.getReader === "function"
        ? await readAndCopy(response, this.#callerSignal())
        : { copy: response, text: undefined };
    await plan.afterResponse?.(copy, text);
    return copy;
  }

  #callerSignal(): AbortSignal | undefined {
    const { signal, options } = this.#request;
    return joinSignals(signal, toNativeSignal(options?.signal));
  }

  #sendOnce(): Send {
    const { send, idempotent } = this.#client;
    const { method, options } = this.#request;
    if (options?.readOnly || (options?.idempotent ?? idempotent)) return send;
    return (input, init) => {
      const hopMethod = init.method?.toUpperCase() ?? method;
      if (requestSafety(hopMethod, init.headers).readOnly) return send(input, init);
      return send(input, withoutOwnRepeats(hopMethod, init, typeof input === "string" ? undefined : input));
    };
  }

  #mask(): Mask {
    const { url, init } = this.#request;
    return credentialMask({ url, headers: init.headers, body: init.body });
  }

  async #explain(response: Response, attempt: Attempt): Promise<SDKError> {
    const peek = await peekResponse(response, attempt.remainingMs);
    attempt.signal.throwIfAborted();
    this.#failures ??= new WeakMap();
    this.#failures.set(response, peek);
    this.#lastFailure = peek;
    const { status, headers } = response;
    const { explain, provider } = this.#client;
    return explainMasked(
      explain,
      { status, headers, body: peek.start, cause: response },
      provider,
      this.#mask(),
    );
  }

  /** Resolves with the failed response that the call ended on, as fetch would, or else throws. */
  async #giveUp(thrown: unknown): Promise<Response> {
    const error = typedErrorOf(thrown);
    const response = (error && originalCause(error)) as Response;
    const peek = this.#failures?.get(response);
    if (peek !== this.#lastFailure) this.#lastFailure?.copy?.cancel();
    // fetch cancels the stream of a request that is aborted before it is sent.
    const { body, signal } = this.#request;
    if (!this.#sent && signal?.aborted && body instanceof ReadableStream)
      body.cancel(signal.reason).catch(() => {});
    if (!error || !peek) throw thrown;

    if (this.#client.throwHttpErrors) {
      // A catch block may never read the body, so it is read now and holds no connection.
      await peek.copy?.readRest(this.#callerSignal());
      throw thrown;
    }
    if (peek.copy?.state === "cancelled") throw thrown;
    peek.stop();
    return this.#markFinal(response, error);
  }

  #markFinal(response: Response, error: SDKError): Response {
    // The OpenAI and Anthropic SDKs, known by this header, would now start retries of their own.
    if (this.#request.header("x-stainless-retry-count") !== undefined) {
      const headers = new Headers(response.headers);
      headers.set("x-should-retry", "false");
      withFields(response, { headers });
    }
    // A test's stand-in for a Response may have no headers.
    if (response.headers) noteFinalError(response.headers, error);
    return response;
  }
}
