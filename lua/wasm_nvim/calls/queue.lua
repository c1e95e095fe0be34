-- The background calls of one module, in order.
---@class wasm_nvim.Queue
---@field running? wasm_nvim.Call
---@field count integer of those that have not started, or are parked
---@field waiting integer of those in line
---@field keyed table<string, wasm_nvim.Call?> the latest task of each key
---@field bytes integer that those which wait hold
---@field last integer the serial of the newest
---@field ordered integer that of the newest which is no task
---@field soonest number no deadline of those which wait is earlier
---@field reaches_editor? boolean the module's guests can make requests; nil until one has loaded
---@field private first integer
---@field private delayed table<wasm_nvim.Call, true>
---@field private urgents table<integer, boolean?> by serial
---@field private urgent? integer no urgent call has an earlier serial
---@field private calls table<integer, wasm_nvim.Call> by serial
local Queue = {}
Queue.__index = Queue

---@return wasm_nvim.Queue
function Queue.new()
  return setmetatable({
    calls = {},
    delayed = {},
    urgents = {},
    keyed = {},
    count = 0,
    ordered = 0,
    first = 1,
    last = 0,
    waiting = 0,
    bytes = 0,
    soonest = math.huge,
  }, Queue)
end

---@return boolean
function Queue:is_busy()
  return self.running ~= nil or self.waiting > 0
end

--- Counts a call, which is not in line until `enter`.
---@param call wasm_nvim.Call
function Queue:add(call)
  self.count, self.bytes, self.delayed[call] = self.count + 1, self.bytes + (call.bytes or 0), true
end

---@param call wasm_nvim.Call
---@param spec { task?: boolean, urgent?: boolean }
function Queue:enter(call, spec)
  local urgent = spec.urgent
  self.last, self.waiting, self.delayed[call] = self.last + 1, self.waiting + 1, nil
  call.serial, self.calls[self.last], self.soonest = self.last, call, math.min(self.soonest, call:deadline())
  self.urgent = self.urgent or urgent and self.last or nil
  self.urgents[self.last], self.ordered = urgent, spec.task and self.ordered or self.last
end

---@param call wasm_nvim.Call
function Queue:remove(call)
  self.count, self.bytes, self.delayed[call] = self.count - 1, self.bytes - (call.bytes or 0), nil
  if call.serial then
    self.calls[call.serial], self.urgents[call.serial], self.waiting = nil, nil, self.waiting - 1
  end
end

--- The urgent call that has waited longest.
---@return wasm_nvim.Call?
function Queue:first_urgent()
  while self.urgent and not self.urgents[self.urgent] do
    self.urgent = self.urgent < self.last and self.urgent + 1 or nil
  end
  return self.calls[self.urgent or 0]
end

--- The call that has waited longest.
---@return wasm_nvim.Call?
function Queue:head()
  while self.first <= self.last and not self.calls[self.first] do
    self.first = self.first + 1
  end
  return self.calls[self.first]
end

--- The running call, and then those that wait.
---@return wasm_nvim.Call[]
function Queue:all()
  ---@type wasm_nvim.Call[]
  local all = {}
  all[1] = self.running
  all[#all + 1] = self.running and self.running.interrupts
  for serial = self.first, self.last do
    all[#all + 1] = self.calls[serial]
  end
  return vim.list_extend(all, vim.tbl_keys(self.delayed))
end

--- Those that wait and are out of time.
---@param now number
---@return wasm_nvim.Call[]
function Queue:overdue(now)
  local overdue = {}
  if now > self.soonest then
    self.soonest = math.huge
    for _, call in ipairs(self:all()) do
      if call.serial and not call.thread and call:deadline() < now then
        overdue[#overdue + 1] = call
      elseif call.serial and not call.thread then
        self.soonest = math.min(self.soonest, call:deadline())
      end
    end
  end
  return overdue
end

return Queue
