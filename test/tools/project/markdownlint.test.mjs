// What a project says to markdownlint.
import { expect, test } from "vitest";
import { project } from "../../support/project.mjs";

const installed = { installed: { file: "/nowhere/package.json" }, purpose: "lint" };
const answer = (files, file = "docs/a.md") =>
  project({ ".git/HEAD": "", ...files }).ask("markdownlint", file, installed);

test.each([
  [".markdownlint.jsonc", '// why\n{ "MD013": false }'],
  [".markdownlint.yml", "MD013: false"],
  [".markdownlintrc", '{ "MD013": false }'],
  [".markdownlint-cli2.yaml", "config:\n  MD013: false"],
  ["package.json", '{ "markdownlint-cli2": { "config": { "MD013": false } } }'],
])("the rules are read from %s", async (name, text) => {
  expect(await answer({ [name]: text })).toMatchObject({ config: { MD013: false }, chosenBy: `~/${name}` });
});

test("a config lies over what it extends, and a nearer config file takes the place of another", async () => {
  const { config } = await answer({
    ".markdownlint.json": '{ "MD001": false }',
    "docs/.markdownlint.json": '{ "extends": "shared", "MD002": true }',
    "node_modules/shared/package.json": '{ "main": "rules.json" }',
    "node_modules/shared/rules.json": '{ "MD002": false, "MD003": false }',
  });
  expect(config).toEqual({ MD002: true, MD003: false });
  await expect(answer({ ".markdownlint.yaml": "MD001: true\nextends: nope" })).rejects.toThrow(
    '~/.markdownlint.yaml:2: it extends "nope", which cannot be found',
  );
  await expect(answer({ ".markdownlint.yaml": "extends: .markdownlint.yaml" })).rejects.toThrow(
    "in a circle",
  );
});

test("both commands' lists leave files out, and custom rules are said to be missing", async () => {
  const ignored = async (files) => (await answer(files)).ignored;
  expect(await ignored({ ".markdownlintignore": "docs" })).toContain("~/.markdownlintignore");
  expect(await ignored({ ".markdownlint-cli2.yaml": "ignores: [docs]" })).toContain("cli2.yaml");
  expect(await ignored({ ".markdownlint-cli2.yaml": "gitignore: true", ".gitignore": "a.md" })).toContain(
    ".gitignore",
  );
  expect(await ignored({ ".gitignore": "a.md" })).toBeUndefined();
  expect((await answer({ ".markdownlint-cli2.yaml": "customRules: [a]" })).notes).toEqual([
    "the customRules of ~/.markdownlint-cli2.yaml are left out",
  ]);
});
