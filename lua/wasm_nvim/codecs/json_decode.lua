-- vim.json.decode, with what it gets wrong put right and with references turned into functions.
local compat = require("wasm_nvim.platform.compat")

local INT64 = 2 ^ 63

--- What the last `survey` came across.
local saw_clamped, saw_infinite = false, false

---@param value any
local function survey(value)
  if type(value) == "number" then
    if not (value > -INT64 and value < INT64) then
      saw_clamped = saw_clamped or value == INT64 or value == -INT64
      saw_infinite = saw_infinite or value - value ~= 0
    end
  elseif type(value) == "table" then
    for _, item in pairs(value) do
      if type(item) ~= "string" then
        survey(item)
      end
    end
  end
end

--- Gives each whole number a fraction, so that it is read as a double.
---@param text string valid JSON
---@return string
local function with_fractions(text)
  local parts, at = {}, 1
  while at <= #text do
    local opening = text:find('"', at, true) or #text + 1
    parts[#parts + 1] = text:sub(at, opening - 1):gsub("[%w.+-]+", function(token)
      return token:find("^%-?%d+$") and token .. ".0"
    end)
    local closing = text:find('["\\]', opening + 1)
    while closing and text:byte(closing) == 92 do
      closing = text:find('["\\]', closing + 2)
    end
    parts[#parts + 1] = text:sub(opening, closing)
    at = (closing or #text) + 1
  end
  return table.concat(parts)
end

--- Whether "-0" may stand in the text as a whole number. One inside a string only costs a second reading.
---@param text string
---@return boolean
local function has_negative_zero(text)
  local at = text:find("-0", 1, true)
  while at do
    if text:find("^[%s,%]}]", at + 2) or at + 1 == #text then
      return true
    end
    at = text:find("-0", at + 2, true)
  end
  return false
end

---@param value any
---@param references wasm_nvim.References
---@return any
local function revive(value, references)
  if type(value) ~= "table" then
    return value
  end
  local found = value["$ref"] and next(value, (next(value))) == nil and references:function_of(value["$ref"])
  if found then
    return found
  end
  for key, item in pairs(value) do
    value[key] = revive(item, references)
  end
  return value
end

---@param text string
---@param references? wasm_nvim.References
---@return any value vim.NIL for null
return function(text, references)
  local ok, value = pcall(vim.json.decode, text)
  if not ok then
    local excerpt = vim.inspect(text:sub(1, 60)) .. (#text > 60 and "..." or "")
    error(("is not valid JSON (%s): %s"):format(value, excerpt), 0)
  end
  saw_clamped, saw_infinite = false, false
  survey(value)
  if saw_infinite then
    error("is not valid JSON: it holds NaN or an infinite number", 0)
  elseif compat.json_reads_integers and (saw_clamped or has_negative_zero(text)) then
    value = vim.json.decode(with_fractions(text))
  end
  if references and references.count > 0 and text:find("$ref", 1, true) then
    return revive(value, references)
  end
  return value
end
