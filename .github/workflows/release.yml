# A draft release from a tag. This workflow has never been run: only actionlint has checked it.
name: Release

on:
  push:
    tags: ["v[0-9]*"]

permissions:
  contents: read

jobs:
  test:
    uses: ./.github/workflows/test.yml

  debian:
    runs-on: ubuntu-latest
    container: golang:1.26-bookworm # the desktop program needs its builder's libraries, or newer ones
    steps:
      - uses: actions/checkout@v5
      - run: |
          apt-get update
          apt-get install -y dpkg-dev libwebkit2gtk-4.1-dev nsis
          git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - run: go run ./tools/release -version "$GITHUB_REF_NAME"
      - uses: actions/upload-artifact@v4
        with:
          name: debian
          path: dist/fgspubl*

  macos:
    runs-on: macos-latest
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-go@v6
        with:
          go-version-file: go.mod
      - run: go run ./tools/release -version "$GITHUB_REF_NAME" -only macos_universal
      - uses: actions/upload-artifact@v4
        with:
          name: macos
          path: dist/fgspubl*

  draft:
    needs: [test, debian, macos]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          merge-multiple: true
      - run: sha256sum fgspubl* >SHA256SUMS
      - run: gh release create "$GITHUB_REF_NAME" --draft --verify-tag --generate-notes fgspubl* SHA256SUMS
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
