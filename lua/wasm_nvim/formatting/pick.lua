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

--- The module for each file, where there is one. A plugin that fails to answer matters only if one has none.
---@param job wasm_nvim.FormatJob
---@param candidates wasm_nvim.Module[]
---@param wanted wasm_nvim.FormatFile[] of one origin
---@return table<wasm_nvim.FormatFile, wasm_nvim.Module?>
function M.among(job, candidates, wanted)
  local picked, open, strongest, problem = {}, {}, {}, nil
  for _, file in ipairs(wanted) do
    picked[file] = by_filetype(candidates, file)
    open[#open + 1] = not picked[file] and file or nil
  end
  for _, module in ipairs(open[1] and candidates or {}) do
    if not module.options.filetypes then
      local interrupts = wait.interrupts
      local ok, claims = compat.pcall(request.claims, job, module, open)
      if not ok and (job.cancelled or interrupts ~= wait.interrupts) then
        failure.raise(tostring(claims))
      end
      problem = problem or not ok and tostring(claims)
      for index, file in ipairs(ok and open or {}) do
        if claims[index] > (strongest[file] or 0) then
          picked[file], strongest[file] = module, claims[index]
        end
      end
    end
  end
  if problem and vim.tbl_count(picked) < #wanted then
    failure.raise(problem)
  end
  return picked
end

return M
