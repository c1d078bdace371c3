import { RuleContext } from "../check/context.js";
import { methodsOf, nameOf, paramsOf } from "../check/methods.js";
import { loadDocument } from "../document/load.js";
import { childOf, type Node, type Part } from "../document/node.js";
import type { DocumentSource } from "../document/source.js";
import { canonicalJson } from "../json/values.js";
import { JobError } from "../report/job-error.js";
import { discoveryMethod } from "../service/json-rpc.js";
import { quote } from "../text/words.js";
import { Descriptor } from "./descriptor.js";
import { SchemaCompiler } from "./schema/compiler.js";

export interface Param {
  /** Undefined when a fault in the document hides it. */
  name: string | undefined;
  isMandatory: boolean;
  descriptor: Descriptor;
  node: Node;
}

/** What the document says of calls of one method. */
export interface Method {
  name: string;
  /** Undefined for an `rpc.discover` that is not listed. */
  part: Part | undefined;
  structure: "by-name" | "by-position" | "either";
  params: Param[];
  paramsByName: Map<string, Param>;
  /** False when a fault in the document hides a parameter, so that none can be called unknown. */
  hasAllParams: boolean;
  /** Undefined for a notification, and for an `rpc.discover` that is not listed. */
  result: Descriptor | undefined;
  /** The JSON text of each code. */
  errorCodes: Set<string>;
  hasAllErrors: boolean;
}

/** The methods of a document. Each is read when it is first called. */
export class Methods {
  private readonly known = new Map<string, Method>();
  private readonly compiler: SchemaCompiler;

  private constructor(readonly context: RuleContext) {
    this.compiler = new SchemaCompiler(context.document.resolveRef);
  }

  /** Rejects with a `JobError` when there is no document to judge by. */
  static async load(source: DocumentSource): Promise<Methods> {
    const document = await loadDocument(source, { readsPastedSchemas: true });
    const { root, fault } = document;
    if (fault || !Array.isArray(childOf(root, "methods")?.value)) {
      const place = fault?.line ? `:${fault.line}:${fault.column}` : "";
      const cause = fault?.message ?? "It has no list of `methods`.";
      throw new JobError(`Cannot read ${root.file.name}${place} as an OpenRPC document. ${cause}`);
    }
    return new Methods(new RuleContext(document));
  }

  get names(): string[] {
    return [...methodsOf(this.context).byName.keys()];
  }

  /** False when a fault in the document hides a method, so that none can be called unknown. */
  get isComplete(): boolean {
    return methodsOf(this.context).isComplete;
  }

  get(name: string): Method | undefined {
    let method = this.known.get(name);
    if (method === undefined) {
      const part = methodsOf(this.context).byName.get(name)?.part;
      if (part === undefined && name !== discoveryMethod) {
        return undefined;
      }
      method = this.read(name, part);
      this.known.set(name, method);
    }
    return method;
  }

  /** A closing "Did you mean …?", or nothing. */
  suggest(name: string): string {
    return this.context.suggester.suggest(name, methodsOf(this.context).byName);
  }

  private read(name: string, part: Part | undefined): Method {
    const { context, compiler } = this;
    const listed = part ? paramsOf(context, part) : { entries: [], isComplete: true };
    const params = listed.entries.map((entry, index): Param => {
      const paramName = nameOf(entry);
      const role = paramName === undefined ? `parameter ${index + 1}` : `the parameter ${quote(paramName)}`;
      const descriptor = new Descriptor(
        entry.item,
        "param-value",
        `${role} of ${quote(name)}`,
        context,
        compiler,
      );
      return {
        name: paramName,
        isMandatory: entry.part?.value.required === true,
        descriptor,
        node: entry.item,
      };
    });
    const result = childOf(part, "result");
    const codes = (part ? context.listItemsOf(part, "errors") : []).map((entry) => entry.part?.value.code);
    const structure = name === discoveryMethod ? "either" : part?.value.paramStructure;
    return {
      name,
      part,
      structure: structure === "by-name" || structure === "by-position" ? structure : "either",
      params,
      paramsByName: new Map(
        params.flatMap((param) => (param.name === undefined ? [] : [[param.name, param]])),
      ),
      hasAllParams: listed.isComplete,
      result:
        result && new Descriptor(result, "result-value", `the result of ${quote(name)}`, context, compiler),
      errorCodes: new Set(codes.filter((code) => code !== undefined).map(canonicalJson)),
      hasAllErrors: !codes.includes(undefined),
    };
  }
}

export function isNotificationOnly({ part, result }: Method): boolean {
  return part !== undefined && result === undefined;
}
