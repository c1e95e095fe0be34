-- For a Lua plugin that ships a module: see :help wasm_nvim.plugin.
local M = {}

--- Sets a module's options, beneath those of the user's setup(). Each call replaces the last for that name.
---@param name string
---@param opts wasm_nvim.ModuleOptions
function M.configure(name, opts)
  require("wasm_nvim.config").configure(name, opts)
  if package.loaded["wasm_nvim.modules.declarations"] then
    require("wasm_nvim.modules.declarations").reconsider()
  end
  if package.loaded["wasm_nvim.modules.registry"] then
    require("wasm_nvim.modules.lifecycle").reconfigure(false)
  end
end

return M
