import { isJsonObject, type Json, type JsonObject, type ResolveRef } from "../json/json.js";
import type { Key } from "../json/read/source-file.js";
import { own } from "../json/values.js";
import { isSchema } from "../json-schema/keywords.js";
import { followRefs } from "../json-schema/references.js";
import { type Problem, validate } from "../json-schema/validate.js";

/** The one fault to show for a value. Its path is from that value. */
export interface NearestFault {
  problem: Problem;
  /** The innermost union on the way, and the branch of it that the fault is for. */
  branch?: Problem["onlyBranch"];
}

/** What counts against a branch. A member that can have only one value tells which branch was meant. */
const weights = { member: 1, tag: 5, type: 1_000 };
/** A schema can hold unions within unions without end, and an explanation is not worth much time. */
const mostSteps = 500;

/** Goes into each union that a value fails, by the branch against which it has the fewest faults. */
export function nearestFault(value: Json, start: Problem, resolveRef: ResolveRef): NearestFault {
  const distances = new Distances(resolveRef);
  let found: NearestFault = { problem: start, branch: start.onlyBranch };
  for (let branches = failedBranches(start); branches; branches = failedBranches(found.problem)) {
    const { path, keyword } = found.problem;
    const part = path.reduce(memberOf, value);
    const scores = branches.map((branch) => distances.between(part, branch));
    const least = scores.reduce((left, right) => Math.min(left, right));
    const index = scores.indexOf(least);
    const schema = branches[index];
    const inner = isSchema(schema) && !distances.isSpent ? validate(part, schema, resolveRef) : undefined;
    if (inner?.verdict !== "invalid") {
      break;
    }
    const branch = inner.onlyBranch ?? { keyword, index, schema: schema as Json };
    found = { problem: { ...inner, path: [...path, ...inner.path] }, branch };
  }
  return found;
}

function failedBranches({ schema, keyword }: Problem): Json[] | undefined {
  const branches = keyword === "oneOf" || keyword === "anyOf" ? own(schema, keyword) : undefined;
  return Array.isArray(branches) && branches.length > 0 ? branches : undefined;
}

function memberOf(holder: Json, key: Key): Json {
  return (holder as JsonObject)[key] as Json;
}

class Distances {
  private steps = 0;

  constructor(private readonly resolveRef: ResolveRef) {}

  get isSpent(): boolean {
    return this.steps > mostSteps;
  }

  /** 0 when the value fits. Otherwise the weight of its faults, which are counted one level deep. */
  between(value: Json, written: Json | undefined): number {
    this.steps += 1;
    const schema = followRefs(written, this.resolveRef);
    const problem = this.isSpent ? undefined : this.problemOf(value, schema);
    if (problem === undefined) {
      return 0;
    }
    if (!isJsonObject(schema) || (problem.keyword === "type" && problem.path.length === 0)) {
      // Nobody means `null` by another value.
      return weights.type + Number(own(schema, "type") === "null");
    }
    const toEach = (branches: Json | undefined): number[] =>
      Array.isArray(branches) ? branches.map((branch) => this.between(value, branch)) : [];
    const unions = [toEach(schema.oneOf), toEach(schema.anyOf)].flatMap(
      (scores) => scores.sort((a, b) => a - b)[0] ?? [],
    );
    const parts = [...toEach(schema.allOf), ...unions, ...this.ofMembers(value, schema)];
    const total = parts.reduce((sum, part) => sum + part, 0);
    // Of branches with as many faults, the one whose fault lies deepest has matched the most.
    return Math.max(total, weights.member) + 1 / (problem.path.length + 2) / 100;
  }

  private ofMembers(value: Json, { required, properties, additionalProperties }: JsonObject): number[] {
    if (!isJsonObject(value)) {
      return [];
    }
    const missing = (Array.isArray(required) ? required : []).filter(
      (name) => !Object.hasOwn(value, String(name)),
    );
    const wrong = Object.entries(value).flatMap(([key, member]) => {
      const schema = followRefs(own(properties, key) ?? additionalProperties, this.resolveRef);
      return this.problemOf(member, schema) ? [isTag(schema) ? weights.tag : weights.member] : [];
    });
    return [missing.length * weights.member, ...wrong];
  }

  private problemOf(value: Json, schema: Json | undefined): Problem | undefined {
    const result = isSchema(schema) ? validate(value, schema, this.resolveRef) : undefined;
    return result?.verdict === "invalid" ? result : undefined;
  }
}

function isTag(schema: Json | undefined): boolean {
  const [values, pattern] = [own(schema, "enum"), own(schema, "pattern")];
  const isOneText = typeof pattern === "string" && /^\^\w+\$$/.test(pattern);
  return own(schema, "const") !== undefined || (Array.isArray(values) && values.length === 1) || isOneText;
}
