-- The standard streams of a running command. Each side sends only so far ahead of what the other has taken.
local constants = require("wasm_nvim.config.constants")
local limits = require("wasm_nvim.config.limits")

local kinds, WINDOW, PIECE = constants.kinds, constants.pipe.window, constants.pipe.piece
--- A frame counts too, so that a flood of single bytes is held back as well.
local OVERHEAD = constants.pipe.overhead

--- Takes a piece of output, which is empty if the guest has closed the stream. Without one, it is kept; with false, it is dropped.
--- It must not raise.
---@alias wasm_nvim.Reader fun(data: string)|false|nil

---@class wasm_nvim.Stream
---@field eager boolean output is handed on as it arrives, from the event loop, rather than from the main loop
---@field closed boolean nothing more will be written
---@field kept [string[], string[]] stdout and stderr
---@field overflow? string why the command must end
---@field private readers [wasm_nvim.Reader, wasm_nvim.Reader]
---@field private guest? wasm_nvim.Guest while it runs
---@field private unsent table<integer, string?>
---@field private first integer
---@field private last integer
---@field private offset integer into the first of `unsent`
---@field private room integer for input
---@field private taken integer output that the guest has yet to hear of
---@field private size integer of `kept`
---@field private ended? boolean the guest knows that it is closed
local Stream = {}
Stream.__index = Stream

---@param stdout wasm_nvim.Reader
---@param stderr wasm_nvim.Reader
---@param eager boolean
---@return wasm_nvim.Stream
function Stream.new(stdout, stderr, eager)
  local self = { readers = { stdout, stderr }, kept = { {}, {} }, eager = eager, closed = false, unsent = {} }
  self.first, self.last, self.offset, self.room, self.taken, self.size = 1, 0, 0, WINDOW, 0, 0
  return setmetatable(self, Stream) --[[@as wasm_nvim.Stream]]
end

--- Takes the next frame's worth of input off the queue. Small writes that have piled up go together.
---@private
---@return string
function Stream:next_piece()
  local parts, size = {}, 0
  while self.unsent[self.first] and size < PIECE do
    local text = self.unsent[self.first] or ""
    local part = text:sub(self.offset + 1, self.offset + PIECE - size)
    parts[#parts + 1], size, self.offset = part, size + #part, self.offset + #part
    if self.offset == #text then
      self.unsent[self.first], self.first, self.offset = nil, self.first + 1, 0
    end
  end
  return parts[2] and table.concat(parts) or parts[1] or ""
end

---@private
function Stream:flush()
  local guest, sent = self.guest, 0
  while
    guest
    and not self.ended
    and (self.unsent[self.first] and self.room > 0 or not self.unsent[self.first] and self.closed)
  do
    local piece = self:next_piece()
    self.ended, self.room = piece == "", self.room - #piece - OVERHEAD
    guest.lane:send(kinds.input, 0, piece)
    sent = sent + 1
  end
  if guest and sent > 0 then
    guest.worker:announce_input(sent)
  end
end

--- Safe in a vim.loop callback.
---@param text? string none closes it
function Stream:write(text)
  if text == nil then
    self.closed = true
  elseif text ~= "" and not self.closed then
    self.last = self.last + 1
    self.unsent[self.last] = text
  end
  self:flush()
end

--- All of the input, if that is known and fits the frame that starts the command.
---@return string?
function Stream:whole()
  local text = self.unsent[self.first] or ""
  return self.closed and self.last <= self.first and self.offset == 0 and #text <= limits.payload and text
    or nil
end

---@param guest? wasm_nvim.Guest one that has been started with its input open; none once it has ended
function Stream:attach(guest)
  self.guest = guest
  self:flush()
end

--- Takes the frames at the head of the lane that are a stream's.
---@param lane wasm_nvim.Lane
---@param most number how many
---@return boolean progressed
function Stream:drain(lane, most)
  local count = 0
  while count < most and (lane.decoder:kind() == kinds.piece or lane.decoder:kind() == kinds.taken) do
    local kind, word, data = lane.decoder:next()
    if not (kind and word and data) then
      break
    elseif kind == kinds.taken then
      self.room = self.room + word
      self:flush()
    else
      self:read(lane, word, data)
    end
    count = count + 1
  end
  return count > 0
end

---@private
---@param lane wasm_nvim.Lane
---@param which integer
---@param data string
function Stream:read(lane, which, data)
  local reader = self.readers[which]
  if reader == nil then
    self.size = self.size + #data
    if self.size > limits.payload then
      self.overflow = ("its output is over the limit of %d MiB; have it write to a file, or read it as it comes"):format(
        limits.payload / 2 ^ 20
      )
      return
    end
    table.insert(assert(self.kept[which]), data)
  elseif reader then
    reader(data)
  end
  self.taken = self.taken + #data + OVERHEAD
  if self.taken >= PIECE then
    lane:send(kinds.taken, self.taken, "")
    self.taken = 0
  end
end

return Stream
