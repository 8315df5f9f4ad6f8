/** What tells a Node stream from other sources. Core cannot import `node:stream`, which edge runtimes lack. */
interface NodeStream {
  pipe: unknown;
  destroy(): unknown;
}

/**
 * An iterator whose `return` stops `source` at once. The iterators of Node's and the web's streams hear of it only
 * after the `next` that they are working on, so a stream that has stalled would keep its connection.
 */
export function stoppableIterator<T>(source: AsyncIterable<T>): AsyncIterator<T> {
  if (typeof ReadableStream === "function" && source instanceof ReadableStream) return readerOf<T>(source);
  const iterator = source[Symbol.asyncIterator]();
  if (!isNodeStream(source)) return iterator;
  let isIdle = false;
  return {
    async next() {
      isIdle = false;
      const step = await iterator.next();
      isIdle = true;
      return step;
    },
    async return() {
      // Only a pending `next` needs `destroy`. Between items the iterator's own `return` is gentler: if the source is
      // a request that a server is reading, it keeps the socket open for the response.
      if (!isIdle) source.destroy();
      await iterator.return?.();
      return { done: true, value: undefined };
    },
  };
}

function isNodeStream(source: object): source is NodeStream {
  const { pipe, destroy } = source as Partial<NodeStream>;
  return typeof pipe === "function" && typeof destroy === "function";
}

function readerOf<T>(stream: ReadableStream<T>): AsyncIterator<T> {
  const reader = stream.getReader();
  const unlock = (): void => reader.releaseLock();
  return {
    async next() {
      try {
        const step = await reader.read();
        if (step.done) unlock();
        return step as IteratorResult<T>;
      } catch (error) {
        unlock();
        throw error;
      }
    },
    async return() {
      await reader.cancel().finally(unlock);
      return { done: true, value: undefined };
    },
  };
}
