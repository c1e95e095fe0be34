-- Checks of options. Each takes a value and its path, and gives the value to keep or raises.
local failure = require("wasm_nvim.report.failure")

local M = {}

---@alias wasm_nvim.Check fun(value: any, path: string): any

--- Why the last value was rejected.
---@type string?
local last_cause

---@param path string
---@param expected string
---@param value any
function M.reject(path, expected, value)
  local got = type(value) == "table" and "a table"
    or type(value) == "function" and "a function"
    or vim.inspect(value)
  last_cause = ("%s must be %s, not %s"):format(path, expected, got)
  failure.raise("wasm_nvim: " .. last_cause)
end

--- Why a value fails a check, if it does, for a caller that has its own subject.
---@param check wasm_nvim.Check
---@param value any
---@param path string
---@return string?
function M.objection(check, value, path)
  return not pcall(check, value, path) and last_cause or nil
end

---@param expected string
---@param test fun(value: any): any
---@return wasm_nvim.Check
function M.where(expected, test)
  return function(value, path)
    if not test(value) then
      M.reject(path, expected, value)
    end
    return value
  end
end

---@param kind type
---@return wasm_nvim.Check
function M.of_type(kind)
  return M.where("a " .. kind, function(value)
    return type(value) == kind
  end)
end

---@param expected string
---@param pattern string
---@return wasm_nvim.Check
function M.text(expected, pattern)
  return M.where(expected, function(value)
    return type(value) == "string" and not value:find("\0", 1, true) and value:find(pattern)
  end)
end

---@param choices string[]
---@return wasm_nvim.Check
function M.one_of(choices)
  return M.where('one of "' .. table.concat(choices, '", "') .. '"', function(value)
    return vim.tbl_contains(choices, value)
  end)
end

---@param path string
---@param key any
---@return string
local function below(path, key)
  local plain = type(key) == "string" and key:find("^[%a_][%w_]*$")
  return path .. (plain and "." .. key or "[" .. vim.inspect(key) .. "]")
end

---@param check_key wasm_nvim.Check
---@param check wasm_nvim.Check
---@return wasm_nvim.Check
function M.map(check_key, check)
  return function(value, path)
    local kept = {}
    for key, item in pairs(M.of_type("table")(value, path)) do
      kept[check_key(key, "each key of " .. path)] = check(item, below(path, key))
    end
    return kept
  end
end

---@param check wasm_nvim.Check
---@return wasm_nvim.Check
function M.list(check)
  return function(value, path)
    if type(value) ~= "table" or vim.tbl_count(value) ~= #value then
      M.reject(path, "a list", value)
    end
    return M.map(M.of_type("number"), check)(value, path)
  end
end

--- Every field is optional, and an unknown one is a warning.
---@param fields table<string, wasm_nvim.Check>
---@return wasm_nvim.Check
function M.record(fields)
  return function(value, path)
    local kept = {}
    for key, item in pairs(M.of_type("table")(value, path)) do
      if fields[key] then
        kept[key] = fields[key](item, below(path, key))
      else
        local known = vim.tbl_keys(fields)
        table.sort(known)
        local nearest = type(key) == "string" and require("wasm_nvim.config.nearest")(key, known)
        local text = ("unknown option %s; %s"):format(
          below(path, key),
          nearest and ("did you mean %s?"):format(nearest)
            or "the options there are " .. table.concat(known, ", ")
        )
        failure.show(not M.warnings[text] and "wasm_nvim: " .. text or nil, vim.log.levels.WARN)
        M.warnings[text] = true
      end
    end
    return kept
  end
end

--- Kept for :checkhealth.
---@type table<string, true>
M.warnings = {}

return M
