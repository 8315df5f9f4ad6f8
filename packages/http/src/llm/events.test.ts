import { describe, expect, test } from "vitest";
import { checkStream, createHttpRetrier } from "../index.ts";

const chunk = (delta, finish_reason = null, index = 0) => ({ choices: [{ index, delta, finish_reason }] });
const TEXT = chunk({ content: "hi" });
const BUSY = { code: "server_is_overloaded", message: "busy" };

async function* replay(events, failure) {
  yield* events;
  if (failure) throw failure;
}

/** The events that the caller gets, and then what is thrown. */
async function check(events, isFinal) {
  const delivered = [];
  try {
    for await (const event of checkStream(replay(events), isFinal)) delivered.push(event);
    return { delivered };
  } catch (error) {
    return { delivered, error };
  }
}

describe("the end of a stream", () => {
  test.each([
    ...["message_stop", "response.completed", "response.incomplete", "finish"].map((type) => [[{ type }]]),
    [[{ event_type: "interaction.completed" }]],
    [[{ event_type: "interaction.complete" }]],
    [[{ promptFeedback: { blockReason: "SAFETY" } }]],
    [[{ candidates: [{ finishReason: "STOP" }] }]],
    [[chunk({}, "stop"), { choices: [], usage: {} }]],
    [[chunk({}, "stop"), chunk({})]],
    [[chunk({}, null, 1), chunk({}, "stop", 0), chunk({}, "stop", 1)]],
    [[{ type: "finish", finishReason: "other", rawFinishReason: "its_own" }]],
    [[{ type: "tool-error", error: "the tool failed", finishReason: "error" }, { type: "finish" }]],
  ])("%j is complete", async (events) => expect(await check(events)).toEqual({ delivered: events }));

  test.each([
    [[]],
    [[TEXT]],
    [[{ choices: [] }]],
    [[{ choices: "none" }]],
    [[{ candidates: [{ finishReason: "FINISH_REASON_UNSPECIFIED" }] }]],
    [[chunk({}, null, 1), chunk({}, "stop", 2)]],
    ...["other", "unknown", "interrupted"].map((finishReason) => [[{ type: "finish", finishReason }]]),
    [[{ type: "finish-step", finishReason: "other" }, { type: "finish" }]],
  ])("%j is incomplete", async (events) => {
    expect((await check(events)).error).toMatchObject({
      code: "IncompleteStream",
      provider: "http",
      outcome: "unknown",
    });
  });

  test("`isFinal` alone says when a stream is complete, and the `ai` SDK's parts then mean nothing", async () => {
    const isFinal = ({ type }) => type === "done";
    expect((await check([{ type: "done" }, { type: "abort" }], isFinal)).error).toBeUndefined();
    expect((await check([{ type: "message_stop" }], isFinal)).error.code).toBe("IncompleteStream");
  });
});

test.each([
  [{ type: "error", error: BUSY }, "server_is_overloaded", "unavailable"],
  [{ error: BUSY }, "server_is_overloaded", "unavailable"],
  [{ type: "response.failed", response: { error: BUSY } }, "server_is_overloaded", "unavailable"],
  [{ choices: [{}, { error: BUSY }] }, "server_is_overloaded", "unavailable"],
  [{ error: { code: 429 } }, "429", "rate-limit"],
  [{ error: { code: 503, status: "ODD" } }, "ODD", "unavailable"],
  [{ error: { code: "x429" } }, "x429", "api"],
  [{ error: { code: "4290", type: "api_error" } }, "4290", "internal"],
  [{ error: { code: "insufficient_quota" } }, "insufficient_quota", "quota"],
  [{ type: "error" }, "StreamError", "api"],
  [{ choices: [{}, { finish_reason: "abort" }] }, "GenerationFailed", "internal"],
  [{ type: "finish", finishReason: "error" }, "GenerationFailed", "internal"],
  [
    { type: "finish", finishReason: "other", rawFinishReason: "network_error" },
    "GenerationFailed",
    "internal",
  ],
  [{ type: "abort" }, "ABORT_ERR", "aborted"],
])("%j fails with %s, as %s, and proves no refusal", async (event, code, kind) => {
  const { delivered, error } = await check([TEXT, event]);
  expect(delivered).toEqual([TEXT]);
  expect(error).toMatchObject({ code, kind, provider: "http", outcome: "unknown" });
});

test("an error event gives its wait and request id, and no key", async () => {
  const message = "Key 7f3c9a1e5b2d48c6a0e4f8b1 is throttled, try again in 2s";
  const { error } = await check([{ error: { type: "rate_limit_error", message }, request_id: "r1" }]);
  expect(error).toMatchObject({ retryAfterMs: 2000, requestId: "r1" });
  expect(error.message).toContain("Key [redacted] is throttled");
});

test("an Error in an error part is thrown as it is, and one in any other part is not", async () => {
  const error = new RangeError("the caller's own");
  expect((await check([{ type: "error", error }])).error).toBe(error);
  expect((await check([{ type: "tool-error", error }, { type: "finish" }])).error).toBeUndefined();
});

test("an event that cannot be parsed may pass, and is not quoted", async () => {
  const unreadable = new SyntaxError("Unexpected end of a private prompt");
  const error = await checkStream(replay([], unreadable))
    .next()
    .catch((thrown) => thrown);
  expect(error).toMatchObject({
    code: "InvalidResponse",
    kind: "serialization",
    retryable: true,
    outcome: "unknown",
  });
  expect(error.message).not.toContain("private");
  expect((await check([{ error: { code: "invalid_prompt" } }])).error.retryable).toBe(false);
});

test("what is no stream, or no function, is refused by name", async () => {
  await expect(checkStream({}).next()).rejects.toThrow('"events"');
  await expect(checkStream(replay([]), "done").next()).rejects.toThrow('"isFinal"');
});

describe("an event before a failure", () => {
  const isHeld = async (event) => (await check([event, { error: BUSY }])).delivered.length === 0;
  const block = (content_block) => ({ type: "content_block_start", content_block });

  test.each([
    ...["message_start", "response.created", "response.queued", "response.in_progress"].map((type) => ({
      type,
    })),
    ...["start", "start-step", "text-start", "text-end", "reasoning-start", "reasoning-end"].map((type) => ({
      type,
    })),
    ...["raw", "ping", "keepalive"].map((type) => ({ type })),
    { event_type: "interaction.created" },
    { event_type: "interaction.status_update" },
    { event_type: "step.start", step: { type: "thought" } },
    { type: "text-delta", text: "" },
    { type: "reasoning-delta", text: "" },
    {
      type: "response.output_item.added",
      item: { type: "message", id: "1", role: "assistant", status: "s", phase: "p" },
    },
    { type: "response.content_part.added", part: { text: "", annotations: [] } },
    { type: "response.reasoning_summary_part.added", part: { text: null, summary: undefined } },
    block({ type: "web_call_notes" }),
    block({ type: "tool_use_notes" }),
    { choices: [], prompt_filter_results: [] },
    chunk({ role: "assistant" }),
    { candidates: [{ content: { parts: [{ text: "" }] } }] },
  ])("%j is kept back, so that the call can be repeated", async (event) =>
    expect(await isHeld(event)).toBe(true),
  );

  test.each([
    {},
    { type: "text-delta", text: "hi" },
    { type: "reasoning-delta", text: "hm" },
    { type: "tool-call", text: "" },
    { type: "delta", ...chunk({}) },
    block(undefined),
    block({ type: "text", text: "hi" }),
    block({ type: "server_tool_use" }),
    block({ type: "web_search_call" }),
    { choices: [] },
    chunk({}, "stop"),
    { choices: [{ delta: {} }, { delta: { content: "hi" } }] },
    { candidates: [{ content: { parts: [{ text: "" }, { text: "hi" }] } }] },
  ])("%j is output", async (event) => expect(await isHeld(event)).toBe(false));

  test("256 are kept back, and no more", async () => {
    const deliveredOf = async (count) =>
      (await check([...Array(count).fill({ type: "ping" }), { error: BUSY }])).delivered;
    expect([(await deliveredOf(256)).length, (await deliveredOf(257)).length]).toEqual([0, 257]);
  });
});

test("a reader that leaves early closes the provider's stream, which need have no `return`", async () => {
  let closed = false;
  async function* source() {
    try {
      yield* [TEXT, TEXT];
    } finally {
      closed = true;
    }
  }
  for await (const _ of checkStream(source())) break;
  expect(closed).toBe(true);

  const bare = { [Symbol.asyncIterator]: () => ({ next: async () => ({ value: TEXT }) }) };
  const events = createHttpRetrier().stream(() => bare);
  await events.next();
  expect((await events.return()).done).toBe(true);
});
