-- What a guest has hooked its callbacks into, so that withdrawal.lua can take it out again when the guest goes.
local compat = require("wasm_nvim.platform.compat")

local api = vim.api

local MODES = { "n", "x", "s", "o", "i", "c", "t", "l", "ia", "ca" }

---@class wasm_nvim.Command
---@field name string
---@field buffer? integer
---@field witness? function only this definition has it
---@field create function

---@class wasm_nvim.Registrations
---@field callbacks table<function, any> the guest's own, dropped ones included
---@field undone? boolean
---@field autocmds table<integer, [any, table<string, any>]> the arguments of each
---@field vim_timers table<integer, true>
---@field handles table<any, true> those of vim.uv, and processes of vim.system
---@field options table<string, function> for each function that an option names, what unsets that
---@field plain_keymaps table<string, true> the lhs and rhs of each that has no callback
---@field named table<function, string> the name under which an option calls each
---@field commands table<string, wasm_nvim.Command>
---@field renewed table<any, integer> the present id of an autocommand that was put back
---@field private added integer ids since the last pruning
local Registrations = {}
Registrations.__index = Registrations

---@return wasm_nvim.Registrations
function Registrations.new()
  return setmetatable({
    callbacks = setmetatable({}, { __mode = "k" }),
    autocmds = {},
    vim_timers = {},
    handles = {},
    options = {},
    plain_keymaps = {},
    named = {},
    commands = {},
    renewed = {},
    added = 0,
  }, Registrations)
end

--- The buffer's own form of an API function, or without a buffer the global one.
---@param buffer? integer
---@param name string
---@return function
local function scoped(buffer, name)
  return not buffer and api["nvim_" .. name]
    or function(...)
      return assert(api["nvim_buf_" .. name])(buffer, ...)
    end
end
Registrations.scoped = scoped

---@param visit fun(map: table, mode: string, buffer?: integer)
local function each_keymap(visit)
  local function each(mode, buffer, ok, maps)
    for _, map in ipairs(ok and maps or {}) do
      visit(map, mode, buffer)
    end
  end
  for _, mode in ipairs(MODES) do
    each(mode, nil, pcall(api.nvim_get_keymap, mode))
    for _, buffer in ipairs(api.nvim_list_bufs()) do
      each(mode, buffer, pcall(api.nvim_buf_get_keymap, buffer, mode))
    end
  end
end
Registrations.each_keymap = each_keymap

--- Forgets ids that are gone already, so that a guest which registers at every keystroke does not pile them up.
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
  for handle in pairs(self.handles) do
    self.handles[handle] = not handle:is_closing() or nil
  end
  self.autocmds, self.vim_timers, self.added = autocmds, timers, 0
end

--- Before 0.12 a command does not show its function. But Neovim keeps that in Lua's registry for just as long
--- as the command stands, so each gets a function of its own.
---@param self wasm_nvim.Registrations
---@param buffer? integer
---@param name string
---@param action any
---@param opts table
local function create_command(self, buffer, name, action, opts)
  local witness
  local function unique(value)
    if witness or not self.callbacks[value] then
      return value
    end
    witness = function(...)
      return value(...)
    end
    return witness
  end
  buffer, action = buffer == 0 and api.nvim_get_current_buf() or buffer, unique(action)
  for key, value in pairs(opts or {}) do
    opts[key] = unique(value)
  end
  local function create()
    scoped(buffer, "create_user_command")(name, action, opts)
  end
  create()
  self.commands[(buffer or "") .. " " .. name] =
    { name = name, buffer = buffer, witness = witness, create = create }
end

local named = 0

--- Lets a callback be the value of an option such as 'omnifunc'.
---@param at integer the argument that is the value
---@param getter string the API function that takes the other arguments, and gives it
---@return fun(self: wasm_nvim.Registrations, run: function, ...)
local function option_setter(at, getter)
  return function(self, run, ...)
    local args, count = { ... }, select("#", ...)
    local callback = args[at]
    if self.callbacks[callback] then
      named = self.named[callback] and named or named + 1
      local name = self.named[callback] or "f" .. named
      local value = "v:lua.require'wasm_nvim.guest.functions'." .. name
      require("wasm_nvim.guest.functions")[name], self.named[callback], args[at] = callback, name, value
      self.options[name] = function()
        local others = vim.list_extend(vim.list_slice(args, 1, at - 1), args, at + 1)
        args[at] = ""
        return assert(api[getter])(unpack(others)) == value and run(unpack(args, 1, count))
      end
    end
    run(unpack(args, 1, count))
  end
end

--- Each makes the call, and notes what it made.
---@type table<string, fun(self: wasm_nvim.Registrations, run: function, ...): any>
local RECORDERS = {
  nvim_create_autocmd = function(self, run, events, opts)
    local id = run(events, opts)
    self.autocmds[id] = { events, opts }
    self:prune()
    return id
  end,
  nvim_create_user_command = function(self, _, ...)
    create_command(self, nil, ...)
  end,
  nvim_buf_create_user_command = function(self, _, buffer, ...)
    create_command(self, buffer or 0, ...)
  end,
  nvim_set_option_value = option_setter(2, "nvim_get_option_value"),
  nvim_set_option = option_setter(2, "nvim_get_option"),
  nvim_buf_set_option = option_setter(3, "nvim_buf_get_option"),
  -- Only a listener can detach itself, by returning true.
  nvim_buf_attach = function(self, run, buffer, send, listeners)
    for event, listener in pairs(listeners) do
      if self.callbacks[listener] then
        listeners[event] = function(...)
          return self.undone or listener(...)
        end
      end
    end
    return run(buffer, send, listeners)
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
      earlier[map.callback or map] = true
    end)
    run(mode, lhs, rhs, ...)
    each_keymap(function(map)
      if map.callback and not earlier[map.callback] then
        self.callbacks[map.callback] = self.callbacks[map.callback] or true
      end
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
  while name == "nvim_del_autocmd" and self.renewed[args[1]] do
    args[1] = self.renewed[args[1]]
  end
  return run(unpack(args, 1, count))
end

--- Notes a result that has to be closed, if it is one.
---@param value any
function Registrations:adopt(value)
  if
    type(value) ~= "userdata" and not (type(value) == "table" and getmetatable(value)) or value == vim.NIL
  then
    return
  end
  local ok, closable = pcall(function()
    return value.is_closing and (value.close or value.kill) and not value:is_closing()
  end)
  if ok and closable and not self.handles[value] then
    self.handles[value] = true
    self:prune()
  end
end

return Registrations
