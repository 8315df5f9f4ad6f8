import { loggedText } from "@faultline/testkit";
import { expect, test } from "vitest";
import { connect, GRAPHSON_3, latest, plainClient, READ, rejection, serve } from "../gremlin.fixture.ts";
import { createGremlinRetrier } from "../index.ts";

const SECRET = "sk-SECRET-991";
const LEFT_OUT = "the server's message is left out";

async function failure(message, script, bindings) {
  const { server, client } = await connect(latest, {
    service: "gremlin-server",
    driver: { mimeType: GRAPHSON_3 },
  });
  server.script([{ status: 597, message }]);
  return await rejection(client.submit(script, bindings));
}

class Token {
  #value = SECRET;
  toJSON() {
    return this.#value;
  }
}

const batch = (length) => [...Array.from({ length }, (_, n) => ({ v: `row-${n}` })), { v: SECRET }];

// biome-ignore format: a table
test.each([
  ["late in a large batch", `Cannot use ${SECRET} here`, "g.inject(rows).unfold()", { rows: batch(20_000) }],
  ["after an escaped quote", `Cannot use ${SECRET} here`, String.raw`g.inject('O\'Brien').constant('${SECRET}')`],
  ["in triple quotes", `Cannot use ${SECRET} here`, `g.inject('''${SECRET}''')`],
  ["as the key of a map", `Cannot use ${SECRET} here`, "g.inject(row)", { row: { [SECRET]: "x" } }],
  ["in another case", "Cannot use secret here", "g.inject(x).toLower()", { x: SECRET }],
  ["without its beginning", "Cannot use ECRET-991 here", "g.inject(x)", { x: SECRET }],
  ["that is joined to other letters", "Cannot use idSECRETth here", "g.inject(x)", { x: "SECRET" }],
  ["in a language without spaces", "Cannot use 値SECRETです here", "g.inject(x)", { x: "SECRET" }],
  ["that is a String object", `Cannot use ${SECRET} here`, "g.inject(x)", { x: Object(SECRET) }],
  ["that is short", "Cannot use 991 here", "g.inject('991')"],
  ["that is a number in the script", "Cannot use 991 here", "g.inject(991)"],
  ["that is a number in Java's form", "Cannot use 9919919E7 here", "g.inject(x)", { x: 99_199_190 }],
  ["that is made of signs", "Cannot use !#%&* here", "g.inject(x)", { x: "!#%&*" }],
  ["that comes from the graph", `Cannot use '${SECRET}' here`, "g.V().values('token')"],
])("a value %s is masked, and the rest of the message stays", async (_, message, script, bindings) => {
  const error = await failure(message, script, bindings);
  expect(error.message).toContain("Cannot use [redacted] here");
  expect(loggedText(error)).not.toMatch(/ECRET|!#%/i);
});

// biome-ignore format: a table
test.each([
  ["is not understood", "g.inject(x).map{ it.get().reverse() }", { x: "TERCES" }],
  ["has an unknown step", "g.inject(x).next().toUpperCase()", { x: "secret" }],
  ["has a step that makes new text", "g.inject(x).reverse()", { x: "TERCES" }],
  ["joins strings", "g.inject('SEC' + 'RET')"],
  ["interpolates", 'g.inject("SE$x")', { x: "CRET" }],
  ["has an octal escape", String.raw`g.inject('\123ECRET')`],
  ["binds bytes", "g.inject(x)", { x: Buffer.from(SECRET) }],
  ["binds an object with hidden state", "g.inject(x)", { x: new Token() }],
  ["has a value that the server has rewritten", "g.inject(x)", { x: "SE-CR-ET" }],
  ["is too large to search", "g.inject(x, y)", { x: "x".repeat(4_000_000), y: SECRET }],
])("the server's text is left out if the request %s", async (_, script, bindings) => {
  const error = await failure("Cannot use SECRET here", script, bindings);
  expect(error.message).toContain(LEFT_OUT);
  expect(loggedText(error)).not.toContain("SECRET");
  expect(error.statusMessage).toBe("Cannot use SECRET here");
});

test("what follows a known phrase is kept if it can be masked", async () => {
  const error = await failure(`Request rate is large. Slow down, ${SECRET}`, READ, { x: SECRET });
  expect(error.message).toContain("Request rate is large. Slow down, [redacted]");
});

test("a value that the server has escaped is masked", async () => {
  const error = await failure(String.raw`Cannot use Ada\nSECRET`, "g.inject(x)", { x: "Ada\nSECRET" });
  expect(error.message).toContain("Cannot use [redacted] ");
  expect(loggedText(error)).not.toContain("SECRET");
});

test.each([
  [
    `Vertex id could not be resolved from mergeE: ${SECRET}`,
    "Vertex id could not be resolved from mergeE: [redacted]",
  ],
  ["No such property: nmae for class: Script7", "No such property: nmae for class: Script7"],
  [`No such property: ${SECRET} for class: Vertex`, LEFT_OUT],
  [`Cannot use ${SECRET}`, LEFT_OUT],
])("the retrier, which does not see the request, shows only the fixed part of %j", async (message, shown) => {
  const server = await serve({ service: "gremlin-server" });
  server.script([{ status: 597, message }]);
  const plain = plainClient(latest, server.url);
  const error = await rejection(createGremlinRetrier().run(() => plain.submit(READ, { x: SECRET })));
  expect(error.message).toContain(shown);
  expect(loggedText(error)).not.toContain("SECRET");
});
