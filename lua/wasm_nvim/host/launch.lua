-- The two ways to start the host.
local build = require("wasm_nvim.host.build")
local config = require("wasm_nvim.config")
local failure = require("wasm_nvim.report.failure")
local log = require("wasm_nvim.report.log")
local node = require("wasm_nvim.host.node")
local paths = require("wasm_nvim.platform.paths")
local programs = require("wasm_nvim.host.programs")
local uv = require("wasm_nvim.platform.compat").uv

local M = {}

--- How much of the host's first output is kept for an error.
local KEPT_OUTPUT = 2000

--- What the host's main thread is told: see src/host/supervisor.ts.
---@alias wasm_nvim.Order { order: "start"|"serve"|"stop"|"nudge"|"input"|"spare", address?: string, secret?: string, count?: integer }

---@class wasm_nvim.Process
---@field pid integer
---@field tell fun(order: wasm_nvim.Order) it never waits
---@field kill fun()
---@field refresh? fun() brings `ending` up to date, where a blocking call holds that back
---@field flags string[] those that Node was given
---@field said string the start of its output
---@field ending? wasm_nvim.Ending
---@field proven? boolean a worker of it has connected
---@field suspect? boolean it has not been heard from since a timeout

--- By Node's path; learnt from a host that ended for want of them.
---@type table<string, string[]>
local needed_flags = {}

M.node = node.path
M.build_problem = build.problem

---@return string?
function M.node_problem()
  local found, cause = pcall(node.path)
  return not found and cause or nil
end

---@param process wasm_nvim.Process
---@param text string
local function hear(process, text)
  process.said = (process.said .. text):sub(1, KEPT_OUTPUT)
  for line in text:gmatch("[^\r\n]+") do
    log.add("host", line)
  end
end

--- Orders go to its stdin, a line each. Nothing that it prints is read as an answer, so a wrapper may print.
---@param first wasm_nvim.Order
---@return wasm_nvim.Process
local function as_job(first)
  local flags = needed_flags[node.path()] or {}
  local process = { said = "", flags = flags }
  local child = node.spawn(vim.list_extend(vim.list_slice(flags), { node.ENTRY .. "/index.js" }), {
    env = {
      -- Other users can read a command line.
      WASM_NVIM_ORDER = vim.json.encode(first),
      -- glibc would reserve 64 MiB of addresses for each thread.
      MALLOC_ARENA_MAX = flags[1] and "2",
    },
    stdin = true,
    on_output = function(chunk)
      hear(process, chunk)
    end,
    on_exit = function(ending)
      process.ending = ending
    end,
  })
  process.pid = child.pid
  function process.tell(order)
    child:write(vim.json.encode(order) .. "\n")
  end
  function process.kill()
    child:kill()
  end
  return process
end

--- Neovim's stock host, in a process that no other plugin shares, so that it is ours to restart.
---@param first wasm_nvim.Order
---@return wasm_nvim.Process
local function in_provider(first)
  local found, stock = pcall(vim.fn["provider#node#Prog"])
  local script = found and stock ~= "" and paths.absolute(tostring(stock))
  if not script or not uv.fs_stat(script) then
    local fix = "run `npm install -g neovim` and :UpdateRemotePlugins, or leave out the host option"
    failure.raise("Neovim's Node provider did not start, as it is switched off or not installed; %s", fix)
  end
  -- Its stdout is the RPC channel, so it runs without the wrapper that might print there.
  local facts = node.probe()
  local process = { said = "", flags = facts.flags }
  local command = vim.list_extend(vim.list_extend({ facts.path }, facts.flags), { script })
  local channel = vim.fn.jobstart(command, {
    rpc = true,
    cwd = paths.root,
    clear_env = true,
    env = programs.environment(),
    -- Neovim waits for other jobs when it quits. This one ends when its stdin does.
    detach = true,
    on_stderr = function(_, lines)
      hear(process, table.concat(lines, "\n"))
    end,
    on_exit = function(_, code)
      process.ending = { code = code, signal = 0 }
    end,
  })
  process.pid = vim.fn.jobpid(channel)
  function process.tell(order)
    pcall(vim.rpcnotify, channel, node.ENTRY .. ":function:WasmNvimControl", { order })
  end
  function process.refresh()
    if not process.ending and uv.kill(process.pid, 0) ~= 0 then
      vim.fn.jobwait({ channel }, 1000)
    end
  end
  function process.kill()
    process.refresh()
    if not process.ending then
      uv.kill(process.pid, "sigkill")
    end
  end
  process.tell(first)
  return process
end

--- Starts a host, with its first order.
---@param first wasm_nvim.Order
---@return wasm_nvim.Process
function M.start(first)
  local problem = build.problem()
  if problem then
    failure.raise(problem)
  end
  return (config.options.host == "provider" and in_provider or as_job)(first)
end

--- Deals with a host that no worker has connected from: raises why, unless the next one will do better.
---@param process wasm_nvim.Process
function M.learn_from(process)
  local ending = process.ending
  if not ending then
    failure.raise("the host did not start in time; see :checkhealth wasm_nvim\n%s", process.said)
  elseif ending.code ~= node.NEEDS_BOUNDS_CHECKS or process.flags[1] then
    failure.raise(node.post_mortem(ending, process.said))
  end
  needed_flags[node.path()] = { node.BOUNDS_CHECKS }
end

return M
