import { readdirSync, readFileSync } from "node:fs";
import { Ajv } from "ajv";
import addFormats from "ajv-formats";
import { beforeAll, expect, test } from "vitest";
import { type Finding, verify } from "../../src/verify/index.js";
import { realFile } from "../support/real-files.js";

const documentText = readFileSync(realFile("corpus/ethereum+execution-apis/refs-openrpc.json"), "utf8");
const { methods, components } = JSON.parse(documentText);
const ajv = addFormats(new Ajv({ strict: false })).addSchema({ components }, "document");
const validators = new Map();

function allows(schema, value) {
  if (!validators.has(schema)) {
    validators.set(schema, ajv.compile(JSON.parse(JSON.stringify(schema).replaceAll('"#/', '"document#/'))));
  }
  return validators.get(schema)(value);
}

const recordings = readdirSync(realFile("recordings/ethereum")).map((file) => {
  const lines = readFileSync(realFile("recordings/ethereum", file), "utf8").split("\n");
  const replyIndex = lines.findIndex((line) => line.startsWith("<<"));
  const [request, reply] = [lines.find((line) => line.startsWith(">>")), lines[replyIndex]].map((line) =>
    JSON.parse(line.slice(2)),
  );
  const method = methods.find(({ name }) => name === request.method);
  return { file, lines, replyIndex, request, reply, method };
});

function ajvAccepts({ method, request: { params = [] } }, reply) {
  const fits =
    params.length <= method.params.length &&
    method.params.every(({ schema, required }, index) =>
      index < params.length ? allows(schema, params[index]) : !required,
    );
  return "error" in reply || (fits && allows(method.result.schema, reply.result));
}

/** A number in place of the value, and then in place of each of its parts. */
function spoilings(value) {
  if (typeof value !== "object" || value === null) {
    return [12345];
  }
  const entries = Object.entries(value).slice(0, 40);
  const replaced = (key, member) =>
    Array.isArray(value) ? value.with(Number(key), member) : { ...value, [key]: member };
  return [
    12345,
    ...entries.flatMap(([key, member]) => spoilings(member).map((spoiled) => replaced(key, spoiled))),
  ];
}

const variants = recordings.flatMap((recording) => {
  const { file, lines, reply, replyIndex } = recording;
  const results = "result" in reply ? spoilings(reply.result) : [];
  return [reply, ...results.map((result) => ({ ...reply, result }))].map((variant, index) => ({
    recording,
    reply: variant,
    file: `${file}#${index}`,
    content: (index === 0 ? lines : lines.with(replyIndex, `<< ${JSON.stringify(variant)}`)).join("\n"),
  }));
});

let findings: Finding[];
beforeAll(async () => {
  ({ findings } = await verify(documentText, variants));
});

test.each(recordings)("$file gets Ajv's verdict, also with each part of its result spoiled", (recording) => {
  const own = variants.filter((variant) => variant.recording === recording);
  for (const { file, reply } of own) {
    const errors = findings.filter((finding) => finding.file === file && finding.severity === "error");
    expect(errors.length === 0, file).toBe(ajvAccepts(recording, reply));
  }
  if ("result" in recording.reply) {
    const column = own[1].content.split("\n")[recording.replyIndex].indexOf("12345") + 1;
    const error = { severity: "error", rule: "result-value", line: recording.replyIndex + 1, column };
    expect(findings.filter(({ file }) => file === own[1].file)).toContainEqual(
      expect.objectContaining(error),
    );
  }
});

test("everything in them is judged", () => {
  expect(findings.filter(({ rule }) => rule === "unjudged" || rule === "reply-missing")).toEqual([]);
});
