import { bundle } from "../../scripts/bundle/bundle.js";
import { chromiumPath } from "./browser.js";

/** Tests of the command run what users run, so `dist/` has to match the source. */
export async function setup() {
  await bundle({ types: false });
}

export function teardown() {
  if (!chromiumPath) {
    console.warn("The browser tests were skipped: no Chromium was found. Install it, or set CHROMIUM_PATH.");
  }
}
