import assert from "node:assert/strict";
import { appendFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { readManifest, readPackages } from "../workspace.ts";
import { run, USER_ENV } from "./command.ts";
import type { Publisher } from "./publisher.ts";
import type { Registry } from "./registry.ts";
import { check } from "./report.ts";

/** A copy of the repository, and the loopback registry that it publishes to. */
export interface ReleaseSetup {
  readonly clone: string;
  readonly registry: Registry;
  readonly publisher: Publisher;
}

/** Versions and publishes what is pending, as the release workflow does. Returns the ids of what went out. */
async function release({ clone, registry, publisher }: ReleaseSetup): Promise<string[]> {
  await publisher.pnpm("release:version");
  const packages = readPackages(clone);
  const before = await Promise.all(packages.map(({ manifest }) => registry.latest(manifest.name)));
  await publisher.publish();
  for (const { manifest } of packages) assert.equal(await registry.latest(manifest.name), manifest.version);
  return packages.filter(({ manifest }, index) => manifest.version !== before[index]).map(({ id }) => id);
}

function addChangeset({ publisher }: ReleaseSetup, id: string): Promise<string> {
  return publisher.pnpm("changeset", "--patch", `@faultline/${id}`, "--message", `Fix: a change to ${id}.`);
}

function readChangelog({ clone }: ReleaseSetup, id: string): string {
  return readFileSync(join(clone, "packages", id, "CHANGELOG.md"), "utf8");
}

export function checkFirstRelease(setup: ReleaseSetup): Promise<boolean> {
  return check("the pending release publishes every package, a new one as 0.1.0", async () => {
    const { clone } = setup;
    const env = {
      ...USER_ENV,
      GITHUB_SERVER_URL: "https://example.com",
      GITHUB_REPOSITORY: "owner/faultline",
    };
    await run([process.execPath, "tooling/release/src/set-repository.ts"], { cwd: clone, env });

    const packages = readPackages(clone);
    assert.deepEqual(
      await release(setup),
      packages.map(({ id }) => id),
    );
    for (const { folder, manifest } of packages) {
      if (manifest.version.includes("-dev.")) assert.equal(readManifest(folder).version, "0.1.0");
    }
  });
}

/** `deadEndUrl` is on loopback, so a guard that fails here does no harm. */
export async function checkGuards(
  { clone, registry, publisher }: ReleaseSetup,
  deadEndUrl: string,
): Promise<void> {
  await check("the registry serves the @faultline scope only", async () => {
    assert.equal((await fetch(`${registry.url}@faultline/none`)).status, 404);
    assert.equal((await fetch(`${registry.url}axios`)).status, 401);
    const headers = { "content-type": "application/json" };
    assert.equal((await fetch(`${registry.url}axios`, { method: "PUT", headers, body: "{}" })).status, 401);
  });

  await check("the check refuses to publish a package that names another registry", async () => {
    const path = join(clone, "packages/core/package.json");
    const original = readFileSync(path, "utf8");
    writeFileSync(path, JSON.stringify({ ...JSON.parse(original), publishConfig: { registry: deadEndUrl } }));
    try {
      await assert.rejects(publisher.publish(), /Refusing to publish @faultline\/core/);
    } finally {
      writeFileSync(path, original);
    }
  });
}

export async function checkLaterReleases(setup: ReleaseSetup): Promise<void> {
  await check("a change to one adapter releases that adapter only", async () => {
    await addChangeset(setup, "cosmos");
    assert.deepEqual(await release(setup), ["cosmos"]);
    assert.match(readChangelog(setup, "cosmos"), /^- Fix: a change to cosmos\.$/m);
  });

  await check("a change to http releases graph too, which is built on it", async () => {
    await addChangeset(setup, "http");
    assert.deepEqual(await release(setup), ["graph", "http"]);
  });

  await check("a change to core releases all its dependants, and not the testkit", async () => {
    const dependants = ["cosmos", "couchbase", "graph", "gremlin", "http", "otel", "redis"];
    await addChangeset(setup, "core");
    assert.deepEqual(await release(setup), ["core", ...dependants]);
    const version = await setup.registry.latest("@faultline/core");
    for (const id of dependants) {
      const range = await setup.publisher.pnpm("view", `@faultline/${id}`, "dependencies", "--json");
      assert.equal(JSON.parse(range)["@faultline/core"], `^${version}`);
      assert.ok(readChangelog(setup, id).includes(`- Uses \`@faultline/core\` ${version}.`));
    }
  });
}

export async function checkApiSnapshots({ clone, publisher }: ReleaseSetup): Promise<void> {
  await check("api:check passes over a changed comment, and fails on a changed signature", async () => {
    const path = join(clone, "packages/gremlin/src/index.ts");
    const original = readFileSync(path, "utf8");
    const declare = (comment: string, type: string): void => {
      writeFileSync(path, original);
      appendFileSync(path, `/** ${comment} */\nexport function probe(_value: ${type}): void {}\n`);
    };
    declare("One comment.", "string");
    await publisher.pnpm("api:update");
    declare("Another.", "string");
    await publisher.pnpm("api:check");
    declare("Another.", "number");
    await assert.rejects(publisher.pnpm("api:check"), /^\+export function probe\(_value: number\)/m);
  });
}
