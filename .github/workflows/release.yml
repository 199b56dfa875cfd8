# Builds the packages on the three systems, and drafts a release for a tag such as v1.2.3.
# This workflow has never been run: see docs/packaging.md.
name: Release

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  linux:
    runs-on: ubuntu-latest
    container: debian:12 # what it is built on decides the oldest glibc that it runs on
    steps:
      - run: apt-get update && apt-get install --yes --no-install-recommends ca-certificates git python3
      - uses: actions/checkout@v7
      - run: git config --global --add safe.directory "*"
      - uses: actions/setup-node@v6 # the live page, dist/zerogui-VERSION.html, is built with it
        with:
          node-version: 20
      - run: packaging/build
      - run: python3 packaging/try_installs.py
      - run: python3 packaging/try_page.py -k "not firefox" # Debian has no geckodriver
      - uses: actions/upload-artifact@v7
        with:
          name: linux
          path: dist/*

  other:
    strategy:
      fail-fast: false
      matrix:
        include:
          - system: windows
            program: '"$LOCALAPPDATA/Programs/zerogui/zerogui.exe"'
            packages: |
              dist/*-setup.exe
              dist/*-windows-*.zip
          - system: macos
            program: build/zerogui.app/Contents/MacOS/zerogui
            packages: dist/*-darwin-*.tar.gz
    runs-on: ${{ matrix.system }}-latest
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-python@v7
        with:
          python-version: "3.11"
      - if: matrix.system == 'windows'
        run: choco install nsis --yes --no-progress
      - run: python packaging/build
      - name: Install it
        if: matrix.system == 'windows'
        shell: pwsh
        run: Start-Process (Get-Item dist/*-setup.exe).FullName -ArgumentList /S -Wait
      - name: Decode over an extension field, and draw it
        run: |
          ${{ matrix.program }} decode -k 15 -t 2 --base I --trace --save case.zerogui \
            001001010001011100100010011010010 | grep "GF(16)"
          ${{ matrix.program }} export case.zerogui -o case.pdf
      - uses: actions/upload-artifact@v7
        with:
          name: ${{ matrix.system }}
          path: ${{ matrix.packages }}
          if-no-files-found: error

  draft:
    if: github.ref_type == 'tag'
    needs: [linux, other]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    env:
      GH_REPO: ${{ github.repository }}
      GH_TOKEN: ${{ github.token }}
    steps:
      - uses: actions/download-artifact@v8
        with:
          merge-multiple: true
      - name: The tag must be the version
        run: ls "zerogui-${GITHUB_REF_NAME#v}".{tar.gz,html}
      - run: gh release create "$GITHUB_REF_NAME" --draft --generate-notes ./*
