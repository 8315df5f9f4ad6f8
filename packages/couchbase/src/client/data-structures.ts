import type { Method, MethodTable } from "./method-table.ts";

// A structure works on the SDK's own collection, since it catches the SDK's errors. Its methods are retried whole.
const write = (at: number): Method => ({ service: "key-value", hasNoOptions: true, at });
const read = (at: number): Method => ({ ...write(at), reads: true });
/** The value stands just before the callback. */
const store = (at: number): Method => ({ ...write(at), jsonAt: at - 1 });
const forEach: Method = { ...read(1), runsCallersCode: true };

export const LIST: MethodTable = {
  prefix: "list",
  methods: {
    getAll: read(0),
    forEach,
    getAt: read(1),
    indexOf: read(1),
    size: read(0),
    removeAt: write(1),
    push: store(1),
    unshift: store(1),
  },
};

export const MAP: MethodTable = {
  prefix: "map",
  methods: {
    getAll: read(0),
    forEach,
    get: read(1),
    exists: read(1),
    keys: read(0),
    values: read(0),
    size: read(0),
    set: store(2),
    remove: write(1),
  },
};

export const QUEUE: MethodTable = {
  prefix: "queue",
  methods: { size: read(0), push: store(1), pop: { ...write(0), hasOwnLoop: true } },
};

export const SET: MethodTable = {
  prefix: "set",
  methods: {
    contains: read(1),
    values: read(0),
    size: read(0),
    add: store(1),
    remove: { ...write(1), hasOwnLoop: true },
  },
};
