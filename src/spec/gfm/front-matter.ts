const yaml = /^---[ \t]*\r?\n(.*?\n)??(?:---|\.\.\.)[ \t]*(?=\r?\n|$)/s;
const toml = /^\+\+\+[ \t]*\r?\n(?:.*?\n)??\+\+\+[ \t]*(?=\r?\n|$)/s;
const yamlKey = /^(?:"[^"]*"|'[^']*'|[^\s:*`<>[\]|]+(?: [\w-]+)?) *:(?:\s|$)|^[\w-]+:/;

/** The YAML or TOML at the top of a text, with its fences. Empty if there is none. */
export function frontMatterOf(text: string): string {
  const [block, content = ""] = yaml.exec(text) ?? [];
  if (block === undefined) {
    return toml.exec(text)?.[0] ?? "";
  }
  // A text can also open with a rule, and have another further down.
  const lines = content.split(/\r?\n/).slice(0, -1);
  const firstData = lines.find((line) => !/^\s*(?:#|$)/.test(line));
  const isYaml = firstData === undefined ? !lines.includes("") : yamlKey.test(firstData);
  return isYaml ? block : "";
}

/** Front matter is metadata for other tools. Its line breaks stay, so that line numbers hold. */
export function blankFrontMatter(text: string): string {
  const block = frontMatterOf(text);
  return block.replace(/[^\r\n]/g, "") + text.slice(block.length);
}
