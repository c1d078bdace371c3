import { childOf } from "../../document/node.js";
import type { Rule } from "../rule.js";

const predefined = [-32700, -32600, -32601, -32602, -32603];

export const errorCodeReserved: Rule = {
  id: "error-code-reserved",
  severity: "warning",
  description:
    "An error's code is outside the range that JSON-RPC reserves, or is one that JSON-RPC defines.",
  anchor: "error-code-reserved",
  *check(context) {
    for (const error of context.partsOf("ErrorObject")) {
      const code = childOf(error, "code");
      if (typeof code?.value === "number" && isReserved(code.value)) {
        const message = `JSON-RPC reserves the code ${code.value}. Use one from -32099 to -32000, or one outside -32768 to -32000.`;
        yield { node: code, message };
      }
    }
  },
};

function isReserved(code: number): boolean {
  return Number.isInteger(code) && code >= -32768 && code < -32099 && !predefined.includes(code);
}
