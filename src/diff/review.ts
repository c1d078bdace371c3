import type { LoadedDocument } from "../document/load.js";
import type { Json } from "../json/json.js";
import type { Observation } from "./change.js";
import { type DecidingField, malformedText } from "./malformed.js";
import type { Entry } from "./outline.js";
import type { DiffRule } from "./rules.js";

export interface Versions<Value> {
  before: Value;
  after: Value;
}

/** Two schemas to compare. They are gathered first, so that what methods share is compared once. */
export interface SchemaQuestion extends Versions<Json> {
  method: string;
  at: string;
  role: "param" | "result";
}

/** What has been seen of one method. */
export class Review {
  readonly observations: Observation[] = [];
  readonly questions: SchemaQuestion[] = [];

  constructor(
    readonly method: string,
    readonly documents: Versions<LoadedDocument>,
  ) {}

  note(rule: DiffRule, at: string, message: string): void {
    this.observations.push({ method: this.method, at, rule, message });
  }

  noteUnreadable(at: string, fault: string): void {
    this.note("reference-unresolved", at, `Cannot be compared: ${fault}.`);
  }

  /** A fault that both versions share is no change. */
  noteMalformed(field: DecidingField, at: string, before: Entry, after: Entry): void {
    const old = malformedText(before, field, this.documents.before);
    if (old !== malformedText(after, field, this.documents.after)) {
      this.noteUnreadable(at, `"${field}" is misspelt or malformed, as \`check\` shows`);
    }
  }

  /** Compares two versions of a parameter or of the result. */
  compareDescriptors(role: "param" | "result", at: string, before: Entry, after: Entry): void {
    const fault = after.fault ?? before.fault;
    if (fault) {
      if (before.key !== after.key || before.fault !== after.fault) {
        this.noteUnreadable(at, fault);
      }
      return;
    }
    this.noteMalformed("required", at, before, after);
    this.noteMalformed("schema", at, before, after);
    const subject = role === "param" ? "The parameter" : "The result";
    if (gains("required", before, after)) {
      this.note(`${role}-became-required`, at, `${subject} is now required.`);
    }
    if (gains("required", after, before)) {
      this.note(`${role}-became-optional`, at, `${subject} is no longer required.`);
    }
    if (gains("deprecated", before, after)) {
      this.note(`${role}-deprecated`, at, `${subject} is now deprecated.`);
    }
    const schemas = { before: schemaOf(before), after: schemaOf(after) };
    this.questions.push({ method: this.method, at, role, ...schemas });
  }
}

export function gains(flag: "required" | "deprecated", before: Entry, after: Entry): boolean {
  return before.fields[flag] !== true && after.fields[flag] === true;
}

/** Where `schema` is missing, its keywords tend to stand in the descriptor itself. */
function schemaOf({ fields }: Entry): Json {
  const { required, ...keywords } = fields;
  return fields.schema ?? (Array.isArray(required) ? fields : keywords);
}
