import { childOf, descend, type Node, type Part } from "../../document/node.js";
import type { Json } from "../../json/json.js";
import { isNumber } from "../../json/numbers.js";
import { formatPointer } from "../../json/pointer.js";
import { isSchema } from "../../json-schema/keywords.js";
import { createValidator, type Problem } from "../../json-schema/validate.js";
import { quote } from "../../text/words.js";
import type { RuleContext } from "../context.js";
import { nameOf } from "../methods.js";
import { callsOf } from "../pairings.js";
import type { Rule } from "../rule.js";
import { hasFaultySchema } from "../shape/faulty-schemas.js";

interface Use {
  example: Part;
  descriptor: Part;
  role: string;
}

export const exampleMatchesSchema: Rule = {
  id: "example-matches-schema",
  severity: "warning",
  description:
    "The `value` of an example is allowed by the schema of the parameter or result that it stands for.",
  anchor: "example-matches-schema",
  *check(context) {
    const validate = createValidator(context.document.resolveRef);
    const judged = new Map<Json, Set<Json>>();
    for (const { example, descriptor, role } of uses(context)) {
      const [value, schema] = [childOf(example, "value"), childOf(descriptor, "schema")];
      const descriptors = judged.get(example.value) ?? new Set();
      if (!value || !schema || !isSchema(schema.value) || descriptors.has(descriptor.value)) {
        continue;
      }
      judged.set(example.value, descriptors.add(descriptor.value));
      const result = validate(value.value, schema.value);
      if (result.verdict === "invalid" && !hasFaultySchema(context, schema)) {
        const node = descend(value, result.path) ?? value;
        const subject = node === value ? "it" : subjectOf(node);
        yield {
          node,
          message: `This example does not fit the schema of ${role}: ${subject} ${result.reason}.${hintFor(node, result)}`,
          related: { node: schema, message: "the schema" },
        };
      }
    }
  },
};

function hintFor({ value }: Node, { reason, nearest }: Problem): string {
  if (nearest) {
    const subject = nearest.path.length === 0 ? "it" : quote(formatPointer(nearest.path));
    return ` For the nearest, ${subject} ${nearest.reason}.`;
  }
  // In YAML, `0x1f` and `1.0` look like text, and are numbers.
  const lacksQuotes = isNumber(value) && reason.includes("be a string");
  return lacksQuotes ? " Put it in quotes." : "";
}

function subjectOf({ key }: Node): string {
  return typeof key === "number" ? `item ${key}` : quote(key ?? "");
}

function* uses(context: RuleContext): Iterable<Use> {
  for (const { method, pairing, examples, isByName } of callsOf(context)) {
    for (const [param, { part: example }] of examples ?? []) {
      if (example && param.part) {
        const role = `the parameter ${quote(nameOf(param) ?? "")}${isByName ? "" : " (matched by position)"}`;
        yield { example, descriptor: param.part, role };
      }
    }
    const [example, descriptor] = [pairing, method].map((holder) =>
      context.follow(childOf(holder, "result")),
    );
    if (example && descriptor) {
      yield { example, descriptor, role: "the result" };
    }
  }
}
