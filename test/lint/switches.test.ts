import { lint as markdownlint } from "markdownlint/sync";
import { expect, test } from "vitest";
import defaults from "../../src/lint/defaults.json" with { type: "json" };
import { lint } from "../../src/lint/lint.js";
import customRules from "../../src/lint/markdownlint.js";
import { scratch, writeFiles } from "../support/scratch.js";
import { seeded } from "./style-oracle.js";

const actions = [
  "disable",
  "enable",
  "capture",
  "restore",
  "Disable-File",
  "enable-file",
  "disable-line",
  "disable-next-line",
];
const names = [
  "",
  "rfc2119",
  "RFC2119-case",
  "openrpc-spec MD049",
  "MD009",
  "no-bare-urls",
  "html",
  "MD013",
  "links",
];
const texts = [
  "It must.",
  "It MUST not. ",
  "It is _a_, www.a.org.",
  "It is *b*.",
  "It is *c* <b>d</b> [e](#f).",
  "Plain.",
];
const configs = [
  {},
  { default: false, RFC2119: { severity: "warning" } },
  { Default: "warning" },
  { "rfc2119-case": false, "openrpc-spec": true },
  { rfc2119: "warning", "rfc2119-case": { enabled: false } },
  { rfc2119: false, MD009: false },
];

test("configs and comments switch rules as they do in markdownlint", async () => {
  const random = seeded(3);
  const pick = <Item>(items: Item[]) => items[random(items.length)];
  const comment = () =>
    random(12) === 0
      ? '<!-- markdownlint-configure-file { "rfc2119": "warning", "MD049": false } -->'
      : `<!-- markdownlint-${pick(actions)} ${pick(names)} -->`;
  const block = () =>
    pick([pick(texts), pick(texts), comment(), `${pick(texts)}${comment()}\n${pick(texts)}`]);
  const cwd = scratch();
  for (let round = 0; round < 150; round += 1) {
    const text = `# A\n\n${Array.from({ length: 6 }, block).join("\n\n")}\n`;
    const own = { ...(random(2) === 0 ? pick(configs) : {}), "link-fragment": false };
    writeFiles(cwd, { "spec.md": text, ".markdownlint.json": JSON.stringify(own) });
    const config = "default" in own ? own : { ...defaults, ...own };
    const errors = markdownlint({ strings: { text }, config, customRules }).text ?? [];
    // Where both rules on fragments fire, `lint` keeps one.
    const shadowed = new Set(
      errors.filter((error) => error.ruleNames[0] === "link-fragment").map((error) => error.lineNumber),
    );
    const expected = errors.filter(
      (error) => error.ruleNames[0] !== "MD051" || !shadowed.has(error.lineNumber),
    );
    const findings = await lint(["spec.md"], { cwd });
    expect(findings.map(({ line, rule, severity }) => `${line} ${rule} ${severity}`).sort(), text).toEqual(
      expected
        .map(({ lineNumber, ruleNames, severity }) => `${lineNumber} ${ruleNames[0]} ${severity}`)
        .sort(),
    );
  }
}, 60_000);
