-- A module's side of its declarations: making them as it loads, and calling the functions that they name.
local callbacks = require("wasm_nvim.calls.callbacks")
local config = require("wasm_nvim.config")
local declarations = require("wasm_nvim.modules.declarations")
local failure = require("wasm_nvim.report.failure")
local invoke = require("wasm_nvim.calls.invoke")
local manifests = require("wasm_nvim.modules.manifest")
local scheduler = require("wasm_nvim.calls.scheduler")
local shape = require("wasm_nvim.codecs.shape")
local tasks = require("wasm_nvim.calls.tasks")

local M = {}

--- Calls the function that a declaration names.
---@param module wasm_nvim.Module
---@param declaration wasm_nvim.Declaration
---@param value any
---@return any
function M.dispatch(module, declaration, value)
  local label = module.name .. "." .. declaration.call
  local function work(call)
    local guest = module:ensure(call)
    local result = invoke.on(call, guest, callbacks.entry_of(guest, declaration.call), value)
    return result ~= vim.NIL and result or nil
  end
  if declaration.event and (module:is_off() or module.leaving) then
    return nil
  elseif declaration.background ~= true then
    return scheduler.blocking(module.queue, label, config.blocking_timeout(module.options), work)
  end
  failure.within(failure.message(label, ""), tasks.check, declaration)
  tasks.start(
    module.queue,
    { label = label, timeout = module.options.timeout, bytes = shape.weight(value) },
    declaration,
    work
  )
end

--- Makes the declarations of its manifest. A stranger's file with no permissions gets none.
---@param module wasm_nvim.Module
function M.declare(module)
  --- A package's own manifest cannot take away the permission by which its declarations were made at start-up.
  local function options()
    return module.origin and config.for_path(config.given_to_package(module.name, assert(module.given)))
      or module.given and module.options
      or config.for_name(module.name, module.manifest)
  end
  if not manifests.declares(module.manifest) or module.by_path and options().permissions.editor == "none" then
    return declarations.remove(module.key)
  end
  declarations.set(module.key, {
    name = module.name,
    manifest = module.manifest,
    is_trusted = function()
      -- Only the host checks a pin. That of a package was checked when it was installed.
      local current = options()
      return current.permissions.editor == "full" and (module.origin ~= nil or not current.sha256)
    end,
    dispatch = function(declaration, value)
      return M.dispatch(module, declaration, value)
    end,
  })
end

return M
