import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT, startEditor, tempFolder } from "../support/editor.mjs";
import { basics, guest, puppet } from "../support/guests.mjs";
import { wat } from "../support/wat.mjs";

const cli = (...args) =>
  spawnSync(process.execPath, [join(ROOT, "dist/cli.js"), ...args], { encoding: "utf8" });

test("inspect prints the imports that :Wasm info shows, and the exports", async () => {
  const editor = await startEditor({ modules: { p: puppet } });
  const parts = (text) =>
    text
      .trim()
      .split("\n\n")
      .filter((part) => /^(Its imports|It needs)/.test(part));
  const shown = parts(await editor.command("Wasm info p"));
  expect(shown).toHaveLength(2);
  const { stdout } = cli("inspect", join(editor.site, "wasm/p.wasm"));
  expect(parts(stdout)).toEqual(shown);
  expect(stdout).toMatch(/Exports\n.*echo\(i32\) -> i32/s);
});

test.each([
  ["none", "get_id"],
  ["read", "nvim_get_current_buf"],
  ["edit", "nvim_get_current_buf nvim_buf_set_lines"],
  ["full", "nvim_buf_set_lines nvim_command"],
])("inspect says that a module needs %s", (level, names) => {
  const imports = names.split(" ").map((name) => `(import "host" "${name}" (func (result i32)))`);
  const module = wat(`(module ${imports.join(" ")} (func (export "functionality")))`);
  const { stdout } = cli("inspect", join(tempFolder({ "m.wasm": module }), "m.wasm"));
  expect(stdout).toContain(`It needs\n  editor: "${level}"`);
  expect(stdout.match(/editor: "/g)).toHaveLength(1);
});

test("inspect shows a manifest of several lines as one", () => {
  const parts = [
    {
      name: "notes",
      requires: "0.2.0",
      permissions: { editor: "edit" },
      commands: { Note: { call: "note" } },
    },
    { commands: { Notes: { call: "list" } }, autocmds: [{ event: ["BufRead", "BufWrite"], call: "check" }] },
    { keymaps: [{ mode: "n", lhs: "<Plug>(note)", call: "note" }], permissions: { exec: [["git"]] } },
  ];
  const body = Buffer.from(`\twasm_nvim${parts.map((part) => `${JSON.stringify(part)}\n`).join("")}`);
  const section = Buffer.of(0, (body.length & 127) | 128, body.length >> 7);
  const folder = tempFolder({ "m.wasm": Buffer.concat([wat("(module)"), section, body]) });
  expect(cli("inspect", join(folder, "m.wasm")).stdout).toContain(
    [
      "name: notes",
      "requires: wasm_nvim 0.2.0",
      'permissions: editor = "edit", exec = [["git"]]',
      "commands: :Note, :Notes",
      "autocmds: BufRead,BufWrite",
      "keymaps: n <Plug>(note)",
    ].join("\n  "),
  );
});

test("types annotates the functions that a module lists", () => {
  const module = guest(() => ({
    ...basics,
    end: { params: "void", returns: "void", body: "", doc: "Stops.\nos.exit()" },
  }));
  const { stdout } = cli("types", join(tempFolder({ "my-mod.wasm": module }), "my-mod.wasm"));
  expect(stdout).toContain("---@param value string[]\n---@return string[]\nfunction M.lines(value) end");
  expect(stdout).toContain('--- Stops. os.exit()\nM["end"] = function() end');
  expect(stdout).toContain('---@field ["my-mod"] wasm_nvim.modules.my_mod');
});

test("its stubs for a plain module's imports are Lua that the module loads with", async () => {
  const module =
    wat(`(module (import "env" "log" (func $log (param i32 i64) (result f32))) (import "a\\"b" "c\\n" (func))
    (func (export "run") (param i64 f64) (result i32) (drop (call $log (i32.const 0) (i64.const 0))) (i32.const 0)))`);
  const editor = await startEditor({ files: { "m.wasm": module } });
  const { stdout } = cli("types", join(editor.site, "m.wasm"));
  expect(stdout).toContain(
    "---@param p1 integer|string\n---@param p2 number\n---@return integer\nfunction M.run(p1, p2) end",
  );
  const code =
    "local _, imports = assert(loadstring(...))(); wasm.load('m.wasm', { imports = imports }).run(1, 2)";
  expect(await editor.error(code, stdout)).toContain("env.log is not written yet");
});

test("bad input is one line and a failing exit code", () => {
  const folder = tempFolder({ "page.wasm": "<html>" });
  expect(cli("types", join(folder, "page.wasm"))).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^wasm-nvim: .*HTML page.*\n$/),
  });
  expect(cli("inspect")).toMatchObject({ status: 2, stderr: expect.stringContaining("Usage:") });
  expect(cli("--help")).toMatchObject({ status: 0, stdout: expect.stringContaining("wasm-nvim new") });
});
