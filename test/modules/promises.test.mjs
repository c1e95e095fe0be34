// Those promises and limits of docs/security.md that no test of a feature covers.
import { expect, test } from "vitest";
import { CallQueue } from "../../src/lane/queue";
import { actorWith, startActor } from "../support/actor.mjs";
import { startEditor } from "../support/editor.mjs";
import { ARGUMENT, basics, guest, sandboxed } from "../support/guests.mjs";
import { startServer } from "../support/server.mjs";
import { wat, withManifest } from "../support/wat.mjs";

test("the functions that :Wasm info runs reach no editor, host or store, even with the permission", async () => {
  const server = await startServer((_, response) => response.end());
  const starting = (deed) =>
    guest(() => basics, {
      functionality: (constants) =>
        `${deed(constants)} ${constants.json([{ name: "echo", params: "u32", returns: "u32" }])}`,
    });
  const modules = {
    lua: starting(({ text }) => `(call $lua_exec ${text("vim.g.ran = 1")})`),
    http: starting(({ json }) => `(drop (call $http ${json({ url: server.url })}))`),
    store: starting(({ json }) => `(call $store_set ${json("key")} ${json(1)})`),
  };
  const editor = await startEditor({
    modules,
    setup: `{ defaults = { permissions = { http = { "${server.host}" } } } }`,
  });
  const traces = async () => [
    await editor.lua("return vim.fn.exists('g:ran')"),
    server.seen.length,
    await editor.lua("return vim.fn.isdirectory(vim.fn.stdpath('data') .. '/wasm_nvim/store/by-name/store')"),
  ];
  for (const name of Object.keys(modules)) await editor.command(`Wasm info ${name}`);
  expect(await traces()).toEqual([0, 0, 0]);
  for (const name of Object.keys(modules)) await editor.lua("wasm.reload(...)", name);
  expect(await traces()).toEqual([1, 1, 1]);
});

const NOTING = actorWith(() => ({
  note: { returns: "void", body: `(global.set $kept ${ARGUMENT})` },
  noted: "(global.get $kept)",
}));

/** Loads a module with this manifest, and gives the warnings. */
async function declaring(manifest, options = '{ permissions = { editor = "edit" } }') {
  const editor = await startEditor({ files: { "p.wasm": withManifest(NOTING, manifest) } });
  editor.warnings = await editor.lua(`local said = {}; function vim.notify(text) said[#said + 1] = text end
    p = wasm.load("p.wasm", ${options})
    local drained; vim.schedule(function() drained = true end); vim.wait(60000, function() return drained end)
    return table.concat(said, "\\n")`);
  return editor;
}

test("a declaration cannot take the user's ways out, or slow each event down", async () => {
  const keymaps = (...all) => all.map((more) => ({ lhs: "gz", call: "note", ...more }));
  const autocmds = (...all) => all.map((more) => ({ event: "User", call: "note", ...more }));
  for (const manifest of [
    { keymaps: keymaps({ lhs: "<Esc>" }, { lhs: "<C-c>" }, { lhs: "<C-\\><C-n>" }, { nowait: true }) },
    {
      autocmds: autocmds(
        { group: "wasm_nvim" },
        { pattern: "\\(a*\\)*b" },
        { pattern: "*a".repeat(9) },
        { event: "FileChangedShell" },
      ),
    },
  ]) {
    const { warnings } = await declaring(manifest);
    expect(warnings.match(/needs the editor permission "full"/g)).toHaveLength(4);
  }
});

test("a declared autocommand gets no data, a pin lowers what may be declared, and 1,000 is the limit", async () => {
  const editor = await declaring({ autocmds: [{ event: "User", call: "note" }] });
  const data = editor.minor > 7 ? "data = 'secret'" : "";
  const event = await editor.lua(
    `vim.api.nvim_exec_autocmds("User", { pattern = "X", ${data} }); return p.noted()`,
  );
  expect(Object.keys(event).sort()).toEqual(["buf", "event", "file", "id", "match"]);

  const pin = `{ permissions = { editor = "full" }, sha256 = vim.fn.system("sha256sum p.wasm"):sub(1, 64) }`;
  expect((await declaring({ keymaps: [{ lhs: "gz", rhs: "x" }] }, pin)).warnings).toContain("and no sha256");
  const many = { autocmds: Array(1001).fill({ event: "User", call: "note" }) };
  expect((await declaring(many)).warnings).toContain("a manifest may have 1000 declarations");
});

test("a guest holds 100,000 references, and a module has 100,000 calls waiting, and no more", async () => {
  const editor = await startActor();
  const handing = `local functions = {}
    for index = 1, 100001 do functions[index] = function() return index end end
    wasm.m.echo(functions)`;
  expect(await editor.error(handing)).toContain("would be reference 100001 of the module");
  await editor.lua(`wasm.async.m.spin(note("spin"))
    for _ = 1, 100001 do wasm.async.m.echo(1, function(err) outcomes.last = outcomes.last or err end) end`);
  expect(await editor.outcome("last")).toContain("100000 background calls");
});

test("a guest that is 16,384 calls or 4 MiB ahead of the editor has to wait", () => {
  const callsUntilAhead = (bytes) => {
    const queue = new CallQueue({ begin() {}, append() {}, flush() {} });
    let calls = 0;
    for (; !queue.isAhead && calls < 20_000; calls++)
      queue.add(0, Buffer.alloc(bytes), { wants: () => false }, 1);
    return calls;
  };
  expect(callsUntilAhead(2)).toBeLessThanOrEqual(16_384);
  expect(callsUntilAhead(2 ** 16)).toBeLessThanOrEqual(65);
});

test("a module links to 100 others, and no more", async () => {
  const names = Array.from({ length: 101 }, (_, index) => `part${index}`);
  const part = wat('(module (func (export "f")))');
  const whole = wat(`(module ${names.map((name) => `(import "${name}" "f" (func))`).join(" ")})`);
  const editor = await startEditor({
    modules: { whole, ...Object.fromEntries(names.map((name) => [name, part])) },
  });
  expect(await editor.error("return wasm.whole")).toContain("it links to more than 100 modules");
});

test("the text of an error, a line of output and the body of a request are bounded", async () => {
  const server = await startServer((_, response) => response.end());
  const m = guest(
    () => ({
      ...basics,
      print: `(i32.store (i32.const 80) (i32.const 40000)) (i32.store (i32.const 84) (i32.const 9000))
        (memory.fill (i32.const 40000) (i32.const 120) (i32.const 9000))
        (drop (call $write (i32.const 1) (i32.const 80) (i32.const 1) (i32.const 88))) ${ARGUMENT}`,
    }),
    {
      head: '(import "wasi_snapshot_preview1" "fd_write" (func $write (param i32 i32 i32 i32) (result i32)))',
    },
  );
  const editor = await startEditor({
    modules: { m },
    setup: `{ defaults = { timeout = false, permissions = { http = { "${server.host}" } } } }`,
  });
  expect(await editor.error("wasm.m.refuse(('x'):rep(2 ^ 20))")).toBe(
    `wasm_nvim: m.refuse: ${"x".repeat(65536)} [cut]`,
  );
  await editor.lua("wasm.m.print(1)");
  expect(await editor.command("Wasm log m")).toMatch(/: x{4096} \[cut\]$/);
  const posting = "return wasm.m.fetch({ url = ..., method = 'POST', body = ('x'):rep(2 ^ 26 + 1) }).error";
  expect(await editor.lua(posting, server.url)).toBe("the request is over the limit of 64 MiB");
  expect(server.seen.length).toBe(0);
});

test("not even a trusted guest can hand the editor bytecode", async () => {
  const editor = await startEditor({ modules: { m: sandboxed } });
  expect(await editor.lua("return wasm.m.invoke({ lua = string.dump(function() end) }).error")).toContain(
    "Lua source, not bytecode",
  );
});
