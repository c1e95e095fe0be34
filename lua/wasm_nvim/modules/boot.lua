-- Starts a guest for a file, with the ties that it needs to the parts above it.
local Guest = require("wasm_nvim.guest")
local callbacks = require("wasm_nvim.calls.callbacks")
local config = require("wasm_nvim.config")
local kinds = require("wasm_nvim.config.constants").kinds
local scheduler = require("wasm_nvim.calls.scheduler")
local settings = require("wasm_nvim.guest.settings")

local M = {}

--- How a guest finds other modules.
---@class wasm_nvim.Neighbours
---@field locate fun(name: string): wasm_nvim.Subject?
---@field peer fun(name: string): wasm_nvim.Module?

--- A guest that has a worker, and nothing in it yet.
---@param subject wasm_nvim.Subject
---@param queue wasm_nvim.Queue
---@param neighbours wasm_nvim.Neighbours
---@param lost? fun(guest: wasm_nvim.Guest)
---@return wasm_nvim.Guest
function M.start(subject, queue, neighbours, lost)
  return Guest.start(subject, queue, {
    notice = scheduler.notice,
    lost = lost or function() end,
    locate = neighbours.locate,
    peer = neighbours.peer,
    callback = callbacks.create,
    autocmd = callbacks.autocmd_arguments,
    nest = callbacks.nest,
  })
end

--- Takes a guest up to the point where its functions are known.
---@param call wasm_nvim.Call
---@param guest wasm_nvim.Guest
function M.load(call, guest)
  local description = call:bounded(config.blocking_timeout(guest.options), function()
    return vim.mpack.decode((select(2, call:exchange(guest, kinds.load, 0, "", settings.of(guest.owner)))))
  end)
  local functions = {}
  for position, entry in ipairs(description.functions) do
    entry.index, functions[entry.name] = position - 1, entry
  end
  guest.functions, guest.any_function, guest.is_command = functions, description.any, description.command
  guest.queue.reaches_editor = description.reachesEditor
end

return M
