import type { Reply, Step } from "@faultline/testkit";
import { draw, pickByShare } from "../draw.ts";

/** The three kinds of failed answer, each in a service's own protocol. */
export interface Replies {
  readonly throttled: Reply;
  /** A failure that will not pass. */
  readonly refused: Reply;
  /** A failure that leaves open whether the request was carried out, such as a gateway's timeout. */
  readonly ambiguous: Reply;
}

export interface Fault {
  readonly name: string;
  /** The share of requests that meet it. */
  readonly share: number;
  step(replies: Replies, landAfterMs: number): Step;
}

/** A late request lands within this time: some ahead of the retry, and some long after the call has ended. */
export const MAX_LATENESS_MS = 200;

/** A dropped connection or a hang holds up callers for long, so those are rarer than the failures that answer. */
export const FAULTS: readonly Fault[] = [
  { name: "throttle", share: 0.08, step: ({ throttled }) => throttled },
  { name: "refusal", share: 0.01, step: ({ refused }) => refused },
  { name: "error, not applied", share: 0.02, step: ({ ambiguous }) => ambiguous },
  { name: "error, applied", share: 0.02, step: ({ ambiguous }) => ({ ...ambiguous, apply: true }) },
  {
    name: "error, applied late",
    share: 0.02,
    step: ({ ambiguous }, landAfterMs) => ({ ...ambiguous, apply: "late", landAfterMs }),
  },
  { name: "lost request", share: 0.005, step: () => "lose-request" },
  { name: "lost answer", share: 0.005, step: () => "lose-answer" },
  {
    name: "late delivery",
    share: 0.005,
    step: (_replies, landAfterMs) => ({ fault: "reset", apply: "late", landAfterMs }),
  },
  { name: "hang, not applied", share: 0.001, step: () => "hang" },
  { name: "hang, applied", share: 0.001, step: () => ({ fault: "hang", apply: true }) },
];

/** What happens to the request number `request`, from 1, that carries the write number `write`. */
export function faultOfWrite(seed: number, write: number, request: number): Fault | undefined {
  return pickByShare(FAULTS, draw(seed, "write", write, request));
}

/** The reads that `exactlyOnce` and the update helpers make carry no label, so they go by their order of arrival. */
export function faultOfRead(seed: number, read: number): Fault | undefined {
  return pickByShare(FAULTS, draw(seed, "read", read));
}
