import type { FieldType } from "../format/format.js";
import type { JsonObject } from "../json/json.js";
import { canonicalJson } from "../json/values.js";
import type { Spec, SpecField, SpecObject } from "../spec/model.js";
import type { Effect, SpecChange } from "./change.js";
import { type Counterparts, nameField } from "./counterparts.js";
import type { ValueChange, ValueComparer } from "./values.js";

/** A field that both texts have. */
interface FieldPair {
  old: SpecField;
  current: SpecField;
  oldObject: SpecObject;
  object: SpecObject;
}

const presenceWords: Record<SpecField["presence"], string> = {
  required: "REQUIRED",
  recommended: "RECOMMENDED",
  optional: "OPTIONAL",
  discouraged: "NOT RECOMMENDED",
};

const valueEffects: Record<Exclude<ValueChange, "same">, Effect> = {
  wider: { bump: "minor", message: "accepts more values" },
  narrower: { bump: "major", message: "refuses values that it accepted" },
  unknown: { bump: "major", message: "cannot be shown to accept all that it did" },
};

export function compareField(pair: FieldPair, texts: Counterparts, values: ValueComparer): SpecChange[] {
  const { old, current, object } = pair;
  const effects = [
    comparePresence(old, current),
    compareType(pair, texts, values),
    compareDefault(old, current),
  ];
  const changes = effects
    .filter((effect) => effect !== undefined)
    .map(({ bump, message }) => altered(bump, current.anchor, `${nameField(current, object)} ${message}.`));
  return [...changes, ...compareKeys(pair, values)];
}

function altered(bump: SpecChange["bump"], anchor: string, message: string): SpecChange {
  return { bump, action: "altered", subject: "field", anchor, message };
}

function comparePresence(old: SpecField, current: SpecField): Effect | undefined {
  if (old.presence === current.presence) {
    return undefined;
  }
  return {
    bump: current.presence === "required" ? "major" : "minor",
    message: `is now ${presenceWords[current.presence]}, and was ${presenceWords[old.presence]}`,
  };
}

function compareDefault(old: SpecField, current: SpecField): Effect | undefined {
  const [before, after] = [old, current].map((field) =>
    field.default === undefined ? "no default" : `the default \`${canonicalJson(field.default)}\``,
  );
  return before === after ? undefined : { bump: "minor", message: `now has ${after}, and had ${before}` };
}

function compareType(pair: FieldPair, texts: Counterparts, values: ValueComparer): Effect | undefined {
  const { old, current, oldObject, object } = pair;
  if (isUnreadable(old, texts.old) || isUnreadable(current, texts.current)) {
    const side = isUnreadable(current, texts.current) ? "new" : "old";
    const message = `has a type that cannot be read in the ${side} text, so its values were not compared`;
    return old.row.cells[1]?.text === current.row.cells[1]?.text ? undefined : { bump: "patch", message };
  }
  const change = values.compare(values.schemaOf(oldObject, old), values.schemaOf(object, current));
  if (change === "same") {
    return undefined;
  }
  const { bump, message } = valueEffects[change];
  const [before, after] = [describeValue(old, texts.old), describeValue(current, texts.current)];
  return { bump, message: `${message}: it is now ${after}, and was ${before}` };
}

/** The model gives such a field the type `Any`, which is only a guess. */
function isUnreadable({ type, row }: SpecField, { problems }: Spec): boolean {
  return (
    type.kind === "any" &&
    problems.some(
      ({ line, severity, rule }) => line === row.line && severity === "error" && rule !== "table-phrase",
    )
  );
}

/** One sentence can set the keys of every map of an object. Each then gives the same change. */
function compareKeys({ old, current, object }: FieldPair, values: ValueComparer): SpecChange[] {
  const keySchema = ({ keys }: SpecField): JsonObject => ({
    type: "string",
    ...(keys ? { pattern: keys.pattern } : {}),
  });
  const change = values.compare(keySchema(old), keySchema(current));
  if (change === "same" || old.type.kind !== current.type.kind) {
    return [];
  }
  const anchor = (current.keys ?? old.keys)?.anchor ?? current.anchor;
  const isOwn = anchor === current.anchor || anchor === old.anchor;
  const place = isOwn ? nameField(current, object) : `the maps of the ${object.title}`;
  const [before, after] = [old, current].map(({ keys }) => (keys ? `\`${keys.pattern}\`` : "any string"));
  const { bump, message } = valueEffects[change];
  return [
    altered(
      bump,
      anchor,
      `The rule for the keys of ${place} ${message}: it is now ${after}, and was ${before}.`,
    ),
  ];
}

function describeValue({ type, nonEmpty, format, pattern, narrows, row }: SpecField, spec: Spec): string {
  const limits = [
    nonEmpty && "not empty",
    format?.level === "MUST" && (format.name === "uri" ? "a URL" : "an email address"),
    pattern && describePattern(pattern, row.cells[2]?.text ?? ""),
    narrows && `with ${describeType(narrows.type, spec)} as its \`${narrows.field}\``,
  ].filter(Boolean);
  return `\`${describeType(type, spec)}\`${limits.length > 0 ? ` (${limits.join(", ")})` : ""}`;
}

/** The pattern for a semantic version is the compiler's, and means nothing to the editor who wrote the phrase. */
function describePattern(pattern: string, description: string): string {
  const phrase = /a semantic version(?: with major version \d+)?/.exec(description)?.[0];
  return phrase && !description.includes(pattern) ? phrase : `matching \`${pattern}\``;
}

function describeType(type: FieldType, spec: Spec): string {
  switch (type.kind) {
    case "any":
      return "Any";
    case "primitive":
      return type.name;
    case "literal":
      return JSON.stringify(type.value);
    case "object":
      return spec.objects.find(({ name }) => name === type.name)?.title ?? type.name;
    case "array":
      return `[${describeType(type.items, spec)}]`;
    case "map":
      return `Map[string, ${describeType(type.values, spec)}]`;
    case "union":
      return type.options.map((option) => describeType(option, spec)).join(" | ");
  }
}
