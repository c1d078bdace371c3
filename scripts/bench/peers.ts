import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { packagePath } from "../../src/package/package-path.js";
import { npm } from "./baseline.js";
import { ourText, put, specFolder } from "./inputs.js";
import { ours, type Race } from "./measure.js";

export interface PeerRace extends Race {
  /** The most that our time over that of the baseline revision should be. */
  baselineTarget: number;
}

const installed = (path: string): string => packagePath(`node_modules/${path}`);

/** `realFiles` holds other projects' files. Without them, our own text stands in and one race is left out. */
export function peerRaces(realFiles: string, scratch: string): PeerRace[] {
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
  const checkRace = (name: string, file: string, target: number, baselineTarget: number): PeerRace => ({
    name: `\`check\`, ${name}`,
    first: ours("check", file),
    second: [parse, file],
    target,
    baselineTarget,
  });
  const specMd = [installed("spec-md/bin/spec-md"), text];
  const markdownlint = [installed("markdownlint-cli/markdownlint.js"), text];
  return [
    checkRace("pet store", petStore, 0.33, 1),
    ...(existsSync(ethereum) ? [checkRace("Ethereum", ethereum, 0.5, 0.75)] : []),
    {
      name: `\`lint\`, ${textName}`,
      first: ours("lint", text),
      second: markdownlint,
      target: 0.8,
      baselineTarget: 0.75,
    },
    {
      name: `\`build --no-schema\`, ${textName}`,
      first: ours("build", folder, "--no-schema"),
      second: specMd,
      target: 0.33,
      baselineTarget: 1,
    },
    {
      name: `\`build\`, ${textName}`,
      first: ours("build", folder),
      second: specMd,
      target: 0.8,
      baselineTarget: 0.75,
    },
  ];
}

/** rumdl is installed here and is no dev dependency: its platform packages do not all reach every lock file. */
export function rumdlRace(lint: Race, scratch: string): Race {
  const folder = dirname(put(join(scratch, "rumdl/package.json"), "{}"));
  npm(folder, "install", "rumdl@0.2.75");
  const check = [join(folder, "node_modules/.bin/rumdl"), "check", "--no-cache", lint.first.at(-1) ?? ""];
  return { name: `${lint.name}, against rumdl`, first: lint.first, second: check, target: 1 };
}
