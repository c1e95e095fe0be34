// What a project says of a TOML file. test/toolchains/linters.test.mjs runs tombi itself.
import { expect, test } from "vitest";
import { project } from "../../support/project.mjs";

test("the nearest of tombi's files counts, without its schemas", async () => {
  const { ask } = project({
    ".config/tombi.toml": 'format.rules.indent-width = 3\n[[schemas]]\npath = "https://example.com/a.json"',
    "a/pyproject.toml": "[tool.tombi.format.rules]\nindent-width = 5",
    "b/pyproject.toml": "[project]",
  });
  expect((await ask("tombi", "a/x.toml")).config).toEqual({ format: { rules: { "indent-width": 5 } } });
  const { config, chosenBy, notes } = await ask("tombi", "b/x.toml");
  expect([config, chosenBy]).toEqual([{ format: { rules: { "indent-width": 3 } } }, "~/.config/tombi.toml"]);
  expect(notes).toEqual([expect.stringContaining("schema")]);
});

test("files and the first override that matches decide for each file", async () => {
  const { ask } = project({
    "tombi.toml": `files.exclude = ["gen/**"]
      format.rules = { indent-width = 3, line-width = 50 }
      [[overrides]]
      files.include = ["a/*.toml"]
      format.rules.indent-width = 8
      lint.enabled = false
      [[overrides]]
      files.include = ["**/*.toml"]
      format.rules.line-width = 9`,
  });
  expect((await ask("tombi", "gen/x.toml")).ignored).toBe("~/tombi.toml:1 leaves this file out");
  expect((await ask("tombi", "a/x.toml")).config.format.rules).toEqual({
    "indent-width": 8,
    "line-width": 50,
  });
  expect((await ask("tombi", "a/x.toml", { purpose: "lint" })).ignored).toBe(
    "~/tombi.toml:6 leaves this file out",
  );
});
