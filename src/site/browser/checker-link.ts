import { siteRoot } from "./element.js";

export interface LinkedDocument {
  content: string;
  file: string;
  /** The text of the files that it refers to, by path. */
  files: Record<string, string>;
}

const filePrefix = "file:";

/** The checker's address with a document in its fragment, which a browser never sends to a server. */
export function checkerLink({ content, file, files }: LinkedDocument): string {
  const others = Object.entries(files).map(([path, text]) => [filePrefix + path, text]);
  const fragment = new URLSearchParams([["name", file], ["document", content], ...others]);
  return `${new URL("check/", siteRoot())}#${fragment}`;
}

export function readCheckerLink(hash: string): LinkedDocument | undefined {
  const parts = new URLSearchParams(hash.slice(1));
  const content = parts.get("document");
  const others = [...parts].filter(([key]) => key.startsWith(filePrefix));
  const files = Object.fromEntries(others.map(([key, text]) => [key.slice(filePrefix.length), text]));
  return content === null ? undefined : { content, file: parts.get("name") ?? "document", files };
}
