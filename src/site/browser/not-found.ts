import { element, siteRoot } from "./element.js";

/** The folder above the missing page that holds `versions.json`. */
async function findRoot(): Promise<URL | undefined> {
  const folders = location.pathname.split("/").slice(0, -1);
  for (let depth = 1; depth <= folders.length; depth += 1) {
    const root = new URL(`${location.origin}${folders.slice(0, depth).join("/")}/`);
    if ((await fetch(new URL("versions.json", root), { method: "HEAD" })).ok) {
      return root;
    }
  }
  return undefined;
}

async function mendLinks(): Promise<void> {
  const isRootKnown =
    document.documentElement.dataset.root !== "./" || location.pathname.endsWith("/404.html");
  const root = isRootKnown ? siteRoot() : await findRoot();
  for (const link of document.querySelectorAll("a")) {
    link.href = new URL(link.getAttribute("href") ?? "", root ?? location.href).href;
  }
}

/** For `/v1.4.0/` or `/1.4.9/`, offers the version that was probably meant, with the same fragment. */
function suggestVersion(): void {
  const [, line, patch = ""] = /\/v?(\d+\.\d+)(\.\d+)?(?:\.x)?(?:\/|$)/.exec(location.pathname) ?? [];
  const links = [...document.querySelectorAll<HTMLAnchorElement>("a[data-version]")];
  const meant =
    links.find(({ dataset }) => dataset.version === `${line}${patch}`) ??
    links.find(({ dataset }) => dataset.version?.startsWith(`${line}.`));
  const suggestion = document.getElementById("suggestion");
  if (meant && suggestion) {
    const link = element("a", { href: meant.href + location.hash }, `version ${meant.dataset.version}`);
    suggestion.append("Did you mean ", link, "?");
    suggestion.hidden = false;
  }
}

mendLinks().finally(suggestVersion);
