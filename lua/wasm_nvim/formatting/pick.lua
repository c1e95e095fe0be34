-- Which module formats a file: one whose `filetypes` say so, or else the dprint plugin with the best claim to it.
local compat = require("wasm_nvim.platform.compat")
local failure = require("wasm_nvim.report.failure")
local files = require("wasm_nvim.formatting.file")
local kind_of = require("wasm_nvim.formatting.kind")
local registry = require("wasm_nvim.modules.registry")
local request = require("wasm_nvim.formatting.request")
local wait = require("wasm_nvim.editor.wait")

local M = {}

--- The modules that may be picked for some file. It loads none.
---@return wasm_nvim.Module[]
function M.candidates()
  return vim.tbl_filter(function(module)
    return module.options.filetypes ~= nil or kind_of(module.path) == "dprint"
  end, registry.all())
end

---@param candidates wasm_nvim.Module[]
---@param file wasm_nvim.FormatFile
---@return wasm_nvim.Module?
local function by_filetype(candidates, file)
  candidates = vim.tbl_filter(function(module)
    return module.options.filetypes ~= nil
  end, candidates)
  local filetype = candidates[1] and (file.filetype or files.filetype(file.path)) or ""
  -- One such as "yaml.ansible" is also each of its parts.
  for _, wanted in ipairs({ filetype, unpack(vim.split(filetype, ".", { plain = true })) }) do
    for _, module in ipairs(candidates) do
      if vim.tbl_contains(module.options.filetypes or {}, wanted) then
        return module
      end
    end
  end
  return nil
end

--- A plugin that fails to answer matters only if no other takes the file.
---@param job wasm_nvim.FormatJob
---@param candidates wasm_nvim.Module[]
---@param file wasm_nvim.FormatFile
---@return wasm_nvim.Module?
function M.among(job, candidates, file)
  local best, strongest, problem = by_filetype(candidates, file), 0, nil
  for _, module in ipairs(best and {} or candidates) do
    if not module.options.filetypes then
      local interrupts = wait.interrupts
      local ok, claim = compat.pcall(request.claim, job, module, file)
      if not ok and (job.cancelled or interrupts ~= wait.interrupts) then
        failure.raise(tostring(claim))
      elseif not ok then
        problem = problem or tostring(claim)
      elseif claim > strongest then
        best, strongest = module, claim
      end
    end
  end
  return best or problem and failure.raise(problem)
end

return M
