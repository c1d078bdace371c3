import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { requirements } from "../../schema/requirements.json";
import { check } from "../../src/check/check.js";
import { readSuite } from "../../src/conformance/read-cases.js";
import { callTrial } from "../../src/conformance/trial.js";
import { loadDocument } from "../../src/document/load.js";
import { descend, pointerOf } from "../../src/document/node.js";
import { parsePointer } from "../../src/json/pointer.js";
import { followRefs } from "../../src/json-schema/references.js";
import { packageVersion } from "../../src/package/edition.js";
import { packagePath } from "../../src/package/package-path.js";
import { listAnchors } from "../../src/spec/anchors.js";
import { readSpec } from "../../src/spec/read.js";
import { evaluateExpression, evaluateLinkParams, evaluateServerUrl, verify } from "../../src/verify/index.js";
import { samplesOf, selectMethods } from "../../src/verify/live/samples.js";
import { Methods } from "../../src/verify/methods.js";
import { rules } from "../../src/verify/rules.js";
import { run } from "../support/command.js";
import { scratch } from "../support/scratch.js";

const { documents, tools } = readSuite();

/** For each kind of case but calls, what our tools make of its `given`. */
const runners = {
  expressions({ template, ...source }) {
    const value = evaluateExpression(template, source);
    return value === undefined ? "fails" : { value };
  },
  links: ({ link, target, ...source }) => evaluateLinkParams(link, source, target),
  "server-urls"({ server, ...choices }) {
    const url = evaluateServerUrl(server, choices);
    return url === undefined ? "fails" : { url };
  },
  async examples({ method }) {
    const methods = await Methods.load({ content: { openrpc: "1.4.0", methods: [method] } });
    return samplesOf(methods, selectMethods(methods, ["*"])).flatMap(({ forms, isNotification }) =>
      forms.map((params) => ({ params, notification: isNotification })),
    );
  },
  async references({ url, document, files = {}, from }) {
    const readFile = ({ href }) => files[href];
    const fetch = async ({ href }) => files[href] && { content: files[href], url: href };
    const loaded = await loadDocument({ content: document, url, readFile, fetch });
    const holder = descend(loaded.root, parsePointer(from)).value;
    if (!loaded.references.has(holder)) {
      return "data";
    }
    const target = loaded.partOf(followRefs(holder, loaded.resolveRef));
    return target ? { url: target.file.url, pointer: pointerOf(target) } : "fails";
  },
};

/** The requirements that no input and output can show, each with a file and the title of a test in it. */
const namedTests = {
  "version-later-minor": ["conformance/tools", "a later minor version is read as the newest, with a warning"],
  "version-ignore-patch": ["conformance/tools", "the patch number makes no difference"],
  "tool-notation": ["verify/verify", "a document in YAML judges calls as its JSON would"],
  "document-file-name": ["conformance/tools", "with no document named, openrpc.json is read"],
  "discovery-method": ["verify/live/service", "lists rpc_discover, and lacks rpc.discover"],
  "service-structure": ["verify/live/service", "takes parameters only by position"],
  "reference-fallback": [
    "check/references",
    "a path from the repository's root is followed, with one warning",
  ],
  "security-remote-references": ["check/fetch", "only --fetch makes a request"],
  "security-limits": ["check/limits", "references that would expand to 2^200 schemas"],
  "security-rendering": ["cli/verify", "a method's name cannot steer the terminal"],
  "security-servers": ["verify/live/service", "nothing is sent to a server that the document names"],
  "security-discovery": ["verify/live/service", "restricts rpc.discover"],
};

describe("our tools", () => {
  const titled = tools.map((each) => [each.kind, each.requirement, each.description, each] as const);
  test.each(titled)("%s, %s: %s", async (kind, _requirement, _description, testCase) => {
    if (kind !== "calls") {
      expect(await runners[kind](testCase.given)).toEqual(testCase.expected);
      return;
    }
    const { files } = callTrial(testCase);
    const recording = { file: "calls.io", content: files.get("calls.io") };
    const { findings, summary } = await verify(files.get("openrpc.json"), [recording]);
    expect(summary.errors, JSON.stringify(findings)).toBe(testCase.expected === "invalid" ? 1 : 0);
    if (testCase.expected === "valid") {
      expect(summary.warnings, JSON.stringify(findings)).toBe(testCase.warns ? 1 : 0);
    }
  });

  const declaring = (openrpc, methods = []) => ({
    openrpc,
    info: { title: "Library", version: "1" },
    methods,
  });
  const rulesBroken = async (document) =>
    (await check(document)).map(({ rule, severity }) => `${severity} ${rule}`);

  test("the patch number makes no difference", async () => {
    const notification = [{ name: "ring", params: [] }];
    expect(await rulesBroken(declaring("1.3.999", notification))).toEqual([]);
    expect(await rulesBroken(declaring("1.2.999", notification))).toEqual(["warning notification-version"]);
  });

  test("a later minor version is read as the newest, with a warning", async () => {
    const found = await rulesBroken(declaring(`${packageVersion.split(".")[0]}.999.0`, [{ name: "ring" }]));
    expect(found).toEqual(expect.arrayContaining(["warning version-known", "error required-field"]));
  });

  test("with no document named, openrpc.json is read", async () => {
    const { stdout } = await run(["check"], { cwd: scratch({ "openrpc.json": "{" }) });
    expect(stdout).toMatch(/^openrpc\.json:1:/);
  });
});

test("each requirement on tools or services has a case, a named test, or the mark that no program can check it", () => {
  const withCases = new Set([...tools, ...documents].map(({ requirement }) => requirement));
  const lacking = requirements
    .filter(({ binds, enforcement }) => binds !== "documents" && enforcement !== "uncheckable")
    .filter(({ anchor }) => !withCases.has(anchor) && !Object.hasOwn(namedTests, anchor));
  const advice =
    "Add a case to conformance/tools/, name a test here, or put *(Not machine-checkable.)* after it";
  expect(
    lacking.map(({ anchor, text }) => anchor ?? text),
    advice,
  ).toEqual([]);
});

test.each(Object.entries(namedTests))("the test that is named for %s exists", (_anchor, [file, title]) => {
  const source = readFileSync(packagePath(`test/${file}.test.ts`), "utf8");
  // In this file, the table holds each title once already.
  expect(source.split(`"${title}`).length).toBeGreaterThan(file === "conformance/tools" ? 2 : 1);
});

test("each anchor that a case, a named test or a rule of verify names is in the text", () => {
  const anchors = new Set(listAnchors(readSpec(packagePath("."))).map(({ id }) => id));
  const named = [
    ...tools.map(({ requirement }) => requirement),
    ...Object.keys(namedTests),
    ...Object.values(rules).map(({ anchor }) => anchor),
  ];
  expect(named.filter((anchor) => !anchors.has(anchor))).toEqual([]);
});
