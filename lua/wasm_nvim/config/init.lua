-- The options that are in force, and how their layers add up for one module.
-- Start-up loads this file, so it requires the checks and the limits only when it needs them.
local M = {}

---@class wasm_nvim.Resolved: wasm_nvim.RunOptions
---@field memory_limit integer
---@field store_limit integer
---@field permissions { editor: wasm_nvim.Level, fs?: table<string, wasm_nvim.Mount>, exec?: string[][], env?: boolean|table<string, string>, http?: string[], net?: { connect?: string[], listen?: string[] } }

---@class wasm_nvim.Checked: wasm_nvim.Options
---@field dir? string[]

local function checks()
  return require("wasm_nvim.config.options")
end

local function limits()
  return require("wasm_nvim.config.limits")
end

---@type wasm_nvim.Checked
M.options = {}

--- What Lua plugins have set for their own modules, and what their users have passed to them.
---@type table<string, wasm_nvim.ModuleOptions>, table<string, wasm_nvim.ModuleOptions>
local of_plugins, of_their_users = {}, {}

---@type fun(host_changed: boolean)[]
local listeners = {}

--- Calls `listener` after each change of options. A file builds on those that were loaded before it, so the
--- latest listener is called first.
---@param listener fun(host_changed: boolean)
function M.on_change(listener)
  table.insert(listeners, 1, listener)
end

---@param host_changed boolean
local function announce(host_changed)
  for _, listener in ipairs({ unpack(listeners) }) do
    listener(host_changed)
  end
end

--- Replaces the options. Bad ones raise, and leave the earlier ones in force.
---@param opts? wasm_nvim.Options
function M.set(opts)
  local before = M.options
  require("wasm_nvim.config.schema").warnings = {}
  M.options = checks().setup(opts == nil and {} or opts, "setup()")
  announce(before.host ~= M.options.host or before.node ~= M.options.node)
end

---@param name string
---@param opts wasm_nvim.ModuleOptions
function M.configure(name, opts)
  of_plugins[checks().name(name, "the first argument of configure()")] =
    checks().module(opts, "configure(): opts")
  announce(false)
end

---@param name string
---@param value any
function M.set_config(name, value)
  of_their_users[checks().name(name, "the first argument of plugin.setup()")] = { config = value }
  announce(false)
end

---@param opts any
---@param path string what to call it in an error
---@return wasm_nvim.RunOptions
function M.check_run(opts, path)
  return checks().run(opts, path)
end

--- Tables with names for keys are merged at every depth. Any other value, a list too, replaces the one below.
---@param below any
---@param above any
---@return any
local function merge_config(below, above)
  if above == nil then
    return below
  elseif type(below) ~= "table" or type(above) ~= "table" or below[1] ~= nil or above[1] ~= nil then
    return above
  end
  local merged = vim.tbl_extend("force", below, {})
  for key, value in pairs(above) do
    merged[key] = merge_config(below[key], value)
  end
  return merged
end

--- Later layers win: option by option, permission by permission, and key by key within `config`.
---@param ... wasm_nvim.ModuleOptions
---@return wasm_nvim.Resolved
function M.merge(...)
  local merged = vim.tbl_extend("force", {}, ...)
  merged.permissions, merged.config = {}, nil
  for _, layer in ipairs({ ... }) do
    merged.permissions = vim.tbl_extend("force", merged.permissions, layer.permissions or {})
    merged.config = merge_config(merged.config, layer.config)
  end
  return merged --[[@as wasm_nvim.Resolved]]
end

--- Raises unless the permissions of a manifest are right.
---@param manifest wasm_nvim.Manifest
---@return wasm_nvim.Permissions
function M.asked_for(manifest)
  if manifest.permissions == nil then
    return { editor = "full" }
  end
  local asked = checks().permissions(manifest.permissions, "its manifest's permissions")
  return vim.tbl_extend("keep", asked, { editor = "none" })
end

--- What the user and Lua plugins have set for a module on runtimepath.
---@param name string
---@return wasm_nvim.ModuleOptions
function M.given_to_name(name)
  local defaults, own = M.options.defaults or {}, (M.options.modules or {})[name] or {}
  if own.config ~= nil then
    defaults = vim.tbl_extend("force", defaults, { config = own.config })
  end
  return M.merge(of_plugins[name] or {}, defaults, of_their_users[name] or {}, own)
end

--- The same for a package, whose spec lies beneath what setup() has for its name.
---@param name string
---@param spec wasm_nvim.ModuleOptions
---@return wasm_nvim.ModuleOptions
function M.given_to_package(name, spec)
  local own, passed = (M.options.modules or {})[name], of_their_users[name]
  return (own or passed) and M.merge(spec, passed or {}, own or {}) or spec
end

--- A manifest can only lower permissions: where the options come to "full", what it asks for lies beneath them.
---@param editor wasm_nvim.Level without any options
---@param manifest? wasm_nvim.Manifest
---@param given wasm_nvim.ModuleOptions
---@return wasm_nvim.Resolved
local function resolve(editor, manifest, given)
  local built_in =
    { memory_limit = limits().memory, store_limit = limits().store, permissions = { editor = editor } }
  if manifest and ((given.permissions or {}).editor or editor) == "full" then
    local ok, asked = pcall(M.asked_for, manifest)
    built_in.permissions = ok and asked or { editor = "none" }
  end
  return M.merge(built_in, given)
end

---@param name string a module on runtimepath
---@param manifest? wasm_nvim.Manifest
---@return wasm_nvim.Resolved
function M.for_name(name, manifest)
  return resolve("full", manifest, M.given_to_name(name))
end

--- A module given by path takes limits from `defaults`, but nothing that would let it reach further.
---@param opts wasm_nvim.ModuleOptions
---@param manifest? wasm_nvim.Manifest
---@return wasm_nvim.Resolved
function M.for_path(opts, manifest)
  local defaults, inherited = M.options.defaults or {}, {}
  for _, key in ipairs({
    "timeout",
    "memory_limit",
    "store_limit",
    "watch",
    "format",
    "lint",
    "project_config",
  }) do
    inherited[key] = defaults[key]
  end
  return resolve("none", manifest, M.merge(inherited, opts))
end

--- The options that a running guest does not depend on.
local UNUSED_BY_GUESTS = {
  timeout = false,
  watch = false,
  filetypes = false,
  format = false,
  lint = false,
  tool = false,
  native = false,
  project = false,
  project_config = false,
}

--- Whether a guest that started under the old options must end.
---@param old wasm_nvim.Resolved
---@param new wasm_nvim.Resolved
---@return boolean
function M.needs_reset(old, new)
  return not vim.deep_equal(
    vim.tbl_extend("force", old, UNUSED_BY_GUESTS),
    vim.tbl_extend("force", new, UNUSED_BY_GUESTS)
  )
end

--- The time that a blocking call may take, in ms.
---@param options wasm_nvim.ModuleOptions
---@return number|false
function M.blocking_timeout(options)
  return options.timeout ~= false and (options.timeout or limits().timeout)
end

return M
