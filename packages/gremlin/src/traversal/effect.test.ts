import { describe, expect, test } from "vitest";
import { DRIVERS, latest } from "../gremlin.fixture.ts";
import { effectOf } from "./effect.ts";

const BINDINGS = {
  id: "a",
  other: "b",
  ids: ["a", "b"],
  one: 1,
  cardinality: latest.process.cardinality.list,
};

const SCRIPTS = {
  read: [
    "g.withStrategies(PartitionStrategy.build().partitionKey('pk').readPartitions('a').create()).V()",
    "g.withStrategies(new SubgraphStrategy(vertices: has('a')), ReadOnlyStrategy).V().has('a', 1..3)",
    "g.withoutStrategies(CountStrategy).inject({1, 2}, -Infinity, [:])",
    "g.withComputer().V().pageRank().with(PageRank.times, 2)",
    "g.call('tinker.search').with('search', 'a')",
    "g.V(['p', 'a'], ['p', 'b']).has('pk', within('p', 'q'))",
    "g.V()",
    "g.V().has('person', 'age', P.gt(-3.5d).and(lt(40L))).order().by('age', Order.desc).limit(10).valueMap(true)",
    "g.V(id).repeat(__.out('knows').simplePath()).times(3).path().by(T.id).toList()",
    "g.V().properties('name').propertyMap()",
    "g.V().has('note', \"g.addV('x').drop()\")",
    "g.V().has('note', 'it\\'s .drop()')",
    "g.V().has('note', '''a ' .drop()\n''')",
    "g.V().has('url', 'http://example.test/*').has('price', \"$5\")",
    "// g.V().drop()\ng.V() /* .drop() */\n  .count();",
    "g.V().count(); g.E().count()\ng.V(['a', 'b'])",
    "people.with('evaluationTimeout', 5).V().has('name', 'a' + other).executionProfile()",
    "g.inject([a: 1]).select('drop')",
  ],
  single: [
    "g.V(['p', 'a']).addE('knows').to(g.V(['p', 'b']))",
    "g.V('a').has('pk', 'p').addE('knows').to(g.V('b').has('pk', 'p'))",
    "g.withStrategies(PartitionStrategy.build().partitionKey('pk').readPartitions('p').create()).V('a').property('n', 1)",
    "g.addE('knows').from(V(id)).to(V(other))",
    "g.V(id).as('a').V(other).coalesce(inE('knows').where(outV().as('a')), addE('knows').from('a'))",
    "g.V(id).has('version', 1).property('version', 2).valueMap()",
    "g.V(id).has('note', '//').property('a', 1) // .drop()",
    "g.addV('person').property('id', id).property('name', 'Ada').property('pk', 'x')",
    "g.addV('person').property('note', 'addV(').id().next()",
    "g.V(id).addE('knows').to(g.V(other)).property('since', 2020)",
    "g.V().hasLabel('person').has('id', id).addE('knows').to(__.V().hasId(other))",
    "g.V('identifier').property('name','value')",
    "g.V(id).property(list, 'tags', 'new')",
    "g.V(id).property('visits', values('visits').math('_ + 1'))",
    "g.V(id).fold().coalesce(unfold(), addV('person').property('id', id))",
  ],
  repeatable: [
    "g.E().hasLabel('knows').has('weight', lt(1)).drop().iterate()",
    "g.V(id).outE('knows').where(inV().has('id', other)).drop()",
    "g.V().has('kind', 'user').properties('token', 'secret').drop()",
    "g.V(['p', 'a']).property('a', 1).property('b', 2).next()",
    "g.V(id).has('person', 'pk', 'p').fold().coalesce(unfold(), addV('person').property('id', id).property('pk', 'p')).property('n', 1)",
    "g.V().drop()",
    "g.V(id).drop()",
    "g.V().hasLabel('person').property('seen', true)",
    "g.V(id).property('a', 1).property(single, 'b', 2)",
    "g.V().property(set, 'tags', 'x')",
    "g.V(id).fold().coalesce(unfold(), addV('person').property('id', id)).property('name', 'Ada')",
    "g.V().has('a', '\\\\').drop() //')",
    "g.V() // comment\r.drop()",
  ],
  unproven: [
    // A second run would lose a vertex, skip writes, or take a second element.
    "g.V('a').sideEffect(drop()).addV('employee').property('id', 'a')",
    "g.V('a').has('version', 1).property('version', 2).out('knows').property('notified', true)",
    "g.V('a').has('version', 1).property('version', 2).property('name', 'Ada')",
    "g.V().hasNot('seen').property('seen', true).property('by', 'me')",
    "g.V().hasLabel('job').hasNot('claimed').limit(1).property('claimed', true).out('payload')",
    "g.V().hasLabel('job').hasNot('claimed').limit(1).property('claimed', true)",
    "g.V().property('a', 1).next()",
    "g.V('a').out().drop()",
    "g.V('a').where(out()).drop()",
    "g.V().has('tag', 'x').properties('tag').drop()",
    "g.V().has('a').properties().drop()",
    "g.V().hasId('a').or().hasId('b').addV('copy')",
    "g.V('a').property([a: 1, b: 2])",
    "g.withStrategies(new SubgraphStrategy(vertices: hasNot('a'))).V().property('a', 1).property('b', 2)",
    "g.withStrategies(new PartitionStrategy(partitionKey: 'a')).V().property('a', 1).property('b', 2)",
    // An upsert whose second run would not find what the first made.
    "g.V(id).fold().coalesce(unfold(), addV('person')).property('a', 1)",
    "g.V(id).fold().coalesce(unfold(), addV('person').property('id', other)).property('a', 1)",
    "g.V(id).hasLabel('x').fold().coalesce(unfold(), addV('y').property('id', id)).property('a', 1)",
    "g.V(id).has('a', 1).fold().coalesce(unfold(), addV('y').property('id', id)).property('b', 1)",
    "g.V(id).has('a', 1).fold().coalesce(unfold(), addV().property('id', id).property('a', 1)).property('a', 2).property('b', 1)",
    // A lambda, however it is written.
    "g.inject('x').project('v').by(graph::addVertex)",
    "g.inject('x').map(graph.&addVertex)",
    "g.V().sideEffect(Element::remove)",
    "g.V().map(serverVariable)",
    "cleanUp.call()",
    "g.V().map(Helpers.function)",
    "g.V().map({ g.addV() })",
    "g.V().map(Lambda.function('it.get().remove()'))",
    "g.withStrategies(new CustomStrategy()).V()",
    "g.withStrategies(new VertexProgramStrategy(persist: 'EDGES', result: 'ORIGINAL')).V().pageRank()",
    // Perhaps harmless, but not on the list.
    "g.V().has('name', 'Ada').limit(one).addE('knows').to(g.V(other))",
    "g.V().has('note', '//').limit(1).property('a', 1) // .drop()",
    "g.V(id).property('a', 1).out()",
    "g.mergeV([(T.id): id]).option(Merge.onMatch, [seen: true])",
    "g.V().has('name', 'Ada').limit(1).fold().coalesce(unfold(), addV()).property('a', 1)",
    "g.V().sideEffect(drop())",
    // More than one new element or value.
    "g.addV('a').addV('b')",
    "g.addV('a'); g.addV('b')",
    "g.addV('a').as('a').V(id).addE('knows').to('a')",
    "g.V().addE('knows').to(g.V(id))",
    "g.V().has('name', 'Ada').addE('knows').to(g.V(id))",
    "g.V(id).addE('knows').to(g.V().hasLabel('person'))",
    "g.V(ids).addE('knows').to(g.V(id))",
    "g.V(unbound).addE('knows').to(g.V(id))",
    "g.V(id, other).addV('copy')",
    "g.V(id).out().hasId(other).addV('copy')",
    "g.V().hasId(within(ids)).addV('copy')",
    "g.inject(1, 2).addV('n')",
    "g.inject(ids).unfold().addV('n')",
    "g.V(id).repeat(addV('n')).times(3)",
    "g.V(id).union(addV('a'), addV('b'))",
    "g.V().count(local).addV('n')",
    "g.V().groupCount('seen').addV('n')",
    "g.V().local(limit(1).addV('n'))",
    "g.V().property(list, 'tags', 'x')",
    "g.V().property(cardinality, 'tags', 'x')",
    "g.V(id).property(Cardinality.list, 'tags', 'x').property(list, 'tags', 'y')",
    "g.addV('a').property(list, 'tags', 'x')",
    // One new element, but a refusal can come after it is stored.
    "g.addV('a').V().count()",
    "g.V(id).addE('knows').to(g.V(other)).outV().property('busy', true)",
    // Nothing new, but a second run goes further than the first was meant to.
    "g.V().property('visits', values('visits').math('_ + 1'))",
    "g.V().order().by('age').limit(3).drop()",
    // Not understood.
    "g.V().map{ it.get().remove() }",
    "g.V().next().remove()",
    "x = g.V().next()",
    "graph.addVertex('a')",
    "queue.next()",
    "g.V(queue.next())",
    "g.V().drop",
    "g.V().'drop'()",
    "g.V().customStep()",
    "g.io('graph.json').read()",
    "g.call('service')",
    // biome-ignore lint/suspicious/noTemplateCurlyInString: Groovy interpolation
    'g.V("${g.V().drop().iterate()}")',
    "g.V('\\u0027).drop().V(\\u0027')",
    "g.V(/'/).drop().V(/'/)",
    "g.V('unterminated",
    "g.V() /* unterminated",
    "g.V(",
    `g.V(${"not(".repeat(5000)}${")".repeat(5001)}`,
  ],
  "multi-transaction": [
    "g.addV().next(); g.tx().commit(); g.addV()",
    "evaluate(code)",
    `g.V('${"x".repeat(10_000_000)}')`,
  ],
};

for (const [effect, scripts] of Object.entries(SCRIPTS)) {
  describe(effect, () => {
    for (const script of scripts) {
      test(JSON.stringify(script.slice(0, 120)), () => expect(effectOf(script, BINDINGS, true)).toBe(effect));
    }
  });
}

test.each(["g.V(['a', 'b']).addE('knows').to(V('c'))", "g.V().has('id', 'a').addE('knows').to(V('c'))"])(
  "%s makes one edge on Cosmos DB, and may make several elsewhere",
  (script) => {
    expect([effectOf(script, null, true), effectOf(script, null, false)]).toEqual(["single", "unproven"]);
  },
);

test("a binding that holds a traversal or a lambda is looked into", () => {
  const script = "g.V().map(step)";
  expect(effectOf(script, { step: latest.process.statics.out() })).toBe("read");
  expect(effectOf(script, new Map([["step", latest.process.statics.addV()]]))).toBe("unproven");
  expect(effectOf("g.V().map(step.field)", { step: latest.process.statics.addV() })).toBe("unproven");
  expect(effectOf(script, { step: () => "it.get()" })).toBe("unproven");
});

describe.each(DRIVERS)(
  "bytecode of driver %s",
  (_, { process: { traversal, statics: __, P, t, cardinality } }) => {
    const g = traversal().withRemote({});

    test.each([
      [
        "read",
        g
          .V()
          .has("note", "addV")
          .has("age", P.within(1, 2))
          .where(__.out().count().is(P.gt(1))),
      ],
      ["read", g.with_("evaluationTimeout", 5).V().values("drop")],
      ["single", g.addV("person").property(t.id, "a").property("name", "Ada")],
      ["single", g.V().has(t.id, "a").addE("knows").to(__.V("b"))],
      ["repeatable", g.V().has("age", P.gt(3)).drop()],
      ["unproven", g.V().where(__.out().sideEffect(__.drop()))],
      ["unproven", g.V().property(cardinality.list, "tags", "x")],
      ["unproven", g.V().coalesce(__.out(), __.addV("n"))],
      ["unproven", g.V().map(() => "it.get()")],
      ["unproven", g.io("graph.json").read()],
    ])("is %s (%#)", (effect, built) => {
      expect(effectOf(built.getBytecode(), null)).toBe(effect);
    });
  },
);
