/** What is mutated in a package. The paths are globs under its `src`. */
export interface Target {
  /** In an adapter, the files that decide safety, outcome or masking. */
  readonly files: readonly string[];
  /** The test files that judge the mutants, without `.test.ts`. */
  readonly tests: readonly string[];
  /** Those of `tests` that are left out, because they take long or run the code in another process. */
  readonly slowTests?: readonly string[];
}

const CLASSIFICATION = ["classify.ts", "classify/*.ts"];
const CLASSIFICATION_TESTS = ["classify", "classify/*"];

export const TARGETS: Readonly<Record<string, Target>> = {
  core: {
    files: ["**/*.ts"],
    tests: ["*/*"],
    slowTests: ["engine/properties", "overload/memory"],
  },
  cosmos: {
    files: [
      ...CLASSIFICATION,
      "policy.ts",
      "client/{attempt,attempt-signal,call,failure,retry-route,unusable-response}.ts",
      "client/{batch,capture,deno,items,methods,update-item}.ts",
      "client/{mask-authorization,mask-values,native-errors}.ts",
      "client/{bulk,exactly-once}/*.ts",
    ],
    tests: ["classify/*", "policy", "client/*", "client/{bulk,exactly-once}/*", "twins/native"],
    slowTests: ["client/{create-client,query,sdk-internals}", "client/exactly-once/proof"],
  },
  couchbase: {
    files: [
      ...CLASSIFICATION,
      "{policy,sdk-internals,update-document}.ts",
      "client/{arguments,call,capture,encoding,finish-error,invocation,native-error}.ts",
      "client/{new-keyspaces,result-stream,scan,sdk-loop,transactions}.ts",
      "client/exactly-once/*.ts",
    ],
    tests: [
      ...CLASSIFICATION_TESTS,
      "{login,policy,privacy,sdk-internals,update-document}",
      "client/{arguments,call,capture-rules,encoding,finish-error,invocation,native-error}",
      "client/{new-keyspaces,result-stream,scan,sdk-loop,transactions-guard}",
      "client/exactly-once/{protocol-call,stamped-document,support,update-once,write-document}",
    ],
  },
  graph: {
    files: [
      ...CLASSIFICATION,
      "{malformed,policy}.ts",
      "request/{event-creation,graph-request,json-answer,operation,safety}.ts",
      "client/{call-plan,check-json,create-fetch,graph-call,request-url,sdk-repeats}.ts",
      "client/auth/{call-token,challenge,credential,credential-failure}.ts",
      "client/batch/{answers,batch-call,group-call,local-errors,read-requests}.ts",
    ],
    tests: [...CLASSIFICATION_TESTS, "policy", "request/*", "client/*", "client/{auth,batch}/*"],
    slowTests: ["client/auth/real-credential", "client/batch/properties"],
  },
  gremlin: {
    files: [
      ...CLASSIFICATION,
      "policy.ts",
      "traversal/*.ts",
      "client/{attempt,capture,chunks,connection,driver-internals,failures,frames}.ts",
      "client/{in-flight,lost-socket,operation,pool,request}.ts",
    ],
    tests: [...CLASSIFICATION_TESTS, "policy", "retrier", "traversal/*", "client/*"],
    slowTests: ["client/{close,connection,heartbeat,remote,time-limit}"],
  },
  http: {
    files: [
      ...CLASSIFICATION,
      "{policy,retrier}.ts",
      "request/{body,credentials,headers,mask,redirect,safety,target}.ts",
      "response/{final-error,stream-mask,throttle}.ts",
      "client/{call-options,operation,plan-request,refused-statuses}.ts",
      "client/axios/{call,failed-response,http2,internals,native-error,send-write,unwrapped-errors}.ts",
      "client/fetch/{buffered-response,call,native-error,request,send-write}.ts",
      "runtime/{attempt-dispatcher,diagnostics,own-repeats}.ts",
      "llm/{check-stream,events,mask-keys,opening-events,*-error}.ts",
    ],
    tests: ["*", "*/*", "client/*/*"],
    slowTests: ["{conformance,error-bodies,installs,no-hang,statuses}", "{client/fetch,llm}/twins"],
  },
};
