// Each rule of the allow-list, with a traversal just inside it and those just outside.
import { createRequire } from "node:module";
import { describe, expect, test } from "vitest";
import { latest } from "../gremlin.fixture.ts";
import { effectOf } from "./effect.ts";

const NEW = "addV('p').property(T.id, 'a')";
const upsert = (find, create = NEW, existing = "unfold()") =>
  `g.${find}.fold().coalesce(${existing}, ${create}).property('n', 1)`;
const nested = (depth) => `g.inject(${"[".repeat(depth)}${"]".repeat(depth)})`;

const SCRIPTS = {
  read: [
    "g.call()",
    "g.withStrategies(CountStrategy.instance()).V()",
    "g.withStrategies(VertexProgramStrategy.build().workers(2).create()).V()",
    "g.withStrategies(new PartitionStrategy(partitionKey: 'result')).V()",
    "g.inject(1 + 2, 3 - 1, +4, (5), ')')",
    nested(64),
  ],
  single: [
    "g.with('evaluationTimeout', 5).V(1).property('n', 1)",
    "g.V(-1).property('n', 3 - 1)",
    "g.E('e').property('n', 1)",
    "g.V('a').as('x').select('x').hasId('a').hasLabel('p').hasNot('n').where(out()).not(in()).filter(out()).property('n', 1)",
    "g.V().has('p', T.id, 'a').property('n', 1)",
    "g.V('a').coalesce(out(), in()).fold().addV('p')",
    "g.addV().as('v').property(T.label, 'p')",
  ],
  repeatable: [
    "g.V().has('a', 1 + 1).has('p' + 'q', 'b', 1 + 1).property('n', 1)",
    "g.with('evaluationTimeout', 1 + 1).V().property('n', 1)",
    "g.V('id').hasId('n').hasLabel('n').property('n', 1).property('m', 1)",
    "g.V().inE().drop()",
    "g.V().bothE().where(otherV().has('a', 1)).drop()",
    "g.E().where(outV().hasId('a').hasNot('b')).drop()",
    "g.V().has('n', gt(1).or(lt(0)).negate()).drop()",
    upsert("V('a')"),
    upsert("V().hasId('a')"),
    upsert("V('a').hasLabel('p')"),
    upsert("V('a').has('k', 1)", `${NEW}.property('k', 1)`),
    upsert("V('a').has('p', 'k', 1)", `${NEW}.property('k', 1)`),
  ],
  unproven: [
    "g.V(); g.addV()",
    "g.V('a'); g.addV()",
    "g.withStrategies(CountStrategy.apply().create()).V()",
    "g.withSack(1).addV()",
    "g.with('a', out()).addV()",
    "g.withStrategies(PartitionStrategy, CountStrategy).addV()",
    "g.withStrategies(PartitionStrategy, 'other').V()",
    "g.withStrategies(new EventStrategy()).V()",
    "g.withStrategies(CountStrategy.build()).V()",
    "g.withStrategies(CountStrategy.instance().apply()).V()",
    "g.withStrategies(CountStrategy.apply().instance()).V()",
    "g.withStrategies(CountStrategy.build().create().apply().create()).V()",
    "g.withStrategies(VertexProgramStrategy.build().persist('EDGES').create()).V()",
    "g.withStrategies(new VertexProgramStrategy(result: 'ORIGINAL')).V()",
    "g.withComputer('other').V()",
    "g.inject(new File('a'))",
    "g.inject({1, out()})",
    "g.inject(;)",
    "g.V().count)",
    "g.V('\\uu0027)')",
    "g.V().has('a', gt(addV()))",
    "g.inject(-addV(), 1)",
    "g.inject((addV()))",
    nested(66),
    `g.inject(${"+".repeat(100)}1)`,
    `g.inject(${"-".repeat(100)}1)`,

    // It is not one write to one element.
    "g.V(['p', 'a', 'b']).addV()",
    "g.V(['p', ['a', 'b']]).addV()",
    "g.V().hasId('a', 'b').addV()",
    "g.V().hasId(['a', 'b']).addV()",
    "g.V().hasLabel('id', 'a').addV()",
    "g.V().has('a').addV()",
    "g.V().fold(0, sum).addV()",
    "g.addV(out().label())",
    "g.addV().property('n', out().count())",
    "g.addV().property('n', 1, 'meta', 2)",
    "g.addV().property(T.key, 1)",
    "g.addV().property(1, 1)",
    "g.addV().property()",
    "g.addE('k').from(1).to('b')",
    "g.addE('k').from('a', V()).to('b')",
    "g.V('a').coalesce(addV(), addV())",
    "g.V('a').coalesce(out(), drop())",
    "g.V('a').coalesce(out(), addV(), addV())",
    "g.V('a').coalesce('x', addV())",
    "g.V('a').coalesce(addV(), 'x')",
    "g.V('a').coalesce(addV())",

    // A second run would not do what the first did.
    "g.V().hasNot('se' + 'en').property('seen', true).property('by', 'me')",
    `g.V().has("$key", 1).property('version', 2).property('by', 'me')`,
    "g.V().has('p', 't' + 'ag', 'x').properties('tag').drop()",
    "g.withStrategies(OptionsStrategy, new PartitionStrategy(partitionKey: 'p' + 'k')).V().property('pk', 'q')",
    "g.V().property('label', 'x')",
    "g.V().property('id', 'x')",
    "g.V().property(T.key, 'x')",
    "g.V().property('set', 'n', 1)",
    "g.V().property('n', 1, 'meta', 2)",
    "g.V().property()",
    "g.V().property('n', 1).has('m', 2).property('k', 1)",
    "g.V().has('a', 1).properties('b', 'a').drop()",
    "g.V().properties('a').addV()",
    "g.inject(1).drop()",
    "g.V(out()).drop()",
    "g.V().where(inV().has('a', 1)).drop()",
    "g.E().filter(inV().has('a', 1)).drop()",
    "g.E().where('a').drop()",
    "g.E().where().drop()",
    "g.E().where(inV(), outV()).drop()",
    "g.E().where(bothV().has('a', 1)).drop()",
    "g.E().where(inV().has('a', 1).out()).drop()",

    // The second run would not find the vertex that the first one made.
    upsert("E('a')"),
    upsert("V()"),
    upsert("V('a').out().fold()"),
    upsert("V('a', 'b').hasId('a')"),
    upsert("V('a')", NEW, "unfold().has('k', 1)"),
    upsert("V('a')", NEW, "unfold(addV())"),
    `g.V('a').fold().union(unfold(), ${NEW}).property('n', 1)`,
    upsert("V('a')", NEW, "out()"),
    upsert("V('a')", NEW, "'x'"),
    upsert("V('a')", "'x'"),
    upsert("V('a')", `${NEW}, addV()`),
    upsert("V('a')", "addE('p').property(T.id, 'a')"),
    upsert("V('a')", `${NEW}.property('k', out().count())`),
    upsert("V('a')", `${NEW}.as('x')`),
    upsert("V('a')", `${NEW}.property(T.id, 'b')`),
    upsert("V('1')", "addV('p').property(T.id, 1)"),
    upsert("V(-1)", "addV('p').property(T.id, -2)"),
    upsert("V().hasId('b')"),
    upsert("V('a').hasLabel('q')"),
    upsert("V('a').hasLabel('p', 'q')"),
    upsert("V('a').has('q', 'k', 1)", `${NEW}.property('k', 1)`),
    upsert("V('a').has('p', 'x', 'k', 1)", `${NEW}.property('k', 1)`),
    upsert("V('a').has('k', [1])", `${NEW}.property('k', [2])`),
    upsert("V('a').where('k', 1)", `${NEW}.property('k', 1)`),
    `g.V('a').count().coalesce(unfold(), ${NEW}).property('n', 1)`,
    `g.V('a').fold(0, sum).coalesce(unfold(), ${NEW}).property('n', 1)`,
    "g.V('a').fold().coalesce(unfold()).property('n', 1).property('m', 1)",
  ],
};

describe.each(Object.entries(SCRIPTS))("%s", (effect, scripts) => {
  test.each(scripts)("%s", (script) => expect(effectOf(script, null, true)).toBe(effect));
});

test("a server is not taken for Cosmos DB unless that is known", () => {
  expect(effectOf("g.V(['a', 'b']).addV()", null)).toBe("unproven");
});

describe("bytecode", () => {
  const { traversal, statics: __ } = latest.process;
  const { SubgraphStrategy, ReadOnlyStrategy } = createRequire(import.meta.url)(
    "gremlin/lib/process/traversal-strategy.js",
  );
  const g = traversal().withRemote({});
  const strategy = (fqcn) => Object.assign(new (class Strategy {})(), { fqcn });
  const deep = (wrap, inner) => Array.from({ length: 70 }).reduce(wrap, inner);

  test.each([
    ["read", g.withoutStrategies(ReadOnlyStrategy).V()],
    ["read", g.withStrategies(new SubgraphStrategy({ vertices: __.has("a") })).V()],
    ["single", g.V(1n).addV()],
    ["single", g.V(latest.structure.toLong("-9007199254740993")).addV()],
    ["unproven", g.withStrategies(new SubgraphStrategy({ vertices: __.addV() })).V()],
    ["unproven", g.withStrategies(strategy("org.apache.tinkerpop.gremlin.EventStrategy")).V()],
    ["unproven", g.withStrategies(strategy("com.acme.org.apache.tinkerpop.x.CountStrategy")).V()],
    ["unproven", g.inject(new Set([__.addV()]))],
    ["unproven", g.inject(deep((inner) => [inner], 1))],
    ["unproven", g.V().where(deep((inner) => __.not(inner), __.out()))],
  ])("is %s (%#)", (effect, built) => expect(effectOf(built.getBytecode(), null)).toBe(effect));
});
