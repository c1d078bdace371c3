import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { compileMetaSchema } from "../../src/generate/meta-schema.js";
import { compileTypes } from "../../src/generate/types.js";
import { buildSite } from "../../src/site/build.js";
import { parseSpec } from "../../src/spec/parse.js";
import { validatorFor } from "../support/ajv.js";
import { realFile } from "../support/real-files.js";
import { scratch } from "../support/scratch.js";

const texts = ["openapi/3.0.4", "openapi/3.1.2", "overlay/1.0.0", "arazzo/1.0.1"];
const textOf = (name: string) => readFileSync(realFile("specs", `${name}.md`), "utf8");

const onlyApplies =
  "The row says that the field only applies to queries, which does not forbid it elsewhere.";

/** The files on which our schema and that project's own disagree, and why. */
const misses: Record<string, string> = {
  "arazzo/1.0.1/pass/pet-coupons-example.yaml":
    "It gives a number for a `value` whose row has the type `string`.",
  "openapi/3.1.2/fail/parameter-object-cookie-form-allowReserved.yaml":
    "Its `style` is unknown, but the styles are listed only in a table that is not one of fields.",
  "openapi/3.1.2/fail/parameter-object-header-allowReserved.yaml": onlyApplies,
  "openapi/3.1.2/fail/parameter-object-path-allowReserved.yaml": onlyApplies,
  "overlay/1.0.0/fail/actions-not-unique.yaml": "The text nowhere says that actions are unique.",
};

test.each(texts)("%s builds, and its types compile", async (name) => {
  const dir = scratch({ "spec.md": textOf(name), "types.ts": compileTypes(parseSpec(textOf(name))) });
  const { written, findings } = await buildSite({ dir });
  expect(findings.filter(({ severity }) => severity === "error")).toEqual([]);
  expect(written).toBe(true);
  const program = ts.createProgram([join(dir, "types.ts")], {
    strict: true,
    types: [],
    lib: ["lib.es5.d.ts"],
  });
  expect(ts.getPreEmitDiagnostics(program).map(({ messageText }) => messageText)).toEqual([]);
});

test("the schemas accept at least 53 of the 56 good files, and refuse at least 29 of the 33 bad ones", () => {
  const verdicts = texts.flatMap((name) => {
    const validate = validatorFor(compileMetaSchema(parseSpec(textOf(name))));
    return ["pass", "fail"]
      .filter((kind) => existsSync(realFile("specs", name, kind)))
      .flatMap((kind) =>
        readdirSync(realFile("specs", name, kind)).map((base) => {
          const file = `${name}/${kind}/${base}`;
          const isAccepted = validate(parse(readFileSync(realFile("specs", file), "utf8")));
          return { file, kind, agrees: isAccepted === (kind === "pass") };
        }),
      );
  });
  const good = verdicts.filter(({ kind }) => kind === "pass");
  const bad = verdicts.filter(({ kind }) => kind === "fail");
  expect(verdicts.flatMap(({ file, agrees }) => (agrees ? [] : file)).sort()).toEqual(
    Object.keys(misses).sort(),
  );
  expect([good.length, bad.length]).toEqual([56, 33]);
  expect(good.filter(({ agrees }) => agrees).length).toBeGreaterThanOrEqual(53);
  expect(bad.filter(({ agrees }) => agrees).length).toBeGreaterThanOrEqual(29);
});
