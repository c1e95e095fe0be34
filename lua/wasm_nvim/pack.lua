-- Published modules, installed by name and pinned in a lockfile: see docs/packages.md.
-- Adding what is installed already is on the path of start-up, and loads only what it needs.
local M = {}

--- Installs the packages that are missing, waiting for them, and makes all of them known by name.
---@param specs (string|wasm_nvim.PackageSpec)[]
function M.add(specs)
  require("wasm_nvim.packages").add(require("wasm_nvim.packages.spec").check_all(specs))
end

--- Looks for newer versions, and shows them in a buffer: `:write` applies them and `:quit` does not.
---@param names? string[] all that are in the lockfile by default
---@param opts? { force?: boolean } `force` applies them without asking
function M.update(names, opts)
  require("wasm_nvim.packages.update")(names, opts)
end

--- Removes packages from the disk, the lockfile and this session.
---@param names string[]
function M.del(names)
  require("wasm_nvim.packages.manage").delete(names)
end

--- Describes packages, in the order of their names.
---@param names? string[] all that are in the lockfile by default
---@return wasm_nvim.PackageInfo[]
function M.get(names)
  return require("wasm_nvim.packages.manage").describe(names)
end

return M
