import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { stringify } from "yaml";
import { packagePath } from "../../src/package/package-path.js";
import { mostListed } from "../../src/verify/findings.js";
import { createCallChecker, evaluateServerUrl } from "../../src/verify/index.js";
import { rules } from "../../src/verify/rules.js";
import {
  documentWith,
  found,
  isbn,
  library,
  lines,
  refusal,
  reply,
  request,
  textAt,
  verifyText,
} from "./support.js";

const giving = (schema, rest?) =>
  documentWith([{ name: "borrow", params: [isbn], result: { name: "loan", schema } }], rest);

test("a finding points at the value, and at its schema in the document", async () => {
  const document = JSON.stringify(library, null, 2);
  const text = lines(request(1, "borrow", { isbn: "1", days: 0 }), reply());
  const [finding, ...others] = (await verifyText(text, document)).findings;
  expect(others).toEqual([]);
  expect(finding).toMatchObject({
    file: "calls",
    rule: "param-value",
    method: "borrow",
    pointer: "/params/days",
    message: "This does not fit the schema of the parameter `days` of `borrow`: it must be at least 1.",
    link: expect.stringMatching(/#requests-that-fit$/),
    related: [{ file: "openrpc.json", pointer: "/methods/0/params/1/schema" }],
  });
  expect(textAt(text, finding)).toBe("0}}");
  expect(document.split("\n")[finding.related[0].line]).toContain('"type": "integer"');
});

test("a document in YAML judges calls as its JSON would", async () => {
  expect(await found(lines(request(), reply(1, "52")), stringify(library))).toEqual(["2 error result-value"]);
});

test("what is no document is refused", async () => {
  await expect(verifyText("", '{"openrpc": "1.4.0",}')).rejects.toThrow(/openrpc.json:1:20 .*trailing comma/);
});

describe("a value that fits no branch", () => {
  const kind = (name, properties) => ({
    title: name,
    type: "object",
    properties: { kind: { const: name }, ...properties },
  });
  const [book, film] = [
    kind("book", { pages: { type: "integer" } }),
    kind("film", { minutes: { type: "integer" } }),
  ];

  const byPattern = (schema) => ({
    ...schema,
    properties: { ...schema.properties, kind: { pattern: `^${schema.title}$` } },
  });

  test.each([
    ["two objects", [book, film], 'In the nearest branch of "oneOf", `film`, `/minutes` must be an integer'],
    ["objects that a pattern tells apart", [byPattern(book), byPattern(film)], "`film`, `/minutes`"],
    ["a union within a union", [{ type: "null" }, { anyOf: [book, film] }], "`film`, `/minutes`"],
    ["null and an object", [{ type: "null" }, film], "`film`, `/minutes`"],
    ["null and a reference", [{ type: "null" }, { $ref: "#/components/schemas/Film" }], "`film`, `/minutes`"],
  ])("of %s is told the nearest, and its one fault", async (_name, oneOf, words) => {
    const document = giving({ oneOf }, { components: { schemas: { Film: film } } });
    const { findings } = await verifyText(
      lines(request(), reply(1, { kind: "film", minutes: "90" })),
      document,
    );
    expect(findings).toMatchObject([{ pointer: "/result/minutes", message: expect.stringContaining(words) }]);
    expect(findings[0].related[0].pointer).toMatch(/\/properties\/minutes$/);
  });
});

test("a value that fits two branches is told so", async () => {
  const { findings } = await verifyText(
    lines(request(), reply()),
    giving({ oneOf: [{ type: "string" }, { minimum: 0 }, true] }),
  );
  expect(findings[0].message).toContain("but fits 2");
});

describe("pairing", () => {
  const isOpen = (id) => request(id, "isOpen", []);

  test.each([
    ["replies out of order", [request(1), isOpen(2), reply(2, true), reply(1)], []],
    ["one id, used in turn", [request(), reply(), isOpen(1), reply(1, true)], []],
    [
      "a fault that is reported after other calls",
      [request(1, "borrow", [7]), isOpen(2), reply(2, true), reply(1)],
      ["1 error param-value"],
    ],
    [
      "a misfit that may have been refused",
      [request(1, "borrow", [7])],
      ["1 warning reply-missing", "1 warning param-value"],
    ],
    ["one id, twice in flight", [request(), isOpen(1), reply(), reply(1, true)], ["1 warning unjudged"]],
    [
      "a lost reply, and its id again",
      [request(), request(), reply(), request(), reply()],
      ["1 warning unjudged", "1 warning reply-missing"],
    ],
    ["a second reply", [request(), reply(), reply()], ["3 error reply-unmatched"]],
    [
      "a broken request",
      ['{"jsonrpc":"2.0","id":1,"me', reply(), request(2), reply(2, "x")],
      ["1 error syntax", "2 warning unjudged", "4 error result-value"],
    ],
    [
      "a broken request in .io, whose reply is an error",
      ['>> {"id":1,"me', `<< ${JSON.stringify(refusal(1, 3))}`],
      ["1 error syntax"],
    ],
  ])("%s", async (_name, records, expected) => {
    expect(await found(lines(...records))).toEqual(expected);
  });

  test("a batch can be longer than the bound on waiting requests", async () => {
    const ids = Array.from({ length: 25_000 }, (_, id) => id);
    expect(
      await found(
        lines(
          ids.map((id) => request(id)),
          ids.map((id) => reply(id)),
        ),
      ),
    ).toEqual([]);
  });

  test("findings and waiting requests are bounded, and the rest is counted", async () => {
    const count = 50_000;
    const requests = Array.from({ length: count }, (_, id) => JSON.stringify(request(id))).join("\n");
    const { findings, summary } = await verifyText(lines(requests, reply(0), reply(count - 1, "x")));
    expect(summary).toMatchObject({ calls: count, errors: 1, warnings: count });
    expect(findings).toHaveLength(mostListed + 1);
    expect(findings[0].message).toContain("too many others are waiting");
    expect(findings.at(-2).message).toContain("Another 45,000 warnings are not listed.");
  });
});

test.each([
  ["a method", documentWith([{ $ref: "#/gone" }])],
  ["a parameter", documentWith([{ ...library.methods[0], params: [{ $ref: "gone.json" }] }])],
  ["a result", documentWith([{ ...library.methods[0], result: { $ref: "#/gone" } }])],
  ["a remote schema", giving({ $ref: "https://example.org/loan.json" })],
  ["a malformed keyword", giving({ maximum: "7" })],
])("what a fault in %s keeps from being judged is reported", async (_name, document) => {
  expect(await found(lines(request(), reply()), document)).toEqual([
    expect.stringMatching(/warning unjudged/),
  ]);
});

test("a refusal by a malformed schema says so", async () => {
  const { findings } = await verifyText(lines(request(), reply()), giving({ type: "int" }));
  expect(findings[0].message).toContain("The schema itself is not valid draft-07");
});

test("the summary tells which methods were never called, and which only failed", async () => {
  const { summary, findings } = await verifyText(
    lines(request(), reply(), request(2, "isOpen", []), refusal(2, -32601)),
  );
  expect(findings).toMatchObject([{ rule: "method-not-found", severity: "warning" }]);
  expect(summary).toMatchObject({
    calls: 2,
    errors: 0,
    methods: 3,
    neverCalled: ["ring"],
    onlyFailed: ["isOpen"],
  });
});

test("a rule's level can be changed, and a misspelt rule is refused", async () => {
  const text = lines(request(), refusal(1, 7));
  expect((await verifyText(text, library, { rules: { "error-unlisted": "error" } })).summary.errors).toBe(1);
  expect((await verifyText(text, library, { rules: { "error-unlisted": "off" } })).findings).toEqual([]);
  await expect(verifyText(text, library, { rules: { "error-unlistd": "off" } })).rejects.toThrow(
    "Did you mean",
  );
});

test("one call is checked with or without its reply, as a value or as text", async () => {
  const checkCall = await createCallChecker(library);
  const places = (...call) =>
    checkCall(...call).map(({ file, severity, pointer }) => `${severity} ${file}#${pointer}`);
  expect(places(request())).toEqual([]);
  expect(places(request(1, "borrow", [7]))).toEqual(["error request#/params/0"]);
  expect(places([request(), request(2, "burn")])).toEqual(["error request#/1/method"]);
  expect(places(request(1, "borrow", [7]), refusal(1, -32602))).toEqual([]);
  expect(places(request(), reply(1, 2n ** 64n))).toEqual([]);
  expect(places(JSON.stringify(request()), '{"jsonrpc":"2.0","id":1,"result":"x"}')).toEqual([
    "error reply#/result",
  ]);
});

test("a value for a server's variable has to be one of its choices", () => {
  const server = {
    url: "https://${branch}.example.org",
    variables: { branch: { default: "a", enum: ["a", "b"] } },
  };
  expect(() => evaluateServerUrl(server, { values: { branch: "c" } })).toThrow("can only be `a` or `b`");
});

test("the manual names each rule, at its level", () => {
  const rows = readFileSync(packagePath("docs/verify.md"), "utf8").matchAll(/^\| (Error|Warning) \|.*$/gm);
  const named = [...rows].flatMap(([row, level]) =>
    [...row.matchAll(/`(.+?)`/g)].map(([, id]) => [id, level.toLowerCase()]),
  );
  expect(named.sort()).toEqual(
    Object.entries(rules)
      .map(([id, { severity }]) => [id, severity])
      .sort(),
  );
});
