-- What a guest has hooked its callbacks into, so that it can be taken out again when the guest goes.
local compat = require("wasm_nvim.platform.compat")

local api = vim.api

local MODES = { "n", "x", "s", "o", "i", "c", "t", "l", "ia", "ca" }

---@class wasm_nvim.Registrations
---@field callbacks table<function, true> the guest's own, dropped ones included
---@field generation integer raised by each `undo`
---@field private autocmds table<integer, true>
---@field private vim_timers table<integer, true>
---@field private added integer ids since the last pruning
---@field private uv_timers table<userdata, true>
---@field private commands table<string, { name: string, buffer?: integer, seen: table }>
local Registrations = {}
Registrations.__index = Registrations

---@return wasm_nvim.Registrations
function Registrations.new()
  local self = setmetatable({ callbacks = setmetatable({}, { __mode = "k" }), generation = 0 }, Registrations)
  self:forget()
  return self
end

---@private
function Registrations:forget()
  self.autocmds, self.vim_timers, self.commands, self.added = {}, {}, {}, 0
  self.uv_timers = setmetatable({}, { __mode = "k" })
end

---@param visit fun(map: table, mode: string, buffer?: integer)
local function each_keymap(visit)
  local function each(mode, buffer, ok, maps)
    for _, map in ipairs(ok and maps or {}) do
      if map.callback then
        visit(map, mode, buffer)
      end
    end
  end
  for _, mode in ipairs(MODES) do
    each(mode, nil, pcall(api.nvim_get_keymap, mode))
    for _, buffer in ipairs(api.nvim_list_bufs()) do
      each(mode, buffer, pcall(api.nvim_buf_get_keymap, buffer, mode))
    end
  end
end

---@param name string
---@param buffer? integer
---@return table?
local function command_now(name, buffer)
  if not buffer then
    return api.nvim_get_commands({})[name]
  end
  return api.nvim_buf_is_valid(buffer) and api.nvim_buf_get_commands(buffer, {})[name] or nil
end

--- Forgets ids that are gone already, so that a guest which registers at every keystroke does not pile them up.
---@private
function Registrations:prune()
  self.added = self.added + 1
  if self.added < 1000 then
    return
  end
  local autocmds, timers = {}, {}
  for _, autocmd in ipairs(api.nvim_get_autocmds({})) do
    if autocmd.id then
      autocmds[autocmd.id] = self.autocmds[autocmd.id]
    end
  end
  for _, timer in ipairs(vim.fn.timer_info()) do
    timers[timer.id] = self.vim_timers[timer.id]
  end
  self.autocmds, self.vim_timers, self.added = autocmds, timers, 0
end

---@param self wasm_nvim.Registrations
---@param name string
---@param buffer? integer
local function note_command(self, name, buffer)
  buffer = buffer == 0 and api.nvim_get_current_buf() or buffer
  self.commands[(buffer or "") .. " " .. name] =
    { name = name, buffer = buffer, seen = command_now(name, buffer) }
end

--- Each makes the call, and notes what it made.
---@type table<string, fun(self: wasm_nvim.Registrations, run: function, ...): any>
local RECORDERS = {
  nvim_create_autocmd = function(self, run, ...)
    local id = run(...)
    self.autocmds[id] = true
    self:prune()
    return id
  end,
  nvim_create_user_command = function(self, run, name, ...)
    run(name, ...)
    note_command(self, name)
  end,
  nvim_buf_create_user_command = function(self, run, buffer, name, ...)
    run(buffer, name, ...)
    note_command(self, name, buffer)
  end,
  -- Only a listener can detach itself, by returning true.
  nvim_buf_attach = function(self, run, buffer, send, listeners)
    local generation = self.generation
    for event, listener in pairs(listeners) do
      if self.callbacks[listener] then
        listeners[event] = function(...)
          return self.generation ~= generation or listener(...)
        end
      end
    end
    return run(buffer, send, listeners)
  end,
  -- The timer that it returns is nothing that JSON could carry.
  ["vim.defer_fn"] = function(self, run, ...)
    self.uv_timers[run(...)] = true
  end,
  ["vim.fn.timer_start"] = function(self, run, ...)
    local id = run(...)
    self.vim_timers[id] = true
    self:prune()
    return id
  end,
  ["vim.keymap.set"] = function(self, run, mode, lhs, rhs, ...)
    if not (self.callbacks[rhs] and compat.keymap_set_wraps()) then
      return run(mode, lhs, rhs, ...)
    end
    local earlier = {}
    each_keymap(function(map)
      earlier[map.callback] = true
    end)
    run(mode, lhs, rhs, ...)
    each_keymap(function(map)
      self.callbacks[map.callback] = self.callbacks[map.callback] or not earlier[map.callback] or nil
    end)
  end,
}

---@private
---@param value any
---@param depth integer
---@return boolean
function Registrations:mentioned_in(value, depth)
  for _, item in pairs(type(value) == "table" and depth > 0 and value or {}) do
    if self.callbacks[item] or self:mentioned_in(item, depth - 1) then
      return true
    end
  end
  return false
end

--- Calls an editor function, and notes what it registers if a callback of the guest's is among the arguments.
---@param name string
---@param run function
---@param args any[]
---@param count integer
---@return any
function Registrations:call(name, run, args, count)
  if RECORDERS[name] and self:mentioned_in(args, 2) then
    return RECORDERS[name](self, run, unpack(args, 1, count))
  end
  return run(unpack(args, 1, count))
end

--- What someone else has since put under the same name or keys stays.
function Registrations:undo()
  self.generation = self.generation + 1
  for id in pairs(self.autocmds) do
    pcall(api.nvim_del_autocmd, id)
  end
  for id in pairs(self.vim_timers) do
    vim.fn.timer_stop(id)
  end
  for timer in pairs(self.uv_timers) do
    if not timer:is_closing() then
      timer:close()
    end
  end
  for _, command in pairs(self.commands) do
    if vim.deep_equal(command_now(command.name, command.buffer), command.seen) then
      if command.buffer then
        pcall(api.nvim_buf_del_user_command, command.buffer, command.name)
      else
        pcall(api.nvim_del_user_command, command.name)
      end
    end
  end
  each_keymap(function(map, mode, buffer)
    if self.callbacks[map.callback] and buffer then
      pcall(api.nvim_buf_del_keymap, buffer, mode, map.lhs)
    elseif self.callbacks[map.callback] then
      pcall(api.nvim_del_keymap, mode, map.lhs)
    end
  end)
  self:forget()
end

return Registrations
