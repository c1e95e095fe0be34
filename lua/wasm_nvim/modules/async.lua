-- `wasm.async`: calls that return at once. All of this is safe in a vim.loop callback.
local failure = require("wasm_nvim.report.failure")
local registry = require("wasm_nvim.modules.registry")
local run = require("wasm_nvim.modules.run")
local scheduler = require("wasm_nvim.calls.scheduler")
local shape = require("wasm_nvim.codecs.shape")

---@class wasm_nvim.Handle
---@field cancel fun(self: wasm_nvim.Handle)

---@class wasm_nvim.Async
---@field [string] table<string, function>? the module of that name
local M = {}

--- The call may wait in a queue, and must see its argument as it was.
---@generic T
---@param value T
---@param copies table<table, table>
---@return T
local function snapshot(value, copies)
  if type(value) ~= "table" or copies[value] or shape.has_methods(value) then
    return copies[value or false] or value
  end
  local copy = {}
  copies[value] = copy
  for key, item in pairs(value) do
    copy[key] = type(item) == "table" and snapshot(item, copies) or item
  end
  return setmetatable(copy, debug.getmetatable(value))
end

---@param problem? string
---@param ... any
---@return any ...
local function resumed(problem, ...)
  if problem then
    error(problem, 0)
  end
  return ...
end

--- Without a callback, a coroutine waits for the result, and elsewhere only an error is shown.
---@param label string
---@param callback? wasm_nvim.Callback
---@param queue fun(callback?: wasm_nvim.Callback): wasm_nvim.Call
---@return any ... a handle, or the results
local function start(label, callback, queue)
  local thread, is_main = coroutine.running()
  if callback or not thread or is_main then
    local call = queue(callback)
    return {
      cancel = function()
        scheduler.cancel(call, "cancelled")
      end,
    }
  elseif coroutine.isyieldable and not coroutine.isyieldable() then
    failure.raise_about(label, "this coroutine cannot yield here; pass a callback")
  end
  queue(function(...)
    if coroutine.status(thread) == "suspended" then
      local ok, problem = coroutine.resume(thread, ...)
      failure.show(not ok and debug.traceback(thread, tostring(problem)) or nil)
    end
  end)
  return resumed(coroutine.yield())
end

---@param module wasm_nvim.Module
---@param prefix? string that of a class or an interface
---@param holder? table the part of the module's table that has that prefix
---@return table<string, function>
local function functions_of(module, prefix, holder)
  return setmetatable({}, {
    __index = function(_, name)
      local inner = rawget(holder or module.proxy, name)
      name = prefix and prefix .. name or name
      if type(inner) == "table" then
        return functions_of(module, name .. ".", inner)
      end
      return function(...)
        local count, label = select("#", ...), module.name .. "." .. tostring(name)
        local ok, args = pcall(snapshot, { ... }, {})
        if not ok then
          failure.raise_about(label, "the argument is nested too deeply")
        end
        local callback = type(args[count]) == "function" and args[count] or nil
        local spec = { label = label, timeout = module.options.timeout, bytes = shape.weight(args) }
        return start(label, callback, function(done)
          return scheduler.background(module.queue, spec, function(call)
            return module:invoke(call, name, unpack(args, 1, callback and count - 1 or count))
          end, done)
        end)
      end
    end,
  })
end

--- The explicit form, for any name and for a table from `wasm.load`. It loads nothing.
---@param name string|table
---@return table<string, function>
function M.module(name)
  return functions_of(registry.get(name))
end

---@param name_or_path string
---@param opts? wasm_nvim.RunOptions|fun(err?: string, result?: wasm_nvim.RunResult)
---@param callback? fun(err?: string, result?: wasm_nvim.RunResult)
---@return wasm_nvim.Handle|wasm_nvim.RunResult
function M.run(name_or_path, opts, callback)
  if type(opts) == "function" and callback == nil then
    opts, callback = nil, opts
  elseif callback ~= nil then
    require("wasm_nvim.config.schema").of_type("function")(callback, "the callback of async.run()")
  end
  local subject = run.subject(name_or_path, opts --[[@as wasm_nvim.RunOptions?]])
  return start(subject.name, callback, function(done)
    return run.background(subject, done)
  end)
end

return setmetatable(M, {
  __index = function(_, name)
    local module = type(name) == "string" and registry.find(name)
    return module and functions_of(module) or nil
  end,
})
