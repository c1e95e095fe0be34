// Adding, pinning, updating and deleting packages.
import { existsSync, lstatSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { tempFolder, writeFiles } from "../support/editor.mjs";
import { apiGuest, sandboxed } from "../support/guests.mjs";
import { ONE, sha256, startRegistry, TWO } from "../support/registry.mjs";

test("a package is installed once, pinned, and has no permissions but those of its spec", async () => {
  const registry = await startRegistry();
  const marker = join(tempFolder(), "ran");
  const script = `node -e "fs.writeFileSync(process.argv[1], '')" ${marker}`;
  const scripts = Object.fromEntries(
    ["preinstall", "install", "postinstall", "prepare", "prepack"].map((name) => [name, script]),
  );
  const archive = registry.publish(
    "@scope/tool",
    "1.0.0",
    { "lib/é.wasm": ONE, "lib/glue.js": "//" },
    { scripts },
  );
  registry.files["get/Other one.wasm"] = sandboxed;
  const url = `${registry.url}/get/Other%20one.wasm?raw=1`;
  const specs = ["npm:@scope/tool", { src: url, permissions: { editor: "read" } }];

  const first = await registry.editor({ setup: "{ defaults = { permissions = { editor = 'full' } } }" });
  await first.add(...specs);
  const reach = `return { wasm.tool.say(), wasm.tool.invoke({ "nvim_list_bufs" }).error, wasm["Other one"].invoke({ "nvim_list_bufs" }).ok }`;
  const reached = ["one", expect.stringContaining('the module has "none"'), [1]];
  expect(await first.lua(reach)).toEqual(reached);
  expect(existsSync(marker)).toBe(false);
  const packages = {
    "Other one": { src: url, file: "module.wasm", sha256: sha256(sandboxed) },
    tool: {
      src: "npm:@scope/tool",
      version: "1.0.0",
      archive: sha256(archive),
      file: "lib/é.wasm",
      sha256: sha256(ONE),
    },
  };
  expect(first.lock()).toBe(`${JSON.stringify({ format: 1, packages }, null, 2)}\n`);
  const [info] = await first.lua("return pack.get({ 'tool' })");
  expect(info).toMatchObject({ spec: { src: specs[0], name: "tool" }, active: true, version: "1.0.0" });
  expect(existsSync(join(dirname(info.path), "glue.js"))).toBe(true);

  registry.seen.length = 0;
  const later = await registry.editor({ home: first.home });
  expect(await later.lua("return { pack.get()[2].active, wasm.tool == nil }")).toEqual([false, true]);
  const warm = await registry.editor({ home: first.home });
  await warm.lua("spawn = vim.loop.spawn; vim.loop.spawn = error");
  await warm.add(...specs);
  expect(await warm.lua("vim.loop.spawn = spawn; return package.loaded['wasm_nvim.modules.registry']")).toBe(
    null,
  );
  expect(await warm.lua(reach)).toEqual(reached);
  expect(registry.seen).toEqual([]);

  writeFileSync(info.path, TWO);
  expect(await warm.error("wasm.reload('tool')")).toContain(`is pinned to ${sha256(ONE)}`);
  await warm.lua("pack.update({ 'tool' })");
  expect(await warm.lua("return wasm.reload('tool').say()")).toBe("one");
});

test("update shows versions and permissions, and changes nothing until :write", async () => {
  const registry = await startRegistry();
  registry.publish("tool", "1.0.0", { "a.wasm": ONE });
  const editor = await registry.editor();
  await editor.add({ src: "npm:tool@1", permissions: { editor: "read" } });
  await editor.lua("wasm.tool.key('k'); wasm.tool.put('kept')");
  const before = editor.lock();

  registry.publish("tool", "1.1.0", { "a.wasm": apiGuest(["nvim_buf_set_lines"]) });
  await editor.command("Wasm update");
  const review = (await editor.lines()).join("\n");
  expect(review).toMatch(/- {2}version: 1\.0\.0[\s\S]*\+ {2}version: 1\.1\.0/);
  expect(review).toMatch(/\n\+.*needs editor = "edit" \(nvim_buf_set_lines\)/);
  expect(review).toMatch(/It has\n {3}editor: "read"[\s\S]*It will not load, because\n\+/);
  await editor.command("quit");
  expect([editor.lock(), await editor.lua("return wasm.tool.say()")]).toEqual([before, "one"]);

  registry.publish("tool", "1.2.0", { "a.wasm": TWO });
  registry.publish("tool", "2.0.0", { "a.wasm": ONE });
  await editor.command("Wasm update tool");
  await editor.command("write");
  await editor.until("vim.fn.tabpagenr('$') == 1");
  expect(await editor.lua("return { wasm.tool.say(), wasm.tool.get('k') }")).toEqual(["two", "kept"]);
  expect([editor.pins().tool.version, editor.onDisk("tool").length]).toEqual(["1.2.0", 2]);
});

test("update with force, with nothing new, and of a review that is out of date", async () => {
  const registry = await startRegistry({ npm: false });
  registry.files["far.wasm"] = ONE;
  const editor = await registry.editor();
  await editor.add(`${registry.url}/far.wasm`);
  expect(await editor.refusal("npm:tool")).toContain("npm was not found");
  await editor.lua("pack.update()");
  expect(await editor.until("notices[1]")).toContain("up to date");
  registry.files["far.wasm"] = TWO;
  await editor.lua("pack.update(nil, { force = true })");
  expect(await editor.lua("return wasm.far.say()")).toBe("two");

  registry.files["far.wasm"] = ONE;
  await editor.lua("pack.update(); pack.del({ 'far' })");
  expect(await editor.error("vim.cmd('write')")).toContain("it has changed since this update was prepared");
  expect([editor.pins(), editor.onDisk(), await editor.lua("return wasm.far == nil")]).toEqual([
    {},
    [],
    true,
  ]);
});

test(":Wasm add lasts until :Wasm del, or until the config takes the package over", async () => {
  const registry = await startRegistry();
  registry.publish("tools", "1.0.0", { "dist/a.wasm": ONE, "dist/b.wasm": TWO });
  const first = await registry.editor();
  expect(await first.error("vim.cmd('Wasm add npm:tools')")).toMatch(
    /choose one with file = .*"dist\/a.wasm", "dist\/b.wasm"/,
  );
  expect(await first.command("Wasm add npm:tools name=b file=b.wasm filetypes=c,cpp")).toContain(
    "Added b 1.0.0",
  );

  const second = await registry.editor({ home: first.home });
  expect(await second.lua("return { wasm.b.say(), pack.get()[1].spec.filetypes }")).toEqual([
    "two",
    ["c", "cpp"],
  ]);
  expect(await second.lua("return vim.fn.getcompletion('Wasm del x ', 'cmdline')")).toEqual(["b"]);
  await second.add({ src: "npm:tools", name: "b" });
  expect(await (await registry.editor({ home: first.home })).lua("return wasm.b == nil")).toBe(true);
  expect(await second.command("Wasm del b")).toContain("Deleted b; take b out of your config too");
  expect([second.pins(), second.onDisk()]).toEqual([{}, []]);
  expect(await second.error("vim.cmd('Wasm del b')")).toContain("b: there is no such package");
});

test("a lockfile that is a link stays one, and a lockfile grants nothing", async () => {
  const registry = await startRegistry({ npm: false });
  registry.files["far.wasm"] = sandboxed;
  const editor = await registry.editor({ lock: "{}" });
  const dotfile = join(editor.home, "dotfiles/lock.json");
  writeFiles(editor.home, { "dotfiles/other": "" });
  rmSync(editor.lockfile);
  symlinkSync(dotfile, editor.lockfile);
  await editor.command(`Wasm add ${registry.url}/far.wasm`);
  expect(lstatSync(editor.lockfile).isSymbolicLink()).toBe(true);

  writeFileSync(
    dotfile,
    readFileSync(dotfile, "utf8").replace('"src"', '"permissions": { "editor": "full" }, "src"'),
  );
  const later = await registry.editor({ home: editor.home });
  expect(await later.lua("return wasm.far.invoke({ 'nvim_list_bufs' }).error")).toContain(
    'the module has "none"',
  );
});

test("a wrong spec is an error that says what is right, before anything is fetched", async () => {
  const registry = await startRegistry();
  const editor = await registry.editor();
  const sources = [
    "user/repo",
    "npm:",
    "npm:-x",
    "npm:a@file:..",
    "npm:a@user/repo",
    "npm:a@.",
    "npm:a@x.tgz",
    "npm:a@npm:b@file:..",
    "file:///a.wasm",
  ];
  for (const src of sources)
    expect(await editor.refusal(src), src).toContain("pack.add()[1] must be a source");
  expect(await editor.refusal("npm:a", { src: "npm:b", timeout: "x" })).toContain(
    "pack.add()[2].timeout must be",
  );
  expect(await editor.refusal({ src: "npm:a", filetypes: "c" })).toContain("filetypes must be a list");
  expect(await editor.refusal({ src: "npm:a", name: "../x" })).toContain("name must be a name");
  expect(await editor.refusal("npm:@a/json", "npm:@b/json")).toContain("have the same name");
  expect(await editor.error("pack.add({ 'npm:a', filetypes = {} })")).toContain("a list of specs");
  expect(await editor.error("pack.del()")).toContain("must be a list");
  expect([registry.seen, editor.onDisk()]).toEqual([[], []]);
});
