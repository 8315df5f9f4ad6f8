import { Client } from "@microsoft/microsoft-graph-client";
import { expect, test } from "vitest";
import { connect, failure, serve, traffic } from "../graph.fixture.ts";
import { classifyGraphError, createGraphFetch, createGraphRetrier } from "../index.ts";

test("an empty refusal after a lost answer is not taken for not-applied through microsoft-graph-client", async () => {
  const server = await serve();
  const send = createGraphFetch({ exactlyOnce: true, baseDelayMs: 1 });
  const middleware = {
    async execute(context) {
      context.response = await send(context.request, context.options);
    },
  };
  const client = Client.initWithMiddleware({ baseUrl: new URL(server.url).origin, middleware });
  async function outcomeAfter(...steps) {
    server.script(steps);
    return classifyGraphError(await failure(client.api("/me/events").post({ subject: "Review" })))?.outcome;
  }
  expect(await outcomeAfter({ status: 405, body: "" })).toBe("not-applied");
  expect(await outcomeAfter("lose-answer", { status: 403, body: "" })).toBe("unknown");
  expect(await outcomeAfter({ status: 403 })).toBe("not-applied");
});

test.each(["typed", "native"] as const)(
  "a retrier does not repeat an inner call whose %s error the user has wrapped",
  async (errors) => {
    const { server, graph } = await connect({ errors });
    server.script(["lose-answer"]);
    const sendMail = () =>
      graph.post("/me/sendMail", {}).catch((cause) => Promise.reject(new Error("no mail", { cause })));
    const error = await failure(createGraphRetrier({ readOnly: true, baseDelayMs: 1 }).run(sendMail));
    expect(error).toMatchObject({ outcome: "unknown", stopReason: "unsafe" });
    expect(traffic(server)).toEqual({ requests: 1, writes: 1 });
  },
);
