import { childOf } from "../../document/node.js";
import { quote } from "../../text/words.js";
import { isMandatory, nameOf } from "../methods.js";
import { callsOf } from "../pairings.js";
import type { Rule } from "../rule.js";

export const exampleParamsComplete: Rule = {
  id: "example-params-complete",
  severity: "warning",
  description: "An example pairing has an item for each required parameter of its method.",
  anchor: "example-params-complete",
  *check(context) {
    for (const { params, pairing, examples, isByName } of callsOf(context)) {
      const lacking = examples ? params.filter((param) => !examples.has(param) && isMandatory(param)) : [];
      if (lacking[0]) {
        const others = lacking.length > 1 ? ` and ${lacking.length - 1} more` : "";
        const matching = isByName
          ? ""
          : " Its items match by position, since not all have a parameter's name.";
        yield {
          node: childOf(pairing, "params") ?? pairing,
          message: `This example lacks the required parameter ${quote(nameOf(lacking[0]) ?? "")}${others}.${matching}`,
          related: { node: lacking[0].item, message: "the parameter" },
        };
      }
    }
  },
};
