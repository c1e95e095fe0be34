-- A running WASI command, in the shape of vim.system's object.
local Stream = require("wasm_nvim.calls.stream")
local failure = require("wasm_nvim.report.failure")
local folders = require("wasm_nvim.processes.folders")
local paths = require("wasm_nvim.platform.paths")
local run = require("wasm_nvim.modules.run")
local scheduler = require("wasm_nvim.calls.scheduler")
local schema = require("wasm_nvim.config.schema")
local uv = require("wasm_nvim.platform.compat").uv

local KILL, TERM = 9, 15
--- The codes of timeout(1), and of a program that aborts.
local TIMED_OUT, TRAPPED = 124, 134
--- These do not end a native process either.
local HARMLESS = { "SIGCHLD", "SIGCONT", "SIGSTOP", "SIGTSTP", "SIGURG", "SIGWINCH" }

---@alias wasm_nvim.OutputHandler fun(err?: string, data?: string)

---@class wasm_nvim.SystemOptions: wasm_nvim.ModuleOptions
---@field stdin? string|string[]|boolean true leaves it open for `write`
---@field stdout? wasm_nvim.OutputHandler|boolean
---@field stderr? wasm_nvim.OutputHandler|boolean
---@field text? boolean turn CRLF into LF in the output that is kept
---@field env? table<string, string|number|boolean> added to those of `permissions.env`
---@field clear_env? boolean
---@field cwd? string a folder, which it sees as "/"
---@field detach? boolean has no effect: no process outlives the editor

---@class wasm_nvim.Completed
---@field code integer
---@field signal integer
---@field stdout? string
---@field stderr? string

--- What the plugin's own callers add.
---@class wasm_nvim.Extras
---@field terminal? boolean it is told that it has one, and its output comes on the main loop
---@field adjust? fun(options: wasm_nvim.Resolved)

---@class wasm_nvim.SystemObj
---@field cmd string[]
---@field private opts wasm_nvim.SystemOptions
---@field private on_exit? fun(out: wasm_nvim.Completed)
---@field private readers [wasm_nvim.Reader, wasm_nvim.Reader]
---@field private stream wasm_nvim.Stream
---@field private call wasm_nvim.Call
---@field private timer? uv.uv_timer_t
---@field private signal? integer
---@field private late? boolean it ran out of time
---@field private result? wasm_nvim.Completed
local System = {}
System.__index = System

---@param expected string
---@param ... type
---@return wasm_nvim.Check
local function either(expected, ...)
  local kinds = { ... }
  return schema.where(expected, function(value)
    return vim.tbl_contains(kinds, type(value))
  end)
end

local handler = either("a function or a boolean", "function", "boolean")
local OWN = {
  stdin = either("a string, a list of strings or true", "string", "table", "boolean"),
  stdout = handler,
  stderr = handler,
  text = schema.of_type("boolean"),
  env = schema.map(
    schema.text("a variable's name", "^[^=]+$"),
    either("a string, a number or a boolean", "string", "number", "boolean")
  ),
  timeout = schema.where("a number of milliseconds, or false", function(value)
    return value == false or type(value) == "number" and value >= 0 and value <= 2 ^ 53
  end),
  clear_env = schema.of_type("boolean"),
  cwd = schema.text("a folder", "."),
  detach = schema.of_type("boolean"),
}

---@param value any
---@param path string
---@return string
local function argument(value, path)
  return schema.text("a string without NUL", "")(type(value) == "number" and tostring(value) or value, path)
end

--- Applies `env`, `clear_env` and `cwd` to the variables that the module is granted.
---@param granted? boolean|table<string, string>
---@param opts wasm_nvim.SystemOptions
---@return boolean|table<string, string>|nil
local function environment(granted, opts)
  if not (opts.env or opts.clear_env or opts.cwd and granted == true) then
    return granted
  end
  local variables = not opts.clear_env and (granted == true and uv.os_environ() or granted) or {}
  ---@cast variables table
  -- Go takes its folder from PWD, where the editor's would override `cwd`.
  local folder = { PWD = opts.cwd and variables.PWD and "/" or nil }
  return vim.tbl_extend("force", variables, folder, vim.tbl_map(tostring, opts.env or {}))
end

--- Raises for a command or options that are wrong, as vim.system does.
---@param cmd string[]
---@param opts wasm_nvim.SystemOptions
---@param extras wasm_nvim.Extras
---@return wasm_nvim.Run
function System.prepare(cmd, opts, extras)
  local args, rest = schema.list(argument)(cmd, "system(): cmd"), {}
  for key, value in pairs(schema.of_type("table")(opts, "system(): opts")) do
    if OWN[key] then
      OWN[key](value, "system(): opts." .. key)
    else
      rest[key] = value
    end
  end
  local target, cwd = table.remove(args, 1), opts.cwd and paths.absolute(opts.cwd)
  rest.args = args
  ---@type string?
  local taken
  local subject = run.subject(
    schema.text("a module's name or a path", ".")(target, "system(): cmd[1]"),
    rest,
    function(options)
      options.permissions.env = environment(options.permissions.env, opts)
      if extras.adjust then
        extras.adjust(options)
      end
      taken = cwd and folders.add(options, "/", cwd)
      -- A process has a timer of its own, and only if it asks for one.
      options.timeout = false
      return options
    end
  )
  if not uv.fs_stat(subject.path) then
    failure.raise_about(
      subject.name,
      "%s does not exist (ENOENT); check the path, or build the module",
      subject.path
    )
  elseif cwd and (uv.fs_stat(cwd) or {}).type ~= "directory" then
    failure.raise_about(subject.name, "its cwd %s is not a folder (ENOENT)", cwd)
  elseif taken then
    local text = 'a WASI program starts in "/", so its cwd %s cannot be used while permissions.fs puts %s there; '
      .. "grant that folder under another path, or leave out cwd"
    failure.raise_about(subject.name, text, cwd, taken)
  end
  return subject
end

--- As in vim.system, an error in a callback is shown, and changes nothing for the process or its caller.
---@param callback function
---@param ... any
local function notify(callback, ...)
  local ok, problem = pcall(callback, ...)
  failure.show(not ok and tostring(problem) or nil)
end

---@param option? wasm_nvim.OutputHandler|boolean
---@return wasm_nvim.Reader
local function reader_of(option)
  if option == false then
    return false
  elseif type(option) ~= "function" then
    return nil
  end
  local ended = false
  return function(data)
    if not ended then
      ended = data == ""
      notify(option, nil, not ended and data or nil)
    end
  end
end

---@param cmd string[]
---@param opts wasm_nvim.SystemOptions
---@param on_exit? fun(out: wasm_nvim.Completed)
---@param extras wasm_nvim.Extras
---@return wasm_nvim.SystemObj
function System.start(cmd, opts, on_exit, extras)
  local subject = System.prepare(cmd, opts, extras)
  local readers = { reader_of(opts.stdout), reader_of(opts.stderr) }
  local stream = Stream.new(readers[1], readers[2], not extras.terminal)
  local self =
    setmetatable({ cmd = cmd, opts = opts, on_exit = on_exit, stream = stream, readers = readers }, System)
  if opts.stdin ~= true then
    if opts.stdin then
      self:write(opts.stdin --[[@as string|string[] ]])
    end
    stream:write(nil)
  end
  subject.stream, subject.terminal = stream, extras.terminal
  self.call = run.background(subject, function()
    self:finish()
  end)
  if opts.timeout then
    self.timer = assert(uv.new_timer())
    uv.update_time()
    self.timer:start(math.ceil(opts.timeout --[[@as number]]), 0, function()
      self.late = not self:is_ending()
      self:kill(TERM)
    end)
  end
  return self
end

--- Hands on the last of the output and the result, once.
---@private
function System:finish()
  if self.result then
    return
  elseif self.timer then
    self.timer:close()
  end
  local problem, ran = unpack(assert(self.call.results), 1, 2)
  local signal = problem and (self.signal or self.call.cancelled and TERM) or 0
  local reason = problem and signal == 0 and problem .. "\n" or nil
  -- WASI's code has 32 bits, of which a native process keeps 8.
  local code = ran and ran.code % 256
    or self.late and TIMED_OUT
    or reason and (self.call.trapped and TRAPPED or 1)
    or 0
  self.result = { code = math.floor(code), signal = signal }
  for which, name in ipairs({ "stdout", "stderr" }) do
    local reader, last = self.readers[which], name == "stderr" and reason or nil
    if reader then
      if last then
        reader(last)
      end
      reader("")
    elseif reader == nil then
      local text = (ran and ran[name] or table.concat(assert(self.stream.kept[which]))) .. (last or "")
      self.result[name] = self.opts.text and text:gsub("\r\n", "\n") or text
    end
  end
  if self.on_exit then
    notify(self.on_exit, self.result)
  end
end

---@param data? string|string[] a list is written as lines, and nil closes stdin
function System:write(data)
  if not self.opts.stdin then
    failure.raise_about(self.cmd[1], "stdin has not been opened on this object; pass stdin = true")
  elseif type(data) == "table" then
    data = data[1] and table.concat(data, "\n") .. "\n" or ""
  elseif data ~= nil then
    schema.of_type("string")(data, "the argument of write()")
  end
  if not (self.call and self:is_ending()) then
    self.stream:write(data --[[@as string?]])
  end
end

--- WASI has no signal handlers, so it ends at once.
---@param signal? integer|string SIGTERM by default
function System:kill(signal)
  local number = type(signal) == "string" and uv.constants[signal:upper()] or signal or TERM
  if type(number) ~= "number" then
    failure.raise_about(
      self.cmd[1],
      "%s is not a signal; use a number, or a name such as SIGTERM",
      tostring(signal)
    )
  end
  for _, name in ipairs(HARMLESS) do
    number = number == uv.constants[name] and 0 or number
  end
  if number ~= 0 and not self:is_ending() then
    self.signal = number --[[@as integer]]
    scheduler.cancel(self.call, "it was killed")
  end
end

--- Whether it has exited.
---@return boolean
function System:is_closing()
  return self.call.done == true
end

---@private
---@return boolean
function System:is_ending()
  return self:is_closing() or self.signal ~= nil
end

--- Past the timeout, or at CTRL-C, the process is killed and its code is 124.
---@param timeout? integer milliseconds
---@return wasm_nvim.Completed
function System:wait(timeout)
  local call = self.call
  scheduler.check_blocking(call.label)
  if scheduler.holder(call.queue) and not call.done then
    failure.raise_about(call.label, "a process cannot be waited for from inside its own import or handler")
  end
  while not call.done do
    if self.signal then
      scheduler.cancel(call, "it was killed")
    end
    local function is_over()
      return call.done or self.signal and not call.cancelled
    end
    if not scheduler.await(call.queue, call.label, not self.signal and timeout or false, is_over) then
      self.late = true
      self:kill(KILL)
    end
  end
  self:finish()
  return assert(self.result)
end

return System
