import { isAbsolute } from "node:path";
import {
  type Declaration,
  type DeclarationFile,
  type ExportedName,
  readDeclarationFile,
} from "./declaration-file.ts";

/**
 * Describes what an entry point's declaration file exposes. The text is sorted and has no comments, so it changes
 * only when the API does, however the bundler orders and splits the declarations.
 */
export function describeApi(entry: string): string {
  const files = new Map<string, DeclarationFile>();
  const fileAt = (path: string): DeclarationFile => files.get(path) as DeclarationFile;
  const imported = new Set<string>();
  const reached = new Set<Declaration>();

  function load(path: string): void {
    if (!isAbsolute(path) || files.has(path)) return;
    files.set(path, readDeclarationFile(path));
    fileAt(path).sources.forEach(load);
  }

  /** Follows a name, as seen from inside the file `path`, to the file that declares it or to another package. */
  function follow(path: string, reference: ExportedName): ExportedName {
    if (!isAbsolute(reference.from)) return reference;
    const { imports, exports } = fileAt(reference.from);
    const next = (reference.from === path ? imports : exports).get(reference.name);
    return next ? follow(reference.from, next) : reference;
  }

  function reach(path: string, declaration: Declaration): void {
    if (reached.has(declaration)) return;
    reached.add(declaration);
    for (const used of declaration.uses) {
      const { from, name } = follow(path, { from: path, name: used });
      if (!isAbsolute(from)) imported.add(`import { ${alias(name, used)} } from "${from}";`);
      else for (const found of fileAt(from).declarations.get(name) ?? []) reach(from, found);
    }
  }

  load(entry);
  const shown = new Set<Declaration>();
  const exported = [...fileAt(entry).exports]
    .sort(([a], [b]) => a.localeCompare(b, "en"))
    .map(([as, reference]) => {
      const { from, name } = follow(entry, reference);
      if (!isAbsolute(from))
        return `export ${reference.typeOnly ? "type " : ""}{ ${alias(name, as)} } from "${from}";`;
      const declarations = fileAt(from).declarations.get(name);
      if (!declarations) throw new Error(`${entry} exports ${as}, which nothing declares`);
      for (const declaration of declarations) {
        reach(from, declaration);
        shown.add(declaration);
      }
      const isValue = declarations.some(({ text }) => !/^(interface|type) /.test(text));
      const typeOnly = reference.typeOnly && isValue;
      if (!typeOnly && withoutNumbering(name) === as)
        return declarations.map(({ text }) => `export ${text}`).join("\n");
      const statement = `export ${typeOnly ? "type " : ""}{ ${alias(name, as)} };`;
      return [...declarations.map(({ text }) => text), statement].join("\n");
    });

  const augmentations = [...files].flatMap(([path, file]) =>
    file.augmentations.map((augmentation) => {
      reach(path, augmentation);
      shown.add(augmentation);
      return augmentation.text;
    }),
  );
  const hidden = [...reached].filter((declaration) => !shown.has(declaration)).map(({ text }) => text);
  const stars = fileAt(entry).stars.map((from) => `export * from "${from}";`);

  const blocks = [
    [...imported].sort().join("\n"),
    stars.sort().join("\n"),
    ...exported,
    ...section("Added to the types of other packages", augmentations),
    ...section("Not exported, but part of the signatures above", hidden),
  ];
  return `${withoutNumbering(blocks.filter(Boolean).join("\n\n"))}\n`;
}

function section(title: string, blocks: readonly string[]): string[] {
  return blocks.length === 0 ? [] : [`// ${title}`, ...blocks.map(withoutNumbering).sort()];
}

function alias(name: string, as: string): string {
  return withoutNumbering(name) === withoutNumbering(as) ? withoutNumbering(name) : `${name} as ${as}`;
}

/** The bundler numbers names that clash: `Options$1`. */
function withoutNumbering(text: string): string {
  return text.replace(/(?<=\w)\$\d+\b/g, "");
}
