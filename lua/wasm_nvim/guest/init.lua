-- One running instance, and all that must go with it: its worker, its references and what it has registered.
local Output = require("wasm_nvim.guest.output")
local References = require("wasm_nvim.guest.references")
local Registrations = require("wasm_nvim.guest.registrations")
local Worker = require("wasm_nvim.host.worker")
local failure = require("wasm_nvim.report.failure")
local kinds = require("wasm_nvim.config.constants").kinds
local limits = require("wasm_nvim.config.limits")
local settings = require("wasm_nvim.guest.settings")
local uv = require("wasm_nvim.platform.compat").uv
local withdrawal = require("wasm_nvim.guest.withdrawal")

---@class wasm_nvim.Function
---@field name string
---@field index? integer none if it is called by name
---@field params string a codec
---@field returns string a codec
---@field doc? string
---@field init? boolean
---@field deinit? boolean
---@field hidden? boolean
---@field owner? string the class whose table holds it; its name is then "Class.name"
---@field constant? any what Lua sees in the place of a function

--- What a guest needs of the parts above it.
---@class wasm_nvim.GuestHooks
---@field notice fun(guest: wasm_nvim.Guest) something came on its lane; called from the event loop
---@field lost fun(guest: wasm_nvim.Guest)
---@field locate fun(name: string): wasm_nvim.Subject? a module to link to
---@field peer fun(name: string): wasm_nvim.Module?
---@field callback fun(guest: wasm_nvim.Guest, spec: any): function
---@field autocmd fun(guest: wasm_nvim.Guest, spec: any): any[]
---@field spawn fun(guest: wasm_nvim.Guest, spec: any)
---@field waits fun(guest: wasm_nvim.Guest): wasm_nvim.Waits
---@field nest fun(guest: wasm_nvim.Guest, target: function, answer: wasm_nvim.Callback, ...): boolean

---@class wasm_nvim.Guest
---@field owner wasm_nvim.Subject
---@field options wasm_nvim.Resolved those that it runs under
---@field trusted boolean its permission is "full"
---@field queue wasm_nvim.Queue where its calls wait
---@field hooks wasm_nvim.GuestHooks
---@field worker wasm_nvim.Worker
---@field lane wasm_nvim.Lane
---@field references wasm_nvim.References
---@field registrations wasm_nvim.Registrations
---@field output wasm_nvim.Output
---@field api wasm_nvim.ApiFunction[]
---@field imports wasm_nvim.LuaImport[]
---@field functions? table<string, wasm_nvim.Function> once it is loaded
---@field any_function? wasm_nvim.Function stands for every name, in a module that lists none
---@field is_command? boolean
---@field waits? wasm_nvim.Waits once it has used a handle
---@field yields? boolean it imports `yield` or `defer`, so it can be asked to stop
---@field nudged? boolean it has been asked to yield, and has yet to
---@field project? string the folder that its `project` grants stand for
---@field memory integer bytes in use when its last call returned
---@field calls wasm_nvim.Call[] those that it has yet to answer, innermost last
---@field lost_place? boolean the request being served has lost its place
---@field dead? string why it ended
---@field crashed? boolean as opposed to ended on purpose
local Guest = {}
Guest.__index = Guest

Guest.HOST_GONE = "the host process died, or ended this module's worker (see :Wasm log)"

---@param owner wasm_nvim.Subject
---@param queue wasm_nvim.Queue
---@param hooks wasm_nvim.GuestHooks
---@return wasm_nvim.Guest
function Guest.start(owner, queue, hooks)
  local self = setmetatable({ queue = queue, hooks = hooks, api = {}, calls = {}, memory = 0 }, Guest)
  self:serve_as(owner)
  self.worker = Worker.start(function()
    hooks.notice(self)
  end)
  self.lane = self.worker.lane
  return self
end

--- Gives it an owner, and nothing else of its own. A command's guest has a new one for each run.
---@param owner wasm_nvim.Subject
function Guest:serve_as(owner)
  self.owner, self.options, self.trusted = owner, owner.options, owner.options.permissions.editor == "full"
  self.imports = settings.lua_imports(owner.options)
  self.output = Output.new(owner.name, function()
    return self.calls[1] == nil or self.calls[1].callback ~= nil
  end)
  self.references, self.registrations = References.new(), Registrations.new()
  self.project = nil
  for _, mount in pairs(owner.options.permissions.fs or {}) do
    self.project = mount.project and "" or self.project
  end
end

--- How many more bytes the editor may hold for it.
---@return integer
function Guest:room()
  return math.min(math.max(self.options.memory_limit, limits.least_held), limits.most_held)
    - self.references.bytes
end

---@param what string
---@param fix string
function Guest:overdrawn(what, fix)
  local allowance = (self:room() + self.references.bytes) / 2 ^ 20
  failure.raise("%s would be over the %d MiB that the editor holds for this module; %s", what, allowance, fix)
end

--- Has its next `yield` ask the editor.
function Guest:nudge()
  if self.yields and not self.nudged then
    self.nudged = true
    self.worker:nudge()
  end
end

--- Takes its `project` grants to the editor's current folder.
function Guest:follow_project()
  local folder = uv.cwd()
  if folder and folder ~= self.project then
    self.project = folder
    self.lane:send(kinds.project, 0, folder)
  end
end

--- Takes back what it holds and what it has registered.
function Guest:release()
  self.output:finish()
  withdrawal.undo(self.registrations)
  self.references:release()
end

--- Ends the guest and fails its calls.
---@param cause string
---@param crashed? boolean
function Guest:discard(cause, crashed)
  if self.dead then
    return
  end
  self.dead, self.crashed = cause, crashed
  self.worker:stop()

  local calls, innermost = self.calls, self.calls[#self.calls]
  -- A module that has another guest, as when a reload fails, keeps its state.
  local has_state = self.functions and (self.owner.guest or self) == self
  local reset = has_state and "\nThe module's state was reset; the next call starts it afresh." or ""
  self.calls = {}
  for _, call in ipairs(calls) do
    local where = call.label ~= innermost.label and "in the nested call of " .. innermost.label .. ": " or ""
    call.open, call.request, call.failure = false, nil, where .. cause .. reset
  end
  self:release()
  if self.waits then
    self.waits:close()
  end
  self.hooks.notice(self)
  self.hooks.lost(self)
end

return Guest
