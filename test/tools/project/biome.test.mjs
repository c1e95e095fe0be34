// What a project says of a file, for biome. test/toolchains/linters.test.mjs runs biome itself.
import { describe, expect, test } from "vitest";
import { project } from "../../support/project.mjs";

const installed = {};
const lint = { installed, purpose: "lint" };

/** A project whose tables are written as JSON. */
const projectOf = (files) =>
  project(
    Object.fromEntries(
      Object.entries(files).map(([name, value]) => [
        name,
        typeof value === "string" ? value : JSON.stringify(value, null, 1),
      ]),
    ),
  );

describe("merging", () => {
  test("extends takes paths and packages, joins lists, and keeps a rule's options", async () => {
    const { ask } = projectOf({
      "biome.jsonc": `\ufeff// Ours.\r\n{ "extends": ["@org/style/biome", "./base.json"],\r
        "javascript": { "globals": ["b"] }, "linter": { "rules": { "style": { "useX": "warn" } } }, }`,
      "base.json": { formatter: { lineWidth: 70 }, javascript: { globals: ["a"] } },
      "node_modules/@org/style/package.json": { exports: { "./*": "./configs/*.json" } },
      "node_modules/@org/style/configs/biome.json": {
        formatter: { lineWidth: 60, indentWidth: 3 },
        linter: { rules: { style: { useX: { level: "error", options: { most: 1 } } } } },
      },
    });
    const { config, sources, chosenBy } = await ask("biome", "a.ts", { installed });
    expect(config).toEqual({
      formatter: { lineWidth: 70, indentWidth: 3 },
      javascript: { globals: ["a", "b"] },
      linter: { rules: { style: { useX: { level: "warn", options: { most: 1 } } } } },
    });
    expect([chosenBy, sources["formatter.lineWidth"]]).toEqual(["~/biome.jsonc", "~/base.json:3"]);
  });

  test('a nested config has the root\'s settings only if it extends "//"', async () => {
    const { ask } = projectOf({
      "biome.json": { formatter: { lineWidth: 70 } },
      "a/biome.json": { extends: "//", formatter: { indentWidth: 3 } },
      "b/biome.json": { root: false, formatter: { indentWidth: 5 } },
    });
    const formatterOf = async (file) => (await ask("biome", file, { installed })).config.formatter;
    expect(await formatterOf("a/src/x.ts")).toEqual({ lineWidth: 70, indentWidth: 3 });
    expect(await formatterOf("b/x.ts")).toEqual({ indentWidth: 5 });
  });

  test("only the overrides that match reach the tool", async () => {
    const override = (includes, lineWidth) => ({ includes, formatter: { lineWidth } });
    const { ask } = projectOf({
      "biome.json": { overrides: [override(["src/**", "!**/*.gen.ts"], 1), override(["*.ts"], 2)] },
    });
    const overridesOf = async (file) => (await ask("biome", file, { installed })).config.overrides;
    expect(await overridesOf("src/a/x.ts")).toEqual([override(["**"], 1)]);
    expect(await overridesOf("x.ts")).toEqual([override(["**"], 2)]);
    expect(await overridesOf("src/x.gen.ts")).toBeUndefined();
  });

  test(".editorconfig counts only on request, and below biome's own settings", async () => {
    const editorconfig = "[*]\nindent_style = space\nindent_size = 3";
    const { ask } = projectOf({
      "on/.editorconfig": editorconfig,
      "on/biome.json": { formatter: { useEditorconfig: true, indentWidth: 8 } },
      "off/.editorconfig": editorconfig,
      "off/biome.json": {},
    });
    expect((await ask("biome", "on/x.ts", { installed })).config.formatter).toMatchObject({
      indentStyle: "space",
      indentWidth: 8,
    });
    expect((await ask("biome", "off/x.ts", { installed })).config).toEqual({});
  });

  test.each([
    [{ extends: ["absent"] }, '~/biome.json:2: it extends "absent", which does not exist'],
    [{ files: { includes: ["a?"] } }, '~/biome.json:3: "a?" is not a glob that biome takes'],
    [{ overrides: [{ include: ["a"] }] }, '~/biome.json:4: "include" is a key of biome 1'],
    [{ plugins: ["no.grit"] }, "~/biome.json:2: the plugin no.grit does not exist"],
    ['{\n"a" 1}', "~/biome.json:2"],
  ])("%j is refused", async (config, message) => {
    await expect(projectOf({ "biome.json": config }).ask("biome", "x.ts", lint)).rejects.toThrow(message);
  });
});

test("a file is left out as the commands leave it out", async () => {
  const { ask } = projectOf({
    ".gitignore": "out/",
    "src/.gitignore": "*.tmp.ts",
    "biome.json": {
      vcs: { enabled: true, clientKind: "git", useIgnoreFile: true },
      files: { includes: ["**", "!gen", "!!**/huge"] },
      formatter: { includes: ["**", "!**/*.min.js"] },
      linter: { includes: ["src/**"] },
      css: { formatter: { enabled: false } },
      overrides: [{ includes: ["src/old/**"], linter: { enabled: false } }],
    },
  });
  const wanted = {
    "src/a.ts": [false, false],
    "a.ts": [false, true],
    "src/a.min.js": [true, false],
    "src/a.css": [true, false],
    "src/old/a.ts": [false, true],
    "gen/deep/a.ts": [true, true],
    "src/huge/a.ts": [true, true],
    "src/out/a.ts": [true, true],
    "src/a.tmp.ts": [true, true],
    "src/node_modules/a.ts": [true, true],
  };
  for (const [file, verdicts] of Object.entries(wanted)) {
    const answers = [await ask("biome", file), await ask("biome", file, lint)];
    expect([file, answers.map(({ ignored }) => ignored !== undefined)]).toEqual([file, verdicts]);
  }
});

test("Markdown and YAML are biome's only in a project whose version has them", async () => {
  const { ask } = projectOf({
    "old/biome.json": { $schema: "https://biomejs.dev/schemas/2.1.0/schema.json" },
    "new/biome.json": {},
  });
  expect(await ask("biome", "old/a.md")).toMatchObject({ claim: 0, pinned: { version: "2.1.0" } });
  expect((await ask("biome", "new/a.md")).chosenBy).toBe("~/new/biome.json");
  expect((await ask("biome", "none/a.yml")).claim).toBe(0);
});

test("a linter gets the manifests and plugins, and a note names the rules that are left out", async () => {
  const { ask } = projectOf({
    "biome.json": {
      plugins: ["no-eval.grit"],
      linter: { domains: { types: "all" }, rules: { suspicious: { noImportCycles: "error" } } },
    },
    "no-eval.grit": "`eval($x)`",
    "app/package.json": '{ "dependencies": { "react": "19" } }',
  });
  const { project, notes } = await ask("biome", "app/a.tsx", lint);
  expect(Object.keys(project.files)).toEqual(["~/app/package.json", "~/no-eval.grit"]);
  expect(notes).toEqual([expect.stringContaining('the domain "types", noImportCycles')]);
});

test("the other packages of biome get its config in their own keys, and refuse what they lack", async () => {
  const { ask } = projectOf({
    "biome.json": { formatter: { lineWidth: 70 }, javascript: { formatter: { semicolons: "asNeeded" } } },
    "odd/biome.json": { formatter: { trailingNewline: false } },
  });
  const configOf = async (entry) => (await ask(entry, "a.ts", { installed })).config;
  expect(await configOf("biome_fmt")).toMatchObject({ lineWidth: 70, semicolons: "as-needed" });
  expect((await configOf("web_fmt")).script).toEqual(await configOf("biome_fmt"));
  await expect(ask("biome_fmt", "odd/a.ts", { installed })).rejects.toThrow("~/odd/biome.json:3");
});
