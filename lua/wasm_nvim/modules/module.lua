-- A module: a file and its options, and the life of the guest that runs it.
local Queue = require("wasm_nvim.calls.queue")
local Watcher = require("wasm_nvim.modules.watch")
local boot = require("wasm_nvim.modules.boot")
local compat = require("wasm_nvim.platform.compat")
local config = require("wasm_nvim.config")
local count_crash = require("wasm_nvim.host.crashes")
local declarations = require("wasm_nvim.modules.declarations")
local declared = require("wasm_nvim.modules.declared")
local failure = require("wasm_nvim.report.failure")
local invoke = require("wasm_nvim.calls.invoke")
local limits = require("wasm_nvim.config.limits")
local log = require("wasm_nvim.report.log")
local manifests = require("wasm_nvim.modules.manifest")
local proxy = require("wasm_nvim.modules.proxy")
local scheduler = require("wasm_nvim.calls.scheduler")
local withdrawal = require("wasm_nvim.guest.withdrawal")

---@alias wasm_nvim.State "unloaded"|"loading"|"loaded"|"failed"

---@class wasm_nvim.Module: wasm_nvim.Subject
---@field state wasm_nvim.State
---@field error? string why it last failed
---@field queue wasm_nvim.Queue
---@field proxy table<string, any> what Lua sees as the module
---@field given? wasm_nvim.LoadOptions those of a module that is given by path
---@field npm? string the name of its package on npm
---@field version? string of that package
---@field manifest wasm_nvim.Manifest as it was when the file was last looked at
---@field key string of its declarations
---@field leaving? boolean its deinit function is running
---@field watcher? wasm_nvim.Watcher
---@field crashes number[] when it has crashed since it was last reloaded
---@field revive? fun(module: wasm_nvim.Module) starts it again after it has lost its guest
---@field private incoming? wasm_nvim.Guest one that is starting
---@field private neighbours wasm_nvim.Neighbours
local Module = {}
Module.__index = Module

---@param subject { name: string, path: string, by_path: boolean, given?: wasm_nvim.LoadOptions, origin?: string }
---@param neighbours wasm_nvim.Neighbours
---@return wasm_nvim.Module
function Module.new(subject, neighbours)
  local self = setmetatable(subject, Module) --[[@as wasm_nvim.Module]]
  self.key = self.origin and declarations.package_key(self.name)
    or self.given and self.name .. "\0" .. self.path
    or self.name
  self.manifest = {}
  self:resolve()
  self.state, self.queue, self.proxy, self.crashes, self.neighbours =
    "unloaded", Queue.new(), {}, {}, neighbours
  proxy.owners[self.proxy] = self
  return self
end

--- Works out its options anew.
---@param manifest? wasm_nvim.Manifest replaces the one that it had
function Module:resolve(manifest)
  self.manifest = manifest or self.manifest
  local given = self.origin and config.given_to_package(self.name, assert(self.given)) or self.given
  self.options = given and config.for_path(given, self.manifest) or config.for_name(self.name, self.manifest)
end

--- Scheduled, so that a handler may do anything, whatever state the call that caused it is in.
---@private
---@param event string
---@param cause? string
function Module:announce(event, cause)
  local data = { name = self.name, path = self.path, error = cause }
  log.add(self.name, event:sub(5):lower() .. (cause and ": " .. cause or ""))
  vim.schedule(function()
    if vim.v.exiting == vim.NIL then
      compat.user_event(event, data)
    end
  end)
end

---@private
---@param cause string
function Module:fail(cause)
  self.state, self.error = "failed", cause
  self:announce("WasmFailed", cause)
end

--- Whether it has crashed so often that nothing but a call or a command starts it.
---@return boolean
function Module:is_off()
  return #self.crashes >= limits.plugin_crashes
end

--- Counts the crashes of a module that would start by itself again, and has a start-up plugin do so.
---@private
---@param crashed? boolean
function Module:after_reset(crashed)
  if
    not (self.revive or declarations.has(self.key))
    or self:is_off()
    or self.leaving
    or vim.v.exiting ~= vim.NIL
  then
    return
  elseif crashed and count_crash(self.crashes) >= limits.plugin_crashes then
    local text = "it has crashed %d times, and stays off until :Wasm reload %s. The last time: %s"
    failure.show(failure.message(self.name, text:format(#self.crashes, self.name, self.error)))
  elseif self.revive then
    self:revive()
  end
end

--- Told by every guest of this module as it ends.
---@private
---@param guest wasm_nvim.Guest
function Module:lost(guest)
  if guest == self.guest then
    self.guest, self.state = nil, self.incoming and "loading" or "unloaded"
    self:announce("WasmUnloaded")
    if guest.crashed then
      self:fail(assert(guest.dead))
    end
    self:after_reset(guest.crashed)
  end
end

--- Ends the guest on purpose, so that it does not count as a reset.
---@private
---@param cause string
function Module:retire(cause)
  local guest = self.guest
  self.guest = nil
  if guest then
    guest:discard(cause)
    self:announce("WasmUnloaded")
  end
end

--- Ends the worker that the service has for it as a formatter or a linter.
---@param cause string
function Module:retire_tool(cause)
  require("wasm_nvim.service").notify("retire", { name = self.name, path = self.path, cause = cause })
end

--- Loads the file into a new guest, and runs its init function.
---@private
---@param call wasm_nvim.Call
---@param attempt { guest?: wasm_nvim.Guest, put_back?: fun() } how far it got
function Module:prepare(call, attempt)
  self:resolve(manifests.read(self.path))
  boot.check(self.manifest)
  local guest = boot.start(self, self.queue, self.neighbours, function(ended)
    self:lost(ended)
  end)
  attempt.guest, self.incoming = guest, guest
  boot.load(call, guest)
  attempt.put_back = self.guest and withdrawal.make_way(self.guest.registrations)
  proxy.publish(self, guest)
  boot.init(call, guest, self.neighbours)
end

--- Gives the module a new guest. An earlier one goes only once that has started, and else stays as it was.
---@private
---@param call wasm_nvim.Call
function Module:start(call)
  if not self.watcher then
    self:watch()
  end
  call.loading, self.state = true, self.guest and self.state or "loading"
  ---@type { guest?: wasm_nvim.Guest, put_back?: fun() }
  local attempt = {}
  local manifest = self.manifest
  local ok, problem = compat.pcall(self.prepare, self, call, attempt)
  local guest, cause = attempt.guest, tostring(problem)
  call.loading, self.incoming = false, self.incoming ~= guest and self.incoming or nil

  if ok and guest then
    self:retire("the module was reloaded")
    self.guest, self.state, self.error = guest, "loaded", nil
    declared.declare(self)
    self:announce("WasmLoaded")
    if config.options.debug then
      local text = ("loaded from %s, with %s"):format(self.path, table.concat(invoke.names(guest), ", "))
      vim.api.nvim_echo({ { failure.message(self.name, text) } }, true, {})
    end
    return
  elseif guest then
    guest:discard("it did not load")
  end
  if self.guest then
    if attempt.put_back then
      attempt.put_back()
    end
    self:resolve(manifest)
    proxy.publish(self, self.guest)
    self:announce("WasmFailed", cause)
    cause = cause .. "\nThe earlier build keeps running."
  elseif self.state == "loading" then
    self:fail(cause)
    if declarations.has(self.key) or guest and guest.crashed and guest.functions then
      self:after_reset(true)
    end
  end
  failure.raise(cause)
end

--- The guest whose request is being served further down the stack, which may be one that is still starting.
---@return wasm_nvim.Guest?
function Module:caller()
  local call = scheduler.holder(self.queue)
  call = call and (call.open and call or call.outer)
  return call and call.open and call.guest or nil
end

--- The guest for a call that has the turn, loaded if need be.
---@param call wasm_nvim.Call
---@return wasm_nvim.Guest
function Module:ensure(call)
  local caller = call.outer and self:caller()
  if caller and not caller.functions then
    failure.raise("the module is still loading, so its functions cannot be called yet")
  end
  while not (caller or self.guest) do
    self:start(call)
    call:rest()
  end
  return caller or self.guest --[[@as wasm_nvim.Guest]]
end

--- Calls a function by name.
---@param call wasm_nvim.Call
---@param name string
---@param ... any
---@return any ...
function Module:invoke(call, name, ...)
  local guest = self:ensure(call)
  local entry = invoke.find(guest, name)
  local payload = invoke.send(call, guest, entry, ...)
  -- A host that died while it was idle shows only now, and the call can still go to a new one.
  if not payload then
    return self:invoke(call, name, ...)
  end
  return invoke.results(guest, entry, payload)
end

--- A Lua function that makes a blocking call.
---@param name string
---@return function
function Module:callable(name)
  local label = self.name .. "." .. name
  local function work(call, ...)
    return self:invoke(call, name, ...)
  end
  return function(...)
    return scheduler.blocking(self.queue, label, config.blocking_timeout(self.options), work, ...)
  end
end

--- The module's table, once it has a guest.
---@return table<string, function>
function Module:load()
  -- Its own start function may ask for it, to reach its memory.
  if not (self.guest or self:caller()) then
    scheduler.blocking(self.queue, self.name, config.blocking_timeout(self.options), function(call)
      self:ensure(call)
    end)
  end
  return self.proxy
end

--- Replaces the guest at once: a background call that is running on the old one fails.
function Module:reload()
  self.crashes = {}
  self:retire_tool("the module was reloaded")
  scheduler.overtaking(self.queue, self.name, config.blocking_timeout(self.options), function(call)
    self:start(call)
  end)
end

--- Starts or stops watching the file, as the options say.
function Module:watch()
  if self.watcher then
    self.watcher:stop()
  end
  local function reload(call)
    self.crashes = {}
    self:start(call)
  end
  self.watcher = self.options.watch
      and Watcher.start(self.path, function()
        local label = self.name .. ": the changed file did not load"
        scheduler.background(self.queue, { label = label, follows_user = true }, reload, function(problem)
          failure.show(self.watcher and problem, vim.log.levels.WARN)
        end)
      end)
    or nil
end

--- Runs the deinit function, briefly, if the guest has one and is free to.
function Module:deinit()
  local guest = self.guest
  for _, entry in pairs(guest and guest.functions or {}) do
    if guest and entry.deinit and not self.leaving then
      self.leaving = true
      scheduler.cancel_all(self.queue, "the module was unloaded")
      local label = self.name .. "." .. entry.name
      local ok, problem = pcall(scheduler.blocking, self.queue, label, limits.deinit, function(call)
        return guest.dead or invoke.on(call, guest, entry)
      end)
      self.leaving = false
      failure.show(not ok and vim.v.exiting == vim.NIL and tostring(problem) or nil, vim.log.levels.WARN)
    end
  end
end

--- Ends the guest and its background calls. The next call loads the module again.
---@param cause string
function Module:stop(cause)
  self:deinit()
  self.state, self.error = "unloaded", nil
  self:retire(cause)
  self:retire_tool(cause)
  scheduler.cancel_all(self.queue, cause)
  if self.incoming then
    self.incoming:discard(cause)
  end
  if self.watcher then
    self.watcher:stop()
    self.watcher = nil
  end
end

--- Stops it, and forgets its crashes. A start-up plugin that was in use starts again.
---@param cause string
function Module:reset(cause)
  local was_wanted = self.state ~= "unloaded"
  self:stop(cause)
  self.crashes = {}
  if was_wanted and self.revive then
    self:revive()
  end
end

--- Takes the file and the options of its package. A plugin that was running starts again, since its init function
--- may have made commands.
---@param package wasm_nvim.Installed
function Module:become(package)
  local was_running = self.guest ~= nil
  self:reset("the package was changed")
  self.path, self.given, self.npm, self.version = package.path, package.options, package.npm, package.version
  self:resolve(manifests.read(self.path))
  if was_running and self.options.permissions.editor ~= "none" then
    scheduler.background(self.queue, { label = self.name, follows_user = true }, function(call)
      return self.guest or self:ensure(call)
    end, failure.show)
  end
end

--- Stops it, and its declarations go too.
function Module:unload()
  self:stop("the module was unloaded")
  declarations.remove(self.key)
end

return Module
