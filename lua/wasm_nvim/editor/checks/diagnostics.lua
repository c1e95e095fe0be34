-- What a guest may give to vim.diagnostic: plain fields, and no options, which can hold functions.
local failure = require("wasm_nvim.report.failure")
local values = require("wasm_nvim.editor.checks.values")

local M = {}

--- Showing so many takes Neovim over half a second.
local COUNT = 10000
local BYTES = 16 * 1024 * 1024

local severity_number = values.between(1, 4)

local fields = values.options({
  lnum = values.natural,
  col = values.natural,
  end_lnum = values.natural,
  end_col = values.natural,
  message = values.text(64 * 1024),
  source = values.name,
  code = function(value, what)
    (type(value) == "string" and values.name or values.integer)(value, what)
  end,
  severity = function(value, what)
    severity_number(type(value) == "string" and vim.diagnostic.severity[value:upper()] or value, what)
  end,
})

local items = values.list(function(item)
  if type(item) ~= "table" or type(item.message) ~= "string" or type(item.lnum) ~= "number" then
    values.reject("each diagnostic", "a table with lnum and message", item)
  end
  for key, value in pairs(item) do
    if value == vim.NIL then
      item[key] = nil
    end
  end
  fields(item, "a diagnostic")
  -- Only later versions of Neovim fill this in.
  item.col = item.col or 0
end, COUNT)

---@param list any
---@param what string
function M.list(list, what)
  items(list, what)
  local bytes = 0
  for _, item in ipairs(list) do
    bytes = bytes + #item.message
  end
  if bytes > BYTES then
    failure.raise('%s has %d bytes of messages, over the limit of %d below "full"', what, bytes, BYTES)
  end
end

--- Without one, vim.diagnostic.reset would clear everyone's.
---@param value any
---@param what string
function M.namespace(value, what)
  if not vim.tbl_contains(vim.tbl_values(vim.api.nvim_get_namespaces()), value) then
    values.reject(what, "a namespace that nvim_create_namespace gave for a name", value)
  end
end

---@param value any
---@param what string
function M.buffer(value, what)
  values.natural(value, what)
  if not vim.api.nvim_buf_is_loaded(value == 0 and vim.api.nvim_get_current_buf() or value) then
    values.reject(what, "a buffer that is loaded", value)
  end
end

return M
