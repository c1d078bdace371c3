import type { RuleContext } from "../check/context.js";
import { hasFaultySchema } from "../check/shape/faulty-schemas.js";
import { childOf, type Node } from "../document/node.js";
import type { Json, JsonSchema } from "../json/json.js";
import { formatPointer } from "../json/pointer.js";
import type { Key } from "../json/read/source-file.js";
import { own } from "../json/values.js";
import { isSchema } from "../json-schema/keywords.js";
import { followRefs } from "../json-schema/references.js";
import { type Problem, validate } from "../json-schema/validate.js";
import { quote } from "../text/words.js";
import { type NearestFault, nearestFault } from "./nearest-branch.js";
import { type Explanation, type RuleId, type Violation, violation } from "./rules.js";
import type { QuickTest, SchemaCompiler } from "./schema/compiler.js";
import { firstIgnoredConstraint } from "./schema/ignored.js";

/** A parameter or a result, which judges the values that are given for it. */
export class Descriptor {
  private readonly schema: Node<JsonSchema> | undefined;
  private test: QuickTest | undefined;
  private isSchemaFaulty: boolean;
  private hasWarnedOfIgnored = false;

  constructor(
    private readonly item: Node,
    private readonly rule: RuleId,
    /** Such as "the result of `borrow`". */
    private readonly role: string,
    private readonly context: RuleContext,
    private readonly compiler: SchemaCompiler,
  ) {
    const schema = childOf(context.follow(item), "schema");
    this.schema = isSchema(schema?.value) ? (schema as Node<JsonSchema>) : undefined;
    this.isSchemaFaulty = this.schema !== undefined && hasFaultySchema(context, this.schema);
  }

  /** `value` is the member `holder` of a message or, with `key`, a part of it. `size` is that of the message's text. */
  judge(value: Json, size: number, holder: string, key?: Key): Violation | undefined {
    const { schema } = this;
    this.test ??= schema && this.compiler.compile(schema.value);
    const fits = this.test?.(value, size);
    if (fits && !this.isSchemaFaulty && this.hasWarnedOfIgnored) {
      return undefined;
    }
    const path = key === undefined ? [holder] : [holder, key];
    if (schema === undefined) {
      return this.unjudged(path, "the document's schema for it cannot be reached", this.item);
    }
    const validated = () => validate(value, schema.value, this.context.document.resolveRef);
    const result = fits === undefined ? validated() : undefined;
    if (fits === false || result?.verdict === "invalid") {
      return {
        rule: this.rule,
        explain: () => this.explain(path, value, (result ?? validated()) as Problem, schema),
      };
    }
    if (result?.verdict === "undecided") {
      return this.unjudged([...path, ...result.path], result.reason, this.nodeOf(result) ?? schema);
    }
    const cause = "its schema is not valid draft-07, and a malformed keyword refuses nothing";
    return this.isSchemaFaulty ? this.unjudged(path, cause, schema) : this.warnOfIgnored(path, schema);
  }

  /** Once, at the first value that fits: it may not fit what the schema's author meant. */
  private warnOfIgnored(path: Key[], schema: Node): Violation | undefined {
    const { document } = this.context;
    const ignored = this.hasWarnedOfIgnored
      ? undefined
      : firstIgnoredConstraint(schema.value, document.resolveRef);
    this.hasWarnedOfIgnored = true;
    return ignored && this.unjudged(path, ignored.cause, document.partOf(ignored.schema) ?? schema);
  }

  private unjudged(path: Key[], cause: string, node: Node): Violation {
    const message = `The value for ${this.role} is not fully judged: ${cause}.`;
    return violation("unjudged", path, message, { node, message: "the schema" });
  }

  private explain(start: Key[], value: Json, first: Problem, schema: Node): Explanation {
    const { problem, branch } = nearestFault(value, first, this.context.document.resolveRef);
    const { path, keyword, reason } = problem;
    const fault = `${path.length === 0 ? "it" : quote(formatPointer(path))} ${reason}.`;
    const cause = branch ? `. In the nearest branch of ${this.nameBranch(branch)}, ${fault}` : `: ${fault}`;
    const doubt = this.isSchemaFaulty ? " The schema itself is not valid draft-07, so run `check`." : "";
    return {
      path: [...start, ...path],
      at: keyword === "additionalProperties" || keyword === "propertyNames" ? "key" : undefined,
      message: `This does not fit the schema of ${this.role}${cause}${doubt}`,
      related: { node: this.nodeOf(problem) ?? schema, message: "the schema" },
    };
  }

  private nodeOf({ schema }: Problem): Node | undefined {
    return schema && this.context.document.partOf(schema);
  }

  /** By its title, or the last word of its reference, or else its place. */
  private nameBranch({ keyword, index, schema }: NonNullable<NearestFault["branch"]>): string {
    const reference = own(schema, "$ref");
    const title = own(followRefs(schema, this.context.document.resolveRef), "title");
    const name = title ?? (typeof reference === "string" ? reference.split("/").at(-1) : undefined);
    return `"${keyword}", ${typeof name === "string" ? quote(name) : `number ${index + 1}`}`;
  }
}
