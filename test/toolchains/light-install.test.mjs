// A user's install of the last commit, with packages from the registry.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { healthOf, ROOT, startEditor, tempFolder } from "../support/editor.mjs";

/** npm finds its registry and its cache by these. */
const NPM = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(XDG_|VITEST|NVIM)/.test(name)),
);

test("vim.pack installs it in under 25 MB, with the manual's lines, under a project's Node options", async () => {
  const data = join(tempFolder(), "mes données é");
  mkdirSync(data);
  const page = execFileSync("git", ["show", "HEAD:docs/users.md"], { cwd: ROOT }).toString();
  const [lines] = /-- vim\.pack[^`]*/.exec(page);
  const version = execFileSync("git", ["rev-parse", "HEAD"], { cwd: ROOT }).toString().trim();
  const env = {
    ...NPM,
    XDG_DATA_HOME: data,
    XDG_CONFIG_HOME: data,
    XDG_STATE_HOME: data,
    XDG_CACHE_HOME: data,
  };
  const editor = await startEditor({
    plugin: data,
    env: { ...env, NODE_OPTIONS: "--require ./missing.cjs" },
  });
  const install = `local code, url, version = ...
    local echo, add, steps = vim.api.nvim_echo, vim.pack.add, {}
    vim.api.nvim_echo = function(chunks) steps[#steps + 1] = chunks[1][1]:match("^wasm_nvim: %[(%d)/3") end
    vim.pack.add = function(specs)
      add({ vim.tbl_extend("force", specs[1], { src = url, version = version }) }, { confirm = false })
    end
    assert(loadstring(code))()
    vim.api.nvim_echo = echo
    return { steps[1], steps[2] }`;
  expect(await editor.request("nvim_exec_lua", install, [lines, ROOT, version])).toEqual(["1", "2"]);

  const plugin = join(data, "nvim/site/pack/core/opt/wasm_nvim");
  expect(await editor.command("WasmCall hello.greet you")).toContain("Hello, you!");
  expect(await healthOf(editor)).toMatch(/OK fuzzy .* loads/);
  expect(existsSync(join(plugin, "examples/todo/plugin/todo.wasm"))).toBe(true);
  expect(execFileSync("git", ["status", "--porcelain"], { cwd: plugin }).toString()).toBe("");
  const kibibytes = Number.parseInt(execFileSync("du", ["-sk", "--exclude=.git", plugin]).toString(), 10);
  expect(kibibytes * 1024).toBeLessThan(25e6);
});
