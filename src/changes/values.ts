import { constraintKey, type StatedConstraint } from "../format/constraint.js";
import { constraintSchema } from "../format/constraint-schema.js";
import { compileMetaSchema } from "../generate/meta-schema.js";
import { isJsonObject, type Json, type JsonObject, type ResolveRef } from "../json/json.js";
import { jsonEqual, own } from "../json/values.js";
import { compareSchemas, type SchemaComparison } from "../json-schema/compare/compare.js";
import type { Spec, SpecField, SpecObject } from "../spec/model.js";
import type { Counterparts } from "./counterparts.js";
import type { Pairing } from "./pairing.js";
import { isMust, type Statement } from "./statements.js";

/** How the values that a schema accepts have changed. "narrower" is any loss, whatever was gained. */
export type ValueChange = "same" | "wider" | "narrower" | "unknown";

export type ConstraintTest = (constraint: StatedConstraint) => boolean;

/**
 * The constraints of a MUST that compiles in one text, and whose other wording does not. The two meta-schemas
 * differ then, but that shows nothing about what the two sentences mean.
 */
export function constraintsInDoubt({ pairs }: Pairing<Statement>): ConstraintTest {
  const keyOf = (constraint: StatedConstraint): string => `${constraint.anchor} ${constraintKey(constraint)}`;
  const keys = pairs
    .filter(([old, current]) => old.isCompiled !== current.isCompiled && isMust(old) && isMust(current))
    .flat()
    .flatMap(({ requirement: { anchor, constraints = [] } }) =>
      constraints.map((each) => keyOf({ ...each, anchor })),
    );
  return (constraint) => keys.length > 0 && keys.includes(keyOf(constraint));
}

/**
 * Compares parts of the two compiled meta-schemas. On both sides a reference leads to the new definition of
 * its object, so that a change inside an object counts once, and not again at each use.
 */
export class ValueComparer {
  private readonly definitions = new Map<SpecObject, JsonObject>();
  /** By the name of an object in either text. It is the same for both, even if the object was renamed. */
  private readonly addresses = new Map<string, string>();
  private readonly constraints = new Map<SpecObject, StatedConstraint[]>();
  private readonly targets = new Map<string, JsonObject>();
  private readonly resolveRef: ResolveRef = ({ $ref }) => this.targets.get(String($ref));

  constructor(
    private readonly texts: Counterparts,
    private readonly isInDoubt: ConstraintTest,
  ) {
    for (const object of [...texts.old.objects, ...texts.current.objects]) {
      this.addresses.set(object.name, `#/definitions/${(texts.survivors.get(object) ?? object).name}`);
    }
  }

  /** What the sentences of an object and of its rows demand or advise. */
  constraintsOf(object: SpecObject): StatedConstraint[] {
    const known =
      this.constraints.get(object) ??
      [object, ...object.fields].flatMap(({ constraints = [] }) =>
        constraints.filter((each) => !this.isInDoubt(each)),
      );
    this.constraints.set(object, known);
    return known;
  }

  /** What the meta-schema demands of a field's value. */
  schemaOf(object: SpecObject, { name }: SpecField): JsonObject {
    const schema = own(this.membersOf(object).properties, name);
    const { description: _text, default: _default, ...demands } = isJsonObject(schema) ? schema : {};
    return demands;
  }

  /** What it demands of the keys that an object's table does not name. */
  otherKeysOf(object: SpecObject, open: boolean): JsonObject {
    const { patternProperties = {}, additionalProperties } = this.membersOf(object);
    const others = isJsonObject(additionalProperties) ? additionalProperties : open;
    return { type: "object", patternProperties, additionalProperties: others };
  }

  compare(old: JsonObject, current: JsonObject): ValueChange {
    if (jsonEqual(old, current)) {
      return "same";
    }
    const keepsOld = this.acceptsAllOf(current, old);
    if (keepsOld !== "yes") {
      return keepsOld === "no" ? "narrower" : "unknown";
    }
    return this.acceptsAllOf(old, current) === "yes" ? "same" : "wider";
  }

  /** Whether every valid object meets a constraint, if it also meets the `given` ones and lacks some fields. */
  guarantees(
    object: SpecObject,
    constraint: StatedConstraint,
    { given, absent }: { given: StatedConstraint[]; absent: string[] },
  ): boolean {
    const schemaOf = (each: StatedConstraint): JsonObject =>
      constraintSchema(each, (name) => this.addresses.get(name) ?? name);
    const lacking = { properties: Object.fromEntries(absent.map((name) => [name, false])) };
    const valid = { allOf: [this.membersOf(object), lacking, ...given.map(schemaOf)] };
    return this.acceptsAllOf(schemaOf(constraint), valid) === "yes";
  }

  private acceptsAllOf(schema: JsonObject, other: JsonObject): SchemaComparison["answer"] {
    const { resolveRef } = this;
    return compareSchemas({ schema: other, resolveRef }, { schema, resolveRef }).answer;
  }

  /** A Schema Object is a boolean, or an object with members. */
  private membersOf(object: SpecObject): JsonObject {
    // Most releases change no type and no constraint, so the meta-schemas are compiled only when needed.
    if (this.definitions.size === 0) {
      this.compile(this.texts.old);
      this.compile(this.texts.current);
    }
    const definition = this.definitions.get(object) ?? {};
    const members =
      object.kind === "schema" && Array.isArray(definition.anyOf) ? definition.anyOf[1] : definition;
    return isJsonObject(members) ? members : {};
  }

  private withoutDoubts<Owner extends { constraints?: StatedConstraint[] }>(
    owner: Owner,
  ): Owner & { constraints: StatedConstraint[] } {
    return {
      ...owner,
      constraints: owner.constraints?.filter((constraint) => !this.isInDoubt(constraint)) ?? [],
    };
  }

  private compile({ title, objects }: Spec): void {
    const certain = objects.map((object) => ({
      ...this.withoutDoubts(object),
      fields: object.fields.map((field) => this.withoutDoubts(field)),
      patternedFields: object.patternedFields.map((field) => this.withoutDoubts(field)),
    }));
    const readdressed = JSON.stringify(compileMetaSchema({ title, objects: certain })).replace(
      /"\$ref":"#(?:\/definitions\/([^"]+))?"/g,
      (_member, name = objects[0]?.name) => `"$ref":"${this.addresses.get(name)}"`,
    );
    const schema: JsonObject = JSON.parse(readdressed);
    objects.forEach((object, index) => {
      const definition: Json | undefined = index === 0 ? schema : own(schema.definitions, object.name);
      this.definitions.set(object, definition as JsonObject);
      this.targets.set(this.addresses.get(object.name) ?? "", definition as JsonObject);
    });
  }
}
