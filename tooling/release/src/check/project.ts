import assert from "node:assert/strict";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { installNode } from "../../../older-node/install.ts";
import { ROOT } from "../workspace.ts";
import { attempt, run, USER_ENV } from "./command.ts";
import type { Consumer } from "./consumers.ts";

/** The programs of a Node version and a TypeScript version, by major version. */
export interface Toolchain {
  readonly node: Readonly<Record<string, string>>;
  /** The oldest Node from which the install commands have to work. */
  readonly node20: string;
  readonly tsc: Readonly<Record<string, string>>;
  /** Holds `@types/node`. */
  readonly typeRoot: string;
}

/** Makes an empty project that takes the @faultline scope from `registryUrl`. */
export function createProject(folder: string, registryUrl: string): string {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "package.json"), JSON.stringify({ private: true }));
  writeFileSync(join(folder, ".npmrc"), `@faultline:registry=${registryUrl}\n`);
  return folder;
}

export async function npmInstall(cwd: string, registryUrl: string, names: readonly string[]): Promise<void> {
  // The flag outranks a registry for the scope in the user's environment.
  await run(["npm", "install", `--@faultline:registry=${registryUrl}`, ...names], { cwd });
}

/** Installs older versions of Node and an older TypeScript, to use beside those of the checkout. */
export async function installToolchain(folder: string, registryUrl: string): Promise<Toolchain> {
  assert.match(process.version, /^v24\./);
  const cwd = createProject(folder, registryUrl);
  await run(["npm", "install", "typescript@5", "@types/node@22"], { cwd });
  const node20 = await installNode(20, folder, USER_ENV);
  const node = { 22: await installNode(22, folder, USER_ENV), 24: process.execPath };
  const tscIn = (root: string): string => join(root, "node_modules/typescript/bin/tsc");
  return { node, node20, tsc: { 5: tscIn(cwd), 7: tscIn(ROOT) }, typeRoot: join(cwd, "node_modules/@types") };
}

const RESOLUTIONS: Readonly<Record<"nodenext" | "bundler", readonly string[]>> = {
  nodenext: ["--module", "nodenext", "--outDir", "out", "program.mts", "program.cts"],
  bundler: ["--module", "esnext", "--moduleResolution", "bundler", "--noEmit", "program.ts"],
};

/**
 * Compiles a consumer's program with `skipLibCheck` off. Under `nodenext` this writes it to `out/` twice: with
 * `import` and with `require`. `prefix` replaces the scope in its imports.
 */
export async function compile(
  cwd: string,
  { name, prefix = "@faultline/" }: Pick<Consumer, "name"> & { readonly prefix?: string },
  { tsc, typeRoot }: Toolchain,
  version: string,
  resolution: keyof typeof RESOLUTIONS,
): Promise<void> {
  const program = readFileSync(join(ROOT, "tooling/release/consumers", `${name}.ts`), "utf8");
  for (const extension of ["ts", "mts", "cts"]) {
    writeFileSync(join(cwd, `program.${extension}`), program.replaceAll('"@faultline/', `"${prefix}`));
  }
  const options = ["--strict", "--skipLibCheck", "false", "--target", "es2023", "--lib", "es2023"];
  const types = ["--typeRoots", typeRoot, "--types", "node"];
  const { ok, output } = await attempt(
    [
      process.execPath,
      tsc[version] as string,
      "--pretty",
      "false",
      ...options,
      ...types,
      ...RESOLUTIONS[resolution],
    ],
    { cwd },
  );
  const errors = output.split(/\n(?=\S)/).filter((message) => message.trim());
  const ours = errors.filter((message) => !isVendorsMissingImport(message));
  if (ours.length > 0 || (!ok && errors.length === 0)) throw new Error(`tsc failed:\n${ours.join("\n")}`);
}

/** The declarations of `couchbase` import its optional peer, `@opentelemetry/api`. */
function isVendorsMissingImport(message: string): boolean {
  const file = /^(.*)\(\d+,\d+\): error TS2307:/.exec(message)?.[1] ?? "";
  const owner = file.split("node_modules/").slice(1).at(-1);
  return owner !== undefined && !/^@?faultline\//.test(owner);
}

/**
 * Runs both compiled forms of the program, each of which must exit by itself. The fault server lives in this
 * process, so it lends the project no dependency.
 */
export async function exercise(cwd: string, { serve }: Pick<Consumer, "serve">, node: string): Promise<void> {
  const loaders = {
    module: 'import { main } from "./out/program.mjs";',
    commonjs: 'const { main } = require("./out/program.cjs");',
  };
  for (const [type, load] of Object.entries(loaders)) {
    const server = await serve?.();
    try {
      const address = Object.entries(server ?? {}).filter(([, value]) => typeof value === "string");
      const call = `main(${JSON.stringify(Object.fromEntries(address))}).then(() => console.log("done"));`;
      const printed = await run([node, `--input-type=${type}`, "--eval", load + call], { cwd });
      assert.equal(printed, "done");
      if (!server) continue;
      assert.deepEqual(
        { requests: server.requests.length, writes: server.writes.length },
        { requests: 2, writes: 1 },
      );
    } finally {
      await server?.close();
    }
  }
}
