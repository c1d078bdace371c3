// `npx --no` runs the installed command, and never fetches a package of that name.

export const pullRequestWorkflow = `name: Pull request

on:
  pull_request:

permissions:
  contents: read

jobs:
  text:
    name: Lint and changes
    runs-on: ubuntu-latest
    timeout-minutes: 10
    steps:
      - uses: actions/checkout@v5
        with:
          fetch-depth: 0
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          node-version: 24
      - run: npm ci
      - name: Lint, with annotations
        run: npx --no -- openrpc-spec lint --format github
      # HEAD is the merge of the pull request into its base, so the first parent is the text without it.
      # The pull request that adds the text has nothing to compare with.
      - name: Report the changes to the specification
        if: \${{ !cancelled() }}
        continue-on-error: true
        run: npx --no -- openrpc-spec changes HEAD^1 HEAD --format markdown >> "$GITHUB_STEP_SUMMARY"
      - run: npx --no -- openrpc-spec build
`;

export function releaseWorkflow(mainBranch: string): string {
  const branch = JSON.stringify(mainBranch);
  return `name: Release

on:
  push:
    branches: [${branch}, next, "[0-9]+.[0-9]+.x", "[0-9]+.x"]
  workflow_dispatch:

permissions: {}

concurrency:
  group: release-\${{ github.ref }}
  cancel-in-progress: false

env:
  MAIN_BRANCH: ${branch}

jobs:
  release:
    name: Release
    runs-on: ubuntu-latest
    timeout-minutes: 20
    permissions:
      contents: write # the release commit, the tag and the GitHub release
      id-token: write # trusted publishing on npm, unless package.json is private
    outputs:
      site: \${{ steps.site.outcome }}
      deploys: \${{ steps.upload.outcome }}
    steps:
      # The tip of the branch, not the commit that started the run: a second try has to see the release commit.
      - uses: actions/checkout@v5
        with:
          ref: \${{ github.ref }}
          fetch-depth: 0
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          node-version: 24
          package-manager-cache: false
      - run: npm ci
      - run: npx --no -- openrpc-spec release
        env:
          GITHUB_TOKEN: \${{ secrets.RELEASE_TOKEN || github.token }}
          NPM_TOKEN: \${{ secrets.NPM_TOKEN }}
      # Also when the release was refused or npm failed: the site shows what is tagged, and the draft.
      - id: site
        if: \${{ !cancelled() }}
        run: npx --no -- openrpc-spec build
      - id: upload
        if: \${{ !cancelled() && steps.site.outcome == 'success' && github.ref_name == env.MAIN_BRANCH }}
        uses: actions/upload-pages-artifact@v5
        with:
          path: build

  pages:
    name: Publish the site
    needs: release
    if: \${{ !cancelled() && needs.release.outputs.deploys == 'success' }}
    runs-on: ubuntu-latest
    timeout-minutes: 15
    permissions:
      pages: write # the deployment
      id-token: write # proves to Pages where the deployment comes from
    environment:
      name: github-pages
      url: \${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v5

  # Only the main branch has the draft, so a run there publishes the whole site, with this branch's release.
  hand-over:
    name: Publish the site from the main branch
    needs: release
    if: \${{ !cancelled() && needs.release.outputs.site == 'success' && needs.release.outputs.deploys == 'skipped' }}
    runs-on: ubuntu-latest
    timeout-minutes: 5
    permissions:
      actions: write # starts this workflow on the main branch
    steps:
      - run: gh workflow run "$GITHUB_WORKFLOW" --repo "$GITHUB_REPOSITORY" --ref "$MAIN_BRANCH"
        env:
          GH_TOKEN: \${{ github.token }}
`;
}
