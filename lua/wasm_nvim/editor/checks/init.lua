-- What each function of levels.json may be given. Neovim trusts its callers: it takes some numbers as indices
-- without a test, and spends any time that an argument's size asks for.
local changes = require("wasm_nvim.editor.checks.changes")
local diagnostics = require("wasm_nvim.editor.checks.diagnostics")
local extmarks = require("wasm_nvim.editor.checks.extmarks")
local highlights = require("wasm_nvim.editor.checks.highlights")
local messages = require("wasm_nvim.editor.checks.messages")
local values = require("wasm_nvim.editor.checks.values")

local integer, clamped, flag, name = values.integer, values.clamped, values.flag, values.name

---@class wasm_nvim.Signature
---@field [integer] wasm_nvim.ValueCheck one for each argument
---@field finally? fun(args: any[]): string? sees checked arguments, may change them, and names what needs "full"

local NONE, HANDLE = {}, { integer }

---@param args any[]
---@return string[]
local function fifth(args)
  return args[5]
end

---@param args any[]
---@return string[]
local function all(args)
  return args
end

---@param stream fun(text: string, ends_line: boolean)
---@param ends_line boolean
---@return wasm_nvim.Signature
local function writing(stream, ends_line)
  return {
    messages.text,
    finally = function(args)
      stream(args[1], ends_line)
    end,
  }
end

local errors = messages.stream()

---@type wasm_nvim.Signature
local NOTIFY = {
  messages.text,
  function(level, what)
    if level ~= nil then
      (type(level) == "string" and name or integer)(level, what)
    end
  end,
  finally = function(args)
    args[3] = messages.notify_options(args[3])
  end,
}

---@type table<string, wasm_nvim.Signature>
local SIGNATURES = {
  nvim_buf_get_changedtick = HANDLE,
  nvim_buf_get_extmark_by_id = {
    integer,
    integer,
    integer,
    values.options(values.with_flags("details hl_name", {})),
  },
  nvim_buf_get_extmarks = {
    integer,
    integer,
    extmarks.position,
    extmarks.position,
    values.options(values.with_flags("details hl_name overlap", { limit = clamped, type = name })),
  },
  nvim_buf_get_lines = { integer, clamped, clamped, flag },
  nvim_buf_get_mark = { integer, name },
  nvim_buf_get_name = HANDLE,
  nvim_buf_get_number = HANDLE,
  nvim_buf_get_offset = { integer, integer },
  nvim_buf_get_option = { integer, name },
  nvim_buf_get_text = { integer, integer, clamped, integer, clamped, values.options({}) },
  nvim_buf_is_loaded = HANDLE,
  nvim_buf_is_valid = HANDLE,
  nvim_buf_line_count = HANDLE,
  nvim_get_current_buf = NONE,
  nvim_get_current_line = NONE,
  nvim_get_current_tabpage = NONE,
  nvim_get_current_win = NONE,
  nvim_get_mode = NONE,
  nvim_get_namespaces = NONE,
  nvim_list_bufs = NONE,
  nvim_list_tabpages = NONE,
  nvim_list_wins = NONE,
  nvim_strwidth = { values.text(4 * 1024 * 1024) },
  nvim_tabpage_get_number = HANDLE,
  nvim_tabpage_get_win = HANDLE,
  nvim_tabpage_is_valid = HANDLE,
  nvim_tabpage_list_wins = HANDLE,
  nvim_win_get_buf = HANDLE,
  nvim_win_get_config = HANDLE,
  nvim_win_get_cursor = HANDLE,
  nvim_win_get_height = HANDLE,
  nvim_win_get_number = HANDLE,
  nvim_win_get_option = { integer, name },
  nvim_win_get_position = HANDLE,
  nvim_win_get_tabpage = HANDLE,
  nvim_win_get_width = HANDLE,
  nvim_win_is_valid = HANDLE,

  nvim_buf_add_highlight = { integer, integer, highlights.group, integer, integer, clamped },
  nvim_buf_clear_namespace = { integer, integer, integer, clamped },
  nvim_buf_del_extmark = { integer, integer, integer },
  nvim_buf_set_extmark = {
    integer,
    integer,
    integer,
    integer,
    extmarks.options,
    finally = function(args)
      return extmarks.overreach(args[5])
    end,
  },
  nvim_buf_set_lines = {
    integer,
    clamped,
    clamped,
    flag,
    changes.lines,
    finally = function(args)
      return changes.prepare(args[1], fifth, args)
    end,
  },
  nvim_buf_set_text = {
    integer,
    integer,
    integer,
    integer,
    integer,
    changes.lines,
    finally = function(args)
      return changes.prepare(args[1], changes.spliced, args)
    end,
  },
  nvim_create_namespace = { name },
  nvim_del_current_line = {
    finally = function()
      return changes.prepare(0, all, {})
    end,
  },
  -- The other options write to 'verbosefile', run Progress autocommands, or pose as one of Neovim's prompts.
  nvim_echo = { messages.chunks, flag, values.options({ err = flag }) },
  nvim_err_write = writing(errors, false),
  nvim_err_writeln = writing(errors, true),
  nvim_get_hl = { highlights.namespace, highlights.query },
  nvim_get_hl_id_by_name = { highlights.group },
  nvim_notify = NOTIFY,
  nvim_out_write = writing(messages.stream(), false),
  nvim_set_current_line = {
    changes.line,
    finally = function(args)
      return changes.prepare(0, all, { args[1] })
    end,
  },
  nvim_set_hl = { highlights.namespace, highlights.name, highlights.definition },
  nvim_win_set_cursor = { integer, values.list(integer, 2) },
  ["vim.diagnostic.reset"] = {
    diagnostics.namespace,
    function(buffer, what)
      if buffer ~= nil then
        diagnostics.buffer(buffer, what)
      end
    end,
  },
  ["vim.diagnostic.set"] = { diagnostics.namespace, diagnostics.buffer, diagnostics.list, values.options({}) },
  ["vim.notify"] = NOTIFY,
}

---@type table<integer, string>
local ARGUMENTS = { "argument 1", "argument 2", "argument 3", "argument 4", "argument 5", "argument 6" }

--- Raises for arguments that Neovim must not get.
---@param listed string a function of levels.json
---@param args any[]
---@return string? overreach the use of it, if that needs "full"
return function(listed, args)
  local signature = SIGNATURES[listed]
  for index = 1, #signature do
    signature[index](args[index], ARGUMENTS[index])
  end
  return signature.finally and signature.finally(args)
end
