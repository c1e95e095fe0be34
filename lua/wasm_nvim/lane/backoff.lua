-- When polling is worth it. It saves two wake-ups while each side has a core, and delays the other side when
-- they share one. So each miss doubles the number of waits that sleep at once. Its twin is src/lane/backoff.ts.
local poll = require("wasm_nvim.config.constants").poll

---@class wasm_nvim.Backoff
---@field private penalty number
---@field private skip number
local Backoff = {}
Backoff.__index = Backoff

---@return wasm_nvim.Backoff
function Backoff.new()
  return setmetatable({ penalty = 0, skip = 0 }, Backoff)
end

---@return boolean
function Backoff:should_poll()
  self.skip = self.skip - 1
  return self.skip < 0
end

--- In ns. Where waking takes longer than a poll, two sides that both sleep would never get a hit again, so after
--- several misses each try lasts longer.
---@return number
function Backoff:poll_time()
  return poll.microseconds * 1000 * (self.penalty > poll.doubtful and poll.patient or 1)
end

function Backoff:hit()
  self.penalty, self.skip = self.penalty * 0.75, 0
end

function Backoff:miss()
  self.skip, self.penalty = self.penalty, math.min(self.penalty * 2 + 0.5, poll.longest_backoff)
end

return Backoff
