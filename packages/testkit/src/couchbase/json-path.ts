import { STATUS } from "./frame.ts";
import { fromJson } from "./json.ts";
import { SPEC, type Spec } from "./specs.ts";

type Container = Record<string, unknown>;

const ARRAY_SPECS: readonly number[] = [SPEC.append, SPEC.prepend, SPEC.addUnique];
const CREATING_SPECS: readonly number[] = [SPEC.insert, SPEC.upsert, SPEC.counter];

/** Undefined if nothing is at the path. */
export function valueAt(root: unknown, steps: readonly string[]): unknown {
  return steps.reduce(child, root);
}

/** Carries out one spec on `root`, in place. Returns a status if the spec fails. */
export function edit(root: unknown, spec: Spec): number | undefined {
  const { opcode, steps, createsPath } = spec;
  const text = spec.value.toString();
  if (ARRAY_SPECS.includes(opcode) && steps.length === 0) return addToArray(root, opcode, text);

  let parent = root;
  for (const step of steps.slice(0, -1)) {
    if (createsPath && isContainer(parent) && child(parent, step) === undefined) set(parent, step, {});
    parent = child(parent, step);
  }
  if (!isContainer(parent)) return STATUS.pathNotFound;
  const name = nameIn(parent, steps.at(-1) ?? "");
  if (opcode === SPEC.insertAt) {
    if (!Array.isArray(parent)) return STATUS.pathMismatch;
    parent.splice(Number(name), 0, ...parseItems(text));
    return undefined;
  }
  if (createsPath && ARRAY_SPECS.includes(opcode) && child(parent, name) === undefined) set(parent, name, []);

  const current = child(parent, name);
  if (current === undefined && !CREATING_SPECS.includes(opcode)) return STATUS.pathNotFound;
  if (current !== undefined && opcode === SPEC.insert) return STATUS.pathExists;
  if (ARRAY_SPECS.includes(opcode)) return addToArray(current, opcode, text);
  switch (opcode) {
    case SPEC.insert:
    case SPEC.upsert:
    case SPEC.replace:
      return set(parent, name, fromJson(text));
    case SPEC.counter:
      return set(parent, name, Number(current ?? 0) + Number(text));
    case SPEC.remove:
      if (Array.isArray(parent)) parent.splice(Number(name), 1);
      else delete parent[name];
      return undefined;
    default:
      return STATUS.notSupported;
  }
}

function addToArray(array: unknown, opcode: number, text: string): number | undefined {
  if (!Array.isArray(array)) return STATUS.pathMismatch;
  const items = parseItems(text);
  if (opcode === SPEC.addUnique && array.includes(items[0])) return STATUS.pathExists;
  array.splice(opcode === SPEC.prepend ? 0 : array.length, 0, ...items);
  return undefined;
}

/** One spec can add several items, with commas between them. */
function parseItems(text: string): unknown[] {
  return fromJson(`[${text}]`) as unknown[];
}

/** Plain assignment would treat a field named __proto__ as the prototype. */
function set(parent: Container, name: string, value: unknown): undefined {
  Object.defineProperty(parent, name, { value, enumerable: true, writable: true, configurable: true });
}

function isContainer(node: unknown): node is Container {
  return typeof node === "object" && node !== null;
}

function nameIn(node: Container, step: string): string {
  return Array.isArray(node) && step === "-1" ? String(node.length - 1) : step;
}

function child(node: unknown, step: string): unknown {
  if (!isContainer(node)) return undefined;
  const name = nameIn(node, step);
  return Object.hasOwn(node, name) ? node[name] : undefined;
}
