// The real dprint command is the judge of our reader of dprint.json.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { CASES, LEFT, TEXT, writeCase } from "../support/dprint-cases.mjs";
import { tempFolder, writeFiles } from "../support/editor.mjs";
import { npmPackage } from "../support/npm-package.mjs";
import { CATALOG, project } from "../support/project.mjs";

const pluginOf = (name) =>
  join(npmPackage(`${CATALOG[name].package}@${CATALOG[name].version}`), "plugin.wasm");

function dprint(cwd, home, ...args) {
  const folder = npmPackage("@dprint/linux-x64-glibc@0.65.0");
  const env = { HOME: home, DPRINT_CACHE_DIR: join(folder, "../compiled") };
  return spawnSync(join(folder, "dprint"), args, { cwd, env, encoding: "utf8" });
}

describe.runIf(process.platform === "linux" && process.arch === "x64")("dprint 0.65", () => {
  test.each(Object.keys(CASES))("%s", (name) => {
    const folder = tempFolder();
    const root = writeCase(folder, CASES[name], { JSON: pluginOf("json"), TOML: pluginOf("toml") });
    const { status } = dprint(root, join(folder, "home"), "fmt", "--incremental=false", "--allow-no-files");
    for (const [path, wanted] of Object.entries(CASES[name][2])) {
      const text = readFileSync(join(root, path), "utf8");
      const result = text === TEXT ? LEFT : /^ */.exec(text.split("\n")[1])[0].length;
      if (wanted instanceof RegExp) expect([result, status]).toEqual([LEFT, expect.toSatisfy(Boolean)]);
      else expect([path, result]).toEqual([path, wanted]);
    }
  });

  test("random includes and excludes select the same files", async () => {
    const parts = [
      "a",
      "b",
      "ab",
      "*",
      "**",
      "?",
      "a*",
      "**b",
      "[!a]",
      "{a,b}",
      "{a,b/a}",
      "{.,a}",
      "a{,b}",
      "*.json",
      "a.json",
      "{a,ab}.*",
    ];
    const pattern = fc
      .tuple(
        fc.constantFrom("", "", "!"),
        fc.constantFrom("", "", "", "/", "./"),
        fc.array(fc.constantFrom(...parts), { minLength: 1, maxLength: 3 }),
        fc.constantFrom("", "", "", "/"),
      )
      .map(([not, start, middle, end]) => not + start + middle.join("/") + end);
    const lists = fc.record(
      { includes: fc.array(pattern, { maxLength: 4 }), excludes: fc.array(pattern, { maxLength: 4 }) },
      { requiredKeys: ["excludes"] },
    );
    const folders = ["", "a/", "b/", "ab/", "a/a/", "a/b/", "b/a/", "b/a/ab/"];
    const paths = folders.flatMap((folder) => ["a", "b", "ab"].map((name) => `${folder}${name}.json`));
    const { folder, ask } = project(Object.fromEntries(paths.map((path) => [path, ""])));
    let partial = 0;
    for (const keys of fc.sample(lists, { seed: 1, numRuns: 100 })) {
      writeFiles(folder, { "dprint.json": JSON.stringify({ ...keys, plugins: [pluginOf("json")] }) });
      const listed = dprint(folder, folder, "file-paths").stdout.split("\n");
      const ours = [];
      for (const path of paths)
        if (!(await ask("json", path, { installed: { file: pluginOf("json") } })).ignored) ours.push(path);
      expect([keys, ours]).toEqual([keys, paths.filter((path) => listed.includes(join(folder, path)))]);
      if (ours.length > 0 && ours.length < paths.length) partial++;
    }
    expect(partial).toBeGreaterThan(20);
  });
});
