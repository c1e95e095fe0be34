-- WASI commands. Each file has a runner: a worker that keeps its compiled code, and makes an instance a run.
local Guest = require("wasm_nvim.guest")
local Module = require("wasm_nvim.modules.module")
local config = require("wasm_nvim.config")
local invoke = require("wasm_nvim.calls.invoke")
local kinds = require("wasm_nvim.config.constants").kinds
local paths = require("wasm_nvim.platform.paths")
local registry = require("wasm_nvim.modules.registry")
local schema = require("wasm_nvim.config.schema")
local settings = require("wasm_nvim.guest.settings")

local M = {}

local IDLE_RUNNERS = 8

---@class wasm_nvim.RunResult
---@field code integer
---@field stdout string
---@field stderr string

--- The most recently used comes last.
---@type wasm_nvim.Module[]
M.runners = {}

---@param runner wasm_nvim.Module
---@return boolean
local function is_busy(runner)
  return runner.turns.running ~= nil or runner.turns.waiting > 0 or runner.turns.holders > 0
end

---@param subject wasm_nvim.Subject
---@return wasm_nvim.Module
local function runner_for(subject)
  local runner
  for position, candidate in ipairs(M.runners) do
    -- One that is being served is in the middle of a run, which has led to this one.
    if candidate.path == subject.path and not candidate.served then
      runner = table.remove(M.runners, position)
      break
    end
  end
  runner = runner or Module.new(vim.tbl_extend("error", subject, {}))
  M.runners[#M.runners + 1] = runner
  return runner
end

local function retire_oldest()
  for position = #M.runners - IDLE_RUNNERS, 1, -1 do
    if not is_busy(M.runners[position]) then
      table.remove(M.runners, position):unload()
    end
  end
end

--- Checks the arguments of a run. It is safe in a vim.loop callback.
---@param target string
---@param opts? wasm_nvim.RunOptions
---@return wasm_nvim.Module runner
---@return wasm_nvim.Subject
function M.prepare(target, opts)
  schema.text("a module's name or a path", ".")(target, "the first argument of run()")
  opts = config.check_run(opts == nil and {} or opts, "run(): opts")
  local subject
  if target:find("[/\\]") or target:find("%.wasm$") then
    local path = paths.absolute(target)
    subject = { name = paths.module_name(path), path = path, by_path = true, options = config.for_path(opts) }
  else
    local module = registry.get(target)
    local options = config.merge(module.options, opts)
    subject = { name = module.name, path = module.path, by_path = module.by_path, options = options }
  end
  return runner_for(subject), subject
end

---@param runner wasm_nvim.Module
---@param subject wasm_nvim.Subject
---@param await wasm_nvim.Await
---@return boolean ok
---@return wasm_nvim.RunResult|string
function M.on(runner, subject, await)
  retire_oldest()
  local options = subject.options
  local guest, problem = runner.guest, nil
  if not guest then
    guest, problem = Guest.start(runner)
  end
  if not guest then
    return false, problem
  end
  runner.guest, guest.options, guest.imports = guest, options, settings.lua_imports(options)
  local timeout = invoke.timeout(options, await)
  local call = guest:begin(subject.name, timeout, kinds.run, 0, options.stdin or "", settings.of(subject))
  await(guest, call)
  if call.undelivered then
    return M.on(runner, subject, await)
  end
  guest.references:release()
  if call.failure then
    return false, call.failure
  end
  local outcome = vim.mpack.decode(call.meta)
  local stdout, stderr = call.payload:sub(1, outcome.stdout), call.payload:sub(outcome.stdout + 1)
  return true, { code = outcome.code, stdout = stdout, stderr = stderr }
end

---@param target string
---@param opts? wasm_nvim.RunOptions
---@return wasm_nvim.RunResult
function M.blocking(target, opts)
  local runner, subject = M.prepare(target, opts)
  runner.options = subject.options
  return invoke.blocking(runner, subject.name, M.on, subject)
end

--- Ends the runners of one file, or of all.
---@param path? string
function M.stop(path)
  for position = #M.runners, 1, -1 do
    if not path or M.runners[position].path == path then
      table.remove(M.runners, position):unload()
    end
  end
end

return M
