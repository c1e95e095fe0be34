-- A guest's functions as Lua functions.
local Place = require("wasm_nvim.editor.place")
local config = require("wasm_nvim.config")
local failure = require("wasm_nvim.report.failure")
local invoke = require("wasm_nvim.calls.invoke")
local log = require("wasm_nvim.report.log")
local scheduler = require("wasm_nvim.calls.scheduler")
local shape = require("wasm_nvim.codecs.shape")
local tasks = require("wasm_nvim.calls.tasks")

local M = {}

--- What a callback calls, and how the arguments that Lua gives it become the guest's one.
---@class wasm_nvim.Target
---@field name string
---@field argument fun(...): any
---@field task? wasm_nvim.TaskOptions if it runs in the background

---@param guest wasm_nvim.Guest
---@param name string
---@return wasm_nvim.Function
function M.entry_of(guest, name)
  local entry = guest.functions and guest.functions[name]
    or failure.raise(
      "the module exports no function %s that takes and returns ids",
      vim.inspect(log.shorten(name))
    )
  -- Whatever its usual form, a callback's argument is JSON.
  return {
    name = name,
    index = entry.index,
    params = entry.params == "void" and "void" or "json",
    returns = entry.returns,
  }
end

---@param call wasm_nvim.Call
---@param guest wasm_nvim.Guest
---@param callback function
---@param argument any
---@return any
local function work(call, guest, callback, argument)
  -- It may have gone stale while it waited for its turn.
  if guest.references:holds(callback) then
    local result =
      invoke.on(call, guest, M.entry_of(guest, guest.registrations.callbacks[callback].name), argument)
    -- vim.NIL is true to Lua, and an autocommand that returns true is deleted.
    if result ~= vim.NIL then
      return result
    end
  end
end

--- A Lua function that calls the guest's. Once it is dropped or its guest has gone, it does nothing.
---@param guest wasm_nvim.Guest
---@param target wasm_nvim.Target
---@param bytes integer that it keeps alive
---@return function
local function make(guest, target, bytes)
  if bytes > guest:room() then
    guest:overdrawn("the data of its callbacks", "release some with drop_ref")
  end
  -- A start function may make callbacks before the module's functions are known.
  if guest.functions then
    M.entry_of(guest, target.name)
  end
  local queue, label = guest.queue, guest.owner.name .. "." .. log.shorten(target.name)

  local function callback(...)
    local holder = not vim.in_fast_event() and scheduler.holder(queue)
    -- What the init function of a new build causes is no business of the old one's.
    if not guest.references:holds(callback) or holder and holder.open and holder.guest ~= guest then
      return nil
    end
    local options, argument = guest.owner.options, target.argument(...)
    if not (target.task or vim.in_fast_event()) then
      return (
        scheduler.blocking(queue, label, config.blocking_timeout(options), work, guest, callback, argument)
      )
    end
    local spec = {
      label = label,
      timeout = options.timeout,
      bytes = shape.weight({ ... }),
      guest = guest,
      urgent = not target.task,
    }
    local ok, problem = pcall(tasks.start, queue, spec, target.task or {}, function(call)
      return work(call, guest, callback, argument)
    end)
    failure.show(not ok and failure.message(label, problem) or nil)
  end

  guest.references:token_of(callback, bytes)
  guest.registrations.callbacks[callback] = target
  return callback
end

--- The `callback` import.
---@param guest wasm_nvim.Guest
---@param spec any
---@return function
function M.create(guest, spec)
  if type(spec) ~= "table" or type(spec.name) ~= "string" then
    failure.raise('it takes {"name":"function","data":any}')
  end
  local data = spec.data == nil and vim.NIL or spec.data
  local function argument(...)
    local args = { ... }
    for index = 1, select("#", ...) do
      if args[index] == nil then
        args[index] = vim.NIL
      end
    end
    return { args = args, data = data }
  end
  tasks.check(spec)
  local task = spec.background == true and { key = spec.key, delay = spec.delay } or nil
  return make(guest, { name = spec.name, argument = argument, task = task }, shape.weight(spec))
end

--- The `spawn` import.
---@param guest wasm_nvim.Guest
---@param spec any
function M.spawn(guest, spec)
  if type(spec) ~= "table" or type(spec.name) ~= "string" then
    failure.raise('it takes {"name":"function","data":any,"key":string,"delay":ms}')
  elseif guest.functions then
    M.entry_of(guest, spec.name)
  end
  tasks.check(spec)
  local label, place =
    guest.owner.name .. "." .. log.shorten(spec.name), guest.lost_place and Place.nowhere() or nil
  local call_spec = {
    label = label,
    timeout = guest.owner.options.timeout,
    bytes = shape.weight(spec),
    guest = guest,
    place = place,
  }
  tasks.start(guest.queue, call_spec, spec, function(call)
    invoke.on(call, guest, M.entry_of(guest, spec.name), spec.data)
  end)
end

--- Where a background call calls a callback of its own guest, that runs in the background too.
---@param guest wasm_nvim.Guest
---@param callback function
---@param answer wasm_nvim.Callback
---@param ... any
---@return boolean nested
function M.nest(guest, callback, answer, ...)
  local target = guest.registrations.callbacks[callback]
  if type(target) ~= "table" or target.task then
    return false
  end
  local argument = target.argument(...)
  return scheduler.nest(guest.queue, guest.owner.name .. "." .. target.name, function(call)
    return work(call, guest, callback, argument)
  end, answer)
end

--- Loaded only for a guest that uses handles.
---@param guest wasm_nvim.Guest
---@return wasm_nvim.Waits
function M.waits(guest)
  return require("wasm_nvim.calls.waits").new(guest)
end

--- The arguments of nvim_create_autocmd, from those of the original's `nvim_create_autocmd_wasm`.
---@param guest wasm_nvim.Guest
---@param spec any
---@return any[]
function M.autocmd_arguments(guest, spec)
  if type(spec) ~= "table" or type(spec.opts) ~= "table" then
    failure.raise('it takes {"module_from":"module","events":[...],"opts":{...}}')
  end
  local opts, from = spec.opts, spec.module_from
  if type(opts.group) == "table" then
    opts.group = opts.group.T1 or opts.group.T2
  end
  local name = type(opts.callback) == "string" and opts.callback:match("^wasm_func%s(.*)")
  name = name and log.trim(name)
  -- A file that was renamed still knows itself by its old name.
  local other = name and type(from) == "string" and from ~= guest.owner.name and guest.hooks.peer(from)
  if name and other then
    opts.callback = function(event)
      return other:callable(name)(event) == true
    end
    guest.registrations.callbacks[opts.callback] = true
  elseif name then
    local function argument(event)
      return event
    end
    opts.callback = make(guest, { name = name, argument = argument }, #name)
  end
  return { spec.events, opts }
end

return M
