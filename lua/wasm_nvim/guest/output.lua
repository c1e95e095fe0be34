-- What a guest prints: line by line to the log and, up to a limit for each call, to :messages.
local Messages = require("wasm_nvim.guest.messages")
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
---@field private messages wasm_nvim.Messages
---@field private errors string[] the last lines of stderr
local Output = {}
Output.__index = Output

---@param name string
---@param in_background fun(): boolean whether the call that is running is a background one
---@return wasm_nvim.Output
function Output.new(name, in_background)
  local fields = { name = name, used = false, partial = { "", "" }, shown = 0, errors = {} }
  fields.messages = Messages.new(name, in_background)
  return setmetatable(fields, Output)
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
  local chunks = { { text, stream == STDERR and "WarningMsg" or nil } }
  pcall(self.message, self, "nvim_echo", vim.api.nvim_echo, chunks, true, {})
end

--- Calls an editor function that shows a message.
---@param name string
---@param run function
---@param ... any
---@return any ...
function Output:message(name, run, ...)
  self.used = true
  return self.messages:call(name, run, ...)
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
  self.messages:finish()
  self.used, self.partial, self.shown, self.errors = false, { "", "" }, 0, {}
end

return Output
