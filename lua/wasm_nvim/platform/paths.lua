-- These use no Vimscript, so they work in a vim.loop callback and expand nothing but a leading "~".
local compat = require("wasm_nvim.platform.compat")

local uv = compat.uv

local M = {}

--- Elsewhere than on Windows, a backslash is part of a name.
local SEPARATORS = compat.is_windows and "/\\" or "/"
local SEPARATOR = "[" .. SEPARATORS .. "]"

--- Windows also has paths that name a drive but not its folder, or a folder but not its drive.
---@param path string
---@param cwd string
---@return string? absolute nothing for a plain relative path
local function from_drive(path, cwd)
  local drive, rest = path:match("^%a:"), path:sub(3)
  if path:find("^[/\\][/\\]") or drive and rest:find("^[/\\]") then
    return path
  elseif drive then
    return (drive:upper() == cwd:sub(1, 2):upper() and cwd or drive) .. "/" .. rest
  elseif path:find("^[/\\]") then
    return (cwd:match("^%a:") or cwd:match("^[/\\][/\\][^/\\]+[/\\][^/\\]+") or "") .. path
  end
  return nil
end

--- The host has another working directory, and may be on another drive.
---@param path string
---@return string
function M.absolute(path)
  if path == "~" or path:find("^~" .. SEPARATOR) then
    return uv.os_homedir() .. path:sub(2)
  elseif not compat.is_windows and path:sub(1, 1) == "/" then
    return path
  end
  local cwd = uv.cwd() or ""
  return compat.is_windows and from_drive(path, cwd)
    or cwd .. (path == "." and "" or "/" .. path:gsub("^%." .. SEPARATOR, ""))
end

---@param path string
---@return string folder
---@return string name
function M.split(path)
  local folder, name = path:match("^(.*)" .. SEPARATOR .. "([^" .. SEPARATORS .. "]*)$")
  if not folder or not name then
    return ".", path
  end
  local is_top = folder == "" or compat.is_windows and folder:find("^%a:$")
  return is_top and folder .. "/" or folder, name
end

--- The name that a module takes from its file: its stem, or its folder's for Polywrap's wrap.wasm.
---@param path string
---@return string
function M.module_name(path)
  local folder, file = M.split(path)
  if file == "wrap.wasm" or file == "package.json" then
    return (select(2, M.split(folder)))
  end
  return (file:gsub("%.wasm$", ""):gsub("%.[cm]?js$", ""))
end

--- Where this plugin is installed.
M.root = M.absolute(assert(debug.getinfo(1, "S")).source:sub(2, -#"/lua/wasm_nvim/platform/paths.lua" - 1))

--- Not with io.open, which on Windows can fail for a folder whose name is not ASCII.
---@param path string below the plugin's folder
---@return string?
function M.read_own(path)
  local descriptor = uv.fs_open(M.root .. "/" .. path, "r", 0)
  if not descriptor then
    return nil
  end
  local text = uv.fs_read(descriptor, assert(uv.fs_fstat(descriptor)).size, 0)
  uv.fs_close(descriptor)
  return text
end

--- Reads a data file that the host is built from too.
---@param path string below lua/wasm_nvim/
---@return any
function M.read_json(path)
  return vim.json.decode((assert(M.read_own("lua/wasm_nvim/" .. path), path .. " is missing")))
end

return M
