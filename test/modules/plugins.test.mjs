// Modules that are whole plugins: start-up, init, events and hot reload.
import { mkdirSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { startEditor, tempFolder, writeFiles } from "../support/editor.mjs";
import { ARGUMENT, basics, guest } from "../support/guests.mjs";
import { hostOf } from "../support/processes.mjs";

/** Its init counts itself in g:inits, keeps its config, and registers `User Ping` to add its version to g:pings. */
const plugin = (version, ending = "") =>
  guest(({ json, text }) => ({
    ...basics,
    version: json(version),
    config: "(global.get $kept)",
    ping: {
      returns: "void",
      body: `(call $lua_exec ${text(`vim.g.pings = (vim.g.pings or "") .. "${version}"`)})`,
    },
    start: {
      init: true,
      returns: "void",
      body: `(global.set $kept ${ARGUMENT}) (call $lua_exec ${text("vim.g.inits = (vim.g.inits or 0) + 1")})
        (drop (call $nvim_create_autocmd_wasm ${json({ events: ["User"], opts: { pattern: "Ping", callback: "wasm_func ping" } })}))
        ${ending === "fail" ? `(call $fail ${text("bad config")})` : ending}`,
    },
  }));

const LISTEN = `(function()
  events, notices = {}, {}
  vim.notify = function(text) notices[#notices + 1] = text end
  vim.api.nvim_create_autocmd("User", { pattern = "Wasm*", callback = function(event)
    local data = event.data or vim.g.wasm_nvim_event
    events[#events + 1] = event.match .. " " .. data.name .. (data.error and " " .. data.error:match("[^\\n]*") or "")
  end })
end)() or`;
const ping = (editor) =>
  editor.lua("vim.g.pings = ''; vim.cmd('silent doautocmd User Ping'); return vim.g.pings");
const loads = (editor, count) =>
  editor.until("#vim.tbl_filter(function(e) return e:find('Loaded') end, events) >= ...", count);

describe("start-up", () => {
  test("plugin/*.wasm loads after start-up with its config, and wasm/*.wasm waits for its first use", async () => {
    const editor = await startEditor({
      files: { "plugin/p.wasm": plugin("a"), "plugin/broken.wasm": "junk" },
      modules: { lazy: plugin("b") },
      setup: `${LISTEN} { modules = { p = { config = { size = 3 } } } }`,
      args: [
        "--cmd",
        "autocmd VimEnter * let g:at_enter = luaeval('package.loaded[\"wasm_nvim.guest\"] ~= nil')",
      ],
    });
    await editor.until("#events == 2 and notices[1]");
    expect(await editor.lua("return { vim.g.at_enter, vim.g.inits, wasm.p.config() }")).toEqual([
      false,
      1,
      { size: 3 },
    ]);
    expect(await editor.lua("return notices")).toEqual([
      expect.stringMatching(/broken: .*is not a WebAssembly module/),
    ]);
    expect(await ping(editor)).toBe("a");
    expect(await editor.lua("return { wasm.lazy.config() == vim.NIL, vim.g.inits }")).toEqual([true, 2]);
  });

  test("one loads while an earlier VimEnter autocommand is still waiting", async () => {
    const wait =
      "vim.cmd('set filetype=text'); vim.wait(100000, function() return released end); left = true";
    const editor = await startEditor({
      files: { "plugin/p.wasm": plugin("a") },
      args: ["--cmd", `autocmd VimEnter * ++nested lua ${wait}`],
    });
    await editor.until("vim.g.inits");
    expect(await editor.lua("released = true; return { vim.g.inits, left == nil }")).toEqual([1, true]);
  });

  test("one that is added with :packadd later loads too", async () => {
    const editor = await startEditor({ setup: `${LISTEN} {}` });
    await editor.until("vim.v.vim_did_enter == 1");
    await editor.lua(
      "vim.opt.packpath:append(...); vim.cmd('packadd late')",
      tempFolder({ "pack/x/opt/late/plugin/p.wasm": plugin("a") }),
    );
    await loads(editor, 1);
    expect(await ping(editor)).toBe("a");
  });

  describe("one with a command and a mapping", () => {
    const commander = guest(({ text }) => ({
      start: {
        init: true,
        returns: "void",
        body: `(call $lua_exec ${text('vim.cmd("command! Mine let g:ran = 1"); vim.cmd("nnoremap Q <Cmd>Mine<CR>")')})`,
      },
    }));
    const files = { "pack/x/opt/late/plugin/p.wasm": commander };
    const started = async () => {
      const editor = await startEditor({ files, args: ["--cmd", "set packpath+=."] });
      await editor.until("vim.v.vim_did_enter == 1");
      await editor.lua("vim.defer_fn(function() settled = true end, 2)");
      await editor.until("settled");
      return editor;
    };

    test.each([
      ["FileType", "set filetype=text"],
      ["User", "doautocmd User Go"],
      ["BufReadPre", "silent edit $TEST_PLUGIN/LICENSE"],
      ["InsertEnter", "normal! i"],
    ])("starts if it is added inside %s", async (event, cause) => {
      const editor = await started();
      await editor.command(`autocmd ${event} * packadd late`);
      await editor.command(cause);
      expect(await editor.until("vim.fn.exists(':Mine') == 2 and 'started'")).toBe("started");
    });

    test("has its command as soon as a stub has added it, and after the setup() that follows", async () => {
      const editor = await started();
      const code = `vim.opt.runtimepath:append("pack/x/opt/late")
        local added = vim.api.nvim_get_commands({}).Mine ~= nil
        vim.cmd("delcommand Mine"); wasm.setup({ modules = { p = { config = 1 } } })
        return { added, vim.api.nvim_get_commands({}).Mine ~= nil }`;
      expect(await editor.lua(code)).toEqual([true, true]);
    });

    test("gets the keys that made a mapping add it", async () => {
      const editor = await started();
      await editor.lua(`vim.keymap.set("n", "Q", function()
        vim.keymap.del("n", "Q"); vim.cmd("packadd late"); vim.api.nvim_feedkeys("Q", "i", false)
      end)`);
      await editor.type("Q");
      expect(await editor.until("vim.g.ran")).toBe(1);
    });

    test("has its command on the command line", async () => {
      const editor = await startEditor({ files: { "plugin/p.wasm": commander }, args: ["-c", "Mine"] });
      await editor.until("vim.v.vim_did_enter == 1");
      expect(await editor.lua("return { vim.g.ran, vim.v.errmsg }")).toEqual([1, ""]);
    });
  });

  test("it comes back after a crash with nothing doubled, up to a cap that a reload lifts", async () => {
    const editor = await startEditor({ files: { "plugin/p.wasm": plugin("a") }, setup: `${LISTEN} {}` });
    for (let round = 1; round <= 4; round++) {
      await loads(editor, round);
      expect(await ping(editor)).toBe("a");
      if (round === 2) process.kill(hostOf(editor), "SIGKILL");
      else await editor.error("wasm.p.trap()");
    }
    expect(await editor.until("notices[1]")).toMatch(
      /p: it has crashed 4 times, and stays off until :Wasm reload p.*unreachable/,
    );
    expect(await ping(editor)).toBe("");
    expect((await editor.lua("return events")).slice(0, 4)).toEqual([
      "WasmLoaded p",
      "WasmUnloaded p",
      "WasmFailed p trap: unreachable",
      "WasmLoaded p",
    ]);
    await editor.error("wasm.p.trap()");
    await editor.lua("vim.schedule(function() turned = true end)");
    expect(await editor.until("turned and #notices")).toBe(1);
    await editor.command("Wasm reload p");
    expect(await ping(editor)).toBe("a");
  });

  test.each([
    ["fail", 1, /its init function start failed: bad config/],
    ["unreachable", 4, /crashed 4 times.*its init function start failed: trap/],
  ])("an init that ends in %s is reported once, and leaves nothing behind", async (ending, tries, notice) => {
    const editor = await startEditor({
      files: { "plugin/p.wasm": plugin("a", ending) },
      setup: `${LISTEN} {}`,
    });
    expect(await editor.until("notices[1] and notices")).toEqual([expect.stringMatching(notice)]);
    expect([await editor.lua("return vim.g.inits"), await ping(editor)]).toEqual([tries, ""]);
  });

  test("a later setup() starts it again with the new config, and an unload keeps it off", async () => {
    const editor = await startEditor({ files: { "plugin/p.wasm": plugin("a") }, setup: `${LISTEN} {}` });
    await loads(editor, 1);
    await editor.lua("wasm.setup({ modules = { p = { config = 'new' } } })");
    await loads(editor, 2);
    expect([await editor.lua("return wasm.p.config()"), await ping(editor)]).toEqual(["new", "a"]);
    await editor.lua("wasm.unload('p')");
    await editor.until("#events == 4");
    expect([await editor.lua("return events[4]"), await ping(editor)]).toEqual(["WasmUnloaded p", ""]);
  });
});

describe("watch", () => {
  const start = async (module = plugin("a")) => {
    const editor = await startEditor({
      modules: { m: module },
      setup: `${LISTEN} { modules = { m = { watch = true } } }`,
    });
    editor.build = (bytes) => writeFiles(editor.site, { "wasm/m.wasm": bytes });
    return editor;
  };

  test("a file that is rewritten, replaced, or removed with its folder is reloaded", async () => {
    const editor = await start();
    await editor.lua("wasm.m.count()");
    editor.build(plugin("b"));
    await loads(editor, 2);
    expect(await ping(editor)).toBe("b");

    writeFiles(editor.site, { "new.wasm": plugin("c") });
    renameSync(join(editor.site, "new.wasm"), join(editor.site, "wasm/m.wasm"));
    await loads(editor, 3);
    expect(await ping(editor)).toBe("c");

    rmSync(join(editor.site, "wasm"), { recursive: true });
    mkdirSync(join(editor.site, "wasm"));
    editor.build(plugin("d"));
    await loads(editor, 4);
    expect([await ping(editor), await editor.lua("return wasm.m.version()")]).toEqual(["d", "d"]);
  });

  test.each([
    ["is half written", plugin("b").subarray(0, 200), /is cut off/],
    ["traps in its init function", plugin("b", "unreachable"), /init function start failed: trap/],
  ])("a build that %s keeps the old guest, and says why", async (_, broken, cause) => {
    const editor = await start();
    await editor.lua("wasm.m.count()");
    editor.build(broken);
    const notice = await editor.until("notices[1]");
    expect(notice).toMatch(cause);
    expect(notice).toContain("The earlier build keeps running");
    expect([await editor.lua("return wasm.m.count()"), await ping(editor)]).toEqual([2, "a"]);
    editor.build(plugin("c"));
    await loads(editor, 2);
    expect(await ping(editor)).toBe("c");
  });

  test("a module that did not load comes in with the build that mends it", async () => {
    const editor = await start("junk");
    await editor.error("return wasm.m");
    editor.build(plugin("a"));
    await loads(editor, 1);
    expect(await ping(editor)).toBe("a");
  });
});
