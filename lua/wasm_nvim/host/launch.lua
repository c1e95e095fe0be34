-- The two ways to start the host, and what to say when one does not work.
local config = require("wasm_nvim.config")
local failure = require("wasm_nvim.report.failure")
local log = require("wasm_nvim.report.log")
local paths = require("wasm_nvim.platform.paths")
local uv = require("wasm_nvim.platform.compat").uv

local M = {}

local ENTRY = paths.root .. "/rplugin/node/wasm_nvim"
local GET_NODE =
  'install Node 20 or later from nodejs.org or with your package manager, or name one with setup({ node = "/path/to/node" })'
--- What the entry exits with under an old Node.
local TOO_OLD = 20

---@class wasm_nvim.Process
---@field channel integer
---@field pid integer
---@field method string the RPC method that takes control messages
---@field stderr string[] its last lines
---@field code? integer
---@field proven? boolean a worker of it has connected
---@field suspect? boolean it has not been heard from since a timeout

---@return string
function M.node()
  return config.options.node or "node"
end

---@return string?
function M.build_problem()
  if not (uv.fs_stat(paths.root .. "/dist/host.js") and uv.fs_stat(paths.root .. "/dist/worker.js")) then
    return ("the plugin has not been built; run: cd %s && npm ci"):format(vim.fn.shellescape(paths.root))
  end
end

---@return string?
function M.node_problem()
  if vim.fn.executable(M.node()) ~= 1 then
    return ("%q was not found or cannot be run; %s"):format(M.node(), GET_NODE)
  end
end

---@param version string
---@return string
function M.too_old(version)
  return ("%s is too old; %s"):format(version, GET_NODE)
end

---@param address string
---@return wasm_nvim.Process
local function as_job(address)
  local problem = M.node_problem()
  if problem then
    failure.raise(problem)
  end
  local process = { method = "control", stderr = {} }
  local ok, channel = pcall(vim.fn.jobstart, { M.node(), ENTRY .. "/index.js", address }, {
    rpc = true,
    -- Version managers choose a Node by the working directory, and the user's project may pin an old one.
    cwd = paths.root,
    on_stderr = function(_, lines)
      for _, line in ipairs(lines) do
        if line ~= "" then
          log.add("host", line)
          process.stderr[math.min(#process.stderr + 1, 20)] = line
        end
      end
    end,
    on_exit = function(_, code)
      process.code = code
    end,
  })
  if not ok or channel <= 0 then
    failure.raise("%q could not be started (%s); %s", M.node(), channel, GET_NODE)
  end
  process.channel, process.pid = channel, vim.fn.jobpid(channel)
  return process
end

--- A clone is a process of the stock host that no other plugin shares, so it is ours to restart.
---@param address string
---@return wasm_nvim.Process
local function in_provider(address)
  local ok, channel = pcall(function()
    vim.fn["remote#host#RegisterClone"]("wasm_nvim", "node")
    return vim.fn["remote#host#Require"]("wasm_nvim")
  end)
  if not ok or channel == 0 then
    local fix = "run `npm install -g neovim` and :UpdateRemotePlugins, or leave out the host option"
    failure.raise("Neovim's Node provider did not start (%s); %s", channel, fix)
  end
  local method = ENTRY .. ":function:WasmNvimControl"
  vim.rpcnotify(channel, method, { "start", address })
  return { channel = channel, pid = vim.fn.jobpid(channel), method = method, stderr = {} }
end

--- Starts a host, with a first worker on this lane.
---@param address string
---@return wasm_nvim.Process
function M.start(address)
  local problem = M.build_problem()
  if problem then
    failure.raise(problem)
  end
  return (config.options.host == "provider" and in_provider or as_job)(address)
end

--- Why a host ended before any worker of it had connected.
---@param process wasm_nvim.Process
---@return string
function M.post_mortem(process)
  -- Its callbacks are held back during a blocking call, and this runs them.
  vim.fn.jobwait({ process.channel }, 1000)
  local said = table.concat(process.stderr, "\n")
  if process.code == TOO_OLD then
    return M.too_old(said:match("Node %S+") or "Node")
  end
  local fix = "Check that it is Node 20 or later with :checkhealth wasm_nvim, and run `npm ci` in "
    .. paths.root
  return ("the host (%s) ended at its start with code %s. %s\n%s"):format(M.node(), process.code, fix, said)
end

return M
