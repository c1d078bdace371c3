import { posix } from "node:path";
import { markdown } from "../spec/markdown.js";
import type { Outline } from "../spec/model.js";
import { type Tag, tagsIn } from "../spec/raw-html.js";
import { splitSourceSet } from "./render/links.js";

/** SVG is left out because it can hold a script. */
const picture = /\.(?:png|jpe?g|gif|webp|avif)$/i;

/** Splits a relative link into the path of its file, from the folder of `package.json`, and its fragment. */
export function resolveRelative(href: string, fromFolder = ""): { path: string; fragment: string } {
  const [, written = "", fragment = ""] = /^([^?#]*)[^#]*(.*)$/.exec(href) ?? [];
  const path = posix.join(
    written.startsWith("/") ? "." : fromFolder || ".",
    markdown().normalizeLinkText(written),
  );
  return { path, fragment };
}

/** The local pictures that a text shows, by their paths from the folder of `package.json`. */
export function readPictures(
  { tokens }: Outline,
  readFile: (path: string) => Uint8Array | undefined,
  fromFolder = "",
): Map<string, Uint8Array> {
  const sources = tokens
    .flatMap((token) => token.children ?? [token])
    .flatMap((token) => {
      if (token.type === "image") {
        return [String(token.attrGet("src"))];
      }
      const tags = token.type.startsWith("html_") ? tagsIn(token.content) : [];
      return tags.flatMap(picturesOf);
    });
  const pictures = new Map<string, Uint8Array>();
  for (const source of new Set(sources)) {
    const { path } = resolveRelative(source, fromFolder);
    const content = picture.test(path) && !/^\.\.\/|[:\\]/.test(path) ? readFile(path) : undefined;
    if (content !== undefined) {
      pictures.set(path, content);
    }
  }
  return pictures;
}

function picturesOf({ name, attributes }: Tag): string[] {
  if (name === "source") {
    return splitSourceSet(attributes.get("srcset") ?? "").map(({ address }) => address);
  }
  return name === "img" ? [attributes.get("src") ?? ""] : [];
}

/** Another file of the repository is not on the site, so a link to it goes to GitHub, if the repository is there. */
export function onGithub(
  repositoryUrl: string | undefined,
  revision: string,
  href: string,
  fromFolder = "",
): string | undefined {
  const { path, fragment } = resolveRelative(href, fromFolder);
  if (repositoryUrl === undefined || path.startsWith("..")) {
    return undefined;
  }
  return `${repositoryUrl}/blob/${revision}/${encodeURI(path)}${fragment}`;
}
