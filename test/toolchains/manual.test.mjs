// Runs the Lua examples of the README and of the users' start page, with the real tools from npm.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT, startEditor, tempFolder } from "../support/editor.mjs";

const PROJECT = {
  "app/pyproject.toml": '[tool.ruff.format]\nquote-style = "single"\n',
  "app/main.py": 'import os\nprint( "a" )\n',
  "app/stylua.toml": 'quote_style = "ForceSingle"\n',
  "app/a.lua": 'print( "a" )\n',
  "loose.lua": "do print( 1 ) end\n",
};

/** Runs a page's examples in order. What a `print` shows must be what its `-->` says. */
async function follow(page) {
  const text = readFileSync(join(ROOT, page), "utf8");
  const home = tempFolder();
  // npm finds its registry and its cache by the real home folder.
  const folders = ["CONFIG", "DATA", "STATE", "CACHE"].map((kind) => [`XDG_${kind}_HOME`, join(home, kind)]);
  const editor = await startEditor({
    files: PROJECT,
    env: { ...process.env, ...Object.fromEntries(folders) },
  });
  await editor.lua(`printed, notices = {}, {}
    print = function(it) printed[#printed + 1] = tostring(it) end
    vim.notify = function(it, level) notices[#notices + 1] = (level or 0) >= vim.log.levels.WARN and it or nil end`);
  for (const [, code] of text.matchAll(/^```lua\n(.*?)^```/gms)) {
    if (code.startsWith("-- lazy.nvim"))
      expect(await editor.lua(`return ${code}`)).toEqual({ url: "URL", name: "wasm_nvim" });
    // light-install.test.mjs runs this one.
    else if (!code.startsWith("-- vim.pack")) await editor.lua(code);
  }
  const promised = [...text.matchAll(/--> (.*)/g)].map(([, shown]) => shown);
  expect(await editor.until("#printed >= ... and printed", promised.length)).toEqual(promised);
  editor.saved = async (name) => {
    await editor.command(`silent edit ${name} | silent write`);
    return readFileSync(join(editor.site, name), "utf8");
  };
  await editor.command("silent edit app/main.py");
  expect(await editor.until("(vim.diagnostic.get(0)[1] or {}).source")).toBe("ruff");
  return editor;
}

test("the README's lines lint, and format by the project's config", async () => {
  const editor = await follow("README.md");
  expect(await editor.saved("app/main.py")).toBe("import os\n\nprint('a')\n");
  expect(await editor.saved("app/a.lua")).toBe("print('a')\n");
  expect(await editor.lua("return notices")).toEqual([]);
});

test("the start page's lines also fix on save, and apply the user's settings outside a project", async () => {
  const editor = await follow("docs/users.md");
  expect(await editor.saved("app/main.py")).toBe("print('a')\n");
  expect(await editor.saved("loose.lua")).toBe("do\n  print(1)\nend\n");
  expect(await editor.lua("return notices")).toEqual([]);
});
