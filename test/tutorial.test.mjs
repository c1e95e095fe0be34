// Follows docs/tutorial.md, with the code and the commands taken from the page.
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { codeBlocks, Plugin } from "./conformance/plugin.mjs";
import { startEditor } from "./support/editor.mjs";

const steps = codeBlocks("tutorial.md", "ts");
const [start, trim, highlight, tidy] = codeBlocks("tutorial.md", "vim");
const [ownTest, configure] = codeBlocks("tutorial.md", "lua");

const MARKS = `vim.tbl_map(function(mark) return { mark[2], mark[3], mark[4].end_col, mark[4].hl_group } end,
  vim.api.nvim_buf_get_extmarks(0, vim.api.nvim_create_namespace("tidy"), 0, -1, { details = true }))`;

function edit(path, change) {
  writeFileSync(path, change(readFileSync(path, "utf8")));
}

test("the tutorial leads from `new` to a plugin that loads at start-up", { timeout: 300_000 }, async () => {
  const plugin = new Plugin("assemblyscript", { offline: true, name: "tidy.nvim" });
  onTestFinished(() => plugin.remove());
  await plugin.build();
  expect(await plugin.test()).toBe("1 passed, 0 failed\n");

  const editor = await startEditor();
  const fill = (...lines) => editor.request("nvim_buf_set_lines", 0, 0, -1, true, lines);
  await editor.request("nvim_set_current_dir", plugin.folder);
  expect(await editor.command(start)).toContain("Hello, you!");

  await plugin.build(steps[0]);
  await editor.until("wasm.tidy.trim ~= nil");
  await fill("one  ", "two\t");
  await editor.command(trim);
  expect(await editor.lines()).toEqual(["one", "two"]);

  await plugin.build(steps.slice(0, 2).join("\n"));
  await editor.until("wasm.tidy.highlight ~= nil");
  await fill("clean", "café  ");
  expect(await editor.command(highlight)).toBe("1");
  expect(await editor.lua(`return ${MARKS}`)).toEqual([[1, 5, 7, "Error"]]);

  await plugin.build(steps.join("\n"));
  await editor.untilStarted("tidy", ":Tidy");
  await editor.command("setlocal nomodifiable");
  expect(await editor.command(tidy)).toMatch(/Cannot tidy: .*modifiable/);
  await editor.command("setlocal modifiable");
  expect(await editor.command(tidy)).toBe("Lines tidied so far: 1");
  expect(await editor.lines()).toEqual(["clean", "café"]);
  expect(await editor.lua(`return ${MARKS}`)).toEqual([]);

  edit(join(plugin.folder, "test/run.lua"), (text) =>
    text.replace(/^local function test.*?^end\n/ms, ownTest),
  );
  rmSync(plugin.module);
  edit(join(plugin.folder, "asconfig.json"), (text) => text.replace("wasm/tidy.wasm", "plugin/tidy.wasm"));
  await plugin.run("npm run build");
  expect(await plugin.test()).toBe("1 passed, 0 failed\n");

  const user = await startEditor({
    files: { "plugin/tidy.wasm": readFileSync(join(plugin.folder, "plugin/tidy.wasm")) },
    setup: /setup\((.*)\)/.exec(configure)[1],
  });
  await user.untilStarted("tidy", ":Tidy");
  await user.command("normal! ia ");
  expect(await user.lua(`return ${MARKS}`)).toEqual([[0, 1, 2, "Search"]]);
});
