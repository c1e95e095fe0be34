-- Takes a guest's registrations out of the editor, for good or for the length of a reload.
local Registrations = require("wasm_nvim.guest.registrations")
local compat = require("wasm_nvim.platform.compat")

local api, scoped, each_keymap = vim.api, Registrations.scoped, Registrations.each_keymap

local M = {}

--- Takes out the commands and keymaps that are still the guest's.
---@param made wasm_nvim.Registrations
---@return function[] each puts one back, unless its name has been taken
local function withdraw(made)
  local standing, restorers = {}, {}
  for _, value in pairs(next(made.commands) and debug.getregistry() or {}) do
    standing[type(value) == "function" and value] = true
  end
  for _, command in pairs(made.commands) do
    local name, buffer = command.name, command.buffer
    if standing[command.witness or command] then
      pcall(scoped(buffer, "del_user_command"), name)
      restorers[#restorers + 1] = function()
        return scoped(buffer, "get_commands")({})[name] or command.create()
      end
    end
  end
  each_keymap(function(map, mode, buffer)
    if made.callbacks[map.callback] or made.plain_keymaps[map.lhs .. " " .. tostring(map.rhs)] then
      pcall(scoped(buffer, "del_keymap"), mode, map.lhs)
      restorers[#restorers + 1] = function()
        local opts = { callback = map.callback, desc = map.desc, unique = true }
        for _, flag in ipairs({ "expr", "noremap", "nowait", "replace_keycodes", "script", "silent" }) do
          opts[flag] = (map[flag] or 0) > 0 or nil
        end
        scoped(buffer, "set_keymap")(mode, map.lhs, "", opts)
      end
    end
  end)
  return restorers
end

--- Makes way for a new guest, whose init function registers the same names and may clear the same groups.
---@param made wasm_nvim.Registrations
---@return fun() put_back for when that guest has failed and gone
function M.make_way(made)
  local restorers, standing = withdraw(made), api.nvim_get_autocmds({})
  return function()
    local left = {}
    for _, autocmd in ipairs(api.nvim_get_autocmds({})) do
      left[autocmd.id or 0] = true
    end
    for _, was in ipairs(standing) do
      local earlier = made.autocmds[was.id or 0]
      if earlier and earlier[2] and not left[was.id] then
        -- Its buffer may have been given as 0, and its group may have a new id.
        local opts = vim.tbl_extend("force", earlier[2], {})
        opts.buffer = opts.buffer and rawget(was, "buffer")
        opts.group = was.group_name and api.nvim_create_augroup(tostring(was.group_name), { clear = false })
        local ok, id = pcall(api.nvim_create_autocmd, earlier[1], opts)
        left[was.id], made.renewed[was.id] = true, ok and id or nil
        made.autocmds[ok and id or was.id] = { earlier[1], opts }
      end
    end
    for _, restore in ipairs(restorers) do
      pcall(restore)
    end
  end
end

--- What someone else has since put under the same name or keys stays.
---@param made wasm_nvim.Registrations
function M.undo(made)
  made.undone = true
  for id in pairs(made.autocmds) do
    pcall(compat.del_autocmd, id)
  end
  for id in pairs(made.vim_timers) do
    pcall(vim.fn.timer_stop, id)
  end
  for handle in pairs(made.handles) do
    if not handle:is_closing() then
      pcall(handle.close or handle.kill, handle, not handle.close and "sigkill" or nil)
    end
  end
  for name, unset in pairs(made.options) do
    require("wasm_nvim.guest.functions")[name] = nil
    pcall(unset)
  end
  if next(made.callbacks) or next(made.plain_keymaps) then
    withdraw(made)
  end
end

return M
