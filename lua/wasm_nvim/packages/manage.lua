-- Installs, describes and deletes packages.
local failure = require("wasm_nvim.report.failure")
local lockfile = require("wasm_nvim.packages.lockfile")
local report_grants = require("wasm_nvim.packages.grants")
local requests = require("wasm_nvim.packages.requests")
local schema = require("wasm_nvim.config.schema")
local session = require("wasm_nvim.packages.session")

local M = {}

local check_names = schema.list(schema.text("a package's name", "."))

--- Adds packages that are not pinned yet, or not on this machine. Raises once all that could be added have been.
---@param packages wasm_nvim.Package[]
function M.install(packages)
  local pins = requests.pins()
  local wanted = vim.tbl_map(function(package)
    return requests.wanted(package, pins[package.name], true)
  end, packages)
  local problems = requests.download("add", { packages = wanted }).problems
  local failed = session.activate_ready(packages)
  for _, package in ipairs(packages) do
    if not vim.tbl_contains(failed, package) then
      report_grants(package)
    end
  end
  if problems[1] and failed[1] then
    failure.raise(table.concat(problems, "\n"))
  elseif failed[1] then
    failure.raise_about(failed[1].name, "another editor has changed it meanwhile; try again")
  end
end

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
  local pins = requests.pins()
  return vim.tbl_map(function(name)
    local pin = pins[name] --[[@as wasm_nvim.Pin]]
    local package = session.package_of(name, pin)
    local spec = { src = package.source.src, name = name, file = package.file, data = package.data }
    return {
      spec = vim.tbl_extend("force", vim.deepcopy(package.options), spec),
      active = session.active[name] ~= nil,
      path = lockfile.module(name, pin),
      version = pin.version,
      sha256 = pin.sha256,
    }
  end, M.select(names, pins, "pack.get()"))
end

---@param names string[]
function M.delete(names)
  local chosen = M.select(check_names(names, "the names of pack.del()"), requests.pins(), "pack.del()")
  if chosen[1] then
    requests.perform("del", { names = chosen })
  end
  for _, name in ipairs(chosen) do
    session.deactivate(name)
  end
end

return M
