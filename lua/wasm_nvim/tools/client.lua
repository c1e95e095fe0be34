-- Asks the service about a text: src/tools/requests.ts. It answers the service's own questions meanwhile.
local config = require("wasm_nvim.config")
local failure = require("wasm_nvim.report.failure")
local installed = require("wasm_nvim.tools.installed")
local invoke = require("wasm_nvim.calls.invoke")
local registry = require("wasm_nvim.modules.registry")
local requests = require("wasm_nvim.tools.request")
local scheduler = require("wasm_nvim.calls.scheduler")
local service = require("wasm_nvim.service")

local M = {}

--- The service says every half second that it is at work, so this much silence means that the host is stuck.
local SILENCE = 10000

---@class wasm_nvim.Formatted
---@field changed boolean
---@field tools string[] those that ran
---@field skipped? wasm_nvim.Failure why the file's own formatter did not
---@field fileformat? "unix"|"dos"

--- Runs a tool that needs the editor, such as one with Lua `imports`, in its own guest.
---@param question { name: string, path: string }
---@param task string
---@param done? wasm_nvim.Callback none blocks
---@return any
local function call_tool(question, task, done)
  local module = vim.tbl_filter(function(known)
    return known.name == question.name and known.path == question.path
  end, registry.known())[1] or failure.raise_about(question.name, "the module was unloaded")
  local function work(call)
    local guest = module:ensure(call)
    -- A host that died while it was idle shows only now.
    return invoke.send(call, guest, assert(guest.functions)["wasm_nvim:tool"], task) or work(call)
  end
  local timeout = config.blocking_timeout(module.options)
  if not done then
    return scheduler.blocking(module.queue, module.name, timeout, work)
  end
  return scheduler.background(
    module.queue,
    { label = module.name, timeout = timeout, bytes = #task, follows_user = true },
    work,
    done
  )
end

--- Answers a question of the service's. A call that fails comes back as a failure whose words are final.
---@param question { want: "tools"|"call", name: string, path: string }
---@param bytes string
---@param reply wasm_nvim.Reply
---@param blocks? boolean
---@return wasm_nvim.Call? the call that it has started in the background
function M.answer(question, bytes, reply, blocks)
  local function called(problem, result)
    reply(problem and { code = "worded", cause = problem }, nil, result)
  end
  if question.want == "tools" then
    return reply(nil, installed.all())
  end
  local ok, result = pcall(call_tool, question, bytes, not blocks and called or nil)
  if ok and not blocks then
    return result --[[@as wasm_nvim.Call]]
  end
  return called(not ok and result or nil, ok and result or nil)
end

--- Gives the result and its bytes, or raises.
---@param method "format"|"plan"|"explain"
---@param params table
---@param text string
---@return any
---@return string
function M.call(method, params, text)
  local problem, result, bytes = service.call({
    method = method,
    params = params,
    bytes = text,
    timeout = SILENCE,
    on_question = function(question, task, reply)
      M.answer(question, task, reply, true)
    end,
  })
  if problem then
    failure.raise(failure.words(problem, params.tool and params.tool.name or "format"))
  end
  return result, bytes
end

--- The same in the background.
---@param method "format"|"warm"
---@param params table
---@param text string
---@param done fun(problem?: string, result?: any, bytes?: string)
---@return wasm_nvim.Pending
function M.start(method, params, text, done)
  ---@type wasm_nvim.Call?
  local call
  local function on_question(...)
    call = M.answer(...)
  end
  local request =
    { method = method, params = params, bytes = text, timeout = SILENCE, on_question = on_question }
  return service.start(request, function(problem, ...)
    if call then
      scheduler.cancel(call, "cancelled")
    end
    done(problem and failure.words(problem, params.tool and params.tool.name or "format"), ...)
  end)
end

--- Formats a text in the background. Safe in a vim.loop callback.
---@param wanted wasm_nvim.FormatRequest
---@param text string
---@param done fun(problem?: string, result?: wasm_nvim.Formatted, text?: string)
---@return wasm_nvim.Handle
function M.format_later(wanted, text, done)
  ---@type wasm_nvim.Pending?, boolean?
  local pending, cancelled
  vim.schedule(function()
    local ok, params = pcall(requests.params, wanted)
    if not ok then
      return done(tostring(params))
    end
    pending = M.start("format", params, text, function(problem, result, formatted)
      done(problem, result, result and result.changed and formatted or text)
    end)
    if cancelled then
      pending:cancel()
    end
  end)
  return {
    cancel = function()
      cancelled = true
      if pending then
        pending:cancel()
      end
    end,
  }
end

--- A file that its project leaves out is left alone quietly. One that has no formatter here is an error.
---@param result wasm_nvim.Formatted
---@return string?
function M.objection(result)
  local skipped = result.skipped
  return skipped
      and not result.tools[1]
      and (skipped.code == "none" or skipped.code == "missing")
      and failure.words(skipped)
    or nil
end

return M
