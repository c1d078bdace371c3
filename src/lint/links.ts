import { dirname, join, resolve } from "node:path";
import type { Position } from "../report/finding.js";
import { isWithin, repositoryRoot } from "../repository/paths.js";
import type { Prose } from "../spec/prose.js";
import { tagsIn } from "../spec/raw-html.js";
import { isAbsoluteHref, percentDecode } from "../text/href.js";
import { htmlBlocks } from "./blocks.js";
import { perFile } from "./rule.js";

/** A link or an image that points into the same file, or at another file on disk. */
interface LocalLink {
  /** The part before any `?` or `#`, decoded. Empty for a link within the file. */
  written: string;
  /** The absolute path of the file that it points at. */
  target: string;
  fragment: string;
  position: Position;
  /** Where its text starts, which is where a fault in a type cell is reported. */
  textPosition: Position;
}

type Link = Pick<LocalLink, "position" | "textPosition"> & { href: string };

const addressAttributes = new Map([
  ["a", "href"],
  ["img", "src"],
]);
const hostPage =
  /^(?:\.\.\/)+(?:issues|pulls?|releases|tags|wiki|actions|discussions|security|compare|commits?|labels|blob|tree)(?:\/|$)/;

export const localLinks = perFile(({ spec, path }): LocalLink[] => {
  const root = repositoryRoot(dirname(path));
  const inMarkdown = spec.sections.flatMap(({ prose }) => prose.flatMap(linksIn));
  const inHtml = htmlBlocks(spec).flatMap(({ text, positionAt }) =>
    addressesInHtml(text).map(({ href, index }) => linkAt(href, positionAt(index))),
  );
  return [...inMarkdown, ...inHtml].flatMap(({ href, ...positions }) => {
    const { written, fragment } = splitAddress(href);
    const target = written === "" ? path : targetOf(written, dirname(path), root);
    return isAbsoluteHref(href) || !target ? [] : [{ written, target, fragment, ...positions }];
  });
});

/** Drops the query. */
function splitAddress(href: string): Pick<LocalLink, "written" | "fragment"> {
  const [, path = "", fragment = ""] = /^([^?#]*)[^#]*#?(.*)$/s.exec(href) ?? [];
  return { written: percentDecode(path), fragment: percentDecode(fragment) };
}

/** As on GitHub, `/x` starts at the repository's root, and `../../issues` is a page of the host. */
function targetOf(written: string, folder: string, root: string | undefined): string | undefined {
  const target = written.startsWith("/") ? join(root ?? folder, written) : resolve(folder, written);
  const isHostPage = root !== undefined && !isWithin(root, target) && hostPage.test(written);
  return isHostPage ? undefined : target;
}

function linksIn(prose: Prose): Link[] {
  return prose.pieces.flatMap(({ token, start }) => {
    if (token.type === "html_inline") {
      return addressesInHtml(token.content).map(({ href }) => linkAt(href, prose.positionOf(token)));
    }
    const href = token.attrGet("href") ?? token.attrGet("src");
    return href
      ? [{ href: String(href), position: prose.positionOf(token), textPosition: prose.positionAt(start) }]
      : [];
  });
}

function linkAt(href: string, position: Position): Link {
  return { href, position, textPosition: position };
}

function addressesInHtml(html: string): { href: string; index: number }[] {
  return tagsIn(html).flatMap(({ name, attributes, offset }) => {
    const attribute = addressAttributes.get(name);
    const href = attribute && attributes.get(attribute)?.trim();
    return href ? [{ href, index: offset }] : [];
  });
}
