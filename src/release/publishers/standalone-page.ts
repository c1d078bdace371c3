import { readFileSync } from "node:fs";
import { join } from "node:path";

// These read the builder's own output, in which a "<" of the text is escaped and each value is in quotes.
const script = /<script\b.*?<\/script>\n?/gs;
const styleLink = /<link rel="stylesheet" href="([^"]+)">/g;
const address = /(<(?:a|img)\b[^<>]*? (?:href|src)=")([^"#][^"]*)/g;

/**
 * The built page in `folder`, as one file that reads well when it is downloaded: its styles are inside it, and
 * its links to other files lead to `publicUrl`. It has no scripts, since they need the rest of the site.
 */
export function standalonePage(folder: string, publicUrl: string): string {
  const read = (path: string): string => readFileSync(join(folder, path), "utf8");
  const absolute = (href: string): string => URL.parse(href, publicUrl)?.href ?? href;
  return read("index.html")
    .replace(script, "")
    .replace(address, (_whole, tag, written) => tag + absolute(written))
    .replace(styleLink, (_link, path) => `<style>${read(path)}</style>`);
}
