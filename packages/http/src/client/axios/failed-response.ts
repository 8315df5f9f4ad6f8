import type { AxiosError, AxiosResponse, AxiosResponseTransformer, InternalAxiosRequestConfig } from "axios";
import { type BodyStream, isStream, sourceOf } from "../../response/chunk-source.ts";
import { decodeBody, MAX_BODY_BYTES } from "../../response/decode.ts";
import { ErrorBody } from "../../response/error-body.ts";
import { bodyError, convert } from "./body.ts";
import { type MapError, replayStream } from "./stream.ts";
import type { Transport } from "./transport.ts";

type Config = InternalAxiosRequestConfig;

/** A response that failed an attempt. The rest of its body is left unread until the call retries or ends on it. */
export class FailedAxiosResponse {
  readonly response: AxiosResponse;
  /** `validateStatus` accepts it, so the call resolves with it if it is the last. */
  readonly accepted: boolean;
  readonly #transport: Transport;
  #stream: BodyStream | undefined;
  #body: ErrorBody | undefined;

  constructor(response: AxiosResponse, accepted: boolean, transport: Transport) {
    this.response = response;
    this.accepted = accepted;
    this.#transport = transport;
  }

  /** The body was given up for a retry, so it must never be handed over as whole. */
  get cancelled(): boolean {
    return this.#body?.state === "cancelled";
  }

  /** What plain axios would have thrown in place of the status, if the body that it buffers was cut. */
  get bodyError(): AxiosError | undefined {
    const { response } = this;
    if (this.#body?.state !== "cut" || response.config.responseType === "stream") return undefined;
    return bodyError(this.#body.failure, { ...response, data: undefined }, response.config, this.#transport);
  }

  /** The start of the body, for classifying: parsed JSON, else text, else undefined. */
  async readStart(remainingMs: number, abortRequest: () => void): Promise<unknown> {
    const { data, headers } = this.response;
    if (data instanceof Blob) return decodeBody(await data.slice(0, MAX_BODY_BYTES).arrayBuffer(), headers);
    if (!isStream(data)) return decodeBody(data, headers);
    this.#stream = data;
    const source = sourceOf(data);
    const cancel = (): void => {
      // The fetch adapter passes a stream's cancel on only between chunks, and ignores the signal after it.
      abortRequest();
      source.cancel();
    };
    this.#body = new ErrorBody({ read: source.read, cancel }, remainingMs);
    await this.#body.readStart();
    this.#convert();
    return decodeBody(this.#body.bytes, headers);
  }

  /** Gives `response.data` the whole body, in the form that was asked for. */
  async complete(signal: AbortSignal | undefined, mapError: MapError): Promise<void> {
    if (!this.#body || !this.#stream) return;
    // A catch block may never read the stream of a rejected response, so that is read now and holds no connection.
    if (!this.accepted) await this.#body.readRest(signal);
    if (this.response.config.responseType === "stream")
      this.response.data = replayStream(this.#body, this.#stream, mapError);
    else this.#convert();
  }

  cancel(): void {
    this.#body?.cancel();
  }

  #convert(): void {
    const { response } = this;
    if (this.#body && response.config.responseType !== "stream")
      response.data = convert(this.#body.bytes, response, response.config, this.#transport);
  }
}

/**
 * axios is about to run `transformResponse` on an error's body. If that threw, as `JSON.parse` does on a proxy's
 * page, its error would replace ours and the outcome would be lost. For this one run the body then stays as it came.
 */
export function tolerateTransformFailure(config: Config): void {
  const { transformResponse } = config;
  const tolerant: AxiosResponseTransformer = (data, headers, status) => {
    config.transformResponse = transformResponse;
    try {
      return [transformResponse ?? []]
        .flat()
        .reduce((value, step) => step.call(config, value, headers, status), data);
    } catch {
      return data;
    }
  };
  config.transformResponse = tolerant;
}
