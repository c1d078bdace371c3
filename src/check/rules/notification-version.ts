import { isMissing } from "../../document/stray-keys.js";
import { quote } from "../../text/words.js";
import type { Rule } from "../rule.js";
import { declaredVersion, minorOf } from "../version.js";

/** The minor version that brought notifications. */
const firstMinor = 3;

export const notificationVersion: Rule = {
  id: "notification-version",
  severity: "warning",
  description: "A document that declares a version before 1.3 gives each method a `result`.",
  anchor: "notification-version",
  *check(context) {
    const version = declaredVersion(context.document.root)?.value ?? "";
    if ((minorOf(version) ?? firstMinor) >= firstMinor) {
      return;
    }
    const message =
      `A method without a \`result\` is a notification, which version ${quote(version)} does not have. ` +
      `Add a \`result\`, or declare version 1.${firstMinor}.0 or later.`;
    for (const method of context.partsOf("MethodObject")) {
      if (isMissing(method, "result")) {
        yield { node: method, message };
      }
    }
  },
};
