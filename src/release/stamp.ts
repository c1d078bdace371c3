import { readdirSync } from "node:fs";
import { join } from "node:path";
import { compileMetaSchema } from "../generate/meta-schema.js";
import { isJsonObject, type ResolveRef } from "../json/json.js";
import { own } from "../json/values.js";
import { validate } from "../json-schema/validate.js";
import { JobError } from "../report/job-error.js";
import { isFolder, routeTo } from "../repository/paths.js";
import { readUserFile } from "../repository/read-file.js";
import { listReleases } from "../repository/releases.js";
import { readSettings } from "../repository/settings.js";
import { maxTextBytes } from "../repository/texts.js";
import { isStable, lineOf, withoutPrerelease } from "../repository/versions.js";
import type { Spec, SpecField } from "../spec/model.js";
import { parseSpecBytes } from "../spec/read.js";
import { decodeText, encodeText } from "../text/decode.js";
import type { Edit } from "./decide.js";

/** What a release has to change, so that no example or rule is left with the version before it. */
export interface Stamps {
  /** The new content of each file, by its path. */
  files: Map<string, Uint8Array>;
  /** Set if the row of the version field comes to allow a new major version. */
  widened?: Edit;
  /** One sentence for each heading or example in the text that goes on declaring another version. */
  warnings: string[];
}

/** Gives a line as it is to be. Lines count from 1. */
type LineEdit = (line: string, number: number) => string;

const describesVersion = /\bversion (?:number )?of (?:this|the \S+) specification|\bmajor version \d/i;
const majorVersions = /major version (\d+(?:(?:,? or |, )\d+)*)/;

/** Changes nothing yet. Throws if documents could not declare `version`, and no stamp can mend that. */
export function planStamps(folder: string, version: string): Stamps {
  const { text: path, stampedFiles } = readSettings(folder);
  const read = (file: string): Uint8Array => readUserFile(join(folder, file), maxTextBytes);
  const spec = parseSpecBytes(read(path), path);
  const field = spec.objects[0]?.fields.find(({ description }) => describesVersion.test(description));
  if (field === undefined) {
    return { files: new Map(), warnings: staleHeadings(spec, version) };
  }
  const major = String(Number.parseInt(version, 10));
  const allowedMajors = majorVersions.exec(field.description)?.[1]?.match(/\d+/g);
  const lacksMajor = allowedMajors?.includes(major) === false;
  const stampLine = exampleStamper(spec, field, staleVersions(folder, version), `${lineOf(version)}.0`);
  const inExample = fencedLines(spec);
  const stampText: LineEdit = (line, number) => {
    if (number === field.position.line && lacksMajor) {
      // To drop the old major version is for an editor to decide.
      return line.replace(majorVersions, `major version ${allowedMajors?.join(", ")} or ${major}`);
    }
    return inExample.has(number) ? stampLine(line, number) : line;
  };
  const files = new Map<string, Uint8Array>();
  for (const file of new Set([path, ...stampedFiles.flatMap((name) => filesAt(folder, name))])) {
    const content = editLines(read(file), file === path ? stampText : stampLine);
    if (content) {
      files.set(file, content);
    }
  }
  const stamped = parseSpecBytes(files.get(path) ?? read(path), path);
  requireDeclarable(stamped, field, withoutPrerelease(version));
  const widened = { anchor: field.anchor, message: `\`${field.name}\` can declare major version ${major}.` };
  return {
    files,
    widened: lacksMajor ? widened : undefined,
    warnings: [...staleHeadings(spec, version), ...otherDeclarations(stamped, field, version)],
  };
}

function exampleStamper({ objects }: Spec, field: SpecField, stale: Set<string>, stamp: string): LineEdit {
  // Where another object has a field of that name, a line does not tell whose value it shows.
  if (objects.slice(1).some(({ fields }) => fields.some(({ name }) => name === field.name))) {
    return (line) => line;
  }
  const declaration = declarationOf(field.name);
  return (line) =>
    line.replace(declaration, (whole, start, declared) => (stale.has(declared) ? start + stamp : whole));
}

/** Only the opening headings count, since later ones can list the earlier versions. */
function staleHeadings({ file, sections }: Spec, version: string): string[] {
  return sections.slice(0, 3).flatMap(({ title, position }) => {
    const stated = /\bVersion (\d+\.\d+\.\d+)/i.exec(title)?.[1];
    return stated === undefined || stated === withoutPrerelease(version)
      ? []
      : `${file}:${position.line} says version ${stated}, and is left so in ${version}. Write <!-- version --> there.`;
  });
}

function otherDeclarations(spec: Spec, field: SpecField, version: string): string[] {
  const lines = spec.lines.text.split("\n");
  const declaration = declarationOf(field.name);
  return [...fencedLines(spec)].flatMap((number) =>
    [...(lines[number - 1] ?? "").matchAll(declaration)]
      .filter(([, , declared = ""]) => lineOf(declared) !== lineOf(version))
      .map(([, , declared]) => `${spec.file}:${number} declares ${declared}, and is left so in ${version}.`),
  );
}

/** Matches `"name": "1.4.0"` in JSON, in JSON inside a string, and in YAML. */
function declarationOf(name: string): RegExp {
  const key = name.replace(/\W/g, "\\$&");
  const quote = String.raw`(?:\\?["'])?`;
  return new RegExp(
    String.raw`((?<![\w$-])${key}${quote}\s*:\s*${quote})(\d+\.\d+\.\d+(?:-[\w.-]+)?)(?![\w.])`,
    "g",
  );
}

/** The versions of the last line, and of a candidate after it. An example with any other means that one. */
function staleVersions(folder: string, next: string): Set<string> {
  const held = listReleases(folder, "HEAD").map(({ version }) => version);
  const lastLines = [held.findLast(isStable), held.at(-1)].flatMap((version) =>
    version ? lineOf(version) : [],
  );
  const lines = lastLines.filter((line) => line !== lineOf(next));
  return new Set([
    ...lines.map((line) => `${line}.0`),
    ...held.filter((version) => lines.includes(lineOf(version))),
  ]);
}

function requireDeclarable(spec: Spec, field: SpecField, version: string): void {
  const root = compileMetaSchema(spec);
  const schema = own(root.properties, field.name);
  const resolveRef: ResolveRef = ({ $ref }) =>
    own(root.definitions, String($ref).replace("#/definitions/", "")) ?? true;
  if (isJsonObject(schema) && validate(version, schema, resolveRef).verdict === "invalid") {
    throw new JobError(
      `No document could declare ${version}, so nothing was released. Edit this row:\n  ${spec.file}:${field.position.line}  \`${field.name}\` refuses "${version}".`,
    );
  }
}

function fencedLines({ tokens }: Spec): Set<number> {
  const ranges = tokens.flatMap(({ type, map }) => (type === "fence" && map ? [map] : []));
  return new Set(
    ranges.flatMap(([start, end]) => Array.from({ length: end - start }, (_, index) => start + index + 1)),
  );
}

/** Keeps the encoding and the line ends. Undefined if nothing changes, or the file is no text. */
function editLines(source: Uint8Array, editLine: LineEdit): Uint8Array | undefined {
  const decoded = decodeText(source);
  const lines = decoded.text.split(/(?<=\n|\r(?!\n))/);
  const text = lines.map((line, index) => editLine(line, index + 1)).join("");
  return decoded.fault || text === decoded.text ? undefined : encodeText({ ...decoded, text });
}

function filesAt(folder: string, name: string): string[] {
  if (!isFolder(join(folder, name))) {
    return [name];
  }
  return readdirSync(join(folder, name), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => routeTo(folder, join(entry.parentPath, entry.name)));
}
