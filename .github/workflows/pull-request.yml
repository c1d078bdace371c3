name: Pull request

on:
  pull_request:

permissions:
  contents: read

concurrency:
  group: pull-request-${{ github.event.pull_request.number }}
  cancel-in-progress: true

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
          cache: npm
      - run: npm ci
      # HEAD is the merge of the pull request into its base, so the first parent is the text without it.
      - name: Report the changes to the specification
        run: node bin/openrpc-spec.js changes HEAD^1 HEAD --format markdown >> "$GITHUB_STEP_SUMMARY"
      - name: Lint, with annotations
        if: ${{ !cancelled() }}
        run: node bin/openrpc-spec.js lint --format github

  test:
    name: Test on Node.js ${{ matrix.node }}${{ matrix.os == 'windows-latest' && ', Windows' || '' }}
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest]
        node: [20, 22, 24, 26]
        include:
          - os: windows-latest
            node: 24
    steps:
      - uses: actions/checkout@v5
        with:
          fetch-depth: 0
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          node-version: ${{ matrix.node }}
          cache: npm
      - run: npm ci
      - run: npm test
      # These tests start programs as a POSIX shell does.
      - run: npm run test:package
        if: runner.os != 'Windows'
