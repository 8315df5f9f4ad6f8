// Packs, publishes and installs a copy of the working tree. docs/releasing.md lists what it checks.
import assert from "node:assert/strict";
import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { startHttpServer } from "@faultline/testkit";
import { readManifest, readPackages } from "../workspace.ts";
import { checkAllInOne } from "./check-all-in-one.ts";
import { checkConsumer } from "./check-consumer.ts";
import { checkRoute, followSection, ROUTES } from "./check-install-page.ts";
import { checkPackedLinks } from "./check-links.ts";
import { checkApiSnapshots, checkFirstRelease, checkGuards, checkLaterReleases } from "./check-releases.ts";
import { checkTarball } from "./check-tarball.ts";
import { checkTwoCores } from "./check-two-cores.ts";
import { stopCommands } from "./command.ts";
import { CONSUMERS } from "./consumers.ts";
import { createOrigin } from "./origin.ts";
import { installToolchain, type Toolchain } from "./project.ts";
import { createPublisher } from "./publisher.ts";
import { startRegistry } from "./registry.ts";
import { check, summarize } from "./report.ts";

const { keep } = parseArgs({ options: { keep: { type: "boolean" } } }).values;
const folder = realpathSync(mkdtempSync(join(tmpdir(), "faultline-release-")));
if (keep) console.log(`Working in ${folder}`);

process.once("exit", () => {
  stopCommands();
  if (!keep) rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
});
for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => process.exit(1));

/** Runs the jobs in order, two at a time. */
async function twoAtATime(jobs: readonly (() => Promise<unknown>)[]): Promise<void> {
  // Both workers take from this one iterator, so each job runs once.
  const queue = jobs.values();
  const work = async (): Promise<void> => {
    for (const job of queue) await job();
  };
  await Promise.all([work(), work()]);
}

async function checkAll(): Promise<void> {
  const origin = await createOrigin(join(folder, "origin"));
  const clone = join(folder, "faultline");
  let toolchain!: Toolchain;
  const prepared = await Promise.all([
    check('docs/install.md, "Pack": a fresh clone packs', () => followSection("Pack", folder, origin)),
    check("Node 20, 22 and 24 are at hand", async () => {
      toolchain = await installToolchain(join(folder, "toolchain"), deadEnd.url);
    }),
  ]);
  if (prepared.includes(false)) return;

  await checkPackedLinks(clone, join(folder, "unpacked"));

  const home = join(folder, "home");
  const publisher = createPublisher({ clone, home, registryUrl: registry.url, deadEndUrl: deadEnd.url });
  const setup = { clone, registry, publisher };
  await checkGuards(setup, deadEnd.url);
  if (!(await checkFirstRelease(setup))) return;
  const firstCore = readManifest(join(clone, "packages/core")).version;

  const projects = join(folder, "projects");
  await twoAtATime([
    () => checkAllInOne(join(folder, "all-in-one"), origin, deadEnd.url, toolchain),
    ...ROUTES.map((route) => () => checkRoute(route, folder, origin, deadEnd, toolchain)),
    ...readPackages(clone).map(
      ({ id }) =>
        () =>
          checkTarball(id, join(folder, "tarballs"), registry),
    ),
    ...CONSUMERS.map((consumer) => () => checkConsumer(consumer, projects, registry.url, toolchain)),
  ]);

  await checkLaterReleases(setup);
  await Promise.all([checkTwoCores(firstCore, projects, registry.url, toolchain), checkApiSnapshots(setup)]);
  await check("nothing was sent to the stand-in for other registries", () => {
    assert.deepEqual(
      deadEnd.requests.map(({ method, url }) => `${method} ${url}`),
      [],
    );
  });
}

const registry = await startRegistry(join(folder, "registry"));
// Stands in for every other registry and proxy. It answers 404, and must get no request.
const deadEnd = await startHttpServer({ respond: () => ({ status: 404 }) });
await checkAll().catch((error) => check("the check runs to its end", () => Promise.reject(error)));
registry.close();
await deadEnd.close();
summarize();
