import { childOf } from "../../document/node.js";
import { isOneOfWrapper } from "../../document/stray-keys.js";
import type { Rule } from "../rule.js";

export const contentDescriptorOneOf: Rule = {
  id: "content-descriptor-one-of",
  severity: "error",
  description:
    "No parameter or result is a `oneOf` wrapper around Content Descriptors, which left the format in 1.2.6.",
  anchor: "content-descriptor-one-of",
  *check(context) {
    const message =
      "The `oneOf` wrapper around Content Descriptors left the format in 1.2.6. " +
      "Write one Content Descriptor, and use `oneOf` inside its `schema`.";
    for (const descriptor of context.partsOf("ContentDescriptorObject")) {
      if (isOneOfWrapper(descriptor)) {
        yield { node: childOf(descriptor, "oneOf") ?? descriptor, at: "key", message };
      }
    }
  },
};
