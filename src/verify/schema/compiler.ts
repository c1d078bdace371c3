import {
  isJsonObject,
  type Json,
  type JsonObject,
  type JsonSchema,
  type ResolveRef,
} from "../../json/json.js";
import { isSchema } from "../../json-schema/keywords.js";
import { validate } from "../../json-schema/validate.js";
import { numberTests, stringTests, typeTests, valueTests } from "./scalars.js";
import { arrayTests, combinationTests, objectTests } from "./subschemas.js";
import { allOf, always, type Interpret, never, sure, type Test, type TestOf, unsure } from "./test.js";

/** Gives `validate`'s verdict, or undefined where only `validate` can tell. `size` is that of the value's text. */
export type QuickTest = (value: Json, size: number) => boolean | undefined;

const deepestReferences = 100;
const referencesPerCharacter = 20;
const rareKeywords = ["contains", "dependencies", "propertyNames", "minProperties", "maxProperties"];

/**
 * Turns a schema into nested functions that say yes or no, many times faster than `validate`, which reads the
 * schema anew for each value and words a reason. A property test holds the two to the same verdicts.
 */
export class SchemaCompiler {
  private readonly targets = new Map<JsonSchema, Test>();
  private depth = 0;
  /** Shared references can multiply the work without bound. `validate` remembers its results, so it takes over. */
  private referencesLeft = 0;

  constructor(private readonly resolveRef: ResolveRef) {}

  compile(schema: JsonSchema): QuickTest {
    const test = this.testOf(schema);
    return (value, size) => {
      this.depth = 0;
      this.referencesLeft = size * referencesPerCharacter;
      try {
        return test(value);
      } catch (error) {
        if (error === unsure || error instanceof RangeError) {
          return undefined;
        }
        throw error;
      }
    };
  }

  private readonly testOf: TestOf = (schema) => {
    if (!isJsonObject(schema)) {
      return schema === false ? never : always;
    }
    if (typeof schema.$ref === "string") {
      return this.reference(schema);
    }
    return allOf([
      ...typeTests(schema),
      ...valueTests(schema),
      ...numberTests(schema, this.interpreted),
      ...stringTests(schema, this.interpreted),
      ...arrayTests(schema, this.testOf),
      ...objectTests(schema, this.testOf),
      ...combinationTests(schema, this.testOf),
      ...this.interpreted(schema, rareKeywords),
    ]);
  };

  private reference(holder: JsonObject): Test {
    const target = this.resolveRef(holder);
    let test: Test | undefined;
    return (value) => {
      this.depth += 1;
      this.referencesLeft -= 1;
      if (!isSchema(target) || this.depth > deepestReferences || this.referencesLeft < 0) {
        throw unsure;
      }
      if (test === undefined) {
        test = this.targets.get(target) ?? this.testOf(target);
        this.targets.set(target, test);
      }
      const fits = test(value);
      this.depth -= 1;
      return fits;
    };
  }

  private readonly interpreted: Interpret = (schema, keywords) => {
    const part = Object.fromEntries(Object.entries(schema).filter(([keyword]) => keywords.includes(keyword)));
    const test: Test = (value) => {
      const { verdict } = validate(value, part, this.resolveRef);
      return sure(verdict === "undecided" ? undefined : verdict === "valid");
    };
    return Object.keys(part).length > 0 ? [test] : [];
  };
}
