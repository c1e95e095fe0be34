-- The editor's side of bench/edits.mjs.
local Range = require("wasm_nvim.editor.range")
local service = require("wasm_nvim.service")

local api, uv = vim.api, vim.uv or vim.loop

local M = {}

--- C with nested blocks and fold markers. The result indents every line anew, and splits one in ten.
local function texts(count)
  local old, new = {}, {}
  for index = 1, count / 10 do
    local lines = {
      ("int f%d(int a) { /* {{{ */"):format(index),
      ("    int b%d=a+%d;"):format(index, index),
      "    if (a) {",
      ("        g(a,b%d); h(a);"):format(index),
      "        a=a*2;",
      "    }",
      "    while (a>0)",
      "        a=a-1;",
      ("    return b%d;"):format(index),
      "} /* }}} */",
    }
    vim.list_extend(old, lines)
    for _, line in ipairs(lines) do
      local tidy = line:gsub("    ", "\t"):gsub("=", " = "):gsub("; h", ";\n\t\th"):gsub(" /%*", "  /*")
      vim.list_extend(new, vim.split(tidy, "\n"))
    end
  end
  return old, new
end

local FOLDS = {
  manual = function(count)
    for line = 1, count, 10 do
      vim.cmd(("%d,%dfold"):format(line, line + 9))
    end
    vim.cmd("%foldopen!")
  end,
  indent = "setlocal shiftwidth=4 foldmethod=indent",
  marker = "setlocal foldmethod=marker",
  expr = "setlocal foldexpr=indent(v:lnum)/4 foldmethod=expr",
  syntax = "setlocal syntax=c foldmethod=syntax",
  diff = function()
    local lines = api.nvim_buf_get_lines(0, 0, -1, true)
    vim.cmd("diffthis | vnew | setlocal bufhidden=wipe buftype=nofile")
    api.nvim_buf_set_lines(0, 0, -1, true, lines)
    vim.cmd("diffthis | wincmd p")
  end,
  ["tree-sitter"] = "setlocal filetype=c syntax= foldexpr=v:lua.vim.treesitter.foldexpr() foldmethod=expr",
}

--- Folds may be computed later than the change that calls for it.
local function settle()
  local done = false
  vim.schedule(function()
    done = true
  end)
  vim.wait(600000, function()
    return done
  end, 1)
  vim.fn.foldlevel(api.nvim_buf_line_count(0))
end

local function open(lines, method)
  vim.cmd("syntax on | enew! | silent only! | diffoff!")
  vim.cmd("setlocal bufhidden=wipe foldmethod=manual foldlevel=99 undolevels=-1")
  api.nvim_buf_set_lines(0, 0, -1, true, lines)
  vim.cmd("setlocal undolevels=1000")
  local setup = FOLDS[method]
  local _ = type(setup) == "string" and vim.cmd(setup) or type(setup) == "function" and setup(#lines)
  vim.fn.foldlevel(1)
  if method == "tree-sitter" then
    vim.treesitter.get_parser(0):parse()
  end
  settle()
end

--- Gives the editor's ms of CPU for the change, and how many times the text its undo takes.
function M.apply(method, count, whole)
  local old, new = texts(count)
  open(old, method)
  local range = Range.new(0, 1, -1)
  local text = range:text()
  local bytes = text .. table.concat(new, "\n")
  local _, _, changes = service.call({ method = "compare", params = { split = #text }, bytes = bytes })
  collectgarbage()
  local began = os.clock()
  if whole then
    api.nvim_buf_set_lines(0, 0, -1, true, new)
  else
    range:apply(changes)
  end
  settle()
  local took, file = (os.clock() - began) * 1000, vim.fn.tempname()
  assert(vim.deep_equal(api.nvim_buf_get_lines(0, 0, -1, true), new))
  vim.cmd("wundo " .. vim.fn.fnameescape(file))
  return { took, uv.fs_stat(file).size / #text, os.remove(file) }
end

--- Formats in the background. Gives the ms of the longest stall before the first edit, and of the edits.
function M.stall(count)
  open((texts(count)), "none")
  collectgarbage()
  local longest, last, editing, ended = 0, uv.hrtime(), nil, nil
  local function lap()
    longest, last = editing and longest or math.max(longest, uv.hrtime() - last), uv.hrtime()
  end
  api.nvim_buf_attach(0, false, {
    on_lines = function()
      lap()
      editing = uv.hrtime()
      return true
    end,
  })
  local timer = uv.new_timer()
  timer:start(1, 1, lap)
  require("wasm_nvim.format").buffer({ name = "capitals" }, function(problem)
    ended = assert(not problem, problem) and uv.hrtime()
  end)
  vim.wait(60000, function()
    return ended
  end, 1)
  timer:close()
  return { longest / 1e6, (ended - editing) / 1e6 }
end

return M
