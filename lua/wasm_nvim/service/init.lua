-- Requests to the host's service, which does all that needs no editor: src/service/methods.ts lists them.
local connection = require("wasm_nvim.service.connection")
local failure = require("wasm_nvim.report.failure")
local json = require("wasm_nvim.codecs.json")
local kinds = require("wasm_nvim.config.constants").kinds
local uv = require("wasm_nvim.platform.compat").uv
local wait = require("wasm_nvim.lane.wait")

local M = {}

--- How often a background request looks at its deadline and at a host that is starting, in ms.
local TICK = 50

---@alias wasm_nvim.Reply fun(problem?: wasm_nvim.Failure, data?: any, bytes?: string)

--- The handlers run where the whole API may be used: on the caller's stack, or from the main loop.
---@class wasm_nvim.ServiceRequest
---@field method string
---@field params? table
---@field bytes? string
---@field timeout? number|false milliseconds. The service has its own limits, so this is only for one that is stuck.
---@field on_progress? fun(data: any, bytes: string)
---@field on_question? fun(data: any, bytes: string, reply: wasm_nvim.Reply)

---@class wasm_nvim.Pending
---@field private request wasm_nvim.ServiceRequest
---@field private done wasm_nvim.Reply
---@field private frames table[] those that have come, and have yet to be handled
---@field private id integer
---@field private since number when the service last said something of it, in ns
---@field private wake fun() there are frames to handle
---@field over boolean
local Pending = {}
Pending.__index = Pending

---@param request wasm_nvim.ServiceRequest
---@param done wasm_nvim.Reply
---@param wake fun()
---@return wasm_nvim.Pending
function Pending.open(request, done, wake)
  local fields = { request = request, done = done, wake = wake, frames = {}, id = 0, since = uv.hrtime() }
  local self = setmetatable(fields, Pending)
  local encoded, head = pcall(json.encode, { method = request.method, params = request.params })
  if not encoded then
    self:fail({ code = "request", cause = "the request " .. failure.cause(head) })
    return self
  end
  local opened, id = pcall(connection.open, head, request.bytes or "", function(...)
    self:receive(...)
  end)
  if opened then
    self.id = id
  else
    self:fail({ code = "host", cause = failure.cause(id) })
  end
  return self
end

---@private
---@param kind integer
---@param data any
---@param bytes string
function Pending:receive(kind, data, bytes)
  self.frames[#self.frames + 1], self.since = { kind, data, bytes }, uv.hrtime()
  self.wake()
end

--- Ends it with this error, and not with anything that has yet to be handled.
---@param problem wasm_nvim.Failure
function Pending:fail(problem)
  connection.cancel(self.id)
  self.frames = {}
  self:receive(kinds.faulted, problem, "")
end

function Pending:cancel()
  self:fail({ code = "cancelled", cause = "cancelled" })
end

--- Gives more input to a method that takes some.
---@param bytes string
function Pending:send(bytes)
  connection.send(self.id, kinds.input, self.id, bytes)
end

---@private
---@param question { question: integer, data: any }
---@param bytes string
function Pending:answer(question, bytes)
  local function reply(problem, data, answer)
    self.since = uv.hrtime()
    connection.send(
      self.id,
      kinds.answer,
      question.question,
      answer,
      json.encode({ failure = problem, data = data })
    )
  end
  local ok, cause = pcall(assert(self.request.on_question), question.data, bytes, reply)
  if not ok then
    reply({ code = "failed", cause = wait.noted(cause) })
  end
end

function Pending:handle_frames()
  while self.frames[1] and not self.over do
    local kind, data, bytes = unpack(table.remove(self.frames, 1), 1, 3)
    self.over = kind == kinds.returned or kind == kinds.faulted
    if kind == kinds.returned then
      self.done(nil, data, bytes)
    elseif kind == kinds.faulted then
      self.done(data)
    elseif kind == kinds.api then
      self:answer(data, bytes)
    elseif self.request.on_progress then
      self.request.on_progress(data, bytes)
    end
  end
end

--- Gives whether it must be looked at again later.
---@return boolean
function Pending:check_time()
  local now, timeout = uv.hrtime(), self.request.timeout
  if connection.attend(now) then
    self.since = now
    return true
  elseif timeout and not self.frames[1] and now - self.since > timeout * 1e6 then
    if connection.worker then
      connection.worker:suspect()
    end
    connection.close({
      code = "timeout",
      cause = ("timed out after %d ms, as the host did not answer"):format(timeout),
    })
  end
  return timeout and true or false
end

--- Makes a request and waits for it. CTRL-C cancels it. No scheduled callback runs meanwhile.
---@param request wasm_nvim.ServiceRequest
---@return wasm_nvim.Failure? problem
---@return any data
---@return string bytes
function M.call(request)
  if vim.in_fast_event() then
    local cause = "a blocking call cannot be made in a vim.loop callback"
    return { code = "request", cause = cause, hint = "pass a callback, or use vim.schedule" }, nil, ""
  end
  local interrupts, outcome = wait.interrupts, {}
  local pending = Pending.open(request, function(...)
    outcome = { ... }
  end, function() end)
  pending:handle_frames()
  while not pending.over do
    pending:check_time()
    connection.await_frames()
    if interrupts ~= wait.interrupts then
      pending:fail({ code = "interrupted", cause = wait.INTERRUPTED })
    end
    pending:handle_frames()
  end
  return outcome[1], outcome[2], outcome[3] or ""
end

--- Makes a request in the background. `done` is called once, from the main loop, unless the editor is quitting.
---@param request wasm_nvim.ServiceRequest
---@param done wasm_nvim.Reply
---@return wasm_nvim.Pending
function M.start(request, done)
  ---@type wasm_nvim.Pending
  local pending
  local function handle()
    if vim.v.exiting == vim.NIL then
      pending:handle_frames()
    end
  end
  local function watch()
    if not pending.over and pending:check_time() then
      vim.defer_fn(watch, TICK)
    end
  end
  pending = Pending.open(request, done, vim.schedule_wrap(handle))
  vim.defer_fn(watch, TICK)
  return pending
end

--- Tells the service something, if it is running.
---@param method string
---@param params table
function M.notify(method, params)
  if connection.worker and not connection.worker.lane.ended then
    M.start({ method = method, params = params }, function() end)
  end
end

return M
