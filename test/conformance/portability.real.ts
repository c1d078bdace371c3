import { readFileSync } from "node:fs";
import draft07 from "ajv/dist/refs/json-schema-draft-07.json";
import { expect, test } from "vitest";
import { check } from "../../src/check/check.js";
import { fileNameOf, filesOf } from "../../src/conformance/case.js";
import { readCases } from "../../src/conformance/read-cases.js";
import { formatPointer, parsePointer } from "../../src/json/pointer.js";
import { validate } from "../../src/json-schema/validate.js";
import { parseMessage } from "../../src/verify/message.js";
import { realFile } from "../support/real-files.js";
import { ourSpec } from "../support/spec.js";

const theirs = JSON.parse(readFileSync(realFile("specs/openrpc/1.4.1-schema.json"), "utf8"));

/** The rows of the appendix's two tables: what this edition accepts, and what it forbids. */
const [accepted, forbidden] = ourSpec
  .slice(ourSpec.indexOf("## Appendix: Portability"))
  .split(/\n\n/)
  .filter((block) => block.startsWith("| Point"))
  .map((table) => new Set([...table.matchAll(/\]\(#([^)]+)\)/g)].map(([, anchor]) => anchor)));

/** A case about one thing can differ for the sake of a field that it happens to use. */
const anchorsByPlace: [RegExp, string][] = [
  [/^\/openrpc$/, "openrpc-version"],
  [/\/servers?(\/\d+)?\/url$/, "server-url-absolute"],
  [/\/schemas\/.*\/pattern(Properties)?(\/|$)/, "schema-pattern"],
  [/\/(examplePairings\/[^/]+|examples\/\d+)\/error\//, "example-pairing-error"],
  [/^\/components\/examplePairingObjects\//, "components-example-pairing-objects"],
];

function objectsIn(value) {
  return typeof value === "object" && value !== null
    ? [value, ...Object.values(value).flatMap(objectsIn)]
    : [];
}

const ofDraft07 = new Set(objectsIn(draft07));

/** Their two remote references lead to a copy of draft-07, and to its schema for `$ref`. */
function resolveRef(holder) {
  const [address, pointer = ""] = holder.$ref.split("#");
  if (address !== "") {
    return pointer === "" ? draft07 : draft07.properties.$ref;
  }
  return parsePointer(pointer).reduce((value, key) => value[key], ofDraft07.has(holder) ? draft07 : theirs);
}

async function placeOfOurError(testCase) {
  const files = filesOf(testCase);
  const readFile = ({ pathname }) => files.get(pathname.slice(1));
  const findings = await check(files.get(fileNameOf(testCase)), { readFile });
  return findings.find(({ severity }) => severity === "error")?.pointer ?? "";
}

async function unlistedDisagreements(lists = { accepted, forbidden }) {
  const unlisted = [];
  for (const testCase of readCases()) {
    const document = parseMessage(filesOf(testCase).get(fileNameOf(testCase)));
    const result = document === undefined ? undefined : validate(document, theirs, resolveRef);
    if (result === undefined || result.verdict === testCase.expected) {
      continue;
    }
    const place = result.verdict === "valid" ? await placeOfOurError(testCase) : formatPointer(result.path);
    const causes = [
      testCase.requirement,
      ...anchorsByPlace.filter(([at]) => at.test(place)).map(([, id]) => id),
    ];
    const listed = testCase.expected === "valid" ? lists.accepted : lists.forbidden;
    if (result.verdict === "undecided" || !causes.some((anchor) => listed.has(anchor))) {
      unlisted.push(
        `${testCase.requirement}, ${result.verdict} for them at "${place}": ${testCase.description}`,
      );
    }
  }
  return unlisted;
}

test("the appendix lists each point on which the cases and the schema of release 1.4.1 disagree", async () => {
  expect(await unlistedDisagreements(), "Add a row to the appendix of spec.md for each").toEqual([]);
});

test("a row that is taken out of the appendix is missed", async () => {
  const without = (anchors, gone) => new Set([...anchors].filter((anchor) => anchor !== gone));
  const lists = { accepted: without(accepted, "tag-summary"), forbidden: without(forbidden, "param-order") };
  const anchors = (await unlistedDisagreements(lists)).map((line) => line.split(",")[0]);
  expect(new Set(anchors)).toEqual(new Set(["param-order", "tag-summary"]));
});
