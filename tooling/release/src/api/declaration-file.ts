import { readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { parse } from "@babel/parser";

type Statement = ReturnType<typeof parse>["program"]["body"][number];

/** A name as another module exports it. `from` is a package, or the absolute path of a declaration file. */
export interface ExportedName {
  readonly from: string;
  readonly name: string;
}

export interface Declaration {
  /** Without comments and without `export`. */
  readonly text: string;
  /** The names that it refers to. */
  readonly uses: readonly string[];
}

export interface DeclarationFile {
  /** By local name. Overloads, and a value with a type of the same name, share an entry. */
  readonly declarations: Map<string, Declaration[]>;
  readonly imports: Map<string, ExportedName>;
  /** By exported name. */
  readonly exports: Map<string, ExportedName & { readonly typeOnly: boolean }>;
  /** The modules of `export *`. */
  readonly stars: string[];
  /** Every module that is imported, for its names or for its effect. */
  readonly sources: string[];
  /** The `declare module` and `declare global` blocks. */
  readonly augmentations: Declaration[];
}

/** The fields of a syntax node in which an identifier refers to something, instead of naming it. */
const REFERRING = new Set(["typeName", "exprName", "expression", "superClass", "left", "object"]);

/** Reads one bundled `.d.mts` or `.d.cts` file. */
export function readDeclarationFile(path: string): DeclarationFile {
  const source = readFileSync(path, "utf8");
  const { program, comments } = parse(source, {
    sourceType: "module",
    attachComment: false,
    plugins: [["typescript", { dts: true }]],
  });
  const file: DeclarationFile = {
    declarations: new Map(),
    imports: new Map(),
    exports: new Map(),
    stars: [],
    sources: [],
    augmentations: [],
  };

  function locate({ value }: { value: string }): string {
    const from = value.startsWith(".")
      ? resolve(dirname(path), value.replace(/\.([mc])js$/, ".d.$1ts"))
      : value;
    file.sources.push(from);
    return from;
  }

  function describe(node: Statement): Declaration {
    let text = "";
    let position = node.start as number;
    for (const { start = 0, end = 0 } of comments ?? []) {
      if (start < position || end > (node.end as number)) continue;
      text += source.slice(position, start);
      position = end;
    }
    text += source.slice(position, node.end as number);
    return {
      text: text.replace(/\s*\n/g, "\n").replace(/^declare (?!module|global)/, ""),
      uses: usesOf(node),
    };
  }

  function declare(node: Statement): string {
    const named = node.type === "VariableDeclaration" ? node.declarations[0] : node;
    const id = named && "id" in named ? named.id : undefined;
    if (id?.type !== "Identifier") throw new Error(`${path}: cannot describe a ${node.type}`);
    file.declarations.set(id.name, [...(file.declarations.get(id.name) ?? []), describe(node)]);
    return id.name;
  }

  for (const node of program.body) {
    if (node.type === "ImportDeclaration") {
      const from = locate(node.source);
      for (const item of node.specifiers) {
        const whole = item.type === "ImportDefaultSpecifier" ? "default" : "*";
        const name = item.type === "ImportSpecifier" ? nameOf(item.imported) : whole;
        file.imports.set(item.local.name, { from, name });
      }
    } else if (node.type === "ExportAllDeclaration") {
      file.stars.push(locate(node.source));
    } else if (node.type === "ExportNamedDeclaration" && node.declaration) {
      const name = declare(node.declaration);
      file.exports.set(name, { from: path, name, typeOnly: false });
    } else if (node.type === "ExportNamedDeclaration") {
      const from = node.source ? locate(node.source) : path;
      for (const item of node.specifiers) {
        if (item.type !== "ExportSpecifier") throw new Error(`${path}: cannot describe a ${item.type}`);
        const typeOnly = node.exportKind === "type" || item.exportKind === "type";
        file.exports.set(nameOf(item.exported), { from, name: item.local.name, typeOnly });
      }
    } else if (node.type === "TSModuleDeclaration" && node.kind !== "namespace") {
      file.augmentations.push(describe(node));
    } else {
      declare(node);
    }
  }
  return file;
}

function nameOf(node: { name: string } | { value: string }): string {
  return "name" in node ? node.name : node.value;
}

function usesOf(node: object): string[] {
  return Object.entries(node).flatMap(([field, child]) => {
    if (typeof child !== "object" || child === null) return [];
    const refers = REFERRING.has(field) || (field === "key" && "computed" in node && node.computed);
    return refers && child.type === "Identifier" ? [child.name] : usesOf(child);
  });
}
