-- The options `format_on_save` and `fix_on_save`: docs/edits.md. Whatever goes wrong, the file is written.
local config = require("wasm_nvim.config")
local failure = require("wasm_nvim.report.failure")
local log = require("wasm_nvim.report.log")
local selection = require("wasm_nvim.editor.selection")
local uv = require("wasm_nvim.platform.compat").uv

local api = vim.api

local M = {}

--- Whether an option's value takes in a buffer.
---@param option? wasm_nvim.OnSave
---@param buffer integer
---@return boolean
function M.wants(option, buffer)
  if type(option) == "table" then
    return require("wasm_nvim.tools.installed").has_filetype(option, vim.bo[buffer].filetype)
  end
  return option == true or type(option) == "function" and option(buffer) and true or false
end

--- A part or an append has an event of its own, but a copy has not.
---@param buffer integer
---@param target string
---@return boolean
local function is_own_file(buffer, target)
  local function resolved(path)
    return uv.fs_realpath(path) or vim.fn.fnamemodify(path, ":p")
  end
  return target == "" or resolved(target) == resolved(api.nvim_buf_get_name(buffer))
end

--- A change after an undo would take away the redo. With autosave, the next `u` would then only undo that change.
---@param buffer integer
---@return boolean
local function has_undone(buffer)
  return api.nvim_buf_call(buffer, function()
    local tree = vim.fn.undotree()
    return tree.entries[1] ~= nil and tree.seq_cur ~= tree.seq_last
  end)
end

local told_of_undo = false

--- An autosave can come at any moment, and a save cannot wait for a better one.
---@param range wasm_nvim.Range
---@param changes string
---@return boolean
local function accept(range, changes)
  if changes ~= "" and has_undone(range.buffer) then
    local notice =
      failure.message("save", "not formatted after an undo, so that you can redo; see :Wasm format")
    failure.show(not told_of_undo and notice or nil, vim.log.levels.INFO)
    log.add("save", api.nvim_buf_get_name(range.buffer) .. " was not formatted, as it followed an undo")
    told_of_undo = true
    return false
  end
  local reason = changes ~= "" and range:would_disturb(changes)
  if reason then
    log.add("save", ("%s was not formatted, as %s"):format(api.nvim_buf_get_name(range.buffer), reason))
  elseif changes ~= "" then
    selection.reveal()
  end
  return not reason
end

---@param buffer integer
---@param target string
local function format(buffer, target)
  if not vim.bo[buffer].modifiable or vim.bo[buffer].binary or not is_own_file(buffer, target) then
    return
  end
  local options = config.options
  local wanted =
    { format = M.wants(options.format_on_save, buffer), fix = M.wants(options.fix_on_save, buffer) }
  if wanted.format or wanted.fix then
    wanted.accept = accept
    require("wasm_nvim.tools.buffer").before_save(buffer, wanted)
    selection.refresh()
  end
end

--- What went wrong at each buffer's last save. An autosave would say it again after every key.
---@type table<integer, string?>
local last_problems = {}

---@param event { buf: integer, match: string }
local function before_write(event)
  local ok, raised = pcall(format, event.buf, event.match)
  local problem = not ok and tostring(raised) or nil
  if problem and not (problem == last_problems[event.buf] and vim.bo[event.buf].modified) then
    local first, rest = problem:match("^([^\n]*)(.*)$")
    failure.show(first .. " (saved without formatting)" .. rest, vim.log.levels.WARN)
  end
  last_problems[event.buf] = problem
end

--- Follows the options as they are now.
function M.refresh()
  local group = api.nvim_create_augroup("wasm_nvim.format", {})
  local is_on = config.options.format_on_save or config.options.fix_on_save
  selection.watch(is_on and group or nil)
  if is_on then
    local desc = "Format with a wasm module"
    api.nvim_create_autocmd("BufWritePre", { group = group, desc = desc, callback = before_write })
  end
end

return M
