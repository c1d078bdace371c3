import { childOf, type Part } from "../../document/node.js";
import { asksNothing, explainForeignKeyword } from "../../json-schema/foreign-keywords.js";
import { validate } from "../../json-schema/validate.js";
import { formatCount } from "../../text/amounts.js";
import { quote } from "../../text/words.js";
import type { Rule } from "../rule.js";
import { surveySchemas } from "../schema-survey.js";

export const schemaForeignKeyword: Rule = {
  id: "schema-foreign-keyword",
  severity: "warning",
  description:
    "A schema has no keyword that is meant to constrain and that draft-07 lacks, such as `nullable`, `prefixItems` or a misspelt one. Each gets one warning, with its count.",
  anchor: "schema-foreign-keyword",
  *check(context) {
    const allowsNull = ({ value }: Part): boolean =>
      validate(null, value, context.document.resolveRef).verdict === "valid";
    for (const [key, schemas] of context.shared(surveySchemas).byUnknownKey) {
      const foreign = explainForeignKeyword(key);
      const misled = (foreign ? schemas : []).filter(
        (schema) => !asksNothing(key, schema.value) && !(key === "nullable" && allowsNull(schema)),
      );
      const node = childOf(misled[0], key);
      if (foreign && node) {
        const count = misled.length > 1 ? ` It is used ${formatCount(misled.length)} times.` : "";
        const message = `${quote(key)} is ${foreign.what}, and has no effect in draft-07.${count} ${foreign.advice}`;
        yield { node, at: "key", message };
      }
    }
  },
};
