-- Passes the user's options to the module's init function. Plugin managers call `setup` with their `opts`.
local M = {}

---@param opts? table
function M.setup(opts)
  -- If wasm_nvim is missing, plugin/my_plugin.lua says so.
  local found, plugin = pcall(require, "wasm_nvim.plugin")
  if found and plugin.setup then
    plugin.setup("my_plugin", opts)
  end
end

return M
