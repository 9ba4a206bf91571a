name: Test and release

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  desktop:
    name: Desktop VS Code on ${{ matrix.os }}
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
          cache: npm
      - run: npm test -- lint unit
      - run: xvfb-run -a npm run test:desktop
        if: runner.os == 'Linux'
      - run: npm run test:desktop
        if: runner.os != 'Linux'

  browser:
    name: VS Code in a browser
    runs-on: ubuntu-latest
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
          cache: npm
      - run: npm test -- host ui
      - uses: actions/upload-artifact@v4
        if: failure()
        with:
          name: failures
          path: out/failures

  release:
    name: Attach the VSIX to the release
    if: github.ref_type == 'tag'
    needs: [desktop, browser]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: npm run package
      # The file's name holds the manifest's version, so a tag that differs from it fails here.
      - run: |
          vsix="repeat-lens-${GITHUB_REF_NAME#v}.vsix"
          test -f "$vsix"
          gh release view "$GITHUB_REF_NAME" > /dev/null || gh release create "$GITHUB_REF_NAME" --verify-tag --generate-notes
          gh release upload "$GITHUB_REF_NAME" "$vsix" --clobber
        env:
          GH_TOKEN: ${{ github.token }}
