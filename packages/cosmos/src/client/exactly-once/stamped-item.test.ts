import { expect, it } from "vitest";
import { connect, INCREMENT, REGIONS, rejection } from "../../cosmos.fixture.ts";
import { updateItem } from "../../index.ts";
import { addOne, faultWrites, ONCE, READS_IN_ANOTHER_REGION, traffic } from "./requests.fixture.ts";

it("reads with the caller's options, and past the integrated cache", async () => {
  const { server, item } = await connect();
  const options = {
    sessionToken: "0:1#1",
    consistencyLevel: "Eventual",
    initialHeaders: { "x-tenant": "ada" },
    priorityLevel: "Low",
    throughputBucket: 2,
  };
  await item.patch(INCREMENT, { ...options, ...ONCE });
  expect(server.requests[0].headers).toMatchObject({
    "x-ms-session-token": "0:1#1",
    "x-ms-consistency-level": "Eventual",
    "x-tenant": "ada",
    "x-ms-cosmos-priority-level": "Low",
    "x-ms-cosmos-throughput-bucket": "2",
    "x-ms-dedicatedgateway-bypass-cache": "true",
  });
});

it("follows a failover with a write that is not in doubt", async () => {
  const { server, item } = await connect({ account: { regions: REGIONS } });
  faultWrites(server, () => server.failOver("East") ?? "ok");
  await item.patch(INCREMENT, ONCE);
  expect(server.writes.map(({ region }) => region)).toEqual(["East"]);
});

it("reads back in the region that it wrote to, and not in the preferred one", async () => {
  const { server, item, regionsAsked } = await connect(READS_IN_ANOTHER_REGION);
  faultWrites(server, "lose-answer");
  await item.patch(INCREMENT, ONCE);
  expect(regionsAsked()).toEqual(["East", "West", "West", "West"]);
});

it("reads back at once when the region of a write in doubt takes no more writes", async () => {
  const { server, item } = await connect();
  faultWrites(server, "lose-answer", { status: 403, subStatus: 3 });
  await updateItem(item, addOne, ONCE.retry);
  expect([traffic(server), server.writes.length]).toEqual(["read replace replace read", 1]);
});

it("sends a create without a condition, and names the missing item of an update", async () => {
  const { server, container, items } = await connect();
  await items.create({ id: "b", pk: "p" }, ONCE);
  expect(server.requests[0].headers).not.toHaveProperty("if-match");
  const error = await rejection(updateItem(container.item("none", "p"), addOne, ONCE.retry));
  expect(error).toMatchObject({ code: "NotFound", status: 404, outcome: "not-applied" });
});
