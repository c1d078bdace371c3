import { readdirSync } from "node:fs";
import { join } from "node:path";
import { compileMetaSchema } from "../generate/meta-schema.js";
import { isJsonObject, type Json } from "../json/json.js";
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
  /** One sentence for each example in the text that goes on declaring another version. */
  warnings: string[];
}

/** Gives a line as it is to be. Lines count from 1. */
type LineEdit = (line: string, number: number) => string;

const describesVersion = /\bversion (?:number )?of (?:this|the \S+) specification|\bmajor version \d/i;
const majorVersions = /(major version )(\d+(?:(?:,? or |, )\d+)*)/;

/** Changes nothing yet. Throws if documents could not declare `version`, and no stamp can mend that. */
export function planStamps(folder: string, version: string): Stamps {
  const { text: path, stampedFiles } = readSettings(folder);
  const read = (file: string): Uint8Array => readUserFile(join(folder, file), maxTextBytes);
  const spec = parseSpecBytes(read(path), path);
  const field = spec.objects[0]?.fields.find(({ description }) => describesVersion.test(description));
  const stamps: Stamps = { files: new Map(), warnings: [] };
  if (field === undefined) {
    return stamps;
  }
  const stamp = `${lineOf(version)}.0`;
  const declaration = declarationOf(field.name);
  // Where another object has a field of that name, a line does not tell whose value it shows.
  const isAmbiguous = spec.objects
    .slice(1)
    .some(({ fields }) => fields.some(({ name }) => name === field.name));
  const stale = isAmbiguous ? new Set<string>() : staleVersions(folder);
  const stampLine = (line: string): string =>
    line.replace(declaration, (whole, start, declared) =>
      stale.has(declared) && lineOf(declared) !== lineOf(version) ? start + stamp : whole,
    );
  const needsMajor = !accepts(spec, field, withoutPrerelease(version));
  const inExample = fencedLines(spec);
  const editText: LineEdit = (line, number) => {
    if (number === field.position.line && needsMajor) {
      return withMajor(line, version);
    }
    const stamped = inExample.has(number) ? stampLine(line) : line;
    for (const [, , declared = ""] of inExample.has(number) ? stamped.matchAll(declaration) : []) {
      if (lineOf(declared) !== lineOf(version)) {
        stamps.warnings.push(`${path}:${number} declares ${declared}, and is left so in ${version}.`);
      }
    }
    return stamped;
  };
  const edit = (file: string, editLine: LineEdit): void => {
    const content = editLines(read(file), editLine);
    if (content) {
      stamps.files.set(file, content);
    }
  };
  edit(path, editText);
  for (const file of stampedFiles.flatMap((name) => filesAt(folder, name))) {
    edit(file, stampLine);
  }
  if (needsMajor) {
    stamps.widened = confirmWidened(
      parseSpecBytes(stamps.files.get(path) ?? read(path), path),
      field,
      version,
    );
  }
  return stamps;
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
function staleVersions(folder: string): Set<string> {
  const held = listReleases(folder, "HEAD").map(({ version }) => version);
  const lines = [held.findLast(isStable), held.at(-1)].flatMap((version) => (version ? lineOf(version) : []));
  return new Set([
    ...lines.map((line) => `${line}.0`),
    ...held.filter((version) => lines.includes(lineOf(version))),
  ]);
}

/** "major version 1" becomes "major version 1 or 2". To drop the old one is for an editor to decide. */
function withMajor(line: string, version: string): string {
  return line.replace(
    majorVersions,
    (_whole, words, list) => `${words}${list.match(/\d+/g).join(", ")} or ${Number.parseInt(version, 10)}`,
  );
}

function confirmWidened(stamped: Spec, field: SpecField, version: string): Edit {
  const declared = withoutPrerelease(version);
  if (!accepts(stamped, field, declared)) {
    throw new JobError(
      `No document could declare ${declared}, so nothing was released. Edit this row, and the examples that use it:\n  ${stamped.file}:${field.position.line}  \`${field.name}\` refuses "${declared}".`,
    );
  }
  return {
    anchor: field.anchor,
    message: `\`${field.name}\` can declare major version ${Number.parseInt(version, 10)}.`,
  };
}

function accepts(spec: Spec, field: SpecField, version: string): boolean {
  const root = compileMetaSchema(spec);
  const schema = own(root.properties, field.name);
  const definition = ($ref: Json | undefined): Json =>
    own(root.definitions, String($ref).replace("#/definitions/", "")) ?? true;
  return (
    !isJsonObject(schema) || validate(version, schema, ({ $ref }) => definition($ref)).verdict !== "invalid"
  );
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
