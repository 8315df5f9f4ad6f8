// Who goes when, one step at a time. The tests play the engine's part, so each call is in a known state.
import { createVirtualClock } from "@faultline/testkit";
import { afterEach, describe, expect, it, vi } from "vitest";
import { Gate } from "./gate.ts";

afterEach(() => vi.unstubAllGlobals());

function openGate(options = {}, clock = createVirtualClock()) {
  const changes = [];
  const gate = new Gate({ provider: "test", clock, options }, "key", (change) => changes.push(change));

  /** Asks to start an attempt. `state` then says "queued", "sent at" a time, or why the call was refused. */
  function attempt(call) {
    call.state = "queued";
    if (gate.scheduler.tryEnter(call, clock.now())) call.answer();
    else gate.scheduler.enqueue(call);
    return call;
  }
  function start(deadlineMs = Infinity) {
    const call = { at: clock.now() + deadlineMs, startedAt: clock.now(), attempts: 0, order: 0, index: -1 };
    call.answer = (refusal) => {
      call.state = refusal ?? `sent at ${Math.round(clock.now())}`;
      if (!refusal) call.attempts++;
    };
    call.serial = gate.open(call);
    return attempt(call);
  }
  function fail(call, kind = "connection", details = {}) {
    gate.failed(call, { error: { kind, attempts: [], ...details }, wasSent: true, wasCutOff: false });
    gate.expectRetry(call, kind, false);
    return call;
  }
  function succeed(call) {
    gate.succeeded(call);
    gate.close(call);
  }
  const startMany = (count) => Array.from({ length: count }, () => start());
  return { clock, gate, changes, attempt, start, startMany, fail, succeed };
}

const statesOf = (...calls) => calls.map(({ state }) => state);
const ONE_TOKEN = { retries: 1, refillPerSecond: 0 };

describe("the budget", () => {
  it.each([
    [{}, 1],
    [{ budget: false }, 0],
  ])(
    "with %j holds %i of 76 retries, and a failure that is no throttle starts no pacing",
    (options, held) => {
      const { gate, changes, attempt, startMany, fail } = openGate(options);
      for (const call of startMany(76)) attempt(fail(call));
      expect([gate.scheduler.queued, changes]).toEqual([held, []]);
    },
  );

  it("may be off at a gate that queues", () => {
    const { startMany, succeed } = openGate({ budget: false, maxConcurrent: 1 });
    const [first, ...others] = startMany(3);
    succeed(first);
    expect(statesOf(...others)).toEqual(["sent at 0", "queued"]);
  });

  it.each([
    ["is alone", () => {}, () => {}, "sent at 0"],
    ["began beside a call that is still running", ({ start }) => start(), () => {}, "queued"],
    ["has seen another call come and go", () => {}, ({ gate, start }) => gate.close(start()), "queued"],
  ])("when empty, has the second retry of a call that %s", (_, before, after, state) => {
    const opened = openGate({ budget: ONE_TOKEN });
    const { attempt, start, fail } = opened;
    before(opened);
    const call = start();
    after(opened);
    expect(attempt(fail(attempt(fail(call)))).state).toBe(state);
  });

  it("lets a waiting retry go once the retry before it has run four times as long as the last failure", async () => {
    const { clock, attempt, startMany, fail } = openGate({ budget: ONE_TOKEN });
    await clock.advance(100);
    const calls = startMany(2);
    await clock.advance(500);
    calls.map((call) => fail(call)).forEach(attempt);
    await clock.advance(5000);
    expect(statesOf(...calls)).toEqual(["sent at 600", "sent at 2600"]);
  });

  it("lets a waiting retry go once a new call has run for a second", async () => {
    const { clock, attempt, start, fail } = openGate({ budget: ONE_TOKEN });
    fail(attempt(fail(start())));
    const waiter = attempt(fail(start()));
    start();
    await clock.advance(5000);
    expect(waiter.state).toBe("sent at 1000");
  });

  it("does so too if that call got in from the queue", async () => {
    const { clock, gate, attempt, start, startMany, fail } = openGate({
      budget: ONE_TOKEN,
      maxConcurrent: 2,
    });
    fail(attempt(fail(start())));
    const waiter = attempt(fail(start()));
    const [failing, cancelled] = startMany(3);
    fail(failing);
    gate.close(cancelled);
    await clock.advance(5000);
    expect(waiter.state).toBe("sent at 1000");
  });

  it("does not stop a retry after 15 s if all it lacks by then is a place", async () => {
    const budget = { retries: 1, refillPerSecond: 0.1 };
    const { clock, gate, attempt, start, fail } = openGate({ budget, maxConcurrent: 1 });
    fail(attempt(fail(start())));
    const [waiter, slow] = [attempt(fail(start())), start()];
    await clock.advance(20_000);
    gate.close(slow);
    expect(waiter.state).toBe("sent at 20000");
  });
});

describe("a pacer", () => {
  it.each([
    [9000, 1000],
    [undefined, 29],
    [Number.NaN, 29],
    [Infinity, 29],
  ])("after a throttled turn with the hint %d gives the next at %i", async (retryAfterMs, time) => {
    const { clock, attempt, startMany, fail } = openGate();
    const [first, second] = startMany(2).map((call) => fail(call, "rate-limit"));
    fail(attempt(first), "rate-limit", { retryAfterMs });
    attempt(second);
    await clock.advance(2000);
    expect(second.state).toBe(`sent at ${time}`);
  });

  it("gives a turn to a new call that had to queue, but lets one pass that finds a place", async () => {
    const { clock, gate, attempt, start, fail } = openGate({ maxConcurrent: 1 });
    const [first] = [fail(start(), "rate-limit"), fail(start(), "rate-limit")];
    attempt(first);
    const queued = start();
    gate.close(first);
    const passing = start();
    gate.close(passing);
    await clock.advance(100);
    expect(statesOf(first, passing, queued)).toEqual(["sent at 0", "sent at 0", "sent at 20"]);
  });

  it("is not slowed down by the throttle of an attempt that left without a turn", async () => {
    const { clock, attempt, startMany, fail } = openGate();
    const [first, second] = startMany(2).map((call) => fail(call, "rate-limit"));
    attempt(fail(attempt(first), "contention"));
    fail(first, "rate-limit", { retryAfterMs: 9000 });
    attempt(second);
    await clock.advance(2000);
    expect(second.state).toBe("sent at 20");
  });

  it("ends with its last call", () => {
    const { changes, start, fail, succeed, attempt } = openGate();
    succeed(attempt(fail(start(), "rate-limit")));
    expect(changes).toEqual(["pacing-on", "pacing-off"]);
  });

  it("lets a call skip a queue that is stuck, when a new call gets through", async () => {
    const { clock, gate, attempt, start, startMany, fail, succeed } = openGate();
    const [refused, waiter] = startMany(2).map((call) => fail(call, "rate-limit"));
    for (let turn = 0; turn < 3; turn++) {
      await clock.advance(60_000);
      fail(attempt(refused), "rate-limit", { retryAfterMs: 50_000 });
    }
    attempt(waiter);
    succeed(start());
    expect([waiter.state, gate.scheduler.queued]).toEqual(["sent at 180000", 0]);
  });

  it("gives its turn when a fake timer rings without moving the clock", () => {
    const timers = [];
    const clock = { now: () => 0, setTimeout: (ring) => timers.push(ring), clearTimeout() {} };
    const { attempt, startMany, fail } = openGate({}, clock);
    const [, second] = startMany(2)
      .map((call) => fail(call, "rate-limit"))
      .map(attempt);
    timers.pop()();
    expect(second.state).toBe("sent at 0");
  });
});

describe("a call that is short of time", () => {
  it.each([
    [0, "sent at 2000"],
    [1, "TooLate"],
  ])("with a little more than the usual attempt left and %i calls behind it: %s", async (behind, state) => {
    const { clock, start, startMany, succeed } = openGate({ maxConcurrent: 1 });
    const [first, second, call] = [start(), start(3100), start(3200)];
    startMany(behind);
    for (const running of [first, second]) {
      await clock.advance(1000);
      succeed(running);
    }
    expect(call.state).toBe(state);
  });

  it.each([
    ["for a token", {}],
    ["as a probe", { breaker: { failures: 1, cooldownMs: 1, whenOpen: "wait" } }],
  ])("is not refused a retry that it can have at once %s", async (_, options) => {
    const { clock, attempt, start, fail, succeed } = openGate({ maxConcurrent: 5, ...options });
    const [usual, call] = [start(), start(1100)];
    await clock.advance(1000);
    succeed(usual);
    fail(call);
    await clock.advance(50);
    expect(attempt(call).state).toBe("sent at 1050");
  });
});

describe("an open breaker", () => {
  const breaker = { failures: 1, whenOpen: "wait" };

  it("probes with the call that has used the fewest attempts, and of those the earliest deadline", async () => {
    const { clock, attempt, start, fail } = openGate({ breaker });
    const calls = [attempt(fail(start(5000))), start(6000), start(7000)];
    await clock.advance(1000);
    expect(statesOf(...calls)).toEqual(["queued", "sent at 1000", "queued"]);
  });

  it("does not probe with a call that would probably be cut off, and waits for one that has time", async () => {
    const { clock, start, fail, succeed } = openGate({ breaker });
    const usual = start();
    await clock.advance(600);
    succeed(usual);
    fail(start());
    const late = start(1800);
    await clock.advance(1100);
    expect([clock.pendingTimers, ...statesOf(late, start())]).toEqual([0, "queued", "sent at 1700"]);
  });

  it("does not probe while every place is taken", async () => {
    const { clock, gate, attempt, start, startMany, fail } = openGate({ breaker, maxConcurrent: 2 });
    const [first, second] = startMany(2);
    const inner = gate.runAttempt(first, () => start());
    gate.close(first);
    const nested = gate.runAttempt(second, () => start());
    attempt(fail(nested));
    gate.close(nested);
    const waiting = start();
    await clock.advance(2000);
    gate.close(inner);
    expect(waiting.state).toBe("sent at 2000");
  });

  it("refuses the retries that were waiting for a token when it opened", () => {
    const { attempt, startMany, fail } = openGate({ budget: ONE_TOKEN, breaker: { failures: 3 } });
    const [spender, waiter] = startMany(2).map((call) => attempt(fail(call)));
    fail(spender);
    expect(waiter.state).toBe("BreakerOpen");
  });

  it("keeps the probe's nested calls waiting for its place, while it refuses all others", async () => {
    const { clock, gate, start, startMany, fail } = openGate({ breaker: { failures: 1 } });
    fail(start());
    await clock.advance(1000);
    const nested = gate.runAttempt(start(), () => startMany(2));
    expect(statesOf(...nested, start())).toEqual(["sent at 1000", "queued", "BreakerOpen"]);
  });

  it("lets two calls out after a good probe, whatever was in flight when it last opened", async () => {
    const { clock, start, startMany, fail, succeed } = openGate({ breaker });
    fail(start());
    const calls = startMany(7);
    await clock.advance(1000);
    succeed(calls[0]);
    fail(calls[1]);
    await clock.advance(1000);
    succeed(calls.find(({ state }) => state === "sent at 2000"));
    const sent = statesOf(...calls).filter((state) => state !== "queued");
    expect(sent.sort()).toEqual([1000, 1000, 1000, 2000, 2000, 2000].map((time) => `sent at ${time}`));
  });

  it("may be opened by an inner call that failed at the service", () => {
    const { changes, start, fail } = openGate({ breaker });
    fail(start(), "connection", { stopReason: "attempts", attempts: [{}] });
    expect(changes).toEqual(["breaker-open"]);
  });
});

describe("on a runtime that isolates requests", () => {
  it("a call hears its answer from its own timer, and not from the request that made room", async () => {
    vi.stubGlobal("EdgeRuntime", "edge-runtime");
    const { clock, startMany, succeed } = openGate({ maxConcurrent: 1, maxQueued: 1 });
    const [first, second, third] = startMany(3);
    succeed(first);
    await clock.advance(100);
    expect(statesOf(second, third)).toEqual(["sent at 5", "QueueFull"]);
  });

  it("a call that was taken for cancelled during its attempt is not queued again when it shows life", () => {
    vi.stubGlobal("EdgeRuntime", "edge-runtime");
    const beats = [];
    const clock = { now: () => 0, setTimeout: (beat) => beats.push(beat), clearTimeout() {} };
    const { gate, start } = openGate({ maxConcurrent: 1 }, clock);
    start();
    clock.now = () => 2000;
    start();
    beats[0]();
    expect([gate.calls, gate.scheduler.queued]).toEqual([2, 0]);
  });

  it.each(["succeed", "fail"])(
    "a call that was taken for cancelled frees its place once, though it may %s",
    (end) => {
      vi.stubGlobal("EdgeRuntime", "edge-runtime");
      const clock = { now: () => 0, setTimeout() {}, clearTimeout() {} };
      const opened = openGate({ maxConcurrent: 1 }, clock);
      const { gate, start } = opened;
      const late = start();
      clock.now = () => 2000;
      start();
      opened[end](late);
      if (end === "fail") gate.close(late);
      expect([gate.calls, gate.scheduler.inFlight, gate.scheduler.queued]).toEqual([1, 1, 0]);
    },
  );
});
