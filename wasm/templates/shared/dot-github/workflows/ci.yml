name: CI
on: [push, pull_request]
permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    env:
      WASM_NVIM: ${{ github.workspace }}/../wasm_nvim
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      # @workflow@
      - name: Install Neovim and wasm_nvim
        run: |
          sudo apt-get update && sudo apt-get install --yes neovim
          git clone --depth 1 '@url@' "$WASM_NVIM"
          node "$WASM_NVIM/scripts/install.mjs"
      - name: Test the committed module
        run: npm test
      - name: Build and check a release
        run: npm run release
      - name: Run the unit tests
        run: "@unit@"
      # @compare@
