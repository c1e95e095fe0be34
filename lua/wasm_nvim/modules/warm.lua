-- Starts the host while the user is idle in a buffer that is likely to need it, to hide the first call's cost.
local declarations = require("wasm_nvim.modules.declarations")
local host = require("wasm_nvim.host")
local registry = require("wasm_nvim.modules.registry")

local done = false
--- The filetypes that have been found to have no formatter.
---@type table<string, true>
local unformatted = {}

---@param filetype string
---@return boolean
local function has_formatter(filetype)
  for _, module in ipairs(unformatted[filetype] and {} or registry.all()) do
    -- A package that names no filetypes says what it formats only once it runs.
    local filetypes = module.options.filetypes
    if filetypes and vim.tbl_contains(filetypes, filetype) or not filetypes and module.origin then
      return true
    end
  end
  unformatted[filetype] = true
  return false
end

return function()
  local filetype = vim.bo.filetype
  if
    not done
    and vim.bo.buftype == ""
    and (declarations.any() or filetype ~= "" and has_formatter(filetype))
  then
    done = true
    host.warm()
  end
end
