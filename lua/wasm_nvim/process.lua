-- WASI commands as running processes: see :help wasm_nvim.process.
local M = {}

--- Starts a command, as vim.system does.
---@param cmd string[] a module's name or a path, and its arguments
---@param opts? wasm_nvim.SystemOptions|fun(out: wasm_nvim.Completed)
---@param on_exit? fun(out: wasm_nvim.Completed)
---@return wasm_nvim.SystemObj
function M.system(cmd, opts, on_exit)
  if type(opts) == "function" and on_exit == nil then
    opts, on_exit = nil, opts
  elseif on_exit ~= nil then
    require("wasm_nvim.config.schema").of_type("function")(on_exit, "system(): on_exit")
  end
  return require("wasm_nvim.processes.system").start(
    cmd,
    opts --[[@as wasm_nvim.SystemOptions?]] or {},
    on_exit,
    {}
  )
end

--- A `cmd` for vim.lsp.config and vim.lsp.start. Nothing loads until a client starts.
---@param cmd string[] a module's name or a path, and its arguments
---@param opts? wasm_nvim.LspOptions
---@return fun(dispatchers: table, config?: table): table
function M.lsp(cmd, opts)
  if not vim.system then
    require("wasm_nvim.report.failure").raise_about("process.lsp", "it needs Neovim 0.10 or later")
  end
  return function(dispatchers, config)
    return require("wasm_nvim.processes.lsp")(cmd, opts or {}, dispatchers, config)
  end
end

return M
