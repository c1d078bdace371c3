import { topOf } from "../../document/node.js";
import type { Rule } from "../rule.js";

export const documentNotation: Rule = {
  id: "document-notation",
  severity: "warning",
  description: "A document is published as JSON. YAML is read, with this one warning.",
  anchor: "document-notation",
  *check(context) {
    const yaml = [...context.files()].find(({ notation }) => notation === "yaml");
    if (yaml) {
      const message =
        "This file is YAML, which many OpenRPC tools cannot read. Convert it to JSON before publishing.";
      yield { node: topOf(yaml), message };
    }
  },
};
