-- These use no Vimscript, so they work in a vim.loop callback and expand nothing but a leading "~".
local uv = require("wasm_nvim.platform.compat").uv

local M = {}

---@param path string
---@return string
function M.absolute(path)
  if path == "~" or path:find("^~[/\\]") then
    return uv.os_homedir() .. path:sub(2)
  elseif path:find("^[/\\]") or path:find("^%a:[/\\]") then
    return path
  end
  return (uv.cwd() or "") .. (path == "." and "" or "/" .. path:gsub("^%./", ""))
end

---@param path string
---@return string folder
---@return string name
function M.split(path)
  local folder, name = path:match("^(.*)[/\\]([^/\\]*)$")
  return folder == "" and "/" or folder or ".", name or path
end

--- The name that a module takes from its file: its stem, or its folder's for Polywrap's wrap.wasm.
---@param path string
---@return string
function M.module_name(path)
  local folder, file = M.split(path)
  return file == "wrap.wasm" and select(2, M.split(folder)) or (file:gsub("%.wasm$", ""))
end

--- Where this plugin is installed.
M.root = M.absolute(debug.getinfo(1, "S").source:sub(2, -#"/lua/wasm_nvim/platform/paths.lua" - 1))

--- Reads a data file that the host is built from too.
---@param path string below lua/wasm_nvim/
---@return any
function M.read_json(path)
  local file = assert(io.open(M.root .. "/lua/wasm_nvim/" .. path))
  local text = file:read("*a")
  file:close()
  return vim.json.decode(text)
end

return M
