// The dev build, the watch and the unit tests of three scaffolds. Rust and Go have test files of their own.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { codeBlocks, Plugin } from "../conformance/plugin.mjs";
import { startEditor } from "../support/editor.mjs";

const LANGUAGES = {
  assemblyscript: {
    // It traps on line 2, and has a deinit but no manifest.
    old: `import { nvim } from "../sdk";
      export function crash(): void { throw new Error("no"); }
      export function deinit(): void { nvim.set_current_line("ran"); }`,
    place: /\(src\/index\.ts:2\)/,
    needsEditor: [
      "test/greet.test.ts",
      'import { append } from "../src"; export function t(): void { append(""); }',
    ],
    undeclared: [["call: welcome", "call: absent"], "absent is no function that this file exports"],
  },
  zig: {
    old: `const nvim = @import("wasm_nvim").nvim;
      pub fn crash() void { @panic("no"); }
      pub fn deinit() void { nvim.set_current_line("ran"); }`,
    place: /crash \(.*main\.zig:2:\d+\)/,
    needsEditor: ["src/main.zig", 'test { @import("wasm_nvim").nvim.buf_set_lines(0, 0, 0, true, &.{}); }'],
    undeclared: [["pub fn welcome", "fn welcome"], "no `pub fn` of the main file"],
  },
  c: {
    old: `#include "wasm_nvim.h"
      static void crash(void) { wn_panic("no"); }
      WN_EXPORT(crash, void, void, "");
      static void deinit(void) { nvim_set_current_line(wn_cstr("ran")); }
      WN_EXPORT(deinit, void, void, "");`,
    place: /crash \(src\/plugin\.c:2:\d+\)/,
    needsEditor: ["test/greet.c", '#include "../src/plugin.c"\nint main(void) { append(wn_cstr("")); }'],
    undeclared: [[/WN_EXPORT\(welcome.*/, ""], "wn_export_welcome"],
  },
};

describe.each(Object.entries(LANGUAGES))("%s", (language, { old, place, needsEditor, undeclared }) => {
  let plugin;
  let source;
  beforeAll(() => {
    plugin = new Plugin(language, { offline: true });
    source = plugin.source();
  });
  afterAll(() => plugin.remove());

  test("the watch gets past a broken save, and the editor runs what it builds", async () => {
    await plugin.watch();
    const editor = await startEditor({
      setup: "{ modules = { cafe_notes = { watch = true } } }",
      args: ["--cmd", "lua vim.opt.runtimepath:prepend(vim.env.FOLDER)"],
      env: { FOLDER: plugin.folder },
    });
    await editor.command("CafeNotes you");
    plugin.save(`${source}\n)`);
    await expect.poll(() => plugin.watched, { timeout: 60_000 }).toMatch(/error/i);
    plugin.save(source.replace("Hello", "Goodbye"));
    await editor.until('wasm.cafe_notes.greet("you") == "Goodbye, you!"');
    await editor.command("CafeNotes you");
    expect(await editor.lines()).toEqual(["", "Hello, you!", "Goodbye, you!"]);
  });

  test("the unit test passes, notices a change, and says what needs the editor", async () => {
    const unit = () => plugin.run(plugin.toolchain.unit);
    plugin.save(source);
    await unit();
    plugin.save(source.replace("Hello", "Goodbye"));
    await expect(unit()).rejects.toThrow(/(Hello|Goodbye), Neovim/);
    writeFileSync(join(plugin.folder, needsEditor[0]), needsEditor[1]);
    await expect(unit()).rejects.toThrow("nvim_buf_set_lines needs the editor");
  });

  test("runs the example of a manifest in the language's page", async () => {
    plugin.save(codeBlocks(`languages/${language}.md`, plugin.extension)[1]);
    await plugin.run(plugin.toolchain.dev);
    const editor = await startEditor({ files: { "plugin/page.wasm": readFileSync(plugin.module) } });
    await editor.command("Stamp +in %Y");
    await editor.until("vim.api.nvim_buf_line_count(0) > 1");
    expect(await editor.lines()).toEqual(["", expect.stringMatching(/^in \d{4}$/)]);
  });

  test("a declaration must name an exported function", async () => {
    plugin.save(source.replace(...undeclared[0]));
    await expect(plugin.run(plugin.toolchain.dev)).rejects.toThrow(undeclared[1]);
  });

  test("a dev build shows the line of a crash, and without a manifest deinit is no hook", async () => {
    plugin.save(old);
    await plugin.run(plugin.toolchain.dev);
    const editor = await startEditor({ modules: { old: readFileSync(plugin.module) } });
    expect(await editor.error("wasm.old.crash()")).toMatch(place);
    await editor.lua('wasm.old.deinit() vim.api.nvim_set_current_line("kept") wasm.unload("old")');
    expect(await editor.lines()).toEqual(["kept"]);
  });
});

test("a build.zig that calls plugin.add builds into wasm/, and may have a test step of its own", async () => {
  const plugin = new Plugin("zig");
  onTestFinished(() => plugin.remove());
  writeFileSync(
    join(plugin.folder, "build.zig"),
    `pub fn build(b: *@import("std").Build) void {
      _ = @import("sdk/plugin.zig").add(b, "older", b.path("src/main.zig"));
      _ = b.step("test", "");
    }`,
  );
  await plugin.run(plugin.toolchain.dev);
  expect(WebAssembly.validate(readFileSync(join(plugin.folder, "wasm/older.wasm")))).toBe(true);
});
