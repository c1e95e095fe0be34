-- Neovim lays a message out byte by byte and line by line, and nothing can end that early.
local failure = require("wasm_nvim.report.failure")
local highlights = require("wasm_nvim.editor.checks.highlights")
local values = require("wasm_nvim.editor.checks.values")

local M = {}

local BYTES = 128 * 1024
local LINES = 2000
local CHUNKS = 10000

local sized = values.text(BYTES)

---@param value any
---@param what string
function M.text(value, what)
  sized(value, what)
  -- Neovim reads NUL as a line break here.
  if #value > LINES and select(2, value:gsub("[%z\r\n]", "")) > LINES then
    failure.raise('%s is over the limit of %d lines below "full"', what, LINES)
  end
end

local pieces = values.list(function(chunk, what)
  if type(chunk) ~= "table" or type(chunk[1]) ~= "string" or #chunk > 2 then
    values.reject("each chunk of " .. what, "[text] or [text, highlight]", chunk)
  elseif chunk[2] ~= nil then
    highlights.groups(chunk[2], "a chunk's highlight")
  end
end, CHUNKS)

--- Checks a list of [text, highlight], as in a message or in virtual text.
---@param chunks any
---@param what string
---@return integer bytes
function M.measure(chunks, what)
  pieces(chunks, what)
  local bytes = 0
  for index = 1, #chunks do
    bytes = bytes + #chunks[index][1]
  end
  if bytes > BYTES then
    failure.raise('%s has %d bytes, over the limit of %d below "full"', what, bytes, BYTES)
  end
  return bytes
end

---@param chunks any
---@param what string
function M.chunks(chunks, what)
  if M.measure(chunks, what) > LINES then
    local texts = {}
    for index, chunk in ipairs(chunks) do
      texts[index] = chunk[1]
    end
    M.text(table.concat(texts), what)
  end
end

--- Neovim keeps what is written to a stream until its line ends, and then shows all of it as one message.
---@return fun(text: string, ends_line: boolean)
function M.stream()
  local held = 0
  return function(text, ends_line)
    local last_break = text:reverse():find("\n", 1, true)
    local added = (text:find("\n", 1, true) or #text + 1) - 1
    if held + added > BYTES then
      failure.raise('the line so far is over the limit of %d bytes below "full"; end it with "\\n"', BYTES)
    end
    held = ends_line and 0 or last_break and last_break - 1 or held + added
  end
end

--- Plugins that replace vim.notify take options that name functions, modules and file types to load.
---@param options any
---@return table
function M.notify_options(options)
  local title = type(options) == "table" and options.title
  if type(title) ~= "string" then
    return vim.empty_dict()
  end
  values.name(title, "title")
  return { title = title }
end

return M
