-- Checks of the values that a guest passes. Each takes a value and what to call it, and raises its objection.
local failure = require("wasm_nvim.report.failure")

local M = {}

---@alias wasm_nvim.ValueCheck fun(value: any, what: string)

local INT32 = 2 ^ 31 - 1

--- A guest's text can be of any size, and is on its way to a message.
---@param value any
---@return string
function M.shown(value)
  if type(value) == "string" then
    return vim.inspect(value:sub(1, 40)) .. (#value > 40 and "..." or "")
  elseif value == nil or value == vim.NIL then
    return "null"
  end
  return (type(value) == "number" or type(value) == "boolean") and tostring(value) or "a " .. type(value)
end

---@param what string
---@param expected string
---@param value any
---@return any never
function M.reject(what, expected, value)
  failure.raise("%s must be %s, not %s", what, expected, M.shown(value))
end

---@param least number
---@param most number
---@return wasm_nvim.ValueCheck
function M.between(least, most)
  local expected = ("a whole number from %.0f to %.0f"):format(least, most)
  return function(value, what)
    if type(value) ~= "number" or value % 1 ~= 0 or value < least or value > most then
      M.reject(what, expected, value)
    end
  end
end

--- Neovim tests many numbers as 64 bits, and then keeps 32 of them.
M.integer = M.between(-INT32, INT32)
M.natural = M.between(0, INT32)
--- For where Neovim clamps, so that a language's largest number may stand for "the end".
M.clamped = M.between(-INT32, 2 ^ 63)

--- Neovim takes a number for a boolean too.
---@param value any
---@param what string
function M.flag(value, what)
  if type(value) == "table" or type(value) == "function" then
    M.reject(what, "true or false", value)
  end
end

---@param most integer
---@return wasm_nvim.ValueCheck
function M.text(most)
  return function(value, what)
    if type(value) ~= "string" then
      M.reject(what, "a string", value)
    elseif #value > most then
      failure.raise('%s has %d bytes, over the limit of %d below "full"', what, #value, most)
    end
  end
end

--- The name of an option, a namespace, a colour or a choice.
M.name = M.text(1024)

---@param check wasm_nvim.ValueCheck
---@param most integer
---@return wasm_nvim.ValueCheck
function M.list(check, most)
  return function(value, what)
    if type(value) ~= "table" or (value[1] == nil and next(value) ~= nil) then
      M.reject(what, "a list", value)
    elseif #value > most then
      failure.raise('%s has %d items, over the limit of %d below "full"', what, #value, most)
    end
    for index = 1, #value do
      check(value[index], what)
    end
  end
end

--- An option that is not named is refused, so one that a later Neovim adds waits until it has been looked at.
---@param fields table<string, wasm_nvim.ValueCheck>
---@return wasm_nvim.ValueCheck
function M.options(fields)
  return function(value, what)
    if value == nil then
      return
    elseif type(value) ~= "table" then
      M.reject(what, "a table of options", value)
    end
    for key, item in pairs(value) do
      local check = fields[key]
      if not check then
        local known = vim.tbl_keys(fields)
        table.sort(known)
        local offered = known[1] and table.concat(known, ", ") or "none"
        failure.raise('%s is no option below "full"; those are: %s', M.shown(key), offered)
      end
      check(item, key)
    end
  end
end

--- Adds options that are true or false to `fields`.
---@param names string separated by spaces
---@param fields table<string, wasm_nvim.ValueCheck>
---@return table<string, wasm_nvim.ValueCheck>
function M.with_flags(names, fields)
  for name in names:gmatch("%S+") do
    fields[name] = M.flag
  end
  return fields
end

return M
