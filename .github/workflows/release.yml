name: Release

on:
  push:
    branches: [main]
  workflow_dispatch:

permissions: {}

concurrency:
  group: release
  cancel-in-progress: false

jobs:
  release:
    name: Test and release
    if: github.ref == 'refs/heads/main'
    runs-on: ubuntu-latest
    timeout-minutes: 45
    permissions:
      contents: write # the release commit, the tag and the GitHub release
    steps:
      # The tip of the branch, not the commit that started the run: a second try has to see the release commit.
      - uses: actions/checkout@v5
        with:
          ref: main
          fetch-depth: 0
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          node-version: 24
          package-manager-cache: false
      - run: npm ci
      - run: npm test
      - run: npm run test:package
      - run: npm run release
        env:
          GITHUB_TOKEN: ${{ secrets.RELEASE_TOKEN || github.token }}
          NPM_TOKEN: ${{ secrets.NPM_TOKEN }}
      # The draft and the guide can change with no release.
      - run: npm run build
      - uses: actions/upload-pages-artifact@v4
        with:
          path: build

  # In this workflow, because a tag that is made with the default token starts no other.
  pages:
    name: Publish the site
    needs: release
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
        uses: actions/deploy-pages@v4
