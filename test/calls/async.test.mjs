import { describe, expect, test } from "vitest";
import { startEditor } from "../support/editor.mjs";
import { basics, guest, lua } from "../support/guests.mjs";
import { hostOf } from "../support/processes.mjs";
import { startServer } from "../support/server.mjs";
import { wat } from "../support/wat.mjs";

const module = guest(({ json }) => ({
  ...basics,
  ...lua,
  // Runs, calling the editor all the while, until the buffer has a second line.
  watch: `(loop $again (br_if $again (i32.eq (i32.const 49)
    (i32.load8_u (call $get_value_addr (call $nvim_buf_line_count ${json([0])})))))) ${json("seen")}`,
}));
const exits = wat(`(module (import "wasi_snapshot_preview1" "proc_exit" (func $exit (param i32)))
  (memory (export "memory") 1) (func (export "_start") (call $exit (i32.const 3))))`);

const forever = wat('(module (func (export "_start") (loop (br 0))))');

/** `note(tag)` is a callback that adds `{ tag, error, result }` to `notes`. */
async function start(setup) {
  const editor = await startEditor({ modules: { m: module, other: module, exits, forever }, setup });
  await editor.lua(`notes = {}
    function note(tag)
      return function(err, result)
        assert(not vim.in_fast_event())
        notes[#notes + 1] = { tag, err or false, result or false }
      end
    end`);
  editor.notes = async (count) => {
    await editor.until("#notes >= ...", count);
    // One more round through the module's queue, in which a second firing would show.
    await editor.lua("flushed = false; wasm.async.other.echo(1, function() flushed = true end)");
    await editor.until("flushed");
    return editor.lua("return notes");
  };
  return editor;
}
const running = (editor, label) =>
  editor.until(
    "vim.fn.execute('Wasm list'):find('running ' .. ...) and wasm.list()[5].state == 'loaded'",
    label,
  );

describe("background calls", () => {
  test("they return at once, run in order, and see their argument as it was", async () => {
    const editor = await start();
    const state = await editor.lua(`local given = { 1 }
      wasm.async.m.count(nil, note("a")); wasm.async.m.echo(given, note("b")); wasm.async.m.count(note("c"))
      wasm.async.m.nope(1, note("d")); wasm.async.m.refuse("no", note("e")); wasm.async.run("exits", {}, note("f"))
      given[1] = 2
      return { #notes, wasm.list()[5].state, wasm.async.nope == nil }`);
    expect(state).toEqual([0, "unloaded", true]);
    expect((await editor.notes(6)).sort()).toEqual([
      ["a", false, 1],
      ["b", false, [1]],
      ["c", false, 2],
      ["d", expect.stringContaining("m.nope: the module has no such function"), false],
      ["e", "wasm_nvim: m.refuse: no", false],
      ["f", false, { code: 3, stdout: "", stderr: "" }],
    ]);
  });

  test("in a coroutine they yield, and give the result or raise", async () => {
    const editor = await start();
    await editor.lua(`coroutine.wrap(function()
      local echoed, code = wasm.async.module("m").echo("x"), wasm.async.run("exits").code
      done = { echoed, code, jit and select(2, pcall(wasm.async.m.refuse, "no")) }
    end)()
    assert(not done)`);
    expect(await editor.until("done")).toEqual(["x", 3, "wasm_nvim: m.refuse: no"]);
  });

  test("they start, and are cancelled, from a vim.loop callback", async () => {
    const editor = await start();
    await editor.lua(`vim.loop.new_timer():start(0, 0, function()
      wasm.async.m.echo(1, note("a")); wasm.async.m.spin(note("b")):cancel(); wasm.async.run("exits", note("c"))
    end)`);
    expect((await editor.notes(3)).sort()).toMatchObject([
      ["a", false, 1],
      ["b", "wasm_nvim: m.spin: cancelled", false],
      ["c", false, { code: 3 }],
    ]);
  });

  test("typing goes on, the guest can call the editor, and other modules run meanwhile", async () => {
    const editor = await start();
    await editor.lua("wasm.async.m.watch(note('watch'))");
    await running(editor, "m.watch");
    await editor.lua("wasm.async.other.echo(1, note('other'))");
    expect(await editor.notes(1)).toEqual([["other", false, 1]]);
    await editor.type("ione<CR>two<Esc>");
    expect((await editor.notes(2))[1]).toEqual(["watch", false, "seen"]);
    expect(await editor.lines()).toEqual(["one", "two"]);
  });

  test("modules run in parallel: each waits for the other's request", async () => {
    const held = [];
    const server = await startServer((_, response) => {
      if (held.push(response) === 2) for (const each of held) each.end("met");
    });
    const editor = await start("{ defaults = { permissions = { http = { '127.0.0.1' } } } }");
    const request = { url: server.url };
    await editor.lua("wasm.async.m.fetch(..., note(1)); wasm.async.other.fetch(..., note(2))", request);
    expect((await editor.notes(2)).map(([, , answer]) => answer.ok.body)).toEqual(["met", "met"]);
  });

  test("a blocking call waits its turn, and one nested in a background call goes straight in", async () => {
    const editor = await start();
    const code = `wasm.async.m.count(note("a")); wasm.async.m.eval("require('wasm_nvim').m.count()", note("b"))
      return { wasm.m.count(), #notes }`;
    expect(await editor.lua(code)).toEqual([3, 0]);
    expect(await editor.notes(2)).toEqual([
      ["a", false, 1],
      ["b", false, 2],
    ]);
  });

  test("a blocking call that gives up waiting leaves the background call running", async () => {
    const editor = await start();
    await editor.lua("wasm.async.m.watch(note('watch'))");
    await running(editor, "m.watch");
    await editor.lua("wasm.setup({ modules = { m = { timeout = 100 } } })");
    expect(await editor.error("wasm.m.count()")).toContain(
      "while it waited for the background call of m.watch",
    );
    await editor.type("o<Esc>");
    expect(await editor.notes(1)).toEqual([["watch", false, "seen"]]);
  });

  test("cancelling a queued call keeps the guest, and cancelling a running one resets it", async () => {
    const editor = await start();
    await editor.lua(
      "wasm.m.count(); local queued = wasm.async.m.trap(note('queued')); queued:cancel(); queued:cancel()",
    );
    expect(await editor.lua("return wasm.m.count()")).toBe(2);
    await editor.lua("spinning = wasm.async.m.spin(note('running')); wasm.async.m.count(note('after'))");
    await running(editor, "m.spin");
    expect(await editor.command("Wasm list")).toMatch(/running m\.spin for [\d.]+ s, 1 waiting/);
    await editor.lua("spinning:cancel(); spinning:cancel()");
    expect(await editor.notes(3)).toEqual([
      ["queued", "wasm_nvim: m.trap: cancelled", false],
      ["running", expect.stringMatching(/m\.spin: cancelled\nThe module's state was reset/), false],
      ["after", false, 1],
    ]);
  });

  test.each([
    ["an unload", (editor) => editor.lua("wasm.unload('m')"), /unloaded/, /unloaded/],
    ["a reload", (editor) => editor.lua("wasm.reload('m')"), /reloaded/, false],
    [":Wasm restart", (editor) => editor.command("Wasm restart"), /restarted/, /restarted/],
    ["a killed host", (editor) => process.kill(hostOf(editor), "SIGKILL"), /host process died/, false],
  ])("each callback fires once after %s", async (_, end, first, second) => {
    const editor = await start();
    await editor.lua("wasm.async.m.spin(note('a')); wasm.async.m.count(note('b'))");
    await running(editor, "m.spin");
    await end(editor);
    expect((await editor.notes(2)).sort()).toEqual([
      ["a", expect.stringMatching(first), false],
      second ? ["b", expect.stringMatching(second), false] : ["b", false, 1],
    ]);
  });

  test("a setup() that changes a command's permissions stops it, running or queued", async () => {
    const editor = await start("{ modules = { forever = { permissions = { fs = { ['/'] = '.' } } } } }");
    await editor.lua("wasm.async.run('forever', note('a')); wasm.async.run('forever', note('b'))");
    await editor.until("vim.fn.execute('Wasm list'):find('running forever')");
    await editor.lua("wasm.setup()");
    expect((await editor.notes(2)).sort()).toEqual([
      ["a", "wasm_nvim: forever: its options were changed", false],
      ["b", "wasm_nvim: forever: its options were changed", false],
    ]);
  });

  test("a timeout that is set holds in the background too", async () => {
    const editor = await start();
    await editor.lua(
      "wasm.m.count(); wasm.setup({ modules = { m = { timeout = 100 } } }); wasm.async.m.spin(note('a'))",
    );
    expect(await editor.notes(1)).toEqual([["a", expect.stringContaining("timed out after 100 ms"), false]]);
  });

  test("a long one shows progress", async () => {
    const editor = await start();
    await editor.nvim.request("nvim_ui_attach", [80, 24, { ext_linegrid: true, ext_messages: true }]);
    const shown = new Promise((resolve) =>
      editor.nvim.on("notification", (_, events) => {
        for (const [name, ...messages] of events) {
          const found =
            name === "msg_show" &&
            messages.find((message) => JSON.stringify(message).includes("m.spin is running"));
          if (found) resolve(found[0]);
        }
      }),
    );
    await editor.lua("wasm.async.m.spin(note('a'))");
    expect((await shown) === "progress").toBe(editor.minor >= 12);
  });
});
