-- Makes the declarations of the modules in plugin/, without the registry: that would take longer to load than
-- all of this takes to run.
local compat = require("wasm_nvim.platform.compat")
local declarations = require("wasm_nvim.modules.declarations")
local manifests = require("wasm_nvim.modules.manifest")

local M = {}

--- The files that have been looked at, and whether each waits for its first use.
---@type table<string, boolean>
local lazy = {}

---@param path string
---@return string
local function name_of(path)
  return path:match("([^/\\]*)%.wasm$") or ""
end

---@param name string
---@param manifest wasm_nvim.Manifest
---@return boolean
local function is_trusted(name, manifest)
  -- Until it is loaded, nobody has set any options.
  local config = package.loaded["wasm_nvim.config"]
  if config then
    return config.may_declare_all(config.for_name(name, manifest))
  end
  return manifest.permissions == nil
    or type(manifest.permissions) == "table" and manifest.permissions.editor == "full"
end

---@param name string
---@param path string
---@return integer[]? groups unless it has to be started
local function declare(name, path)
  local manifest = manifests.read(path)
  return manifests.declares(manifest)
      and not manifests.objection(manifest)
      and declarations.set(name, {
        name = name,
        manifest = manifest,
        is_trusted = function()
          return is_trusted(name, manifest)
        end,
        dispatch = function(declaration, value)
          local module = require("wasm_nvim.modules.registry").get(name)
          return require("wasm_nvim.modules.declared").dispatch(module, declaration, value)
        end,
      })
    or nil
end

--- Fires each once: a plugin manager may have fired an event again from inside it.
---@param events table[]
---@param groups integer[]
local function replay(events, groups)
  local fired = {}
  for _, event in ipairs(events) do
    local key = table.concat({ event.event, event.buf, event.match }, " ")
    for _, group in ipairs(not fired[key] and vim.api.nvim_buf_is_loaded(event.buf) and groups or {}) do
      vim.api.nvim_buf_call(event.buf, function()
        vim.api.nvim_exec_autocmds(event.event, { group = group, pattern = event.match, modeline = false })
      end)
    end
    fired[key] = true
  end
end

---@param files string[] all of plugin/*.wasm on runtimepath, in order
---@param missed table[] the events that may have added them, which they have missed
---@return boolean unstarted some declare nothing, and so have to be started
function M.declare(files, missed)
  local taken, rivals, unstarted = {}, {}, false
  for _, path in ipairs(vim.api.nvim_get_runtime_file("wasm/*.wasm", true)) do
    rivals[name_of(path)] = true
  end
  for _, path in ipairs(files) do
    local name = name_of(path)
    local shadowed = taken[name]
      or rivals[name] and not (require("wasm_nvim.modules.scan").find(name) or {}).startup
    if lazy[path] == nil and not shadowed then
      local groups = compat.interpreted(declare, name, path)
      lazy[path] = groups ~= nil
      replay(missed, groups or {})
    end
    taken[name], unstarted = true, unstarted or lazy[path] == false
  end
  return unstarted
end

return M
