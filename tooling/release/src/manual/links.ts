import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** The target of a Markdown link or image, up to its anchor. */
const LINK_TARGET = /(?<=\]\()[^)#\s]+/g;

export function isRelative(target: string): boolean {
  return !/^[a-z]+:/.test(target);
}

export function linksOf(page: string): string[] {
  return page.match(LINK_TARGET) ?? [];
}

export function mapLinks(page: string, change: (target: string) => string): string {
  return page.replace(LINK_TARGET, change);
}

/** Every file that a reader can reach from the page `start` by relative links, whether it exists or not. */
export function reachableFiles(
  start: string,
  readPage: (path: string) => string = (path) => readFileSync(path, "utf8"),
): string[] {
  const found = new Set([start]);
  // A loop over a Set also visits what is added on the way.
  for (const path of found) {
    if (!path.endsWith(".md") || !existsSync(path)) continue;
    for (const target of linksOf(readPage(path)).filter(isRelative)) found.add(join(dirname(path), target));
  }
  return [...found];
}
