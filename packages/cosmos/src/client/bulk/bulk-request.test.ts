import { expect, it } from "vitest";
import { connect } from "../../cosmos.fixture.ts";

const DELETE = { operationType: "Delete", id: "a", partitionKey: "p" };

it.each([
  [[{ statusCode: 400 }], "BadRequest not-applied"],
  [[null], "MissingBulkResult unknown"],
  [{}, "InvalidResponse unknown"],
])("fails the entry of a response whose body is %j", async (body, expected) => {
  const { server, items } = await connect();
  server.script([{ status: 200, body }]);
  const [{ error }] = await items.bulk([DELETE]);
  expect([`${error.code} ${error.outcome}`, error.cause?.name]).toEqual([expected, undefined]);
});
