import type { Rule } from "../rule.js";

export const documentKind: Rule = {
  id: "document-kind",
  severity: "error",
  description:
    "The file is an OpenRPC document, and not some other kind of JSON such as an OpenAPI description.",
  anchor: "document-json",
  *check({ document: { root, fault } }) {
    if (fault && !root.file.fault) {
      yield { node: root, message: fault.message };
    }
  },
};
