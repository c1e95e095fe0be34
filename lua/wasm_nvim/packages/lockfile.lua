-- Reads the lockfile. Its format is in docs/packages.md.
local failure = require("wasm_nvim.report.failure")
local source = require("wasm_nvim.packages.source")
local spec = require("wasm_nvim.packages.spec")

local uv = vim.uv or vim.loop

local M = {}

M.FORMAT = 1

---@class wasm_nvim.Pin
---@field src string as in the spec
---@field version? string on npm
---@field archive? string the sha256 of npm's tarball, which covers the files beside the module
---@field file string
---@field sha256 string of the module
---@field by_command? boolean
---@field filetypes? string[] those given to :Wasm add

---@alias wasm_nvim.Pins table<string, wasm_nvim.Pin?>

---@return string
function M.path()
  return vim.fn.stdpath("config") .. "/wasm_nvim-lock.json"
end

--- The file's text without a byte-order mark; one that pins nothing if there is no file.
---@return string
function M.text()
  local file, problem, code = uv.fs_open(M.path(), "r", 0)
  ---@type string?
  local text = code == "ENOENT" and '{"format":1,"packages":{}}' or nil
  if file then
    text, problem = uv.fs_read(file, (uv.fs_fstat(file) or {}).size or 0, 0)
    uv.fs_close(file)
  end
  if not text then
    return failure.raise_about(M.path(), "it cannot be read (%s)", problem)
  end
  if text:find("^\255\254") or text:find("^\254\255") then
    failure.raise_about(M.path(), "it is saved as UTF-16; open it, and save it with :write ++enc=utf-8")
  end
  return (text:gsub("^\239\187\191", ""))
end

---@param value any
---@return boolean
local function is_digest(value)
  return type(value) == "string" and #value == 64 and not value:find("[^0-9a-f]")
end

---@param pin any
---@return string? field the first that is wrong
local function fault_of(pin)
  local from = type(pin) == "table" and type(pin.src) == "string" and source.parse(pin.src)
  if not from then
    return "src"
  elseif not is_digest(pin.sha256) then
    return "sha256"
  elseif type(pin.file) ~= "string" or ("/" .. pin.file):find("[/\\]%.%.[/\\]") then
    return "file"
  elseif not is_digest(pin.archive) and (from.npm or pin.archive ~= nil) then
    return "archive"
  elseif from.npm and not (type(pin.version) == "string" and pin.version:find("^%d[%w.+-]*$")) then
    return "version"
  end
  return nil
end

---@param text string
---@param problem any
---@return string
local function unreadable(text, problem)
  local marker = ("\n" .. text):find("\n<<<<<<<") or text:find("\n=======") or text:find("\n>>>>>>>")
  if marker then
    local line = select(2, text:sub(1, marker):gsub("\n", "")) + 1
    return ("it has merge markers from line %d on; resolve the conflict by keeping one side of each"):format(
      line
    )
  end
  return ("it is not valid JSON (%s); repair it, or restore it from version control"):format(problem)
end

--- Raises rather than guess: a lockfile that cannot be read is never written over.
---@param text? string what `text` gave
---@return wasm_nvim.Pins
function M.read(text)
  text = text or M.text()
  if not text:find("%S") then
    failure.raise_about(M.path(), "it is empty; restore it from version control, or delete it to pin anew")
  end
  local ok, lock = pcall(vim.json.decode, text)
  if not ok then
    failure.raise_about(M.path(), unreadable(text, lock))
  elseif type(lock) == "table" and type(lock.format) == "number" and lock.format > M.FORMAT then
    failure.raise_about(M.path(), "it has the newer format %s; update wasm_nvim", lock.format)
  elseif type(lock) ~= "table" or lock.format ~= M.FORMAT or type(lock.packages) ~= "table" then
    failure.raise_about(M.path(), 'it lacks "format": 1 or "packages"; restore it from version control')
  end
  for name, pin in pairs(lock.packages) do
    local fault = spec.is_name(name) and fault_of(pin) or not spec.is_name(name) and "name"
    if fault then
      local cause =
        "the %s of %s is missing or wrong; repair that entry, or remove it to install the package anew"
      failure.raise_about(M.path(), cause, fault, vim.inspect(name))
    end
  end
  return lock.packages
end

return M
