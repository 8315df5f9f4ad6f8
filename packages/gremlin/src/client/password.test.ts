import { loggedText } from "@faultline/testkit";
import { expect, test } from "vitest";
import { connect, DRIVERS, latest, READ, rejection } from "../gremlin.fixture.ts";

const PASSWORD = "S3cret-Passw0rd";

async function failure(gremlin, password, step, bindings) {
  const authenticator = new gremlin.driver.auth.PlainTextSaslAuthenticator("ada", password);
  const { server, client } = await connect(gremlin, { password, driver: { authenticator }, maxAttempts: 1 });
  server.script([{ status: 400, ...step }]);
  return await rejection(client.submit(READ, bindings));
}

test.each(DRIVERS)("the SASL password of driver %s is masked, also in base64", async (_, gremlin) => {
  const forms = [PASSWORD, btoa(`\0ada\0${PASSWORD}`)];
  const error = await failure(gremlin, PASSWORD, { message: `bad login ada:${forms.join(" or ")} here` });
  for (const { message } of [error, error.cause])
    expect(message).toContain("bad login ada:[redacted] or [redacted] here");
  for (const form of forms) expect(loggedText(error)).not.toContain(form);
});

test("the password is masked whole if a binding is a part of it", async () => {
  const error = await failure(latest, PASSWORD, { message: `bad login ${PASSWORD} here` }, { a: "Passw0rd" });
  expect(error.message).toContain("bad login [redacted] here");
});

test("a message that only shares words with the password is kept", async () => {
  const error = await failure(latest, "wrong-login", { message: "the login is wrong" });
  expect(error.message).toContain("the login is wrong");
});

test("a password that is a word of the message does not change the classification", async () => {
  const step = { message: "Gremlin query syntax error: no password here" };
  const { code, kind, retryable, outcome } = await failure(latest, PASSWORD, step);
  for (const password of ["password", "syntax"])
    expect(await failure(latest, password, step)).toMatchObject({ code, kind, retryable, outcome });
});
