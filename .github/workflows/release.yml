# Attaches the release files to a tag such as v0.3.0. See docs/releasing.md.
name: Release

on:
  push:
    tags: ["v*"]

permissions: {}

env:
  RELEASE_TAG: ${{ github.ref_name }}

jobs:
  package:
    strategy:
      matrix:
        include:
          - { system: ubuntu-latest, part: site }
          # A program built on an older Linux runs on more of them.
          - { system: ubuntu-22.04, part: program }
          - { system: macos-latest, part: program }
          - { system: windows-latest, part: program }
    runs-on: ${{ matrix.system }}
    timeout-minutes: 45
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-python@v6
        with:
          python-version: "3.12"
      - run: scripts/package --${{ matrix.part }}
        shell: bash
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.part }}-${{ matrix.system }}
          path: target/package-site
          if-no-files-found: error

  # Apart from the builds, so that no dependency's code runs with the right to publish.
  publish:
    needs: package
    runs-on: ubuntu-latest
    timeout-minutes: 15
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v5
        with:
          path: files
          merge-multiple: true
      - run: gh release create "$RELEASE_TAG" files/* --verify-tag --generate-notes
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
