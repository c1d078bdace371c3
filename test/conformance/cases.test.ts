import { describe, expect, test } from "vitest";
import { requirements } from "../../schema/requirements.json";
import { staleFiles } from "../../scripts/generate/stale-files.js";
import { objections } from "../../src/check/portability.js";
import { rules, rulesEnforcing } from "../../src/check/rules.js";
import { fileNameOf, filesOf } from "../../src/conformance/case.js";
import { readCases } from "../../src/conformance/read-cases.js";
import { packageVersion } from "../../src/package/edition.js";
import { packagePath } from "../../src/package/package-path.js";
import { listAnchors } from "../../src/spec/anchors.js";
import { readSpec } from "../../src/spec/read.js";
import { checkFiles } from "../check/support.js";

const cases = readCases();
const onDocuments = requirements.filter(({ binds }) => binds === "documents");

test("the derived cases and the rule reference are fresh", async () => {
  expect([...(await staleFiles()).keys()], "Run `npm run build` to refresh these files").toEqual([]);
});

// Around a major release the text and the package can be of two major versions, and then no minor is "later".
const isOfOtherMajor = ({ requirement, document }) =>
  requirement === "version-known" && document.openrpc.split(".")[0] !== packageVersion.split(".")[0];

describe("check", () => {
  const applicable = cases.filter((testCase) => !isOfOtherMajor(testCase));
  test.each(applicable.map((testCase) => [testCase.requirement, testCase.description, testCase] as const))(
    "%s: %s",
    async (requirement, _description, testCase) => {
      const findings = await checkFiles(Object.fromEntries(filesOf(testCase)), {
        file: fileNameOf(testCase),
      });
      // A row's mark can draw a warning from a case about something else, as when the row is newer than the case.
      const isAside = ({ rule, link }) =>
        /^(recommended|discouraged)-field$/.test(rule) &&
        (testCase.expected === "invalid" || !link.endsWith(`#${requirement}`));
      const faults = findings.filter((finding) => !isAside(finding));
      const severity = testCase.expected === "invalid" ? "error" : testCase.warns && "warning";
      expect(
        faults.map((fault) => fault.severity),
        JSON.stringify(faults),
      ).toEqual(severity ? [severity] : []);
      for (const { rule } of faults) {
        expect(rulesEnforcing(requirement).map(({ id }) => id)).toContain(rule);
      }
    },
  );
});

describe("each requirement on documents", () => {
  const lacking = (levels: RegExp, wanted) =>
    onDocuments
      .filter(({ level }) => levels.test(level))
      .filter(({ anchor }) => !cases.some((testCase) => testCase.requirement === anchor && wanted(testCase)))
      .map(({ anchor }) => anchor);
  const advice = "Add a case to conformance/written/ for each of these";

  test("has a passing case", () => {
    expect(
      lacking(/./, ({ expected, warns }) => expected === "valid" && !warns),
      advice,
    ).toEqual([]);
  });

  test("has an invalid case if it is a MUST", () => {
    expect(
      lacking(/^MUST/, ({ expected }) => expected === "invalid"),
      advice,
    ).toEqual([]);
  });

  test("has a case that warns if it is a SHOULD", () => {
    expect(
      // Until a release has added a field, no document can depart from that one.
      lacking(/^SHOULD/, ({ warns }) => warns).filter((anchor) => anchor !== "field-version"),
      advice,
    ).toEqual([]);
  });

  test("is enforced by a rule of its own level", () => {
    const unenforced = onDocuments
      .filter(({ level }) => level !== "MAY")
      .filter(({ anchor, level }) => {
        const wanted = level.startsWith("MUST") ? "error" : "warning";
        return !rulesEnforcing(anchor).some(({ severity }) => severity === wanted);
      });
    expect(unenforced).toEqual([]);
  });
});

test("each anchor that a case, a rule or a message names is in the text", () => {
  const anchors = new Set(listAnchors(readSpec(packagePath("."))).map(({ id }) => id));
  const named = [
    ...cases.map(({ requirement }) => requirement),
    ...rules.flatMap((rule) => [rule.anchor, ...(rule.moreAnchors?.() ?? [])]),
    ...Object.keys(objections),
  ];
  expect(named.filter((anchor) => !anchors.has(anchor))).toEqual([]);
});

test("no case leads a validator to the network", () => {
  const texts = cases.flatMap((testCase) => [...filesOf(testCase).values()]);
  expect(texts.filter((text) => /"\$(ref|id|schema)": "([a-z]+:|\/\/)/.test(text))).toEqual([]);
});
