import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { pullRequestWorkflow, releaseWorkflow } from "../../src/init/workflows.js";
import { packagePath } from "../../src/package/package-path.js";

const folder = packagePath(".github/workflows");
const workflows = {
  ...Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(`${folder}/${name}`, "utf8")])),
  "init's pull-request.yml": pullRequestWorkflow,
  "init's release.yml": releaseWorkflow("main"),
};

test.each(Object.keys(workflows))("%s grants little, and puts no expression in a shell line", (name) => {
  const workflow = parse(workflows[name]);
  const jobs = Object.values(workflow.jobs);
  const steps = jobs.flatMap((job) => job.steps);
  const grants = [workflow, ...("pull_request" in workflow.on ? jobs : [])].map(
    (scope) => scope.permissions ?? {},
  );
  expect(workflow).toHaveProperty("permissions");
  expect(grants.flatMap(Object.values)).not.toContain("write");
  expect(steps.filter(({ run }) => run?.includes("${{"))).toEqual([]);
  for (const checkout of steps.filter(({ uses }) => uses?.startsWith("actions/checkout"))) {
    expect(checkout.with["persist-credentials"]).toBe(false);
  }
});

test.each(["release.yml", "init's release.yml"])(
  "%s can publish by OIDC, and deploys the site after a failed publisher",
  (name) => {
    const { on, jobs } = parse(workflows[name]);
    const upload = jobs.release.steps.find(({ id }) => id === "upload");
    expect(on.push.branches).toEqual(["main", "next", "[0-9]+.[0-9]+.x", "[0-9]+.x"]);
    expect(jobs.release.permissions["id-token"]).toBe("write");
    expect([upload.uses, jobs.pages.steps[0].uses]).toEqual([
      "actions/upload-pages-artifact@v5",
      "actions/deploy-pages@v5",
    ]);
    for (const condition of [upload.if, jobs.pages.if, jobs["hand-over"].if]) {
      expect(condition).toContain("!cancelled()");
    }
  },
);

test("pull requests are tested on Windows too", () => {
  const { matrix } = parse(workflows["pull-request.yml"]).jobs.test.strategy;
  expect(matrix.include).toContainEqual(expect.objectContaining({ os: "windows-latest" }));
});
