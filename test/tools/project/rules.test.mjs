// A tool whose entry is data alone.
import { expect, test } from "vitest";
import { writeFiles } from "../../support/editor.mjs";
import { project } from "../../support/project.mjs";

const TOOL = {
  project: {
    files: ["tool.toml", "tool.json", ".tool"],
    syntax: "yaml",
    section: "format",
    options: {
      width: { to: "lineWidth", type: "number" },
      quotes: { values: ["single", "double"] },
      "sort.on": { to: "imports.sort", type: "boolean" },
      cache: false,
    },
    includes: "include",
    excludes: "exclude",
    editorconfig: {
      indent_style: { to: "tabs", values: { tab: true, space: false } },
      indent_size: { to: "indent", type: "number" },
    },
    ignore: [".toolignore"],
  },
};

const FILES = {
  "tool.toml": "# ours\n[format]\nwidth = 80\ncache = 1\n\n[format.sort]\non = true\n",
  "tool.json": '// ours\n{ "format": {\n"width": 80,\n"cache": 1,\n\n"sort": {\n"on": true }, } }',
  ".tool": "# ours\nformat:\n  width: 80\n  cache: 1\n\n  sort:\n    on: true\n",
};
const SPELLINGS = [(text) => text, (text) => `\uFEFF${text}`, (text) => text.replaceAll("\n", "\r\n")];

test.each(Object.keys(FILES))("%s gives settings and their lines, with a BOM or CRLF too", async (name) => {
  for (const spell of SPELLINGS) {
    expect(await project({ [name]: spell(FILES[name]) }).ask(TOOL, "a/b.x")).toEqual({
      config: { lineWidth: 80, imports: { sort: true } },
      sources: { lineWidth: `~/${name}:3`, imports: `~/${name}:7` },
      files: [`~/${name}`],
      chosenBy: `~/${name}`,
    });
  }
});

test.each([
  ["tool.toml", "[format]\n\nwidth = = 1", "~/tool.toml:3: it is not valid TOML"],
  ["tool.json", '{\n"a" 1}', "~/tool.json:2: it is not valid JSON (colon expected)"],
  ["tool.json", "[]", "~/tool.json:1: it must hold keys and values"],
  [".tool", "a: 1\na: 2", "~/.tool:2: it is not valid YAML"],
  ["tool.toml", "[format]\nwidth = '80'", '~/tool.toml:2: "width" must be a whole number, not "80"'],
  ["tool.toml", "\nformat.quotes = 'x'", '~/tool.toml:2: "quotes" must be "single" or "double", not "x"'],
  ["tool.toml", "[format]\nsort = true", '~/tool.toml:2: "sort" must be a table'],
  ["tool.toml", "[format]\n\nsort = { off = 1 }", '~/tool.toml:3: "sort.off" is not a setting'],
  ["tool.toml", "exclude = [1]", '~/tool.toml:1: "exclude" must be a list of strings'],
])("%s with %j is refused", async (name, text, message) => {
  await expect(project({ [name]: text }).ask(TOOL, "a.x")).rejects.toThrow(message);
});

test("the nearest file counts, and a change counts at the next question", async () => {
  const { folder, ask } = project({ "tool.toml": "format.width = 1", "a/.tool": "format: { width: 2 }" });
  const width = async () => (await ask(TOOL, "a/b/c.x")).config.lineWidth;
  expect(await width()).toBe(2);
  writeFiles(folder, { "a/.tool": "format: { width: 30 }" });
  expect(await width()).toBe(30);
  writeFiles(folder, { "a/tool.toml": "format.width = 4" });
  expect(await width()).toBe(4);
});

test.each(SPELLINGS)(
  ".editorconfig counts where there is no config file, and chooses no tool",
  async (spell) => {
    const { ask } = project({
      ".editorconfig": "[*]\nindent_size = 9",
      "p/.editorconfig": spell(
        "root = True\n; ours\n[*.{x,y}]\nindent_style = Tab\ntab_width = 3\nindent_size = tab\n[*.y]\nindent_style = unset\n",
      ),
      "p/q/.editorconfig": spell("[b.x]\nindent_style = space\nindent_size = wide\n"),
      "p/own/tool.toml": "",
    });
    expect(await ask(TOOL, "p/q/a.x")).toEqual({
      config: { tabs: true, indent: 3 },
      sources: { tabs: "~/p/.editorconfig:4", indent: "~/p/.editorconfig:5" },
      files: ["~/p/.editorconfig"],
    });
    expect((await ask(TOOL, "p/q/b.x")).config).toEqual({ tabs: false });
    expect(await ask(TOOL, "p/a.z")).toEqual({});
    expect((await ask(TOOL, "p/a.y")).config).toEqual({ indent: 3 });
    expect((await ask(TOOL, "p/own/a.x")).config).toEqual({});
  },
);

test("ignore files nest as git's do, and the config's globs select files", async () => {
  const { ask } = project({
    "tool.toml": 'include = ["**/*.x"]\nexclude = ["./old"]',
    ".toolignore": "gen/\n*.min.x\n!gen/a.x",
    "sub/.toolignore": "!gen/\n!keep.min.x\n/top.x",
  });
  for (const [file, by] of Object.entries({
    "a.x": undefined,
    "gen/a.x": ".toolignore leaves this file out",
    "sub/gen/a.x": undefined,
    "sub/gen/a.min.x": ".toolignore leaves this file out",
    "sub/keep.min.x": undefined,
    "sub/top.x": "sub/.toolignore leaves this file out",
    "sub/in/top.x": undefined,
    "a.y": "tool.toml leaves this file out (line 1)",
    "old/in/a.x": "tool.toml leaves this file out (line 2)",
  }))
    expect([file, (await ask(TOOL, file)).ignored]).toEqual([file, by && `~/${by}`]);
});

test.each([
  [{ file: ["a"] }, '"file" is no key of "project"'],
  [{ files: "a" }, '"project.files" must be a list of names'],
  [{ reader: "constructor" }, '"project.reader" must be one of'],
  [{ options: { a: { type: "int" } } }, '"project.options.a.type" must be one of boolean'],
  [{ editorconfig: { a: { too: "b" } } }, '"too" is no key of "project.editorconfig.a"'],
  ["x", '"project" must be a table'],
])("a spec's project of %j is refused", async (rules, message) => {
  await expect(project({}).ask({ project: rules }, "a.x")).rejects.toThrow(message);
});
