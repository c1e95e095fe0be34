-- The background calls of one module, in order.
---@class wasm_nvim.Queue
---@field running? wasm_nvim.Call
---@field waiting integer
---@field bytes integer that those which wait hold
---@field last integer the serial of the newest
---@field soonest number no deadline of those which wait is earlier
---@field reaches_editor? boolean the module's guests can make requests; nil until one has loaded
---@field private first integer
---@field private calls table<integer, wasm_nvim.Call> by serial
local Queue = {}
Queue.__index = Queue

---@return wasm_nvim.Queue
function Queue.new()
  return setmetatable({ calls = {}, first = 1, last = 0, waiting = 0, bytes = 0, soonest = math.huge }, Queue)
end

---@return boolean
function Queue:is_busy()
  return self.running ~= nil or self.waiting > 0
end

---@param call wasm_nvim.Call
function Queue:add(call)
  self.last, self.waiting, self.bytes = self.last + 1, self.waiting + 1, self.bytes + (call.bytes or 0)
  call.serial, self.calls[self.last], self.soonest = self.last, call, math.min(self.soonest, call:deadline())
end

---@param call wasm_nvim.Call
function Queue:remove(call)
  self.calls[call.serial or 0], self.waiting, self.bytes =
    nil, self.waiting - 1, self.bytes - (call.bytes or 0)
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
  for serial = self.first, self.last do
    all[#all + 1] = self.calls[serial]
  end
  return all
end

--- Those that wait and are out of time.
---@param now number
---@return wasm_nvim.Call[]
function Queue:overdue(now)
  local overdue = {}
  if now > self.soonest then
    self.soonest = math.huge
    for _, call in ipairs(self:all()) do
      overdue[#overdue + 1] = not call.thread and call:deadline() < now and call or nil
      self.soonest = (call.thread or call:deadline() < now) and self.soonest
        or math.min(self.soonest, call:deadline())
    end
  end
  return overdue
end

return Queue
