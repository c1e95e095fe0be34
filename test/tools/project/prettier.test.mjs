// What a project says to Prettier. test/toolchains/javascript.test.mjs compares the results with Prettier's own.
import { realpathSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { project } from "../../support/project.mjs";

const installed = { installed: {} };
const answer = (files, file = "src/a.js", more = {}) =>
  project({ ".git/HEAD": "", ...files }).ask("prettier", file, { ...installed, ...more });

test.each([
  ["package.json", '{ "prettier": { "semi": false } }'],
  ["package.yaml", "prettier:\n  semi: false"],
  [".prettierrc", '\ufeff{ "semi": false, "$schema": "x" }'],
  [".prettierrc", "# why\nsemi: false"],
  [".prettierrc.json", '{"semi":false}'],
  [".prettierrc.yml", "semi: false"],
  [".prettierrc.json5", "{ semi: false, /* why */ }"],
  [".prettierrc.toml", "semi = false"],
])("%s is read as data, and runs no code", async (name, text) => {
  const { config, chosenBy, project } = await answer({ "src/package.json": "{}", [name]: text });
  expect([config, chosenBy, project]).toEqual([{ semi: false }, `~/${name}`, { keys: ["semi"] }]);
});

test("overrides lie over the config, and that over the repository's .editorconfig", async () => {
  const { ask } = project({
    ".editorconfig": "[*]\nquote_type = single",
    "app/.git": "",
    "app/.editorconfig": "[*]\nindent_style = space\nindent_size = 3\ntab_width = 8\nmax_line_length = off",
    "app/.prettierrc": `overrides:
  - { files: "*.ts", excludeFiles: "*.d.ts", options: { tabWidth: 5 } }
  - { files: ["lib/*.ts"], options: { semi: false } }`,
  });
  const config = async (file) => (await ask("prettier", `app/${file}`, installed)).config;
  const base = { useTabs: false, tabWidth: 3, printWidth: Number.MAX_SAFE_INTEGER };
  expect(await config("a/b.d.ts")).toEqual(base);
  expect(await config("a/lib/.b.ts")).toEqual({ ...base, tabWidth: 5 });
  expect(await config("lib/b.ts")).toEqual({ ...base, tabWidth: 5, semi: false });
  expect((await answer({})).config).toBeUndefined();
  await expect(answer({ ".prettierrc": "semi: true\noverrides: [{}]" })).rejects.toThrow(
    '~/.prettierrc:2: an override needs "files"',
  );
});

test("a project is seen to use Prettier with none installed", async () => {
  const chosenBy = async (files) => (await answer(files, "src/a.js", { installed: undefined })).chosenBy;
  expect(await chosenBy({ "prettier.config.ts": "export default {}" })).toBe("~/prettier.config.ts");
  expect(await chosenBy({ ".prettierrc.json": "{ broken" })).toBe("~/.prettierrc.json");
  expect(await chosenBy({ "package.json": '{"devDependencies":{"prettier":"^3"}}' })).toBe("~/package.json");
  expect(await chosenBy({ ".prettierignore": "dist" })).toBe("~/.prettierignore");
  expect(await chosenBy({ "package.json": "{}", ".editorconfig": "[*]\nindent_size = 2" })).toBeUndefined();
  expect(await chosenBy({ ".prettierrc": "{}", "src/.git": "" })).toBeUndefined();
});

test("its two ignore files and node_modules leave files out", async () => {
  const { ask } = project({ ".git/HEAD": "", ".prettierignore": "*.min.js\n!out", ".gitignore": "out/" });
  const ignored = async (file) => (await ask("prettier", file)).ignored;
  expect(await ignored("a/b.min.js")).toBe("~/.prettierignore leaves this file out");
  expect(await ignored("out/b.js")).toBe("~/.gitignore leaves this file out");
  expect(await ignored("node_modules/x/b.js")).toContain("node_modules");
  expect(await ignored("a/b.js")).toBeUndefined();
});

test("a script, a shared config, a plugin and the project's own Prettier are the project's code", async () => {
  for (const files of [
    { ".prettierrc.mjs": "" },
    { ".prettierrc": '"@a/b"' },
    { "package.json": '{"prettier":"b"}' },
  ]) {
    const { code, script } = (await answer(files)).project;
    expect([code.root, code.trusted, script.file]).toEqual(["~", false, `~/${Object.keys(files)}`]);
  }
  // Prettier 2 loads a script for each of these.
  for (const text of ["parser: ./a.js", "pluginSearchDirs: [.]"])
    expect((await answer({ ".prettierrc": text })).project.code.root).toBe("~");
  const plugins = await answer({ ".prettierrc": "plugins: [./a.js, b]" }, "a.svelte", { filetype: "svelte" });
  expect([plugins.config.plugins, plugins.project.code.root, plugins.claim]).toEqual([
    ["~/a.js", "b"],
    "~",
    undefined,
  ]);
  expect((await answer({}, "a.svelte", { filetype: "svelte" })).claim).toBe(0);

  const own = "node_modules/prettier/package.json";
  const { folder, ask } = project({ [own]: "{}", "inner/.git": "" });
  const trustFile = join(folder, "trust");
  writeFileSync(trustFile, `directory ${realpathSync(folder)}\n`);
  const code = async (file) => (await ask("prettier", file, { ...installed, trustFile })).project.code;
  expect(await code("a.js")).toMatchObject({ entry: `~/${own}`, trusted: true });
  expect(await code("inner/a.js")).toBeUndefined();
});
