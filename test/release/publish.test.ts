import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { expect, onTestFinished, test } from "vitest";
import { publishRelease } from "../../src/release/publish.js";
import { isHosted } from "../../src/repository/git.js";
import { defaultSiteUrl } from "../../src/repository/settings.js";
import { readAsset } from "../../src/site/assets.js";
import { tagsIn } from "../../src/spec/raw-html.js";
import { smallSpec } from "../changes/small-spec.js";
import "../support/bundle.js";
import { commit, scratch } from "../support/scratch.js";

const release = { version: "1.4.0", tag: "1.4.0", date: "2030-01-01" };
const sample = 'See [the books](#shelf-books) and `<a href="sample.html"><script>`.';

/** A tagged repository, and a stand-in for GitHub's API on loopback that records what it is sent. */
async function setUp() {
  const cwd = scratch();
  commit(
    cwd,
    { "spec.md": `${smallSpec}\n${sample}\n`, "CHANGELOG.md": "# Changelog\n\n## 1.4.0\n\n<%= notes %>\n" },
    { tag: "1.4.0" },
  );
  const sent = { notes: [] as string[], files: {} as Record<string, string>, published: false };
  const madeLatest: string[] = [];
  const server = createServer(async (request, response) => {
    const body = await text(request);
    const url = new URL(request.url ?? "", address);
    if (url.pathname === "/upload") {
      sent.files[url.searchParams.get("name") ?? ""] = body;
    } else if (request.method === "POST") {
      sent.notes.push(JSON.parse(body).body);
    }
    if (body.includes("make_latest")) {
      madeLatest.push(url.pathname);
    }
    sent.published ||= request.method === "PATCH";
    const isMissing = url.pathname === "/repos/a/b/releases/tags/1.4.0" && !sent.published;
    response.writeHead(isMissing ? 404 : 200, { "content-type": "application/json" });
    response.end(
      JSON.stringify({
        clone_url: `${address}/a/b.git`,
        permissions: { push: true },
        id: url.pathname.endsWith("/1.5.0") ? 2 : 1,
        upload_url: `${address}/upload{?name,label}`,
      }),
    );
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => void server.close());
  const address = `http://127.0.0.1:${server.address().port}`;
  const context = (repositoryUrl: string, token: string) => ({
    cwd,
    env: { GITHUB_TOKEN: token, GITHUB_API_URL: address },
    options: { repositoryUrl },
    branch: { name: "main", type: "release", main: true },
    logger: { log() {}, error() {} },
  });
  return { cwd, sent, madeLatest, context, address };
}

test("the GitHub release is made once, with the notes, the files and a page that needs no other", async () => {
  const { sent, context, address } = await setUp();
  await publishRelease(context(`${address}/a/b.git`, "pretend"), release);
  await publishRelease(context(`${address}/a/b.git`, "pretend"), release);
  expect(sent.notes).toEqual(["<%= notes %>"]);
  expect(Object.keys(sent.files).sort()).toEqual(["index.html", "schema.json", "spec.md", "types.d.ts"]);

  const page = sent.files["index.html"];
  const tags = tagsIn(page);
  const addresses = tags.flatMap(({ attributes }) => attributes.get("href") ?? attributes.get("src") ?? []);
  expect(page).toContain(`<style>${readAsset("site.css")}</style>`);
  expect(tags.map(({ name }) => name)).not.toContain("script");
  expect(addresses.filter((href) => !/^(?:#|https:|data:)/.test(href))).toEqual([]);
  expect(addresses).toEqual(expect.arrayContaining(["#shelf-books", `${defaultSiteUrl}1.4.0/schema.json`]));
  expect(page).toContain("&lt;a href=&quot;sample.html&quot;&gt;&lt;script&gt;");
});

test("nothing is sent without a token, or when the remote is a folder", async () => {
  const { sent, context, address } = await setUp();
  await publishRelease(context(`${address}/a/b.git`, ""), release);
  await publishRelease(context("/a/b.git", "pretend"), release);
  expect(["file:///a/b.git", "C:\\a\\b.git", "origin", "git@example.org:a/b.git"].filter(isHosted)).toEqual([
    "git@example.org:a/b.git",
  ]);
  expect(sent).toEqual({ notes: [], files: {}, published: false });
});

test("a patch of an old line does not stay GitHub's latest release", async () => {
  const { cwd, madeLatest, context, address } = await setUp();
  commit(cwd, {}, { tag: "1.5.0" });
  await publishRelease(context(`${address}/a/b.git`, "pretend"), release);
  expect(madeLatest).toEqual(["/repos/a/b/releases/2"]);
});
