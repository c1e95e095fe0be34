import { join } from "node:path";
import { expect, test } from "vitest";
import { tempFolder } from "../../support/editor.mjs";
import { projectSource } from "../../support/project.mjs";

const { pinOf, ProjectFiles } = projectSource("pins", "files");

test.each([
  ["stylua", ".tool-versions", "lua 5.1\nstylua 0.20.0 # ours\n", "0.20.0"],
  ["stylua", "mise.toml", '[tools]\n"cargo:stylua" = { version = "2.1" }', "2.1"],
  ["stylua", "rokit.toml", '[tools]\nStyLua = "JohnnyMorganz/StyLua@2.0.2"', "2.0.2"],
  [
    "shfmt",
    ".pre-commit-config.yaml",
    "repos:\n- repo: https://x.test/pre-commit-shfmt.git\n  rev: v3.8.0-1",
    "3.8.0",
  ],
  ["stylua", "mise.toml", '[tools]\nstylua = "latest"\nstyluax = "1.0.0"', undefined],
  ["stylua", "mise.toml", "[tools", undefined],
])("the version of %s in %s", (tool, name, text, version) => {
  const folder = tempFolder({ [name]: text });
  expect(pinOf(new ProjectFiles(), join(folder, "a/b"), tool)).toEqual(
    version && { version, file: join(folder, name) },
  );
});
