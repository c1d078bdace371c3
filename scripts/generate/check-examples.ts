// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these are runtime expressions.

/** What an example shows. The tests put it into the smallest document that has such a place. */
export type Subject = "file" | "document" | "server" | "method" | "link" | "schema";

export interface RuleExample {
  subject: Subject;
  /** A string is the text itself, for what a value cannot show. */
  bad: object | string;
  good: object | string;
  /** What else the reader has to know, as a sentence. */
  note?: string;
  /** The other files, by their paths. The document is `api/openrpc.json`. */
  files?: Record<string, object>;
}

const example = (subject: Subject, bad: object | string, good: object | string): RuleExample => ({
  subject,
  bad,
  good,
});

const info = { title: "Library", version: "1" };
const empty = { openrpc: "1.4.0", info, methods: [] };
const isbn = { name: "isbn", required: true, schema: { type: "string" } };
const days = { name: "days", schema: { type: "integer" } };
const borrow = { name: "borrow", params: [] };
const book = { $ref: "#/components/schemas/Book" };
const local = { name: "local", url: "http://localhost:8545" };
const withPort = { name: "local", url: "http://localhost:${port}" };
const late = { code: 1, message: "The book is overdue." };

const withSchemas = (schemas: object): object => ({ components: { schemas } });
const withExample = (pairing: object, params: object[] = []): object => ({
  name: "borrow",
  params,
  examples: [{ name: "first", params: [], ...pairing }],
});
const linkWith = (params: object): object => ({ name: "again", method: "borrow", params });

const reading: Record<string, RuleExample> = {
  syntax: example("schema", '{ "type": "string", }', { type: "string" }),
  "document-kind": example("file", { openapi: "3.1.0", info, paths: {} }, empty),
  "document-notation": example(
    "file",
    'openrpc: 1.4.0\ninfo: { title: Library, version: "1" }\nmethods: []',
    empty,
  ),
  "map-key-unique": example(
    "server",
    '{\n  "name": "local",\n  "url": "http://localhost:${port}",\n  "variables": { "port": { "default": "80" }, "port": { "default": "8545" } }\n}',
    { ...withPort, variables: { port: { default: "8545" } } },
  ),
  "object-key-unique": example("schema", '{ "type": "string", "type": "null" }', {
    type: ["string", "null"],
  }),
};

const fields: Record<string, RuleExample> = {
  "required-field": example("method", { name: "borrow" }, borrow),
  "unknown-field": example("method", { ...borrow, since: "2.1" }, { ...borrow, "x-since": "2.1" }),
  "field-type": example("method", { ...borrow, deprecated: "true" }, { ...borrow, deprecated: true }),
  "field-value": example("method", { name: "", params: [] }, borrow),
  "exclusive-fields": example(
    "document",
    { components: { examples: { a: { name: "a", value: 1, externalValue: "https://example.org/a.json" } } } },
    { components: { examples: { a: { name: "a", value: 1 } } } },
  ),
  "narrowed-field": example(
    "method",
    withExample({ error: { name: "late", value: "The book is overdue." } }),
    withExample({ error: { name: "late", value: late } }),
  ),
  "component-key": example("document", withSchemas({ "List<Book>": {} }), withSchemas({ BookList: {} })),
  "open-object": example("method", withExample({ note: "Slow." }), withExample({ "x-note": "Slow." })),
  "recommended-field": example("server", { url: local.url }, local),
  "discouraged-field": example(
    "method",
    { ...borrow, tags: [{ name: "loans", summary: "Lending." }] },
    { ...borrow, tags: [{ name: "loans", description: "Lending." }] },
  ),
  "recommended-format": example(
    "document",
    { info: { ...info, contact: { email: "the front desk" } } },
    { info: { ...info, contact: { email: "desk@example.org" } } },
  ),
};

const references: Record<string, RuleExample> = {
  "reference-resolves": example(
    "document",
    withSchemas({ Shelf: { items: { $ref: "#/$defs/Book" }, $defs: { Book: { type: "object" } } } }),
    withSchemas({ Shelf: { items: book }, Book: { type: "object" } }),
  ),
  "reference-kind": example(
    "document",
    { methods: [{ name: "borrow", params: [book] }], ...withSchemas({ Book: {} }) },
    { methods: [{ name: "borrow", params: [{ name: "book", schema: book }] }], ...withSchemas({ Book: {} }) },
  ),
  "reference-cycle": example(
    "document",
    withSchemas({ Book: book }),
    withSchemas({ Book: { properties: { sequel: book } } }),
  ),
  "reference-allowed": example(
    "document",
    { components: { errors: { Late: late, Overdue: { $ref: "#/components/errors/Late" } } } },
    { components: { errors: { Late: late } } },
  ),
  "reference-siblings": example(
    "document",
    { methods: [{ $ref: "#/x-borrow", summary: "Lends a book." }], "x-borrow": borrow },
    { methods: [{ $ref: "#/x-borrow" }], "x-borrow": { ...borrow, summary: "Lends a book." } },
  ),
  "reference-fallback": {
    ...example("schema", { $ref: "api/book.json" }, { $ref: "book.json" }),
    note: "The document is `api/openrpc.json`, and the target is `api/book.json`.",
    files: { "api/book.json": {} },
  },
  "reference-unchecked": {
    ...example("schema", { $ref: "https://example.org/book.json" }, { $ref: "book.json" }),
    note: "A copy of the target lies beside the document.",
    files: { "api/book.json": {} },
  },
};

const servers: Record<string, RuleExample> = {
  "version-known": example("document", { openrpc: "1.999.0" }, { openrpc: "1.4.0" }),
  "server-url-absolute": example(
    "server",
    { ...local, url: "/rpc" },
    { ...local, url: "https://example.org/rpc" },
  ),
  "url-scheme": example("server", { ...local, url: "localhost:8545" }, local),
  "server-variable-declared": example("server", withPort, {
    ...withPort,
    variables: { port: { default: "8545" } },
  }),
  "server-variable-default-listed": example(
    "server",
    { ...withPort, variables: { port: { default: "80", enum: ["8545", "8546"] } } },
    { ...withPort, variables: { port: { default: "8545", enum: ["8545", "8546"] } } },
  ),
};

const methods: Record<string, RuleExample> = {
  "method-name-unique": example(
    "document",
    { methods: [borrow, borrow] },
    { methods: [borrow, { name: "renew", params: [] }] },
  ),
  "method-name-reserved": example(
    "method",
    { name: "rpc.borrow", params: [] },
    { name: "library.borrow", params: [] },
  ),
  "param-name-unique": example(
    "method",
    { ...borrow, params: [isbn, { ...days, name: "isbn" }] },
    { ...borrow, params: [isbn, days] },
  ),
  "param-order": example("method", { ...borrow, params: [days, isbn] }, { ...borrow, params: [isbn, days] }),
  "content-descriptor-one-of": example(
    "method",
    { ...borrow, result: { oneOf: [days, { name: "none", schema: { type: "null" } }] } },
    { ...borrow, result: { name: "days", schema: { oneOf: [days.schema, { type: "null" }] } } },
  ),
  "notification-version": example(
    "document",
    { openrpc: "1.2.6", methods: [borrow] },
    { openrpc: "1.3.0", methods: [borrow] },
  ),
  "error-code-unique": example(
    "method",
    { ...borrow, errors: [late, { code: 1, message: "No such book." }] },
    { ...borrow, errors: [late, { code: 2, message: "No such book." }] },
  ),
  "error-code-reserved": example(
    "method",
    { ...borrow, errors: [{ ...late, code: -32200 }] },
    { ...borrow, errors: [late] },
  ),
};

const schemas: Record<string, RuleExample> = {
  "schema-draft-07": example("schema", { type: "int" }, { type: "integer" }),
  "schema-foreign-keyword": example(
    "schema",
    { type: "string", nullable: true },
    { type: ["string", "null"] },
  ),
  "schema-pattern": example("schema", { pattern: "(?i)^[a-f]+$" }, { pattern: "^[a-fA-F]+$" }),
  "schema-pattern-dialect": example("schema", { pattern: "\\A[[:alpha:]]+\\z" }, { pattern: "^[A-Za-z]+$" }),
  "schema-ref-siblings": example(
    "document",
    withSchemas({ Book: {}, Loan: { ...book, required: ["due"] } }),
    withSchemas({ Book: {}, Loan: { allOf: [book], required: ["due"] } }),
  ),
  "example-params-complete": example(
    "method",
    withExample({}, [isbn]),
    withExample({ params: [{ name: "isbn", value: "0140449132" }] }, [isbn]),
  ),
  "example-matches-schema": example(
    "method",
    withExample({ params: [{ name: "days", value: "14" }] }, [days]),
    withExample({ params: [{ name: "days", value: 14 }] }, [days]),
  ),
};

const links: Record<string, RuleExample> = {
  "link-method-exists": example(
    "link",
    { name: "again", method: "lend" },
    { name: "again", method: "borrow" },
  ),
  "link-params-known": example("link", linkWith({ id: "0140449132" }), linkWith({ isbn: "0140449132" })),
  "expression-syntax": example(
    "link",
    linkWith({ isbn: "${result.isbn" }),
    linkWith({ isbn: "${result.isbn}" }),
  ),
  "expression-root": example(
    "link",
    linkWith({ isbn: "${response.isbn}" }),
    linkWith({ isbn: "${result.isbn}" }),
  ),
  "expression-parameter": example(
    "link",
    linkWith({ isbn: "${params.id}" }),
    linkWith({ isbn: "${params.isbn}" }),
  ),
  "expression-old-form": example(
    "link",
    linkWith({ isbn: "$params.isbn" }),
    linkWith({ isbn: "${params.isbn}" }),
  ),
};

/** A bad and a good example of each rule, by its id. docs/rules.md shows them, and the tests run them. */
export const checkExamples = {
  ...reading,
  ...fields,
  ...references,
  ...servers,
  ...methods,
  ...schemas,
  ...links,
};

/** The text of the whole document that an example stands in. */
export function documentAround(subject: Subject, shown: object | string): string {
  if (subject === "document") {
    return JSON.stringify({ ...empty, ...(shown as object) });
  }
  const hole = "<hole>";
  const result = { name: "loan", schema: {} };
  const documents = {
    file: hole,
    server: { ...empty, servers: [hole] },
    method: { ...empty, methods: [hole] },
    link: { ...empty, methods: [{ name: "borrow", params: [isbn], result, links: [hole] }] },
    schema: { ...empty, ...withSchemas({ Book: hole }) },
  };
  const text = typeof shown === "string" ? shown : JSON.stringify(shown);
  return JSON.stringify(documents[subject]).replace(`"${hole}"`, () => text);
}
