import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Parser } from "htmlparser2";

const origin = "https://site.invalid";
const prefix = "/some/prefix/";

function readPage(file: string) {
  const page = { ids: [] as string[], links: [] as string[] };
  const parser = new Parser({
    onopentag(_name, { id, href, src, rel }) {
      page.ids.push(...(id ? [id] : []));
      page.links.push(
        ...[href, src].filter((link): link is string => link !== undefined && rel !== "canonical"),
      );
    },
  });
  parser.end(readFileSync(file, "utf8"));
  return page;
}

/** Follows every link of a built site, as if it were served under a path prefix. */
export function crawl(site: string) {
  const files = readdirSync(site, { recursive: true, encoding: "utf8" }).filter((file) =>
    file.endsWith(".html"),
  );
  const pages = new Map(files.map((file) => [file, readPage(join(site, file))]));
  const faults: string[] = [];
  let followed = 0;
  for (const [file, { ids, links }] of pages) {
    faults.push(
      ...ids.filter((id, index) => ids.indexOf(id) < index).map((id) => `${file} repeats the id ${id}`),
    );
    for (const url of links
      .map((link) => new URL(link, origin + prefix + file))
      .filter((url) => url.origin === origin)) {
      const target = decodeURIComponent(url.pathname).replace(/\/$/, "/index.html").slice(prefix.length);
      const fragment = decodeURIComponent(url.hash.slice(1));
      const isThere = url.pathname.startsWith(prefix) && existsSync(join(site, target));
      if (!isThere || (fragment !== "" && !pages.get(target)?.ids.includes(fragment))) {
        faults.push(`${file} links to ${url.pathname}${url.hash}`);
      }
      followed += 1;
    }
  }
  return { pages, followed, faults };
}
