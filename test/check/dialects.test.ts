import { describe, expect, test } from "vitest";
import { check } from "../../src/check/check.js";
import { documentWith, expectFindings, textWith } from "./support.js";

const messagesOf = async (members: object) =>
  (await check(documentWith(members))).map(({ rule, message }) => `${rule}: ${message}`);
const onSchema = (schema: object) => messagesOf({ components: { schemas: { A: schema } } });

describe("keywords that draft-07 lacks", () => {
  test("each gets one warning, at its first use, with the count", () =>
    expectFindings(
      textWith(`"methods": [], "components": {"schemas": {
        "A": {"type": "array", ‸"nullable": true, ‸"prefixItems": [{}]},
        "B": {"properties": {"a": {"$ref": "#/components/schemas/A", "nullable": true}}}}}`),
      [
        'schema-foreign-keyword: `nullable` is a keyword of OpenAPI 3.0, and has no effect in draft-07. It is used 2 times. Add `"null"` to `type`, or put the schema in `anyOf` with `{"type": "null"}`.',
        "schema-foreign-keyword: `prefixItems` is a keyword of a later draft, and has no effect in draft-07. Write the list as `items`, and what `items` holds as `additionalItems`.",
      ],
    ));

  test.each([
    [{ dependentRequired: { a: ["b"] } }, "`dependencies`"],
    [{ unevaluatedProperties: false }, "`additionalProperties`"],
    [{ contains: {}, minContains: 2 }, "`contains`"],
    [{ $dynamicRef: "#node" }, "`$ref`"],
    [{ divisibleBy: 2 }, "`multipleOf`"],
    [{ minumum: 1 }, "Did you mean `minimum`?"],
    [{ max_length: 1 }, "Did you mean `maxLength`?"],
    [{ oneof: [{}] }, "Did you mean `oneOf`?"],
    [{ items: { $ref: "#/components/schemas/A/$defs/B" }, $defs: { B: { prefixItems: [] } } }, "`items`"],
  ])("%j", async (schema, advice) => {
    expect(await onSchema(schema)).toEqual([expect.stringContaining(advice)]);
  });

  test.each([
    { deprecated: true, example: 1, discriminator: {}, $defs: {}, "x-nullable": true, container: "list" },
    { type: "string", nullable: false, unevaluatedProperties: true },
    { type: ["string", "null"], nullable: true },
    { properties: { nullable: {} }, default: { prefixItems: 1 }, constructor: 1 },
  ])("%j is silent", async (schema) => expect(await onSchema(schema)).toEqual([]));
});

describe("patterns of other dialects", () => {
  test("the warning names each construct and its portable form, at each use", () => {
    const message =
      "schema-pattern-dialect: The pattern `\\A[a-z]+\\z` does not mean in ECMA-262 what it seems to. `\\A` is of another dialect. Write `^`. `\\z` is of another dialect. Write `$`.";
    const pattern = JSON.stringify("\\A[a-z]+\\z");
    const schema = `{"pattern": ‸${pattern}, "patternProperties": {‸${pattern}: {}}}`;
    return expectFindings(textWith(`"methods": [], "components": {"schemas": {"A": ${schema}}}`), [
      message,
      message,
    ]);
  });

  test.each([
    ["^[[:alpha:]_]+$", "`[:alpha:]` is of another dialect. Write `A-Za-z` in its place."],
    ["[[:^digit:]]", "Write `[^0-9]`."],
    ["\\pL", "Write `\\p{L}`."],
    ["\\p{Greek}", "Write `\\p{Script=Greek}`."],
    ["\\p{XDigit}", "Write `[0-9A-Fa-f]`."],
    ["\\p{L}\\_", "Drop needless escapes"],
    ["\\x{e9}", "Write `\\u00e9`."],
    ["^\\h+$", "`\\h`"],
    ["\\Q1.0\\E", "`\\Q`"],
    ["a{,3}", "`{,3}`"],
    ["[a-z&&[^aeiou]]", "`&&`"],
    ["[^]a]", "`[^]`"],
  ])("%s", async (pattern, advice) => {
    const [message, ...others] = await onSchema({ pattern });
    expect([message.split(":")[0], others]).toEqual(["schema-pattern-dialect", []]);
    expect(message).toContain(advice);
  });

  test.each([
    ["(?P<year>\\d+)", "Write `(?<`."],
    ["(?i)\\Aisbn", "no inline flags"],
    ["a++", "possessive"],
  ])("%s does not compile, and gets one warning", async (pattern, advice) => {
    const [message, ...others] = await onSchema({ pattern });
    expect([message.split(":")[0], others]).toEqual(["schema-pattern", []]);
    expect(message).toContain(advice);
  });

  test.each([
    "\\\\A",
    "^\\p{L}+$",
    "[:alpha]",
    "^\\_\\-\\/$",
    "\\++",
    "[*+]+",
    "[^]*[a]",
    "[&&]",
    "\\u{1F600}",
    "(?<a>.)\\k<a>",
  ])("%s is portable", async (pattern) => expect(await onSchema({ pattern })).toEqual([]));

  test("an example is not judged by the misreading", async () => {
    const params = [{ name: "p", schema: { pattern: "\\A[a-z]+\\z" } }];
    const examples = [{ name: "e", params: [{ name: "p", value: "abc" }] }];
    const findings = await check(documentWith({ methods: [{ name: "a", params, examples }] }));
    expect(findings.map(({ rule }) => rule)).toEqual(["schema-pattern-dialect"]);
  });
});

describe("URLs without a scheme", () => {
  const onServer = (url: string, variables?: object) =>
    messagesOf({ servers: [{ name: "a", url, variables }] });

  test("localhost:8545", async () => {
    expect(await onServer("localhost:8545")).toEqual([
      "url-scheme: `localhost:8545` reads as a URL with the scheme `localhost` and no host. Start it with a scheme, such as `http://`.",
    ]);
  });

  test.each([
    "node-1:8545/rpc",
    "rpc.example.org:443?a=1",
    "me:secret@example.org",
    "http:/example.org",
    "ws://:8546",
  ])("%s", async (url) => expect(await onServer(url)).toEqual([expect.stringMatching(/^url-scheme/)]));

  test("variables are filled in first", async () => {
    const variables = { host: { default: "localhost" }, port: { default: "8545" } };
    expect(await onServer("${host}:${port}", variables)).toEqual([expect.stringMatching(/^url-scheme/)]);
  });

  test("a numeric host is no URI at all, and gets one warning with the same cure", async () => {
    expect(await onServer("127.0.0.1:8545")).toEqual([
      expect.stringMatching(/^server-url-absolute.*`http:\/\/`/),
    ]);
  });

  test.each([
    "unix:/run/a.sock",
    "ipc:///tmp/a",
    "stdio://",
    "tcp://localhost:1",
    "http://[::1]:1",
    "mailto:a@example.org",
  ])("%s is fine", async (url) => expect(await onServer(url)).toEqual([]));
});
