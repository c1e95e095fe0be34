-- A list of strings, each followed by a newline.
local failure = require("wasm_nvim.report.failure")
local shape = require("wasm_nvim.codecs.shape")

local find, sub = string.find, string.sub

local M = {}

local has_buffer, string_buffer = pcall(require, "string.buffer")
local has_new, table_new = pcall(require, "table.new")

--- Fresh memory costs more than copying does, so one buffer is reused unless it has grown past this.
local KEPT_BYTES = 16 * 1024 * 1024
local buffer = has_buffer and string_buffer.new()

---@param lines string[]
---@return string
local function join(lines)
  if not buffer then
    return lines[1] and table.concat(lines, "\n") .. "\n" or ""
  end
  buffer:reset()
  for index = 1, #lines do
    buffer:put(lines[index], "\n")
  end
  local text = buffer:tostring()
  if #text > KEPT_BYTES then
    buffer:free()
  end
  return text
end

---@param _? wasm_nvim.References
---@param lines string[]
---@return string
function M.encode(_, lines)
  if type(lines) ~= "table" or (lines[1] == nil and not shape.length(lines)) then
    failure.raise(
      "must be a list of strings, not %s",
      type(lines) == "table" and "a table with keys" or type(lines)
    )
  end
  for index = 1, #lines do
    local line = lines[index]
    if type(line) ~= "string" then
      error(("must be a list of strings, but item %d is of type %s"):format(index, type(line)), 0)
    elseif find(line, "\n", 1, true) then
      error(("must be a list of lines, but item %d holds a newline; split it"):format(index), 0)
    end
  end
  return join(lines)
end

--- A last line counts even without its newline.
---@param text string
---@return string[]
function M.decode(text)
  local count, at, size = 0, 1, #text
  -- A guess from a usual length of line spares the table most of its growing.
  ---@type any
  local lines = has_new and (table_new --[[@as function]])(math.floor(size / 40), 0) or {}
  while at <= size do
    local stop = find(text, "\n", at, true) or size + 1
    count = count + 1
    lines[count] = sub(text, at, stop - 1)
    at = stop + 1
  end
  return lines
end

return M
