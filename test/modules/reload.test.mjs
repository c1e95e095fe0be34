// A reload is all or nothing.
import { expect, test } from "vitest";
import { actorWith, startActor } from "../support/actor.mjs";
import { writeFiles } from "../support/editor.mjs";
import { lua } from "../support/guests.mjs";

/** Its init function registers one of each kind, all of which add its version to g:said. */
const build = (version, ending = "") =>
  actorWith(({ text }) => ({
    ...lua,
    say: { returns: "void", body: `(call $lua_exec ${text(`vim.g.said = vim.g.said .. "${version}"`)})` },
    start: { init: true, returns: "void", body: `(call $lua_exec ${text("register()")}) ${ending}` },
  }));

async function start() {
  const editor = await startActor({ modules: { m: build("a") } });
  await editor.lua(`inits = 0
    function call(...) local answer = wasm.m.invoke({ ... }); assert(not answer.error, answer.error); return answer.ok end
    function register()
      inits = inits + 1
      local say = wasm.m.make_callback({ name = "say" })
      call("vim.keymap.set", "n", "Q", say, { unique = true })
      call("vim.keymap.set", "n", "<lt>x", say, { buffer = true, desc = "local" })
      call("nvim_create_user_command", "Say", say, { force = false })
      call("nvim_buf_create_user_command", 0, "Here", say, { nargs = 0 })
      local id = call("nvim_create_autocmd", "User", { pattern = "Go", group = call("nvim_create_augroup", "m", { clear = true }), callback = say })
      first_id = first_id or id
    end
    function said() vim.g.said = ""; vim.cmd("normal Q<x"); vim.cmd("Say"); vim.cmd("Here"); vim.cmd("doautocmd User Go"); return vim.g.said end
    wasm.m.count()`);
  editor.build = (bytes) => writeFiles(editor.site, { "wasm/m.wasm": bytes });
  return editor;
}

test("one that works leaves only the new build's hooks", async () => {
  const editor = await start();
  editor.build(build("b"));
  expect(await editor.lua("wasm.reload('m'); return { said(), wasm.m.count(), inits }")).toEqual([
    "bbbbb",
    1,
    2,
  ]);
});

test("one that fails leaves the running guest's hooks and state, and does not run its init again", async () => {
  const editor = await start();
  editor.build(build("b", "unreachable"));
  for (const round of [1, 2]) {
    const message = await editor.error("wasm.reload('m')");
    expect(message).toMatch(/init function start failed: trap.*The earlier build keeps running/s);
    expect(message).not.toContain("was reset");
    expect(await editor.lua("return { said(), wasm.m.count(), inits }")).toEqual([
      "aaaaa",
      round + 1,
      round + 1,
    ]);
  }
  expect(await editor.lua("call('nvim_del_autocmd', first_id); return said()")).toBe("aaaa");
  expect(
    await editor.lua("wasm.unload('m'); return { vim.fn.exists(':Say'), vim.fn.maparg('Q', 'n') }"),
  ).toEqual([0, ""]);
});

test("it lets the running background call, and those behind it, go on", async () => {
  const editor = await start();
  await editor.lua(
    "wasm.async.m.invoke_later({ 'nvim_strwidth', 'ab' }, note(1)); wasm.async.m.count(note(2))",
  );
  await editor.running("m.invoke_later");
  editor.build(build("b", "unreachable"));
  await editor.error("wasm.reload('m')");
  await editor.lua("fill({ 'a', 'b' })");
  expect([await editor.outcome(1), await editor.outcome(2)]).toEqual([{ ok: 2 }, 2]);
});

test("an unload leaves a command that the user has since defined in just the same way", async () => {
  const editor = await start();
  await editor.lua(`api.nvim_create_user_command("Say", function() mine = true end, {})
    api.nvim_buf_create_user_command(0, "Here", function() end, { nargs = 0 })
    wasm.unload("m"); vim.cmd("Say")`);
  expect(await editor.lua("return { mine, vim.fn.exists(':Here') }")).toEqual([true, 2]);
});
