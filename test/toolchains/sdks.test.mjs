// Each language from `new` onwards. `eval "$(scripts/toolchains)"` provides the compilers and the Neovims.
import { delimiter } from "node:path";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { conformanceCases } from "../conformance/cases.mjs";
import { codeBlocks, Plugin } from "../conformance/plugin.mjs";
import { taskCases } from "../conformance/tasks.mjs";
import { waitCases } from "../conformance/waits.mjs";
import { startEditor } from "../support/editor.mjs";
import { startServer } from "../support/server.mjs";
import { publishCases } from "./publish-cases.mjs";

const NEOVIMS = [process.env.NVIM_BIN, ...(process.env.NVIM_OLDER?.split(delimiter) ?? [])];

// A function that cannot be exported, as it has two parameters, and what the build must say.
const REFUSED = {
  assemblyscript: ["export function add(a: i32, b: i32): void {}", "one value at most"],
  rust: ["#[wasm_nvim::export] fn add(_a: i32, _b: i32) {}", "one value at most"],
  zig: ["pub fn add(_: i32, _: i32) void {}", "one value at most"],
  c: ['#include "wasm_nvim.h"\nvoid add(int a, int b);\nWN_EXPORT(add, int, void, "");', "too few arguments"],
  go: ["package main\n//nvim:export\nfunc Add(a, b int) {}\nfunc main() {}", "one value at most"],
};

// An editor call with a string for a buffer.
const MISTYPED = {
  assemblyscript: [
    'import { nvim } from "../sdk"; export function f(): void { nvim.buf_line_count("0"); }',
    "not assignable",
  ],
  rust: ['#[wasm_nvim::export] fn f() { wasm_nvim::nvim::buf_line_count("0"); }', "mismatched types"],
  zig: ['pub fn f() void { _ = @import("wasm_nvim").nvim.buf_line_count("0"); }', "expected type 'i64'"],
  c: ['#include "wasm_nvim.h"\nvoid f(void) { nvim_buf_line_count("0"); }', "incompatible pointer"],
  go: ['package main\nimport "wasm_nvim/nvim"\nfunc main() { nvim.BufLineCount("0") }', "cannot use"],
};

describe.each(Object.keys(REFUSED))("%s", (language) => {
  let plugin;
  beforeAll(async () => {
    plugin = new Plugin(language);
    for (const command of plugin.commands.slice(0, -2)) await plugin.run(command);
  });
  afterAll(() => plugin.remove());

  describe("a new plugin", () => {
    test("builds and passes its own test", async () => {
      await plugin.build();
      expect(await plugin.test()).toBe("1 passed, 0 failed\n");
    });

    publishCases(() => plugin);

    test("is reloaded when it is built again, and its test notices the change", async () => {
      const source = plugin.source();
      const editor = await startEditor({ setup: "{ modules = { cafe_notes = { watch = true } } }" });
      await editor.lua("vim.opt.runtimepath:prepend(...)", plugin.folder);
      expect(await editor.lua('return wasm.cafe_notes.greet("you")')).toBe("Hello, you!");
      await plugin.build(source.replace("Hello", "Goodbye"));
      await editor.until('wasm.cafe_notes.greet("you") == "Goodbye, you!"');
      await expect(plugin.test()).rejects.toThrow(/got "Goodbye, Neovim!"\n0 passed, 1 failed/);
    });

    test("does not build with a function that Lua cannot call, or a mistyped editor call", async () => {
      for (const [source, message] of [REFUSED[language], MISTYPED[language]]) {
        await expect(plugin.build(source)).rejects.toThrow(message);
      }
    });

    test("runs the examples in the language's page", async () => {
      const tag = { ts: "ts", rs: "rust" }[plugin.extension] ?? language;
      const blocks = codeBlocks(`languages/${language}.md`, tag);
      // The last three go on from the first, and those in Go leave out their imports.
      const source = [blocks[0], ...blocks.slice(-3)]
        .join("\n")
        .replace("import (", 'import ("context"; "io"; "strings"');
      const { host, url } = await startServer((_, response) => response.end("x".repeat(100_000)));
      const editor = await startEditor({
        modules: { page: await plugin.build(source) },
        setup: `{ modules = { page = { permissions = { editor = "full", http = { "${host}" } } } } }`,
      });
      const results = await editor.lua(`local page = wasm.page
        vim.api.nvim_buf_set_name(0, "notes.txt")
        local id = page.annotate({ text = "a note", line = 0 })
        local mark = vim.api.nvim_buf_get_extmark_by_id(0, vim.api.nvim_create_namespace("notes"), id, { details = true })
        return { mark[3].virt_text, page.reverse({ "a", "b" }), page.expand("%:e"), page.adder(2)(3), page.buffer_name(0) }`);
      expect(results).toEqual([
        [["a note", "Comment"]],
        ["b", "a"],
        "txt",
        5,
        expect.stringMatching(/notes\.txt$/),
      ]);
      expect(await editor.error("wasm.page.buffer_name(99)")).toMatch(/no name: .*Invalid buffer/);

      expect(await editor.lua("return wasm.page.size_of(...)", url)).toBe(100_000);
      const marks = await editor.lua(`vim.api.nvim_buf_set_lines(0, 0, -1, true, { "a", "b", "c" })
        wasm.page.highlight({ 0, 2 })
        return vim.api.nvim_buf_get_extmarks(0, vim.api.nvim_create_namespace("first"), 0, -1, {})`);
      expect(marks.map(([, row]) => row)).toEqual([0, 2]);
      expect(await editor.lua("return wasm.page.lint(...)", { text: "a\né\tb\n" })).toMatchObject([
        { lnum: 1, col: 2, message: "a tab" },
      ]);
    });
  });

  describe("conformance", () => {
    const modules = {};
    beforeAll(async () => {
      for (const name of ["guest", "reader", "tasks", "waits"]) modules[name] = await plugin.buildGuest(name);
    });

    test("unread results do not count towards the 2,000,000 values that a guest may hold", async () => {
      const editor = await startEditor({ modules, setup: "{ defaults = { timeout = false } }" });
      await editor.lua('vim.api.nvim_set_current_line("text") wasm.guest.mark(1) wasm.guest.unmark(2000001)');
      expect(
        await editor.lua(
          'return vim.api.nvim_buf_get_extmarks(0, vim.api.nvim_create_namespace("guest"), 0, -1, {})',
        ),
      ).toEqual([]);
    });

    // What differs between Neovims lies below the SDKs, and test/waits/ covers it.
    describe("waiting", () => waitCases(modules));

    describe.each(NEOVIMS)("in %s", (neovim) => {
      beforeAll(() => {
        vi.stubEnv("NVIM_BIN", neovim);
        return () => vi.unstubAllEnvs();
      });
      conformanceCases(language, modules);
      taskCases(modules);
    });
  });
});
