// What a project says of a Python file. test/toolchains/linters.test.mjs runs ruff itself.
import { chmodSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { project } from "../../support/project.mjs";

const installed = {};
const lint = { installed, purpose: "lint" };
const hooks = (...ids) => ({
  ".pre-commit-config.yaml": `repos:\n- repo: local\n  hooks:\n${ids.map((id) => `  - id: ${id}\n`).join("")}`,
});

describe("finding the config", () => {
  test("the nearest file counts, and a pyproject.toml only with a table for ruff", async () => {
    const { ask } = project({
      "pyproject.toml": "[tool.ruff]\nline-length = 1",
      "ruff.toml": "line-length = 2",
      "a/ruff.toml": "line-length = 3",
      "a/.ruff.toml": "line-length = 4",
      "b/pyproject.toml": '[project]\nname = "b"',
      "c/pyproject.toml": "[tool.ruff.lint]",
    });
    const widthOf = async (file) => (await ask("ruff", file, { installed })).config["line-length"];
    expect(await Promise.all(["x.py", "a/x.py", "b/x.py", "c/x.py"].map(widthOf))).toEqual([
      2,
      4,
      2,
      undefined,
    ]);
  });

  test("extend merges tables key by key, and the later file's selectors win", async () => {
    const { ask } = project({
      "base.toml": `line-length = 70\nindent-width = 2
        lint = { select = ["E", "F"], ignore = ["E501", "F401"], isort = { force-single-line = true } }`,
      "a/ruff.toml": `extend = "../base.toml"\nline-length = 99
        lint = { extend-select = ["F4"], ignore = ["E7"], isort = { case-sensitive = true } }`,
    });
    const { config, files, sources } = await ask("ruff", "a/x.py", lint);
    expect(config).toEqual({
      "line-length": 99,
      "indent-width": 2,
      lint: {
        select: ["E", "F", "F4"],
        ignore: ["E501", "E7"],
        isort: { "force-single-line": true, "case-sensitive": true },
      },
    });
    expect(files).toEqual(["~/a/ruff.toml", "~/base.toml"]);
    expect(sources).toMatchObject({ "line-length": "~/a/ruff.toml:2", "indent-width": "~/base.toml:2" });
  });

  test("the keys of lint may stand at the top", async () => {
    const { ask } = project({ "ruff.toml": 'select = ["B"]\n[mccabe]\nmax-complexity = 3' });
    expect((await ask("ruff", "x.py", lint)).config).toEqual({
      lint: { select: ["B"], mccabe: { "max-complexity": 3 } },
    });
  });

  test("the version of Python comes from the file's pattern, target-version or requires-python", async () => {
    const { ask } = project({
      "pyproject.toml": '[project]\nrequires-python = ">=3.9.2, <4"',
      "ruff.toml": 'per-file-target-version = { "new/*" = "py313" }',
      "own/ruff.toml": 'target-version = "py38"',
    });
    const versionOf = async (file) => (await ask("ruff", file, { installed })).config["target-version"];
    expect(await Promise.all(["x.py", "new/x.py", "own/x.py"].map(versionOf))).toEqual([
      "py39",
      "py313",
      "py38",
    ]);
  });

  test.each([
    ['\nextend = "no.toml"', "~/ruff.toml:2: it extends ~/no.toml, which does not exist"],
    ['extend = "ruff.toml"', "~/ruff.toml:1: it extends ~/ruff.toml, which leads back to it"],
    ['exclude = "a"', '~/ruff.toml:1: "exclude" must be a list of strings'],
    ['exclude = ["{a"]', '~/ruff.toml:1: "{a" is not a valid glob'],
    ['required-version = "<0.5"', "~/ruff.toml:1: it requires ruff <0.5, and"],
    ["\n\nline-length =", "~/ruff.toml:3"],
  ])("%j is refused", async (text, message) => {
    await expect(project({ "ruff.toml": text }).ask("ruff", "x.py", { installed })).rejects.toThrow(message);
  });
});

test("a file is left out as the commands leave it out", async () => {
  const { ask } = project({
    ".git/HEAD": "",
    ".gitignore": "out/",
    "ruff.toml": 'extend-exclude = ["gen", "*_pb2.py"]\nlint.exclude = ["old/*"]\nformat.exclude = ["*.pyi"]',
    "gen/sub/ruff.toml": "",
    "free/ruff.toml": "exclude = []\nrespect-gitignore = false",
  });
  const wanted = {
    "a.py": [false, false],
    "a.pyi": [true, false],
    "old/a.py": [false, true],
    "src/a_pb2.py": [true, true],
    "gen/sub/a.py": [true, true],
    ".venv/lib/a.py": [true, true],
    "out/a.py": [true, true],
    "free/dist/a_pb2.py": [false, false],
  };
  for (const [file, verdicts] of Object.entries(wanted)) {
    const answers = [await ask("ruff", file), await ask("ruff", file, lint)];
    expect([file, answers.map(({ ignored }) => ignored !== undefined)]).toEqual([file, verdicts]);
  }
  expect((await ask("ruff", "gen/a.py")).ignored).toBe("~/ruff.toml:1 leaves this file out");
});

describe("which formatter a project uses", () => {
  const both = { "pyproject.toml": "[tool.black]\n[tool.ruff.format]" };
  test.each([
    ["a config for ruff alone", { "ruff.toml": "" }, "~/ruff.toml"],
    ["its hook alone", hooks("ruff-format"), "~/.pre-commit-config.yaml"],
    ["a table for black", { "pyproject.toml": "[tool.black]\n[tool.ruff]" }, undefined],
    ["tables for both formatters", both, undefined],
    ["both tables, and ruff's hook", { ...both, ...hooks("ruff-format") }, "~/pyproject.toml"],
    ["black's hook", { "ruff.toml": "", ...hooks("ruff", "black") }, undefined],
    ["a hook in a comment", { "ruff.toml": "", ".pre-commit-config.yaml": "# - id: black" }, "~/ruff.toml"],
    ["black above a package", { "pyproject.toml": "[tool.black]", "a/ruff.toml": "" }, undefined],
    [
      "black above ruff's format",
      { "pyproject.toml": "[tool.black]", "a/ruff.toml": "[format]" },
      "~/a/ruff.toml",
    ],
    ["black below ruff's hook", { "a/pyproject.toml": "[tool.black]", ...hooks("ruff-format") }, undefined],
    ["yapf", { ".style.yapf": "", "ruff.toml": "" }, undefined],
  ])("%s", async (_, files, chosenBy) => {
    expect((await project(files).ask("ruff", "a/x.py")).chosenBy).toBe(chosenBy);
  });
});

describe("what depends on a file's place", () => {
  test("per-file-ignores match a path or a name, and ! turns a pattern round", async () => {
    const { ask } = project({
      "ruff.toml": `[lint.per-file-ignores]\n"tests/*" = ["S101"]\n"__init__.py" = ["F401"]\n"!src/**" = ["D"]
        [lint.extend-per-file-ignores]\n"*.pyi" = ["E"]`,
    });
    const ignoredIn = async (file) => (await ask("ruff", file, lint)).config.lint?.["per-file-ignores"]["*"];
    expect(await ignoredIn("tests/deep/__init__.py")).toEqual(["S101", "F401", "D"]);
    expect(await ignoredIn("src/tests/a.pyi")).toEqual(["E"]);
    expect(await ignoredIn("src/a.py")).toBeUndefined();
  });

  test("an import is the project's own if src holds it, or if it is the file's package", async () => {
    const { ask } = project({
      "ruff.toml": 'src = ["libs/*"]',
      "libs/a/one/__init__.py": "",
      "libs/b/two.py": "",
      "three.py": "",
      "app/mine/__init__.py": "",
    });
    const text = "import one, three\nif x: from two import y\nimport mine.z as z\nfrom one.absent import w\n";
    expect((await ask("ruff", "app/mine/x.py", { ...lint, text })).project.imports).toEqual({
      one: true,
      two: true,
      "mine.z": true,
      three: false,
      "one.absent": false,
    });
  });

  test("the rules about a file's name, package and permissions are judged here", async () => {
    const { ask, folder } = project({ "ruff.toml": "", "p/__init__.py": "", "run.py": "", "tool.py": "" });
    chmodSync(join(folder, "run.py"), 0o755);
    const codesOf = async (file, text = "") =>
      (await ask("ruff", file, { ...lint, text })).project.findings.map(({ code }) => code);
    expect(await codesOf("p/fine.py")).toEqual([]);
    expect(await codesOf("p/Not-Fine.py")).toEqual(["N999"]);
    expect(await codesOf("loose/a.py")).toEqual(["INP001"]);
    expect(await codesOf("loose/a.py", "#!/bin/python\n")).toEqual([]);
    expect(await codesOf("run.py")).toEqual(["EXE002"]);
    expect(await codesOf("tool.py", "#!/bin/python\n")).toEqual(["EXE001"]);
  });

  test("a note names the selected rules that are left out", async () => {
    const { ask } = project({ "ruff.toml": 'lint.select = ["A", "PLW"]\nlint.ignore = ["PLW04"]' });
    expect((await ask("ruff", "a.py", lint)).notes).toEqual([expect.stringMatching(/: A005$/)]);
    expect((await ask("ruff", "a.pyi", lint)).notes[1]).toContain("stub");
  });
});

test("the version that a project pins is found", async () => {
  const { ask } = project({ "uv.lock": '[[package]]\nname = "ruff"\nversion = "0.9.1"\n' });
  expect((await ask("ruff", "a/x.py")).pinned).toEqual({ version: "0.9.1", file: "~/uv.lock" });
});

test("ruff_fmt gets the same config in its own keys, and refuses what it cannot honour", async () => {
  const { ask } = project({
    "ruff.toml":
      'target-version = "py314"\nline-length = 70\nformat.quote-style = "single"\nlint.select = ["E"]',
  });
  expect((await ask("ruff_fmt", "a.py", { installed })).config).toEqual({
    line_width: 70,
    quote_style: "single",
  });
  await expect(ask("ruff_fmt", "a.py", { installed, text: "try: a\nexcept (A, B): b\n" })).rejects.toThrow(
    "~/ruff.toml:1: this package takes no target version",
  );
});
