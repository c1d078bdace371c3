import { childOf, membersOf, type Node, type Part } from "../document/node.js";
import { annotationKeywords, constraintKeywords } from "../json-schema/keywords.js";
import type { RuleContext } from "./context.js";

/** What the rules on schemas look for, from one pass over them all. */
interface SchemaSurvey {
  /** The schemas that have each pattern, as `pattern` or as a key of `patternProperties`. */
  byPattern: Map<string, Part[]>;
  /** The schemas that have each key that draft-07 does not define. */
  byUnknownKey: Map<string, Part[]>;
}

export function surveySchemas(context: RuleContext): SchemaSurvey {
  const survey: SchemaSurvey = { byPattern: new Map(), byUnknownKey: new Map() };
  const known = new Set([...constraintKeywords, ...annotationKeywords, "$ref"]);
  for (const schema of context.partsOf("SchemaObject")) {
    const { value } = schema;
    for (const key in value) {
      if (key === "pattern" && typeof value.pattern === "string") {
        add(survey.byPattern, value.pattern, schema);
      } else if (key === "patternProperties") {
        for (const member of membersOf(childOf(schema, key))) {
          add(survey.byPattern, String(member.key), schema);
        }
      } else if (!known.has(key)) {
        add(survey.byUnknownKey, key, schema);
      }
    }
  }
  return survey;
}

function add(groups: Map<string, Part[]>, key: string, schema: Part): void {
  const group = groups.get(key);
  if (group === undefined) {
    groups.set(key, [schema]);
  } else {
    group.push(schema);
  }
}

/** Each use of each pattern for which `describe` has a message. A pattern is judged once, however often used. */
export function* patternFaults(
  context: RuleContext,
  describe: (pattern: string) => string | undefined,
): Iterable<{ node: Node; at?: "key"; message: string }> {
  for (const [pattern, schemas] of context.shared(surveySchemas).byPattern) {
    const message = describe(pattern);
    if (message === undefined) {
      continue;
    }
    for (const schema of new Set(schemas)) {
      const [value, key] = [
        childOf(schema, "pattern"),
        childOf(childOf(schema, "patternProperties"), pattern),
      ];
      if (value?.value === pattern) {
        yield { node: value, message };
      }
      if (key) {
        yield { node: key, at: "key", message };
      }
    }
  }
}
