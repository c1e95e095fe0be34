-- Reads one section of a wasm file, and no more of the rest than the sections' headers.
-- It runs at start-up, so it requires nothing. It is safe in a vim.loop callback.
local uv = vim.uv or vim.loop

local PREAMBLE = 8
--- A module has a dozen kinds of section, and a few custom ones. A component may have thousands.
local MOST_SECTIONS = 100000
--- Most sections are small, so one read of this size finds several headers.
local BLOCK = 2048

---@param descriptor integer
---@param id integer
---@param label string the bytes that the section starts with
---@param largest integer
---@return string? contents
---@return string? problem
local function find(descriptor, id, label, largest)
  local block, block_at = "", 0
  ---@param length integer
  ---@param offset integer never less than the last one
  ---@return string
  local function read(length, offset)
    if offset + length > block_at + #block then
      block, block_at = uv.fs_read(descriptor, math.max(length, BLOCK), offset) or "", offset
    end
    return block:sub(offset - block_at + 1, offset - block_at + length)
  end
  if read(4, 0) ~= "\0asm" then
    return nil
  end
  local at, found = PREAMBLE, nil
  for _ = 1, MOST_SECTIONS do
    local head, size, used = read(6 + #label, at), 0, 1
    repeat
      used = used + 1
      local byte = head:byte(used)
      if not byte then
        return found
      end
      size = math.floor(size + byte % 128 * 128 ^ (used - 2))
    until byte < 128 or used == 6
    if head:byte() == id and size >= #label and head:sub(used + 1, used + #label) == label then
      if size - #label > largest then
        return nil, ("is larger than the limit of %d bytes"):format(largest)
      end
      found = read(size - #label, at + used + #label)
    end
    at = at + used + size
  end
  return nil, ("cannot be found among more than %d sections"):format(MOST_SECTIONS)
end

--- Of several such sections, the last counts. A file that is missing, or is no wasm, has none.
---@param path string
---@param wanted integer|string the id of a section, or the name of a custom one
---@param largest integer a number of bytes
---@return string? contents
---@return string? problem why there may be one that was not read
return function(path, wanted, largest)
  -- Opening a FIFO would block.
  local descriptor = (uv.fs_stat(path) or {}).type == "file" and uv.fs_open(path, "r", 0)
  if not descriptor then
    return nil
  end
  local contents, problem
  if type(wanted) == "string" then
    contents, problem = find(descriptor, 0, string.char(#wanted) .. wanted, largest)
  else
    contents, problem = find(descriptor, wanted, "", largest)
  end
  uv.fs_close(descriptor)
  return contents, problem
end
