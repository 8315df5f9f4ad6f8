import { describe, expect, test } from "vitest";
import { connect, DRIVERS, GRAPHSON_2, latest, plainClient, rejection, WRITE } from "../gremlin.fixture.ts";
import { capture } from "./capture.ts";

const service = "gremlin-server";

class Money {
  #cents = 100;
  note = "before";
  get cents() {
    return this.#cents;
  }
  format() {
    return `${this.#cents} cents`;
  }
  spend() {
    this.#cents = 0;
    this.note = "after";
  }
}

class Price extends Money {
  toJSON() {
    return { cents: this.cents };
  }
}

function bindings() {
  const values = {
    nested: { list: [{ name: "before" }] },
    date: new Date(0),
    map: new Map([["name", ["before"]]]),
    money: new Money(),
    price: new Price(),
  };
  function change() {
    values.nested.list[0].name = "after";
    values.date.setTime(1000);
    values.map.get("name").push("after");
    values.money.spend();
    values.price.spend();
  }
  return { values, change };
}

describe.each(DRIVERS)(
  "on driver %s, each attempt sends what the plain driver sent at the call",
  (_, gremlin) => {
    async function compare(mimeType, make, writer) {
      const { server, client } = await connect(gremlin, { service, driver: { mimeType, writer } });
      await plainClient(gremlin, server.url, { mimeType, writer }).submit(...make().args);
      const [{ args: expected }] = server.requests;
      server.script([{ status: 429 }, "ok"]);
      const { args, change } = make();
      const call = client.submit(...args);
      change();
      await call;
      expect(server.requests.map((request) => request.args)).toEqual([expected, expected]);
      return expected;
    }

    function withBindings() {
      const { values, change } = bindings();
      return { args: [WRITE, values], change };
    }

    test("for bindings", async () => {
      const sent = await compare(GRAPHSON_2, withBindings);
      expect(sent.bindings).toMatchObject({ money: { note: "before" }, price: { cents: 100 } });
    });

    test("for a value that a custom serializer reads through a getter", async () => {
      const money = {
        canBeUsedFor: (value) => value instanceof Money,
        serialize: (value) => `${value.cents}`,
      };
      const writer = new gremlin.structure.io.GraphSON2Writer({ serializers: { money } });
      expect((await compare(GRAPHSON_2, withBindings, writer)).bindings.money).toBe("100");
    });

    test("for bytecode, with its predicates, nested traversals and options", async () => {
      const { traversal, statics, P, t } = gremlin.process;
      await compare(undefined, () => {
        const ids = ["a"];
        const nested = statics.out();
        const g = traversal().withRemote({}).with_("note", "before");
        const built = g.V().has(t.id, P.within(ids)).where(nested);
        function change() {
          ids.push("b");
          nested.drop();
          built.drop();
          g.with_("note", "after");
        }
        return { args: [built.getBytecode()], change };
      });
    });
  },
);

test("bytes are copied, and a custom serializer can call a method that reads a private field", async () => {
  const serializers = {
    money: { canBeUsedFor: (value) => value instanceof Money, serialize: (value) => value.format() },
  };
  const writer = new latest.structure.io.GraphSON2Writer({ serializers });
  const { server, client } = await connect(latest, { driver: { writer } });
  const bytes = Buffer.from([1]);
  const call = client.submit(WRITE, { money: new Money(), row: { bytes } });
  bytes.fill(2);
  await call;
  expect(server.requests[0].bindings).toEqual({
    money: "100 cents",
    row: { bytes: { type: "Buffer", data: [1] } },
  });
});

test("a binding that cannot be read is not applied", async () => {
  const { client } = await connect();
  const row = {
    get name() {
      throw new Error("s3cret");
    },
  };
  const error = await rejection(client.submit(WRITE, { row }));
  expect(error).toMatchObject({ code: "RequestNotSent", outcome: "not-applied" });
});

test("boxed primitives are sent as the plain driver sends them", async () => {
  const { server, client } = await connect();
  const values = { text: Object("ada"), row: { count: Object(5), flags: [Object(true)] } };
  await plainClient(latest, server.url, { mimeType: GRAPHSON_2 }).submit(WRITE, values);
  await client.submit(WRITE, values);
  const expected = { text: "ada", row: { count: 5, flags: [true] } };
  expect(server.requests.map(({ bindings }) => bindings)).toEqual([expected, expected]);
});

test.each([
  ["a Map", Map, [[["k", 1]]]],
  ["a Set", Set, [[1]]],
])("a subclass of %s is sent as its toJSON gave it, which is not logged", async (_, Base, args) => {
  class Tags extends Base {
    #name = "s3cret";
    rename() {
      this.#name = "after";
    }
    toJSON() {
      return [this.#name];
    }
  }
  const { server, client } = await connect();
  server.script([{ status: 1000, message: "Cannot use s3cret" }]);
  const tags = new Tags(...args);
  await rejection(plainClient(latest, server.url, { mimeType: GRAPHSON_2 }).submit(WRITE, { tags }));
  const call = rejection(client.submit(WRITE, { tags }));
  tags.rename();
  expect((await call).message).not.toContain("s3cret");
  expect(server.requests.map(({ bindings }) => bindings.tags)).toEqual([["s3cret"], ["s3cret"]]);
});

describe("a copy", () => {
  test("of a Map or a Set has copies of its keys and items", () => {
    const item = ["before"];
    const copy = capture({ map: new Map([[item, item]]), set: new Set([item]) });
    item[0] = "after";
    expect(copy).toStrictEqual({ map: new Map([[["before"], ["before"]]]), set: new Set([["before"]]) });
    expect("toJSON" in copy.map).toBe(false);
  });

  test("keeps a cycle, and copies a value that occurs twice only once", () => {
    const loop = { items: [] };
    loop.items.push(loop);
    const [first, second] = capture([loop, loop]);
    expect([first === loop, first === second, first.items[0] === first]).toEqual([false, true, true]);
  });

  test.each([
    ["a value", "before", '["before"]'],
    ["nothing", undefined, "[null]"],
  ])("of a plain object keeps what its toJSON gave at the call: %s", (_, initial, json) => {
    let state = initial;
    const copy = capture({ toJSON: () => state });
    state = "after";
    expect(JSON.stringify([copy])).toBe(json);
  });

  test("of an instance has copies of the instances in it, unless toJSON stands for them", () => {
    const holding = (holder) =>
      Object.assign(holder, { inner: new Money(), bytecode: "text", elementName: "a" });
    const [money, price] = [holding(new Money()), holding(new Price())];
    const copies = capture({ money, price });
    money.inner.spend();
    expect([copies.money.inner.cents, copies.price.inner === price.inner]).toEqual([100, true]);
  });

  test("of an instance keeps its class, and the members that override its superclass's", () => {
    class Euro extends Money {
      format() {
        return "in euros";
      }
    }
    Euro.prototype.symbol = "€";
    const copy = capture(new Euro());
    expect([copy.constructor, copy.format(), copy.symbol]).toEqual([Euro, "in euros", "€"]);
  });

  test("of the driver's own values adds nothing to them", () => {
    const { traversal, P, t } = latest.process;
    const bytecode = traversal().withRemote({}).with_("a", 1).V().getBytecode();
    const [[, strategy]] = bytecode.sourceInstructions;
    for (const value of [bytecode, strategy, P.gt(1)]) {
      expect(Object.getOwnPropertyNames(capture(value))).toEqual(Object.getOwnPropertyNames(value));
    }
    expect(capture(t.id)).toBe(t.id);
  });
});
