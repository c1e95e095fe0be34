-- Exact JSON. vim.json.encode rounds numbers, so it gets only the values that it is known to write exactly.
local compat = require("wasm_nvim.platform.compat")
local limits = require("wasm_nvim.config.limits")
local shape = require("wasm_nvim.codecs.shape")

local NIL, huge = vim.NIL, math.huge

---@class wasm_nvim.Tokens
---@field token_of fun(self: any, value: any): string? none withholds it

--- vim.json.encode may write no more than 14 digits.
local EXACT_INTEGER = 1e14
--- Deeper values take the slow way, which knows a cycle when it sees one.
local FAST_DEPTH = 32

---@param value any
---@return string
local function native(value)
  local text = vim.json.encode(value)
  -- Every slash has been escaped, so a backslash before one is never the second of a pair.
  if compat.json_escapes_slash and text:find("/", 1, true) then
    return (text:gsub("\\/", "/"))
  end
  return text
end

--- What is left of the payload limit, less a byte a value, so that shared tables cannot blow up unseen.
local budget = 0

--- Whether vim.json.encode writes this value exactly.
---@param value any
---@param depth integer
---@return boolean
local function is_plain(value, depth)
  local kind = type(value)
  if kind == "string" then
    budget = budget - #value
    return true
  elseif kind == "number" then
    return value % 1 == 0 and value < EXACT_INTEGER and value > -EXACT_INTEGER and 1 / value ~= -huge
  elseif kind ~= "table" then
    return kind == "boolean" or value == NIL
  elseif
    depth > FAST_DEPTH
    or budget < 0
    or (getmetatable(value) and (next(value) ~= nil or shape.has_methods(value)))
  then
    return false
  end
  local length, count = #value, 0
  for key, item in pairs(value) do
    count = count + 1
    if
      (length > 0 and key ~= count)
      or (length == 0 and type(key) ~= "string")
      or not is_plain(item, depth + 1)
    then
      return false
    end
  end
  budget = budget - count * 2
  return length == 0 or length == count
end

---@param value number
---@return string
local function number(value)
  if value % 1 == 0 and value >= -2 ^ 53 and value <= 2 ^ 53 then
    return 1 / value == -huge and "-0.0" or ("%.0f"):format(value)
  end
  local text = ("%.15g"):format(value)
  text = tonumber(text) == value and text or ("%.17g"):format(value)
  return text
end

---@type wasm_nvim.Tokens
local DRY_RUN = { token_of = function() end }

---@param root any
---@param references? wasm_nvim.Tokens
---@param tables? "objects"|"data" what a table with methods is; by default data, if it can be
---@return string
local function exact(root, references, tables)
  local parts, count, size, keys, open = {}, 0, 0, {}, {}

  local function refuse(what, depth, fix)
    error(("holds %s%s, which JSON cannot carry%s"):format(what, shape.place(keys, depth), fix or ""), 0)
  end

  local function put(text)
    count, size = count + 1, size + #text
    parts[count] = text
    if size > limits.payload then
      error(("is over the limit of %d MiB; send it in parts"):format(limits.payload / 2 ^ 20), 0)
    elseif count == 65536 then
      parts, count = { table.concat(parts) }, 1
    end
  end

  local function is_object(value)
    return type(value) == "userdata"
      or shape.has_methods(value) and (tables == "objects" or not pcall(exact, value, DRY_RUN, "data"))
  end

  ---@type fun(value: any, depth: integer)
  local write

  local function write_table(value, depth)
    local length = shape.length(value)
    local separator = length and "[" or "{"
    for index = 1, length or 0 do
      put(separator)
      separator, keys[depth + 1] = ",", index
      write(value[index], depth + 1)
    end
    for key, item in pairs(length and {} or value) do
      if type(key) ~= "string" then
        local what = type(key) == "number" and "a list with gaps or with other keys"
          or "a " .. type(key) .. " key"
        refuse(what, depth, "; use strings as keys, or vim.NIL for a gap")
      end
      put(separator .. native(key) .. ":")
      separator, keys[depth + 1] = ",", key
      write(item, depth + 1)
    end
    put((separator == "," and "" or separator) .. (length and "]" or "}"))
  end

  function write(value, depth)
    local original = value
    if type(value) == "table" then
      value = shape.unmarked(value)
    end
    local kind = type(value)
    if kind == "string" or kind == "boolean" or value == NIL then
      put(native(value))
    elseif kind == "number" then
      if value ~= value or value == huge or value == -huge then
        refuse(value ~= value and "NaN" or "an infinite number", depth)
      end
      put(number(value))
    elseif references and (kind == "function" or tables ~= "data" and is_object(value)) then
      local token = references:token_of(value)
      put(token and '{"$ref":"' .. token .. '"}' or "null")
    elseif kind ~= "table" then
      refuse("a " .. kind, depth)
    elseif open[original] then
      refuse("a cycle", depth)
    elseif depth >= limits.nesting then
      error(("is nested more than %d deep, which is the limit"):format(limits.nesting), 0)
    else
      open[original] = true
      write_table(value, depth)
      open[original] = nil
    end
  end

  write(root, 0)
  return table.concat(parts, "", 1, count)
end

--- Strings keep their bytes, UTF-8 or not. A function or an object becomes a reference, if there is a guest to hold it.
---@param value any
---@param references? wasm_nvim.Tokens
---@param objects? boolean a table with methods is an object, even one that could cross as data
---@return string
return function(value, references, objects)
  if value == nil then
    return "null"
  end
  budget = limits.payload
  if is_plain(value, 1) and budget >= 0 then
    return native(value)
  end
  return exact(value, references, objects and "objects" or nil)
end
