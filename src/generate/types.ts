import type { Condition, Constraint } from "../format/constraint.js";
import type { Json } from "../json/json.js";
import { leadingText } from "../spec/key-patterns.js";
import type { Spec, SpecField, SpecObject } from "../spec/model.js";
import { draft07Keywords } from "./draft-07.js";
import { constraintsOf, type ObjectConstraints, referableObjects } from "./model-facts.js";
import { type Demand, propertyName, templateType, typeOfSchema, valueType } from "./value-types.js";

const banner = "// Compiled from the field tables of the specification. Edit spec.md, not this file.";
const mostCombinations = 256;

interface Scope {
  references: Set<string>;
  referable: Set<string>;
}

/** One TypeScript declaration for each object. They refuse no valid document, and as many others as they can. */
export function compileTypes({ objects }: Pick<Spec, "objects">): string {
  const scope: Scope = {
    references: new Set(objects.filter(({ kind }) => kind === "reference").map(({ name }) => name)),
    referable: referableObjects(objects),
  };
  const declarations = objects.map((object) => [...docComment(object), declare(object, scope)].join("\n"));
  return `${[banner, ...declarations].join("\n\n")}\n`;
}

function declare(object: SpecObject, scope: Scope): string {
  const constraints = constraintsOf(object);
  const members = [
    ...keywordMembers(object),
    ...object.fields.flatMap((field) => fieldMember(field, constraints, scope)),
    ...otherMembers(object, scope),
  ];
  const body = `{\n${members.map((line) => `  ${line}\n`).join("")}}`;
  if (object.kind === "schema") {
    return `export type ${object.name} = boolean | ${body}`;
  }
  // An open object stays an interface, which its users can extend with keys of their own.
  const choices = object.open ? [] : fewEnough(constraints.others.map(presenceChoices));
  return choices.length === 0
    ? `export interface ${object.name} ${body}`
    : `export type ${object.name} = ${body}${choices.map((choice) => `\n  & (${choice.join(" | ")})`).join("")}`;
}

function keywordMembers({ kind, dialect, name, fields }: SpecObject): string[] {
  return (kind === "schema" && dialect === undefined ? draft07Keywords("#") : [])
    .filter(([keyword]) => !fields.some((field) => field.name === keyword))
    .map(([keyword, schema]) => `${keyword}?: ${typeOfSchema(schema, name)}`);
}

function fieldMember(
  field: SpecField,
  { byField, others }: ObjectConstraints,
  { references }: Scope,
): string[] {
  const isForbidden = others.some(
    ({ subject, predicate, when }) => predicate.kind === "absent" && subject.field === field.name && !when,
  );
  const type = isForbidden
    ? "never"
    : valueType(field.type, (byField.get(field.name) ?? []).map(asDemand), references);
  return [
    ...docComment(field),
    `${propertyName(field.name)}${field.presence === "required" ? "" : "?"}: ${type}`,
  ];
}

function asDemand({ subject, predicate }: Constraint): Demand {
  return { path: subject.path ?? [], predicate };
}

/** A pattern with a fixed start gets a signature of its own, since one for any key would hide misspelt fields. */
function otherMembers({ name, kind, fields, patternedFields, open }: SpecObject, scope: Scope): string[] {
  const prefixes = patternedFields.map(({ pattern }) => (kind === "schema" ? "" : leadingText(pattern)));
  const signatures = new Map<string, string>();
  patternedFields.forEach(({ type, constraints = [] }, index) => {
    const prefix = prefixes[index] ?? "";
    // In TypeScript a signature also binds each field and each narrower signature that it covers.
    const others = [...fields.map((field) => field.name), ...prefixes.filter((_, other) => other !== index)];
    const isShared = others.some((other) => other.startsWith(prefix));
    const demands = constraints.filter(({ level }) => level === "MUST").map(asDemand);
    signatures.set(templateType(prefix), isShared ? "unknown" : valueType(type, demands, scope.references));
  });
  if (open) {
    signatures.set("string", "unknown");
  }
  const refusesReference =
    kind === "fields" && open && scope.referable.has(name) && !fields.some((field) => field.name === "$ref");
  return [
    ...(refusesReference ? ["$ref?: never"] : []),
    ...[...signatures].map(([keys, type]) => `[key: ${keys}]: ${type}`),
  ];
}

/** TypeScript multiplies the unions out, and gives up on a type with too many members. */
function fewEnough(choices: string[][]): string[][] {
  let combinations = 1;
  return choices.filter(({ length }) => {
    const fits = length > 0 && combinations * length <= mostCombinations;
    combinations *= fits ? length : 1;
    return fits;
  });
}

/** The members of a union: one for each way to meet a constraint on which fields are present. */
function presenceChoices({ subject, predicate, when }: Constraint): string[] {
  const exemptions = when ? waysToFail(when) : [];
  let ways: string[] = [];
  if (predicate.kind === "at-least-one") {
    ways = predicate.fields.map((name) => shape(name, true));
  } else if (predicate.kind === "at-most-one") {
    ways = predicate.fields.map((kept) =>
      shape(
        predicate.fields.filter((name) => name !== kept),
        false,
      ),
    );
  } else if (
    when &&
    subject.field !== undefined &&
    !subject.path &&
    /^(?:present|absent)$/.test(predicate.kind)
  ) {
    ways = [shape(subject.field, predicate.kind === "present")];
  }
  return ways.length > 0 && exemptions ? [...exemptions, ...ways] : [];
}

/** Undefined for a condition on a value, whose opposite TypeScript cannot say. */
function waysToFail(condition: Condition): string[] | undefined {
  if ("field" in condition) {
    const { kind } = condition.is;
    return kind === "present" || kind === "absent" ? [shape(condition.field, kind === "absent")] : undefined;
  }
  const parts = ("all" in condition ? condition.all : condition.any).map(waysToFail);
  if (!parts.every((part) => part !== undefined)) {
    return undefined;
  }
  return "all" in condition ? parts.flat() : [parts.map((part) => `(${part.join(" | ")})`).join(" & ")];
}

function shape(names: string | string[], arePresent: boolean): string {
  const members = [names]
    .flat()
    .map((name) => propertyName(name) + (arePresent ? ": {} | null" : "?: never"));
  return `{ ${members.join("; ")} }`;
}

function docComment(part: { description: string; default?: Json; deprecated?: true }): string[] {
  const lines = [
    ...(part.description === "" ? [] : [part.description]),
    ...(part.default === undefined ? [] : [`@default ${JSON.stringify(part.default)}`]),
    ...(part.deprecated ? ["@deprecated"] : []),
  ];
  return lines.length === 0
    ? []
    : ["/**", ...lines.map((line) => ` * ${line.replaceAll("*/", "*\\/")}`), " */"];
}
