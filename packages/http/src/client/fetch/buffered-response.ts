import { concat, sourceOf } from "../../response/chunk-source.ts";
import { isNodeFetch } from "../../runtime/attempt-dispatcher.ts";
import { withFields } from "./response.ts";

/** A body that has been read whole. */
interface BufferedBody {
  readonly bytes: Uint8Array;
  readonly text: string;
  /** As on the original response, reading fails once the caller's signal has fired. */
  readonly signal: AbortSignal | undefined;
}

type BufferedResponseClass = new (original: Response, body: BufferedBody) => Response;

/** The members of Response that are overridden. Node's types declare them as fields, which a subclass cannot call. */
declare class OverriddenResponse {
  constructor(body: ReadableStream<Uint8Array>, init: ResponseInit);
  get body(): ReadableStream<Uint8Array>;
  get bodyUsed(): boolean;
  clone(): Response;
  text(): Promise<string>;
  json(): Promise<unknown>;
}

const UTF8 = new TextDecoder();

/** One subclass for each class of Response, since the undici package has its own. */
const subclasses = new WeakMap<typeof Response, BufferedResponseClass>();

/** Reads a body whole, and gives its text with an unread copy of the response. That is far cheaper than a clone. */
export async function readAndCopy(
  response: Response,
  signal: AbortSignal | undefined,
): Promise<{ copy: Response; text: string }> {
  const chunks: Uint8Array[] = [];
  const source = sourceOf(response.body as ReadableStream<Uint8Array>);
  for (let chunk = await source.read(); chunk; chunk = await source.read()) chunks.push(chunk);
  const bytes = concat(chunks);
  const text = UTF8.decode(bytes);

  const Base = response.constructor as typeof Response;
  let Copy = subclasses.get(Base);
  if (!Copy) {
    Copy = defineBufferedResponse(Base);
    subclasses.set(Base, Copy);
  }
  return { copy: new Copy(response, { bytes, text, signal }), text };
}

function streamOf({ bytes, signal }: BufferedBody): ReadableStream<Uint8Array> {
  return new ReadableStream({
    type: "bytes",
    pull(controller) {
      signal?.throwIfAborted();
      // A byte stream takes its chunk's buffer away from all others who use it.
      if (bytes.length > 0) controller.enqueue(new Uint8Array(bytes));
      controller.close();
      controller.byobRequest?.respond(0);
    },
  });
}

/**
 * Other runtimes serve a Response from its inner list of headers. Node looks there only for the type of the body, and
 * everything else sees the original's `headers`. Copying a header takes as long as parsing a small body.
 */
function headersToCopy({ headers }: Response): ResponseInit["headers"] {
  const type = isNodeFetch(globalThis.fetch) && headers.get("content-type");
  return type ? [["content-type", type]] : headers;
}

/** A real Response with a real body, whose `text` and `json` skip the stream because the text is known already. */
function defineBufferedResponse(Base: typeof Response): BufferedResponseClass {
  class BufferedResponse extends (Base as unknown as typeof OverriddenResponse) {
    readonly #original: Response;
    readonly #body: BufferedBody;
    #gaveText = false;

    constructor(original: Response, body: BufferedBody) {
      const { status, statusText } = original;
      super(streamOf(body), { status, statusText, headers: headersToCopy(original) });
      this.#original = original;
      this.#body = body;
    }

    get headers(): Headers {
      return this.#original.headers;
    }

    get redirected(): boolean {
      return this.#original.redirected;
    }

    get type(): Response["type"] {
      return this.#original.type;
    }

    get url(): string {
      return this.#original.url;
    }

    override get bodyUsed(): boolean {
      return this.#gaveText || super.bodyUsed;
    }

    override clone(): Response {
      const { headers, redirected, type, url } = this;
      return withFields(super.clone(), { headers, redirected, type, url });
    }

    override async text(): Promise<string> {
      return this.#takeText() ?? (await super.text());
    }

    override async json(): Promise<unknown> {
      const text = this.#takeText();
      return text === undefined ? await super.json() : JSON.parse(text);
    }

    /** Undefined if the body cannot be read. The base class then throws its own error for that. */
    #takeText(): string | undefined {
      const stream = this.body;
      if (stream.locked || super.bodyUsed || this.#body.signal?.aborted) return undefined;
      // The lock makes every other way of reading fail, as it does after an ordinary read.
      stream.getReader();
      this.#gaveText = true;
      return this.#body.text;
    }
  }
  // Code that makes a new response from `response.constructor` expects the arguments of the base class.
  BufferedResponse.prototype.constructor = Base;
  return BufferedResponse as unknown as BufferedResponseClass;
}
