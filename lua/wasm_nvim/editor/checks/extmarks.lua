-- What a guest may put into an extmark. Most of it is only used at the next redraw, and at each one after that.
local failure = require("wasm_nvim.report.failure")
local highlights = require("wasm_nvim.editor.checks.highlights")
local messages = require("wasm_nvim.editor.checks.messages")
local values = require("wasm_nvim.editor.checks.values")

local M = {}

local VIRTUAL_LINES = 10000
local VIRTUAL_CHUNKS = 100000
local VIRTUAL_BYTES = 1024 * 1024

local few_bytes = values.text(64)

--- Text for a cell or two of the screen, which 0.7 sends to the terminal as it is.
---@param value any
---@param what string
local function cells(value, what)
  few_bytes(value, what)
  if value ~= "" and vim.fn.strtrans((value:gsub("%z", "\n"))) ~= value then
    values.reject(what, "printable", value)
  end
end

--- In a 'rightleft' window, Neovim draws the second half of a wide one outside the screen's memory.
---@param value any
---@param what string
local function conceal(value, what)
  cells(value, what)
  if vim.api.nvim_strwidth(vim.fn.strcharpart(value, 0, 1)) > 1 then
    values.reject(what, "one cell wide", value)
  end
end

local lines = values.list(function() end, VIRTUAL_LINES)

---@param value any
---@param what string
local function virtual_lines(value, what)
  lines(value, what)
  local bytes, chunks = 0, 0
  for _, line in ipairs(value) do
    bytes, chunks = bytes + messages.measure(line, what), chunks + #line
    if bytes > VIRTUAL_BYTES or chunks > VIRTUAL_CHUNKS then
      failure.raise('%s is over the limit of 1 MiB or %d chunks below "full"', what, VIRTUAL_CHUNKS)
    end
  end
end

local FLAGS = [[end_right_gravity ephemeral hl_eol invalidate right_gravity scoped spell strict ui_watched
  undo_restore virt_lines_above virt_lines_leftcol virt_text_hide virt_text_repeat_linebreak]]

M.options = values.options(values.with_flags(FLAGS, {
  -- Neovim counts on from the highest id, and from 2^31 on takes one mark for another and crashes.
  id = values.between(0, 2 ^ 30),
  end_row = values.integer,
  end_line = values.integer,
  end_col = values.integer,
  priority = values.integer,
  hl_group = highlights.groups,
  sign_hl_group = highlights.group,
  number_hl_group = highlights.group,
  line_hl_group = highlights.group,
  cursorline_hl_group = highlights.group,
  hl_mode = values.name,
  virt_text = messages.measure,
  virt_text_pos = values.name,
  virt_text_win_col = values.integer,
  virt_lines = virtual_lines,
  virt_lines_overflow = values.name,
  sign_text = cells,
  conceal = conceal,
  conceal_lines = values.name,
  url = values.text(8192),
}))

local pair = values.list(values.clamped, 2)

--- An extmark's id, or [row, column].
---@param value any
---@param what string
function M.position(value, what)
  (type(value) == "table" and pair or values.integer)(value, what)
end

--- A URL goes to the terminal as it is.
---@param options? table
---@return string?
function M.overreach(options)
  if options and options.url and options.url:find("[^ -~]") then
    return "a url with other than printable ASCII"
  end
end

return M
