-- Has the host install, update and remove packages (src/pack/actions.ts), and shows how that is going.
local catalog = require("wasm_nvim.config.catalog")
local compat = require("wasm_nvim.platform.compat")
local failure = require("wasm_nvim.report.failure")
local lockfile = require("wasm_nvim.packages.lockfile")
local node = require("wasm_nvim.host.node")
local paths = require("wasm_nvim.platform.paths")
local programs = require("wasm_nvim.host.programs")
local service = require("wasm_nvim.service")
local session = require("wasm_nvim.packages.session")
local source = require("wasm_nvim.packages.source")

local M = {}

--- The host reports five times a second, and waits half a minute at most for another editor's lock. In ms.
local HOST_TIMEOUT = 90000

---@class wasm_nvim.PackAnswer
---@field problems string[] worded already
---@field warnings? wasm_nvim.Failure[]
---@field changes? wasm_nvim.Change[]
---@field repaired? string[]

--- A package in the form that the host takes.
---@param package wasm_nvim.Package
---@param pin? wasm_nvim.Pin
---@param exact boolean whether to get what is pinned, if that satisfies the spec, and not the newest
---@return table
function M.wanted(package, pin, exact)
  local from = package.source
  local earlier = pin and (source.parse(pin.src) or {}).origin == from.origin and pin or nil
  local preferred = { earlier and earlier.file }
  for _, entry in pairs(catalog) do
    preferred[#preferred + 1] = entry.package == from.npm and entry.file or nil
  end
  return {
    name = package.name,
    label = package.catalog or from.src,
    src = from.src,
    npm = from.npm,
    range = from.range,
    file = package.file,
    preferred = preferred[1] and preferred,
    sha256 = package.options.sha256,
    earlier = earlier,
    running = (session.active[package.name] or {}).pin,
    exact = exact and earlier and session.satisfies(earlier, package),
    notes = {
      catalog = package.follows_catalog and package.catalog,
      by_command = package.by_command,
      filetypes = package.by_command and package.options.filetypes,
    },
  }
end

---@param verb string
---@param count integer
---@return fun(progress: { done: integer, running?: string[] }, status: wasm_nvim.ProgressStatus)
local function progress_line(verb, count)
  local started, id, shown = compat.uv.hrtime(), nil, nil
  return function(progress, status)
    local seconds = math.floor((compat.uv.hrtime() - started) / 1e9)
    local doing = progress.running and table.concat(progress.running, ", ") .. " (CTRL-C stops)"
      or status == "success" and "done"
      or "stopped"
    local text = ("%s %d/%d, %d s: %s"):format(verb, progress.done, count, seconds, doing)
    if text ~= shown then
      -- A message that is too wide would stop at a prompt.
      local room = math.max(vim.v.echospace - #"wasm_nvim: " - 8, 20)
      vim.cmd("redraw")
      shown, id = text, compat.progress(id, vim.fn.strcharpart(text, 0, room), status)
      vim.cmd("redraw")
    end
  end
end

---@param action string
---@param params table
---@param subject fun(): string of a problem that concerns the whole request
---@param on_progress? fun(data: any)
---@return wasm_nvim.PackAnswer
local function request(action, params, subject, on_progress)
  local has_node, node_path = pcall(node.path)
  local beside_node = has_node and paths.split(node_path)
  local env = programs.environment()
  if beside_node and not compat.is_windows then
    -- npm is a script that looks for Node on PATH.
    env.PATH = (env.PATH and env.PATH .. ":" or "") .. beside_node
  end
  local problem, answer = service.call({
    method = "pack",
    params = vim.tbl_extend("error", params, {
      action = action,
      root = paths.absolute(lockfile.root()),
      lockfile = paths.absolute(lockfile.path()),
      npm = programs.find("npm") or beside_node and programs.find(beside_node .. "/npm") or nil,
      env = env,
      pid = compat.uv.os_getpid(),
    }),
    timeout = HOST_TIMEOUT,
    on_progress = on_progress,
  })
  answer = answer or {}
  answer.problems = vim.tbl_map(function(each)
    return failure.words(each, subject())
  end, answer.problems or { problem })
  return answer
end

--- Downloads packages, and shows what the host has to say of them.
---@param action "add"|"findUpdates"
---@param params { packages: table[], offline?: boolean }
---@return wasm_nvim.PackAnswer
function M.download(action, params)
  local count = #params.packages
  local show = progress_line(action == "add" and "installing" or "checking", count)
  local left = vim.tbl_map(function(wanted)
    return wanted.label
  end, params.packages)
  local answer = request(action, params, function()
    return table.concat(left, ", ")
  end, function(progress)
    left = progress.left[1] and progress.left or left
    return progress.running[1] and show({ done = count - #left, running = progress.running }, "running")
  end)
  local failed = answer.problems[1] ~= nil
  pcall(show, { done = failed and count - #left or count }, failed and "failed" or "success")
  for _, warning in ipairs(answer.warnings or {}) do
    failure.show(failure.words(warning), vim.log.levels.WARN)
  end
  return answer
end

--- Makes a request that downloads nothing, and raises its failure.
---@param action "check"|"applyUpdates"|"del"
---@param params table
function M.perform(action, params)
  local problem = request(action, params, lockfile.path).problems[1]
  if problem then
    failure.raise(problem)
  end
end

--- What the lockfile pins. If it cannot be read, the host says why.
---@return wasm_nvim.Pins
function M.pins()
  local pins = lockfile.read()
  if not pins then
    M.perform("check", {})
  end
  return pins
    or lockfile.read()
    or failure.raise_about(lockfile.path(), "it cannot be read; restore it from version control")
end

return M
