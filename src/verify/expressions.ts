import { type Expression, parseTemplate } from "../check/expressions.js";
import { stringifyJson } from "../json/exact-json.js";
import type { Json, JsonObject } from "../json/json.js";
import { own } from "../json/values.js";
import { JobError } from "../report/job-error.js";
import { list, quote } from "../text/words.js";

/** The call that a link follows. */
export interface LinkSource {
  /** The names of its method's parameters, in order. With them, `params[0]` and `params.name` both work. */
  names?: readonly string[];
  /** As the request had them. */
  params?: Json[] | JsonObject;
  result?: Json;
}

export interface LinkTarget {
  /** The names of its parameters, in order. */
  names: readonly string[];
  /** Unless it is "by-position", parameters are passed by name. */
  paramStructure?: "by-name" | "by-position" | "either";
}

export interface ServerTemplate {
  url: string;
  variables?: Readonly<Record<string, { default: string; enum?: readonly string[] }>>;
}

export interface ServerChoices {
  /** By the names of the variables. */
  values?: Readonly<Record<string, string>>;
  /** Where the document was served. Without it, a relative address stays relative. */
  documentUrl?: string | URL;
}

/** The value of a string in a link's `params`, or undefined when one of its expressions fails. */
export function evaluateExpression(template: string, source: LinkSource): Json | undefined {
  return evaluate(template, ({ root, steps }) => {
    if (root !== "params") {
      return root === "result" ? follow(source.result, steps) : undefined;
    }
    const [first, ...rest] = steps;
    return first === undefined ? source.params : follow(pickParam(first, source), rest);
  });
}

/** The `params` of the call that a link leads to. `link` is the link's own `params`. */
export function evaluateLinkParams(
  link: JsonObject,
  source: LinkSource,
  target: LinkTarget,
): Json[] | JsonObject {
  const values = new Map<string, Json>();
  for (const [name, written] of Object.entries(link)) {
    const value = typeof written === "string" ? evaluateExpression(written, source) : written;
    if (value !== undefined) {
      values.set(name, value);
    }
  }
  return target.paramStructure === "by-position"
    ? byPosition(target.names, values)
    : Object.fromEntries(values);
}

/** The values in the order of the names, up to the first name that has none. */
export function byPosition(names: readonly string[], values: ReadonlyMap<string, Json>): Json[] {
  const end = names.findIndex((name) => !values.has(name));
  return names.slice(0, end === -1 ? undefined : end).map((name) => values.get(name) as Json);
}

/**
 * The address of a Server Object, or undefined when one of its expressions fails. Throws a `JobError` for a
 * chosen value that the variable's `enum` lacks.
 */
export function evaluateServerUrl(server: ServerTemplate, choices: ServerChoices = {}): string | undefined {
  const variables = new Map(Object.entries(server.variables ?? {}));
  const values = new Map(Object.entries(choices.values ?? {}));
  const url = evaluate(server.url, ({ root, steps }) => {
    const [variable, chosen] = [variables.get(root), values.get(root)];
    if (chosen !== undefined && variable?.enum?.includes(chosen) === false) {
      throw new JobError(`The variable ${quote(root)} can only be ${list(variable.enum.map(quote), "or")}.`);
    }
    return follow(chosen ?? variable?.default, steps);
  });
  if (typeof url !== "string") {
    return undefined;
  }
  const base = choices.documentUrl;
  if (base === undefined || /^[a-z][a-z\d+.-]*:/i.test(url)) {
    return url;
  }
  return URL.canParse(url, String(base)) ? new URL(url, base).href : undefined;
}

function evaluate(template: string, select: (expression: Expression) => Json | undefined): Json | undefined {
  let text = "";
  let end = 0;
  for (const expression of parseTemplate(template).expressions) {
    const value = select(expression);
    if (value === undefined || expression.text === template) {
      return value;
    }
    text +=
      template.slice(end, expression.offset) + (typeof value === "string" ? value : stringifyJson(value));
    end = expression.offset + expression.text.length;
  }
  return text + template.slice(end);
}

function pickParam(step: string | number, { names = [], params }: LinkSource): Json | undefined {
  if (Array.isArray(params)) {
    return params[typeof step === "number" ? step : names.indexOf(step)];
  }
  const name = typeof step === "number" ? names[step] : step;
  return name === undefined ? undefined : own(params, name);
}

function follow(start: Json | undefined, steps: Expression["steps"]): Json | undefined {
  return steps.reduce<Json | undefined>((value, step) => {
    if (typeof step === "string") {
      return own(value, step);
    }
    return Array.isArray(value) ? value[step] : undefined;
  }, start);
}
