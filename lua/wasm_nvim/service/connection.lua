-- The lane to the host's service: it starts the service at need, and hands each frame to its request.
-- src/service/main.ts describes the frames.
local Worker = require("wasm_nvim.host.worker")
local failure = require("wasm_nvim.report.failure")
local kinds = require("wasm_nvim.config.constants").kinds
local log = require("wasm_nvim.report.log")
local wait = require("wasm_nvim.lane.wait")

local M = {}

local NULL_AS_NIL = { luanil = { object = true } }

--- Gets each frame of one request, from the event loop too. The end of the service comes as a `faulted` frame.
---@alias wasm_nvim.Receiver fun(kind: integer, data: any, bytes: string)

---@type wasm_nvim.Worker?
M.worker = nil
---@type table<integer, wasm_nvim.Receiver?>
local receivers = {}
local last_id = 0
--- A blocking request is asleep, and would not wake if the event loop took the frames.
local sleeping = false

--- Ends the service, and with it every request and every tool's worker.
---@param problem wasm_nvim.Failure
function M.close(problem)
  local worker, waiting = M.worker, receivers
  M.worker, receivers = nil, {}
  if worker then
    worker:stop()
  end
  for _, receive in pairs(waiting) do
    receive(kinds.faulted, problem, "")
  end
end

--- Hands on the frames that have come. Safe in a vim.loop callback.
local function drain()
  local lane = M.worker and M.worker.lane
  while lane do
    local kind, id, bytes, meta = lane.decoder:next()
    local receive, data = receivers[id], nil
    if meta ~= "" and meta ~= "null" then
      data = vim.json.decode(meta, NULL_AS_NIL)
    end
    if kind == false or not kind and lane.ended then
      return M.close({ code = "host", cause = "the host process died", hint = "see :Wasm log" })
    elseif not kind then
      return
    elseif kind == kinds.output and data then
      log.add(data.name, data.text)
    elseif id == 0 then
      return M.close({ code = "host", cause = bytes or "" })
    elseif receive then
      local is_last = kind == kinds.returned or kind == kinds.faulted
      receivers[
        id --[[@as integer]]
      ] = not is_last and receive or nil
      receive(kind, data, bytes)
    end
  end
end

local function on_activity()
  if not sleeping then
    drain()
  end
end

--- Blocks for a moment, until frames have come or CTRL-C has.
function M.await_frames()
  if M.worker then
    sleeping = true
    wait.for_frame(M.worker.lane)
    sleeping = false
    drain()
  end
end

--- To be called while a request waits. Gives whether the service is still starting.
---@param now number
---@return boolean
function M.attend(now)
  local worker = M.worker
  if worker and worker.asked then
    local ok, cause = pcall(worker.attend, worker, now)
    if not ok then
      M.close({ code = "host", cause = failure.cause(cause) })
    end
  end
  return worker ~= nil and worker.asked ~= nil
end

--- Starts a request, and the service if need be. Raises if the host cannot start.
---@param head string JSON
---@param bytes string
---@param receive wasm_nvim.Receiver
---@return integer id
function M.open(head, bytes, receive)
  last_id = last_id + 1
  -- A host that died while it was idle shows only now.
  if not (M.worker and M.worker.lane:send(kinds.call, last_id, bytes, head)) then
    drain()
    M.worker = Worker.start(on_activity, true)
    M.worker.lane:send(kinds.call, last_id, bytes, head)
  end
  receivers[last_id] = receive
  return last_id
end

--- Sends a frame that belongs to a request, unless that is over.
---@param id integer
---@param kind integer
---@param word integer
---@param bytes? string
---@param meta? string
function M.send(id, kind, word, bytes, meta)
  if receivers[id] and M.worker then
    M.worker.lane:send(kind, word, bytes or "", meta)
  end
end

--- Tells the service to stop a request, of which nothing more will be heard.
---@param id integer
function M.cancel(id)
  M.send(id, kinds.denial, id)
  receivers[id] = nil
end

return M
