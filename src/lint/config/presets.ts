import type { Configuration } from "markdownlint";
import { JobError } from "../../report/job-error.js";
import defaults from "../defaults.json" with { type: "json" };
import { overlay } from "./files.js";

/** Changes to our defaults, for texts with other habits. */
export const presets: Record<string, Configuration> = {
  // Under RFC 8174 a word in lower case has its ordinary meaning.
  rfc8174: { "rfc2119-case": false, "requirement-anchor": false },
};

/** `source` says where the name was given. A config has the last word on each rule that it sets in its own way. */
export function withPreset(config: Configuration, name: string, source: string): Configuration {
  if (!Object.hasOwn(presets, name)) {
    throw new JobError(
      `${source} names the preset "${name}". There is only ${Object.keys(presets).join(", ")}.`,
    );
  }
  const [own, usual] = [new Map(Object.entries(config)), new Map(Object.entries(defaults))];
  const changes = Object.entries(presets[name] ?? {}).filter(
    ([id]) => !own.has(id) || own.get(id) === usual.get(id),
  );
  return overlay(config, Object.fromEntries(changes));
}
