import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { packagePath } from "../../src/package/package-path.js";
import { ourText, put, specFolder } from "./inputs.js";
import { ours, type Race } from "./measure.js";

const installed = (path: string): string => packagePath(`node_modules/${path}`);

/** `realFiles` holds other projects' files. Without them, our own text stands in and one race is left out. */
export function peerRaces(realFiles: string, scratch: string): Race[] {
  const petStore = installed("@open-rpc/examples/build/service-descriptions/petstore-openrpc.json");
  const ethereum = join(realFiles, "corpus/ethereum+execution-apis/refs-openrpc.json");
  const published = join(realFiles, "specs/openrpc/after-keyword-lint.md");
  const textName = existsSync(published) ? "the published text" : "our text";
  const folder = specFolder(
    join(scratch, "text"),
    existsSync(published) ? readFileSync(published, "utf8") : ourText(),
  );
  const text = join(folder, "spec.md");
  const parse = put(
    join(scratch, "parse.cjs"),
    `require(${JSON.stringify(installed("@open-rpc/schema-utils-js"))}).parseOpenRPCDocument(process.argv[2]);`,
  );
  const checkRace = (name: string, file: string, target: number): Race => ({
    name: `\`check\`, ${name}`,
    first: ours("check", file),
    second: [parse, file],
    target,
  });
  const specMd = [installed("spec-md/bin/spec-md"), text];
  const markdownlint = [installed("markdownlint-cli/markdownlint.js"), text];
  return [
    checkRace("pet store", petStore, 0.33),
    ...(existsSync(ethereum) ? [checkRace("Ethereum", ethereum, 0.5)] : []),
    { name: `\`lint\`, ${textName}`, first: ours("lint", text), second: markdownlint, target: 0.8 },
    {
      name: `\`build --no-schema\`, ${textName}`,
      first: ours("build", folder, "--no-schema"),
      second: specMd,
      target: 0.33,
    },
    { name: `\`build\`, ${textName}`, first: ours("build", folder), second: specMd, target: 0.8 },
  ];
}
