-- A guest's messages. One that does not fit below the status line makes Neovim wait for a key, and the call with
-- it. So such a message is held until the main loop has its turn, and is shown there with those that followed it.
local compat = require("wasm_nvim.platform.compat")
local failure = require("wasm_nvim.report.failure")
local limits = require("wasm_nvim.config.limits")
local log = require("wasm_nvim.report.log")
local wait = require("wasm_nvim.lane.wait")

local api = vim.api

--- A guest in the background may cause this many prompts, and more only after a pause of `QUIET` ns between calls.
local PROMPTS, QUIET = 3, 10e9

---@alias wasm_nvim.Chunks [string, string?][]

---@class wasm_nvim.Messages
---@field private name string
---@field private in_background fun(): boolean
---@field private held wasm_nvim.Chunks[]
---@field private unfinished table<string, string> what has been written to each stream since its last newline
---@field private prompts integer
---@field private last_held number a time of uv.hrtime()
---@field private same_call? boolean as that of the last message that was held
local Messages = {}
Messages.__index = Messages

---@param name string
---@param in_background fun(): boolean
---@return wasm_nvim.Messages
function Messages.new(name, in_background)
  local fields =
    { name = name, in_background = in_background, held = {}, unfinished = {}, prompts = 0, last_held = 0 }
  return setmetatable(fields, Messages)
end

--- Without a UI, or with one that shows messages itself, there is no hit-enter prompt.
---@return boolean
local function may_prompt()
  local uis = api.nvim_list_uis()
  for _, ui in ipairs(uis) do
    if ui.ext_messages then
      return false
    end
  end
  return uis[1] ~= nil
end

---@param chunks wasm_nvim.Chunks
---@return string
local function text_of(chunks)
  local texts = {}
  for index, chunk in ipairs(chunks) do
    texts[index] = chunk[1] .. ""
  end
  return table.concat(texts)
end

---@param text string
---@return boolean
local function fits(text)
  return #text < 4 * vim.v.echospace
    and not text:find("[%z\n]")
    and vim.fn.strdisplaywidth(text) < vim.v.echospace
end

--- Runs a function without the "-- More --" prompt, which many short messages would bring up.
---@param run function
---@param ... any
---@return any
local function unpaged(run, ...)
  if not vim.o.more then
    return run(...)
  end
  vim.cmd("noautocmd set nomore")
  local ok, result = pcall(run, ...)
  wait.uninterrupted(api.nvim_command, "noautocmd set more")
  if not ok then
    error(result, 0)
  end
  return result
end

---@private
function Messages:show_held()
  local chunks = {}
  for _, message in ipairs(self.held) do
    chunks[#chunks + 1] = chunks[1] and { "\n" } or nil
    vim.list_extend(chunks, message)
  end
  if #self.held == limits.messages_per_call or self.prompts == PROMPTS then
    chunks[#chunks + 1] =
      { "\n" .. failure.message(self.name, "further long messages go to :Wasm log"), "WarningMsg" }
  end
  self.held = {}
  -- CTRL-C at the prompt is no error.
  pcall(api.nvim_echo, chunks, true, {})
  self.last_held = compat.uv.hrtime()
end

---@private
---@param chunks wasm_nvim.Chunks
function Messages:hold(chunks)
  local held, now = self.held, compat.uv.hrtime()
  if not self.same_call and now - self.last_held > QUIET then
    self.prompts = 0
  end
  self.same_call, self.last_held = true, now
  local counted = not held[1] and self.in_background()
  self.prompts = self.prompts + (counted and 1 or 0)
  if #held >= limits.messages_per_call or counted and self.prompts > PROMPTS then
    return log.add(self.name, text_of(chunks))
  end
  held[#held + 1] = chunks
  if #held == 1 then
    vim.schedule(function()
      self:show_held()
    end)
  end
end

---@param text string
---@param level? integer|string
---@return wasm_nvim.Chunks?
---@return boolean? is_error
local function notification(text, level)
  -- A plugin that replaces vim.notify has a window of its own for it. Neovim's own may have no source.
  local source = (debug.getinfo(vim.notify, "S") or {}).source or ""
  if source:find("^=?%?$") or source:find("vim[/\\][%w_/\\]*editor") then
    local levels = vim.log.levels
    local group = level == levels.ERROR and "ErrorMsg" or level == levels.WARN and "WarningMsg" or nil
    return { { text, group } }, level == levels.ERROR
  end
end

--- What each editor function would show, and whether as an error. Nothing if that is not known.
---@type table<string, fun(...): wasm_nvim.Chunks?, boolean?>
local SHOWN = {
  ["vim.notify"] = notification,
  nvim_notify = notification,
  nvim_echo = function(chunks, _, opts)
    if opts.err == true then
      return { { text_of(chunks), "ErrorMsg" } }, true
    end
    return next(opts) == nil and chunks or nil
  end,
  print = function(...)
    return { { table.concat(vim.tbl_map(tostring, { ... }), " ") } }
  end,
}

--- The stream of each function that writes to one.
---@type table<string, string>
local STREAMS = { nvim_out_write = "output", nvim_err_write = "errors", nvim_err_writeln = "errors" }

--- The names of the editor functions that `call` is for.
---@type table<string, any>
Messages.SHOWN_BY = vim.tbl_extend("error", SHOWN, STREAMS)

--- Whether a message must be held. An error pushes the next message to a new line, whatever their lengths.
---@private
---@param text string
---@param is_error? boolean
---@return boolean
function Messages:must_wait(text, is_error)
  return is_error or self.held[1] ~= nil or not fits(text)
end

--- Neovim shows what is written to a stream when its line ends.
---@private
---@param name string
---@param text string
function Messages:write(name, text)
  local stream = STREAMS[name]
  local ended = name == "nvim_err_writeln" and "\n" or ""
  text = (self.unfinished[stream] or "") .. text .. ended
  local lines, rest = text:match("^(.*)\n(.*)$")
  self.unfinished[stream] = rest or text
  if lines and self:must_wait(lines, stream == "errors") then
    self:hold({ { lines, stream == "errors" and "ErrorMsg" or nil } })
  elseif lines then
    unpaged(api.nvim_echo, { { lines } }, true, {})
  end
end

--- Calls an editor function that shows a message. One that would prompt is held instead.
---@param name string
---@param run function
---@param ... any
---@return any ...
function Messages:call(name, run, ...)
  if not may_prompt() then
    return unpaged(run, ...)
  elseif STREAMS[name] and type((...)) == "string" then
    return self:write(name, (...))
  end
  -- Arguments that are wrong go to Neovim, which says why.
  local known, held = pcall(function(...)
    local chunks, is_error = SHOWN[name](...)
    return chunks and self:must_wait(text_of(chunks), is_error) and chunks
  end, ...)
  if known and type(held) == "table" then
    return self:hold(held)
  end
  return unpaged(run, ...)
end

--- The outermost call is over.
function Messages:finish()
  self.same_call = false
end

return Messages
