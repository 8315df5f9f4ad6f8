import axios from "axios";
import { expect, test } from "vitest";
import { connect, failure } from "../graph.fixture.ts";

const JSON_TYPE = "application/json";
const STREAMED = `${JSON_TYPE};odata.streaming=true`;
const reply = (body, type = JSON_TYPE, status = 200) => ({ status, headers: { "content-type": type }, body });

test.each([
  ["nothing", {}],
  ["the response type json", { responseType: "json" }],
  ["the response type text", { responseType: "text" }],
  ["no forced parsing", { transitional: { forcedJSONParsing: false } }],
  ["another encoding", { responseEncoding: "base64" }],
  ["a transform", { transformResponse: (data) => typeof data }],
  ["a list of one transform", { transformResponse: [(data) => typeof data] }],
  ["a reviver", { parseReviver: (_key, value) => (value === 1 ? 2 : value) }],
])("with %s set, checked JSON reaches the caller as on plain axios", async (_name, config) => {
  const { server, graph } = await connect();
  for (const body of ['{"a":1}', '"1"']) {
    server.script([reply(body)]);
    const plain = await axios.get(`${server.url}/me`, config);
    expect((await graph.get("/me", config)).data).toEqual(plain.data);
  }
});

test.each([
  [reply('{"a":'), {}],
  [reply('{"a":', `${JSON_TYPE} ; charset=utf-8`), { responseEncoding: "utf-8" }],
  [reply("", STREAMED), {}],
  [reply({ value: [], "@odata.error": {} }), {}],
  [reply({ value: [], "odata.error": {} }), {}],
])("%j with %j is malformed", async (step, config) => {
  const { server, graph } = await connect({ maxAttempts: 1 });
  server.script([{ ...step, headers: { ...step.headers, "request-id": "r" } }]);
  expect(await failure(graph.get("/me", config))).toMatchObject({
    code: "MalformedResponse",
    requestId: "r",
  });
});

test.each([
  ["GET", reply('{"a":', JSON_TYPE, 206)],
  ["GET", reply('{"a":', JSON_TYPE, 300)],
  ["GET", reply('{"a":', `${JSON_TYPE}-seq`)],
  ["GET", reply('{"a":', `text/plain; was=${JSON_TYPE}`)],
  ["GET", reply(" \n")],
  ["GET", reply("", STREAMED, 202)],
  ["HEAD", reply("", STREAMED)],
])("%s that gets %j is not", async (method, step) => {
  const { server, graph } = await connect({ maxAttempts: 1 });
  server.script([step]);
  expect((await graph.request({ method, url: "/me", validateStatus: null })).status).toBe(step.status);
});

test("the client does not judge the JSON of another server", async () => {
  const { server } = await connect();
  const { graph } = await connect();
  server.script([reply('{"a":')]);
  expect((await graph.get(`${server.url}/download`)).data).toBe('{"a":');
});
