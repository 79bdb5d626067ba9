# Tests each push and pull request, and publishes main when it is green.
# In the repository's settings, set the source of Pages to "GitHub Actions".
name: Test and publish

on:
  push:
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

# Runs of one branch take turns, so that an older commit is never published over a newer one.
concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: ${{ github.ref != 'refs/heads/main' }}

jobs:
  test:
    # Named by version, because the set-up asks for its packages by name.
    runs-on: ubuntu-24.04
    timeout-minutes: 90
    env:
      # Each new clippy brings new lints, so the version is raised by hand.
      RUSTUP_TOOLCHAIN: 1.95.0
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - run: rustup toolchain install "$RUSTUP_TOOLCHAIN" --profile minimal --component clippy,rustfmt
      - uses: actions/cache@v5
        with:
          # The Python environment is left out: it points into the runner's own Python.
          path: |
            ~/.cache/steamlab/trunk-*
            ~/.cache/steamlab/wasm-bindgen-cli-*
            ~/.cache/steamlab/wasm_split_cli_support-*
          key: tools-ubuntu-24.04-${{ hashFiles('Cargo.lock', 'scripts/lib/setup.sh') }}
          restore-keys: tools-ubuntu-24.04-
      - run: scripts/test
      # What is published is the very build that was tested.
      - if: github.ref == 'refs/heads/main'
        uses: actions/upload-pages-artifact@v5
        with:
          path: dist

  deploy:
    if: github.ref == 'refs/heads/main'
    needs: test
    runs-on: ubuntu-24.04
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - id: deploy
        uses: actions/deploy-pages@v5
