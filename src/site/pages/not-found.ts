import { defaultSiteUrl } from "../../repository/settings.js";
import { readAsset } from "../assets.js";
import { Html, html } from "../render/html.js";
import type { Site } from "../site.js";
import { pageStart } from "./layout.js";

/**
 * A server shows this page at any depth, so it loads nothing, and its links start from the site's address.
 * While that is not set, the script looks for the root.
 */
export function notFoundPage({ settings, versions, draft, sections }: Site): string {
  const root = settings.siteUrl === defaultSiteUrl ? "./" : new URL(settings.siteUrl).pathname;
  const { title } = draft.spec();
  const editions = [...versions, draft].map(
    ({ name, date }) =>
      html`<li><a href="${root}${name}/" data-version="${name}">${name}</a> ${date && html`<small>${date}</small>`}</li>`,
  );
  return html`${pageStart(`Page not found · ${title}`, root)}
<meta name="robots" content="noindex">
<style>${new Html(readAsset("site.css"))}</style>
</head>
<body class="without-contents">
<header class="bar"><a class="brand" href="${root}">${title}</a></header>
<main>
<h1>Page not found</h1>
<p>Nothing is published at this address. The link could be mistyped, or name a version that was never released.</p>
<p class="notice" id="suggestion" hidden></p>
<h2>Where to go</h2>
<ul>
<li><a href="${root}latest/">The latest version of the specification</a></li>
${sections.map(({ path, label }) => html`<li><a href="${root}${path}">${label}</a></li>`)}
</ul>
<h2>All versions</h2>
<ul>${editions}</ul>
</main>
<script>${new Html(readAsset("not-found.js"))}</script>
</body>
</html>
`.source;
}
