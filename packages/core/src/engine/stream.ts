import { type Call, INTERRUPTED } from "./call.ts";
import { onEarlyEnd } from "./early-end.ts";
import { recordFailure } from "./failure.ts";
import { giveUp } from "./give-up.ts";
import { callHook } from "./hook.ts";
import type { Attempt } from "./options.ts";
import { runCall, succeed } from "./run.ts";
import { stoppableIterator } from "./stoppable-iterator.ts";

export type StreamSource<T> = (attempt: Attempt) => AsyncIterable<T> | PromiseLike<AsyncIterable<T>>;

/** A source that has given its first step. */
interface OpenSource<T> {
  readonly first: IteratorResult<T>;
  next(): Promise<IteratorResult<T>>;
  /** Tells the source, once, that no more is wanted. */
  release(): unknown;
}

/** Retries until the first item, then passes items through. The call starts at the first `next()`. */
export function runStream<T>(start: () => Call, source: StreamSource<T>): AsyncGenerator<T, void, undefined> {
  /** The call, for as long as the consumer is waiting for it. */
  let awaited: Call | undefined;
  let consumerLeft = false;

  async function* items(): AsyncGenerator<T, void, undefined> {
    const call = start();
    let unfinished: OpenSource<T> | undefined;
    let failed = false;
    try {
      awaited = call;
      const opened = await runCall(
        call,
        (attempt) => open(call, source, attempt),
        () => call.clearTimers(),
      );
      unfinished = opened;
      for (let step = opened.first; !step.done; step = await nextStep(call, opened)) {
        awaited = undefined;
        yield step.value;
        if (consumerLeft) return;
        awaited = call;
      }
      unfinished = undefined;
    } catch (thrown) {
      // An error that comes while nothing is awaited is the consumer's own, thrown into the generator.
      failed = awaited !== undefined && thrown !== INTERRUPTED;
      if (thrown !== INTERRUPTED) throw thrown;
    } finally {
      awaited = undefined;
      if (!failed) await finish(call, unfinished);
    }
  }

  return onEarlyEnd(items(), () => {
    consumerLeft = true;
    if (!awaited || awaited.stop) return;
    awaited.consumerLeft = true;
    awaited.abort(undefined);
  });
}

async function open<T>(call: Call, source: StreamSource<T>, attempt: Attempt): Promise<OpenSource<T>> {
  const { signal } = attempt;
  const iterator = stoppableIterator(await source(attempt));
  let released: unknown;
  const release = (): unknown => (released ??= callHook(() => iterator.return?.()));
  const next = async (): Promise<IteratorResult<T>> => {
    const step = await iterator.next();
    // Some SDKs end a stream normally when it is aborted.
    if (step.done && call.stop) throw INTERRUPTED;
    return step;
  };
  if (signal.aborted) {
    release();
    throw INTERRUPTED;
  }
  signal.addEventListener("abort", release);
  return { first: await next(), next, release };
}

/** An item has been delivered, so a failure is final. */
async function nextStep<T>(call: Call, opened: OpenSource<T>): Promise<IteratorResult<T>> {
  try {
    return await withinLimits(call, opened.next);
  } catch (thrown) {
    const error = recordFailure(call, thrown, true);
    throw giveUp(call, error, call.stop ?? "delivered");
  }
}

/** Ends a call that did not fail. A source that has more to give is stopped first. */
async function finish<T>(call: Call, unfinished: OpenSource<T> | undefined): Promise<void> {
  if (unfinished) {
    call.clearTimers();
    call.current?.abandon();
    await withinLimits(call, unfinished.release).catch(() => {});
  }
  succeed(call);
}

/** No timer runs while the consumer holds an item, so a stream that is dropped does not keep the process alive. */
async function withinLimits<Result>(call: Call, work: () => Result): Promise<Awaited<Result>> {
  call.watchDeadline(call.setup.clock.now());
  if (call.stop) throw INTERRUPTED;
  const result = await call.race(work, undefined);
  call.clearTimers();
  return result;
}
