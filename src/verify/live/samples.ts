import { nameOf } from "../../check/methods.js";
import { callsOf, type Call as PairedCall } from "../../check/pairings.js";
import type { Part } from "../../document/node.js";
import type { Json, JsonObject } from "../../json/json.js";
import { groupBy } from "../../report/group-by.js";
import { JobError } from "../../report/job-error.js";
import { quote } from "../../text/words.js";
import { byPosition } from "../expressions.js";
import { isNotificationOnly, type Method, type Methods } from "../methods.js";

/** An example pairing, made ready to send. */
export interface Sample {
  method: Method;
  pairing: Part;
  isNotification: boolean;
  /** Its parameters in each form that the method allows and that can carry them: by name, then by position. */
  forms: (Json[] | JsonObject)[];
  /** Why a form is missing, as a clause. */
  obstacle?: string;
}

/** In a pattern, `*` stands for any text. One that matches no method is an error, since it would test nothing. */
export function selectMethods(methods: Methods, patterns: readonly string[]): Method[] {
  const selected = patterns.flatMap((pattern) => {
    const names = methods.names.filter((name) => matches(pattern, name));
    if (names.length === 0) {
      throw new JobError(`No method of the document matches ${quote(pattern)}.${methods.suggest(pattern)}`);
    }
    return names;
  });
  return [...new Set(selected)].flatMap((name) => methods.get(name) ?? []);
}

function matches(pattern: string, name: string): boolean {
  const [first = "", ...middle] = pattern.split("*");
  const last = middle.pop();
  let end = first.length;
  for (const piece of middle) {
    const start = name.indexOf(piece, end);
    end = start === -1 ? Number.POSITIVE_INFINITY : start + piece.length;
  }
  return last === undefined
    ? name === first
    : name.startsWith(first) && name.endsWith(last) && end + last.length <= name.length;
}

export function samplesOf(methods: Methods, selected: readonly Method[]): Sample[] {
  const pairings = groupBy(callsOf(methods.context), ({ method }): Json | undefined => method.value);
  return selected.flatMap((method) =>
    (pairings.get(method.part?.value) ?? []).map((paired) => ({
      method,
      pairing: paired.pairing,
      isNotification: isNotificationOnly(method),
      ...formsOf(method, paired),
    })),
  );
}

function formsOf(method: Method, { examples }: PairedCall): Pick<Sample, "forms" | "obstacle"> {
  if (examples === undefined || !method.hasAllParams) {
    return { forms: [], obstacle: "a fault in the document hides its parameters" };
  }
  const values = new Map<string, Json>();
  for (const [param, { part }] of examples) {
    const name = nameOf(param) ?? "";
    if (part?.value.value === undefined) {
      return { forms: [], obstacle: `its example of ${quote(name)} has no \`value\`` };
    }
    values.set(name, part.value.value);
  }
  const lacking = method.params.find(({ name = "", isMandatory }) => isMandatory && !values.has(name));
  if (lacking) {
    return { forms: [], obstacle: `it lacks the mandatory parameter ${quote(lacking.name ?? "")}` };
  }
  const byName = method.structure === "by-position" ? [] : [Object.fromEntries(values)];
  const listed = byPosition([...method.paramsByName.keys()], values);
  if (method.structure === "by-name") {
    return { forms: byName };
  }
  return listed.length === values.size
    ? { forms: [...byName, listed] }
    : { forms: byName, obstacle: "an array cannot leave out a parameter that comes before another" };
}
