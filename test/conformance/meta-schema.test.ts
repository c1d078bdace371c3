import { expect, test } from "vitest";
import metaSchema from "../../schema/schema.json";
import { readCases } from "../../src/conformance/read-cases.js";
import { constraintKeywords, subschemaKeywords } from "../../src/json-schema/keywords.js";
import { subschemas } from "../../src/json-schema/subschemas.js";
import { validate } from "../../src/json-schema/validate.js";

const schema = structuredClone(metaSchema);
const cases = readCases().filter(({ document }) => document !== undefined);

function accepts(document) {
  const resolveRef = ({ $ref }) => ($ref === "#" ? schema : schema.definitions[$ref.split("/").at(-1)]);
  return validate(document, schema, resolveRef).verdict === "valid";
}

/** Each constraint, as the member to replace and the value that lifts it. */
function* constraints(node, path, isInAllOf = false) {
  for (const keyword of Object.keys(node)) {
    const isLeaf = keyword === "$ref" || keyword === "not" || !subschemaKeywords.has(keyword);
    // No document can tell whether such a type is there, since its neighbour implies it.
    const isImplied =
      keyword === "type" && (isInAllOf || ["enum", "const", "not"].some((key) => key in node));
    if (keyword === "required") {
      for (const name of node.required) {
        yield {
          at: `${path}/required/${name}`,
          node,
          keyword,
          lifted: node.required.filter((other) => other !== name),
        };
      }
    } else if (isLeaf && !isImplied && (keyword === "$ref" || constraintKeywords.has(keyword))) {
      yield { at: `${path}/${keyword}`, node, keyword, lifted: undefined };
    }
  }
  for (const { path: steps, schema: child } of subschemas(node)) {
    const at = [path, ...steps].join("/");
    if (child === false) {
      yield { at, node: steps.length > 1 ? node[steps[0]] : node, keyword: steps.at(-1), lifted: true };
    } else if (child !== true && steps[0] !== "not") {
      yield* constraints(child, at, steps[0] === "allOf");
    }
  }
}

test("the meta-schema accepts each valid case", () => {
  const refused = cases.filter(({ expected, document }) => expected === "valid" && !accepts(document));
  expect(refused).toEqual([]);
});

test("lifting any one constraint of the meta-schema lets an invalid case through", () => {
  const refused = cases.map(({ document }) => document).filter((document) => !accepts(document));
  const all = [...constraints(schema, "#")];
  const unreached = all.filter(({ node, keyword, lifted }) => {
    const original = node[keyword];
    node[keyword] = lifted;
    const isReached = refused.some(accepts);
    node[keyword] = original;
    return !isReached;
  });
  expect(all.length).toBeGreaterThan(200);
  expect(
    unreached.map(({ at }) => at),
    "Add a case to conformance/written/ for each",
  ).toEqual([]);
});
