-- The lane's framing. The format and the meaning of each kind are in src/lane/frames.ts.
local frame = require("wasm_nvim.config.constants").frame

local byte, char, floor = string.byte, string.char, math.floor

local M = {}

local HEADER, LARGEST_PAYLOAD = frame.header, frame.payload + frame.slack

---@param kind integer
---@param word integer
---@param meta_size integer
---@param size integer
---@return string
function M.header(kind, word, meta_size, size)
  -- stylua: ignore
  return char(
    kind, meta_size % 256, floor(meta_size / 256) % 256, floor(meta_size / 65536),
    word % 256, floor(word / 256) % 256, floor(word / 65536) % 256, floor(word / 16777216),
    size % 256, floor(size / 256) % 256, floor(size / 65536) % 256, floor(size / 16777216)
  )
end

---@class wasm_nvim.Decoder
---@field private text string
---@field private at integer where the next frame starts in `text`
---@field private later string[] what arrived after `text`, joined only once a frame is whole
---@field private size integer of all that is unread
---@field private needed integer
local Decoder = {}
Decoder.__index = Decoder

---@return wasm_nvim.Decoder
function M.decoder()
  return setmetatable({ text = "", at = 1, later = {}, size = 0, needed = HEADER }, Decoder)
end

---@param chunk string
function Decoder:push(chunk)
  if self.size == 0 then
    self.text, self.at = chunk, 1
  elseif chunk ~= "" then
    self.later[#self.later + 1] = chunk
  end
  self.size = self.size + #chunk
end

---@private
function Decoder:join()
  table.insert(self.later, 1, self.text:sub(self.at))
  self.text, self.at, self.later = table.concat(self.later), 1, {}
end

--- That of the next frame, once its first byte has come.
---@return integer?
function Decoder:kind()
  return self.size > 0 and (byte(self.text, self.at) or byte(self.later[1] or "")) or nil
end

--- Whether `next` can get further than it did last time.
---@return boolean
function Decoder:has_more()
  return self.size >= self.needed
end

--- What has come of a frame that `next` has found to be incomplete, which the decoder thereby gives up.
---@param least integer only if this many bytes are missing
---@param most integer and no more than these have come, as they are copied
---@return string? start
---@return integer? payload_at 0-based
---@return integer? length of the whole frame
function Decoder:withdraw(least, most)
  if self.needed - self.size < least or self.size > most then
    return nil
  end
  local start, length = self.text:sub(self.at) .. table.concat(self.later), self.needed
  local m1, m2, m3 = byte(start, 2, 4)
  self.text, self.later, self.size, self.needed = "", {}, 0, HEADER
  return start, HEADER + m1 + m2 * 256 + m3 * 65536, length
end

--- Gives nil until a frame is whole, and false for bytes that are no frame.
---@return integer|false? kind
---@return integer word
---@return string payload
---@return string meta
function Decoder:next()
  if self.size < self.needed then
    return nil, 0, "", ""
  end
  if #self.text - self.at + 1 < HEADER then
    self:join()
  end
  local text, at = self.text, self.at
  local kind, m1, m2, m3, w1, w2, w3, w4, s1, s2, s3, s4 = byte(text, at, at + HEADER - 1)
  local meta_size = (m1 + m2 * 256 + m3 * 65536) --[[@as integer]]
  local size = (s1 + s2 * 256 + s3 * 65536 + s4 * 16777216) --[[@as integer]]
  if kind < 1 or kind > frame.last_kind or size > LARGEST_PAYLOAD then
    return false, 0, "", ""
  end
  local length = HEADER + meta_size + size
  if self.size < length then
    self.needed = length
    return nil, 0, "", ""
  end
  local payload
  -- A payload that came as one string is not copied.
  if #text - at + 1 == HEADER + meta_size and self.later[1] and #self.later[1] == size then
    payload = table.remove(self.later, 1)
    self.at = #text + 1
  else
    if #text - at + 1 < length then
      self:join()
      text, at = self.text, 1
    end
    payload, self.at = text:sub(at + length - size, at + length - 1), at + length
  end
  self.size, self.needed = self.size - length, HEADER
  if self.size == 0 then
    self.text = ""
  end
  local word = (w1 + w2 * 256 + w3 * 65536 + w4 * 16777216) --[[@as integer]]
  return kind, word, payload, text:sub(at + HEADER, at + HEADER + meta_size - 1)
end

return M
