-- Which module each name stands for.
local Module = require("wasm_nvim.modules.module")
local config = require("wasm_nvim.config")
local failure = require("wasm_nvim.report.failure")
local paths = require("wasm_nvim.platform.paths")
local scan = require("wasm_nvim.modules.scan")

local M = {}

---@type table<string, wasm_nvim.Module>
local on_runtimepath = {}
--- Those of `wasm.load` that have a name to themselves.
---@type table<string, wasm_nvim.Module>
local by_path = {}
--- All those of `wasm.load`, with the options that they were given.
---@type table<wasm_nvim.Module, wasm_nvim.LoadOptions>
local loaded = {}

---@param found wasm_nvim.Found
---@return wasm_nvim.Module
function M.adopt(found)
  local name = found.name
  local module = on_runtimepath[name]
    or Module.new({ name = name, path = found.path, by_path = false, options = config.for_name(name) })
  if module.state ~= "loading" and not module.guest then
    module.path = found.path
  end
  on_runtimepath[name] = module
  return module
end

--- A module that is running keeps its name, whatever happens to runtimepath.
---@param name string
---@return wasm_nvim.Module?
function M.find(name)
  local module = by_path[name] or on_runtimepath[name]
  if module and (module.guest or module.by_path or module.state == "loading") then
    return module
  end
  local found = scan.find(name)
  return found and M.adopt(found)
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
  return vim.list_extend(vim.tbl_values(on_runtimepath), vim.tbl_keys(loaded))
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
  local module = Module.of_exports[wanted] or type(wanted) == "string" and M.find(wanted)
  if module then
    return module
  elseif type(wanted) ~= "string" then
    error(
      "wasm_nvim: expected a module or its name, not " .. (wanted == nil and "nil" or "a " .. type(wanted)),
      0
    )
  end
  local known = table.concat(M.names(), ", ")
  local text =
    "there is no such module. Put %s.wasm in a wasm/ folder on runtimepath, or use wasm.load(path). Found: %s"
  failure.raise_about(
    wanted,
    require("wasm_nvim.host.launch").build_problem() or text:format(wanted, known ~= "" and known or "none")
  )
end

--- A file does not take a name that is on runtimepath unless `opts.name` says so, as other plugins call by name.
---@param path string absolute
---@param opts wasm_nvim.LoadOptions
---@return wasm_nvim.Module
function M.add(path, opts)
  local name = opts.name or paths.module_name(path)
  local module = Module.new({ name = name, path = path, by_path = true, options = config.for_path(opts) })
  for other in pairs(loaded) do
    if other.name == name and other.path == path then
      M.unload(other)
    end
  end
  loaded[module] = opts
  if opts.name or not scan.find(name) then
    by_path[name] = module
  end
  return module
end

--- Unloads a module; one from `wasm.load` also gives up its name.
---@param module wasm_nvim.Module
function M.unload(module)
  module:unload()
  loaded[module] = nil
  if by_path[module.name] == module then
    by_path[module.name] = nil
  end
end

--- Points a module at the file that now comes first on runtimepath.
---@param module wasm_nvim.Module
function M.refresh(module)
  local found = not module.by_path and scan.find(module.name)
  module.path = found and found.path or module.path
end

--- Applies new options. A guest whose own have changed is ended, so that no permission outlives its grant.
---@return wasm_nvim.Module[] ended
function M.reconfigure()
  local ended = {}
  for _, module in ipairs(M.known()) do
    local old = module.options
    local new = module.by_path and config.for_path(loaded[module]) or config.for_name(module.name)
    local unused = { timeout = false, watch = false }
    module.options = new
    if module.state ~= "unloaded" then
      if not vim.deep_equal(vim.tbl_extend("force", old, unused), vim.tbl_extend("force", new, unused)) then
        module:unload("its options were changed")
        ended[#ended + 1] = module
      elseif old.watch ~= new.watch then
        module:watch()
      end
    end
  end
  return ended
end

return M
