import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import {
  clientFor,
  DRIVERS,
  GRAPHSON_2,
  latest,
  plainClient,
  READ,
  rejection,
  serve,
  until,
  WRITE,
} from "../gremlin.fixture.ts";
import {
  bindSession,
  credentialsOf,
  sendsAsDriver,
  settingsOf,
  watchSockets,
  wrapsClient,
} from "./driver-internals.ts";

describe.each(DRIVERS)("the private fields of driver %s", (_, gremlin) => {
  test("hold the client's settings", async () => {
    const { url } = await serve();
    const authenticator = new gremlin.driver.auth.PlainTextSaslAuthenticator("ada", "key");
    expect(settingsOf(plainClient(gremlin, url, { authenticator, traversalSource: "people" }))).toMatchObject(
      {
        url,
        options: { authenticator },
        mimeType: GRAPHSON_2,
        traversalSource: "people",
        userName: "ada",
        hasSession: false,
      },
    );
  });

  test.each([undefined, "admin"])("hold the password, with the authorization id %s", async (authzid) => {
    const { url } = await serve();
    const authenticator = new gremlin.driver.auth.PlainTextSaslAuthenticator("ada", "kéy", authzid);
    const { sasl } = await authenticator.evaluateChallenge();
    expect(credentialsOf(plainClient(gremlin, url, { authenticator }))).toEqual(["kéy", sasl]);
    expect(credentialsOf(plainClient(gremlin, url))).toEqual([]);
  });

  test("lead to the socket, and to every frame and byte on it", async () => {
    const server = await serve();
    server.script([{ status: 200, raw: "<html>" }]);
    const client = plainClient(gremlin, server.url);
    const events = [];
    const note = (name) => () => events.push(name);
    const names = ["created", "sending", "heard", "unreadable"];
    watchSockets(client, Object.fromEntries(names.map((name) => [name, note(name)])));
    client.submit(READ).catch(() => {});
    await until(() => events.length >= names.length);
    expect(new Set(events)).toEqual(new Set(names));
  });

  test("tell its own Client from one with another submit or stream", async () => {
    const { url } = await serve();
    const changes = [{}, { submit() {} }, { stream() {} }];
    const clients = changes.map((methods) => Object.assign(plainClient(gremlin, url), methods));
    expect(clients.map(sendsAsDriver)).toEqual([true, false, false]);
  });

  test("bind a client to a session, and tell it from a remote connection", async () => {
    const server = await serve();
    const client = plainClient(gremlin, server.url);
    expect(bindSession(client, "s-1")).toBe(true);
    await client.submit(READ);
    await client.close();
    bindSession(client, undefined);
    expect(server.requests[0].session).toBe("s-1");
    const remote = new gremlin.driver.DriverRemoteConnection(server.url, { connectOnStartup: false });
    expect([wrapsClient(client), wrapsClient(remote)]).toEqual([false, true]);
  });
});

test.each(["a subclass", "a wrapper"])(
  "what %s of the driver's Client throws after the answer leaves a write unknown",
  async (kind) => {
    class Checked extends latest.driver.Client {
      async submit(...args) {
        await super.submit(...args);
        throw new Error("s3cret is no valid result");
      }
    }
    const server = await serve();
    const client = clientFor(() => {
      const checked = new Checked(server.url, { mimeType: GRAPHSON_2 });
      const methods = ["open", "submit", "close", "addListener", "removeListener"];
      const wrapper = Object.fromEntries(methods.map((name) => [name, checked[name].bind(checked)]));
      return kind === "a subclass" ? checked : wrapper;
    });
    const error = await rejection(client.submit(WRITE));
    expect(error).toMatchObject({ outcome: "unknown", stopReason: "not-retryable", code: "ClientFailed" });
    expect(inspect(error)).not.toContain("s3cret");
    expect([server.requests.length, server.writes.length]).toEqual([1, 1]);
  },
);
