-- Tells the user when a package that has just been installed asks for more than it has been granted.
local config = require("wasm_nvim.config")
local failure = require("wasm_nvim.report.failure")
local inspect = require("wasm_nvim.modules.inspect")
local manifests = require("wasm_nvim.modules.manifest")
local registry = require("wasm_nvim.modules.registry")

--- See src/loader/grants.ts.
---@param package wasm_nvim.Package
---@param module wasm_nvim.Module
---@return table
local function asking(package, module)
  local declares = manifests.declares(module.manifest)
  local asked = (module.manifest.permissions or declares) and config.asked_for(module.manifest) or {}
  local in_setup = ((config.options.modules or {})[package.name] or {}).permissions
  local spec = { src = package.source.src, name = package.name, file = package.file }
  -- A package that may not use the editor has none of its declarations made.
  asked.editor = declares and asked.editor == "none" and "read" or asked.editor
  return {
    asked = asked,
    granted = module.options.permissions,
    written = in_setup or package.options.permissions or {},
    inSetup = in_setup ~= nil,
    spec = package.by_command and vim.tbl_extend("force", package.options, spec),
  }
end

--- Scheduled, since a setup() that grants them may follow in the user's config.
---@param package wasm_nvim.Package
return function(package)
  vim.schedule(function()
    local module = registry.packages[package.name]
    if module and not package.catalog and vim.v.exiting == vim.NIL then
      -- If the module cannot be read, its first use says why.
      local ok, text = pcall(function()
        return inspect.lacking(module, asking(package, module))
      end)
      failure.show(ok and text ~= "" and failure.message(package.name, text) or nil, vim.log.levels.WARN)
    end
  end)
end
