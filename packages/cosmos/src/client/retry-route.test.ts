import { expect, it, vi } from "vitest";
import { classifyCosmosError } from "../classify.ts";
import { Regions } from "./regions.ts";
import { RetryRoute } from "./retry-route.ts";

const url = (name) => `https://${name}.test/`;
const locations = (names) => [...names].map((name) => ({ name, databaseAccountEndpoint: url(name) }));
const [UNAVAILABLE, LAGGING, GONE, THROTTLED] = [
  { code: 503 },
  { code: 404, substatus: 1002 },
  { code: 410 },
  { code: 429 },
];
const SILENT = { code: "TimeoutError" };
const LOST = { code: 403, substatus: 1008, isRegionLost: true };

/** A call on an account with the regions a, b and c. `fail` gives where it goes next, and how many tries it has left. */
function startCall({
  writable = "a",
  first = "a",
  spec = {},
  options = {},
  readOnly = false,
  token = undefined,
  ...fields
} = {}) {
  const regions = new Regions({});
  const isMultiWrite = writable.length > 1;
  regions.update({
    readableLocations: locations("abc"),
    writableLocations: locations(writable),
    enableMultipleWriteLocations: isMultiWrite,
  });
  const route = new RetryRoute({ client: { regions, throttleAllowance: { tries: 7 } }, options }, spec);
  const clearSessionToken = vi.fn();
  const attempts = [];
  function fail(native, attempt = {}) {
    const error = classifyCosmosError(native);
    attempts.push({ code: error.code, durationMs: 0, delayMs: native === GONE ? 30_000 : 0 });
    const endpoint = route.endpoint ?? url(first);
    const request = {
      endpoint,
      isWrite: true,
      canWriteInAnyRegion: isMultiWrite,
      header: () => token,
      clearSessionToken,
      ...fields,
    };
    const rule = route.chooseRule(
      error,
      { attempts, elapsedMs: 0, readOnly },
      { hiddenFailure: native, ...attempt },
      fields.noRequest ? undefined : request,
    );
    const left = rule.maxAttempts - attempts.length;
    return `${route.endpoint?.[8] ?? "-"}${left < Infinity ? left : ""}`;
  }
  const repeat = (count, ...failure) => Array.from({ length: count }, () => fail(...failure)).join(" ");
  return { route, attempts, fail, repeat, clearSessionToken };
}

const READ = { isWrite: false };
const MULTI = { writable: "abc" };

it.each([
  ["a read", READ, UNAVAILABLE, "-2 -1 b3 b2 b1 b0"],
  ["a read on the account's own endpoint", { ...READ, first: "account" }, UNAVAILABLE, "-2 -1 b3"],
  [
    "a read that excludes a region",
    { ...READ, options: { excludedLocations: ["b"] } },
    UNAVAILABLE,
    "-2 -1 c3",
  ],
  ["a read with an endpoint of its own", { ...READ, spec: { endpoint: url("a") } }, UNAVAILABLE, "-2 -1 -0"],
  ["a query, which is posted", { readOnly: true }, UNAVAILABLE, "-2 -1 b3"],
  ["a read of the account", { ...READ, isAccountRead: true }, UNAVAILABLE, "-2 -1 -0"],
  ["a call that made no request", { noRequest: true }, UNAVAILABLE, "-2 -1 -0"],
  ["a write with one write region", {}, UNAVAILABLE, "-2 -1 -0"],
  ["a write with several", MULTI, UNAVAILABLE, "-2 -1 b3"],
  ["a throttled read", READ, THROTTLED, "-6 -5 -4 -3 -2 -1 -0"],
  ["a read that gets no answer", READ, SILENT, "b c a b"],
  ["a read that the service timed out", READ, { code: 408 }, "- -"],
  ["a read in a lost region", READ, LOST, "b c a"],
  ["a read of a moved partition", READ, GONE, "- b b c"],
  ["a write to a moved partition", MULTI, GONE, "- -"],
  ["a lagging read", { ...READ, writable: "c" }, LAGGING, "-1 c2 c1 c0"],
  ["a lagging read with several write regions", { ...READ, writable: "ac" }, LAGGING, "-1 b2 b1 c2"],
  ["a lagging write", { first: "b" }, LAGGING, "-1 -0"],
])("routes %s", (_, call, native, expected) => {
  expect(startCall(call).repeat(expected.split(" ").length, native)).toBe(expected);
});

it.each([
  ["a conditional write that may have been applied", { conditional: true }, {}, true, "a a"],
  ["an exactly-once write that may have been applied", { exactlyOnce: true }, {}, true, "a a"],
  ["a conditional write that was not applied", { conditional: true }, {}, false, "b c"],
  ["the read of an exactly-once call", { exactlyOnce: true }, READ, true, "b c"],
  ["a plain write", {}, {}, true, "b c"],
])("with several write regions, routes %s", (_, spec, request, mayHaveWritten, expected) => {
  expect(startCall({ ...MULTI, spec, ...request }).repeat(2, SILENT, { mayHaveWritten })).toBe(expected);
});

it("leaves a write to the SDK's choice after a failover, unless it is an exactly-once write in doubt", () => {
  const after = (spec, call = {}) => {
    const { fail } = startCall({ spec, ...call });
    return [fail(SILENT, { mayHaveWritten: true }), fail(LOST)].join(" ");
  };
  expect([after({}, MULTI), after({ conditional: true }), after({ exactlyOnce: true })]).toEqual([
    "b -",
    "- -",
    "a a",
  ]);
});

it("counts afresh after progress, and for a new call on the same route", () => {
  const { fail, attempts } = startCall();
  expect([
    fail(UNAVAILABLE),
    fail(UNAVAILABLE, { hasSucceededInPart: true }),
    fail(UNAVAILABLE, { hasSettledEntries: true }),
  ]).toEqual(["-2", "-1", "-2"]);
  expect([fail(THROTTLED), fail(THROTTLED), fail(THROTTLED, { hasSucceededInPart: true })]).toEqual([
    "-6",
    "-5",
    "-6",
  ]);
  attempts.length = 0;
  expect(fail(UNAVAILABLE)).toBe("-2");
});

it.each([
  ["the SDK's token, once, in a write region", {}, LAGGING, "-1 -1 --1", 1],
  ["no token of the caller's", { options: { sessionToken: "t" } }, LAGGING, "-1 -0", 0],
  ["no token in a read region", { first: "b" }, LAGGING, "-1 -0", 0],
  ["no token before a write region has been asked", { ...READ, ...MULTI }, LAGGING, "-1 b2", 0],
  ["no token for other trouble", {}, UNAVAILABLE, "-2 -1 -0", 0],
])("drops %s", (_, call, native, expected, drops) => {
  const { repeat, route, clearSessionToken } = startCall({ token: "t", ...call });
  expect(repeat(expected.split(" ").length, native)).toBe(expected);
  expect([clearSessionToken.mock.calls.length, route.droppedSessionToken]).toEqual([
    drops,
    drops ? "t" : undefined,
  ]);
});
