import type { LoadedDocument } from "../document/load.js";
import { strayFor } from "../document/stray-keys.js";
import type { Json } from "../json/json.js";
import { canonicalJson, preview } from "../json/values.js";
import type { Observation } from "./change.js";
import type { ApiElement } from "./elements.js";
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

/** The fields that decide a verdict and have a default, which a faulty value would silently get. */
const isWellFormed = {
  params: Array.isArray,
  // An unreadable result or schema is reported where it is compared, so only a misspelling counts.
  result: () => true,
  schema: () => true,
  paramStructure: (value) => value === "by-name" || value === "by-position" || value === "either",
  // A list belongs to a schema that stands in place of its descriptor.
  required: (value) => typeof value === "boolean" || Array.isArray(value),
} satisfies Record<string, (value: Json) => boolean>;

type DecidingField = keyof typeof isWellFormed;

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
  noteMalformed(field: DecidingField, at: string, before: ApiElement, after: ApiElement): void {
    const old = malformedText(before, field, this.documents.before);
    if (old !== malformedText(after, field, this.documents.after)) {
      this.noteUnreadable(at, `"${field}" is misspelt or malformed, as \`check\` shows`);
    }
  }

  /** Notes a pair of which either side cannot be read, and says whether it is one. */
  skipsUnreadable(at: string, before: ApiElement, after: ApiElement): boolean {
    const fault = after.fault ?? before.fault;
    if (fault === undefined) {
      return false;
    }
    if (after.address !== undefined && after.address === before.address) {
      this.observations.push(observeUnfetched(this.method, at, after.address));
    } else if (after.hidesReference || before.key !== after.key || before.fault !== after.fault) {
      this.noteUnreadable(at, fault);
    }
    return true;
  }

  /** Compares two versions of a parameter or of the result. */
  compareDescriptors(role: "param" | "result", at: string, before: ApiElement, after: ApiElement): void {
    if (this.skipsUnreadable(at, before, after)) {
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

export function observeUnfetched(method: string, at: string, address: string): Observation {
  const message = `Both versions refer to ${preview(address.replace(/#$/, ""), 200)}, which was not read.`;
  return { method, at, rule: "reference-not-fetched", message };
}

export function gains(flag: "required" | "deprecated", before: ApiElement, after: ApiElement): boolean {
  return before.fields[flag] !== true && after.fields[flag] === true;
}

/** Where `schema` is missing, its keywords tend to stand in the descriptor itself. */
function schemaOf({ fields }: ApiElement): Json {
  const { required, ...keywords } = fields;
  return fields.schema ?? (Array.isArray(required) ? fields : keywords);
}

/** What is written for a field that is misspelt or has a faulty value, as text to compare. */
function malformedText(
  { fields }: ApiElement,
  field: DecidingField,
  document: LoadedDocument,
): string | undefined {
  const value = fields[field];
  if (value !== undefined) {
    return value === null || isWellFormed[field](value) ? undefined : canonicalJson(value);
  }
  const part = document.partOf(fields);
  const stray = part && strayFor(part, field);
  return stray && !stray.contents ? canonicalJson(stray.node.value) : undefined;
}
