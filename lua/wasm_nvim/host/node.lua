-- The Node that the host gets: which one it is, how to run it, and what to say when it fails.
local config = require("wasm_nvim.config")
local failure = require("wasm_nvim.report.failure")
local log = require("wasm_nvim.report.log")
local paths = require("wasm_nvim.platform.paths")
local programs = require("wasm_nvim.host.programs")
local wait = require("wasm_nvim.lane.wait")

local M = {}

M.ENTRY = paths.root .. "/rplugin/node/wasm_nvim"
--- What the entry exits with if this Node is too old, and if it needs `M.BOUNDS_CHECKS`.
M.TOO_OLD, M.NEEDS_BOUNDS_CHECKS = 20, 21
M.BOUNDS_CHECKS = "--disable-wasm-trap-handler"

--- In ms.
local TIMEOUT = 30000
--- Those whose number is the same on every system.
local SIGNALS = { [4] = "SIGILL", [5] = "SIGTRAP", [6] = "SIGABRT", [9] = "SIGKILL", [11] = "SIGSEGV" }

---@class wasm_nvim.Ending
---@field code integer
---@field signal integer 0 for none

---@return string
function M.path()
  local name = config.options.node or "node"
  return programs.find(name)
    or failure.raise("%q was not found or cannot be run; %s", name, programs.GET_NODE)
end

--- Version managers choose a Node by the working directory, and the user's project may pin an old one.
---@param args string[]
---@param options { env?: table<string, string>, stdin?: true, on_output: fun(chunk: string), on_exit: fun(ending: wasm_nvim.Ending) }
---@return wasm_nvim.Child
function M.spawn(args, options)
  return programs.spawn(M.path(), args, {
    cwd = paths.root,
    env = options.env,
    stdin = options.stdin,
    on_stdout = options.on_output,
    on_stderr = options.on_output,
    on_exit = function(code, signal)
      options.on_exit({ code = code, signal = signal })
    end,
  })
end

--- Runs a script to its end.
---@param args string[]
---@return wasm_nvim.Ending
---@return string said on stdout and stderr
function M.run(args)
  local said, ending = {}, nil
  local child = M.spawn(args, {
    on_output = function(chunk)
      said[#said + 1] = chunk
    end,
    on_exit = function(how)
      ending = how
    end,
  })
  local interrupted = wait.sleep(TIMEOUT, function()
    return ending ~= nil
  end)
  if not ending then
    child:kill()
  end
  local cause = interrupted and "was interrupted by CTRL-C" or "did not answer in time"
  return ending or failure.raise("%s %s\n%s", M.path(), cause, table.concat(said)), table.concat(said)
end

--- Why Node ended before it had done anything for us.
---@param ending wasm_nvim.Ending
---@param said string
---@return string
function M.post_mortem(ending, said)
  local version = ending.code == M.TOO_OLD and said:match("Node v?%d[%d.]*")
  if version then
    return ("%s is too old; %s"):format(version, programs.GET_NODE)
  end
  local how = ending.signal == 0 and "ended at its start with code " .. ending.code
    or "crashed at its start with " .. (SIGNALS[ending.signal] or "signal " .. ending.signal)
  local fix = 'check that it runs in a shell, or name another Node with setup({ node = "/path/to/node" })'
  return log.trim(("%s %s; %s\n%s"):format(M.path(), how, fix, said))
end

---@class wasm_nvim.NodeFacts
---@field version string
---@field path string of the real program, behind any wrapper
---@field limit? number of its address space, in bytes
---@field flags string[] those that it needs

--- Asks the Node that the host would get.
---@return wasm_nvim.NodeFacts
function M.probe()
  local ending, said = M.run({ M.ENTRY .. "/index.js", "--probe" })
  local facts = said:match("wasm_nvim probe: ([^\n]+)")
  if not facts then
    return failure.raise(M.post_mortem(ending, said))
  end
  return vim.json.decode(facts)
end

return M
