import { childOf } from "../document/node.js";
import { describeValue } from "../document/words.js";
import { isContainer, isJsonObject, type Json, type JsonObject } from "../json/json.js";
import { isNumber } from "../json/numbers.js";
import { plural } from "../text/amounts.js";
import { closest } from "../text/closest.js";
import { didYouMean, quote } from "../text/words.js";
import { isNotificationOnly, type Method, type Methods, type Param } from "./methods.js";
import { type Explanation, type RuleId, type Violation, violation } from "./rules.js";

const longestMisspelt = 200;
/** Of one request. Each costs a pass over its text. */
const mostViolations = 20;

export function isId(id: Json | undefined): boolean {
  return typeof id === "string" || isNumber(id) || id === null;
}

/** For a member of the envelope that is absent or wrong. */
export function wrongMember(rule: RuleId, holder: JsonObject, path: string[], wanted: string): Violation {
  const name = path.at(-1) ?? "";
  const value = holder[name];
  return value === undefined
    ? violation(rule, path.slice(0, -1), `This has no ${quote(name)}, which has to be ${wanted}.`)
    : violation(rule, path, `${quote(name)} has to be ${wanted}, not ${describeValue(value)}.`);
}

/** What keeps a value from being a JSON-RPC 2.0 request. */
export function requestEnvelopeViolations(request: Json): Violation[] {
  const rule = "request-envelope";
  if (!isJsonObject(request)) {
    const found = Array.isArray(request) && request.length === 0 ? "an empty array" : describeValue(request);
    return [violation(rule, [], `A request has to be an object, not ${found}.`)];
  }
  const found: Violation[] = [];
  if (request.jsonrpc !== "2.0") {
    found.push(wrongMember(rule, request, ["jsonrpc"], 'the string "2.0"'));
  }
  if (typeof request.method !== "string") {
    found.push(wrongMember(rule, request, ["method"], "a string"));
  }
  if (request.params !== undefined && !isContainer(request.params)) {
    found.push(wrongMember(rule, request, ["params"], "an array or an object"));
  }
  if (request.id !== undefined && !isId(request.id)) {
    found.push(wrongMember(rule, request, ["id"], "a string, a number or `null`"));
  }
  return found;
}

export function unknownMethodViolation(name: string, isNotification: boolean, methods: Methods): Violation {
  const explain = () => {
    const opening = `The document lists no method ${quote(name)}`;
    if (!methods.isComplete) {
      return { path: ["method"], message: `${opening} that can be read, so this call is not judged.` };
    }
    const closing = isNotification ? ", so this notification is not judged." : ".";
    return { path: ["method"], message: opening + closing + methods.suggest(name) };
  };
  return { rule: isNotification || !methods.isComplete ? "unjudged" : "method-unknown", explain };
}

/** Adds to `found` each way in which a request does not fit its method. `size` is that of its text. */
export function judgeRequest(request: JsonObject, size: number, method: Method, found: Violation[]): void {
  const { params } = request;
  if (request.id !== undefined && isNotificationOnly(method)) {
    const message = `${quote(method.name)} has no result, so it is called only as a notification, without an \`id\`.`;
    found.push(violation("notification-call", ["id"], message, relatedField(method, "name")));
  }
  if (params === undefined) {
    judgeByPosition(undefined, size, method, found);
  } else if (Array.isArray(params) && method.structure !== "by-name") {
    judgeByPosition(params, size, method, found);
  } else if (isJsonObject(params) && method.structure !== "by-position") {
    judgeByName(params, size, method, found);
  } else if (isContainer(params)) {
    const form = Array.isArray(params) ? "by name, in an object" : "by position, in an array";
    const message = `${quote(method.name)} takes its parameters ${form}.`;
    found.push(violation("param-structure", ["params"], message, relatedField(method, "paramStructure")));
  }
}

function judgeByPosition(values: Json[] | undefined, size: number, method: Method, found: Violation[]): void {
  const { params } = method;
  for (let index = 0; index < params.length; index += 1) {
    const param = params[index] as Param;
    const value = values?.[index];
    const wrong =
      value === undefined
        ? missingParam(method, param, values !== undefined)
        : param.descriptor.judge(value, size, "params", index);
    if (wrong) {
      found.push(wrong);
    }
  }
  if (values && values.length > params.length) {
    const most = params.length === 0 ? "no parameters" : `at most ${plural(params.length, "parameter")}`;
    const message = `${quote(method.name)} takes ${most}, and this call passes ${values.length}.`;
    found.push(unknownParam(method, params.length, () => message));
  }
}

function judgeByName(values: JsonObject, size: number, method: Method, found: Violation[]): void {
  for (const param of method.params) {
    const { name } = param;
    const wrong =
      name !== undefined && Object.hasOwn(values, name)
        ? param.descriptor.judge(values[name] as Json, size, "params", name)
        : missingParam(method, param, true);
    if (wrong) {
      found.push(wrong);
    }
  }
  for (const key in values) {
    if (!method.paramsByName.has(key) && found.length < mostViolations) {
      const suggest = () => didYouMean(closest(key.slice(0, longestMisspelt), method.paramsByName.keys()));
      found.push(
        unknownParam(method, key, () => `${quote(method.name)} has no parameter ${quote(key)}.${suggest()}`),
      );
    }
  }
}

function missingParam(
  method: Method,
  { name, isMandatory, node }: Param,
  hasParams: boolean,
): Violation | undefined {
  if (!isMandatory) {
    return undefined;
  }
  const message = `This call of ${quote(method.name)} lacks the mandatory parameter ${quote(name ?? "")}.`;
  return violation("param-missing", hasParams ? ["params"] : [], message, { node, message: "the parameter" });
}

function unknownParam(method: Method, key: string | number, describe: () => string): Violation {
  const path = ["params", key];
  const related = relatedField(method, "params");
  if (!method.hasAllParams) {
    const cause = `Not every parameter of ${quote(method.name)} can be read, so this value is not judged.`;
    return violation("unjudged", path, cause, related);
  }
  return { rule: "param-unknown", explain: () => ({ path, at: "key", message: describe(), related }) };
}

/** The field of a method, or the method itself when it lacks the field. */
export function relatedField({ part }: Method, field: string): Explanation["related"] {
  return part && { node: childOf(part, field) ?? part, message: "the method" };
}
