import { Readable } from "node:stream";
import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { encodeForm, isForm, isReplayable, snapshot, textOf } from "./body.ts";

const bytesOf = (text) => new TextEncoder().encode(text);

function orderForm() {
  const form = new FormData();
  form.append('a"\nb', "one\ntwo\rthree\r\n");
  form.append("file", new Blob(["pixels"]), 'c"\n.png');
  form.append("table", new Blob(["1,2"], { type: "text/csv" }), "t.csv");
  return form;
}

test.each([
  ["nothing", undefined, true],
  ["null", null, true],
  ["a string", "x", true],
  ["a Blob", new Blob(["x"]), true],
  ["a Node stream", Readable.from([]), false],
  ["an old stream that can only be piped", { pipe() {} }, false],
  ["a web stream that cannot be iterated, as in Safari", { getReader() {} }, false],
  ["an iterator", [].values(), false],
  ["an async iterable", { async *[Symbol.asyncIterator]() {} }, false],
])("%s, %o, can be sent again: %s", (_what, body, expected) => expect(isReplayable(body)).toBe(expected));

test("only a FormData is a form", () => {
  expect([new FormData(), new URLSearchParams(), "a=1"].map(isForm)).toEqual([true, false, false]);
});

test.each([
  ["an ArrayBuffer", () => bytesOf("a=1").buffer, (body) => new Uint8Array(body).fill(0)],
  [
    "another realm's ArrayBuffer",
    () => runInNewContext("Uint8Array.of(97, 61, 49).buffer"),
    (body) => new Uint8Array(body).fill(0),
  ],
  ["part of a buffer", () => bytesOf("-a=1-").subarray(1, 4), (body) => body.fill(0)],
  ["URLSearchParams", () => new URLSearchParams("a=1"), (body) => body.set("a", "2")],
])("the snapshot of %s keeps its text when the original changes", (_what, make, change) => {
  const body = make();
  const copy = snapshot(body);
  change(body);
  expect(textOf(copy)).toBe("a=1");
});

test("any other body is sent as the object that it is", () => {
  for (const body of ["x", new Blob(["x"]), { a: 1 }]) expect(snapshot(body)).toBe(body);
});

test("a form is encoded as fetch encodes it", async () => {
  const byFetch = new Response(orderForm());
  const type = byFetch.headers.get("content-type");
  const blob = encodeForm(orderForm(), type.split("boundary=")[1]);
  expect([blob.type, await blob.text()]).toEqual([type, await byFetch.text()]);
});

test("each form gets a boundary of its own", () => {
  expect(encodeForm(new FormData()).type).not.toBe(encodeForm(new FormData()).type);
});

test("the text of an encoded form has its fields, and a line break for each file", async () => {
  const blob = encodeForm(orderForm(), "b");
  expect(textOf(blob)).toBe((await blob.text()).replace(/pixels|1,2/g, "\r\n").replace("--b--\r\n", ""));
});

test("only the first 64 KiB are read, and nothing of a Blob or of a buffer that was transferred", () => {
  const long = "x".repeat(70_000);
  expect([textOf(long).length, textOf(bytesOf(long)).length]).toEqual([65_536, 65_536]);
  const transferred = bytesOf("x");
  transferred.buffer.transfer();
  expect([textOf(new Blob(["x"])), textOf(transferred)]).toEqual([undefined, ""]);
});
