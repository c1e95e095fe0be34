// Ruff, biome, harper and tombi from npm, in a real editor. The expected values of ruff and biome are those of their
// native commands, at the catalog's versions.
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { startEditor, tempFolder, writeFiles } from "../support/editor.mjs";

/** All the editors of this file share it, so each package is installed once. The user's HOME has npm's settings. */
const home = mkdtempSync(join(tmpdir(), "wasm-test-"));
afterAll(() => rmSync(home, { recursive: true }));

const PRELUDE = `local specs, folder = ...
  notices = {}
  vim.notify = function(text) notices[#notices + 1] = text end
  vim.g.editorconfig = false
  vim.api.nvim_set_current_dir(folder)
  require("wasm_nvim.pack").add(specs)
  vim.api.nvim_create_autocmd("DiagnosticChanged", { callback = function(event)
    vim.b[event.buf].linted = vim.b[event.buf].changedtick
  end })
  --- Each finding as "line code", with the text that it marks if that is asked for.
  function findings(marked)
    local all = vim.diagnostic.get(0)
    table.sort(all, function(a, b)
      return ("%4d %4d %s"):format(a.lnum, a.col, a.code) < ("%4d %4d %s"):format(b.lnum, b.col, b.code)
    end)
    return vim.tbl_map(function(it)
      local text = marked and " " .. vim.api.nvim_buf_get_text(0, it.lnum, it.col, it.end_lnum, it.end_col, {})[1]
      return it.lnum + 1 .. " " .. it.code .. (text or "")
    end, all)
  end
  function act(title)
    vim.ui.select = function(items, _, choose)
      choose(vim.tbl_filter(function(item) return item.action.title:find(title, 1, true) end, items)[1])
    end
    vim.lsp.buf.code_action()
  end`;

/** An editor in a project. With `skip`, it has the language server, which needs Neovim 0.10. */
async function start(specs, files, skip) {
  const folders = ["CONFIG", "DATA", "STATE", "CACHE"].map((kind) => [`XDG_${kind}_HOME`, home]);
  const [editor, folder] = [
    await startEditor({ env: { ...process.env, ...Object.fromEntries(folders) } }),
    tempFolder(files),
  ];
  if (skip && editor.minor < 10) skip();
  // Harper's first lint takes seconds on a busy machine.
  const untimed = specs.map((spec) => ({ ...(spec.src ? spec : { src: spec }), timeout: false }));
  await editor.lua(PRELUDE, untimed, folder);
  if (skip) await editor.lua('require("wasm_nvim.lsp").enable()');
  return Object.assign(editor, {
    folder,
    async findings(file, marked = false) {
      if (file) await editor.command(`edit ${file}`);
      await editor.until("vim.b.linted == vim.b.changedtick");
      return editor.lua("return findings(...)", marked);
    },
    async saved(file, setup) {
      await editor.lua("wasm.setup(...)", setup);
      await editor.command(`edit ${file} | silent write`);
      return readFileSync(join(folder, file), "utf8");
    },
    notices: () => editor.lua("return notices"),
  });
}

const FORMAT = { format_on_save: true };
const FIX = { fix_on_save: true };

const PYTHON = {
  "pyproject.toml": `[project]\nrequires-python = ">=3.9"
    [tool.ruff]\nline-length = 40\nextend-exclude = ["gen"]\nformat.quote-style = "single"
    [tool.ruff.lint]\nselect = ["E711", "F", "I", "UP", "D104", "N999"]\nper-file-ignores = { "tests/*" = ["F401"] }`,
  "src/app/__init__.py": "from app import core\n",
  "src/app/core.py":
    "import sys, os\nimport app.other\nimport requests\nfrom typing import List\n\n" +
    "a: List[int] = [app, requests, sys]\nif f'😀e\u0301' and\ta == None:\n    b()\n",
  "src/app/Bad-Name.py": "",
  "tests/a.py": "import os\n",
  "gen/a.py": "import  os\n",
  "long.py": 'call("first argument", "second argument", 3)\n',
  "a.pyi": "class A(B):\n    def f(self) -> B: ...\n\n\n    def g(self):\n        ...\n\n\nclass B: ...\n",
};

test("ruff formats as the project says, stubs too, and leaves a project of black alone", async () => {
  const editor = await start(["ruff"], {
    ...PYTHON,
    "black/pyproject.toml": "[tool.black]\n[tool.ruff]",
    "black/a.py": "a  = 1\n",
    "hook/.pre-commit-config.yaml": "repos:\n- repo: local\n  hooks:\n  - id: black\n",
    "hook/a.py": "a  = 1\n",
    "wrong/ruff.toml": '\n[format]\nquote-style = "curly"',
    "wrong/a.py": "a  = 1\n",
  });
  expect(await editor.saved("long.py", FORMAT)).toBe(
    "call(\n    'first argument',\n    'second argument',\n    3,\n)\n",
  );
  expect(await editor.saved("a.pyi", FORMAT)).toBe(
    "class A(B):\n    def f(self) -> B: ...\n    def g(self): ...\n\nclass B: ...\n",
  );
  expect(await editor.saved("gen/a.py", FORMAT)).toBe("import  os\n");
  for (const folder of ["black", "hook", "wrong"])
    expect(await editor.saved(`${folder}/a.py`, FORMAT)).toBe("a  = 1\n");
  expect(await editor.until("#notices == 3 and notices")).toEqual([
    expect.stringMatching(/pyproject.toml says that this project formats with black/),
    expect.stringMatching(/config.yaml says that this project formats with black/),
    expect.stringMatching(/ruff.toml:3: "format.quote-style" is not valid/),
  ]);
});

test("ruff applies only the safe fixes on save, and then formats", async () => {
  const editor = await start(["ruff"], PYTHON);
  expect(await editor.saved("src/app/core.py", { ...FIX, ...FORMAT })).toBe(
    "import sys\nfrom typing import List\n\nimport requests\n\nimport app.other\n\na: List[int] = [app, requests, sys]\nif '😀e\u0301' and a == None:\n    b()\n",
  );
  const names = 'getattr(a, "b")\ngetattr(a, "\\u017f")\n';
  writeFiles(editor.folder, { "names/ruff.toml": 'lint.select = ["B009"]', "names/a.py": names });
  expect(await editor.saved("names/a.py", { ...FIX, format_on_save: false })).toBe(
    names.replace('getattr(a, "b")', "a.b"),
  );
  expect(await editor.saved("src/app/__init__.py", FIX)).toBe(PYTHON["src/app/__init__.py"]);
});

test("ruff's findings depend on the file's place, and follow a changed config", async ({ skip }) => {
  const editor = await start(["ruff"], PYTHON, skip);
  expect(await editor.findings("src/app/core.py", true)).toEqual([
    "1 I001 import sys, os",
    "1 F401 os",
    "4 UP035 from typing import List",
    "6 UP006 List",
    "7 F541 f'😀e\u0301'",
    "7 E711 None",
    "8 F821 b",
  ]);
  expect(await editor.lua("return vim.diagnostic.get(0, { lnum = 7 })[1]")).toMatchObject({
    source: "ruff",
    severity: 1,
    user_data: { lsp: { codeDescription: { href: "https://docs.astral.sh/ruff/rules/undefined-name" } } },
  });
  await editor.lua('act("Organize imports")');
  await editor.until("vim.fn.getline(1) == 'import os'");
  await editor.command("silent write");

  expect(await editor.findings("src/app/__init__.py")).toEqual(["1 D104", "1 F401"]);
  expect(await editor.findings("src/app/Bad-Name.py")).toEqual(["1 N999"]);
  for (const file of ["a.pyi", "gen/a.py", "tests/a.py"]) expect(await editor.findings(file)).toEqual([]);
  writeFiles(editor.folder, { "tests/ruff.toml": "" });
  expect(await editor.until("findings()[1]")).toBe("1 F401");
  expect(await editor.notices()).toEqual([]);
});

const WEB = {
  "biome.jsonc": '{ "extends": ["./base.json"], "files": { "includes": ["**", "!gen"] } } // Ours.',
  "base.json": JSON.stringify({
    formatter: { indentStyle: "space" },
    linter: { rules: { recommended: true, suspicious: { noImportCycles: "error", noConsole: "warn" } } },
    overrides: [{ includes: ["**/*.test.ts"], linter: { rules: { suspicious: { noConsole: "off" } } } }],
  }),
  "app/biome.json": '{ "extends": "//", "javascript": { "formatter": { "quoteStyle": "single" } } }',
  "app/package.json": '{ "dependencies": { "react": "^19" } }',
  "app/a.tsx": 'import { useEffect } from "react";\nexport const A = ({ x }) => useEffect(() => x(), []);\n',
  "app/b.ts": 'if(a){b("c")}\n',
  "gen/a.ts": "debugger  ;\n",
  "a.ts":
    '// biome-ignore lint/suspicious/noImportCycles: it is needed\nimport "./b";\nlet a = "😀";\tconsole.log(a == 1);\n',
  "b.ts": 'import "./a";\nimport { b, a } from "c";\n\na(b);\n',
  "a.test.ts": "console.log(1);\n",
  "unused.ts": "// biome-ignore lint/suspicious/noDebugger: it is gone\nf();\n",
  "a.svelte": "<script>f  ()</script>\n<script>\ng  ()\n</script>\n",
  "a.vue": "<!-- <script> é -->\n<script>\ndebugger  ;\n</script>\n",
};

test("biome formats and fixes with extended and nested configs, and names the line of a syntax error", async () => {
  const editor = await start(["biome"], { ...WEB, "broken.ts": "\n\nlet b = = 2\n" });
  expect(await editor.saved("app/b.ts", FORMAT)).toBe("if (a) {\n  b('c');\n}\n");
  expect(await editor.saved("gen/a.ts", FORMAT)).toBe(WEB["gen/a.ts"]);
  expect(await editor.saved("a.svelte", FORMAT)).toBe(WEB["a.svelte"].replace("f  ()", "f();\n"));
  expect(await editor.saved("a.vue", FORMAT)).toBe(WEB["a.vue"].replace("  ;", ";"));
  expect(await editor.saved("a.ts", { ...FIX, format_on_save: false })).toBe(
    WEB["a.ts"].replace("let", "const"),
  );
  await editor.saved("broken.ts", FORMAT);
  expect(await editor.until("notices[1] and notices")).toEqual([expect.stringMatching(/broken.ts:3|line 3/)]);
});

test("biome's findings follow overrides and a package's dependencies", async ({ skip }) => {
  const editor = await start(["biome"], WEB, skip);
  expect(await editor.findings("a.ts", true)).toEqual([
    "3 lint/style/useConst let",
    "3 lint/suspicious/noConsole console.log",
    "3 lint/suspicious/noDoubleEquals ==",
  ]);
  expect(await editor.command("Wasm tools")).toMatch(/left out.*noImportCycles/);
  await editor.lua('vim.api.nvim_win_set_cursor(0, { 3, 0 }); vim.fn.search("=="); act("noDoubleEquals")');
  expect(await editor.until("vim.bo.modified and vim.fn.getline(3)")).toBe(
    'let a = "😀";\tconsole.log(a === 1);',
  );
  await editor.command("silent write");

  expect(await editor.findings("app/a.tsx")).toEqual(["2 lint/correctness/useExhaustiveDependencies"]);
  expect(await editor.findings("a.vue", true)).toEqual(["3 lint/suspicious/noDebugger debugger  ;"]);
  expect(await editor.findings("unused.ts")).toEqual(["1 suppressions/unused"]);
  for (const file of ["a.test.ts", "gen/a.ts", "b.ts"]) expect(await editor.findings(file)).toEqual([]);
  await editor.lua('act("Organize imports")');
  expect(await editor.until("vim.bo.modified and vim.fn.getline(2)")).toBe('import { a, b } from "c";');
  expect(await editor.notices()).toEqual([]);
});

test("harper has a dialect, reads only prose, and keeps an added word for the next editor", async ({
  skip,
}) => {
  const files = {
    "own/.harper-dictionary.txt": "Quxxle\r\n",
    "own/a.txt": "Quxxle is wrnog.\n",
    "a.md": "# Notes\n\n😀 The colour of a zorblat is `wrnog` here.\n",
    COMMIT_EDITMSG: "Fix an bug\n\nSigned-off-by: Zorblat Qux\n# Please enter teh message\n",
  };
  const first = await start(["harper"], files, skip);
  expect(await first.findings("a.md", true)).toEqual(["3 SpellCheck colour", "3 SpellCheck zorblat"]);
  await first.lua(`vim.fn.search("zorblat"); act('Add "zorblat"')`);
  expect(await first.until("#findings() == 1 and findings(true)")).toEqual(["3 SpellCheck colour"]);
  await first.kill();

  const second = await start([{ src: "harper", config: { dialect: "British" } }], files, skip);
  expect(await second.findings("a.md")).toEqual([]);
  expect(await second.findings("own/a.txt", true)).toEqual(["1 SpellCheck wrnog"]);
  expect(await second.findings("COMMIT_EDITMSG", true)).toEqual(["1 AnA an"]);
  await second.lua(`vim.fn.search("an bug"); act('Replace with "a"')`);
  expect(await second.until("vim.bo.modified and vim.fn.getline(1)")).toBe("Fix a bug");
  await second.lua("wasm.setup({ modules = { harper = { config = { dialect = 'Martian' } } } })");
  expect(await second.until("notices[1]")).toContain('"dialect" must be one of');
});

test("tombi formats and lints with no schema", async ({ skip }) => {
  const files = {
    "tombi.toml": "format.rules.indent-width = 3",
    "a.toml": "#:schema ./absent.json\n\na=[\n1,\n]\n",
    "b.toml": 'a = { "👨‍👩‍👧" = 1, b = 2, b = 3 }\n',
  };
  const editor = await start(["tombi"], files, skip);
  expect(await editor.saved("a.toml", FORMAT)).toBe("#:schema ./absent.json\n\na = [\n   1,\n]\n");
  expect(await editor.findings()).toEqual([]);
  expect(await editor.findings("b.toml", true)).toEqual([expect.stringMatching(/^1 \S*duplicate\S* b$/)]);
  expect(await editor.notices()).toEqual([]);
});

test("the other packages of ruff and biome follow the same files", async () => {
  const python = ["long.py", /^call\(\n {4}'first/];
  const script = ["app/b.ts", /^if \(a\) \{\n {2}b\('c'\);/];
  const cases = {
    ruff_fmt: python,
    ruff_web: python,
    biome_fmt: script,
    web_fmt: script,
    dprint_biome: script,
  };
  const editor = await start(Object.keys(cases), {});
  for (const [name, [file, wanted]] of Object.entries(cases)) {
    await editor.command("%bwipeout");
    writeFiles(editor.folder, { ...PYTHON, ...WEB });
    const formatters_by_ft = { python: [name], typescript: [name] };
    expect.soft(await editor.saved(file, { ...FORMAT, formatters_by_ft }), name).toMatch(wanted);
  }
  const errorIn = (text) =>
    editor.error('require("wasm_nvim.format").text("dprint_biome", ..., { path = "a.ts" })', text);
  expect(await errorIn("if (a) {\n  f();\n  let b = = 2;\n}\nf();\n")).toContain("near line 3");
  expect(await errorIn("if (a) {\n  f();\n}\nif (b) {\n")).not.toContain("near line");
  expect(await editor.notices()).toEqual([]);
});
