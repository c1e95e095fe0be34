-- One formatting may call several modules, one after another. A job lets the same code do so blocking, or from a
-- coroutine in the background.
local config = require("wasm_nvim.config")
local failure = require("wasm_nvim.report.failure")
local invoke = require("wasm_nvim.calls.invoke")
local scheduler = require("wasm_nvim.calls.scheduler")

---@class wasm_nvim.FormatJob
---@field private thread? thread none if it blocks
---@field private call? wasm_nvim.Call the one that it waits for
---@field private callback? wasm_nvim.Callback
---@field cancelled? boolean
local Job = {}
Job.__index = Job

local NO_FORMATTER = "it is no formatter: it is not a dprint or wasm-fmt plugin, a wasm-bindgen module with a"
  .. " `format`, or a WASI command"

---@return wasm_nvim.FormatJob
function Job.blocking()
  return setmetatable({}, Job)
end

---@param work fun(job: wasm_nvim.FormatJob): any
---@param callback wasm_nvim.Callback
---@return wasm_nvim.Handle
function Job.background(work, callback)
  local self = setmetatable({ thread = coroutine.create(work), callback = callback }, Job)
  vim.schedule(function()
    self:resume(self)
  end)
  return {
    cancel = function()
      self:cancel()
    end,
  }
end

function Job:cancel()
  self.cancelled = true
  if self.call then
    scheduler.cancel(self.call, "cancelled")
  end
end

---@param ... any
function Job:resume(...)
  local thread, callback = assert(self.thread), assert(self.callback)
  local ok, result = coroutine.resume(thread, ...)
  if not ok then
    callback(tostring(result))
  elseif coroutine.status(thread) == "dead" then
    callback(nil, result)
  end
end

---@private
---@param name string
---@param start fun(done: wasm_nvim.Callback): wasm_nvim.Call
---@return any
function Job:await(name, start)
  if not self.cancelled then
    self.call = start(function(...)
      self:resume(...)
    end)
    local problem, result = coroutine.yield()
    if problem then
      failure.raise(problem)
    elseif not self.cancelled then
      return result
    end
  end
  return failure.raise_about(name, "cancelled")
end

--- Calls one of the functions that src/abi/formatter.ts gives a formatter.
---@param module wasm_nvim.Module
---@param name string
---@param payload string
---@return string
function Job:invoke(module, name, payload)
  local function work(call)
    local guest = module:ensure(call)
    local entry = (guest.functions or {})[name] or failure.raise(NO_FORMATTER)
    -- A host that died while it was idle shows only now.
    return invoke.send(call, guest, entry, payload) or work(call)
  end
  if not self.thread then
    return scheduler.blocking(module.queue, module.name, config.blocking_timeout(module.options), work)
  end
  -- Unlike other background calls it has a time limit by default, as nobody wants a result that late.
  local spec =
    { label = module.name, timeout = config.blocking_timeout(module.options), bytes = #payload, roams = true }
  return self:await(module.name, function(done)
    return scheduler.background(module.queue, spec, work, done)
  end)
end

--- Runs a WASI command.
---@param module wasm_nvim.Module
---@param opts wasm_nvim.RunOptions
---@return wasm_nvim.RunResult
function Job:run(module, opts)
  local run = require("wasm_nvim.modules.run")
  local function resolve()
    return config.merge(module.options, opts, {
      timeout = config.blocking_timeout(module.options) --[[@as integer|false]],
    })
  end
  ---@type wasm_nvim.Run
  local subject = {
    name = module.name,
    path = module.path,
    by_path = module.by_path,
    options = resolve(),
    resolve = resolve,
  }
  if not self.thread then
    return run.blocking(subject)
  end
  return self:await(module.name, function(done)
    return run.background(subject, done)
  end)
end

return Job
