import { expect, it } from "vitest";
import { connect } from "../../cosmos.fixture.ts";
import { updateItem } from "../../index.ts";
import { addOne, faultWrites, ONCE, READS_IN_ANOTHER_REGION, stored, traffic } from "./requests.fixture.ts";

it("starts over after a lost race, and finds a lost write by its stamp in the region that it went to", async () => {
  const { server, item, regionsAsked } = await connect(READS_IN_ANOTHER_REGION);
  faultWrites(server, { status: 412 }, "lose-answer");
  await updateItem(item, addOne, { ...ONCE.retry, baseDelayMs: 1 });
  expect([traffic(server), stored(server).count]).toEqual(["read replace read replace replace read", 1]);
  expect(regionsAsked().at(-1)).toBe("West");
});
