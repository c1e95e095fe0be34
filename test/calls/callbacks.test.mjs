import { describe, expect, test } from "vitest";
import { startEditor } from "../support/editor.mjs";
import { ARGUMENT, basics, guest, lua } from "../support/guests.mjs";

const module = guest(({ json }) => ({
  ...basics,
  ...lua,
  note: { returns: "void", body: `(global.set $kept ${ARGUMENT}) (drop (call $count (i32.const 0)))` },
  last: "(global.get $kept)",
  keys: json("typed"),
  words: json(["alpha", "beta"]),
  nothing: json(null),
  secret: { unlisted: true, body: json("hidden") },
  on: `(call $nvim_create_autocmd ${ARGUMENT})`,
}));

/** `cb(name, data)` makes a callback, and `call(...)` has the guest call the editor, raising its error. */
async function start() {
  const editor = await startEditor({ modules: { m: module } });
  await editor.lua(`function cb(name, data) return wasm.m.make_callback({ name = name, data = data }) end
    function call(...) local answer = wasm.m.invoke({ ... }); assert(not answer.error, answer.error); return answer.ok end
    function fired() return wasm.m.count() - 1 end`);
  return editor;
}

describe("a reference works wherever Lua takes a function", () => {
  test("called from Lua, with its arguments and data; listed or not", async () => {
    const editor = await start();
    const code =
      "return { cb('echo', { 1 })('a', nil, false), cb('secret')(), cb('nothing')() == nil, wasm.m.secret == nil }";
    expect(await editor.lua(code)).toEqual([{ args: ["a", null, false], data: [1] }, "hidden", true, true]);
    expect(await editor.error("cb('nope')")).toContain('callback: the module exports no function "nope"');
  });

  test("an autocommand, which a null result does not delete", async () => {
    const editor = await start();
    await editor.lua(
      "wasm.m.on({ 'User', { pattern = 'Go', callback = cb('note', 7) } }); wasm.m.on({ 'User', { callback = cb('nothing') } })",
    );
    await editor.command("doautocmd User Go");
    expect(await editor.lua("return wasm.m.last()")).toMatchObject({
      args: [{ event: "User", match: "Go" }],
      data: 7,
    });
    const others =
      "return #vim.tbl_filter(function(a) return not a.group end, vim.api.nvim_get_autocmds({ event = 'User' }))";
    expect(await editor.lua(others)).toBe(2);
  });

  test("keymaps, plain and <expr>", async () => {
    const editor = await start();
    await editor.lua(`call("vim.keymap.set", "i", "<F2>", cb("keys"), { expr = true })
      call("nvim_set_keymap", "n", "<F3>", "", { callback = cb("note") })`);
    await editor.type("i<F2><Esc><F3>");
    expect([await editor.lines(), await editor.lua("return fired()")]).toEqual([["typed"], 1]);
  });

  test("a user command and its completion", async () => {
    const editor = await start();
    await editor.lua(
      'call("nvim_create_user_command", "Mine", cb("note"), { nargs = "*", complete = cb("words") })',
    );
    await editor.command("Mine a b");
    expect(await editor.lua("return wasm.m.last().args[1].fargs")).toEqual(["a", "b"]);
    expect(await editor.lua("return vim.fn.getcompletion('Mine ', 'cmdline')")).toEqual(["alpha", "beta"]);
  });

  test("nvim_buf_attach, nvim_buf_call, vim.defer_fn and vim.ui.select", async () => {
    const editor = await start();
    await editor.lua('call("nvim_buf_attach", 0, false, { on_lines = cb("note") }); vim.fn.setline(1, "x")');
    expect(await editor.lua("return wasm.m.last().args[1]")).toBe("lines");
    expect(await editor.lua('return call("nvim_buf_call", 0, cb("keys"))')).toBe("typed");
    await editor.lua(
      'call("vim.defer_fn", cb("note", "later"), 1); vim.defer_fn(function() deferred = true end, 2)',
    );
    await editor.until("deferred");
    expect(await editor.lua("return wasm.m.last().data")).toBe("later");
    await editor.lua(
      'vim.keymap.set("n", "<F2>", function() call("vim.ui.select", { "a", "b" }, vim.empty_dict(), cb("note")); chose = true end)',
    );
    await editor.type("<F2>2<CR><CR>");
    await editor.until("chose");
    expect(await editor.lua("return wasm.m.last().args")).toEqual(["b", 2]);
  });

  test("a vim.loop timer, where it runs in the background", async () => {
    const editor = await start();
    await editor.lua(
      "local f = cb('note', 'fast'); vim.loop.new_timer():start(0, 0, function() f(); ticked = true end)",
    );
    await editor.until("ticked");
    expect(await editor.lua("return wasm.m.last().data")).toBe("fast");
  });

  test("a Lua function crosses to the guest and back as itself, and can be called there", async () => {
    const editor = await start();
    expect(await editor.lua("return wasm.m.echo({ f = print }).f == print")).toBe(true);
    expect(
      await editor.lua("return call(function(a, b, c) return { a, b == nil, c } end, 1, vim.NIL, 3)"),
    ).toEqual([1, true, 3]);
    expect(await editor.lua("return wasm.m.invoke({ error, 'boom', 0 })")).toEqual({ error: "call: boom" });
    expect(await editor.lua("return call('vim.fn.expand', '%') .. call('string.rep', 'a', 2)")).toBe("aa");
    expect(await editor.error("call('vim.no.such')")).toContain("vim.no.such: there is no such function");
  });
});

describe("references end", () => {
  test("a dropped one does nothing, and frees its Lua function", async () => {
    const editor = await start();
    const code = `local f, weak = cb("note"), setmetatable({}, { __mode = "v" })
      wasm.m.release(f); f()
      local up = {}
      weak[1] = function() return up end
      wasm.m.echo(weak[1]); collectgarbage()
      local held = weak[1] ~= nil
      wasm.m.release(weak[1]); if jit then jit.flush() end; collectgarbage()
      return { fired(), held, weak[1] == nil }`;
    expect(await editor.lua(code)).toEqual([0, true, true]);
  });

  const REGISTER = `
    local defer = vim.defer_fn
    function vim.defer_fn(...) deferred = { defer(...) }; return deferred[1] end
    wasm.m.on({ "User", { callback = cb("note") } })
    call("vim.keymap.set", { "n", "x" }, "<Space>a", cb("note"))
    call("vim.keymap.set", "i", "<F2>", cb("keys"), { expr = true, buffer = true })
    call("nvim_set_keymap", "", "<lt>b", "", { callback = cb("note") })
    call("nvim_create_user_command", "Mine", cb("note"), vim.empty_dict())
    call("nvim_buf_create_user_command", 0, "Local", cb("note"), vim.empty_dict())
    call("nvim_buf_attach", 0, false, { on_lines = cb("note") })
    call("vim.defer_fn", cb("note"), 1e6)
    call("vim.fn.timer_start", 1e6, cb("note"))
    stale = cb("note")`;
  const CENSUS = `local timers = 0
    for _, timer in ipairs(deferred or {}) do timers = timers + (timer:is_closing() and 0 or 1) end
    local maps = #vim.api.nvim_buf_get_keymap(0, "i")
    for _, mode in ipairs({ "n", "x", "s", "o" }) do maps = maps + #vim.api.nvim_get_keymap(mode) end
    return { #vim.api.nvim_get_autocmds({ event = "User" }), maps, vim.fn.exists(":Mine"), vim.fn.exists(":Local"), #vim.fn.timer_info(), timers }`;

  test.each(["wasm.unload('m')", "wasm.reload('m')", "pcall(wasm.m.trap)"])(
    "%s removes what the guest made with its callbacks",
    async (ending) => {
      const editor = await start();
      const before = await editor.lua(CENSUS);
      await editor.lua(REGISTER);
      expect((await editor.lua(CENSUS)).map((count, index) => count - before[index])).toEqual([
        1, 7, 2, 2, 1, 1,
      ]);
      await editor.lua(ending);
      expect(await editor.lua(CENSUS)).toEqual(before);
      expect(await editor.lua("stale(); vim.fn.setline(1, 'x'); return { fired(), vim.v.errmsg }")).toEqual([
        0,
        "",
      ]);
    },
  );

  test("what the user has since put in their place stays", async () => {
    const editor = await start();
    await editor.lua(`${REGISTER}
      vim.keymap.set("n", "<Space>a", function() end)
      vim.cmd("command! Mine echo")
      wasm.unload("m")`);
    expect(
      await editor.lua(
        "return { vim.fn.maparg(' a', 'n') ~= '', vim.fn.maparg(' a', 'x'), vim.fn.exists(':Mine') }",
      ),
    ).toEqual([true, "", 2]);
  });

  test("a callback that traps raises one error, and no more", async () => {
    const editor = await start();
    await editor.lua("for _ = 1, 2 do wasm.m.on({ 'User', { pattern = 'Go', callback = cb('trap') } }) end");
    expect((await editor.error("vim.cmd('doautocmd User Go')")).match(/trap: unreachable/g)).toHaveLength(1);
    expect(await editor.command("silent doautocmd User Go")).toBe("");
  });
});
