-- Which module each name stands for.
local Module = require("wasm_nvim.modules.module")
local config = require("wasm_nvim.config")
local failure = require("wasm_nvim.report.failure")
local host = require("wasm_nvim.host")
local installed = require("wasm_nvim.modules.installed")
local launch = require("wasm_nvim.host.launch")
local manifests = require("wasm_nvim.modules.manifest")
local paths = require("wasm_nvim.platform.paths")
local proxy = require("wasm_nvim.modules.proxy")
local scan = require("wasm_nvim.modules.scan")
local scheduler = require("wasm_nvim.calls.scheduler")

local M = {}

---@type table<string, wasm_nvim.Module>
local on_runtimepath = {}
--- Those of `wasm.load` and of packages.
---@type table<wasm_nvim.Module, true>
local given = {}
--- Those of packages, by name.
---@type table<string, wasm_nvim.Module?>
M.packages = {}
--- The last of the given ones to have each name.
---@type table<string, wasm_nvim.Module>
local by_path = {}
--- Those that hold their name against runtimepath: for good, or while it has this value.
---@type table<wasm_nvim.Module, true|string>
local claims = {}

--- A part that runs modules' files outside their own guests, and has to end those runs when a module ends.
---@class wasm_nvim.Dependent
---@field reconfigure fun() the options have changed
---@field stop fun(cause: string, path?: string) ends the runs of one file, or of all

---@type wasm_nvim.Dependent[]
local dependents = {}

---@param dependent wasm_nvim.Dependent
function M.add_dependent(dependent)
  dependents[#dependents + 1] = dependent
end

---@param cause string
---@param path? string
local function stop_dependents(cause, path)
  for _, dependent in ipairs(dependents) do
    dependent.stop(cause, path)
  end
end

---@type wasm_nvim.Neighbours
M.neighbours = {
  peer = function(name)
    return M.find(name)
  end,
  leave = function()
    for _, module in ipairs(M.known()) do
      module:deinit()
    end
  end,
  locate = function(name)
    local found = scan.find(name)
    return found and { name = name, path = found.path, by_path = false, options = config.for_name(name) }
  end,
}

---@param found wasm_nvim.Found
---@return wasm_nvim.Module
function M.adopt(found)
  local name = found.name
  local module = on_runtimepath[name]
    or Module.new({ name = name, path = found.path, by_path = false }, M.neighbours)
  if module.state ~= "loading" and not module.guest then
    module.path = found.path
    module:resolve(manifests.read(found.path))
  end
  on_runtimepath[name] = module
  if by_path[name] and claims[by_path[name]] ~= true then
    claims[by_path[name]] = nil
  end
  return module
end

--- A module from runtimepath keeps its name while it runs, whatever happens to runtimepath.
---@param name string
---@return wasm_nvim.Module?
function M.find(name)
  local module, loaded = on_runtimepath[name], by_path[name]
  local runtimepath = loaded and not vim.in_fast_event() and vim.o.runtimepath
  if loaded and (claims[loaded] == true or runtimepath and claims[loaded] == runtimepath) then
    return loaded
  elseif module and (module.guest or module.state == "loading") then
    return module
  end
  local found = scan.find(name)
  if loaded and not found then
    claims[loaded] = runtimepath or nil
  end
  return found and M.adopt(found) or loaded
end

---@return wasm_nvim.Module[]
function M.all()
  local set = {}
  for _, found in ipairs((scan.all())) do
    set[M.adopt(found)] = true
  end
  for _, module in ipairs(M.known()) do
    set[module] = (set[module] or module.guest or module.by_path) and true or nil
  end
  local all = vim.tbl_keys(set)
  table.sort(all, function(a, b)
    return a.name .. "\0" .. a.path < b.name .. "\0" .. b.path
  end)
  return all
end

--- Those that have been looked up so far.
---@return wasm_nvim.Module[]
function M.known()
  return vim.list_extend(vim.tbl_values(on_runtimepath), vim.tbl_keys(given))
end

---@return string[]
function M.names()
  local names = {}
  for _, module in ipairs(M.all()) do
    if names[#names] ~= module.name then
      names[#names + 1] = module.name
    end
  end
  return names
end

--- As `find`, but it raises, and takes a module's table as well.
---@param wanted string|table
---@return wasm_nvim.Module
function M.get(wanted)
  local module = proxy.owners[wanted] or type(wanted) == "string" and M.find(wanted)
  if module then
    return module
  elseif type(wanted) ~= "string" then
    failure.raise(
      "wasm_nvim: expected a module or its name, not %s",
      wanted == nil and "nil" or "a " .. type(wanted)
    )
  end
  local known = table.concat(M.names(), ", ")
  local text =
    "there is no such module. Put %s.wasm in a wasm/ folder on runtimepath, or use wasm.load(path). Found: %s"
  return failure.raise_about(
    tostring(wanted),
    launch.build_problem() or text:format(wanted, known ~= "" and known or "none")
  )
end

--- What a command's word stands for. One with a slash, or that ends in ".wasm", is a path.
---@param target string
---@return wasm_nvim.Subject
function M.subject(target)
  if not (target:find("[/\\]") or target:find("%.wasm$")) then
    return M.get(target)
  end
  local path = paths.absolute(target)
  return { name = paths.module_name(path), path = path, by_path = true, options = config.for_path({}) }
end

--- Unloads a module that was given by path, and drops it from the list.
---@param module wasm_nvim.Module
function M.forget(module)
  module:unload()
  given[module], claims[module] = nil, nil
  if by_path[module.name] == module then
    by_path[module.name] = nil
  end
end

--- A file gives way to a name on runtimepath unless `opts.name` says so, as other plugins call by name.
---@param path string absolute
---@param opts wasm_nvim.LoadOptions
---@param origin? string the source of its package
---@return wasm_nvim.Module
function M.add(path, opts, origin)
  local name = opts.name or paths.module_name(path)
  local module =
    Module.new({ name = name, path = path, by_path = true, given = opts, origin = origin }, M.neighbours)
  for other in pairs(given) do
    if other.name == name and other.path == path then
      M.forget(other)
    end
  end
  given[module], by_path[name], claims[module] = true, module, opts.name and true
  return module
end

--- Unloads a module. One that had taken a name on runtimepath gives it back.
---@param module wasm_nvim.Module
function M.unload(module)
  scheduler.check_blocking(module.name)
  stop_dependents("the module was unloaded", module.path)
  module:unload()
  claims[module] = module.origin and true or nil
end

--- Loads the file that now comes first on runtimepath.
---@param module wasm_nvim.Module
function M.reload(module)
  scheduler.check_blocking(module.name)
  local found = not module.by_path and scan.find(module.name)
  module.path = found and found.path or module.path
  module:reload()
end

--- Ends every guest and the host, and lifts the caps on restarts. Start-up plugins come back.
function M.restart()
  for _, module in ipairs(M.known()) do
    module:reset("the host was restarted")
  end
  stop_dependents("the host was restarted")
  host.reset()
end

-- A guest whose own options have changed is ended, so that no permission outlives its grant.
config.on_change(function(host_changed)
  for _, module in ipairs(M.known()) do
    local old = module.options
    module:resolve()
    if module.state ~= "unloaded" and config.needs_reset(old, module.options) then
      module:reset("its options were changed")
    elseif module.state ~= "unloaded" and old.watch ~= module.options.watch then
      module:watch()
    end
  end
  for _, dependent in ipairs(dependents) do
    dependent.reconfigure()
  end
  if host_changed then
    M.restart()
  end
end)

-- A package is known by name, and loads at its first use. It stays the same module through an update.
installed.follow(function(name, package)
  local module = M.packages[name]
  local stays = module and package and module.origin == package.origin
  if module then
    stop_dependents(stays and "the package was changed" or "the package was deleted", module.path)
  end
  if module and not stays then
    M.forget(module)
    M.packages[name], module = nil, nil
  end
  if package then
    module = module or M.add(package.path, { name = name }, package.origin)
    M.packages[name] = module
    module:become(package)
  end
end)

return M
