import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import type { FaultServer } from "../script/fault-server.ts";
import { expectFailure } from "./failure.ts";
import { loggedText } from "./logged-text.ts";
import { soak } from "./soak.ts";
import type { ConformanceTarget } from "./target.ts";

const QUICK = { baseDelayMs: 1, maxDelayMs: 5, maxAttempts: 3 };
const PAYLOAD = "payload-that-must-not-be-logged";

function assertTraffic(server: FaultServer, requests: number, writes: number): void {
  assert.deepEqual({ requests: server.requests.length, writes: server.writes.length }, { requests, writes });
}

async function waitForRequest(server: FaultServer): Promise<void> {
  for (let waited = 0; server.requests.length === 0 && waited < 10_000; waited += 5) await sleep(5);
}

function hostileValues(): unknown[] {
  const cyclic = new Error("cyclic");
  cyclic.cause = new Error("inner", { cause: cyclic });
  const revoked = Proxy.revocable({}, {});
  revoked.revoke();
  const throwing = new Proxy(new Error("trap"), { get: () => assert.fail("a getter that throws") });
  const huge = new Error("x".repeat(10_000_000));
  return [
    null,
    undefined,
    "text",
    42,
    Symbol("s"),
    {},
    Object.create(null),
    cyclic,
    revoked.proxy,
    throwing,
    huge,
  ];
}

export const CHECKS: Readonly<Record<string, (target: ConformanceTarget) => Promise<void>>> = {
  async "a throttled write is sent again and applied once"({ server, replies, write }) {
    server.script([replies.throttled, "ok"]);
    await write("a", PAYLOAD, QUICK);
    assertTraffic(server, 2, 1);
  },

  async "a final failure is thrown after one request"({ server, replies, write, provider }) {
    server.script([replies.final, "ok"]);
    await expectFailure(write("a", PAYLOAD, QUICK), {
      provider,
      stopReason: "not-retryable",
      outcome: "not-applied",
    });
    assertTraffic(server, 1, 0);
  },

  async "a write with an ambiguous answer is not sent again"({ server, replies, write }) {
    server.script([{ ...replies.ambiguous, apply: true }, "ok"]);
    await expectFailure(write("a", PAYLOAD, QUICK), { stopReason: "unsafe", outcome: "unknown" });
    assertTraffic(server, 1, 1);
  },

  async "a write whose connection is reset is not sent again"({ server, write }) {
    server.script([{ fault: "reset", apply: true }, "ok"]);
    await expectFailure(write("a", PAYLOAD, QUICK), {
      kind: "connection",
      stopReason: "unsafe",
      outcome: "unknown",
    });
    assertTraffic(server, 1, 1);
  },

  async "a write marked idempotent is sent again after an ambiguous answer"({ server, replies, write }) {
    server.script([replies.ambiguous, "ok"]);
    await write("a", PAYLOAD, { ...QUICK, idempotent: true });
    assertTraffic(server, 2, 1);
  },

  async "one unknown attempt keeps the whole call unknown"({ server, replies, write }) {
    server.script([{ ...replies.ambiguous, apply: true }, replies.final]);
    await expectFailure(write("a", PAYLOAD, { ...QUICK, idempotent: true }), { outcome: "unknown" });
    assertTraffic(server, 2, 1);
  },

  async "a read recovers from a reset"({ server, read }) {
    server.script(["reset", "ok"]);
    await read(QUICK);
    assertTraffic(server, 2, 0);
  },

  async "maxAttempts is the number of requests on the wire"({ server, replies, write }) {
    server.script([replies.throttled]);
    const error = await expectFailure(write("a", PAYLOAD, QUICK), {
      kind: "rate-limit",
      stopReason: "attempts",
    });
    assert.equal(error.attempts.length, 3);
    assertTraffic(server, 3, 0);
  },

  async "the deadline settles a call that gets no answer"({ server, read, write }) {
    server.script(["hang"]);
    await Promise.all([
      expectFailure(read({ deadlineMs: 1000 }), { kind: "timeout", outcome: "not-applied" }),
      expectFailure(write("a", PAYLOAD, { deadlineMs: 1000 }), { kind: "timeout", outcome: "unknown" }),
    ]);
  },

  async "an abort settles a write in flight as unknown"({ server, write }) {
    server.script(["hang"]);
    const controller = new AbortController();
    const call = expectFailure(write("a", PAYLOAD, { signal: controller.signal }), {
      kind: "aborted",
      outcome: "unknown",
    });
    await waitForRequest(server);
    controller.abort("the reason");
    assert.equal((await call).cause, "the reason");
    assertTraffic(server, 1, 0);
  },

  async "a call that is already aborted sends nothing"({ server, write }) {
    server.script(["ok"]);
    await expectFailure(write("a", PAYLOAD, { signal: AbortSignal.abort() }), {
      kind: "aborted",
      outcome: "not-applied",
    });
    await sleep(50);
    assertTraffic(server, 0, 0);
  },

  async "a bad option is named and nothing is sent"({ server, write }) {
    server.script(["ok"]);
    await assert.rejects(write("a", PAYLOAD, { maxAttempts: 0 }), {
      kind: "configuration",
      message: /maxAttempts/,
    });
    assertTraffic(server, 0, 0);
  },

  async "a logged error holds no credential and no payload"({ server, replies, write, secrets }) {
    for (const step of [replies.final, replies.ambiguous, "reset"] as const) {
      server.script([step]);
      const error = await expectFailure(write("a", PAYLOAD, QUICK));
      const logged = loggedText(error);
      for (const secret of [...secrets, PAYLOAD])
        assert.ok(!logged.includes(secret), `the error shows ${secret}`);
      assert.match(error.message, /^[^\n]+$/);
    }
  },

  async "the classifier leaves what it does not know, and never throws"({ classify }) {
    for (const value of hostileValues()) assert.equal(classify(value), undefined);
  },

  "2,000 writes under random faults are applied at most once and reported truly": soak,
};
