// The config files of the catalog's formatters. test/toolchains/catalog.test.mjs runs the tools themselves.
import { describe, expect, test } from "vitest";
import { project, projectSource } from "../../support/project.mjs";

const installed = {};

describe("stylua", () => {
  test("both of its packages follow stylua.toml, each with its own keys", async () => {
    const { ask } = project({
      ".stylua.toml": 'indent_type = "Spaces"\ncolumn_width = 80\n[sort_requires]\nenabled = true',
      ".editorconfig": "[*]\nindent_size = 7",
    });
    expect((await ask("stylua", "a.lua")).config).toEqual({
      indent_type: "Spaces",
      column_width: 80,
      sort_requires: { enabled: true },
    });
    expect((await ask("lua_fmt", "a.lua")).config).toEqual({
      indent_style: "space",
      line_width: 80,
      sort_requires: true,
    });
  });

  test(".editorconfig has no case, and its tab_width counts only through indent_size", async () => {
    const { ask } = project({
      ".editorconfig":
        "[*] # all\nindent_style = tab\ntab_width = 2\ncall_parentheses = NONE\nsort_requires = True\nquote_type = auto",
    });
    expect((await ask("stylua", "a.lua")).config).toEqual({
      indent_type: "Tabs",
      call_parentheses: "None",
      sort_requires: { enabled: true },
    });
  });

  test.each([
    ["stylua.toml", "\nsort_requires = true", '~/stylua.toml:2: "sort_requires" must be a table'],
    ["stylua.toml", 'indent_type = "spaces"', '~/stylua.toml:1: "indent_type" must be "Tabs" or "Spaces"'],
    ["stylua.toml", "indent_width = -1", '~/stylua.toml:1: "indent_width" must be a whole number'],
    ["stylua.toml", "indent = 2", '~/stylua.toml:1: "indent" is not a setting'],
    [".editorconfig", "[*]\nindent_size 2", "~/.editorconfig:2: the line is no section, key or comment"],
  ])("%s with %j is refused, as by its command", async (name, text, message) => {
    await expect(project({ [name]: text }).ask("stylua", "a.lua")).rejects.toThrow(message);
  });

  test("a stylua.toml above the repository gives way to the repository's .editorconfig", async () => {
    const { ask } = project({
      "stylua.toml": "indent_width = 2",
      ".editorconfig": "[*]\nindent_size = 5",
      "bare/.git/HEAD": "",
      "own/.git/HEAD": "",
      "own/.editorconfig": "[*]\nindent_size = 3",
    });
    expect((await ask("stylua", "bare/a.lua")).config).toEqual({ indent_width: 2 });
    expect((await ask("stylua", "own/a.lua")).config).toEqual({ indent_width: 3 });
  });

  test(".styluaignore may have braces", async () => {
    const { ask } = project({ ".styluaignore": "{a,b{1,2}}.lua\r\n\\{c\\}.lua\n[{]d}.lua" });
    const left = [];
    for (const name of ["a", "b", "b2", "c", "{c}", "{d}"])
      if ((await ask("stylua", `${name}.lua`)).ignored) left.push(name);
    expect(left).toEqual(["a", "b2", "{c}", "{d}"]);
  });

  test("a lone .styluaignore shows that the project uses it", async () => {
    expect(await project({ ".styluaignore": "vendor/" }).ask("stylua", "vendor/a.lua")).toEqual({
      chosenBy: "~/.styluaignore",
      ignored: "~/.styluaignore leaves this file out",
    });
  });
});

describe("shfmt", () => {
  const EDITORCONFIG = `[*]
indent_style = space
[*.sh]
indent_size = 2 # two
indent_size = 3
not a key
[[bash]]
switch_case_indent = true
[[shell]]
minify = true
[*.ksh]
shell_variant = mksh
[vendor]
ignore = true
[old.sh]
keep_padding = true`;
  const ask = (file, text = "") =>
    project({ ".editorconfig": EDITORCONFIG }).ask("shfmt", file, { text, installed });
  const minified = { minify: true, simplify: true };

  test("the name and the shebang choose the sections", async () => {
    expect((await ask("a.sh")).config).toEqual({ indent: 2, switchCaseIndent: true, ...minified });
    expect((await ask("a.sh", "#!/bin/sh\n")).config).toEqual({ indent: 2, ...minified });
    expect((await ask("a.bats", "#!/bin/sh\n")).config).toEqual({
      indent: 8,
      switchCaseIndent: true,
      ...minified,
    });
    expect((await ask("a", "#!/usr/bin/env mksh\n")).config).toEqual({ indent: 8, ...minified });
  });

  test("shell_variant, ignore and keep_padding", async () => {
    expect([(await ask("a.ksh")).path, (await ask("a.sh")).path]).toEqual(["~/a.ksh.mksh", undefined]);
    expect((await ask(".zshrc")).path).toBe("~/.zshrc.zsh");
    expect((await ask("x/vendor/a.sh")).ignored).toBe("~/.editorconfig leaves this file out (line 14)");
    await expect(ask("old.sh")).rejects.toThrow(
      '~/.editorconfig:16: this build of shfmt lacks "keep_padding"',
    );
  });

  test("only its own keys show that the project uses it", async () => {
    expect((await ask("a.sh")).chosenBy).toBe("~/.editorconfig");
    const answer = await project({ ".editorconfig": "[*]\nindent_style = tab\nindent_size = 4" }).ask(
      "shfmt",
      "a.sh",
    );
    expect([answer.config, answer.chosenBy]).toEqual([{ indent: 0 }, undefined]);
  });
});

describe("taplo", () => {
  const TAPLO = `exclude = ["gen/*"]
[formatting]
column_width = 10
[[rule]]
include = ["**/Cargo.toml"]
formatting = { column_width = 20 }`;
  const ask = (file, text = "") => project({ "taplo.toml": TAPLO }).ask("taplo", file, { text, installed });

  test("rules give some files other settings", async () => {
    expect(await ask("a.toml")).toMatchObject({
      config: { column_width: 10 },
      sources: { column_width: "~/taplo.toml:3" },
    });
    expect(await ask("Cargo.toml")).toMatchObject({
      config: { column_width: 20 },
      sources: { column_width: "~/taplo.toml:6" },
    });
    expect((await ask("gen/deep/a.toml")).ignored).toBe("~/taplo.toml leaves this file out (line 1)");
  });

  test.each([
    ['include = ["*.toml"]', "a.toml", false],
    ['include = ["*.toml"]', "sub/a.toml", true],
    ['exclude = ["*.toml"]', "sub/a.toml", true],
    ['exclude = ["./a.toml"]', "a.toml", false],
    ["", "Cargo.lock", true],
    ['include = ["Cargo.lock"]', "Cargo.lock", false],
  ])("with %s, `taplo format` leaves out %s: %s", async (config, file, isLeft) => {
    const { ignored } = await project({ "taplo.toml": config }).ask("taplo", file, { installed });
    expect(ignored !== undefined).toBe(isLeft);
  });

  test.each([
    ["\ncolumn_width = 1", '~/taplo.toml:2: "column_width" is not a key that taplo knows'],
    ["[[rule]]\nfiles = []", '~/taplo.toml:2: "files" is not a key that taplo knows'],
    ['\nexclude = ["{a"]', '~/taplo.toml:2: "{a" is not a valid pattern'],
  ])("%j is refused", async (config, message) => {
    await expect(project({ "taplo.toml": config }).ask("taplo", "a.toml", { installed })).rejects.toThrow(
      message,
    );
  });

  test("statements are found past strings, brackets and comments", () => {
    const text = `a = """\n[x]\n""" # b\r\n\n# c\n[[t.'u.v']]\nk.l = [ # ]\n"]",\n]\n[[t."u.v"]]\n[t."u.v".w]\nx = '#'`;
    const statements = projectSource("taplo/statements").statementsOf(text);
    expect(statements.map(({ path, trail }) => path.join("/") + trail)).toEqual([
      "a # b",
      "t/u.v/0",
      "t/u.v/0/k/l",
      "t/u.v/1",
      "t/u.v/1/w",
      "t/u.v/1/w/x",
    ]);
    expect(statements.map(({ lead, text }) => lead + text).join("")).toBe(text);
  });
});

test("mago follows extends and both lists of excludes, and keeps the parentheses that an older PHP needs", async () => {
  const { ask } = project({
    "mago.toml":
      'extends = "shared"\nphp-version = "8.3.0"\n[formatter]\ntab-width = 2\nexcludes = ["*.gen.php"]',
    "shared/mago.yml": "formatter: { tab-width: 3, print-width: 60 }\nsource:\n  excludes: [cache]",
    "new/mago.dist.json": '{ "php-version": "8.10" }',
    "loop/mago.toml": '\nextends = "."',
  });
  expect((await ask("mago", "a.php")).config).toEqual({
    "tab-width": 2,
    "print-width": 60,
    "parentheses-around-new-in-member-access": true,
  });
  expect((await ask("mago", "new/a.php")).config).toEqual({});
  expect((await ask("mago", "src/a.gen.php")).ignored).toBe("~/mago.toml leaves this file out (line 5)");
  expect((await ask("mago", "cache/a.php")).ignored).toBe("~/shared/mago.yml leaves this file out (line 3)");
  await expect(ask("mago", "loop/a.php")).rejects.toThrow("~/loop/mago.toml:2: it extends itself");
});

test("gofumpt follows go.mod, unless the project runs it through dprint", async () => {
  const { ask } = project({
    "go.mod":
      'module "a.org/b" // c\r\n\r\ngo 1.22.1\r\ngodebug x=1\r\nignore (\r\n\t./top\r\n\tany\r\n)\r\n',
    "old/go.mod": "module old",
    "own/dprint.json": "{}",
  });
  expect((await ask("gofumpt", "a.go")).config).toEqual({ langVersion: "go1.22.1", modulePath: "a.org/b" });
  expect((await ask("gofumpt", "old/a.go")).config).toEqual({ langVersion: "go1.16", modulePath: "old" });
  expect((await ask("gofumpt", "own/a.go")).config).toEqual({});

  const left = [];
  for (const folder of ["top", "x/top", "x/any", "many", "vendor/x", "x/testdata"])
    if ((await ask("gofumpt", `${folder}/a.go`)).ignored) left.push(folder);
  expect(left).toEqual(["top", "x/any", "vendor/x", "x/testdata"]);
  const mark = "// Code generated by x. DO NOT EDIT.\n";
  expect((await ask("gofumpt", "a.go", { text: `${mark}package a\n` })).ignored).toContain("generated code");
  expect((await ask("gofumpt", "a.go", { text: `package a\n${mark}` })).ignored).toBeUndefined();
});
