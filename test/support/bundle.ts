import { bundle } from "../../scripts/bundle/bundle.js";

/** Tests of the command run what users run, so `dist/` has to match the source. */
export async function setup() {
  await bundle({ types: false });
}
