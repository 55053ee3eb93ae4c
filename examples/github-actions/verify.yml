# Copy this file to .github/workflows/, and examples/python/adapter.py to your repository's root.
# It expects eigenoracle among the devDependencies of your package.json, so that the lock file pins its version.
name: Verify the estimator

on: [push, pull_request]

permissions:
  contents: read

jobs:
  verify:
    runs-on: ubuntu-latest
    timeout-minutes: 15
    strategy:
      fail-fast: false
      matrix:
        # The shards add up to the whole run. One is enough for a fast implementation.
        shard: [1, 2]
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - uses: actions/setup-python@v5
        with:
          python-version: "3.12"
      - run: npm ci
      - run: pip install numpy

      # Naming the ops makes each one required, so that none can turn into "unsupported" unnoticed.
      # To adopt the gate before all is fixed, add: --known-failures known-failures.txt
      - name: Verify
        run: >-
          node_modules/.bin/eigenoracle verify
          --ops moments,invert,estimate
          --shard ${{ matrix.shard }}/${{ strategy.job-total }}
          --markdown "$GITHUB_STEP_SUMMARY"
          --junit eigenoracle.xml
          --json eigenoracle.json
          --html eigenoracle.html
          -- python3 adapter.py

      - name: Keep the reports
        if: always()
        uses: actions/upload-artifact@v4
        with:
          name: eigenoracle-${{ matrix.shard }}
          path: eigenoracle.*
