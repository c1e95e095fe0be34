-- The `exec` import: runs a program that the module is allowed, while its guest waits.
local failure = require("wasm_nvim.report.failure")
local json = require("wasm_nvim.codecs.json")
local kinds = require("wasm_nvim.config.constants").kinds
local log = require("wasm_nvim.report.log")
local paths = require("wasm_nvim.platform.paths")
local programs = require("wasm_nvim.host.programs")
local settings = require("wasm_nvim.guest.settings")
local uv = require("wasm_nvim.platform.compat").uv

--- Each kills a program that is running.
---@type table<fun(cause: string), true>
local running = {}
local watching = false

---@param value any
---@return boolean
local function is_word(value)
  return type(value) == "string" and not value:find("\0", 1, true)
end

---@param guest wasm_nvim.Guest
---@param cmd string[]
local function check_permitted(guest, cmd)
  for _, words in ipairs(guest.options.permissions.exec or {}) do
    if vim.deep_equal(words, vim.list_slice(cmd, 1, #words)) then
      return
    end
  end
  local words = {
    log.shorten(cmd[1], 200),
    cmd[2] and cmd[2]:match("^%a[%w-]?[%w-]?[%w-]*$") and log.shorten(cmd[2], 40) or nil,
  }
  local grant =
    settings.grant_line(guest.owner, ("permissions = { exec = { %s } }"):format(vim.inspect(words)))
  failure.raise(
    "running %s is not allowed; to allow it, and all that it can do, use %s",
    table.concat(words, " "),
    grant
  )
end

---@param guest wasm_nvim.Guest
---@param spec any
---@return string path
---@return string cwd
local function check(guest, spec)
  local cmd = type(spec) == "table" and spec.cmd
  if type(cmd) ~= "table" or not cmd[1] or #vim.tbl_filter(is_word, cmd) ~= #cmd then
    failure.raise('it takes {"cmd":["program","argument"],"stdin":text,"cwd":folder}')
  elseif type(spec.stdin or "") ~= "string" or not is_word(spec.cwd or "") then
    failure.raise('"stdin" and "cwd" must be strings')
  end
  check_permitted(guest, cmd)
  local cwd = paths.absolute(spec.cwd ~= "" and spec.cwd or ".")
  if (uv.fs_stat(cwd) or {}).type ~= "directory" then
    failure.raise("%s is not a folder", log.shorten(cwd))
  end
  -- A relative path is the user's, so the guest's `cwd` has no say in it.
  local path = programs.find(cmd[1]:find("[/\\]") and paths.absolute(cmd[1]) or cmd[1])
  return path or failure.raise("%s was not found; install it, or put it on PATH", cmd[1]), cwd
end

--- Starts the program. Its answer goes to the guest when it ends.
---@param guest wasm_nvim.Guest
---@param call wasm_nvim.Call
---@param spec any
return function(guest, call, spec)
  for key, value in pairs(type(spec) == "table" and spec or {}) do
    spec[key] = value ~= vim.NIL and value or nil
  end
  local path, cwd = check(guest, spec)
  ---@type table, number, any
  local output, room, child = { stdout = {}, stderr = {} }, guest:room(), nil

  local function finish(answer)
    if call.end_program then
      running[call.end_program], call.end_program = nil, nil
      guest.lane:send(kinds.answer, 0, json.encode(answer))
    end
  end

  local function kill(cause)
    if running[kill] then
      child:kill()
      finish({ error = "exec: " .. cause })
    end
  end

  local function gather(chunks)
    return function(chunk)
      -- JSON may take six bytes for one.
      room = room - #chunk - 5 * select(2, chunk:gsub("[%z\1-\8\11\14-\31\127]", ""))
      if room < 0 then
        return kill(
          "its output is over what the editor holds for this module; raise memory_limit, or ask for less"
        )
      end
      chunks[#chunks + 1] = chunk
    end
  end

  child = programs.spawn(path, vim.list_slice(spec.cmd, 2), {
    cwd = cwd,
    env = uv.os_environ(),
    stdin = spec.stdin,
    on_stdout = gather(output.stdout),
    on_stderr = gather(output.stderr),
    on_exit = function(code, signal)
      if running[kill] then
        local stdout, stderr = table.concat(output.stdout), table.concat(output.stderr)
        finish({ ok = { code = signal ~= 0 and 128 + signal or code, stdout = stdout, stderr = stderr } })
      end
    end,
  })
  running[kill], call.end_program = true, kill
  if not watching then
    watching = true
    vim.api.nvim_create_autocmd("VimLeave", {
      callback = function()
        for other in pairs(running) do
          other("the editor is quitting")
        end
      end,
    })
  end
end
