// A plugin that is a package: its commands, its options and its permissions, from `add` to `del`.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { actorWith } from "../support/actor.mjs";
import { ROOT } from "../support/editor.mjs";
import { ARGUMENT, apiGuest } from "../support/guests.mjs";
import { childrenOf } from "../support/processes.mjs";
import { startRegistry } from "../support/registry.mjs";
import { withManifest } from "../support/wat.mjs";

const code = actorWith(() => ({
  start: { init: true, returns: "void", body: `(global.set $kept ${ARGUMENT})` },
  config: "(global.get $kept)",
}));
const declaring = (...names) =>
  withManifest(code, {
    commands: Object.fromEntries(names.map((name) => [name, { call: "count" }])),
    keymaps: [{ lhs: "gz", rhs: ":Note<CR>" }],
  });
const existing = (editor, ...names) =>
  editor.lua("return vim.tbl_filter(function(name) return vim.fn.exists(':' .. name) == 2 end, ...)", names);
/** The notices, once all that was scheduled has run. */
async function noticesOf(editor) {
  await editor.lua("settled = false; vim.schedule(vim.schedule_wrap(function() settled = true end))");
  await editor.until("settled");
  return editor.lua("local all = notices; notices = {}; return all");
}

test("declared commands exist with no process, follow an update, and go with del", async () => {
  const registry = await startRegistry({ npm: false });
  registry.files["notes.wasm"] = declaring("Note", "Old");
  const spec = { src: `${registry.url}/notes.wasm`, permissions: { editor: "full" }, opts: [] };
  const first = await registry.editor();
  await first.add(spec);
  expect([await existing(first, "Note"), await noticesOf(first)]).toEqual([["Note"], []]);

  const editor = await registry.editor({ home: first.home });
  await editor.add(spec);
  expect([await noticesOf(editor), childrenOf(editor.child.pid)]).toEqual([[], []]);
  await editor.command("silent normal gz");
  expect(await editor.lua("return { wasm.notes.count(), wasm.notes.config() }")).toEqual([2, {}]);

  registry.files["notes.wasm"] = declaring("Note", "New");
  await editor.lua("pack.update(nil, { force = true })");
  expect(await existing(editor, "Note", "Old", "New")).toEqual(["Note", "New"]);
  await editor.command("New");
  expect(await editor.lua("return wasm.notes.count()")).toBe(2);

  await editor.lua(`wasm.async.notes.nap(1, function(err) ended = err end)
    pack.del({ "notes" })`);
  expect(await editor.until("ended")).toContain("unloaded");
  expect(await existing(editor, "Note", "New")).toEqual([]);
  expect(await editor.lua("return { vim.fn.maparg('gz', 'n'), wasm.notes == nil }")).toEqual(["", true]);
});

test("a plugin that makes its commands in its init function starts by itself", async () => {
  const registry = await startRegistry({ npm: false });
  const todo = readFileSync(join(ROOT, "examples/todo/plugin/todo.wasm"));
  Object.assign(registry.files, { "todo.wasm": todo, "library.wasm": code });
  const [plugin, library] = ["todo", "library"].map((name) => ({
    src: `${registry.url}/${name}.wasm`,
    permissions: { editor: "full" },
  }));
  const editor = await registry.editor();
  await editor.add(plugin, library);
  await editor.untilStarted("todo", ":Todo");
  expect(await editor.command("Wasm list")).toMatch(/library +unloaded/);

  registry.files["todo.wasm"] = Buffer.concat([todo, Buffer.from("\0\x02\x01x")]);
  await editor.lua("pack.update({ 'todo' }, { force = true })");
  await editor.untilStarted("todo", ":Todo");

  const next = await registry.editor({ home: editor.home });
  await next.lua("pack.add(...); vim.cmd('silent Todo')", [plugin]);
  await next.lua("pack.del({ 'todo' })");
  expect(await existing(next, "Todo")).toEqual([]);
});

test("setup() has options for a package too, above those of its spec", async () => {
  const registry = await startRegistry({ npm: false });
  registry.files["notes.wasm"] = withManifest(code, { commands: { Note: { call: "count" } } });
  const editor = await registry.editor();
  await editor.add({
    src: `${registry.url}/notes.wasm`,
    opts: { a: "spec", deep: { b: "spec", c: "spec" } },
  });
  expect(await existing(editor, "Note")).toEqual([]);
  const notes = { config: { deep: { b: "setup" } }, permissions: { editor: "read" } };
  await editor.lua("wasm.setup(...)", { modules: { notes } });
  expect(await existing(editor, "Note")).toEqual(["Note"]);
  expect(await editor.lua("return wasm.notes.config()")).toEqual({
    a: "spec",
    deep: { b: "setup", c: "spec" },
  });
  await editor.lua("wasm.setup()");
  expect(await existing(editor, "Note")).toEqual([]);
});

test("what it asks for and lacks is said once, when it is added or updated, with a line that grants it", async () => {
  const registry = await startRegistry({ npm: false });
  const permissions = { editor: "edit", http: ["a.example", "b.test"], exec: [["git", 'a"\\\n']] };
  registry.files["p.wasm"] = withManifest(code, { permissions });
  const spec = { src: `${registry.url}/p.wasm`, permissions: { http: ["*.example"] } };
  const first = await registry.editor();
  await first.add(spec);
  const [notice, ...more] = await noticesOf(first);
  const [words, line] = notice.split("\n");
  expect([words, more]).toEqual([
    expect.stringContaining("p: it asks for more than it is granted (editor, http, exec)"),
    [],
  ]);
  const pasted = await first.lua("return loadstring('return {' .. ... .. '}')()", line);
  expect(pasted).toEqual({ permissions: { ...permissions, http: ["*.example", "b.test"] } });

  const editor = await registry.editor({ home: first.home });
  await editor.add(spec);
  expect(await noticesOf(editor)).toEqual([]);
  await editor.add({ ...spec, ...pasted });
  registry.files["p.wasm"] = withManifest(code, {
    permissions: { ...permissions, net: { connect: ["db:1"] } },
  });
  await editor.lua("pack.update(nil, { force = true })");
  expect((await noticesOf(editor)).join()).toMatch(
    /granted \(net\).*net = \{ connect = \{ "db:1" \} \} \}$/s,
  );

  // This one has no manifest, and no spec to put a line in.
  registry.files["q.wasm"] = apiGuest(["nvim_list_bufs"]);
  await editor.command(`silent Wasm add ${registry.url}/q.wasm`);
  const [, whole] = (await noticesOf(editor))[0].split("\n");
  expect(await editor.error("return wasm.q")).toContain('its imports need "read"');
  expect(await editor.lua(`${whole}; return wasm.q ~= nil`)).toBe(true);
});
