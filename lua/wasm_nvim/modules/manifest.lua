-- Reads the custom section `wasm_nvim` of a module's file, and no more of it than the sections' headers.
-- It runs at start-up, so it requires little. Safe in a vim.loop callback.
local paths = require("wasm_nvim.platform.paths")
local uv = require("wasm_nvim.platform.compat").uv

local M = {}

local SECTION, LARGEST = "\9wasm_nvim", 1024 * 1024
--- A module has a dozen kinds of section, and a few custom ones.
local MOST_SECTIONS = 1000
--- Most sections are small, so one read of this size finds several headers.
local BLOCK = 2048

---@class wasm_nvim.Manifest
---@field requires? any
---@field permissions? any
---@field commands? any
---@field autocmds? any
---@field keymaps? any

---@param descriptor integer
---@return string?
local function section_of(descriptor)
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
  local at, found = 8, nil
  for _ = 1, read(4, 0) == "\0asm" and MOST_SECTIONS or 0 do
    local head, size, used = read(6 + #SECTION, at), 0, 1
    repeat
      used = used + 1
      local byte = head:byte(used)
      if not byte then
        return found
      end
      size = math.floor(size + byte % 128 * 128 ^ (used - 2))
    until byte < 128 or used == 6
    if head:byte() == 0 and head:sub(used + 1, used + #SECTION) == SECTION and size > #SECTION then
      -- One that is too large is cut, and so is no JSON.
      found = read(math.min(size - #SECTION, LARGEST), at + used + #SECTION)
    end
    at = at + used + size
  end
  return found
end

---@param into table
---@param part table
local function merge(into, part)
  for key, value in pairs(part) do
    if type(key) == "string" and type(value) == "table" and type(into[key]) == "table" then
      merge(into[key], value)
    elseif type(key) == "string" then
      into[key] = value
    end
  end
  vim.list_extend(into, part)
end

---@param text string
---@return table?
local function decode(text)
  local ok, value = pcall(vim.json.decode, text, { luanil = { object = true } })
  return ok and type(value) == "table" and value or nil
end

--- A file that cannot be read, or whose section is no JSON, has an empty manifest. The host says why.
---@param path string
---@return wasm_nvim.Manifest
function M.read(path)
  -- Opening a FIFO would block.
  local descriptor = (uv.fs_stat(path) or {}).type == "file" and uv.fs_open(path, "r", 0)
  if not descriptor then
    return {}
  end
  local text = section_of(descriptor) or ""
  uv.fs_close(descriptor)
  local manifest = decode(text)
  if not manifest then
    manifest = {}
    for line in text:gmatch("[^\n%z]+") do
      merge(manifest, decode(line) or {})
    end
  end
  return manifest
end

---@param manifest wasm_nvim.Manifest
---@return boolean
function M.declares(manifest)
  for _, kind in ipairs({ "commands", "autocmds", "keymaps" }) do
    if type(manifest[kind]) == "table" and next(manifest[kind]) then
      return true
    end
  end
  return false
end

---@param version any
---@return number?
local function rank(version)
  local major, minor, patch = tostring(version):match("^(%d+)%.(%d+)%.?(%d*)")
  return major and ((tonumber(major) or 0) * 1e4 + (tonumber(minor) or 0)) * 1e4 + (tonumber(patch) or 0)
end

---@type string?
local ours

--- Why this release cannot run the module, if so.
---@param manifest wasm_nvim.Manifest
---@return string?
function M.objection(manifest)
  local wanted = manifest.requires
  ours = ours or wanted ~= nil and paths.read_json("../../package.json").version or nil
  if wanted ~= nil and not rank(wanted) then
    return ('its manifest\'s "requires" must be a version, such as "%s"; build it again'):format(ours)
  elseif wanted ~= nil and rank(wanted) > rank(ours) then
    return ("it requires wasm_nvim %s, and this is %s; update wasm_nvim"):format(
      tostring(wanted):sub(1, 40),
      ours
    )
  end
end

return M
