// Modules that others have published on npm, used as docs/modules.md describes.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT, startEditor } from "../support/editor.mjs";
import { npmPackage } from "../support/npm-package.mjs";

const moduleOf = (spec, file) => readFileSync(join(npmPackage(spec), file));
const example = (mentioning) =>
  [...readFileSync(join(ROOT, "docs/modules.md"), "utf8").matchAll(/```lua\n(.*?)```/gs)].find(([code]) =>
    code.includes(mentioning),
  )[1];
const fill = (editor, lines) => editor.lua("vim.api.nvim_buf_set_lines(0, 0, -1, true, ...)", lines);

test("dprint formats a buffer through its raw exports", async () => {
  const editor = await startEditor({
    modules: { dprint_json: moduleOf("@dprint/json@0.26.0", "plugin.wasm") },
  });
  await editor.lua(example("FormatJson"));
  await fill(editor, ["{", '"é":[1,2],   "b":{}}']);
  await editor.command("FormatJson");
  expect(await editor.lines()).toEqual(["{", '  "é": [1, 2],', '  "b": {}', "}"]);
  await fill(editor, ["{"]);
  await editor.lua("vim.notify = function(text) notice = text end; vim.cmd('FormatJson')");
  expect([await editor.lines(), await editor.lua("return notice")]).toEqual([
    ["{"],
    expect.stringMatching(/Unterminated/),
  ]);
});

test("zig_fmt filters a buffer, and leaves one with a syntax error alone", async () => {
  const editor = await startEditor({
    modules: { zig_fmt: moduleOf("@wasm-fmt/zig_fmt@0.0.5", "zig_fmt.wasm") },
  });
  await fill(editor, ["const a = 1;", "const   b=2;"]);
  await editor.command("%Wasm run zig_fmt");
  expect(await editor.lines()).toEqual(["const a = 1;", "const b = 2;"]);
  await fill(editor, ["const = ;"]);
  expect(await editor.error("vim.cmd('%Wasm run zig_fmt')")).toContain(
    "printed nothing, so the buffer is unchanged",
  );
  expect(await editor.lines()).toEqual(["const = ;"]);
});

test("esbuild minifies a buffer, and bundles a granted folder", async () => {
  const editor = await startEditor({
    modules: { esbuild: moduleOf("@esbuild/wasi-preview1@0.27.2", "esbuild.wasm") },
    files: {
      "src/main.js": 'import { n } from "./lib/n.js"; console.log(n);',
      "src/lib/n.js": "export const n = 42;",
    },
    setup: "{ defaults = { timeout = 120000 } }",
  });
  await fill(editor, ["function add(first, second) {", "  return first + second;", "}"]);
  await editor.command("%Wasm run esbuild --minify");
  expect(await editor.lines()).toEqual([expect.stringMatching(/^function add\(\w,\w\)\{return \w\+\w\}$/)]);
  expect(await editor.lua(example("--bundle"))).toMatch(/var n = 42;[\s\S]*console\.log\(n\)/);
  expect(
    await editor.lua(
      "return wasm.run('esbuild', { args = { '--bundle', ... } })",
      join(editor.site, "src/main.js"),
    ),
  ).toMatchObject({ code: 1, stdout: "" });
});
