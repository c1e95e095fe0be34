// Each formatter of the catalog, installed from npm by its name, formats a file of a project on save.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { startEditor, tempFolder } from "../support/editor.mjs";

const dprint = (name, keys) => ({
  "dprint.json": JSON.stringify({ ...keys, plugins: [`${name}-0.0.0.wasm`] }),
});
const narrow = (name) => dprint(name, { indentWidth: 3 });
const stylua = { "stylua.toml": 'indent_type = "Spaces"\nindent_width = 3\nquote_style = "ForceSingle"' };

/** `[file, its text, its text after a save, the project's other files]`. */
const CASES = {
  dockerfile: ["Dockerfile", "FROM   a\n", "FROM a\n", dprint("dockerfile")],
  gofmt: ["a.go", "package  a\n", "package a\n"],
  gofumpt: [
    "a.go",
    "package a\n\nconst b = 0644\n\nfunc f() {\n\n\tf()\n}\n",
    "package a\n\nconst b = 0o644\n\nfunc f() {\n\tf()\n}\n",
    { "go.mod": "module a\n\ngo 1.22\n" },
  ],
  json: ["a.json", '{\n"a":1}\n', '{\n   "a": 1\n}\n', narrow("json")],
  lua_fmt: ["a.lua", 'do f("a") end\n', "do\n   f('a')\nend\n", stylua],
  mago: [
    "a.php",
    "<?php\nif (1) { (new A())->b(); }\n",
    "<?php\n\nif (1) {\n   (new A())->b();\n}\n",
    { "mago.toml": 'php-version = "8.3"\n[formatter]\ntab-width = 3\nexcludes = []' },
  ],
  malva: ["a.scss", "a{b:c}\n", "a {\n   b: c;\n}\n", narrow("malva")],
  markdown: [
    "a.md",
    "#  a\n\n_b_\n",
    "# a\n\n*b*\n",
    dprint("markdown", { markdown: { emphasisKind: "asterisks" } }),
  ],
  markup: [
    "a.html",
    "<div><p>a</p><p>b</p></div>\n",
    "<div>\n   <p>a</p>\n   <p>b</p>\n</div>\n",
    narrow("markup_fmt"),
  ],
  prisma: [
    "a.prisma",
    "model  A {\nid Int @id\n@@index([id(sort:Desc)])\n}\n",
    "model A {\n  id Int @id\n\n  @@index([id(sort: Desc)])\n}\n",
  ],
  prisma_fmt: ["a.prisma", "model  A {\n}\n", "model A {\n}\n"],
  shfmt: [
    "a.sh",
    "@test a {\nb >c\n}\n",
    "@test a {\n   b > c\n}\n",
    {
      ".editorconfig":
        "[*]\nindent_style = space\nindent_size = 3\nshell_variant = bats\n[[shell]]\nspace_redirects = true",
    },
  ],
  sql_fmt: ["a.sql", "select a from b\n", "select\n  a\nfrom\n  b\n"],
  stylua: ["a.lua", 'do f("a") end\n', "do\n   f('a')\nend\n", stylua],
  taplo: ["a.toml", "a=1\nbb=2\n", "a  = 1\nbb = 2\n", { "taplo.toml": "formatting.align_entries = true" }],
  toml: ["a.toml", "a=[\n1]\n", "a = [\n   1,\n]\n", narrow("toml")],
  typescript: ["a.ts", "if(a){\nb()}\n", "if (a) {\n   b();\n}\n", narrow("typescript")],
  typstyle: ["a.typ", "#let  a=1\n", "#let a = 1\n"],
  yaml: ["a.yml", "a:\n b: 1\n", "a:\n   b: 1\n", narrow("pretty_yaml")],
  yamlfmt: ["a.yaml", "a:\n b: 1\n", "a:\n  b: 1\n"],
  zig_fmt: ["a.zig", "const  a=1;\n", "const a = 1;\n"],
};

/** Neovim 0.7 takes this for SQL. */
const FILETYPES = { typstyle: "typst" };

/** An editor that formats on save with these tools, and `save`, which gives a file's text after that. */
async function start(names) {
  // The user's own HOME has npm's settings and cache.
  const own = tempFolder();
  const folders = ["CONFIG", "DATA", "STATE", "CACHE"].map((kind) => [`XDG_${kind}_HOME`, own]);
  const editor = await startEditor({ env: { ...process.env, ...Object.fromEntries(folders) } });
  await editor.lua('require("wasm_nvim.pack").add(...); wasm.setup({ format_on_save = true })', names);
  await editor.lua("notices = {}; vim.notify = function(text) table.insert(notices, text) end");
  async function save(file, text, others, filetype = false) {
    const path = join(tempFolder({ ...others, [file]: text }), file);
    await editor.lua(
      `local path, filetype = ...
      vim.cmd("edit " .. vim.fn.fnameescape(path))
      vim.bo.filetype = filetype or vim.bo.filetype
      vim.cmd("silent write")`,
      path,
      filetype,
    );
    return readFileSync(path, "utf8");
  }
  return { editor, save };
}

test("each entry installs by its name, and formats on save as its project says", async () => {
  const { editor, save } = await start(Object.keys(CASES));
  for (const [name, [file, text, wanted, others]] of Object.entries(CASES)) {
    await editor.lua("wasm.setup({ format_on_save = true, formatters_by_ft = { _ = { ... } } })", name);
    expect.soft([name, await save(file, text, others, FILETYPES[name])]).toEqual([name, wanted]);
  }
  expect(await editor.lua("return notices")).toEqual([]);
});

test("shfmt takes the extensions that Neovim has no filetype for", async () => {
  const { save } = await start(["shfmt"]);
  expect(await save("a.bats", "# a\n@test a {\nb\n}\n", {}, "conf")).toBe("# a\n@test a {\n\tb\n}\n");
  expect(await save("a.mksh", "a  |&\n")).toBe("a |&\n");
});

test("taplo follows rules for some keys, and ends a file as its command does", async () => {
  const { editor, save } = await start(["taplo"]);
  const rule = (keys, setting) => ({ "taplo.toml": `[[rule]]\nkeys = ${keys}\nformatting.${setting}` });
  const table = (name, entries = "b = 1\na = 1") => `[${name}]\n${entries}\n`;
  const sorted = (name) => table(name, "a = 1\nb = 1");
  const names = ["package", "dev-dependencies", "target.'a.b'.dependencies"];
  const sorting = rule('["*-dependencies", "target.*.dependencies"]', "reorder_keys = true");
  expect(await save("a.toml", `${names.map((name) => table(name, "b=1\na=1")).join("")}\n\n`, sorting)).toBe(
    table(names[0]) + sorted(names[1]) + sorted(names[2]),
  );

  for (const [text, others, message] of [
    ["a=1\nb =\n", {}, /taplo: line 2/],
    ["[a]\nb=1\n", rule('["a"]', "indent_entries = true"), /taplo.toml:2: .* changes one of indent_tables/],
    ["a.b=[2,1]\nc=1\n", rule('["a"]', "reorder_arrays = true"), /taplo.toml:2: .* around "a.b"/],
  ]) {
    expect(await save("a.toml", text, others)).toBe(text);
    expect(await editor.until("table.remove(notices)")).toMatch(message);
  }
});
