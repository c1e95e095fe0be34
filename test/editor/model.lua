-- The editor's side of model.test.mjs.
local Range = require("wasm_nvim.editor.range")

local api, fn, channel = vim.api, vim.fn, ...
local round, keys, other_window

local M = {}

local function text(buffer)
  return table.concat(api.nvim_buf_get_lines(buffer or 0, 0, -1, true), "\n") .. "\n"
end

--- Its layout depends on the words and signs alone: one statement to a line, and indents by braces.
local function layout(source)
  local out, line, depth = {}, {}, 0
  local function flush()
    out[#out + 1] = line[1] and ("  "):rep(depth) .. table.concat(line, " ") .. "\n" or nil
    line = {}
  end
  for token in source:gsub("[^%w%s]", " %0 "):gmatch("%S+") do
    depth = token == "}" and math.max(depth - 1, 0) or depth
    line[#line + 1] = token
    if token:find("[;{}]") then
      flush()
      depth = depth + (token == "{" and 1 or 0)
    end
  end
  flush()
  return table.concat(out)
end

local interrupt_in

local function count_down()
  interrupt_in = interrupt_in and interrupt_in - 1
  if interrupt_in == -1 then
    api.nvim_input("<C-c>")
  end
end

-- After a CTRL-C between two events, the main loop of Neovim 0.7 can stop until the next key.
if fn.has("nvim-0.8") == 0 then
  vim.loop.new_timer():start(50, 50, function()
    if M.pending and round.interrupt and api.nvim_get_mode().blocking then
      api.nvim_input("<Esc>")
    end
  end)
end

function _G.tidy(source)
  count_down()
  return layout(source)
end

require("wasm_nvim").setup({
  format_on_save = function()
    return M.formats
  end,
})
vim.cmd("syntax on | set noshowmode shortmess+=WsF report=9999 shiftwidth=2 foldmarker={,} backspace=2")
vim.on_key(function(key)
  keys = keys and keys .. key
end)
api.nvim_create_autocmd({ "TextChanged", "TextChangedI", "InsertLeave" }, {
  nested = true,
  callback = function()
    if round and round.autosave and vim.bo.buftype == "" then
      vim.cmd("silent update")
    end
  end,
})

-- The test types on only when a background result has come, and has either gone in or begun to wait.
local apply_when_safe = Range.apply_when_safe
function Range.apply_when_safe(...)
  local handle = apply_when_safe(...)
  vim.rpcnotify(channel, "arrived")
  return handle
end

local function word_at(position)
  return fn.getline(position[1]):sub(position[2] + 1):match("^%w+")
end

function M.begin(drawn)
  round, M.formats, interrupt_in, M.pending = drawn, false, nil, false
  vim.cmd("silent! only! | silent! %bwipeout!")
  fn.writefile(round.lines, "round.txt")
  vim.cmd(
    "silent edit round.txt | setlocal filetype=x | syntax region Block start=/{/ end=/}/ fold transparent"
  )
  vim.cmd("setlocal foldlevel=99 foldexpr=indent(v:lnum)/2 foldmethod=" .. round.folds)
  if round.folds == "manual" then
    vim.cmd("2,$fold | 2foldopen")
  end
  fn.search("mark01", "cw")
  vim.cmd("normal! ma")
  other_window = round.split and api.nvim_get_current_win()
  vim.cmd(round.split and "split" or "")
  api.nvim_buf_attach(0, false, { on_lines = count_down })
end

local TRIGGERS = {
  save = function()
    vim.cmd("silent write")
  end,
  ["save as autosave plugins do"] = function(buffer)
    api.nvim_buf_call(buffer, function()
      vim.cmd("silent write")
    end)
  end,
  background = function(buffer)
    M.pending = true
    require("wasm_nvim.format").buffer({ bufnr = buffer }, function()
      M.pending = false
      vim.rpcnotify(channel, "arrived")
    end)
  end,
}

--- Runs in whichever mode the user is, as a timer would.
function M.trigger()
  local buffer, mode = fn.bufnr("round.txt"), api.nvim_get_mode().mode
  local old, on_disk = text(buffer), table.concat(fn.readfile("round.txt"), "\n") .. "\n"
  keys, interrupt_in = "", round.interrupt or nil
  pcall(TRIGGERS[round.trigger], buffer)
  local typed = keys
  keys = nil
  M.check = function()
    interrupt_in = nil
    local saved, allowed = table.concat(fn.readfile("round.txt"), "\n") .. "\n", { old, layout(old) }
    return {
      whole = vim.tbl_contains(allowed, text(buffer))
        and (saved == on_disk or vim.tbl_contains(allowed, saved)),
      formatted = text(buffer) == layout(old),
      same_mode = api.nvim_get_mode().mode == mode,
      typed = typed,
    }
  end
end

--- What must be the same with and without the formatter.
function M.outcome()
  local changes = fn.getchangelist()[1]
  return {
    text = layout(text()),
    mark = word_at(api.nvim_buf_get_mark(0, "a")),
    other = other_window and word_at(api.nvim_win_get_cursor(other_window)) or nil,
    changed = #changes > 0,
    folds = vim.wo.foldmethod
      .. (vim.wo.foldmethod == "manual" and fn.foldlevel(fn.search("last01", "cnw")) or ""),
  }
end

function M.is_original()
  return vim.deep_equal(api.nvim_buf_get_lines(0, 0, -1, true), round.lines)
end

return M
