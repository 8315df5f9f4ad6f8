import { expect, test } from "vitest";
import { describeOperation } from "./operation.ts";

const REQUEST = { method: "PUT", url: "https://api.test/orders/17?a=1", headers: {}, replayable: true };
const operationOf = (request, plan) => describeOperation({ ...REQUEST, ...request }, {}, plan);
const IF_MATCH = { "if-match": '"1"' };
const AS_POST = { "x-http-method": "POST" };

test("a request is named by its method, counted by its origin, and shown without its query", () => {
  const operation = operationOf({});
  expect(operation).toMatchObject({ name: "PUT", key: "https://api.test", replayable: true });
  expect(operation.target()).toEqual({ server: "https://api.test", item: "/orders/17" });
});

test.each([
  ["GET", IF_MATCH, { readOnly: true, idempotent: true, conditional: false }],
  ["PUT", {}, { readOnly: false, idempotent: true, conditional: false }],
  ["PUT", IF_MATCH, { readOnly: false, idempotent: true, conditional: true }],
  ["POST", { "idempotency-key": "k" }, { readOnly: false, idempotent: false }],
  ["POST", { "idempotency-key": "k", "x-http-method": "PATCH" }, { readOnly: false, idempotent: false }],
  ["GET", { ...AS_POST, ...IF_MATCH }, { readOnly: false, idempotent: false, conditional: true }],
])("without a plan, a %s with %j is %j", (method, headers, safety) => {
  expect(operationOf({ method, headers })).toMatchObject(safety);
});

test("a plan replaces only the fields that it defines", () => {
  const operation = operationOf({}, { name: undefined, idempotent: false, lane: "mailbox" });
  expect([operation.name, operation.idempotent, operation.lane]).toEqual(["PUT", false, "mailbox"]);
});

test("a plan cannot make a read of a GET that stands for a POST", () => {
  const plan = { readOnly: true, idempotent: true, conditional: true };
  expect(operationOf({ method: "GET", headers: AS_POST }, plan)).toMatchObject({
    readOnly: false,
    idempotent: false,
    conditional: true,
  });
});

test.each([
  [true, true, true, undefined],
  [true, false, false, expect.stringContaining("stream")],
  [undefined, false, undefined, undefined],
])("exactlyOnce: %s with a body that is replayable: %s is %s", (planned, replayable, exactlyOnce, why) => {
  const operation = operationOf({ replayable }, { exactlyOnce: planned });
  expect([operation.exactlyOnce, operation.whyNotExactlyOnce]).toEqual([exactlyOnce, why]);
});

test("each credential has a lane of its own", () => {
  const lanes = ["a", "b", "a"].map((credential) => operationOf({ credential }).lane);
  expect(lanes.map((lane) => lanes.indexOf(lane))).toEqual([0, 1, 0]);
});
