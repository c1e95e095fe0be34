-- Makes the declarations of packages and of the modules in plugin/, without the registry: that would take longer
-- to load than all of this takes to run.
local compat = require("wasm_nvim.platform.compat")
local config = require("wasm_nvim.config")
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

--- What `config.may_declare_all` will say, without loading the checks of all permissions.
---@param name string
---@param manifest wasm_nvim.Manifest
---@return boolean
local function is_trusted(name, manifest)
  local given, asked = config.given_to_name(name), manifest.permissions or { editor = "full" }
  local editor = assert(given.permissions).editor or type(asked) == "table" and asked.editor
  return editor == "full" and not given.sha256
end

---@param name string
---@param path string
---@param is_package? boolean
---@return integer[]? groups unless it has to be started
local function declare(name, path, is_package)
  local manifest = manifests.read(path)
  return manifests.declares(manifest)
      and not manifests.objection(manifest)
      and declarations.set(is_package and declarations.package_key(name) or name, {
        name = name,
        manifest = manifest,
        is_trusted = function()
          -- A package has a pin, which only the host can check.
          return not is_package and is_trusted(name, manifest)
        end,
        dispatch = function(declaration, value)
          local registry = require("wasm_nvim.modules.registry")
          local module = is_package and registry.packages[name] or registry.get(name)
          return require("wasm_nvim.modules.declared").dispatch(module, declaration, value)
        end,
      })
    or nil
end

---@param name string
---@param package? wasm_nvim.Installed
local function declare_package(name, package)
  local permissions = package and config.given_to_package(name, package.options).permissions or {}
  local may_declare = package and (permissions.editor or "none") ~= "none"
  if not (package and may_declare and compat.interpreted(declare, name, package.path, true)) then
    declarations.remove(declarations.package_key(name))
  end
end

local following = false

--- From now on, keeps the declarations of each package in step with its version and its permissions.
function M.follow_packages()
  if not following then
    following = true
    local installed = require("wasm_nvim.modules.installed")
    installed.follow(declare_package)
    config.on_change(function()
      for name, package in pairs(installed.all) do
        declare_package(name, package)
      end
    end)
  end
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
