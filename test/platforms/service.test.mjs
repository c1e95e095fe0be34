// The service and the waits, on whichever platform scripts/platform runs them.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { startEditor } from "../support/editor.mjs";
import { dprintPlugin } from "../support/formatters.mjs";
import { linterFor } from "../support/linter.mjs";
import { startWaiter } from "../support/waiter.mjs";

test("a save follows the project's files, a linter reports, and a package's JavaScript runs", async () => {
  const editor = await startEditor({
    modules: { four: dprintPlugin(4, "a"), semi: linterFor(["text"]) },
    files: {
      "app/dprint.json": '{ "excludes": ["made/**"] }',
      "app/src/é.a": "one\r\n",
      "app/made/b.a": "two\n",
      "c.txt": "é;\n",
      "pkg/package.json": '{ "name": "pkg" }',
      "pkg/index.js": 'exports.word = () => require("./lib/word.json");',
      "pkg/lib/word.json": '"found"',
    },
    setup: "{ format_on_save = true }",
  });
  const saved = [];
  for (const name of ["app/src/é.a", "app/made/b.a"]) {
    await editor.lua("vim.cmd.edit(...); vim.cmd('silent write')", name);
    saved.push(readFileSync(join(editor.site, name), "utf8"));
  }
  expect(saved).toEqual(["ONE\r\n", "two\n"]);

  await editor.lua("require('wasm_nvim.lsp').enable(); vim.cmd.edit('c.txt')");
  expect(await editor.until("vim.diagnostic.get(0)[1]")).toMatchObject({ source: "semi", col: 2 });
  expect(await editor.lua("return wasm.load('pkg/package.json').word()")).toBe("found");
});

test("a call waits for a timer, and the module answers meanwhile", async () => {
  const editor = await startWaiter();
  await editor.lua(`function scripts.held() held = G.defer() end
    function scripts.soon()
      local call = G.defer()
      G.after(1, function() G.resolve(held, "released"); G.resolve(call, "soon") end)
    end
    wasm.async.m.play("held", note("held"))`);
  await editor.until("held");
  expect([await editor.lua("return wasm.m.play('soon')"), await editor.outcome("held")]).toEqual([
    "soon",
    "released",
  ]);
});
