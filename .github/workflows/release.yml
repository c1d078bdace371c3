name: Release

on:
  push:
    branches: [main, next, "[0-9]+.[0-9]+.x", "[0-9]+.x"]
  workflow_dispatch:

permissions: {}

concurrency:
  group: release-${{ github.ref }}
  cancel-in-progress: false

jobs:
  release:
    name: Test and release
    runs-on: ubuntu-latest
    timeout-minutes: 45
    permissions:
      contents: write # the release commit, the tag and the GitHub release
      id-token: write # trusted publishing on npm
    outputs:
      site: ${{ steps.site.outcome }}
      deploys: ${{ steps.upload.outcome }}
    steps:
      # The tip of the branch, not the commit that started the run: a second try has to see the release commit.
      - uses: actions/checkout@v5
        with:
          ref: ${{ github.ref }}
          fetch-depth: 0
          persist-credentials: false
      # Node.js 24 ships an npm that knows trusted publishing.
      - uses: actions/setup-node@v5
        with:
          node-version: 24
          package-manager-cache: false
      - run: npm ci
      - run: npm test
      - id: tests
        run: npm run test:package
      - run: npm run release
        env:
          GITHUB_TOKEN: ${{ secrets.RELEASE_TOKEN || github.token }}
          NPM_TOKEN: ${{ secrets.NPM_TOKEN }}
      # Also when the release was refused or npm failed: the site shows what is tagged, the draft and the guide.
      - id: site
        if: ${{ !cancelled() && steps.tests.outcome == 'success' }}
        run: npm run build
      - id: upload
        if: ${{ !cancelled() && steps.site.outcome == 'success' && github.ref_name == 'main' }}
        uses: actions/upload-pages-artifact@v5
        with:
          path: build

  # In this workflow, because a tag that is made with the default token starts no other.
  pages:
    name: Publish the site
    needs: release
    if: ${{ !cancelled() && needs.release.outputs.deploys == 'success' }}
    runs-on: ubuntu-latest
    timeout-minutes: 15
    permissions:
      pages: write # the deployment
      id-token: write # proves to Pages where the deployment comes from
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v5

  # Only main has the draft and the newest tools, so a run there publishes the whole site, with this branch's release.
  hand-over:
    name: Publish the site from the main branch
    needs: release
    if: ${{ !cancelled() && needs.release.outputs.site == 'success' && needs.release.outputs.deploys == 'skipped' }}
    runs-on: ubuntu-latest
    timeout-minutes: 5
    permissions:
      actions: write # starts this workflow on main
    steps:
      - run: gh workflow run "$GITHUB_WORKFLOW" --repo "$GITHUB_REPOSITORY" --ref main
        env:
          GH_TOKEN: ${{ github.token }}
