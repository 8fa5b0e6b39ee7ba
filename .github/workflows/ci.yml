name: CI

# On main, release.yml calls this before it does anything else.
on:
  pull_request:
  workflow_call:

permissions:
  contents: read

concurrency:
  group: ci-${{ github.ref }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}

jobs:
  node:
    name: Node ${{ matrix.node }}
    runs-on: ubuntu-latest
    timeout-minutes: 45
    strategy:
      fail-fast: false
      matrix:
        node: [20, 22, 24]
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: ${{ matrix.node }}
      - run: npm test
      - run: npm start
      # The job below runs this on Node 20.
      - run: npm run test:packaging
        if: matrix.node != 20

  everything:
    name: Everything
    runs-on: ubuntu-latest
    timeout-minutes: 90
    # The tests use this Debian's PostgreSQL, ClickHouse and Chromium.
    container:
      image: node:20-bookworm
      options: --init
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      # The checkout belongs to the runner's user, and the container's is root.
      - run: git config --system --add safe.directory '*'
      - run: bash .ci/run
