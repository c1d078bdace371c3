import type { HLJSApi } from "highlight.js";
import core from "highlight.js/lib/core";
import abnf from "highlight.js/lib/languages/abnf";
import bash from "highlight.js/lib/languages/bash";
import http from "highlight.js/lib/languages/http";
import javascript from "highlight.js/lib/languages/javascript";
import json from "highlight.js/lib/languages/json";
import xml from "highlight.js/lib/languages/xml";
import yaml from "highlight.js/lib/languages/yaml";

/** highlight.js with the languages that specifications use. JSON is there for the body of an HTTP message. */
export function createHighlighter(): HLJSApi {
  const instance = core.newInstance();
  for (const [name, grammar] of Object.entries({ abnf, bash, http, javascript, json, xml, yaml })) {
    instance.registerLanguage(name, grammar);
  }
  instance.registerAliases(["ts", "typescript"], { languageName: "javascript" });
  return instance;
}
