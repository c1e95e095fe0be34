// The checks of a release, on modules that are wrong in one way each. test/toolchains/ publishes real plugins.
import { execFileSync } from "node:child_process";
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { scaffold } from "../../src/cli/new.ts";
import { checkRelease } from "../../src/cli/release.ts";
import { LANGUAGES, toolchainOf } from "../../src/cli/template.ts";
import { ROOT, tempFolder, writeFiles } from "../support/editor.mjs";
import { wat, withManifest } from "../support/wat.mjs";

const importing = (...names) =>
  wat(`(module ${names.map((name) => `(import "host" "${name}" (func (param i32) (result i32)))`).join(" ")}
    (memory (export "memory") 1) (func (export "alloc") (param i32) (result i32) (i32.const 0))
    (func (export "dealloc") (param i32 i32)) (func (export "functionality") (result i32) (i32.const 0)))`);
const declaring = (permissions, code = importing()) => withManifest(code, { requires: "0.3.0", permissions });

/** The function gives what the check says of a plugin with this module and these files. */
function checker() {
  const folder = join(tempFolder(), "notes");
  scaffold("c", folder, ROOT);
  writeFiles(folder, { "package.json": '{ "private": true }' });
  function check(module, files) {
    writeFiles(folder, { "plugin/notes.wasm": module, ...files });
    try {
      return checkRelease(folder, toolchainOf("c", ROOT));
    } catch (error) {
      return error.message;
    }
  }
  return [check, folder];
}

test("the manifest must be valid, and must declare what the module does", () => {
  const [check] = checker();
  const code = importing("nvim_buf_line_count", "nvim_command", "http");
  const problems = check(declaring({ editor: "read" }, code));
  expect(problems).toContain(
    'It uses nvim_command, which needs editor = "full", and its manifest declares "read"',
  );
  expect(problems).toContain("It can make requests (its import http)");
  expect(problems).not.toContain("nvim_buf_line_count");
  expect(check(declaring({ editor: "full", http: [] }, code))).toContain("is ready to publish");
  expect(check(importing())).toMatch(/no "requires".*\n.*no "permissions"/);
  expect(check(withManifest(importing(), { requires: "soon" }))).toContain(
    'a "requires" that is not a version',
  );
  expect(check(declaring({}, importing("no_such_import")))).toContain("It will not load");
  const source = { "src/more.c": "// wn_fetch(a);\nvoid f(void) { wn_connect(a); }" };
  expect(check(declaring({}), source)).toMatch(
    /publish:\n {2}It can open connections \(src\/more\.c:2\)[^\n]*$/,
  );
});

test("the module must reach a user, and must hold nothing of this machine", () => {
  const [check, folder] = checker();
  const module = declaring({});
  expect(check(withManifest(module, { description: join(folder, "src") }))).toContain(
    "holds a path of this machine",
  );
  expect(check(module, { "plugin/old.wasm": module })).toContain("several modules");
  rmSync(join(folder, "plugin/old.wasm"));
  rmSync(join(folder, "lua"), { recursive: true });
  execFileSync("git", ["init", "--quiet"], { cwd: folder });
  const files = {
    ".gitignore": "*.wasm",
    "package.json": '{ "name": "notes", "version": "1.0.0", "files": ["doc"] }',
  };
  expect(check(module, files)).toMatch(/no lua\/notes\.lua.*\n.*git ignores.*\n.*npm would leave/);
});

test.each(LANGUAGES)(
  "the workflow of a %s plugin is YAML, and compares a rebuild where it can",
  (language) => {
    const folder = join(tempFolder(), "notes");
    scaffold(language, folder, ROOT);
    const { steps } = parse(readFileSync(join(folder, ".github/workflows/ci.yml"), "utf8")).jobs.check;
    const commands = steps.map(({ run }) => run);
    expect(commands).toEqual(expect.arrayContaining(["npm run release", toolchainOf(language, ROOT).unit]));
    expect(commands.at(-1).startsWith("git diff")).toBe(language !== "python");
  },
);
