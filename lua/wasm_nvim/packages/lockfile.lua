-- What start-up needs of the lockfile. src/pack/lockfile.ts checks it in full, explains its faults and writes it.
local uv = vim.uv or vim.loop

local M = {}

--- As in src/pack/folders.ts.
local NAME_DIGITS = 20

---@class wasm_nvim.Pin
---@field src string as in the spec
---@field version? string on npm
---@field archive? string the sha256 of npm's tarball, which covers the files beside the module
---@field tree? string the same for that and its dependencies
---@field file string
---@field sha256 string of the module
---@field dependencies? table<string, { package: string, version: string, archive: string }>
---@field catalog? string the bare name whose catalog entry chose the version
---@field by_command? boolean
---@field filetypes? string[] those given to :Wasm add

---@alias wasm_nvim.Pins table<string, wasm_nvim.Pin?>

---@return string
function M.path()
  return vim.fn.stdpath("config") .. "/wasm_nvim-lock.json"
end

---@type string?
local root

--- The folder of all packages.
---@return string
function M.root()
  root = root or vim.fn.stdpath("data") .. "/wasm_nvim/packages"
  return root
end

---@param char string
---@return string
local function escaped(char)
  return ("%%%02x"):format(char:byte())
end

--- The path of a package's module.
---@param name string
---@param pin wasm_nvim.Pin
---@return string
function M.module(name, pin)
  local version = (pin.tree or pin.archive or pin.sha256):sub(1, NAME_DIGITS)
  return M.root() .. "/" .. name:gsub("[^a-z0-9_-]", escaped) .. "/" .. version .. "/" .. pin.file
end

--- The file's text without a byte-order mark. It pins nothing if there is no file, and is empty if that is unreadable.
---@return string
function M.text()
  local file, _, code = uv.fs_open(M.path(), "r", 0)
  if not file then
    return code == "ENOENT" and '{"format":1,"packages":{}}' or ""
  end
  local text = uv.fs_read(file, (uv.fs_fstat(file) or {}).size or 0, 0) or ""
  uv.fs_close(file)
  return text:sub(1, 3) == "\239\187\191" and text:sub(4) or text
end

---@param value any
---@return boolean
local function is_digest(value)
  return type(value) == "string" and #value == 64 and not value:find("[^0-9a-f]")
end

--- Whether it leads to a file inside the folder of the packages.
---@param pin any
---@return boolean
local function is_usable(pin)
  return type(pin) == "table"
    and type(pin.src) == "string"
    and type(pin.file) == "string"
    and not ("/" .. pin.file):find("[/\\]%.%.[/\\]")
    and is_digest(pin.sha256)
    and (pin.archive == nil or is_digest(pin.archive))
    and (pin.tree == nil or is_digest(pin.tree))
    and (pin.version == nil or type(pin.version) == "string")
end

---@param text? string what `text` gave
---@return wasm_nvim.Pins? pins unless something is wrong with the lockfile
function M.read(text)
  local ok, lock = pcall(vim.json.decode, text or M.text())
  local known = ok and type(lock) == "table" and (lock.format == 1 or lock.format == 2)
  if not known or type(lock.packages) ~= "table" then
    return nil
  end
  for name, pin in pairs(lock.packages) do
    if type(name) ~= "string" or not is_usable(pin) then
      return nil
    end
  end
  return lock.packages
end

return M
