-- A module's manifest, by the rules in docs/abi.md. src/loader/manifest.ts follows the same ones for reports.
-- It runs at start-up, so it requires little. It is safe in a vim.loop callback.
local read_section = require("wasm_nvim.modules.section")
local rules = require("wasm_nvim.config.constants").manifest

local M = {}

---@class wasm_nvim.ToolDeclaration
---@field call string
---@field filetypes string[]

---@class wasm_nvim.Manifest
---@field requires? any
---@field permissions? any
---@field commands? any
---@field autocmds? any
---@field keymaps? any
---@field linter? wasm_nvim.ToolDeclaration
---@field formatter? wasm_nvim.ToolDeclaration
---@field problem? string why it is not valid; it then declares nothing and asks for nothing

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
---@return table? object
---@return string? problem
local function decode(text)
  local ok, value = pcall(vim.json.decode, text, { luanil = { object = true } })
  if not ok then
    return nil, ("is not valid JSON (%s)"):format(value)
  elseif not text:find("^%s*{") then
    return nil, "is not a JSON object"
  end
  return value --[[@as table]]
end

--- One object, or several that a linker has left one to a line.
---@param text string
---@return table? manifest
---@return string? problem
local function parse(text)
  text = text:gsub("%z", "\n")
  local manifest, problem = decode(text)
  if manifest then
    return manifest
  end
  manifest = {}
  for line in text:gmatch("%S[^\n]*") do
    local part = decode(line)
    if not part then
      return nil, problem
    end
    merge(manifest, part)
  end
  return manifest
end

---@param tool any
---@return boolean
local function is_tool(tool)
  local filetypes = type(tool) == "table"
    and type(tool.call) == "string"
    and tool.call ~= ""
    and tool.filetypes
  for key, filetype in pairs(type(filetypes) == "table" and filetypes or { false }) do
    if type(key) ~= "number" or type(filetype) ~= "string" or filetype == "" then
      return false
    end
  end
  return true
end

---@param manifest table
---@return string? problem
local function check(manifest)
  for key, value in pairs(manifest) do
    if vim.tbl_contains(rules.tools, key) and not is_tool(value) then
      return ('has a "%s" that is not of the form { "call": "name", "filetypes": ["text"] }'):format(key)
    elseif key ~= "permissions" and key:lower():find(rules.like_permissions) then
      -- Other keys may be those of a later release. But a manifest without this one asks for "full".
      return ('has the key %q, which should be "permissions"'):format(key)
    end
  end
  return nil
end

--- A file that has none, or that cannot be read, has an empty manifest.
---@param path string
---@return wasm_nvim.Manifest
function M.read(path)
  local text, problem = read_section(path, rules.section, rules.largest)
  ---@type table?
  local manifest = {}
  if text then
    manifest, problem = parse(text)
  end
  problem = problem or check(assert(manifest))
  if problem or not manifest then
    return { permissions = {}, problem = problem }
  end
  manifest.problem = nil
  return manifest
end

---@param manifest wasm_nvim.Manifest
---@return boolean
function M.declares(manifest)
  for _, kind in ipairs(rules.declarations) do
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
  if wanted == nil then
    return manifest.problem
      and ("its manifest %s; correct it and build the module again"):format(manifest.problem)
  end
  ours = ours or require("wasm_nvim.platform.paths").read_json("../../package.json").version
  if not rank(wanted) then
    return ('its manifest\'s "requires" must be a version, such as "%s"; build it again'):format(ours)
  elseif rank(wanted) > rank(ours) then
    return ("it requires wasm_nvim %s, and this is %s; update wasm_nvim"):format(
      tostring(wanted):sub(1, 40),
      ours
    )
  end
end

return M
