// The names that a traversal may use, from the reference of Apache TinkerPop 3.8 and Cosmos DB's additions.
// A name that is in no list here makes its traversal a write that is never sent twice.

const names = (text: string): ReadonlySet<string> => new Set(text.trim().split(/\s+/));

const SETTINGS = `
  with withBulk withComputer withPath withSack withSideEffect withStrategies withoutStrategies
`;

/** What may follow a traversal source. */
export const STARTS: ReadonlySet<string> = names(`V E addV addE mergeV mergeE inject union call ${SETTINGS}`);

/** What may stand before a nested traversal, a predicate or a constant, besides a traversal source. */
export const QUALIFIERS: ReadonlySet<string> = names(`
  __ P TextP Barrier Cardinality Column ConnectedComponent DT Direction GType Merge Operator Order PageRank
  PeerPressure Pick Pop Scope ShortestPath T Tokens UUID VertexProperty WithOptions
`);

/** The constants that a script may name without a qualifier. Any other name must be bound. */
export const CONSTANTS: ReadonlySet<string> = names(`
  true false null NaN Infinity id key label value keys values list set single local global IN OUT BOTH from to
  asc desc shuffle incr decr all first last mixed any none unproductive normSack second minute hour day
  onCreate onMatch outV inV addAll and assign div max min minus mult or sum sumLong ARGS_EVAL_TIMEOUT
`);

export const PREDICATES: ReadonlySet<string> = names(`
  between containing endingWith eq gt gte inside lt lte neq notContaining notEndingWith notRegex
  notStartingWith outside regex startingWith typeOf within without
`);

/** TinkerPop's own strategies, none of which makes a read write. */
export const STRATEGIES: ReadonlySet<string> = new Set(
  [
    ...names(`
      AdjacentToIncident ByModulatorOptimization ComputerFinalization ComputerVerification Connective Count
      EarlyLimit EdgeLabelVerification ElementId FilterRanking GraphFilter HaltedTraverser IdentityRemoval
      IncidentToAdjacent InlineFilter LambdaRestriction LazyBarrier MatchAlgorithm MatchPredicate
      MessagePassingReduction Options OrderLimit Partition PathProcessor PathRetraction ProductiveBy Profile
      ReadOnly ReferenceElement RepeatUnroll ReservedKeysVerification Seed StandardVerification Subgraph
      VertexProgram VertexProgramRestriction
    `),
  ].map((name) => `${name}Strategy`),
);

/** The services of `call()` that only read. */
export const READ_SERVICES: ReadonlySet<string> = names("--list tinker.search tinker.degree.centrality");

/** The steps that end a traversal at its first result, and leave the rest of it undone. */
export const FIRST_RESULT: ReadonlySet<string> = names("next tryNext hasNext");

/** The steps that work on what has been fetched already, so they cannot be throttled. */
export const IN_MEMORY: ReadonlySet<string> = names(`
  as by constant count datetime DateTime discard elementMap executionProfile fold id identity iterate key label
  math none project properties propertyMap toList toSet value valueMap values with ${[...FIRST_RESULT].join(" ")}
`);

/** The steps that make text or dates that the request does not hold as such, so an error may quote a value in a new form. */
export const TEXT_BUILDERS: ReadonlySet<string> = names(`
  asDate concat conjoin dateAdd dateDiff datetime DateTime format replace reverse split substring
`);

/** Every step that only reads. */
export const READS: ReadonlySet<string> = new Set([
  ...IN_MEMORY,
  ...TEXT_BUILDERS,
  ...names(`
    ${SETTINGS} V E aggregate all and any asBool asNumber asString barrier both bothE bothV branch cap choose
    coalesce coin combine connectedComponent cyclicPath dedup difference disjunct element emit explain fail filter
    flatMap from group groupCount has hasId hasKey hasLabel hasNot hasValue in inE inV index inject intersect is
    lTrim length limit local loops map match max mean merge min not option optional or order otherV out outE outV
    pageRank path peerPressure product profile rTrim range repeat sack sample select shortestPath sideEffect
    simplePath skip store subgraph sum tail timeLimit times to toBulkSet toE toLower toUpper toV tree trim unfold
    union until where UUID fromString
  `),
]);
