import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { compileMetaSchema } from "../../src/generate/meta-schema.js";
import { parseSpec } from "../../src/spec/parse.js";
import { validatorFor } from "../support/ajv.js";
import { realFile } from "../support/real-files.js";
import { ourSpec } from "../support/spec.js";

test("the meta-schema refuses exactly the published documents that are labelled with a fault of shape", () => {
  const validate = validatorFor(compileMetaSchema(parseSpec(ourSpec)));
  const rows = readFileSync(realFile("corpus/manifest.tsv"), "utf8").trim().split("\n").slice(1);
  const documents = rows.map((row) => row.split("\t")).filter(([, role]) => role !== "part");
  const refused = documents.filter(([file = ""]) => {
    const text = readFileSync(realFile("corpus", file), "utf8");
    return !validate(file.endsWith(".json") ? JSON.parse(text) : parse(text));
  });
  expect(refused).toHaveLength(1);
  expect(refused).toEqual(documents.filter(([, , , errors]) => errors?.includes("shape")));
});
