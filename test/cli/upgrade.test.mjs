import { execFileSync, spawnSync } from "node:child_process";
import { appendFileSync, cpSync, existsSync, readdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { join, relative } from "node:path";
import { expect, test } from "vitest";
import { scaffold } from "../../src/cli/new.ts";
import { LANGUAGES } from "../../src/cli/template.ts";
import { upgrade } from "../../src/cli/upgrade.ts";
import { ROOT, tempFolder, writeFiles } from "../support/editor.mjs";

/** The commit of version 0.2. A shallow clone lacks it. */
const EARLIER = "0dbc011";
const hasEarlier = spawnSync("git", ["cat-file", "-e", EARLIER], { cwd: ROOT }).status === 0;

function contents(folder) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((it) => it.isFile());
  const paths = files.map((it) => join(it.parentPath ?? it.path, it.name));
  return Object.fromEntries(paths.map((path) => [relative(folder, path), readFileSync(path, "utf8")]));
}

function made(language, make = scaffold, packageRoot = ROOT) {
  const folder = join(tempFolder(), "notes");
  make(language, folder, packageRoot);
  return folder;
}

test.runIf(hasEarlier)(
  "a plugin of version 0.2 gets the SDK and the new files, and keeps its own",
  async () => {
    const release = tempFolder();
    const input = execFileSync("git", ["archive", EARLIER, "src/cli/new.ts", "wasm"], {
      cwd: ROOT,
      maxBuffer: 2 ** 26,
    });
    execFileSync("tar", ["-x"], { cwd: release, input });
    const earlier = await import(join(release, "src/cli/new.ts"));
    for (const language of LANGUAGES) {
      const folder = made(language, earlier.scaffold, release);
      const [before, fresh] = [contents(folder), made(language)];
      expect(upgrade(folder, ROOT)).toContain("lua/notes.lua: added");
      expect(contents(join(folder, "sdk"))).toEqual(contents(join(fresh, "sdk")));
      const own = Object.entries(before).filter(([path]) => !/^(sdk.|package\.json$)/.test(path));
      expect(contents(folder)).toMatchObject(Object.fromEntries(own));
      const { scripts, devDependencies } = JSON.parse(contents(fresh)["package.json"]);
      expect(JSON.parse(contents(folder)["package.json"])).toMatchObject({
        scripts,
        ...(devDependencies && { devDependencies }),
      });
      expect(upgrade(folder, ROOT)).toContain("already");
    }

    const changed = made("c", earlier.scaffold, release);
    appendFileSync(join(changed, "sdk/wasm_nvim.h"), "// mine\n");
    const before = contents(changed);
    expect(() => upgrade(changed, ROOT)).toThrow(
      /changed these files of the SDK:\n {2}sdk\/wasm_nvim\.h\n.*--force/,
    );
    expect(contents(changed)).toEqual(before);
  },
);

/** A release whose C template and SDK differ from ours. */
function laterRelease() {
  const root = tempFolder();
  for (const part of ["templates", "sdk/c"])
    cpSync(join(ROOT, "wasm", part), join(root, "wasm", part), { recursive: true });
  for (const path of [
    "sdk/c/read.c",
    "templates/c/Makefile",
    "templates/c/compile_flags.txt",
    "templates/c/src/plugin.c",
  ])
    appendFileSync(join(root, "wasm", path), "later\n");
  rmSync(join(root, "wasm/sdk/c/write.c"));
  writeFiles(root, { "wasm/sdk/c/fresh.c": "later\n" });
  return root;
}

test("only what the author has left alone is replaced, whatever its line endings", () => {
  const folder = made("c");
  const original = contents(folder);
  const own = { Makefile: "mine", "sdk/memory.c": "mine", "sdk/extra.c": "mine" };
  writeFiles(folder, { ...own, "sdk/read.c": original[join("sdk", "read.c")].replaceAll("\n", "\r\n") });
  rmSync(join(folder, ".github"), { recursive: true });
  expect(upgrade(folder, laterRelease())).toContain("Makefile: kept");
  const read = (path) =>
    existsSync(join(folder, path)) ? readFileSync(join(folder, path), "utf8") : undefined;
  expect(Object.keys(own).map(read)).toEqual(["mine", "mine", "mine"]);
  for (const path of ["sdk/read.c", "sdk/fresh.c", "compile_flags.txt"])
    expect(read(path)).toMatch(/later\n$/);
  expect(["sdk/write.c", ".github/workflows/ci.yml"].map(read)).toEqual([undefined, undefined]);
  expect(read("src/plugin.c")).not.toContain("later\n");
});

test("--force moves the author's versions of the SDK's files aside", () => {
  const [folder, later] = [made("c"), laterRelease()];
  const own = { "read.c": "changed", "write.c": "changed, and gone", "fresh.c": "in the way" };
  writeFiles(join(folder, "sdk"), own);
  expect(() => upgrade(folder, later)).toThrow("sdk/read.c");
  expect(upgrade(folder, later, true)).toContain("your version is now sdk-changes/sdk/read.c");
  expect(contents(join(folder, "sdk-changes/sdk"))).toEqual(own);
  expect(contents(join(folder, "sdk"))).toEqual(contents(join(later, "wasm/sdk/c")));
});

test("a folder that cannot be upgraded is refused with the reason", () => {
  expect(() => upgrade(tempFolder(), ROOT)).toThrow("is not the folder of a plugin");
  const folder = made("c");
  const record = JSON.parse(contents(folder)["wasm-nvim.json"]);
  for (const [more, cause] of [
    [{ format: 2 }, "it has the format 2; update wasm_nvim"],
    [{ release: "99.0.0" }, "the SDK of wasm_nvim 99.0.0"],
    [{ files: { "../outside": "0" } }, "are not valid"],
  ]) {
    writeFiles(folder, { "wasm-nvim.json": JSON.stringify({ ...record, ...more }) });
    expect(() => upgrade(folder, ROOT)).toThrow(cause);
  }
  writeFiles(folder, { "wasm-nvim.json": JSON.stringify(record) });
  rmSync(join(folder, "sdk"), { recursive: true });
  symlinkSync(tempFolder(), join(folder, "sdk"), "junction");
  expect(() => upgrade(folder, ROOT)).toThrow("sdk is a link");
});
