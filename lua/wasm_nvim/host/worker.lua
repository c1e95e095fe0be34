-- One worker thread of the host, from the request for it until it is stopped.
local Lane = require("wasm_nvim.lane")
local failure = require("wasm_nvim.report.failure")
local host = require("wasm_nvim.host")
local launch = require("wasm_nvim.host.launch")

local hrtime = require("wasm_nvim.platform.compat").uv.hrtime

--- How long a worker may take to connect, in ns: in a host that may be stopped, in a running one, in a new one.
local CONNECT = { suspect = 2e9, proven = 15e9, new = 30e9 }

---@class wasm_nvim.Worker
---@field lane wasm_nvim.Lane
---@field asked? number when it was asked for, until it has connected
---@field private order "start"|"serve"
---@field private inputs? integer
---@field private process wasm_nvim.Process
local Worker = {}
Worker.__index = Worker

---@param on_activity fun() see Lane.listen
---@param is_service? boolean it is the service's thread, and no guest's
---@return wasm_nvim.Worker
function Worker.start(on_activity, is_service)
  local lane, order = Lane.listen(on_activity), is_service and "serve" or "start"
  local ok, process = pcall(host.start_worker, lane, order)
  if not ok then
    lane:close()
    failure.raise(tostring(process))
  end
  return setmetatable({ lane = lane, order = order, process = process, asked = hrtime() }, Worker)
end

--- To be called for as long as `asked` is set. It replaces a host that is dead or silent, and raises if no
--- worker will come.
---@param now number
function Worker:attend(now)
  local process = self.process
  if self.lane.connected then
    self.asked, process.proven, process.suspect = nil, true, false
    self:announce_input(0)
    return
  end
  local timeout = process.suspect and CONNECT.suspect or process.proven and CONNECT.proven or CONNECT.new
  local alive = host.is_alive(process)
  if alive and now - (self.asked or now) < timeout then
    return
  end
  host.abandon(process)
  if not process.proven then
    launch.learn_from(process)
  end
  self.process, self.asked = host.start_worker(self.lane, self.order), hrtime()
end

--- Notes that it did not answer in time, so that the next worker of its host gets less time to connect.
function Worker:suspect()
  self.process.suspect = true
end

--- Raises a flag that the worker can see while it is busy.
function Worker:nudge()
  self.process.tell({ order = "nudge", address = self.lane.address })
end

--- Says how many frames of input have been sent, for a guest that waits with a deadline.
---@param more integer
function Worker:announce_input(more)
  self.inputs = (self.inputs or 0) + more
  if self.inputs > 0 and not self.asked then
    self.process.tell({ order = "input", address = self.lane.address, count = self.inputs })
  end
end

function Worker:stop()
  self.lane:close()
  self.process.tell({ order = "stop", address = self.lane.address })
end

return Worker
