import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { packagePath } from "../../src/package/package-path.js";

const folder = packagePath(".github/workflows");

test.each(readdirSync(folder))("%s grants little, and puts no expression in a shell line", (name) => {
  const workflow = parse(readFileSync(`${folder}/${name}`, "utf8"));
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
