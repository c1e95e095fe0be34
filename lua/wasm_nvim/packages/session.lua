-- Which packages have been added in this session, and how a spec and a pin relate.
local folders = require("wasm_nvim.packages.folders")
local installed = require("wasm_nvim.modules.installed")
local spec = require("wasm_nvim.packages.spec")

local M = {}

---@type table<string, wasm_nvim.Package?>
M.active = {}

--- Whether a pin is one for this spec, and not for an earlier form of it.
---@param pin wasm_nvim.Pin
---@param package wasm_nvim.Package
---@return boolean
function M.satisfies(pin, package)
  return pin.src == package.src
    and (package.options.sha256 or pin.sha256) == pin.sha256
    and (not package.file or vim.endswith("/" .. pin.file, "/" .. package.file))
end

--- The spec that is in force for a pin. The lockfile alone grants nothing.
---@param name string
---@param pin wasm_nvim.Pin
---@return wasm_nvim.Package
function M.package_of(name, pin)
  local package = M.active[name]
  if not package then
    package = spec.check({ src = pin.src, name = name, filetypes = pin.filetypes }, "the lockfile's " .. name)
    package.by_command = pin.by_command
  end
  return package
end

---@param package wasm_nvim.Package
---@param pin wasm_nvim.Pin
function M.activate(package, pin)
  M.active[package.name] = package
  installed.set(package.name, {
    path = folders.module(package.name, pin),
    options = vim.tbl_extend("force", package.options, { sha256 = pin.sha256 }),
    origin = package.source.origin,
    npm = package.source.npm,
    version = pin.version,
  })
end

---@param name string
function M.deactivate(name)
  M.active[name] = nil
  installed.set(name, nil)
end

return M
