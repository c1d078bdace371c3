import type { HLJSApi } from "highlight.js";
import core from "highlight.js/lib/core";
import abnf from "highlight.js/lib/languages/abnf";
import bash from "highlight.js/lib/languages/bash";
import http from "highlight.js/lib/languages/http";
import javascript from "highlight.js/lib/languages/javascript";
import json from "highlight.js/lib/languages/json";
import xml from "highlight.js/lib/languages/xml";
import yaml from "highlight.js/lib/languages/yaml";
import { Html, html } from "./html.js";

const grammars = { abnf, bash, http, javascript, json, xml, yaml };

/** Some grammars take quadratic time on a very long line, and nobody reads that much colour. */
const longestHighlighted = 50_000;

let highlighter: HLJSApi | undefined;

/** Successive versions of a text repeat most of their examples. */
const highlighted = new Map<string, Html>();
const mostRemembered = 2000;

export function highlight(code: string, language: string): Html {
  highlighter ??= createHighlighter();
  if (code.length > longestHighlighted || !highlighter.getLanguage(language)) {
    return html`${code}`;
  }
  const key = `${language}\n${code}`;
  const markup = highlighted.get(key) ?? new Html(highlighter.highlight(code, { language }).value);
  if (highlighted.size < mostRemembered) {
    highlighted.set(key, markup);
  }
  return markup;
}

function createHighlighter(): HLJSApi {
  const instance = core.newInstance();
  for (const [name, grammar] of Object.entries(grammars)) {
    instance.registerLanguage(name, grammar);
  }
  instance.registerAliases(["ts", "typescript"], { languageName: "javascript" });
  return instance;
}
