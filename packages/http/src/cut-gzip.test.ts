import { gzipSync } from "node:zlib";
import axios from "axios";
import { expect, test } from "vitest";
import { CLIENTS, serve } from "./clients.fixture.ts";

test.each(CLIENTS)(
  "%s passes a complete response whose gzip data stops short, as the plain clients do",
  async (_name, connect) => {
    const whole = Array.from({ length: 2000 }, (_, row) => row).join();
    const body = gzipSync(whole).subarray(0, 1000);
    const server = await serve([{ status: 200, headers: { "content-encoding": "gzip" }, body }]);
    const { text } = await connect()(server.url);
    expect(text.length).toBeLessThan(whole.length);
    expect(text).toBe((await axios.get(server.url, { proxy: false })).data);
    expect(text).toBe(await (await fetch(server.url)).text());
  },
);
