import { execSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scaffold } from "../../src/cli/new.ts";
import { LANGUAGES } from "../../src/cli/template.ts";
import { ROOT, tempFolder, writeFiles } from "../support/editor.mjs";

function filesIn(folder) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath ?? entry.path, entry.name));
}

test.each(LANGUAGES)("a %s plugin has its SDK, and nothing of the template's left in it", (language) => {
  const folder = join(tempFolder(), "deep", "notes");
  expect(scaffold(language, folder, ROOT)).toMatch(/To build \w+\/notes\.wasm/);
  expect(readdirSync(join(folder, "sdk"))).toEqual(readdirSync(join(ROOT, "wasm/sdk", language)));
  expect(readFileSync(join(folder, ".gitignore"), "utf8")).toContain("test/wasm_nvim.path");
  const holding = (pattern) => filesIn(folder).filter((path) => readFileSync(path, "utf8").match(pattern));
  expect(holding(/my_plugin|MyPlugin|@[a-z]+@/)).toEqual([]);
  const naming = filesIn(folder).filter((path) => readFileSync(path, "utf8").includes(`${ROOT}\n`));
  expect(naming).toEqual([join(folder, "test/wasm_nvim.path")]);
});

test.each([
  ["Café Notes.nvim", "cafe_notes"],
  ["nvim-tree2", "tree2"],
  ["2048", "plugin_2048"],
  ["日本語", "plugin"],
  ["it's $& (new)", "it_s_new"],
])("the folder %s makes the module %s", (folder, name) => {
  expect(scaffold("c", join(tempFolder(), folder), ROOT)).toContain(`plugin/${name}.wasm`);
});

test.skipIf(process.platform === "win32")("the printed cd is right for any folder", () => {
  const folder = join(tempFolder(), "it's $HOME `é`");
  const [cd] = /cd .*/.exec(scaffold("c", folder, ROOT));
  expect(execSync(`${cd} && pwd`, { encoding: "utf8" })).toBe(`${folder}\n`);
});

test("a folder with other files in it is used", () => {
  const folder = tempFolder({ LICENSE: "mine", "src/other.c": "mine too" });
  scaffold("c", folder, ROOT);
  expect(readdirSync(join(folder, "src")).sort()).toEqual(["other.c", "plugin.c"]);
  expect(readFileSync(join(folder, "LICENSE"), "utf8")).toBe("mine");
});

test.each(["notes/README.md", "notes/sdk/wasm_nvim.h", "notes/plugin/notes.wasm", "notes/src", "notes"])(
  "nothing is written if the file %s is in the way",
  (path) => {
    const parent = tempFolder({ [path]: "mine" });
    expect(() => scaffold("c", join(parent, "notes"), ROOT)).toThrow(`in the way: ${join(parent, path)}.`);
    expect(filesIn(parent)).toEqual([join(parent, path)]);
    expect(readFileSync(join(parent, path), "utf8")).toBe("mine");
  },
);

test.skipIf(process.platform === "win32")("a dangling link is not written through", () => {
  const folder = tempFolder();
  symlinkSync("elsewhere", join(folder, "Makefile"));
  expect(() => scaffold("c", folder, ROOT)).toThrow("Makefile");
  expect(readdirSync(folder)).toEqual(["Makefile"]);
});

test.each(["cobol", "shared", "../sdk", ""])('the language "%s" is refused with the choices', (language) => {
  const folder = join(tempFolder(), "notes");
  expect(() => scaffold(language, folder, ROOT)).toThrow("assemblyscript, rust, zig, c, go");
  expect(existsSync(folder)).toBe(false);
});

test("npm packs every file of the templates and the SDKs", () => {
  // A copy, as packing the checkout would build it while other tests use it.
  const { name, version, files } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  const copy = tempFolder({ "package.json": JSON.stringify({ name, version, files }) });
  const sources = ["sdk", "templates"].flatMap((folder) => filesIn(join(ROOT, "wasm", folder)));
  const paths = sources.map((path) => path.slice(ROOT.length + 1).replaceAll("\\", "/"));
  for (const path of [...paths, ".gitignore"]) writeFiles(copy, { [path]: readFileSync(join(ROOT, path)) });
  const [packed] = JSON.parse(execSync("npm pack --dry-run --json", { cwd: copy, encoding: "utf8" }));
  expect(packed.files.map(({ path }) => path).sort()).toEqual(["package.json", ...paths].sort());
});
