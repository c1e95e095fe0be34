-- What a guest prints: line by line to the log and, up to a limit for each call, to :messages.
local limits = require("wasm_nvim.config.limits")
local failure = require("wasm_nvim.report.failure")
local log = require("wasm_nvim.report.log")

local streams = require("wasm_nvim.config.constants").streams

local STDOUT, STDERR, LOG = streams.stdout, streams.stderr, streams.log
local LAST_WORDS = 8

---@class wasm_nvim.Output
---@field used boolean there is something for `finish` to do
---@field private name string
---@field private partial table<integer, string> each stream's unfinished line
---@field private shown integer
---@field private spoken? boolean it has shown a message through an editor function
---@field private errors string[] the last lines of stderr
local Output = {}
Output.__index = Output

---@param name string
---@return wasm_nvim.Output
function Output.new(name)
  return setmetatable({ name = name, used = false, partial = { "", "" }, shown = 0, errors = {} }, Output)
end

--- A pcall without the "-- More --" prompt, which would hold the call up until a key is pressed.
---@param show function
---@param ... any
---@return boolean ok
---@return any result_or_error
local function unpaged(show, ...)
  local more = vim.o.more
  vim.o.more = false
  local ok, result = pcall(show, ...)
  vim.o.more = more
  return ok, result
end

---@private
---@param stream integer
---@param text string
function Output:line(stream, text)
  text = log.shorten((text:gsub("\r$", ""):gsub("%z", "^@")))
  log.add(self.name, text)
  if stream == STDERR then
    self.errors[#self.errors + 1] = text
    if #self.errors > LAST_WORDS then
      table.remove(self.errors, 1)
    end
  end
  if text == "" or self.shown > limits.messages_per_call then
    return
  end
  self.shown = self.shown + 1
  if self.shown > limits.messages_per_call then
    text = failure.message(self.name, "the rest of this call's output is only in :Wasm log")
  end
  unpaged(vim.api.nvim_echo, { { text, stream == STDERR and "WarningMsg" or nil } }, true, {})
end

--- Calls an editor function that shows a message. A call's first may be paged, and a flood scrolls past.
---@param show function
---@param ... any
---@return any
function Output:message(show, ...)
  if not self.spoken then
    self.used, self.spoken = true, true
    return show(...)
  end
  local ok, result = unpaged(show, ...)
  if not ok then
    error(result, 0)
  end
  return result
end

---@param stream integer see src/worker/editor.ts
---@param bytes string
function Output:write(stream, bytes)
  self.used = true
  if stream > STDERR then
    log.add(self.name, bytes)
    self.shown = self.shown + (stream == LOG and 0 or 1)
    if stream ~= LOG and self.shown <= limits.messages_per_call then
      failure.show(failure.message(self.name, log.shorten(bytes)), vim.log.levels.WARN)
    end
    return
  end
  local text, at = self.partial[stream] .. bytes, 1
  local stop = text:find("\n", 1, true)
  while stop do
    self:line(stream, text:sub(at, stop - 1))
    at, stop = stop + 1, text:find("\n", stop + 1, true)
  end
  self.partial[stream] = text:sub(at, at + log.LINE_BYTES)
end

--- A runtime prints its panic and then traps or exits, so this is often the real cause.
---@return string
function Output:last_words()
  local text = log.trim(table.concat(self.errors, "\n") .. "\n" .. self.partial[STDERR])
  return text ~= "" and "\nIts last output: " .. text or ""
end

--- The outermost call is over.
function Output:finish()
  for stream = STDOUT, STDERR do
    if self.partial[stream] ~= "" then
      self:line(stream, self.partial[stream])
    end
  end
  self.used, self.partial, self.shown, self.spoken, self.errors = false, { "", "" }, 0, false, {}
end

return Output
