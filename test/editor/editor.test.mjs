// A guest drives the editor, and each way in which that goes wrong is an ordinary error.
import { describe, expect, test } from "vitest";
import { startEditor } from "../support/editor.mjs";
import { ARGUMENT, apiGuest, basics, FOREVER, guest, lua, puppet } from "../support/guests.mjs";
import { literal, wat } from "../support/wat.mjs";

const RESET = "The module's state was reset";
const times = (count, body) =>
  `(loop $again ${body} (br_if $again (i32.lt_u (local.tee $n (i32.add (local.get $n) (i32.const 1))) (i32.const ${count}))))`;

describe("the API", () => {
  test("every function of vim.api, and of api_info(), can be imported", async () => {
    const editor = await startEditor();
    const names = await editor.lua(`local all = {}
      for name in pairs(vim.api) do all[name] = true end
      for _, entry in ipairs(vim.fn.api_info().functions) do all[entry.name] = true end
      return vim.tbl_keys(all)`);
    const imports = names
      .map((name) => `(import "host" "${name}" (func (param i32) (result i32)))`)
      .join("\n");
    const all = await startEditor({ modules: { all: guest(() => basics, { head: imports }) } });
    expect(names.length).toBeGreaterThan(200);
    expect(await all.lua("return wasm.all.echo(1)")).toBe(1);
  });

  test("an argument's id can be handed straight on, and the import's own signature decides", async () => {
    const module = guest(
      () => ({
        set: { returns: "void", body: `(call $nvim_buf_set_lines ${ARGUMENT})` },
        get: `(call $nvim_buf_get_lines ${ARGUMENT})`,
        buffers: "(call $nvim_list_bufs)",
        command: `(call $nvim_command ${ARGUMENT})`,
      }),
      { imports: { nvim_buf_set_lines: "(param i32)", nvim_list_bufs: "(result i32)" } },
    );
    const editor = await startEditor({ modules: { m: module } });
    await editor.lua("wasm.m.set({ 0, 0, -1, true, { 'é', 'a\\0b', '\\255' }, 'one too many' })");
    expect(
      await editor.lua("return vim.deep_equal(wasm.m.get({ 0, 0, -1, true }), { 'é', 'a\\0b', '\\255' })"),
    ).toBe(true);
    expect(
      await editor.lua("return { wasm.m.buffers(), wasm.m.command({ 'let g:x = 1' }) == vim.NIL, vim.g.x }"),
    ).toEqual([[1], true, 1]);
  });

  test("lua_eval takes an expression or a block", async () => {
    const editor = await startEditor({ modules: { p: puppet } });
    const code =
      "return { wasm.p.eval('1 + 1'), wasm.p.eval('local a = 3; return a'), wasm.p.eval('x = 1') == vim.NIL, x }";
    expect(await editor.lua(code)).toEqual([2, 3, true, 1]);
  });

  test("nvim_create_autocmd_wasm calls a function of the module that it names", async () => {
    const module = guest(({ json }) => ({
      ...basics,
      on: `(call $number (i32.wrap_i64 (call $nvim_create_autocmd_wasm ${ARGUMENT})))`,
      seen: { returns: "void", body: `(global.set $kept ${ARGUMENT})` },
      last: "(global.get $kept)",
      done: json(true),
    }));
    const editor = await startEditor({ modules: { a: module, b: module } });
    const group = await editor.lua("return vim.api.nvim_create_augroup('G', {})");
    const on = (from, pattern, wrapped, name) =>
      editor.lua("return wasm.a.on(...)", {
        module_from: from,
        events: ["User"],
        opts: {
          group: wrapped,
          pattern: [pattern],
          buffer: null,
          command: null,
          callback: `wasm_func ${name}`,
        },
      });
    const ids = [await on("a", "One", { T1: "G" }, "seen"), await on("b", "Two", { T2: group }, "seen")];
    await on("a", "One", "G", "done");
    await editor.command("doautocmd User One | doautocmd User Two");
    expect(await editor.lua("return { wasm.a.last().match, wasm.b.last().match }")).toEqual(["One", "Two"]);
    const left =
      "return vim.tbl_map(function(a) return a.id end, vim.api.nvim_get_autocmds({ group = 'G' }))";
    expect(await editor.lua(left)).toEqual(ids);
    await editor.lua("wasm.unload('a')");
    expect(await editor.lua(left)).toEqual([]);
  });
});

describe("queued calls", () => {
  const queuer = guest(({ json, text }) => {
    const mark = (line, id) => `(call $nvim_buf_set_extmark ${json([0, 1, line, 0, id ? { id } : {}])})`;
    const marks = `(call $nvim_buf_get_extmarks ${json([0, 1, 0, -1, {}])})`;
    return {
      ...basics,
      many: `${times(5000, `(drop ${mark(0)})`)} (call $copy ${mark(0)})`,
      ordered: `(drop ${mark(0, 7)}) (global.set $kept ${marks}) (drop ${mark(0, 8)})
        (call $lua_eval ${text("#vim.api.nvim_buf_get_extmarks(0, 1, 0, -1, {})")})`,
      late: { returns: "void", body: `(global.set $kept ${mark(0, 9)})` },
      kept: "(global.get $kept)",
      spans: `(drop (call $nvim_buf_set_extmark ${json([0, 1, 2, 3, { end_col: 4, hl_group: "Title" }])}))
        (call $nvim_buf_add_highlight ${json([0, 1, "Todo", 3, 5, 7])})`,
      fails_at_return: {
        returns: "void",
        body: `(drop ${mark(0, 1)}) (drop ${mark(99, 2)}) (drop ${mark(0, 3)})`,
      },
      fails_on_the_way: {
        returns: "void",
        body: `(drop ${mark(99)}) (call $lua_exec ${text("reached = true")})`,
      },
      fails_early: { returns: "void", body: `(drop ${mark(99)}) ${times(20_000, `(drop ${mark(0)})`)}` },
    };
  });
  const start = async () => {
    const editor = await startEditor({ modules: { m: queuer } });
    const namespace = await editor.lua("return vim.api.nvim_create_namespace('')");
    // The guest's constants name namespace 1, which exists once any does.
    expect(namespace).toBeGreaterThanOrEqual(1);
    return editor;
  };
  const MARKS =
    "return vim.tbl_map(function(m) return m[1] end, vim.api.nvim_buf_get_extmarks(0, 1, 0, -1, {}))";

  test("they all run, in order, and before any other request", async () => {
    const editor = await start();
    expect(await editor.lua("return { wasm.m.ordered(), wasm.m.kept() }")).toEqual([2, [[7, 0, 0]]]);
    expect(await editor.lua("wasm.m.late(); return wasm.m.kept()")).toBe(9);
    await editor.lua("wasm.m.many()");
    expect(await editor.lua(MARKS)).toHaveLength(5004);
  });

  test("extmarks and highlights get every argument in its place", async () => {
    const editor = await start();
    const code = `vim.api.nvim_buf_set_lines(0, 0, -1, true, vim.fn["repeat"]({ "0123456789" }, 4))
      wasm.m.spans()
      return vim.tbl_map(function(m) return { m[2], m[3], m[4].end_col, m[4].hl_group } end,
        vim.api.nvim_buf_get_extmarks(0, 1, 0, -1, { details = true }))`;
    expect(await editor.lua(code)).toEqual([
      [2, 3, 4, "Title"],
      [3, 5, 7, "Todo"],
    ]);
  });

  test("each gets its own arguments, however those of its neighbours are written", async () => {
    const module = guest(({ text }) => {
      const widths = (...all) =>
        `${all.map((args) => `(global.set $kept (call $nvim_strwidth ${text(args)}))`).join(" ")} (global.get $kept)`;
      return {
        usual: widths('["a"]', '["]],[["]'),
        odd: widths('["a", -70001, "surplus"]', ' ["ab"] ', '[ "abc" ]'),
        spliced: widths('["a"]', '["b"],["c"]', '["d"]'),
        halves: widths('["a]', '["]'),
        empty: widths('["a"]', ""),
      };
    });
    const editor = await startEditor({ modules: { m: module } });
    expect(await editor.lua("return { wasm.m.usual(), wasm.m.odd() }")).toEqual([5, 3]);
    for (const name of ["spliced", "halves", "empty"]) {
      expect(await editor.error(`wasm.m.${name}()`)).toMatch(/nvim_strwidth: .*is not valid JSON/);
    }
  });

  test("results that pile up unread are refused before they fill the editor", async () => {
    const module = guest(({ json }) => ({
      // It never comes back for them, so no batch's results leave the editor.
      hoard: {
        returns: "void",
        body: `${times(600, `(drop (call $nvim_get_current_line ${json([])}))`)} ${FOREVER}`,
      },
    }));
    const editor = await startEditor({ modules: { m: module }, setup: "{ defaults = { timeout = 2000 } }" });
    // One batch of these is well under the limit, and two are well over it.
    await editor.lua("vim.api.nvim_set_current_line(('x'):rep(3 * 2 ^ 18))");
    expect(await editor.error("wasm.m.hoard()")).toMatch(
      /the unread results would be over the 256 MiB.*\nAfter that: timed out/,
    );
  });

  test("results that arrive after the return count toward what is kept between calls", async () => {
    const module = guest(({ json }) => {
      const line = `(call $nvim_get_current_line ${json([])})`;
      return {
        keep: { returns: "void", body: `(global.set $kept ${line})` },
        hoard: { returns: "void", body: times(140, `(drop ${line})`) },
        kept: "(call $copy (global.get $kept))",
        wait: `(call $nvim_buf_line_count ${json([0])})`,
      };
    });
    const editor = await startEditor({ modules: { m: module } });
    await editor.lua(`vim.api.nvim_set_current_line(('x'):rep(2 ^ 20))
      wasm.m.keep(); wasm.m.hoard(); wasm.m.wait(); wasm.m.hoard()`);
    expect(await editor.error("wasm.m.kept()")).toContain("was forgotten");
  });

  test("a failure found at return names the function, drops the rest and keeps the guest", async () => {
    const editor = await start();
    await editor.lua("wasm.m.count()");
    const message = await editor.error("wasm.m.fails_at_return()");
    expect(message).toMatch(/^wasm_nvim: m\.fails_at_return: nvim_buf_set_extmark: [^/]*line/);
    expect(message).not.toContain(RESET);
    expect(await editor.lua(MARKS)).toEqual([1]);
    expect(await editor.lua("return wasm.m.count()")).toBe(2);
  });

  test.each(["fails_on_the_way", "fails_early"])(
    "a failure found before that discards it (%s)",
    async (name) => {
      const editor = await start();
      expect(await editor.error(`wasm.m.${name}()`)).toMatch(
        /nvim_buf_set_extmark: .*line[\s\S]*state was reset/,
      );
      expect([await editor.lua("return reached"), await editor.lua(MARKS)]).toEqual([null, []]);
    },
  );
});

test("null is absent in a table of options, and stays null as data", async () => {
  const editor = await startEditor({
    modules: { m: apiGuest(["nvim_buf_set_extmark", "nvim_set_hl", "nvim_set_var"]) },
  });
  const code = `local null, space = vim.NIL, vim.api.nvim_create_namespace("x")
    wasm.m.set_hl({ 0, "Mine", { fg = null, bold = true, cterm = { bold = null } } })
    wasm.m.set_var({ "data", { a = null } })
    return {
      wasm.m.buf_set_extmark({ 0, space, 0, 0, { hl_group = null, end_row = null } }),
      wasm.m.buf_set_extmark({ 0, space, 0, 0, null }),
      wasm.m.invoke({ "nvim_buf_set_extmark", 0, space, 0, 0, { id = null } }),
      wasm.m.invoke({ "vim.keymap.set", "n", "Q", "x", { buffer = null, desc = null } }),
      wasm.m.invoke({ "vim.fn.string", { a = null } }),
      vim.fn.eval("string(g:data)"),
    }`;
  expect(await editor.lua(code)).toEqual([
    1,
    2,
    { ok: 3 },
    { ok: null },
    { ok: "{'a': v:null}" },
    "{'a': v:null}",
  ]);
});

describe("errors", () => {
  const faulty = guest(
    () => ({
      ...basics,
      ...lua,
      crash: "(call $outer) unreachable",
      rust: "(call $_ZN5notes4scan17h0123456789abcdefE) unreachable",
      divide: "(i32.div_u (i32.const 1) (i32.const 0))",
      pointer: "(call $value (i32.const -16) (i32.const 64))",
      bad_id: "(call $copy (i32.const 12345))",
      api: `(call $nvim_set_current_buf ${ARGUMENT})`,
      raw_api: { params_as: "bytes", body: `(call $nvim_set_current_buf ${ARGUMENT})` },
      old: `(call $nvim_exec_lua ${ARGUMENT})`,
      panic: { params_as: "bytes", body: `(call $fail ${ARGUMENT}) unreachable` },
      absent: {},
    }),
    {
      tail: `(func $outer (call $inner)) (func $inner unreachable)
      (func $_ZN5notes4scan17h0123456789abcdefE (call $rust_panic)) (func $rust_panic unreachable)`,
    },
  );

  test.each([
    ["crash()", /trap: unreachable\n {2}at .*inner\n {2}at .*outer\n {2}at .*crash\n/],
    ["rust()", /trap: unreachable\n {2}at notes::scan\n/],
    ["divide()", /trap: divide by zero/],
    ["pointer()", /bad pointer: 64 bytes at 4294967280 lie outside/],
    ["bad_id()", /bad value id 12345/],
    ["exec('error(\"boom\")')", /lua_exec: .*boom/],
    ["exec('(')", /lua_exec: .*unexpected symbol/],
    ["exec(string.dump(function() end))", /lua_exec: it takes Lua source/],
    ["eval('0 / 0')", /lua_eval: its result holds NaN/],
    ["api({ 999 })", /nvim_set_current_buf: .*Invalid buffer id: 999/],
    ["api(5)", /nvim_set_current_buf: its arguments must be a JSON array/],
    ["raw_api('[1,')", /nvim_set_current_buf: .*is not valid JSON/],
    ["old({ '', {} })", /nvim_exec_lua: Neovim offers this function over RPC only/],
    ["panic('out of luck')", /out of luck.*unreachable/],
  ])("%s names the module, the function and the cause, and resets the guest", async (call, cause) => {
    const editor = await startEditor({ modules: { m: faulty } });
    await editor.lua("wasm.m.count()");
    const message = await editor.error(`wasm.m.${call}`);
    expect(message.startsWith(`wasm_nvim: m.${call.split("(")[0]}: `)).toBe(true);
    expect(message).toMatch(cause);
    expect(message).not.toContain(".lua:");
    expect(message).toContain(RESET);
    expect(await editor.lua("return wasm.m.count()")).toBe(1);
  });

  test("fail, a missing export and an error of `call` keep the guest", async () => {
    const editor = await startEditor({ modules: { m: faulty } });
    await editor.lua("wasm.m.count()");
    expect(await editor.error("wasm.m.refuse('100% no')")).toBe("wasm_nvim: m.refuse: 100% no");
    expect(await editor.error("wasm.m.absent()")).toContain(
      'm.absent: the module does not export a function "absent"',
    );
    expect(await editor.lua("return wasm.m.invoke({ 'nvim_set_current_buf', 999 }).error")).toMatch(
      /^nvim_set_current_buf: Invalid buffer id/,
    );
    expect(await editor.lua("return wasm.m.count()")).toBe(2);
  });

  test("a trap in a nested call fails the outer one too, even if Lua catches it", async () => {
    const editor = await startEditor({ modules: { m: faulty } });
    const message = await editor.error(
      "wasm.m.exec([[pcall(require('wasm_nvim').m.trap); fresh = require('wasm_nvim').m.count()]])",
    );
    expect(message).toMatch(/m\.exec: in the nested call of m\.trap: trap: unreachable/);
    expect(await editor.lua("return { fresh, wasm.m.count() }")).toEqual([1, 2]);
  });

  test.each([
    ["not json", /the result of functionality is not valid JSON/],
    ["{}", /functionality must return a list/],
    ['[{"name":"a"}]', /"a" needs a string "params"/],
    [
      '[{"name":"a","params":"x","returns":"x","params_as":"xml"}]',
      /params_as "xml"; use "json", "bytes" or "lines"/,
    ],
  ])("the functionality %s is refused", async (list, cause) => {
    const editor = await startEditor({
      modules: { m: guest(() => ({}), { functionality: ({ text }) => text(list) }) },
    });
    expect(await editor.error("return wasm.m")).toMatch(cause);
  });

  test("missing imports and exports are named", async () => {
    const bare = wat('(module (import "host" "get_id" (func (result i32))) (memory (export "memory") 1))');
    const wrong = guest(() => basics, {
      imports: { fail: "(param i64)" },
      head: '(import "host" "nope" (func))',
    });
    const editor = await startEditor({ modules: { future: apiGuest(["nvim_from_the_future"]), bare } });
    expect(await editor.error("return wasm.future")).toMatch(
      /host\.nvim_from_the_future\(i32\) -> i32: this version of Neovim/,
    );
    expect(await editor.error("return wasm.bare")).toContain('does not export a function "functionality"');
    const other = await startEditor({ modules: { wrong } });
    expect(await other.error("return wasm.wrong")).toMatch(
      /host\.fail\(i64\): its signature must be \(i32\)\n.*host\.nope\(\)/,
    );
  });
});

describe("output", () => {
  const PRINTED = "one\ntwo \x1b[2J\nunfinished";
  const write = (fd) =>
    `(drop (call $write (i32.const ${fd}) (i32.const 100) (i32.const 1) (i32.const 108)))`;
  const printer = guest(
    () => ({
      print: { returns: "void", body: write(1) },
      flood: { returns: "void", body: times(10_000, write(1)) },
      die: `${write(2)} unreachable`,
    }),
    {
      head: '(import "wasi_snapshot_preview1" "fd_write" (func $write (param i32 i32 i32 i32) (result i32)))',
      tail: `(data (i32.const 100) ${literal([200, 0, 0, 0, PRINTED.length, 0, 0, 0])}) (data (i32.const 200) ${literal(PRINTED)})`,
    },
  );

  test("it goes to :messages line by line, and to the log", async () => {
    const editor = await startEditor({ modules: { m: printer } });
    await editor.lua("wasm.m.print()");
    expect((await editor.command("messages")).split("\n")).toEqual(["one", "two ^[[2J", "unfinished"]);
    expect(await editor.command("Wasm log m")).toMatch(/m: one\n.* m: two .*\n.* m: unfinished$/);
  });

  test("a flood is bounded in both, and stderr explains a trap", async () => {
    const editor = await startEditor({ modules: { m: printer } });
    await editor.lua("wasm.m.flood()");
    expect(await editor.command("1messages")).toContain(
      "the rest of this call's output is only in :Wasm log",
    );
    expect((await editor.command("Wasm log")).split("\n")).toHaveLength(5000);
    expect(await editor.error("wasm.m.die()")).toMatch(/trap: unreachable[\s\S]*Its last output: one\ntwo/);
  });
});
