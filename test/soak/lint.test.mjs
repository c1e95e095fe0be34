// Long use of the language server.
import { expect, test } from "vitest";
import { expectFlat } from "../support/census.mjs";
import { startEditor } from "../support/editor.mjs";
import { linterFor } from "../support/linter.mjs";

const BUFFERS = 50;

// The linter finds each ";", so a buffer's text tells what its findings must be.
const PRELUDE = `local api = vim.api
  require("wasm_nvim.lsp").enable()
  vim.o.undolevels = -1
  math.randomseed(1)
  buffers = {}
  for index = 1, ... do
    vim.cmd.edit(index .. ".txt")
    api.nvim_buf_set_lines(0, 0, -1, true, vim.fn["repeat"]({ "some words" }, 200))
    buffers[index] = api.nvim_get_current_buf()
  end
  local function is_current(buffer)
    local wanted, found = {}, {}
    for row, line in ipairs(api.nvim_buf_get_lines(buffer, 0, -1, true)) do
      for column in line:gmatch("();") do wanted[(row - 1) .. ":" .. (column - 1)] = true end
    end
    for _, it in ipairs(vim.diagnostic.get(buffer)) do found[it.lnum .. ":" .. it.col] = true end
    return vim.deep_equal(wanted, found)
  end
  function all_current() return vim.iter(buffers):all(is_current) end
  function edit()
    local buffer, row = buffers[math.random(#buffers)], math.random(20) * 9
    api.nvim_buf_set_lines(buffer, row, row + 1, true, { ("é"):rep(math.random(9)) .. (";"):rep(math.random(0, 2)) })
    -- A request makes the client send the change now, and not once the typing has paused.
    vim.lsp.get_clients()[1]:request("textDocument/codeAction", {
      textDocument = { uri = vim.uri_from_bufnr(buffer) },
      range = { start = { line = 0, character = 0 }, ["end"] = { line = 0, character = 0 } },
      context = { diagnostics = {}, only = { "refactor" } },
    }, function() end, buffer)
  end`;

test("10,000 edits across 50 buffers", async ({ skip }) => {
  const editor = await startEditor({ modules: { semi: linterFor(["text"]) } });
  if (editor.minor < 11) skip();
  await editor.lua(PRELUDE, BUFFERS);
  await editor.until(
    "vim.tbl_count((vim.lsp.get_clients()[1] or {}).attached_buffers or {}) == ...",
    BUFFERS,
  );
  async function edits(count) {
    for (let done = 0; done < count; done += 10) await editor.lua("for _ = 1, 10 do edit() end");
    await editor.until("all_current()");
  }
  await expectFlat(
    editor,
    () => edits(12_000),
    () => edits(10_000),
  );
  expect(await editor.lua("return #vim.diagnostic.get()")).toBeGreaterThan(BUFFERS * 10);
});
