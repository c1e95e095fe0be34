// The ways in which the plugin gets onto a user's machine, and what they are told when something is missing.
import { execFileSync, spawnSync } from "node:child_process";
import { chmodSync, cpSync, existsSync, mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT, startEditor, tempFolder, writeFiles } from "./support/editor.mjs";
import { guest, puppet } from "./support/guests.mjs";
import { childrenOf, hostOf, isRunning } from "./support/processes.mjs";

const GREET = "return wasm.hello.greet('you')";
const STOCK_HOST = ["--cmd", "let g:node_host_prog = $TEST_PLUGIN . '/node_modules/neovim/bin/cli.js'"];
const commandOf = (pid) => execFileSync("ps", ["-ww", "-o", "args=", "-p", `${pid}`]).toString();

test("the demo runs", () => {
  const { status, stdout } = spawnSync(process.execPath, [join(ROOT, "scripts/demo.mjs")], {
    encoding: "utf8",
  });
  expect(stdout).toMatch(
    /Hello, Neovim![\s\S]*A LINE FROM WASM[\s\S]*editor\/requests\.lua[\s\S]*needs "full"/,
  );
  expect(status).toBe(0);
});

test("an unpacked tarball runs with no build step, in a path with spaces and accents", async () => {
  const folder = join(tempFolder(), "dossier été 100%");
  mkdirSync(folder);
  // Without the manifest's scripts, since `prepare` would rebuild the files that other tests are using.
  const stage = tempFolder();
  const { scripts: _, ...manifest } = JSON.parse(readFileSync(join(ROOT, "package.json")));
  for (const top of new Set(manifest.files.map((entry) => entry.split("/")[0]))) {
    cpSync(join(ROOT, top), join(stage, top), { recursive: true });
  }
  writeFiles(stage, { "package.json": JSON.stringify(manifest) });
  const tarball = execFileSync("npm", ["pack", "--silent", "--pack-destination", folder], { cwd: stage });
  execFileSync("tar", ["-xzf", tarball.toString().trim()], { cwd: folder });

  const editor = await startEditor({ plugin: join(folder, "package") });
  expect(await editor.lua(GREET)).toBe("Hello, you!");
  expect(await editor.command("Wasm new assemblyscript made")).toContain("made");
});

test("before the build, the error gives the command that fixes it", async () => {
  const plugin = tempFolder();
  for (const part of ["lua", "plugin", "rplugin"])
    cpSync(join(ROOT, part), join(plugin, part), { recursive: true });
  const editor = await startEditor({ plugin, modules: { p: puppet } });
  for (const use of [GREET, "return wasm.p", "vim.cmd('WasmCall hello.greet you')"]) {
    expect(await editor.error(use)).toContain(`the plugin has not been built; run: cd '${plugin}' && npm ci`);
  }
});

test("a Node that is missing, too old or broken is named, with the fix", async () => {
  const files = {
    "old.cjs": "Object.defineProperty(process.versions, 'node', { value: '18.20.0' })",
    old: `#!/bin/sh\nexec '${process.execPath}' --require "$(dirname "$0")/old.cjs" "$@"`,
    broken: "#!/bin/sh\necho no libnode >&2; exit 9",
  };
  const editor = await startEditor({ files });
  for (const name of ["old", "broken"]) chmodSync(join(editor.site, name), 0o755);
  const using = (node) => editor.error(`wasm.setup({ node = ... }); ${GREET}`, node);
  expect(await using("no-such-node")).toMatch(/"no-such-node" was not found.*install Node 20 or later/);
  expect(await using("./old")).toMatch(/Node 18\.20\.0 is too old; install Node 20 or later/);
  expect(await using("./broken")).toMatch(/ended at its start with code 9.*\nno libnode/);
  expect(await editor.lua(`wasm.setup({ node = ... }); ${GREET}`, process.execPath)).toBe("Hello, you!");
});

test("a temporary folder that is missing, or too long for a socket, is no obstacle", async () => {
  const long = join(tempFolder(), "x".repeat(120));
  mkdirSync(long);
  for (const TMPDIR of [long, join(long, "..", "missing")]) {
    expect(await (await startEditor({ env: { TMPDIR } })).lua(GREET)).toBe("Hello, you!");
  }
});

test("under Neovim's stock Node provider, after :UpdateRemotePlugins", async () => {
  const spinner = guest(({ text }) => ({
    spin: `(call $lua_exec ${text("vim.rpcnotify(1, 'begun')")}) (loop (br 0)) unreachable`,
  }));
  const first = await startEditor({ args: STOCK_HOST, modules: { p: puppet, spinner } });
  await first.lua("vim.cmd('silent UpdateRemotePlugins')");
  const manifest = join(first.home, ".local/share/nvim/rplugin.vim");
  expect(existsSync(manifest) && readFileSync(manifest, "utf8")).toContain("WasmNvimControl");
  expect(await first.lua(GREET)).toBe("Hello, you!");

  const editor = await startEditor({ args: STOCK_HOST, home: first.home, setup: "{ host = 'provider' }" });
  expect(childrenOf(editor.child.pid)).toEqual([]);
  expect(await editor.lua("return wasm.p.eval([[require('wasm_nvim').hello.greet('you')]])")).toBe(
    "Hello, you!",
  );
  expect(commandOf(hostOf(editor))).toContain("neovim/bin/cli.js");
  await editor.command("Wasm restart");

  const begun = new Promise((resolve) => editor.nvim.once("notification", resolve));
  await editor.lua("wasm.async.spinner.spin()");
  await begun;
  const host = hostOf(editor);
  await editor.kill();
  await expect.poll(() => isRunning(host), { timeout: 30_000 }).toBe(false);
});

test("a provider that is not installed is an error with the fix", async () => {
  const editor = await startEditor({
    args: ["--cmd", "let g:loaded_node_provider = 0"],
    setup: "{ host = 'provider' }",
  });
  expect(await editor.error(GREET)).toMatch(/Node provider did not start[\s\S]*npm install -g neovim/);
});

test(":help has a page, and each of its links has a target", async () => {
  const editor = await startEditor();
  cpSync(join(ROOT, "doc/wasm_nvim.txt"), join(editor.site, "doc/wasm_nvim.txt"));
  await editor.command("helptags doc | help wasm_nvim");
  const text = (await editor.lines()).join("\n");
  const links = [...text.matchAll(/(?<=[\s(])\|([^\s|]+)\|/g)].map((match) => match[1]);
  expect(links).toContain("wasm.async");
  const dead =
    "return vim.tbl_filter(function(tag) return not vim.tbl_contains(vim.fn.getcompletion(tag, 'help'), tag) end, ...)";
  expect(await editor.lua(dead, [...new Set(links)])).toEqual([]);
});
