// What a module declares in its custom section.
import { describe, expect, test } from "vitest";
import { version } from "../../package.json";
import { actorWith, startActor } from "../support/actor.mjs";
import { writeFiles } from "../support/editor.mjs";
import { ARGUMENT, apiGuest } from "../support/guests.mjs";
import { childrenOf } from "../support/processes.mjs";
import { wat, withManifest } from "../support/wat.mjs";

/** `note` keeps its argument for `noted`, and adds one to `count`. */
const code = actorWith(({ json }) => ({
  note: {
    returns: "void",
    doc: "Keeps a note",
    body: `(global.set $kept ${ARGUMENT}) (drop (call $count (i32.const 0)))`,
  },
  noted: "(global.get $kept)",
  words: json(["alpha", "beta"]),
  run: `(call $exec ${ARGUMENT})`,
}));
const NOTES = {
  permissions: { editor: "edit" },
  commands: { Note: { call: "note", nargs: "*", complete: "words" } },
  autocmds: [{ event: "FileType", pattern: "text", call: "note" }],
  keymaps: [{ mode: "n", lhs: "<Plug>(note)", call: "note" }],
};
const NOTICES =
  "(function() notices = {}; function vim.notify(text) notices[#notices + 1] = text end end)() or";
const start = (manifest, { setup = "{}", files, ...options } = {}) =>
  startActor({
    files: { "plugin/p.wasm": withManifest(code, ...[manifest].flat()), ...files },
    setup: `${NOTICES} ${setup}`,
    ...options,
  });
const hooks = (editor) =>
  editor.lua(
    `return { vim.fn.exists(":Note"), vim.fn.maparg("<Plug>(note)", "n") ~= "", vim.fn.exists("#FileType#text") }`,
  );

describe("declarations", () => {
  test("they exist before any guest or process does, and each gets what a Lua callback would", async () => {
    const editor = await start(NOTES, { args: ["-c", "let g:early = exists(':Note')"] });
    await editor.lua("vim.defer_fn(function() settled = true end, 5)");
    await editor.until("settled");
    expect(
      await editor.lua("return { vim.g.early, package.loaded['wasm_nvim.modules.registry'] == nil }"),
    ).toEqual([2, true]);
    expect([childrenOf(editor.child.pid), await editor.lua("return vim.v.errmsg")]).toEqual([[], ""]);

    await editor.command("Note a b");
    expect(await editor.lua("return wasm.p.noted().fargs")).toEqual(["a", "b"]);
    await editor.command("set filetype=text");
    expect(await editor.lua("return wasm.p.noted()")).toMatchObject({
      event: "FileType",
      match: "text",
      buf: 1,
    });
    await editor.command('execute "normal \\<Plug>(note)"');
    expect(await editor.lua("return { wasm.p.noted(), wasm.p.count() }")).toEqual([null, 4]);
    expect(await editor.lua("return vim.fn.getcompletion('Note ', 'cmdline')")).toEqual(["alpha", "beta"]);
  });

  test.each([
    ["a declared plugin", { files: { "plugin/p.wasm": withManifest(code, NOTES) } }, 1],
    ["neither", { setup: "{ modules = { m = { filetypes = { 'c' } } } }" }, 0],
  ])("an idle user warms the host in a buffer with %s, and loads nothing", async (_, options, hosts) => {
    const editor = await startActor(options);
    await editor.command("set filetype=lua | doautocmd CursorHold");
    expect(childrenOf(editor.child.pid)).toHaveLength(hosts);
    expect(await editor.command("Wasm list")).not.toContain(" loaded");
    expect([await editor.lua("return wasm.m.count()"), childrenOf(editor.child.pid).length]).toEqual([1, 1]);
  });

  test("they see the files of the command line, once", async () => {
    const editor = await start(NOTES, { files: { "a.txt": "" }, args: ["a.txt"] });
    await editor.until("vim.v.vim_did_enter == 1");
    expect(await editor.lua("return { wasm.p.noted().file, wasm.p.count() }")).toEqual(["a.txt", 2]);
  });

  describe("a plugin that an event adds", () => {
    const ADD = "autocmd FileType text packadd late";
    const added = async (manifest, autocmds, keys) => {
      const files = { "pack/x/opt/late/plugin/p.wasm": withManifest(code, manifest), "a.txt": "" };
      const editor = await startActor({ files, args: ["--cmd", "set packpath+=."] });
      await editor.until("vim.v.vim_did_enter == 1");
      for (const line of autocmds) await editor.command(line);
      await editor.type(keys);
      await editor.until("vim.fn.exists(':Note') == 2");
      return editor;
    };

    test.each([
      ["the editor is idle next", [ADD], ":set filetype=text<CR>"],
      ["other events follow", [ADD], ":silent edit a.txt<CR>"],
      ["another is nested in it", ["autocmd FileType * doautocmd User X", ADD], ":silent edit a.txt<CR>"],
      [
        "it is fired again",
        [`${ADD.replace("packadd", "++once $&")} | doautocmd FileType text`],
        ":setf text<CR>",
      ],
    ])("gets that event once, when %s", async (_, autocmds, keys) => {
      const editor = await added(NOTES, autocmds, keys);
      expect(await editor.lua("return { wasm.p.noted().match, wasm.p.count() }")).toEqual(["text", 2]);
    });

    test("does not get BufWritePre once the file is written", async () => {
      const manifest = { ...NOTES, autocmds: [{ event: "BufWritePre", call: "note" }] };
      const editor = await added(
        manifest,
        ["autocmd BufWritePre * packadd late"],
        ":silent write b.txt<CR>:<Esc>",
      );
      expect(await editor.lua("return wasm.p.count()")).toBe(1);
    });
  });

  test("they outlive a reset, follow a reload that works, and go with an unload", async () => {
    const editor = await start(NOTES);
    await editor.error("wasm.p.trap()");
    await editor.command("Wasm restart");
    await editor.command("Note");
    const other = { ...NOTES, commands: { Other: { call: "note" } } };
    writeFiles(editor.site, { "plugin/p.wasm": withManifest(apiGuest(["nvim_nope"]), other) });
    await editor.error("wasm.reload('p')");
    expect(await hooks(editor)).toEqual([2, true, 1]);
    writeFiles(editor.site, { "plugin/p.wasm": withManifest(code, other) });
    await editor.lua("wasm.reload('p'); vim.cmd('Other'); vim.cmd('set filetype=text')");
    expect([await hooks(editor), await editor.lua("return wasm.p.count()")]).toEqual([[0, true, 1], 3]);
    await editor.command("Wasm unload p");
    expect(await hooks(editor)).toEqual([0, false, 0]);
  });

  test("an autocommand that keeps crashing is turned off, which is said once", async () => {
    const editor = await start({ autocmds: [{ event: "User", pattern: "Go", call: "trap" }] });
    const failed =
      "local n = 0; for _ = 1, 9 do n = n + (pcall(vim.cmd, 'doautocmd User Go') and 0 or 1) end; return n";
    expect(await editor.lua(failed)).toBe(4);
    expect(await editor.until("notices[1] and notices")).toEqual([
      expect.stringContaining("crashed 4 times"),
    ]);
  });

  test("several lines of the section are merged", async () => {
    const { autocmds, keymaps, commands } = NOTES;
    const editor = await start([
      { autocmds },
      { keymaps, commands: { A: { call: "note" } } },
      { commands, autocmds },
    ]);
    await editor.command("A");
    await editor.command("set filetype=text");
    expect([await hooks(editor), await editor.lua("return wasm.p.count()")]).toEqual([[2, true, 1], 4]);
  });

  test("the section is found wherever it lies, and whatever its size", async () => {
    const files = {};
    // Each starts a byte later than the last, across the end of the first block that is read.
    for (let size = 1980; size < 2050; size++) {
      const padding = Buffer.concat([Buffer.of(0, (size & 0x7f) | 0x80, size >> 7), Buffer.alloc(size)]);
      const commands = { [`At${size}`]: { call: "note", desc: "x".repeat((size % 2) * 5000) } };
      files[`plugin/at${size}.wasm`] = withManifest(Buffer.concat([wat("(module)"), padding]), { commands });
    }
    const editor = await start(NOTES, { files });
    expect(await editor.lua("return #vim.fn.getcompletion('At', 'command')")).toBe(70);
  });

  test.each([true, false])("LuaJIT's compiler is left as it was: %s", async (on) => {
    const editor = await start(NOTES, { args: ["--cmd", `lua jit.${on ? "on" : "off"}()`] });
    expect([await hooks(editor), await editor.lua("return (jit.status())")]).toEqual([[2, true, 1], on]);
  });

  test("a module given by path makes them as it loads, unless it has no permissions", async () => {
    const editor = await startActor({ files: { "x.wasm": withManifest(code, NOTES) } });
    await editor.lua("wasm.load('x.wasm')");
    expect(await hooks(editor)).toEqual([0, false, 0]);
    await editor.lua("wasm.load('x.wasm', { permissions = { editor = 'read' } })");
    expect(await hooks(editor)).toEqual([2, true, 1]);
  });

  const RISKY = {
    "Vimscript in an autocommand": [
      { autocmds: [{ event: "User", pattern: "X", command: "echo" }] },
      "exists('#User#X')",
    ],
    "keys as an rhs": [{ keymaps: [{ lhs: "gz", rhs: ":echo<CR>" }] }, "maparg('gz', 'n') != ''"],
    "an expression mapping": [
      { keymaps: [{ lhs: "gz", call: "words", expr: true }] },
      "maparg('gz', 'n') != ''",
    ],
    "a custom completion": [
      { commands: { X: { call: "note", nargs: 1, complete: "custom,system" } } },
      "exists(':X') == 2",
    ],
    "the user's command": [
      { commands: { Mine: { call: "note", desc: "theirs" } } },
      `get(nvim_get_commands({}), 'Mine', { 'definition': '' }).definition != "echo 'mine'"`,
    ],
    "the user's mapping": [
      { keymaps: [{ mode: ["x", "n"], lhs: "Q", call: "note" }] },
      "maparg('Q', 'n') != 'mine'",
    ],
    "the colon": [{ keymaps: [{ lhs: ":", call: "note" }] }, "maparg(':', 'n') != ''"],
    "writing files": [
      { autocmds: [{ event: ["BufRead", "bufwritecmd"], pattern: "*.x", call: "note" }] },
      "exists('#BufWriteCmd#*.x')",
    ],
  };
  test.each(Object.entries(RISKY))('%s needs "full"', async (_, [manifest, taken]) => {
    const args = ["--cmd", "command Mine echo 'mine'", "--cmd", "nnoremap Q mine"];
    const editor = await start(manifest, {
      args,
      setup: "{ defaults = { permissions = { editor = 'edit' } } }",
    });
    expect(await editor.until("notices[1]")).toMatch(
      /^wasm_nvim: p: .* is left out: .*needs the editor permission "full"/,
    );
    expect(await editor.lua("return vim.fn.eval(...)", taken)).toBe(0);
    expect(await editor.lua("wasm.setup(); return vim.fn.eval(...)", taken)).toBe(1);
    expect(await editor.lua("wasm.unload('p'); return vim.fn.eval(...)", taken)).toBe(
      Number(taken.includes("mine")),
    );
  });

  test("they are made under nvim -V1 too", async () => {
    const editor = await start(NOTES, { args: ["-V1"] });
    expect([await hooks(editor), await editor.lua("return vim.v.errmsg")]).toEqual([[2, true, 1], ""]);
  });

  test("a wrong one is reported, and leaves the others", async () => {
    const editor = await start({
      ...NOTES,
      commands: { ...NOTES.commands, lower: { call: "note" }, Empty: 3 },
    });
    expect(await editor.until("notices[1]")).toMatch(/commands\[lower\] of its manifest is left out/);
    expect(await hooks(editor)).toEqual([2, true, 1]);
  });
});

describe("permissions", () => {
  const ASKS = { permissions: { editor: "read", exec: [["echo", "a"]] } };
  const abilities = (editor) =>
    editor.lua(`return { wasm.p.invoke({ "nvim_list_bufs" }).error or true,
      wasm.p.invoke({ "nvim_set_current_line", "x" }).error or true, wasm.p.run({ cmd = { "echo", "a" } }).error or true }`);
  const denied = (level) => expect.stringContaining(`needs the editor permission "${level}"`);

  test("a trusted module gets just what it declares, beneath the user's options", async () => {
    const editor = await startActor({ modules: { p: withManifest(code, ASKS) } });
    expect(await abilities(editor)).toEqual([true, denied("edit"), true]);
    await editor.lua("wasm.setup({ modules = { p = { permissions = { editor = 'full', exec = {} } } } })");
    expect(await abilities(editor)).toEqual([true, true, expect.stringContaining("is not allowed")]);
  });

  test("for any other, asking grants nothing, and the error gives the line that would", async () => {
    const editor = await startActor({
      modules: { p: withManifest(code, ASKS) },
      setup: "{ modules = { p = { permissions = { editor = 'none' } } } }",
    });
    const line = 'setup({ modules = { ["p"] = { permissions = { exec = { { "echo", "a" } } } } } })';
    expect(await abilities(editor)).toEqual([denied("read"), denied("edit"), expect.stringContaining(line)]);
    await editor.lua("wasm.load('wasm/p.wasm', { name = 'p' })");
    expect(await abilities(editor)).toEqual([
      denied("read"),
      denied("edit"),
      expect.stringContaining("wasm.load()"),
    ]);
  });

  test("wrong ones stop the load", async () => {
    const editor = await startActor({
      modules: { p: withManifest(code, { permissions: { editor: "all" } }) },
    });
    expect(await editor.error("return wasm.p")).toMatch(
      /^wasm_nvim: p: its manifest's permissions.editor must be one of/,
    );
  });
});

test("requires is checked before the imports, and names both versions", async () => {
  const future = apiGuest(["nvim_from_the_future"]);
  const modules = {
    p: withManifest(future, { requires: "0.10.0" }),
    q: withManifest(code, { requires: version }),
  };
  const editor = await startActor({ modules });
  expect(await editor.error("return wasm.p")).toBe(
    `wasm_nvim: p: it requires wasm_nvim 0.10.0, and this is ${version}; update wasm_nvim`,
  );
  expect(await editor.lua("return wasm.q.echo(1)")).toBe(1);
});

test(":Wasm info shows the functions with their docs, loaded or not", async () => {
  const editor = await start(NOTES);
  for (const state of ["unloaded", "loaded"]) {
    const text = await editor.command("Wasm info p");
    expect(text).toMatch(new RegExp(`state:  ${state}.*Note.*note: Keeps a note`, "s"));
    expect(text).not.toContain("dealloc");
    await editor.lua("wasm.p.echo(1)");
  }
});

test.each([
  ["before", "configure(); wasm.setup(user)"],
  ["after", "wasm.setup(user); wasm.p.echo(1); configure()"],
])("a plugin's options merge beneath the user's, set %s them", async (_, order) => {
  const p = actorWith(() => ({
    start: { init: true, returns: "void", body: `(global.set $kept ${ARGUMENT})` },
    config: "(global.get $kept)",
  }));
  const editor = await startActor({ modules: { p } });
  const both = `local user = { modules = { p = { permissions = { editor = "read" }, config = { a = "user" } } } }
    local function configure()
      require("wasm_nvim.plugin").configure("p", { permissions = { editor = "full" }, config = { a = "plugin", b = "plugin" } })
    end
    ${order}; return { wasm.p.config(), wasm.p.invoke({ "nvim_command", "" }).error }`;
  expect(await editor.lua(both)).toEqual([{ a: "user", b: "plugin" }, expect.stringContaining('has "read"')]);
});
