-- WASI commands. A runner is a worker that keeps a file's compiled code, and makes an instance a run.
local Queue = require("wasm_nvim.calls.queue")
local Stream = require("wasm_nvim.calls.stream")
local boot = require("wasm_nvim.modules.boot")
local compat = require("wasm_nvim.platform.compat")
local config = require("wasm_nvim.config")
local failure = require("wasm_nvim.report.failure")
local kinds = require("wasm_nvim.config.constants").kinds
local registry = require("wasm_nvim.modules.registry")
local scheduler = require("wasm_nvim.calls.scheduler")
local schema = require("wasm_nvim.config.schema")
local settings = require("wasm_nvim.guest.settings")

local M = {}

local IDLE_RUNNERS = 8

---@class wasm_nvim.RunResult
---@field code integer
---@field stdout string
---@field stderr string

---@class wasm_nvim.Run: wasm_nvim.Subject
---@field resolve fun(): wasm_nvim.Resolved its options as they would be now
---@field stream? wasm_nvim.Stream of a process; any other run has all of its input, and gives its output at the end
---@field terminal? boolean its streams pass for a terminal

---@class wasm_nvim.Runner
---@field name string
---@field path string
---@field queue wasm_nvim.Queue
---@field guest? wasm_nvim.Guest
---@field streaming? boolean its last run was a process, which nothing is to wait behind

--- The most recently used comes last.
---@type wasm_nvim.Runner[]
M.runners = {}

--- The runs that have been asked for and are not over.
---@type table<wasm_nvim.Call, wasm_nvim.Run>
local runs = setmetatable({}, { __mode = "k" })

--- Checks the arguments of a run. It is safe in a vim.loop callback.
---@param target string
---@param opts? wasm_nvim.RunOptions
---@param adjust? fun(options: wasm_nvim.Resolved): wasm_nvim.Resolved
---@return wasm_nvim.Run
function M.subject(target, opts, adjust)
  schema.text("a module's name or a path", ".")(target, "the first argument of run()")
  local checked, module =
    config.check_run(opts == nil and {} or opts, "run(): opts"), registry.subject(target)
  local function resolve()
    local options = config.merge(getmetatable(module) and module.options or config.for_path({}), checked)
    return adjust and adjust(options) or options
  end
  local name, path = module.name, module.path
  return {
    name = name,
    path = path,
    by_path = module.by_path,
    origin = module.origin,
    options = resolve(),
    resolve = resolve,
  }
end

--- Runs of one file take turns, and each process has a runner to itself.
---@param run wasm_nvim.Run
---@return wasm_nvim.Runner
local function runner_for(run)
  ---@type wasm_nvim.Runner?
  local runner
  for position = #M.runners, 1, -1 do
    local candidate = M.runners[position]
    local taken = (run.stream or candidate.streaming) and candidate.queue:is_busy()
    -- One that is on the stack is in the middle of a run, which has led to this one.
    if candidate.path == run.path and not taken and not scheduler.holder(candidate.queue) then
      runner = table.remove(M.runners, position)
      break
    end
  end
  runner = runner or { name = run.name, path = run.path, queue = Queue.new() }
  M.runners[#M.runners + 1], runner.streaming = runner, run.stream ~= nil
  return runner
end

---@param position integer
---@param cause string
local function stop(position, cause)
  local runner = table.remove(M.runners, position)
  scheduler.cancel_all(runner.queue, cause)
  if runner.guest then
    runner.guest:discard(cause)
  end
end

---@param call wasm_nvim.Call
---@param runner wasm_nvim.Runner
---@param run wasm_nvim.Run
---@return wasm_nvim.RunResult
local function perform(call, runner, run)
  runs[call] = run
  for position = #M.runners - IDLE_RUNNERS, 1, -1 do
    local queue = M.runners[position].queue
    if not (queue:is_busy() or scheduler.holder(queue)) then
      stop(position, "it was idle")
    end
  end
  local guest = runner.guest and not runner.guest.dead and runner.guest
    or boot.start(run, runner.queue, registry.neighbours)
  local stream, request = run.stream or Stream.new(nil, nil, true), settings.of(run)
  if not run.stream then
    stream:write(run.options.stdin or "")
    stream:write(nil)
  end
  local input = stream:whole()
  request.streams = { open = input == nil, buffered = run.stream == nil, terminal = run.terminal }
  runner.guest, call.stream = guest, stream
  guest:serve_as(run)
  call.on_sent = not input and function()
    stream:attach(guest)
  end or nil
  local ok, answered, meta = compat.pcall(call.try_exchange, call, guest, kinds.run, 0, input or "", request)
  stream:attach(nil)
  guest:release()
  if not ok then
    failure.raise(tostring(answered))
  elseif not answered then
    return perform(call, runner, run)
  end
  return {
    code = vim.mpack.decode(meta),
    stdout = table.concat(stream.kept[1]),
    stderr = table.concat(stream.kept[2]),
  }
end

---@param run wasm_nvim.Run
---@return wasm_nvim.RunResult
function M.blocking(run)
  local runner = runner_for(run)
  return scheduler.blocking(
    runner.queue,
    run.name,
    config.blocking_timeout(run.options),
    perform,
    runner,
    run
  )
end

---@param run wasm_nvim.Run
---@param callback? wasm_nvim.Callback
---@return wasm_nvim.Call
function M.background(run, callback)
  local runner, options = runner_for(run), run.options
  local spec =
    { label = run.name, timeout = options.timeout, bytes = #(options.stdin or ""), quiet = run.stream ~= nil }
  local queued = scheduler.background(runner.queue, spec, function(call)
    return perform(call, runner, run)
  end, callback)
  runs[queued] = run
  return queued
end

--- The run of this file whose request is being served further down the stack.
---@param path string
---@return wasm_nvim.Guest?
function M.caller(path)
  local caller
  for _, runner in ipairs(M.runners) do
    caller = runner.path == path and scheduler.holder(runner.queue) and runner.guest or caller
  end
  return caller
end

--- Ends each run whose options have changed, so that no permission outlives its grant.
function M.reconfigure()
  for call, run in pairs(runs) do
    if (call.open or call.callback) and config.needs_reset(run.options, run.resolve()) then
      scheduler.cancel(call, "its options were changed")
    end
  end
end

--- Ends the runners of one file, or of all.
---@param cause string
---@param path? string
function M.stop(cause, path)
  for position = #M.runners, 1, -1 do
    if not path or M.runners[position].path == path then
      stop(position, cause)
    end
  end
end

registry.add_dependent({ reconfigure = M.reconfigure, stop = M.stop })

return M
