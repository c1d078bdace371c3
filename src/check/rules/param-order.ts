import { listFirst, quote } from "../../text/words.js";
import type { ListItem } from "../context.js";
import { isMandatory, nameOf } from "../methods.js";
import type { Rule } from "../rule.js";

const mostNamed = 4;

export const paramOrder: Rule = {
  id: "param-order",
  severity: "error",
  description:
    "No optional parameter comes before a required one. A method gets one finding, however many are out of order.",
  anchor: "param-order",
  *check(context) {
    for (const method of context.partsOf("MethodObject")) {
      const params = context.listItemsOf(method, "params");
      const optional = params.find((param) => isMandatory(param) === false);
      const late = optional ? params.slice(params.indexOf(optional)).filter(isMandatory) : [];
      if (optional && late[0]) {
        yield {
          node: late[0].item,
          message: describe(optional, late),
          related: { node: optional.item, message: "the optional parameter" },
        };
      }
    }
  },
};

function describe(optional: ListItem, late: ListItem[]): string {
  const label = (param: ListItem): string => quote(nameOf(param) ?? `#${param.item.key}`);
  const all = listFirst(late.map(label), mostNamed);
  const subject = late.length === 1 ? `parameter ${all} comes` : `parameters ${all} come`;
  const remedy = `Put the required ones first, or give ${label(optional)} \`"required": true\`.`;
  return `The required ${subject} after the optional ${label(optional)}. ${remedy}`;
}
