import { isJsonObject, type Json, type JsonObject, type ResolveRef } from "../../../json/json.js";
import { canonicalJson, preview } from "../../../json/values.js";
import { isSchema } from "../../keywords.js";
import { endOfChain, isReference } from "../../references.js";
import { type Reading, readKeywords } from "./keywords.js";
import type { TermTable } from "./table.js";
import { possibleKinds, type Term } from "./term.js";

const deepestCombination = 400;
const notYetRead: Term[] = [];

/** How to follow the references of one document. */
export interface References {
  resolveRef: ResolveRef;
  /** For one that cannot be followed, its URL, if that names the same schema in any document. */
  remoteAddressOf?(holder: JsonObject): string | undefined;
}

/** Turns the schemas of one document into terms, each once. */
export class SchemaReader implements Reading {
  private readonly known = new Map<JsonObject, Term>();
  /** Can hold terms that `beside` has filled in since. */
  private readonly unread: Term[] = [];
  /** The terms being filled in, outermost first. */
  private readonly open: Term[] = [];
  private tooDeep = 0;

  constructor(
    readonly table: TermTable,
    private readonly references: References,
    readonly id: number,
  ) {}

  read(schema: Json): Term {
    const term = this.inner(schema);
    for (let waiting = this.unread.pop(); waiting; waiting = this.unread.pop()) {
      this.fill(waiting);
    }
    return term;
  }

  /** Reading is put off, so that a long chain of schemas does not deepen the stack. */
  inner(schema: Json): Term {
    const target = isReference(schema) ? endOfChain(schema, this.references.resolveRef) : schema;
    const known = isJsonObject(target) ? this.known.get(target) : undefined;
    if (known) {
      return known;
    }
    const term = this.table.reserve({
      schema: isSchema(target) ? target : true,
      resolveRef: this.references.resolveRef,
    });
    if (isJsonObject(target)) {
      term.parts = notYetRead;
      this.known.set(target, term);
      this.unread.push(term);
    } else if (target !== true) {
      const text = canonicalJson(target);
      const reason = `${preview(target)} is not a schema`;
      this.complete(term, [target === false ? this.table.nothing() : this.opaque(text, reason)]);
    }
    return term;
  }

  beside(schema: Json): Term {
    const term = this.inner(schema);
    if (this.open.includes(term)) {
      return this.opaque("loop", "a schema is defined by itself");
    }
    if (this.open.length >= deepestCombination) {
      this.tooDeep += 1;
      return this.opaque(`deep ${term.id} ${this.tooDeep}`, "schemas are combined too many levels deep");
    }
    this.fill(term);
    return term;
  }

  opaque(text: string, reason: string): Term {
    return this.table.make({ op: "opaque", text, reason, ignored: false });
  }

  private fill(term: Term): void {
    if (term.parts !== notYetRead) {
      return;
    }
    const schema = term.source?.schema as JsonObject;
    if (typeof schema.$ref === "string") {
      const reason = `the reference ${preview(schema.$ref, 200)} cannot be followed`;
      const address = this.references.remoteAddressOf?.(schema);
      // In the other document, the same text can stand for another schema.
      const text = address ?? `$ref ${this.id} ${schema.$ref}`;
      this.complete(term, [this.table.make({ op: "opaque", text, reason, ignored: false, address })]);
      return;
    }
    this.open.push(term);
    this.complete(term, readKeywords(schema, this));
    this.open.pop();
  }

  private complete(term: Term, parts: Term[]): void {
    // A copy has no spare room, which adds up over a million terms.
    term.parts = parts.slice();
    term.kinds = possibleKinds(term.test, parts);
  }
}
