-- The Lua API: see :help wasm_nvim. Until a module is used, it loads only what `setup` needs.

---@class wasm_nvim
---@field async wasm_nvim.Async
---@field [string] table<string, function>? the module of that name
local M = {}

local engaged = false

--- The registry.
---@param use? string|true the name of a module that is about to be loaded, or true for a file
local function engage(use)
  -- At the first use, Node starts while the rest of the Lua loads.
  if use and not engaged and not vim.in_fast_event() then
    if
      use == true
      or require("wasm_nvim.modules.installed").all[use]
      or type(use) == "string" and require("wasm_nvim.modules.scan").find(use)
    then
      require("wasm_nvim.host").warm()
    end
  end
  engaged = true
  return require("wasm_nvim.modules.registry")
end

--- A package that setup() lets use the editor has its manifest's declarations made, like one whose spec does.
---@param modules table<string, wasm_nvim.ModuleOptions>
local function grant_packages(modules)
  for name, options in pairs(modules) do
    local installed = (options.permissions or {}).editor and require("wasm_nvim.modules.installed")
    if installed then
      installed.granted_editor[name] = true
      if installed.all[name] then
        require("wasm_nvim.modules.early").follow_packages()
      end
    end
  end
end

--- Optional, and may be called again: each call replaces all the options.
---@param opts? wasm_nvim.Options
function M.setup(opts)
  local config = require("wasm_nvim.config")
  local before = config.options
  config.set(opts)
  grant_packages(config.options.modules or {})
  local on_save = config.options.format_on_save or config.options.fix_on_save
  if config.options.modules or on_save then
    require("wasm_nvim.tools.warm").arm()
  end
  if on_save or before.format_on_save or before.fix_on_save then
    require("wasm_nvim.tools.save").refresh()
  end
end

--- The module of that name, loaded; an error if there is none.
---@param name string
---@return table<string, function>
function M.module(name)
  return engage(name).get(name):load()
end

--- Loads any file. It gets no permissions but those in `opts`.
---@param path string
---@param opts? wasm_nvim.LoadOptions
---@return table<string, function>
function M.load(path, opts)
  require("wasm_nvim.config.schema").text("a path", ".")(path, "the first argument of load()")
  opts = require("wasm_nvim.config.options").load(opts == nil and {} or opts, "load(): opts")
  require("wasm_nvim.calls.scheduler").check_blocking(path)
  local module = engage(true).add(require("wasm_nvim.platform.paths").absolute(path), opts)
  local ok, problem = pcall(module.load, module)
  if not ok then
    -- A watched file stays known, so that the build which mends it loads.
    if not module.watcher then
      engage().forget(module)
    end
    error(problem, 0)
  elseif opts.filetypes then
    require("wasm_nvim.tools.warm").arm()
  end
  return module.proxy
end

--- Every module, by name. It loads none.
---@return { name: string, path: string, state: wasm_nvim.State }[]
function M.list()
  return vim.tbl_map(function(module)
    return { name = module.name, path = module.path, state = module.state }
  end, engage().all())
end

--- Loads the module's file again. If that fails, the error is raised and the old guest keeps running.
---@param name string|table
---@return table<string, function>
function M.reload(name)
  local module = engage().get(name)
  engage().reload(module)
  return module.proxy
end

--- Ends the module's guest and its background calls.
---@param name string|table
function M.unload(name)
  engage().unload(engage().get(name))
end

--- Runs a WASI command in a fresh instance.
---@param name_or_path string
---@param opts? wasm_nvim.RunOptions
---@return wasm_nvim.RunResult
function M.run(name_or_path, opts)
  local run = require("wasm_nvim.modules.run")
  return run.blocking(run.subject(name_or_path, opts))
end

---@param name string|table
---@return wasm_nvim.Memory
function M.memory(name)
  return require("wasm_nvim.modules.memory").of(engage().get(name))
end

return setmetatable(M, {
  __index = function(_, name)
    if name == "async" then
      return require("wasm_nvim.modules.async")
    end
    local module = type(name) == "string" and engage(name).find(name)
    if module then
      return module:load()
    end
    -- The bundled modules are missing until the build has run, and nil would hide why.
    local problem = (name == "hello" or name == "fuzzy") and require("wasm_nvim.host.launch").build_problem()
    return problem and require("wasm_nvim.report.failure").raise_about(name, problem) or nil
  end,
})
