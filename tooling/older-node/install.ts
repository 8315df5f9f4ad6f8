import { execFile } from "node:child_process";
import { mkdir, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { promisify } from "node:util";

const INSTALL_TIME_LIMIT_MS = 300_000;

/** A place that has builds of Node. */
interface Source {
  readonly name: string;
  /** Where the program is, within the folder that it was installed in. */
  readonly program: string;
  install(major: number, folder: string, env: NodeJS.ProcessEnv): Promise<unknown>;
}

const CONDA_FORGE: Source = {
  name: "conda-forge",
  program: "bin/node",
  install(major, folder, env) {
    // `--override-channels` leaves out every channel in the user's own settings.
    const channel = ["--override-channels", "--channel", "conda-forge"];
    return run("micromamba", ["create", "--yes", "--prefix", folder, ...channel, `nodejs=${major}`], env);
  },
};

/** The `node` package is a third party's repackaging of Node, so it serves only where there is no micromamba. */
const NPM: Source = {
  name: "npm",
  program: "node_modules/node/bin/node",
  async install(major, folder, env) {
    const manifest = { private: true, dependencies: { node: String(major) }, allowScripts: { node: true } };
    await mkdir(folder);
    await writeFile(join(folder, "package.json"), JSON.stringify(manifest));
    return run("npm", ["install", "--no-audit", "--no-fund", "--no-update-notifier"], env, folder);
  },
};

/**
 * Installs a major version of Node in a folder of its own under `parent`, unless it is there already, and returns
 * the path of the program. It comes from conda-forge if micromamba is on the PATH of `env`, and otherwise from npm.
 */
export async function installNode(major: number, parent: string, env: NodeJS.ProcessEnv): Promise<string> {
  const source = (await hasMicromamba(env)) ? CONDA_FORGE : NPM;
  const folder = join(parent, `node-${major}-${source.name}`);
  const program = join(folder, source.program);
  const readVersion = (): Promise<string> => run(program, ["--version"], env);
  if ((await readVersion().catch(() => "")).startsWith(`v${major}.`)) return program;

  // An interrupted install may have left a part of the folder.
  await rm(folder, { recursive: true, force: true });
  await mkdir(parent, { recursive: true });
  await source.install(major, folder, env);
  const version = await readVersion();
  if (!version.startsWith(`v${major}.`)) throw new Error(`${source.name} gave ${version} for Node ${major}`);
  console.log(`Installed Node ${version} from ${source.name}`);
  return program;
}

/** Throws if micromamba is there but does not work, so that a broken one is not quietly replaced by npm. */
async function hasMicromamba(env: NodeJS.ProcessEnv): Promise<boolean> {
  try {
    await run("micromamba", ["--version"], env);
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return false;
    throw error;
  }
}

async function run(file: string, args: string[], env: NodeJS.ProcessEnv, cwd?: string): Promise<string> {
  const { stdout } = await promisify(execFile)(file, args, { env, cwd, timeout: INSTALL_TIME_LIMIT_MS });
  return stdout.trim();
}
