import { randomUUID } from "node:crypto";
import { afterEach, expect, it, vi } from "vitest";
import { isDebugOn } from "./debug.ts";

afterEach(() => {
  vi.unstubAllEnvs();
  vi.unstubAllGlobals();
});

it.each([
  ["diagnostics_channel", () => undefined],
  ["getBuiltinModule", undefined],
])("has no channels on a runtime without %s", async (_, getBuiltinModule) => {
  vi.stubGlobal("process", Object.create(process, { getBuiltinModule: { value: getBuiltinModule } }));
  const { channels } = await import(/* @vite-ignore */ `./channels.ts?${randomUUID()}`);
  expect(new Set(Object.values(channels))).toEqual(new Set([undefined]));
});

it.each([
  ["process", undefined],
  ["process", {}],
  ["Deno", {}],
])("prints nothing where the global %s is %j, so that DEBUG cannot be read", (name, value) => {
  vi.stubEnv("DEBUG", "faultline");
  vi.stubGlobal(name, value);
  const isOn = isDebugOn();
  vi.unstubAllGlobals();
  expect(isOn).toBe(false);
});
