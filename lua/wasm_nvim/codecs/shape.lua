-- What a Lua table is to a format that has lists and maps.
local M = {}

local EMPTY_DICT = getmetatable(vim.empty_dict())

--- An empty table is a list, unless it is vim.empty_dict().
---@param value table
---@return integer? length if it is a list
function M.length(value)
  local count = 0
  for _ in pairs(value) do
    count = count + 1
  end
  if count == 0 then
    return getmetatable(value) ~= EMPTY_DICT and 0 or nil
  end
  for index = 1, count do
    if rawget(value, index) == nil then
      return nil
    end
  end
  return count
end

---@param value any
---@return boolean
function M.has_methods(value)
  local meta = type(value) == "table" and getmetatable(value)
  local methods = type(meta) == "table" and rawget(meta, "__index")
  for _, member in pairs(type(methods) == "table" and methods or {}) do
    if type(member) == "function" then
      return true
    end
  end
  return false
end

--- The API marks a float, and in 0.7 an empty dictionary, with the keys `vim.type_idx` and `vim.val_idx`.
---@param value table
---@return any
function M.unmarked(value)
  local mark = rawget(value, vim.type_idx)
  if mark == vim.types.float then
    return value[vim.val_idx]
  elseif mark == vim.types.dictionary or mark == vim.types.array then
    local copy = mark == vim.types.dictionary and vim.empty_dict() or {}
    for key, item in pairs(value) do
      copy[key] = item
    end
    copy[vim.type_idx] = nil
    return copy
  end
  return value
end

--- About how many bytes of Lua's heap a value holds.
---@param value any
---@param seen? table<table, true>
---@return integer
function M.weight(value, seen)
  if type(value) ~= "table" then
    return type(value) == "string" and #value + 32 or 0
  end
  seen = seen or {}
  if seen[value] or getmetatable(value) and M.has_methods(value) then
    return 0
  end
  seen[value] = true
  local bytes = 64
  for key, item in pairs(value) do
    bytes = bytes + (type(key) == "string" and #key + 80 or 16) + M.weight(item, seen)
  end
  return bytes
end

--- Where in a value something is, for an error.
---@param keys any[]
---@param depth integer
---@return string
function M.place(keys, depth)
  local path = ""
  for level = 1, math.min(depth, 12) do
    local key = keys[level]
    path = path .. (type(key) == "string" and "." .. key or "[" .. tostring(key) .. "]")
  end
  return depth > 0 and " at " .. path .. (depth > 12 and "..." or "") or ""
end

return M
