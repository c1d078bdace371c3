import type { Json, JsonObject } from "../../json/json.js";
import { both, type Check, invalid, type Problem, type Validation, valid } from "./result.js";

/** How well a value fits an alternative, at one depth. */
const fits = { wrongKind: 0, wrongTag: 0.25, wrongDetail: 0.5 };

export function checkCombinations(value: Json, schema: JsonObject, check: Check): Validation {
  const { allOf, anyOf, oneOf } = schema;
  let result = valid;
  if (Array.isArray(allOf)) {
    for (const part of allOf) {
      result = result.verdict === "invalid" ? result : both(result, check(value, part));
    }
  }
  if (Array.isArray(anyOf) && result.verdict !== "invalid") {
    result = both(result, checkUnion(value, "anyOf", anyOf, check));
  }
  if (Array.isArray(oneOf) && result.verdict !== "invalid") {
    result = both(result, checkUnion(value, "oneOf", oneOf, check));
  }
  if (schema.not !== undefined && result.verdict !== "invalid") {
    result = both(result, negate(check(value, schema.not)));
  }
  if (schema.if !== undefined && result.verdict !== "invalid") {
    result = both(result, checkCondition(value, schema, check));
  }
  return result;
}

function negate(result: Validation): Validation {
  if (result.verdict === "undecided") {
    return result;
  }
  return result.verdict === "valid" ? invalid("not", 'must not fit the schema under "not"') : valid;
}

function checkCondition(value: Json, schema: JsonObject, check: Check): Validation {
  const condition = check(value, schema.if);
  if (condition.verdict !== "undecided") {
    return check(value, condition.verdict === "valid" ? schema.then : schema.else);
  }
  const consequence = check(value, schema.then);
  return consequence.verdict === check(value, schema.else).verdict ? consequence : condition;
}

function checkUnion(value: Json, keyword: "anyOf" | "oneOf", branches: Json[], check: Check): Validation {
  const problems: Problem[] = [];
  for (const branch of branches) {
    const result = check(value, branch);
    if (result.verdict !== "valid") {
      problems.push(result);
    } else if (keyword === "anyOf") {
      return valid;
    }
  }
  const fitting = branches.length - problems.length;
  if (fitting > 1) {
    return invalid(keyword, `must fit exactly one alternative of "oneOf", but fits ${fitting}`);
  }
  const doubt = problems.find(({ verdict }) => verdict === "undecided");
  return doubt ?? (fitting === 1 ? valid : explainUnion(keyword, branches, problems));
}

/** Where only one alternative is of the value's type, that is the one that the author meant. */
function explainUnion(keyword: string, branches: readonly Json[], problems: readonly Problem[]): Problem {
  const isNear = ({ keyword, path }: Problem): boolean => keyword !== "type" || path.length > 0;
  const [meant, another] = problems.length === 1 ? problems : problems.filter(isNear);
  if (meant && !another) {
    const index = problems.indexOf(meant);
    return { onlyBranch: { keyword, index, schema: branches[index] as Json }, ...meant };
  }
  const problem = invalid(keyword, `must fit one of the ${problems.length} alternatives of "${keyword}"`);
  const [nearest] = problems
    .flatMap((candidate, branch) => (isNear(candidate) ? [{ ...innermost(candidate), branch }] : []))
    .sort((left, right) => nearness(right) - nearness(left));
  return nearest ? { ...problem, nearest } : problem;
}

function innermost(problem: Problem): Problem {
  const { path, nearest } = problem;
  return nearest ? { ...nearest, path: [...path, ...nearest.path] } : problem;
}

/** The deeper the problem, the nearer. A wrong tag counts against the object that holds it. */
function nearness({ keyword, path }: Problem): number {
  const isTag = keyword === "const" || keyword === "enum";
  if (isTag && path.length > 0) {
    return path.length - 1 + fits.wrongTag;
  }
  return path.length + (isTag || keyword === "type" ? fits.wrongKind : fits.wrongDetail);
}
