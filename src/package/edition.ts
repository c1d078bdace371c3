import manifest from "../../package.json" with { type: "json" };

/** The version of this package, which is also that of the specification that it carries. */
export const packageVersion: string = manifest.version;

/** Where an anchor of the specification that this package carries is published. */
export function specLink(anchor: string): string {
  const site = manifest.openrpcSpec.siteUrl.replace(/\/?$/, "/");
  return `${site}${packageVersion}/#${anchor}`;
}
