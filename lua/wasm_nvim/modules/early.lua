-- Makes the declarations of packages and of the modules in plugin/, without the registry: that would take longer
-- to load than all of this takes to run.
local compat = require("wasm_nvim.platform.compat")
local config = require("wasm_nvim.config")
local declarations = require("wasm_nvim.modules.declarations")
local installed = require("wasm_nvim.modules.installed")
local manifests = require("wasm_nvim.modules.manifest")

local M = {}

local IMPORT_SECTION, LARGEST_IMPORTS = 2, 1024 * 1024

--- The files that have been looked at, and whether each waits for its first use.
---@type table<string, boolean>
local lazy = {}

---@param path string
---@return string
local function name_of(path)
  return path:match("([^/\\]*)%.wasm$") or ""
end

--- Whether the module will have "full", without loading the checks of all permissions.
---@param given wasm_nvim.ModuleOptions
---@param manifest wasm_nvim.Manifest
---@return boolean
local function has_full(given, manifest)
  local asked = manifest.permissions or { editor = "full" }
  return ((given.permissions or {}).editor or type(asked) == "table" and asked.editor) == "full"
end

---@param name string
---@param path string
---@param package? wasm_nvim.Installed
---@return integer[]? groups unless it has to be started
local function declare(name, path, package)
  local manifest = manifests.read(path)
  return manifests.declares(manifest)
      and not manifests.objection(manifest)
      and declarations.set(package and declarations.package_key(name) or name, {
        name = name,
        manifest = manifest,
        is_trusted = function()
          -- Only the host checks a pin. That of a package was checked when it was installed.
          local current = package and installed.all[name]
          local given = current and config.given_to_package(name, current.options)
            or config.given_to_name(name)
          return has_full(given, manifest) and (package ~= nil or not given.sha256)
        end,
        dispatch = function(declaration, value)
          local registry = require("wasm_nvim.modules.registry")
          local module = package and registry.packages[name] or registry.get(name)
          return require("wasm_nvim.modules.declared").dispatch(module, declaration, value)
        end,
      })
    or nil
end

--- Whether a package that declares nothing is a plugin all the same, which makes its commands as it starts.
---@param path string
---@return boolean
local function is_plugin(path)
  local imports = require("wasm_nvim.modules.section")(path, IMPORT_SECTION, LARGEST_IMPORTS) or ""
  local registers = imports:find("nvim_create_user_command", 1, true)
    or imports:find("nvim_create_autocmd", 1, true)
  return (registers or path:find("/plugin/[^/]+%.wasm$")) ~= nil
end

--- The packages that are to be started, like the modules in plugin/ that declare nothing.
---@type string[]
local unstarted_packages = {}

local function start_packages()
  for _, name in ipairs(unstarted_packages) do
    require("wasm_nvim.modules.startup").load_package(name)
  end
  unstarted_packages = {}
end

---@param name string
local function start_later(name)
  unstarted_packages[#unstarted_packages + 1] = name
  -- A timer, unlike vim.schedule, fires only after the first screen is drawn.
  vim.defer_fn(start_packages, 1)
  vim.api.nvim_create_autocmd("CmdUndefined", {
    group = vim.api.nvim_create_augroup("wasm_nvim.packages", {}),
    nested = true,
    callback = function(event)
      start_packages()
      require("wasm_nvim.modules.startup").await(event.match)
    end,
  })
end

---@param name string
---@param package? wasm_nvim.Installed
local function declare_package(name, package)
  local permissions = package and config.given_to_package(name, package.options).permissions or {}
  local may_declare = package and (permissions.editor or "none") ~= "none"
  if not (package and may_declare and compat.interpreted(declare, name, package.path, package)) then
    declarations.remove(declarations.package_key(name))
    if package and may_declare and is_plugin(package.path) then
      start_later(name)
    end
  end
end

local following = false

--- From now on, keeps the declarations of each package in step with its version and its permissions.
function M.follow_packages()
  if not following then
    following = true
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
