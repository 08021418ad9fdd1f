name: Prepare
description: Installs Node and the packages, and builds

runs:
  using: composite
  steps:
    - uses: actions/setup-node@v4
      with:
        node-version: 24
        cache: npm
    - run: node scripts/prepare.js
      shell: bash
