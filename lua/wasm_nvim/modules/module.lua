-- One module's life: loading, replacing and losing its guest.
local Guest = require("wasm_nvim.guest")
local Turns = require("wasm_nvim.calls.turns")
local compat = require("wasm_nvim.platform.compat")
local config = require("wasm_nvim.config")
local invoke = require("wasm_nvim.calls.invoke")
local kinds = require("wasm_nvim.config.constants").kinds
local failure = require("wasm_nvim.report.failure")
local log = require("wasm_nvim.report.log")
local settings = require("wasm_nvim.guest.settings")
local wait = require("wasm_nvim.calls.wait")

---@alias wasm_nvim.State "unloaded"|"loading"|"loaded"|"failed"

---@class wasm_nvim.Function
---@field name string
---@field label string
---@field index integer
---@field params string a codec
---@field returns string a codec
---@field doc? string
---@field init? boolean
---@field hidden? boolean

---@class wasm_nvim.Module: wasm_nvim.Subject
---@field state wasm_nvim.State
---@field error? string why it last failed
---@field guest? wasm_nvim.Guest
---@field served? wasm_nvim.Guest the one that the editor is serving, further down the stack
---@field turns wasm_nvim.Turns
---@field exports table<string, function> what Lua sees as the module
---@field watcher? wasm_nvim.Watcher
---@field on_reset? fun(module: wasm_nvim.Module, crashed: boolean) after it lost a guest that it was meant to keep
local Module = {}
Module.__index = Module

--- The module behind each table of functions.
---@type table<table, wasm_nvim.Module>
Module.of_exports = setmetatable({}, { __mode = "kv" })

---@param subject wasm_nvim.Subject
---@return wasm_nvim.Module
function Module.new(subject)
  local self = setmetatable(subject, Module) --[[@as wasm_nvim.Module]]
  self.state, self.turns, self.exports = "unloaded", Turns.new(self), {}
  Module.of_exports[self.exports] = self
  return self
end

--- Scheduled, so that a handler may do anything, whatever state the call that caused it is in.
---@param event string
---@param cause? string
function Module:announce(event, cause)
  local data = { name = self.name, path = self.path, error = cause }
  log.add(self.name, event:sub(5):lower() .. (cause and ": " .. cause or ""))
  vim.schedule(function()
    compat.user_event(event, data)
  end)
end

---@private
---@param cause string
function Module:fail(cause)
  self.state, self.error = "failed", cause
  self:announce("WasmFailed", cause)
end

--- Starts a guest up to the point where its functions are known, and leaves the module as it is.
---@param await wasm_nvim.Await
---@return wasm_nvim.Guest?
---@return string? error
function Module:boot(await)
  local request = settings.of(self)
  local guest, problem = Guest.start(self)
  if not guest then
    return nil, problem
  end
  guest.imports = settings.lua_imports(guest.options)
  local call = guest:begin(self.name, config.blocking_timeout(guest.options), kinds.load, 0, "", request)
  await(guest, call)
  if call.failure or guest.dead then
    guest:discard("it did not load")
    return nil, call.failure or "it was unloaded"
  end
  local description = vim.mpack.decode(call.meta)
  guest.functions, guest.any_function, guest.is_command = {}, description.any, description.command
  for position, entry in ipairs(description.functions) do
    entry.index, entry.label = position - 1, self.name .. "." .. entry.name
    guest.functions[entry.name] = entry
  end
  return guest
end

--- Makes a guest the module's own, and runs its init function.
---@private
---@param guest wasm_nvim.Guest
---@param await wasm_nvim.Await
---@return string? error
function Module:adopt(guest, await)
  self.guest = guest
  invoke.publish(self, guest)
  for _, entry in pairs(guest.functions) do
    if entry.init then
      local ok, problem = invoke.on(guest, entry, await, self.options.config)
      if not ok then
        return ("its init function %s failed: %s"):format(entry.name, problem)
      end
    end
  end
  return guest.dead and "it was unloaded" or nil
end

---@private
function Module:loaded()
  self.state, self.error = "loaded", nil
  self:announce("WasmLoaded")
  if config.options.debug then
    local names = vim.tbl_keys(self.exports)
    table.sort(names)
    local text = ("loaded from %s, with %s"):format(self.path, table.concat(names, ", "))
    vim.api.nvim_echo({ { failure.message(self.name, text) } }, true, {})
  end
end

--- Starts or stops watching the file, as the options say.
function Module:watch()
  if self.watcher then
    self.watcher:stop()
  end
  self.watcher = self.options.watch and require("wasm_nvim.modules.watch").start(self) or nil
end

--- The guest for a call, loaded if need be. The caller has the turn.
---@param await wasm_nvim.Await
---@return wasm_nvim.Guest?
---@return string? error
function Module:ensure(await)
  local served = self.served
  if served and not served.dead and not served.functions then
    return nil, "the module is still loading, so its functions cannot be called yet"
  elseif self.guest then
    return self.guest
  end
  if not self.watcher then
    self:watch()
  end
  self.state = "loading"
  local guest, problem = self:boot(await)
  problem = problem or self:adopt(guest, await)
  if not problem then
    self:loaded()
    return guest
  end
  if guest then
    self:retire(guest, "it did not load")
  end
  -- Unless it was unloaded meanwhile.
  if self.state == "loading" then
    self:fail(problem)
  end
  return nil, problem
end

--- Discards a guest on purpose, so that it does not count as a reset.
---@private
---@param guest wasm_nvim.Guest
---@param cause string
function Module:retire(guest, cause)
  if self.guest == guest then
    self.guest = nil
  end
  guest:discard(cause)
end

--- Loads the file anew. The old guest goes only once the new one has started and run its init function.
---@param await wasm_nvim.Await
---@return string? error
function Module:replace(await)
  if not self.guest then
    return select(2, self:ensure(await))
  end
  local new, problem = self:boot(await)
  local old = self.guest
  if new and old then
    -- Both inits register the same things, so the old guest's must go first.
    old.references:unregister()
    self.state = "loading"
    if old.calls[1] then
      self:retire(old, "the module was reloaded")
    end
  end
  problem = problem or self:adopt(new, await)
  if not problem then
    if old then
      self:retire(old, "the module was reloaded")
      self:announce("WasmUnloaded")
    end
    self:loaded()
    return nil
  end

  if new then
    self:retire(new, "it did not load")
    if old and (old.dead or self.state ~= "loading" or self:adopt(old, await)) then
      self:retire(old, "the module was reloaded")
    end
  end
  if not self.guest then
    self:fail(problem)
    return problem
  end
  self.state = "loaded"
  self:announce("WasmFailed", problem)
  return problem .. "\nThe earlier build keeps running."
end

--- Replaces the guest at once: a background call that is running on the old one fails.
---@return string? error
function Module:reload()
  local turns = self.turns
  local problem
  if self.state == "loading" and turns.running and not self.served then
    problem = turns:acquire(config.blocking_timeout(self.options))
  else
    turns.holders = turns.holders + 1
  end
  problem = problem or self:replace(wait.block)
  turns:release()
  return problem
end

--- Ends the guest and its background calls. The next call loads the module again.
---@param cause? string
function Module:unload(cause)
  cause = cause or "the module was unloaded"
  local guest, was_loaded = self.guest, self.state == "loaded"
  self.guest, self.state, self.error = nil, "unloaded", nil
  self.turns:cancel_all(cause)
  if guest then
    guest:discard(cause)
  end
  if self.watcher then
    self.watcher:stop()
    self.watcher = nil
  end
  if was_loaded then
    self:announce("WasmUnloaded")
  end
end

--- Told by every guest of this module as it ends.
---@param guest wasm_nvim.Guest
---@param cause string
---@param crashed boolean
function Module:lost(guest, cause, crashed)
  if self.turns.running then
    self.turns:wake()
  end
  if guest ~= self.guest then
    return
  end
  self.guest = nil
  -- While it is loading, the code that loads it reports the failure.
  if self.state == "loaded" then
    self.state = "unloaded"
    self:announce("WasmUnloaded")
    if crashed then
      self:fail(cause)
    end
  end
  if self.on_reset then
    self:on_reset(crashed)
  end
end

return Module
