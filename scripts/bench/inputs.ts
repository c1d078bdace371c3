import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { packagePath } from "../../src/package/package-path.js";

export function ourText(): string {
  return readFileSync(packagePath("spec.md"), "utf8");
}

export function put(path: string, content: string): string {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
  return path;
}

/** A folder that holds the text as its `spec.md`. */
export function specFolder(folder: string, text: string): string {
  put(join(folder, "package.json"), '{"version": "1.4.0"}');
  put(join(folder, "spec.md"), text);
  return folder;
}

/** A repository in which each tagged version adds a field, so that no two share a page, a schema or types. */
export function taggedRepository(folder: string, versions: number): string {
  const git = (...args: string[]): Buffer =>
    execFileSync("git", ["-c", "user.name=Bench", "-c", "user.email=bench@example.org", ...args], {
      cwd: folder,
    });
  let text = ourText();
  specFolder(folder, text);
  git("init", "--quiet");
  for (let minor = 0; minor < versions; minor += 1) {
    const row = `| <a name="info-extra${minor}"></a>extra${minor} | \`string\` | One more fact. |\n`;
    text = text.replace('| <a name="info-contact">', `${row}$&`);
    specFolder(folder, text);
    git("add", "--all");
    git("commit", "--quiet", "--message", "feat: add a field");
    git("tag", `1.${minor}.0`);
  }
  return folder;
}

/** A text of about the given size: objects with tables, requirements and examples, each held by an earlier one. */
export function generatedText(bytes: number): string {
  const count = Math.round(bytes / generatedObject(10, 10).length);
  const objects = Array.from({ length: count }, (_, index) => generatedObject(index, count));
  return `# Generated Format\n\n<!-- version -->\n\n<!-- toc -->\n\n${objects.join("\n")}`;
}

function generatedObject(index: number, count: number): string {
  const row = (name: string, type: string, description: string): string =>
    `| <a name="part${index}-${name}"></a>${name} | ${type} | ${description} |`;
  const children = [2 * index + 1, 2 * index + 2].filter((child) => child < count);
  const rows = [
    row("name", "`string`", "**REQUIRED**. What the part is called. It MUST NOT be empty."),
    ...["width", "height", "depth", "weight"].map((name) =>
      row(name, "`number`", `The part's ${name}, *as built*.`),
    ),
    ...children.map((child) =>
      row(`parts${child}`, `[[Part${child} Object](#part${child}-object)]`, "Its parts."),
    ),
  ];
  return `## Part${index} Object

One part of the machine. It has a [name](#part${index}-name) and a size, and other parts can be fixed to it.

| Field Name | Type | Description |
| --- | --- | --- |
${rows.join("\n")}

- <a name="part${index}-unique"></a>Two parts of one machine MUST NOT have the same \`name\`.
- <a name="part${index}-units"></a>A tool SHOULD show each size in the units that its user prefers.

\`\`\`json
{ "name": "part ${index}", "width": 1.5, "height": 2 }
\`\`\`
`;
}

/** A document of about 4 KB a method. Each `revision` changes the bounds of every tenth method. */
export function generatedDocument(methods: number, revision: number): string {
  const indexes = Array.from({ length: methods }, (_, index) => index);
  const document = {
    openrpc: "1.4.0",
    info: { title: "Generated", version: `${revision}.0.0` },
    methods: indexes.map((index) => generatedMethod(index, index % 10 === 0 ? 100 - revision : 100)),
    components: {
      schemas: Object.fromEntries(indexes.map((index) => [`Record${index}`, generatedRecord(index)])),
    },
  };
  return JSON.stringify(document, null, 2);
}

function generatedMethod(index: number, maximum: number): object {
  return {
    name: `getRecord${index}`,
    params: [
      { name: "id", required: true, schema: { type: "string", pattern: "^0x[0-9a-f]+$" } },
      { name: "limit", schema: { type: "integer", minimum: 1, maximum } },
    ],
    result: { name: "record", schema: { $ref: `#/components/schemas/Record${index}` } },
    errors: [{ code: 1, message: "No record has this id." }],
    examples: [
      {
        name: "first",
        params: [{ name: "id", value: "0x1f" }],
        result: { name: "record", value: { field0: "a" } },
      },
    ],
  };
}

function generatedRecord(index: number): object {
  const fields = Array.from({ length: 17 }, (_, field) => [
    `field${field}`,
    { type: "string", description: `Fact ${field} of a record of kind ${index}.`, maxLength: 64 + field },
  ]);
  const parent = { $ref: `#/components/schemas/Record${Math.floor(index / 2)}` };
  return { type: "object", required: ["field0"], properties: { ...Object.fromEntries(fields), parent } };
}
