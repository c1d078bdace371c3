import { isMandatory, nameOf, paramsOf } from "../methods.js";
import { childOf } from "../node.js";
import { callsOf } from "../pairings.js";
import type { Rule } from "../rule.js";
import { quote } from "../words.js";

export const exampleParamsComplete: Rule = {
  id: "example-params-complete",
  severity: "warning",
  description: "An example pairing has an item for each required parameter of its method.",
  anchor: "example-params-complete",
  *check(context) {
    for (const { method, pairing, examples, isByName } of callsOf(context)) {
      const params = examples ? paramsOf(context, method).entries : [];
      const lacking = params.filter((param) => isMandatory(param) && !examples?.has(param));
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
