import { Ajv } from "ajv";
import addFormats from "ajv-formats";
import fc from "fast-check";

// Few names, numbers and texts, so that schemas and values meet often.
const name = fc.constantFrom("a", "b", "c", "x-a");
const number = fc.constantFrom(-1, 0, 0.5, 1, 1.5, 2, 3, 4, 6);
const text = fc.constantFrom("", "a", "b", "ab", "abc", "1", "12", "x-a", "2020-01-01", "😀");
const count = fc.nat(3);
const pattern = fc.constantFrom("^a", "b$", "^[a-c]+$", "^\\d*$", "^x-", "^.$", "^(?!a)", "a|1");
const type = fc.constantFrom("null", "boolean", "integer", "number", "string", "array", "object");
const scalar = fc.oneof(fc.constantFrom(null, true, false), number, text);

const mapOf = (key, member) => fc.dictionary(key, member, { maxKeys: 3, noNullPrototype: true });
const nested = (member) => fc.oneof(scalar, fc.array(member, { maxLength: 3 }), mapOf(name, member));

export const anyValue = nested(nested(scalar));

function keywords(inner) {
  const list = fc.array(inner, { minLength: 1, maxLength: 3 });
  const names = fc.uniqueArray(name, { maxLength: 2 });
  const plain = [
    { type },
    { type },
    { type: fc.uniqueArray(type, { minLength: 1, maxLength: 3 }) },
    { const: nested(scalar) },
    { enum: fc.uniqueArray(scalar, { minLength: 1, maxLength: 4 }) },
    ...["minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum"].map((key) => ({ [key]: number })),
    ...["Length", "Items", "Properties"].flatMap((end) => [
      { [`min${end}`]: count },
      { [`max${end}`]: count },
    ]),
    { multipleOf: fc.constantFrom(0.5, 1, 2, 3) },
    { pattern },
    { format: fc.constantFrom("date", "int32") },
    { uniqueItems: fc.boolean() },
    { required: names },
  ];
  const nesting = [
    ...["items", "additionalProperties", "propertyNames", "not"].map((key) => ({ [key]: inner })),
    ...["allOf", "anyOf", "oneOf"].map((key) => ({ [key]: list })),
    // Ajv skips `contains` on some arrays when a tuple stands beside it, so it gets a schema of its own.
    { allOf: fc.tuple(fc.record({ contains: inner, minItems: fc.constant(1) }, { noNullPrototype: true })) },
    { items: list, additionalItems: inner },
    { properties: mapOf(name, inner) },
    { properties: mapOf(name, inner), required: names, additionalProperties: inner },
    { patternProperties: mapOf(pattern, inner) },
    { dependencies: mapOf(name, fc.oneof(names, inner)) },
    Object.fromEntries(["if", "then", "else"].map((key) => [key, inner])),
  ];
  return { plain: plain.map((shape) => fc.record(shape)), nesting: nesting.map((shape) => fc.record(shape)) };
}

function schemaOf(parts) {
  const merged = fc.array(fc.oneof(...parts), { minLength: 1, maxLength: 3 });
  const object = merged.map((list) => Object.assign({}, ...list));
  return fc.oneof({ arbitrary: object, weight: 9 }, { arbitrary: fc.boolean(), weight: 1 });
}

function deeper(inner) {
  const { plain, nesting } = keywords(inner);
  return schemaOf([...plain, ...nesting, ...nesting]);
}

const flatSchema = schemaOf(keywords(fc.boolean()).plain);
export const smallSchema = deeper(flatSchema);
export const anySchema = deeper(fc.oneof(flatSchema, smallSchema));

export function createJudge() {
  const ajv = new Ajv({ strict: false, validateSchema: false, allErrors: true, code: { optimize: false } });
  addFormats(ajv, { keywords: false });
  return ajv;
}

/** Follows `#/…` references inside one schema. */
export function localRefs(root) {
  return (holder) =>
    holder.$ref
      .split("/")
      .slice(1)
      .reduce((value, key) => value?.[key], root);
}
