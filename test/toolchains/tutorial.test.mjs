// Follows docs/tutorial.md, with the code and the commands taken from the page.
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { codeBlocks, Plugin } from "../conformance/plugin.mjs";
import { startEditor } from "../support/editor.mjs";

const [functions, manifest, highlight, laterManifest, hooks, unitTest] = codeBlocks("tutorial.md", "ts");
const [start, tidy] = codeBlocks("tutorial.md", "vim");
const [ownTest, configure] = codeBlocks("tutorial.md", "lua");

const MARKS = `vim.tbl_map(function(mark) return { mark[2], mark[3], mark[4].end_col, mark[4].hl_group } end,
  vim.api.nvim_buf_get_extmarks(0, vim.api.nvim_create_namespace("tidy"), 0, -1, { details = true }))`;

async function marksOnceThere(editor) {
  await editor.until(`#${MARKS} > 0`);
  return editor.lua(`return ${MARKS}`);
}

test("the tutorial leads from `new` to a plugin that is there at start-up", {
  timeout: 300_000,
}, async () => {
  const plugin = new Plugin("assemblyscript", { offline: true, name: "tidy.nvim" });
  onTestFinished(() => plugin.remove());
  const stopWatching = await plugin.watch();
  expect(await plugin.test()).toBe("1 passed, 0 failed\n");

  const editor = await startEditor();
  const fill = (...lines) => editor.request("nvim_buf_set_lines", 0, 0, -1, true, lines);
  await editor.request("nvim_set_current_dir", plugin.folder);
  expect(await editor.command(start)).toContain("Hello, you!");

  plugin.save(functions + manifest);
  await editor.until("wasm.tidy.trim ~= nil");
  await fill("one  ", "two\t");
  await editor.command("setlocal nomodifiable");
  expect(await editor.command(tidy).catch(String)).toMatch(/cannot tidy: .*modifiable/);
  await editor.command("setlocal modifiable");
  await editor.command(tidy);
  expect(await editor.lines()).toEqual(["one", "two"]);

  plugin.save(functions + laterManifest + highlight);
  await editor.until("wasm.tidy.highlight ~= nil");
  await editor.type("Gocafé  <Esc>");
  expect(await marksOnceThere(editor)).toEqual([[2, 5, 7, "Error"]]);

  await stopWatching();
  const built = await plugin.build(functions + laterManifest + highlight + hooks);
  rmSync(join(plugin.folder, "test/greet.test.ts"));
  writeFileSync(join(plugin.folder, "test/trim.test.ts"), unitTest);
  expect(await plugin.run("npm run unit")).toContain("1 passed, 0 failed\n");
  const runner = join(plugin.folder, "test/run.lua");
  writeFileSync(runner, readFileSync(runner, "utf8").replace(/^local function test.*?^end\n/ms, ownTest));
  expect(await plugin.test()).toBe("1 passed, 0 failed\n");

  const user = await startEditor({
    files: {
      "plugin/tidy.wasm": built,
      "lua/tidy.lua": readFileSync(join(plugin.folder, "lua/tidy.lua")),
      "plugin/configure.lua": configure,
      "a.txt": "a \n",
    },
    args: ["a.txt"],
  });
  expect(await marksOnceThere(user)).toEqual([[0, 1, 2, "Search"]]);
  expect(await user.lua(`wasm.unload("tidy") return ${MARKS}`)).toEqual([]);
});
