-- A guest's functions as Lua functions.
local Registrations = require("wasm_nvim.guest.registrations")
local invoke = require("wasm_nvim.calls.invoke")
local failure = require("wasm_nvim.report.failure")

local M = {}

---@param guest wasm_nvim.Guest
---@param name any
---@return wasm_nvim.Function
local function target_of(guest, name)
  local entry = guest.functions and guest.functions[name]
  if not entry then
    error(("the module exports no function %s that takes and returns ids"):format(vim.inspect(name)), 0)
  end
  -- Whatever its usual form, a callback's argument is JSON.
  return vim.tbl_extend("force", entry, { params = entry.params == "void" and "void" or "json" })
end

--- Marks a function as the guest's, so that what is registered with it goes when the guest does.
---@param guest wasm_nvim.Guest
---@param callback function
---@return function
local function own(guest, callback)
  local references = guest.references
  references.registrations = references.registrations or Registrations.new()
  references.registrations.callbacks[callback] = true
  return callback
end

--- A Lua function that calls the guest's. Once it is dropped or its guest has gone, it does nothing.
---@param guest wasm_nvim.Guest
---@param name string
---@param argument_for fun(...): any
---@return function
local function make(guest, name, argument_for)
  local module, references = guest.owner, guest.references
  local label = module.name .. "." .. name
  -- A start function may make callbacks before the module's functions are known.
  local entry = guest.functions and target_of(guest, name)
  local callback

  local function work(_, argument, await)
    -- It may have gone stale while it waited for its turn.
    if not references:holds(callback) then
      return true
    end
    local ok, found = pcall(function()
      return entry or target_of(guest, name)
    end)
    if not ok then
      return false, found
    end
    entry = found
    return invoke.on(guest, entry, await, argument)
  end

  function callback(...)
    if not references:holds(callback) then
      return nil
    end
    local argument = argument_for(...)
    if vim.in_fast_event() then
      return module.turns:add({
        label = label,
        work = function(await)
          return work(module, argument, await)
        end,
        callback = function(problem)
          return problem and failure.show(failure.message(label, problem))
        end,
      })
    end
    local result = invoke.blocking(module, label, work, argument)
    -- vim.NIL is true to Lua, and an autocommand that returns true is deleted.
    if result ~= vim.NIL then
      return result
    end
  end

  references:token_of(callback)
  return own(guest, callback)
end

--- The `callback` import.
---@param guest wasm_nvim.Guest
---@param spec any
---@return function
function M.create(guest, spec)
  if type(spec) ~= "table" or type(spec.name) ~= "string" then
    error('it takes {"name":"function","data":any}', 0)
  end
  local data = spec.data == nil and vim.NIL or spec.data
  return make(guest, spec.name, function(...)
    local args = { ... }
    for index = 1, select("#", ...) do
      if args[index] == nil then
        args[index] = vim.NIL
      end
    end
    return { args = args, data = data }
  end)
end

--- The arguments of nvim_create_autocmd, from those of the original's `nvim_create_autocmd_wasm`.
---@param guest wasm_nvim.Guest
---@param spec any
---@return any[]
function M.autocmd_arguments(guest, spec)
  if type(spec) ~= "table" or type(spec.opts) ~= "table" then
    error('it takes {"module_from":"module","events":[...],"opts":{...}}', 0)
  end
  local opts = vim.empty_dict()
  for key, value in pairs(spec.opts) do
    if value ~= vim.NIL then
      opts[key] = value
    end
  end
  if type(opts.group) == "table" then
    opts.group = opts.group.T1 or opts.group.T2
  end
  local name = type(opts.callback) == "string" and opts.callback:match("^wasm_func%s+(.-)%s*$")
  local from = spec.module_from
  -- A file that was renamed still knows itself by its old name.
  local other = name
    and type(from) == "string"
    and from ~= guest.owner.name
    and require("wasm_nvim.modules.registry").find(from)
  if other then
    opts.callback = own(guest, function(event)
      return invoke.blocking(other, from .. "." .. name, invoke.by_name, name, event) == true
    end)
  elseif name then
    opts.callback = make(guest, name, function(event)
      return event
    end)
  end
  return { spec.events, opts }
end

return M
