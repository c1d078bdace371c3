import { preview } from "../json/values.js";
import type { Difference } from "../json-schema/compare/difference.js";
import type { DiffRule } from "./rules.js";

type Role = "param" | "result";

export interface Wording {
  rule: DiffRule;
  message: string;
}

/** For a value that the old schema accepts and the new one refuses. */
export function wordNarrowing({ kind, detail, name }: Difference, role: Role): Wording {
  const property = name === undefined ? undefined : `The property ${preview(name)}`;
  const wordings = {
    type: ["type-narrowed", `Can no longer be ${detail}.`],
    values: ["enum-value-removed", `Can no longer be ${detail}.`],
    required: ["property-required", `${property} is now required.`],
    undeclared: ["property-added", `${property} was added.`],
    forbidden: [
      "property-forbidden",
      `${property ? `${property} is` : "Unlisted properties are"} no longer allowed.`,
    ],
    alternative: ["alternative-removed", "Some old values fit none of the new alternatives."],
    constraint: ["constraint-tightened", `Now has to ${detail}.`],
  } as const;
  const [rule, message] = wordings[kind];
  return { rule: `${role}-${rule}`, message };
}

/** For a value that the new schema accepts and the old one refuses. */
export function wordWidening({ kind, detail, name, isInUnion }: Difference, role: Role): Wording {
  const scope = isInUnion ? " in every alternative" : "";
  const property = name === undefined ? undefined : `The property ${preview(name)}`;
  const allowed = property ? `${property}, forbidden before, is` : "Unlisted properties are";
  const wordings = {
    type: ["type-widened", `Can now be ${detail}.`],
    values: ["enum-value-added", `Can now be ${detail}.`],
    required: ["property-optional", `${property} is no longer required${scope}.`],
    undeclared: ["property-removed", `${property} is no longer described${scope}.`],
    forbidden: ["property-allowed", `${allowed} now allowed.`],
    alternative: ["alternative-added", "Some new values fit none of the old alternatives."],
    constraint: ["constraint-relaxed", `No longer has to ${detail}.`],
  } as const;
  const [rule, message] = wordings[kind];
  return { rule: `${role}-${rule}`, message };
}

/** For a narrowing of a parameter, which matters only if callers keep sending what it refuses. */
export function wordParamNarrowing(difference: Difference, isSent: boolean): Wording {
  const wording = wordNarrowing(difference, "param");
  if (difference.kind === "undeclared") {
    const message = `${wording.message} Callers could send any value there.`;
    return isSent ? { rule: "param-constraint-tightened", message } : wording;
  }
  const message = `${wording.message} This affects only properties that were not declared.`;
  return isSent ? wording : { rule: "param-undeclared-refused", message };
}

export function wordDoubt({ detail }: Difference, canBreak: boolean): Wording {
  return canBreak
    ? { rule: "schema-undecided", message: `Cannot tell whether callers break: ${detail}.` }
    : { rule: "schema-compatible", message: `Callers do not break, but the schemas may differ: ${detail}.` };
}
