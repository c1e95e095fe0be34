-- Before 0.11, Neovim hides the Visual or Select mode from the autocommands of a write, and brings it back with its
-- start where it was. So the selection is noted while it shows, and is made again for a save that moves its text.
local api = vim.api

local M = {}

--- The keys that begin each mode.
local KEYS = { v = "v", V = "V", ["\22"] = "\22", s = "v\7", S = "V\7", ["\19"] = "\22\7" }

---@type { keys: string, buffer: integer, start: integer[] }?
local noted

local function note()
  local keys = KEYS[api.nvim_get_mode().mode:sub(1, 1)]
  noted = keys and { keys = keys, buffer = api.nvim_get_current_buf(), start = vim.fn.getpos("v") }
end

---@param group? integer for its autocommands; without one, it stops watching
function M.watch(group)
  noted = nil
  if vim.fn.has("nvim-0.11") == 0 then
    -- No event comes between the keys of a mapping or a macro.
    vim.on_key(group and note, api.nvim_create_namespace("wasm_nvim.selection"))
    if group then
      api.nvim_create_autocmd({ "ModeChanged", "CursorMoved" }, { group = group, callback = note })
    end
  end
end

--- Notes where a change has left the selection that `reveal` made.
function M.refresh()
  if noted and api.nvim_get_mode().mode ~= "n" then
    note()
  end
end

--- Only for an autocommand of a write, after which Neovim restores the mode that it had.
function M.reveal()
  local hidden, view = noted, vim.fn.winsaveview()
  if hidden and hidden.buffer == api.nvim_get_current_buf() and api.nvim_get_mode().mode:find("^n") then
    local selectmode = vim.o.selectmode
    vim.fn.setpos(".", hidden.start)
    vim.cmd("noautocmd set selectmode=")
    pcall(api.nvim_command, "noautocmd keepjumps normal! " .. hidden.keys)
    vim.cmd("noautocmd set selectmode=" .. selectmode)
    vim.fn.winrestview(view)
  end
end

return M
