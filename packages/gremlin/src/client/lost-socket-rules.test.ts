import { ConnectionError } from "@faultline/core";
import { expect, test } from "vitest";
import { explainLoss } from "./lost-socket.ts";

const LARGE = 65_537;

function lose({ code = "ConnectionClosed", closeCode = 1006, largest = "", isRepeat = false, ...request }) {
  const failure = new ConnectionError("lost", { code, context: { closeCode } });
  const attempt = { overlappedOthers: false, largeFrameBytes: 0, ...request, connection: { failure } };
  attempt.connection.largestRequest = { own: attempt, other: {} }[largest];
  const loss = explainLoss(attempt, isRepeat);
  const { kind, outcome, hint } = loss.failure;
  return [kind, outcome, loss.mayBeCause && "cause", loss.otherMayBeCause && "other", hint && "hint"]
    .filter(Boolean)
    .join(" ");
}

test.each([
  [{}, "connection unknown"],
  [{ closeCode: 1009, largest: "own" }, "too-large not-applied cause hint"],
  [{ closeCode: 1009 }, "too-large unknown cause hint"],
  [{ closeCode: 1009, overlappedOthers: true }, "connection unknown cause"],
  [{ closeCode: 1009, overlappedOthers: true, largest: "other" }, "connection unknown"],
  [
    { closeCode: 1009, overlappedOthers: true, largest: "other", largeFrameBytes: LARGE },
    "connection unknown cause",
  ],
  [{ largeFrameBytes: LARGE }, "connection unknown cause hint"],
  [{ largeFrameBytes: LARGE, isRepeat: true }, "too-large unknown cause hint"],
  [{ largeFrameBytes: LARGE, isRepeat: true, code: "ECONNRESET" }, "too-large unknown cause hint"],
  [{ largeFrameBytes: LARGE, isRepeat: true, code: "EPIPE" }, "too-large unknown cause hint"],
  [{ largeFrameBytes: LARGE - 1, isRepeat: true }, "connection unknown cause"],
  [{ largeFrameBytes: LARGE, isRepeat: true, code: "ETIMEDOUT" }, "connection unknown cause"],
  [{ code: "WebSocketFailed", overlappedOthers: true }, "connection unknown cause"],
  [{ code: "UnreadableResponse", overlappedOthers: true }, "connection unknown cause other"],
])("a request on a socket that is lost with %j ends as: %s", (situation, expected) => {
  expect(lose(situation)).toBe(expected);
});
