import { loggedText } from "@faultline/testkit";
import { describe, expect, it } from "vitest";
import { connect, rejection } from "../cosmos.fixture.ts";
import { loopbackClient } from "../twins/entra.fixture.ts";

const TOKEN = "Zx81kQpLm3Vb7TyUu2Wn";
const CREATE = { operationType: "Create", partitionKey: "p", resourceBody: { id: "b", pk: "p" } };
const firstError = async (results) => (await results)[0].error;
const refusal = (message, status = 401) => ({ status, body: { message } });

const getToken = async () => ({ token: TOKEN, expiresOnTimestamp: Date.now() + 3_600_000 });
const withEntraToken = ({ endpoint }) => ({
  key: undefined,
  endpoint: endpoint.replace("http:", "https:"),
  aadCredentials: { getToken },
  httpClient: loopbackClient,
  connectionPolicy: { enableEndpointDiscovery: false },
});
const withToken = (token) => ({ key: undefined, tokenProvider: async () => token });

/** The header as it was sent, the header decoded, and the signature alone. */
function echo({ headers: { authorization } }) {
  const decoded = decodeURIComponent(authorization);
  return `Bad ${authorization} or ${decoded} or '${decoded.split("sig=")[1]}'`;
}

function expectMasked(error) {
  expect(error.message).toContain("Bad [redacted] or [redacted] or '[redacted]'");
  expect(loggedText(error)).not.toContain(TOKEN);
}

describe.each([
  ["a key's signature", {}],
  ["a resource token", withToken(`type=resource&ver=1&sig=Ab12Cd34;${TOKEN}`)],
  ["an Entra ID token", withEntraToken],
])("%s that the server echoes", (_, sdk) => {
  it.each([
    ["a read", ({ item }) => rejection(item.read())],
    ["a create", ({ items }) => rejection(items.create(CREATE.resourceBody))],
    ["a query", ({ items }) => rejection(items.query("SELECT * FROM c").fetchAll())],
    ["a batch", ({ items }) => rejection(items.batch([CREATE], "p"))],
    ["a bulk request", ({ items }) => firstError(items.bulk([CREATE]))],
  ])("stays out of the error of %s, and out of its cause", async (_, call) => {
    const connection = await connect({ sdk });
    connection.server.script((request) => refusal(echo(request)));
    const error = await call(connection);
    expectMasked(error);
    expectMasked(error.cause);
  });

  it("stays out of the error of a bulk entry", async () => {
    const { server, items } = await connect({ sdk });
    server.script((request) => ({ status: 207, body: [{ statusCode: 400, message: echo(request) }] }));
    expectMasked(await firstError(items.bulk([CREATE])));
    expectMasked(await firstError(items.executeBulkOperations([CREATE])));
  });

  it("stays out of the errors of calls that share a metadata read", async () => {
    const { server, items } = await connect({ sdk });
    server.metadata.script((request) => refusal(echo(request)));
    const create = () => rejection(items.create(CREATE.resourceBody));
    for (const error of await Promise.all([create(), create()])) expectMasked(error);
  });
});

it.each([
  ["a list", [`Bad ${TOKEN}`], '["Bad [redacted]"]'],
  ["too long to search", `${TOKEN} ${"x".repeat(1_000_000)}`, "left out"],
  ["made of the token's words", "The resource type is wrong", "The resource type is wrong"],
  ["missing", undefined, "the request failed"],
])("shows no token for a message that is %s", async (_, message, shown) => {
  const { server, item } = await connect({ sdk: withToken(`type=resource&ver=1&sig=${TOKEN}`) });
  server.script([refusal(message)]);
  const error = await rejection(item.read());
  expect(error.message).toContain(shown);
  expect(loggedText(error)).not.toContain(TOKEN);
});

it("changes nothing but the token in the body's message", async () => {
  const { server, item } = await connect({ sdk: withToken(TOKEN) });
  server.script([refusal(`Bad "${TOKEN}"\nActivityId: 1`)]);
  expect((await rejection(item.read())).body.message).toBe('Bad "[redacted]"\nActivityId: 1');
});
