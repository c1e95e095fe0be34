import { createHash } from "node:crypto";
import { describe, expect, test } from "vitest";
import levels from "../../lua/wasm_nvim/editor/levels.json";
import { startEditor, writeFiles } from "../support/editor.mjs";
import { apiGuest, basics, guest, lua, puppet, sandboxed } from "../support/guests.mjs";
import { wat } from "../support/wat.mjs";

const at = (level, file = "m.wasm") => `wasm.load("${file}", { permissions = { editor = "${level}" } })`;

describe("editor", () => {
  test("imports are checked before any guest code runs, and the error has the line that grants them", async () => {
    const module = guest(
      () => ({ ...lua, a: "(call $nvim_buf_get_lines (call $nvim_buf_set_lines (local.get $id)))" }),
      {
        tail: "(func $start unreachable) (start $start)",
      },
    );
    const editor = await startEditor({
      modules: { named: module },
      files: { "m.wasm": module },
      setup: "{ defaults = { permissions = { editor = 'edit' } } }",
    });
    const byPath = await editor.error("wasm.load('m.wasm')");
    expect(byPath).toContain('its editor permission is "none"');
    expect(byPath).toMatch(/nvim_buf_get_lines.* needs "read"\n.*nvim_buf_set_lines.* needs "edit"/);
    expect(byPath).toContain('{ permissions = { editor = "full" } } as the options of wasm.load()');

    const byName = await editor.error("return wasm.named");
    expect(byName).toMatch(/lua_exec\(i32\) needs "full"/);
    expect(byName).not.toContain("nvim_buf_get_lines");
    await editor.lua(/require\("wasm_nvim"\)\.setup\(.*\)/.exec(byName)[0]);
    expect(await editor.error("return wasm.named")).toContain("trap: unreachable");
  });

  test("read looks and edit changes", async () => {
    const files = {
      "reader.wasm": apiGuest(["nvim_buf_get_lines"]),
      "writer.wasm": apiGuest(["nvim_buf_set_lines"]),
    };
    const editor = await startEditor({ files });
    expect(await editor.error(at("read", "writer.wasm"))).toContain('needs "edit"');
    await editor.lua(`${at("edit", "writer.wasm")}.buf_set_lines({ 0, 0, -1, true, { "x" } })`);
    expect(await editor.lua(`return ${at("read", "reader.wasm")}.buf_get_lines({ 0, 0, -1, true })`)).toEqual(
      ["x"],
    );
  });

  test("`call` refuses every API function that its level does not list, and every other target", async () => {
    const editor = await startEditor({ files: { "m.wasm": sandboxed } });
    const others = [
      "vim.fn.system",
      "vim.cmd",
      "os.exit",
      "io.open",
      "loadstring",
      "vim.api.nvim_command",
      "_G.vim.notify",
    ];
    const allowed = async (level) =>
      editor.lua(
        `local m, allowed = ${at(level)}, {}
        for _, name in ipairs(vim.list_extend(vim.tbl_keys(vim.api), ...)) do
          if not (m.invoke({ name }).error or ""):find("needs the editor permission") then allowed[#allowed + 1] = name end
        end
        return allowed`,
        others,
      );
    expect(await allowed("none")).toEqual([]);
    const [read, edit] = [await allowed("read"), await allowed("edit")];
    expect(levels.read).toEqual(expect.arrayContaining(read));
    expect([...levels.read, ...levels.edit]).toEqual(expect.arrayContaining(edit));
    expect(read).toContain("nvim_win_get_cursor");
    expect(edit).toContain("nvim_buf_set_extmark");
    const reaching =
      /command|eval|exec|call|cmd|input|feedkeys|paste|put$|keymap|_var$|set_option|set_name|open|chan|file/;
    expect(edit.filter((name) => reaching.test(name) && name !== "nvim_buf_get_changedtick")).toEqual([]);
  });

  test("edit cannot make the editor read a file, or write to the terminal", async () => {
    const editor = await startEditor({ files: { "m.wasm": sandboxed, "secret.txt": "secret" } });
    const result = await editor.lua(`local m, buffer = ${at("edit")}, vim.fn.bufadd("secret.txt")
      return {
        m.invoke({ "nvim_buf_set_lines", buffer, 0, 0, false, {} }).error,
        m.invoke({ "nvim_buf_set_extmark", 0, 1, 0, 0, { url = "\\27]52;c;x\\7" } }).error,
        vim.api.nvim_buf_is_loaded(buffer),
      }`);
    expect(result).toEqual([
      expect.stringContaining("would read its file"),
      expect.stringContaining("a url with"),
      false,
    ]);
  });

  test("a function that Lua hands over may be called at any level, and a made-up token is data", async () => {
    const editor = await startEditor({ files: { "m.wasm": sandboxed }, modules: { other: sandboxed } });
    await editor.lua(`m = ${at("none")}; stolen = wasm.other.encode(os.exit)`);
    expect(await editor.lua("return m.invoke({ string.upper, 'a' })")).toEqual({ ok: "A" });
    expect(await editor.lua("return m.invoke_raw('[' .. stolen .. ']')")).toContain("the target must be");
    expect(await editor.lua("return type(m.decode(stolen))")).toBe("table");
  });

  test("setup() ends a guest whose permissions it changes, and grants nothing to a file of the same name", async () => {
    const editor = await startEditor({ modules: { m: sandboxed }, files: { "m.wasm": sandboxed } });
    await editor.lua("invoke = wasm.m.invoke");
    expect(await editor.lua("return invoke({ 'nvim_eval', '1' })")).toEqual({ ok: 1 });
    await editor.lua("wasm.setup({ modules = { m = { permissions = { editor = 'read' } } } })");
    expect(await editor.lua("return invoke({ 'nvim_eval', '1' }).error")).toContain('the module has "read"');
    expect(await editor.lua("return wasm.load('m.wasm').invoke({ 'nvim_list_bufs' }).error")).toContain(
      'the module has "none"',
    );
  });
});

test("only a module of the original ABI with full access inherits the environment unasked", async () => {
  const head =
    '(import "wasi_snapshot_preview1" "environ_sizes_get" (func $sizes (param i32 i32) (result i32)))';
  const count = "(drop (call $sizes (i32.const 0) (i32.const 4))) (i32.load (i32.const 0))";
  const original = guest(() => ({ variables: `(call $number (block (result i32) ${count}))` }), { head });
  const plain = wat(
    `(module ${head} (memory (export "memory") 1) (func (export "variables") (result i32) ${count}))`,
  );
  const editor = await startEditor({ modules: { original, plain } });
  const counts = (permissions) =>
    editor.lua(`wasm.setup({ defaults = { permissions = ${permissions} } })
      local all = vim.tbl_count(vim.fn.environ())
      return vim.tbl_map(function(n) return n == all and "all" or n end, { wasm.original.variables(), wasm.plain.variables() })`);
  expect(await counts("{}")).toEqual(["all", 0]);
  expect(await counts("{ editor = 'edit' }")).toEqual([0, 0]);
  expect(await counts("{ editor = 'none', env = true }")).toEqual(["all", "all"]);
  expect(await counts("{ env = { A = '1', B = '' } }")).toEqual([2, 2]);
  expect(await counts("{ env = false }")).toEqual([0, 0]);
});

test("sha256 pins a module, also when it is loaded again after a crash", async () => {
  const pin = createHash("sha256").update(puppet).digest("hex");
  const editor = await startEditor({
    modules: { p: puppet },
    setup: `{ modules = { p = { sha256 = "${pin.toUpperCase()}" } } }`,
  });
  expect(await editor.lua("return wasm.p.count()")).toBe(1);
  writeFiles(editor.site, { "wasm/p.wasm": guest(() => basics) });
  await editor.error("wasm.p.trap()");
  expect(await editor.error("wasm.p.count()")).toMatch(
    new RegExp(`has the sha256 [0-9a-f]{64}, but is pinned to ${pin}`),
  );
});
