import { Readable } from "node:stream";
import { setImmediate as nextTurn } from "node:timers/promises";
import { describe, expect, it } from "vitest";
import { ConnectionError, createRetrier } from "../index.ts";

function nodeStream() {
  const source = new Readable({ objectMode: true, read() {} });
  source.push("first");
  return { source, isStopped: () => source.destroyed };
}

function webStream() {
  let cancelled = false;
  const source = new ReadableStream({
    start: (controller) => controller.enqueue("first"),
    cancel() {
      cancelled = true;
    },
  });
  return { source, isStopped: () => cancelled && !source.locked };
}

describe.each([
  ["Node", nodeStream],
  ["web", webStream],
])("a %s stream that stalls is stopped", (_, open) => {
  it.each([
    ["between items", false],
    ["while it waits for an item", true],
  ])("when the consumer leaves %s", async (_when, waits) => {
    const { source, isStopped } = open();
    const items = createRetrier().stream(() => source);
    expect((await items.next()).value).toBe("first");
    const waiting = waits && items.next();
    await nextTurn();
    await items.return();
    await waiting;
    await nextTurn();
    expect(isStopped()).toBe(true);
  });

  it("when it opens only after the call has ended", async () => {
    const { source, isStopped } = open();
    const controller = new AbortController();
    async function openLate() {
      controller.abort();
      return source;
    }
    const items = createRetrier().stream(openLate, { signal: controller.signal });
    await expect(items.next()).rejects.toMatchObject({ kind: "aborted" });
    await nextTurn();
    expect(isStopped()).toBe(true);
  });
});

it("passes on a web stream's failure and its end, and unlocks it", async () => {
  const sources = [
    new ReadableStream({ pull: (controller) => controller.error(new ConnectionError("reset")) }),
    new Blob(["text"]).stream(),
  ];
  const retrier = createRetrier({ readOnly: true, baseDelayMs: 0 });
  const chunks: Uint8Array[] = [];
  for await (const chunk of retrier.stream(({ attempt }) => sources[attempt - 1] as ReadableStream))
    chunks.push(chunk);
  expect(Buffer.concat(chunks).toString()).toBe("text");
  expect(sources.map(({ locked }) => locked)).toEqual([false, false]);
});

it("between items, leaves it to a Node stream's own iterator how the stream is stopped", async () => {
  const calls = [];
  const source = {
    pipe() {},
    destroy: () => calls.push("destroy"),
    [Symbol.asyncIterator]: () => ({
      next: async () => ({ value: 1 }),
      return: async () => calls.push("return"),
    }),
  };
  for await (const _ of createRetrier().stream(() => source)) break;
  expect(calls).toEqual(["return"]);
});
