import { expect, test } from "vitest";
import { QUICK, serve } from "../clients.fixture.ts";
import { classifyResponse, createFetch } from "../index.ts";

test("the last Response of a call has the outcome of all its attempts", async () => {
  const server = await serve(["lose-answer", { status: 400 }]);
  const response = await createFetch(QUICK)(server.url, { method: "PUT" });
  expect(await classifyResponse(response)).toMatchObject({ status: 400, outcome: "unknown" });
});
