-- `wasm.async`: calls that return at once. All of this is safe in a vim.loop callback.
local invoke = require("wasm_nvim.calls.invoke")
local failure = require("wasm_nvim.report.failure")
local registry = require("wasm_nvim.modules.registry")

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
  if type(value) ~= "table" or copies[value] then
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
local function report(problem)
  if problem then
    failure.show(problem)
  end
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

--- Queues `work`. Without a callback, a coroutine waits for the result, and elsewhere only an error is shown.
---@param module wasm_nvim.Module
---@param label string
---@param work wasm_nvim.Work
---@param callback? fun(err?: string, ...)
---@return wasm_nvim.Handle|any ...
local function start(module, label, work, callback)
  local thread, is_main = coroutine.running()
  local waits = not callback and thread and not is_main
  if waits and coroutine.isyieldable and not coroutine.isyieldable() then
    failure.raise_about(label, "this coroutine cannot yield here; pass a callback")
  elseif waits then
    callback = function(...)
      if coroutine.status(thread) == "suspended" then
        local ok, problem = coroutine.resume(thread, ...)
        report(not ok and debug.traceback(thread, tostring(problem)) or nil)
      end
    end
  end

  local function labelled(ok, ...)
    if not ok then
      return false, failure.message(label, (...))
    end
    return true, ...
  end
  ---@type wasm_nvim.Job
  local job = {
    label = label,
    callback = callback or report,
    work = function(await)
      return labelled(work(await))
    end,
  }
  module.turns:add(job)
  if waits then
    return resumed(coroutine.yield())
  end
  return {
    cancel = function()
      module.turns:cancel(job, "cancelled")
    end,
  }
end

---@param module wasm_nvim.Module
---@return table<string, function>
local function functions_of(module)
  return setmetatable({}, {
    __index = function(_, name)
      return function(...)
        local count = select("#", ...)
        local label = module.name .. "." .. tostring(name)
        local ok, args = pcall(snapshot, { ... }, {})
        if not ok then
          failure.raise_about(label, "the argument is nested too deeply")
        end
        local callback = type(args[count]) == "function" and args[count] or nil
        return start(module, label, function(await)
          return invoke.by_name(module, name, await, unpack(args, 1, callback and count - 1 or count))
        end, callback)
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
  local run = require("wasm_nvim.modules.run")
  local runner, subject = run.prepare(name_or_path, opts)
  return start(runner, subject.name, function(await)
    return run.on(runner, subject, await)
  end, callback)
end

return setmetatable(M, {
  __index = function(_, name)
    local module = type(name) == "string" and registry.find(name)
    return module and functions_of(module) or nil
  end,
})
