import { spawnSync } from "node:child_process";
import { defaultExclude, defineConfig } from "vitest/config";

// Packages resolve to each other's source, so tests need no build.
const conditions = ["@faultline/source"];

// `pnpm test` has to work with Node alone. CI installs Redis, and must not pass without those tests.
const skipsRedis = !process.env.CI && spawnSync("redis-server", ["--version"]).error !== undefined;
if (skipsRedis) console.warn("The tests of packages/redis are left out: redis-server is not on the PATH.");

export default defineConfig({
  resolve: { conditions },
  ssr: { resolve: { conditions } },
  test: {
    include: [
      "{packages,apps}/*/src/**/*.test.ts",
      "tooling/{bench,docs,mutation,release,soak}/src/**/*.test.ts",
    ],
    exclude: [...defaultExclude, ...(skipsRedis ? ["packages/redis/**"] : [])],
    testTimeout: 30_000,
    hookTimeout: 30_000,
    maxWorkers: 2,
  },
});
