import { readdirSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { startEditor } from "../support/editor.mjs";
import { ARGUMENT, basics, FOREVER, guest, lua, puppet } from "../support/guests.mjs";
import { childrenOf, hostOf, isRunning } from "../support/processes.mjs";
import { wat } from "../support/wat.mjs";

const RESET = "The module's state was reset";
const again = (body) => `(loop $again ${body} (br $again)) unreachable`;

/** Each of its loops first tells the test, by an RPC notification, that it has begun. */
const looper = guest(
  ({ json, text }) => {
    const begin = `(call $lua_exec ${text("vim.rpcnotify(1, 'begun')")})`;
    return {
      ...basics,
      ...lua,
      compute: `${begin} ${FOREVER}`,
      reads: `${begin} ${again(`(call $drop_value (call $copy (call $nvim_buf_line_count ${json([0])})))`)}`,
      queues: `${begin} ${again(`(call $drop_value (call $nvim_buf_line_count ${json([0])}))`)}`,
      commands: `${begin} ${again(`(call $drop_value (call $call ${json(["nvim_command", "for i in range(2000) | endfor"])}))`)}`,
      prints: again("(drop (call $write (i32.const 1) (i32.const 100) (i32.const 1) (i32.const 108)))"),
      nests: `${begin} ${again(`(call $drop_value (call $call ${json(["other"])}))`)}`,
      overflow: `(call $overflow ${ARGUMENT})`,
      exit: "(call $proc_exit (i32.const 7)) unreachable",
    };
  },
  {
    head: `(import "wasi_snapshot_preview1" "proc_exit" (func $proc_exit (param i32)))
      (import "wasi_snapshot_preview1" "fd_write" (func $write (param i32 i32 i32 i32) (result i32)))`,
    tail: '(data (i32.const 100) "\\30\\00\\00\\00\\10\\00\\00\\00")',
  },
);
const begun = (editor) => new Promise((resolve) => editor.nvim.once("notification", resolve));
const within = (timeout) => `{ modules = { m = { timeout = ${timeout} } } }`;

describe("timeouts", () => {
  test.each(["compute", "reads", "queues", "prints"])(
    "%s runs into it, and only that module is reset",
    async (name) => {
      const editor = await startEditor({ modules: { m: looper, p: puppet } });
      await editor.lua(`wasm.m.count(); wasm.p.count(); wasm.setup(${within(100)})`);
      const message = await editor.error(`wasm.m.${name}()`);
      expect(message).toMatch(
        new RegExp(`^wasm_nvim: m\\.${name}: timed out after 100 ms.*timeout option\\n${RESET}`),
      );
      expect(await editor.lua("wasm.setup(); return { wasm.m.count(), wasm.p.count() }")).toEqual([1, 2]);
    },
  );

  test("the time that the editor spends serving the guest does not count", async () => {
    const editor = await startEditor({ modules: { m: looper } });
    await editor.lua(`wasm.m.count(); wasm.setup(${within(1000)})`);
    expect(await editor.lua("return wasm.m.eval('select(2, vim.wait(1500))')")).toBe(-1);
  });

  test.each([
    ["the start function", wat("(module (func $s (loop (br 0))) (start $s))")],
    ["_initialize", wat('(module (func (export "_initialize") (loop (br 0))))')],
    ["functionality", guest(() => ({}), { functionality: () => FOREVER })],
  ])("it covers a loop in %s", async (_, module) => {
    const editor = await startEditor({ modules: { m: module }, setup: within(100) });
    expect(await editor.error("return wasm.m")).toMatch(/^wasm_nvim: m: timed out after 100 ms/);
  });

  test("it covers a stopped host, which the next call replaces", async () => {
    const editor = await startEditor({ modules: { m: looper } });
    await editor.lua(`count = wasm.m.count; wasm.setup(${within(100)})`);
    const stopped = hostOf(editor);
    process.kill(stopped, "SIGSTOP");
    expect(await editor.error("wasm.m.bytes(('x'):rep(2 ^ 22))")).toContain("timed out after 100 ms");
    expect(await editor.lua("wasm.setup(); return count()")).toBe(1);
    await expect.poll(() => isRunning(stopped), { timeout: 30_000 }).toBe(false);
  });
});

test("a module's first load in a stopped host times out too", async () => {
  const editor = await startEditor({ modules: { m: looper, p: puppet }, setup: within(100) });
  await editor.lua("wasm.p.count()");
  process.kill(hostOf(editor), "SIGSTOP");
  expect(await editor.error("return wasm.m")).toContain("timed out after 100 ms");
  expect(await editor.lua("wasm.setup(); return { wasm.m.count(), wasm.p.count() }")).toEqual([1, 1]);
});

test("an error of the editor's own in the middle of a call leaves the module usable", async () => {
  const editor = await startEditor({ modules: { p: puppet } });
  const code = `local stdpath = vim.fn.stdpath
    vim.fn.stdpath = function() vim.fn.stdpath = stdpath; error("Keyboard interrupt", 0) end
    return wasm.p`;
  expect(await editor.error(code)).toContain("wasm_nvim: p: Keyboard interrupt");
  await editor.lua("wasm.async.p.count(function(err, result) counted = err or result end)");
  expect(await editor.until("counted")).toBe(1);
});

describe("CTRL-C", () => {
  test.each(["compute", "reads", "queues", "commands", "nests"])("typed, it ends %s", async (name) => {
    const editor = await startEditor({
      modules: { m: looper, p: puppet },
      setup: "{ defaults = { timeout = false } }",
    });
    await editor.lua(`wasm.m.count(); function other() pcall(wasm.p.spin) end
      vim.keymap.set("n", "<F2>", function() _, ended = pcall(wasm.m.${name}) end)`);
    const started = begun(editor);
    await editor.type("<F2>");
    await started;
    await editor.type("<C-c>");
    expect(await editor.until("ended")).toMatch(new RegExp(`m\\.${name}: interrupted by CTRL-C\\n${RESET}`));
    expect(await editor.lua("return wasm.m.count()")).toBe(1);
  });

  test.each([
    ["the load", ""],
    ["a call", "wasm.m.count()"],
  ])("it is not lost if it comes together with the end of %s", async (_, before) => {
    // Such a lane always sleeps in the event loop, so the key can come in the same round as the answer.
    const editor = await startEditor({ modules: { m: looper }, env: { WASM_NVIM_LANE: "blocking" } });
    await editor.lua(`${before}
      local Lane = require("wasm_nvim.lane")
      local receive = Lane.receive
      function Lane:receive(chunk)
        receive(self, chunk)
        if chunk:find(${before ? '"last"' : '"functions"'}) then
          Lane.receive = receive
          vim.api.nvim_input("<C-c>")
        end
      end
      vim.keymap.set("n", "<F2>", function() _, ended = pcall(function() wasm.m.echo("last"); wasm.m.spin() end) end)`);
    await editor.type("<F2>");
    expect(await editor.until("ended")).toContain("interrupted by CTRL-C");
    expect(await editor.lua("return wasm.m.echo(1)")).toBe(1);
  });

  test.each([
    ["a nested call", ""],
    ["the editor's part of a nested load", "wasm.unload('p')"],
  ])("it ends the outer call, and starts no other, although Lua caught it in %s", async (_, before) => {
    const editor = await startEditor({ modules: { m: looper, p: puppet } });
    await editor.lua(`local p = wasm.p
      ${before}
      function other()
        vim.api.nvim_input("<C-c>")
        pcall(function() p.spin() end)
        later = later or { pcall(function() return p.count() end) }
      end
      vim.keymap.set("n", "<F2>", function() _, ended = pcall(wasm.m.nests) end)`);
    await editor.type("<F2>");
    expect(await editor.until("ended")).toContain("m.nests: interrupted by CTRL-C");
    expect(await editor.lua("return later")).toEqual([
      false,
      expect.stringContaining("interrupted by CTRL-C"),
    ]);
  });

  test("it is noticed although the guest never lets the editor sleep", async () => {
    const editor = await startEditor({ modules: { m: looper }, setup: "{ defaults = { timeout = false } }" });
    await editor.lua(`local served = 0
      function vim.api.nvim_buf_line_count()
        served = served + 1
        if served == 1000 then vim.rpcnotify(1, "behind") end
        vim.loop.sleep(1)
      end
      vim.keymap.set("n", "<F2>", function() _, ended = pcall(wasm.m.queues) end)`);
    const behind = new Promise((resolve) =>
      editor.nvim.on("notification", (name) => name === "behind" && resolve()),
    );
    await editor.type("<F2>");
    await behind;
    await editor.type("<C-c>");
    expect(await editor.until("ended")).toContain("m.queues: interrupted by CTRL-C");
  });

  test.each([
    ["n", "<F2>"],
    ["i", "i<F2>"],
    ["i", "i<F3>"],
  ])("it does so although it is mapped in mode %s (%s)", async (mode, keys) => {
    const editor = await startEditor({ modules: { m: looper }, setup: "{ defaults = { timeout = false } }" });
    await editor.lua(
      `local function call() _, ended = pcall(wasm.m.compute) end
      vim.keymap.set(..., "<C-c>", "<Esc>")
      vim.keymap.set(..., "<F2>", call)
      vim.keymap.set(..., "<F3>", function() vim.defer_fn(call, 10) end)`,
      mode,
    );
    const started = begun(editor);
    await editor.type(keys);
    await started;
    await editor.type("<C-c>");
    expect(await editor.until("ended")).toContain("m.compute: interrupted by CTRL-C");
  });
});

describe("limits", () => {
  const grower = (memory, table = "(table 1 funcref)") =>
    wat(`(module ${memory} ${table}
      (func (export "grow") (param i32) (result i32) (memory.grow (local.get 0)))
      (func (export "grow_table") (param i32) (result i32) (table.grow (ref.null func) (local.get 0))))`);
  const MIB = "{ defaults = { memory_limit = 2 ^ 20 } }";

  test.each([
    ["its own", grower("(memory 1)")],
    ["one with a larger maximum", grower("(memory 1 1000)")],
    ["an imported", grower('(import "env" "memory" (memory 1)) (import "env" "t" (table 1 funcref))', "")],
    ["a shared", grower("(memory 1 1000 shared)")],
  ])("growth of %s memory fails inside the guest", async (_, module) => {
    const editor = await startEditor({ modules: { m: module }, setup: MIB });
    expect(await editor.lua("return { wasm.m.grow(16), wasm.m.grow(15), wasm.m.grow(1) }")).toEqual([
      -1, 1, -1,
    ]);
    expect(await editor.lua("return { wasm.m.grow_table(2e6), wasm.m.grow_table(1000) }")).toEqual([-1, 1]);
  });

  test("the default is 512 MiB, and a smaller declared maximum stays", async () => {
    const editor = await startEditor({ modules: { m: grower("(memory 1)"), small: grower("(memory 1 2)") } });
    expect(await editor.lua("return { wasm.m.grow(8192), wasm.m.grow(8191), wasm.small.grow(2) }")).toEqual([
      -1, 1, -1,
    ]);
  });

  test("a list of functions, or of arguments, that a frame cannot carry is refused", async () => {
    const entry = '[{"name":"f","params":"void","returns":"void","doc":"';
    const size = 2 ** 24 + 100;
    const wordy = guest(() => ({}), {
      functionality: ({ text }) => `(drop (call $alloc (i32.const ${size})))
        (memory.fill (i32.const 32768) (i32.const 120) (i32.const ${size}))
        (drop ${text(`${entry}"}]`)})
        (memory.copy (i32.const 32768) (i32.const 1024) (i32.const ${entry.length}))
        (memory.copy (i32.const ${32768 + size - 3}) (i32.const ${1024 + entry.length}) (i32.const 3))
        (call $value (i32.const 32768) (i32.const ${size}))`,
    });
    const editor = await startEditor({ modules: { wordy } });
    expect(await editor.error("return wasm.wordy")).toContain("are over the limit of 16 MiB");
    expect(await editor.error("wasm.run('wordy', { args = { ('x'):rep(2 ^ 24) } })")).toContain(
      "are over the limit of 16 MiB",
    );
  });

  test("a module that starts too large, or is too large, is refused", async () => {
    const modules = {
      big: grower("(memory 17)"),
      wide: grower("(memory 1)", "(table 3000000 funcref)"),
      huge: "",
    };
    const editor = await startEditor({ modules, setup: MIB });
    truncateSync(join(editor.site, "wasm/huge.wasm"), 300 * 2 ** 20);
    expect(await editor.error("return wasm.big")).toMatch(
      /starts with 1\.1 MiB of memory, over its memory_limit of 1 MiB; use/,
    );
    expect(await editor.error("return wasm.wide")).toContain("tables start with 3000000 entries");
    expect(await editor.error("return wasm.huge")).toContain("300 MiB, over the limit of 256 MiB");
  });

  test.each([
    ["overflow", /trap: stack overflow\n {2}at .*overflow \(repeatedly\)/],
    ["exit", /the module exited with code 7/],
  ])("after %s the next call gets a fresh guest", async (name, cause) => {
    const editor = await startEditor({ modules: { m: looper } });
    await editor.lua("wasm.m.count()");
    expect(await editor.error(`wasm.m.${name}()`)).toMatch(cause);
    expect(await editor.lua("return wasm.m.count()")).toBe(1);
  });
});

describe("the host", () => {
  test("nothing starts or loads until first use", async () => {
    const editor = await startEditor({ modules: { p: puppet } });
    const loaded = `vim.wait(60000, function() return vim.v.vim_did_enter == 1 end)
      local done; vim.defer_fn(function() done = true end, 2); vim.wait(60000, function() return done end)
      return vim.tbl_filter(function(name) return name:find("^wasm_nvim") end, vim.tbl_keys(package.loaded))`;
    expect(await editor.request("nvim_exec_lua", loaded, [])).toEqual([]);
    await editor.lua("wasm.setup({}); wasm.list(); return wasm.nope");
    expect(childrenOf(editor.child.pid)).toEqual([]);
    await editor.lua("wasm.p.count()");
    expect(childrenOf(editor.child.pid)).toHaveLength(1);
    expect(readdirSync(join(editor.home, "tmp")).filter((name) => name.startsWith("wasm_nvim"))).toEqual([]);
  });

  test("it does not outlive an editor that is killed while a guest spins", async () => {
    const editor = await startEditor({ modules: { m: looper }, setup: within(false) });
    const started = begun(editor);
    await editor.type(":lua require('wasm_nvim').m.compute()<CR>");
    await started;
    const host = hostOf(editor);
    expect(isRunning(host)).toBe(true);
    await editor.kill();
    await expect.poll(() => isRunning(host), { timeout: 30_000 }).toBe(false);
  });

  test("killed, it fails the calls in flight, and is restarted up to a cap that :Wasm restart lifts", async () => {
    const editor = await startEditor({ modules: { m: looper } });
    for (let round = 0; round < 5; round++) {
      expect(await editor.lua("return wasm.m.count()")).toBe(1);
      const host = hostOf(editor);
      const started = begun(editor);
      const failed = editor.error("wasm.m.compute()");
      await started;
      process.kill(host, "SIGKILL");
      expect(await failed).toMatch(/m\.compute: the host process died/);
    }
    expect(await editor.error("wasm.m.count()")).toMatch(/the host has died 5 times.*:Wasm restart/);
    await editor.command("Wasm restart");
    expect(await editor.lua("return wasm.m.count()")).toBe(1);
  });

  test("one that died while idle is replaced without a failed call", async () => {
    const editor = await startEditor({ modules: { p: puppet } });
    await editor.lua("wasm.p.count()");
    // Within one chunk, so that the editor's loop has no chance to notice first. The host's sockets
    // close once it is a zombie (Z) with no threads left (l).
    const code = `vim.loop.kill(..., "sigkill")
      repeat
        local ps = io.popen("ps -o stat= -p " .. ...)
        local state = ps:read("*a")
        ps:close()
      until state:find("^%s*Z[^l]*$")
      return wasm.p.count()`;
    expect(await editor.lua(code, hostOf(editor))).toBe(1);
  });
});
