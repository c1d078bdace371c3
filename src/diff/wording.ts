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
  switch (kind) {
    case "type":
      return { rule: `${role}-type-narrowed`, message: `Can no longer be ${detail}.` };
    case "values":
      return { rule: `${role}-enum-value-removed`, message: `Can no longer be ${detail}.` };
    case "required":
      return { rule: `${role}-property-required`, message: `${property} is now required.` };
    case "undeclared":
      return { rule: `${role}-property-added`, message: `${property} was added.` };
    case "forbidden":
      return {
        rule: `${role}-property-forbidden`,
        message: property
          ? `${property} is no longer allowed.`
          : "Unlisted properties are no longer allowed.",
      };
    case "alternative":
      return {
        rule: `${role}-alternative-removed`,
        message: "Some old values fit none of the new alternatives.",
      };
    case "constraint":
      return { rule: `${role}-constraint-tightened`, message: `Now has to ${detail}.` };
  }
}

/** For a value that the new schema accepts and the old one refuses. */
export function wordWidening({ kind, detail, name, isInUnion }: Difference, role: Role): Wording {
  const scope = isInUnion ? " in every alternative" : "";
  const property = name === undefined ? undefined : `The property ${preview(name)}`;
  switch (kind) {
    case "type":
      return { rule: `${role}-type-widened`, message: `Can now be ${detail}.` };
    case "values":
      return { rule: `${role}-enum-value-added`, message: `Can now be ${detail}.` };
    case "required":
      return { rule: `${role}-property-optional`, message: `${property} is no longer required${scope}.` };
    case "undeclared":
      return { rule: `${role}-property-removed`, message: `${property} is no longer described${scope}.` };
    case "forbidden":
      return {
        rule: `${role}-property-allowed`,
        message: property
          ? `${property}, forbidden before, is now allowed.`
          : "Unlisted properties are now allowed.",
      };
    case "alternative":
      return {
        rule: `${role}-alternative-added`,
        message: "Some new values fit none of the old alternatives.",
      };
    case "constraint":
      return { rule: `${role}-constraint-relaxed`, message: `No longer has to ${detail}.` };
  }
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
