-- Names, describes and deletes the packages of the lockfile.
local commit = require("wasm_nvim.packages.commit")
local disk = require("wasm_nvim.packages.disk")
local failure = require("wasm_nvim.report.failure")
local folders = require("wasm_nvim.packages.folders")
local lockfile = require("wasm_nvim.packages.lockfile")
local schema = require("wasm_nvim.config.schema")
local session = require("wasm_nvim.packages.session")

local M = {}

local check_names = schema.list(schema.text("a package's name", "."))

--- The names in order and each once, or all if none are given.
---@param names? string[]
---@param pins wasm_nvim.Pins
---@param caller string
---@return string[]
function M.select(names, pins, caller)
  local known = vim.tbl_keys(pins)
  table.sort(known)
  for _, name in ipairs(names == nil and {} or check_names(names, "the names of " .. caller)) do
    if not pins[name] then
      local all = known[1] and table.concat(known, ", ") or "none"
      failure.raise_about(name, "there is no such package. Installed: %s", all)
    end
  end
  return vim.tbl_filter(function(name)
    return not names or vim.tbl_contains(names, name)
  end, known)
end

---@class wasm_nvim.PackageInfo
---@field spec wasm_nvim.PackageSpec with its `name`
---@field active boolean whether it has been added in this session
---@field path string of its .wasm file
---@field version? string on npm
---@field sha256 string

---@param names? string[]
---@return wasm_nvim.PackageInfo[]
function M.describe(names)
  local pins = lockfile.read()
  return vim.tbl_map(function(name)
    local pin = pins[name] --[[@as wasm_nvim.Pin]]
    local package = session.package_of(name, pin)
    local spec = { src = package.src, name = name, file = package.file }
    return {
      spec = vim.tbl_extend("force", vim.deepcopy(package.options), spec),
      active = session.active[name] ~= nil,
      path = folders.module(name, pin),
      version = pin.version,
      sha256 = pin.sha256,
    }
  end, M.select(names, pins, "pack.get()"))
end

--- What a package has stored stays, as it would for a module that left runtimepath.
---@param names string[]
function M.delete(names)
  local chosen = M.select(check_names(names, "the names of pack.del()"), lockfile.read(), "pack.del()")
  commit(function(pins)
    for _, name in ipairs(chosen) do
      pins[name] = nil
    end
  end)
  for _, name in ipairs(chosen) do
    session.deactivate(name)
    disk.remove(folders.home(name))
  end
end

return M
