-- Which packages have been added in this session, and how a spec and a pin relate.
local installed = require("wasm_nvim.modules.installed")
local lockfile = require("wasm_nvim.packages.lockfile")
local spec = require("wasm_nvim.packages.spec")

local uv = vim.uv or vim.loop

local M = {}

--- Each with the pin that it runs, which another editor may since have changed in the lockfile.
---@type table<string, { package: wasm_nvim.Package, pin: wasm_nvim.Pin }?>
M.active = {}

--- Whether a pin is one for this spec, and not for an earlier form of it. A bare name keeps its pin when the catalog
--- moves on to a newer version, until the user updates it.
---@param pin wasm_nvim.Pin
---@param package wasm_nvim.Package
---@return boolean
function M.satisfies(pin, package)
  local from = package.source
  local is_kept = package.follows_catalog
    and pin.catalog == package.catalog
    and vim.startswith(pin.src, from.origin .. "@")
  return (pin.src == from.src or is_kept == true)
    and (package.options.sha256 or pin.sha256) == pin.sha256
    and (not package.file or vim.endswith("/" .. pin.file, "/" .. package.file))
end

--- The spec that is in force for a pin. The lockfile alone grants nothing.
---@param name string
---@param pin wasm_nvim.Pin
---@return wasm_nvim.Package
function M.package_of(name, pin)
  local active = M.active[name]
  if active then
    return active.package
  end
  local entry = pin.catalog and require("wasm_nvim.config.catalog")[pin.catalog]
  local src = entry and vim.startswith(pin.src, ("npm:%s@"):format(entry.package)) and pin.catalog or pin.src
  local package = spec.check({ src = src, name = name, filetypes = pin.filetypes }, "the lockfile's " .. name)
  package.by_command = pin.by_command
  return package
end

---@param package wasm_nvim.Package
---@param pin wasm_nvim.Pin
---@param path? string of its module
function M.activate(package, pin, path)
  M.active[package.name] = { package = package, pin = pin }
  installed.set(package.name, {
    path = path or lockfile.module(package.name, pin),
    options = vim.tbl_extend("force", package.options, { sha256 = pin.sha256 }),
    origin = package.source.origin,
    npm = package.source.npm,
    version = pin.version,
  })
  -- Only a package that may use the editor can declare anything, so no other has its manifest read at start-up.
  if (package.options.permissions or {}).editor or installed.granted_editor[package.name] then
    require("wasm_nvim.modules.early").follow_packages()
  end
end

--- Activates those that are pinned as their specs say, and on disk. Each costs a single stat.
---@param packages wasm_nvim.Package[]
---@return wasm_nvim.Package[] others
function M.activate_ready(packages)
  local pins, others = lockfile.read() or {}, {}
  for _, package in ipairs(packages) do
    local pin = pins[package.name]
    local path = pin
      and pin.by_command == package.by_command
      and vim.deep_equal(pin.filetypes, package.by_command and package.options.filetypes)
      and M.satisfies(pin, package)
      and lockfile.module(package.name, pin)
    if pin and path and uv.fs_stat(path) then
      M.activate(package, pin, path)
    else
      others[#others + 1] = package
    end
  end
  return others
end

---@param name string
function M.deactivate(name)
  M.active[name] = nil
  installed.set(name, nil)
end

return M
