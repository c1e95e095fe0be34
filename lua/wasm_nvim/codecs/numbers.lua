-- The numbers of a plain function, in the form that src/codecs/numbers.ts describes and checks.
local M = {}

local WORDS = { nan = 0 / 0, inf = math.huge, ["-inf"] = -math.huge, ["-0"] = -1 / math.huge }

---@param value any
---@return string
local function word_for(value)
  if type(value) == "number" then
    return value ~= value and "nan" or ("%.17g"):format(value)
  end
  -- LuaJIT's 64-bit integers print as 1LL or 1ULL.
  local digits = type(value) == "cdata" and tostring(value):match("^(%-?%d+)U?LL$")
    or type(value) == "string" and #value <= 40 and value:match("^%-?%d+$")
  return digits and "#" .. digits or type(value) --[[@as string]]
end

---@param _? wasm_nvim.References
---@param ... any
---@return string
function M.encode(_, ...)
  local words = { ... }
  for index = 1, select("#", ...) do
    words[index] = word_for(words[index])
  end
  return table.concat(words, ",")
end

---@param payload string
---@return number|string? ...
function M.decode(payload)
  local values, count = {}, 0
  for word in payload:gmatch("[^,]+") do
    count = count + 1
    values[count] = WORDS[word] or word:match("^#(.*)") or tonumber(word)
  end
  return unpack(values, 1, count)
end

return M
