import { describeValue } from "../document/words.js";
import { isJsonObject, type Json, type JsonObject } from "../json/json.js";
import { isInteger } from "../json/numbers.js";
import { canonicalJson, own, preview } from "../json/values.js";
import { discoveryMethod, faults } from "../service/json-rpc.js";
import { quote } from "../text/words.js";
import type { Method } from "./methods.js";
import { isId, relatedField, wrongMember } from "./request.js";
import { type Violation, violation } from "./rules.js";

const predefinedCodes = [-32700, -32600, -32601, -32602, -32603];

/** What keeps a value from being a well-formed reply. */
export function replyEnvelopeViolations(reply: Json): Violation[] {
  const rule = "reply-envelope";
  if (!isJsonObject(reply)) {
    return [violation(rule, [], `A reply has to be an object, not ${describeValue(reply)}.`)];
  }
  const { result, error } = reply;
  const found: Violation[] = [];
  if (reply.jsonrpc !== "2.0") {
    found.push(wrongMember(rule, reply, ["jsonrpc"], 'the string "2.0"'));
  }
  if (!isId(reply.id)) {
    found.push(wrongMember(rule, reply, ["id"], "a string, a number or `null`"));
  }
  if (result === undefined && error === undefined) {
    found.push(violation(rule, [], "This reply has neither a `result` nor an `error`."));
  } else if (result !== undefined && error !== undefined) {
    const message = "A reply has a `result` or an `error`, and not both. A member that is `null` counts.";
    found.push(violation(rule, [result === null ? "result" : "error"], message));
  } else if (isJsonObject(error)) {
    if (!isInteger(error.code)) {
      found.push(wrongMember(rule, error, ["error", "code"], "an integer"));
    }
    if (typeof error.message !== "string") {
      found.push(wrongMember(rule, error, ["error", "message"], "a string"));
    }
  } else if (error !== undefined) {
    found.push(wrongMember(rule, reply, ["error"], "an object"));
  }
  return found;
}

export function isRefusal({ error }: JsonObject): boolean {
  return error !== undefined && error !== null;
}

/** How the result or the error of a reply departs from the method. `size` is that of the reply's text. */
export function judgeReply(reply: JsonObject, size: number, method: Method): Violation | undefined {
  const { result } = reply;
  if (isRefusal(reply)) {
    return judgeCode(own(reply.error, "code"), method);
  }
  if (result !== undefined && method.name === discoveryMethod && !isJsonObject(result)) {
    const message = `The result of ${quote(discoveryMethod)} has to be a document, not ${describeValue(result)}.`;
    return violation("discovery-result", ["result"], message);
  }
  return result === undefined ? undefined : method.result?.judge(result, size, "result");
}

function judgeCode(code: Json | undefined, method: Method): Violation | undefined {
  if (code === undefined || !isInteger(code) || method.part === undefined) {
    return undefined;
  }
  if (code === faults.methodNotFound.code) {
    const message = `The service says that it has no method ${quote(method.name)}, which the document lists.`;
    return violation("method-not-found", ["error", "code"], message, relatedField(method, "name"));
  }
  if (predefinedCodes.includes(code as number) || method.errorCodes.has(canonicalJson(code))) {
    return undefined;
  }
  const explain = () => {
    const among = method.hasAllErrors ? "the errors" : "the errors that can be read";
    const message = `The code ${preview(code)} is neither predefined nor among ${among} of ${quote(method.name)}.`;
    return { path: ["error", "code"], message, related: relatedField(method, "errors") };
  };
  return { rule: method.hasAllErrors ? "error-unlisted" : "unjudged", explain };
}
