// Language servers built from source, under Neovim's own client.
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { startEditor } from "../support/editor.mjs";
import { hostOf, isRunning } from "../support/processes.mjs";
import { startRegistry } from "../support/registry.mjs";
import { buildServer } from "./servers/build.mjs";

const scratch = mkdtempSync(join(tmpdir(), "wasm-test-"));
afterAll(() => rmSync(scratch, { recursive: true }));

const ROOT = "my wörk #1";
const files = { [`${ROOT}/a é.txt`]: "one\nTODO\n", "secret.txt": "secret\n" };
const NEOVIMS = [process.env.NVIM_BIN, process.env.NVIM_OLDER?.split(":")[0]].filter(Boolean);

describe.each(["go", "rust"])("a server in %s", (language) => {
  let server;
  beforeAll(async () => {
    server = readFileSync(await buildServer(language, scratch));
  });

  async function start({ root = `vim.fn.getcwd() .. "/${ROOT}"`, opts = "{}", neovim } = {}) {
    if (neovim) vi.stubEnv("NVIM_BIN", neovim);
    const editor = await startEditor({ modules: { server }, files }).finally(() => vi.unstubAllEnvs());
    await editor.lua(
      `exits = {}
      vim.notify = function() end
      vim.cmd.edit({ vim.fn.fnameescape(...), mods = { silent = true } })
      function attach()
        client = vim.lsp.get_client_by_id(vim.lsp.start({
          name = "server", root_dir = ${root}, cmd = require("wasm_nvim.process").lsp({ "server", "--stdio" }, ${opts}),
          on_exit = function(code, signal) exits[#exits + 1] = { code, signal } end,
        }))
      end
      function ask(method, path)
        local answer = vim.lsp.buf_request_sync(0, method, { uri = vim.uri_from_fname(vim.fn.fnamemodify(path, ":p")) }, 60000)[client.id]
        return answer.result or "refused"
      end
      function rows() return vim.tbl_map(function(found) return found.lnum end, vim.diagnostic.get(0)) end
      attach()`,
      `${ROOT}/a é.txt`,
    );
    expect(await editor.until("rows()[1] and rows()")).toEqual([1]);
    return editor;
  }

  test.each(NEOVIMS)(
    "it publishes from a timer as the user types, and reads only the workspace (%s)",
    async (neovim) => {
      const editor = await start({ neovim });
      await editor.type("GoTODO<Esc>");
      expect(await editor.until("rows()[2] and rows()")).toEqual([1, 2]);
      const asked =
        'return { ask("test/read", "%"), ask("test/read", "secret.txt"), ask("test/write", "%") }';
      expect(await editor.lua(asked.replaceAll('"%"', "vim.fn.bufname()"))).toEqual([
        "one\nTODO\n",
        "refused",
        "refused",
      ]);
      const log = await editor.lua("return vim.lsp.log.get_filename()");
      expect(readFileSync(log, "utf8")).toContain("the server is up");
    },
  );

  test("it may write where that is granted, and works with no root", async () => {
    const editor = await start({ opts: "{ write = true }" });
    expect(
      await editor.lua("return { ask('test/write', ...), ask('test/write', 'secret.txt') }", `${ROOT}/new`),
    ).toEqual([true, "refused"]);
    expect(await (await start({ root: "nil" })).lua("return ask('test/read', vim.fn.bufname())")).toBe(
      "refused",
    );
  });

  test("it may be a package, under vim.lsp.config", async () => {
    const registry = await startRegistry();
    registry.publish("server", "1.0.0", { "server.wasm": server });
    const editor = await registry.editor({ files });
    await editor.add("npm:server");
    await editor.lua(
      `vim.cmd("filetype on")
      vim.lsp.config("mine", { cmd = require("wasm_nvim.process").lsp({ "server", "--stdio" }), filetypes = { "text" } })
      vim.lsp.enable("mine")
      vim.cmd.edit({ vim.fn.fnameescape(...), mods = { silent = true } })`,
      `${ROOT}/a é.txt`,
    );
    expect(await editor.until("vim.diagnostic.get(0)[1]")).toMatchObject({ lnum: 1 });
  });

  test("it stops, is killed and crashes as a native one does, starts again, and goes with the editor", async () => {
    const editor = await start();
    const endings = [
      "client:stop()",
      "client:stop(true)",
      "client:request('test/crash', {}, function() end)",
    ];
    for (const [index, ending] of endings.entries()) {
      await editor.lua(ending);
      await editor.until("#exits > ... and not vim.lsp.get_clients()[1] and not rows()[1]", index);
      await editor.lua("attach()");
      await editor.until("rows()[1]");
    }
    expect(await editor.lua("return exits")).toEqual([
      [0, 0],
      [0, 15],
      [{ go: 2, rust: 134 }[language], 0],
    ]);
    expect(readFileSync(await editor.lua("return vim.lsp.log.get_filename()"), "utf8")).toContain("asked to");
    const host = hostOf(editor);
    editor.nvim.notify("nvim_command", ["qall!"]);
    expect((await editor.exited)[0]).toBe(0);
    await expect.poll(() => isRunning(host), { timeout: 30_000 }).toBe(false);
  });
});
