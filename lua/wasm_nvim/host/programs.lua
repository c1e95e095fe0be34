-- Finds and runs Node and npm so that the user's project has no say in it.
-- It requires nothing, because build.lua runs it while the plugin is not on runtimepath.
local uv = vim.uv or vim.loop

local M = {}

local WINDOWS = package.config:sub(1, 1) == "\\"
local EXTENSIONS = { ".com", ".exe", ".bat", ".cmd" }
--- How long output may take to end after its process has, in ms. A grandchild can keep it open for ever.
local LAST_OUTPUT = 200

--- What a project, a debugger or a test runner sets for its own Node.
local FOREIGN = {
  NODE_CHANNEL_FD = true,
  NODE_COMPILE_CACHE = true,
  NODE_DEBUG = true,
  NODE_DEBUG_NATIVE = true,
  NODE_ICU_DATA = true,
  NODE_OPTIONS = true,
  NODE_PATH = true,
  NODE_UNIQUE_ID = true,
  NODE_V8_COVERAGE = true,
}

M.GET_NODE =
  'install Node 20 or later from nodejs.org or with your package manager, or name one with setup({ node = "/path/to/node" })'

---@param path string
---@return boolean
local function is_absolute(path)
  if WINDOWS then
    return (path:find("^%a:[/\\]") or path:find("^[/\\][/\\]")) ~= nil
  end
  return path:sub(1, 1) == "/"
end

---@param stem string
---@return string?
local function runnable(stem)
  local whole = not WINDOWS or vim.tbl_contains(EXTENSIONS, stem:sub(-4):lower())
  for _, suffix in ipairs(whole and { "" } or EXTENSIONS) do
    local stat = uv.fs_stat(stem .. suffix)
    if stat and stat.type == "file" and uv.fs_access(stem .. suffix, "X") then
      return stem .. suffix
    end
  end
  return nil
end

--- Unlike exepath() and the system, it never looks in the working directory, nor in a relative entry of PATH.
---@param name string or an absolute path
---@return string? path
function M.find(name)
  if name:find("[/\\]") then
    return runnable(name)
  end
  for entry in (uv.os_getenv("PATH", 2 ^ 20) or ""):gmatch(WINDOWS and "[^;]+" or "[^:]+") do
    local folder = WINDOWS and entry:gsub('"', "") or entry
    local path = is_absolute(folder)
      and runnable(folder:gsub("[/\\]+$", "") .. (WINDOWS and "\\" or "/") .. name)
    if path then
      return path
    end
  end
  return nil
end

--- The editor's variables, less those that are meant for the project.
---@param more? table<string, string>
---@return table<string, string>
function M.environment(more)
  local variables = {}
  for name, value in pairs(uv.os_environ()) do
    local known = WINDOWS and name:upper() or name
    if known == "NODE_OPTIONS" then
      -- The machine's own certificates; every Node knows this option.
      variables[name] = value:match("%-%-use%-openssl%-ca")
    elseif not FOREIGN[known] and not (known == "TMPDIR" and not is_absolute(value)) then
      variables[name] = value
    end
  end
  return vim.tbl_extend("force", variables, more or {})
end

--- Only cmd.exe runs a batch file. The words reach it in variables, whose values it does not expand again.
---@param words string[]
---@param variables table<string, string> gains the words
---@return string shell
---@return string[] args
local function through_cmd(words, variables)
  local quoted = {}
  for index, word in ipairs(words) do
    if word:find('["\r\n]') then
      error(("%q cannot be passed to the batch file %s"):format(word, words[1]), 0)
    end
    variables["WASM_NVIM_WORD" .. index] = word:gsub("\\+$", "%0%0")
    quoted[index] = word == "" and '""' or '"%WASM_NVIM_WORD' .. index .. '%"'
  end
  local shell = (uv.os_getenv("SystemRoot") or [[C:\Windows]]) .. [[\System32\cmd.exe]]
  return shell, { "/d", "/v:off", "/s", "/c", '"' .. table.concat(quoted, " ") .. '"' }
end

---@param handle? any
local function close(handle)
  if handle and not handle:is_closing() then
    handle:close()
  end
end

--- Its callbacks come from the event loop, where most of the API is off limits.
---@class wasm_nvim.SpawnOptions
---@field cwd string
---@field env? table<string, string> added to `environment()`
---@field stdin? true leaves it open for `write`
---@field on_stdout? fun(chunk: string)
---@field on_stderr? fun(chunk: string)
---@field on_exit? fun(code: integer, signal: integer) after the last of its output

--- Not a job, as Neovim waits for those when it quits.
---@class wasm_nvim.Child
---@field pid integer
---@field package input? any
---@field package exited? boolean
local Child = {}
Child.__index = Child

---@param text string
function Child:write(text)
  if self.input and not self.input:is_closing() then
    self.input:write(text)
  end
end

--- SIGKILL, as a stopped process takes no other signal; and for its whole group, as it may be a wrapper.
function Child:kill()
  close(self.input)
  if not self.exited then
    uv.kill(WINDOWS and self.pid or -self.pid, "sigkill")
  end
end

--- What the system is to start for a program, which may be a batch file.
---@param path string from `find`
---@param args string[]
---@param variables table<string, string>
---@return { program: string, args: string[], env: string[], verbatim: boolean }
function M.command(path, args, variables)
  local program = path
  local batch = WINDOWS and vim.tbl_contains({ ".bat", ".cmd" }, path:sub(-4):lower())
  if batch then
    program, args = through_cmd(vim.list_extend({ (path:gsub("/", "\\")) }, args), variables)
  end
  local env = {}
  for name, value in pairs(variables) do
    env[#env + 1] = name .. "=" .. value
  end
  return { program = program, args = args, env = env, verbatim = batch }
end

---@param path string from `find`
---@param args string[]
---@param options wasm_nvim.SpawnOptions
---@return wasm_nvim.Child
function M.spawn(path, args, options)
  local command = M.command(path, args, M.environment(options.env))
  local input = assert(uv.new_pipe(false))
  local output, errors = assert(uv.new_pipe(false)), assert(uv.new_pipe(false))
  local last_output = assert(uv.new_timer())
  local child = setmetatable({ input = input }, Child)
  local open, handle, status = 2, nil, { code = 0, signal = 0 }
  local function release()
    for _, owned in pairs({ input, output, errors, last_output, handle }) do
      close(owned)
    end
  end
  local function finish()
    release()
    if options.on_exit then
      options.on_exit(status.code, status.signal)
    end
  end

  local spawned, pid = uv.spawn(command.program, {
    args = command.args,
    cwd = options.cwd,
    env = command.env,
    stdio = { input, output, errors },
    verbatim = command.verbatim,
    hide = true,
    -- A session of its own keeps the terminal's signals from it.
    detached = not WINDOWS,
  }, function(code, signal)
    child.exited, status = true, { code = code, signal = signal }
    if open == 0 then
      finish()
    else
      last_output:start(LAST_OUTPUT, 0, finish)
    end
  end)
  if not spawned then
    release()
    error(("%s could not be started (%s)"):format(path, pid), 0)
  end
  handle, child.pid = spawned, pid --[[@as integer]]

  for pipe, take in pairs({ [output] = options.on_stdout or false, [errors] = options.on_stderr or false }) do
    pipe:read_start(function(_, chunk)
      if chunk then
        return take and take(chunk)
      end
      close(pipe)
      open = open - 1
      if open == 0 and child.exited then
        finish()
      end
    end)
  end
  if not options.stdin then
    close(input)
  end
  return child
end

return M
