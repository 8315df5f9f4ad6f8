import { expect, it } from "vitest";
import { connect } from "../../cosmos.fixture.ts";
import { updateItem } from "../../index.ts";
import { addOne, faultWrites, ONCE, stored, traffic } from "./requests.fixture.ts";

it("starts over after a lost race, and finds a lost write by its stamp", async () => {
  const { server, item } = await connect();
  faultWrites(server, { status: 412 }, "lose-answer");
  await updateItem(item, addOne, { ...ONCE.retry, baseDelayMs: 1 });
  expect([traffic(server), stored(server).count]).toEqual(["read replace read replace replace read", 1]);
});
