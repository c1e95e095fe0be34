-- Run with: nvim --clean --headless -S test/run.lua
local root = vim.fn.fnamemodify(debug.getinfo(1, "S").source:sub(2), ":p:h:h")

local function expect(actual, expected)
  if not vim.deep_equal(actual, expected) then
    error(("expected %s, got %s"):format(vim.inspect(expected), vim.inspect(actual)), 2)
  end
end

local function test(plugin)
  expect(plugin.greet("Neovim"), "Hello, Neovim!")

  vim.api.nvim_buf_set_lines(0, 0, -1, true, { "first" })
  expect(plugin.append("second"), 2)
  vim.cmd("MyPlugin you")
  expect(vim.api.nvim_buf_get_lines(0, 0, -1, true), { "first", "second", "Hello, you!" })
end

local ok, problem = pcall(function()
  local recorded = io.open(root .. "/test/wasm_nvim.path")
  local home = vim.env.WASM_NVIM or recorded and recorded:read("*l")
  assert(home and vim.fn.isdirectory(home) == 1, "set WASM_NVIM to the folder where wasm_nvim is installed")
  vim.opt.runtimepath:prepend({ root, home })
  test(require("wasm_nvim").module("my_plugin"))
end)
io.stdout:write(ok and "1 passed, 0 failed\n" or tostring(problem) .. "\n0 passed, 1 failed\n")
vim.cmd(ok and "qall!" or "cquit")
