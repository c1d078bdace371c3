import { packageVersion } from "../../package/edition.js";
import { quote } from "../../text/words.js";
import type { Rule } from "../rule.js";
import { declaredVersion, lineBehind } from "../version.js";

export const versionKnown: Rule = {
  id: "version-known",
  severity: "warning",
  description: "The document declares no later minor version than this edition knows.",
  anchor: "version-known",
  *check({ document }) {
    const version = declaredVersion(document.root);
    const newest = version && lineBehind(version.value, packageVersion);
    if (version && newest) {
      const message = `Version ${quote(version.value)} is later than this tool knows, so the document is checked as ${newest}.`;
      yield { node: version, message };
    }
  },
};
