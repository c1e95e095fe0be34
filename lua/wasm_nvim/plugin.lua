-- For a Lua plugin that ships a module: see :help wasm_nvim.plugin.
local M = {}

--- Sets a module's options, beneath those of the user's setup(). Each call replaces the last for that name.
---@param name string
---@param opts wasm_nvim.ModuleOptions
function M.configure(name, opts)
  require("wasm_nvim.config").configure(name, opts)
end

--- Makes `opts` the module's `config`. A plugin's own `setup` calls this, so that lazy.nvim's `opts` reach the module.
--- They lie above what `configure` has set, and beneath the user's own setup() of wasm_nvim.
---@param name string
---@param opts? any
function M.setup(name, opts)
  -- `opts = {}` is the usual way to have `setup` called, and a bare {} would reach the module as a list.
  local is_empty = type(opts) == "table" and next(opts) == nil
  require("wasm_nvim.config").set_config(name, is_empty and vim.empty_dict() or opts)
end

return M
