// The ways in which the plugin gets onto a user's machine, and what they are told when something is missing.
import { execFileSync, spawnSync } from "node:child_process";
import {
  chmodSync,
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { copyPlugin, healthOf, ROOT, startEditor, tempFolder, writeFiles } from "../support/editor.mjs";
import { guest, puppet } from "../support/guests.mjs";
import { childrenOf, hostOf, isRunning } from "../support/processes.mjs";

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
    expect(await editor.error(use)).toContain(
      `the plugin has not been built; run: node '${plugin}/scripts/install.mjs'`,
    );
  }
});

test("a build that is older than the sources is noticed, and a mere copy is not", async () => {
  const plugin = copyPlugin({ more: ["src", "scripts", "package.json", "package-lock.json"] });
  const editor = await startEditor({ plugin });
  expect(await editor.lua(GREET)).toBe("Hello, you!");

  const file = join(plugin, "src/host/main.ts");
  const text = readFileSync(file, "utf8");
  const stale = `the plugin's build is older than its sources, as after an update; run: node '${plugin}/scripts/install.mjs'`;
  const changes = [
    () => writeFileSync(file, text.replace("host", "HOST")),
    () => writeFileSync(file, `${text}\n`),
    () => rmSync(file),
    () => {
      writeFileSync(file, text);
      rmSync(join(plugin, "dist/sources.json"));
    },
  ];
  for (const change of changes) {
    change();
    await editor.command("Wasm restart");
    expect(await editor.error(GREET)).toContain(stale);
  }
  expect(await healthOf(editor)).toContain(stale);
});

test("wasm-nvim --version gives the release", () => {
  const { version } = JSON.parse(readFileSync(join(ROOT, "package.json")));
  expect(execFileSync(process.execPath, [join(ROOT, "dist/cli.js"), "--version"]).toString()).toBe(
    `${version}\n`,
  );
});

test("a build that fails shows npm's reason, and keeps the earlier build", async () => {
  const plugin = copyPlugin({ more: ["src", "scripts", "examples", "build.lua", ".npmrc", "tsconfig.json"] });
  for (const name of ["package.json", "package-lock.json"]) cpSync(join(ROOT, name), join(plugin, name));
  const before = readdirSync(plugin);
  const env = { npm_config_offline: "true", npm_config_cache: tempFolder() };
  const editor = await startEditor({ plugin, env });
  expect(await editor.error("dofile(...)", join(plugin, "build.lua"))).toMatch(
    /^wasm_nvim: the build failed:\n.*ENOTCACHED.*npm ci failed/s,
  );
  writeFileSync(join(plugin, "package-lock.json"), "no lockfile");
  expect(await editor.error("dofile(...)", join(plugin, "build.lua"))).toContain("code EUSAGE");
  cpSync(join(ROOT, "package-lock.json"), join(plugin, "package-lock.json"));
  expect(readdirSync(plugin)).toEqual(before);
  expect(await editor.lua(GREET)).toBe("Hello, you!");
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

test("the provider's host is as free of the project's Node options and wrappers", async () => {
  const folder = tempFolder({ node: `#!/bin/sh\necho Now using node\nexec '${process.execPath}' "$@"` });
  chmodSync(join(folder, "node"), 0o755);
  const editor = await startEditor({
    args: STOCK_HOST,
    env: { NODE_OPTIONS: "--require ./missing.cjs" },
    setup: `{ host = "provider", node = "${folder}/node" }`,
  });
  expect(await editor.lua(GREET)).toBe("Hello, you!");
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
