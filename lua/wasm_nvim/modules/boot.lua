-- Starts a guest for a file, and hands it the functions that it needs of the parts above it.
local Guest = require("wasm_nvim.guest")
local arguments = require("wasm_nvim.editor.arguments")
local callbacks = require("wasm_nvim.calls.callbacks")
local compat = require("wasm_nvim.platform.compat")
local config = require("wasm_nvim.config")
local failure = require("wasm_nvim.report.failure")
local invoke = require("wasm_nvim.calls.invoke")
local kinds = require("wasm_nvim.config.constants").kinds
local manifests = require("wasm_nvim.modules.manifest")
local options = require("wasm_nvim.config.options")
local scheduler = require("wasm_nvim.calls.scheduler")
local schema = require("wasm_nvim.config.schema")
local settings = require("wasm_nvim.guest.settings")

local M = {}

--- How a guest finds other modules.
---@class wasm_nvim.Neighbours
---@field locate fun(name: string): wasm_nvim.Subject?
---@field peer fun(name: string): wasm_nvim.Module?
---@field leave fun() runs the deinit function of each

--- Raises if a module with this manifest must not start.
---@param manifest wasm_nvim.Manifest
function M.check(manifest)
  local objection = manifests.objection(manifest)
  local wrong = manifest.permissions ~= nil
    and schema.objection(options.permissions, manifest.permissions, "its manifest's permissions")
  if objection or wrong then
    failure.raise(objection or wrong .. "; build it again")
  end
end

--- A guest that has a worker, and nothing in it yet.
---@param subject wasm_nvim.Subject
---@param queue wasm_nvim.Queue
---@param neighbours wasm_nvim.Neighbours
---@param lost? fun(guest: wasm_nvim.Guest)
---@return wasm_nvim.Guest
function M.start(subject, queue, neighbours, lost)
  local guest = Guest.start(subject, queue, {
    notice = scheduler.notice,
    lost = lost or function() end,
    locate = neighbours.locate,
    peer = neighbours.peer,
    callback = callbacks.create,
    autocmd = callbacks.autocmd_arguments,
    spawn = callbacks.spawn,
    nest = callbacks.nest,
    waits = callbacks.waits,
  })
  -- Linking needs them, and the worker is still starting.
  arguments.signatures()
  return guest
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
  function guest.references.call(name, ...)
    local label, timeout = guest.owner.name .. "." .. name, config.blocking_timeout(guest.owner.options)
    if guest.dead then
      failure.raise_about(label, "the object is from before the module was reset; make a new one")
    end
    return scheduler.blocking(guest.queue, label, timeout, invoke.on, guest, assert(functions[name]), ...)
  end
  guest.queue.reaches_editor, guest.yields, guest.memory =
    description.reachesEditor, description.yields, description.memory
end

local watching_exit = false

--- Runs its init function, and sees to it that its deinit function runs at a quit.
---@param call wasm_nvim.Call
---@param guest wasm_nvim.Guest
---@param neighbours wasm_nvim.Neighbours
function M.init(call, guest, neighbours)
  for _, entry in pairs(guest.functions or {}) do
    if entry.deinit and not watching_exit then
      watching_exit = true
      vim.api.nvim_create_autocmd("VimLeavePre", { callback = neighbours.leave })
    end
    if entry.init then
      local ok, cause = compat.pcall(invoke.on, call, guest, entry, guest.options.config)
      if not ok then
        failure.raise("its init function %s failed: %s", entry.name, tostring(cause))
      end
    end
  end
  if guest.dead then
    failure.raise(guest.dead)
  end
end

return M
