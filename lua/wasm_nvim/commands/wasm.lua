-- :Wasm {subcommand}
local launch = require("wasm_nvim.host.launch")
local failure = require("wasm_nvim.report.failure")
local log = require("wasm_nvim.report.log")
local node = require("wasm_nvim.host.node")
local paths = require("wasm_nvim.platform.paths")
local registry = require("wasm_nvim.modules.registry")
local screen = require("wasm_nvim.commands.screen")
local words_of = require("wasm_nvim.commands.words")

local M = {}

local LANGUAGES = { "assemblyscript", "c", "go", "python", "rust", "typescript", "zig" }

---@param queue wasm_nvim.Queue
---@return string?
local function activity(queue)
  local call, waiting = queue.running, queue.waiting
  local running = call
    and call.progress
    and ("running %s for %.1f s"):format(call.label, call.progress:seconds())
  local queued = waiting > 0 and ("%d waiting"):format(waiting) or nil
  return running and queued and running .. ", " .. queued or running or queued
end

local function list()
  local modules, width, lines = registry.all(), 0, {}
  for _, module in ipairs(modules) do
    width = math.max(width, vim.fn.strdisplaywidth(module.name))
  end
  local function add(module, state)
    local name = module.name .. (" "):rep(width - vim.fn.strdisplaywidth(module.name))
    local doing = activity(module.queue)
    local path = vim.fn.fnamemodify(module.path, ":~")
    lines[#lines + 1] = ("%s  %-8s  %s%s"):format(name, state, path, doing and "  (" .. doing .. ")" or "")
  end
  for _, module in ipairs(modules) do
    add(module, module.state)
  end
  for _, runner in ipairs(require("wasm_nvim.modules.run").runners) do
    if activity(runner.queue) then
      add(runner, "command")
    end
  end
  local none = launch.build_problem() or "No modules. Put .wasm files in a wasm/ folder on runtimepath."
  screen.print(lines[1] and table.concat(lines, "\n") or none)
end

---@param target string
local function info(target)
  screen.print(require("wasm_nvim.modules.inspect").report(registry.subject(target)))
end

--- Without a name, all that are in use; one that fails does not hold up the others.
---@param name? string
local function reload(name)
  local done, problems = {}, {}
  for _, module in ipairs(name and { registry.get(name) } or registry.all()) do
    if name or module.state ~= "unloaded" then
      local ok, problem = pcall(registry.reload, module)
      table.insert(ok and done or problems, ok and module.name or problem)
    end
  end
  if problems[1] then
    error(table.concat(problems, "\n"), 0)
  end
  screen.print(done[1] and "Reloaded " .. table.concat(done, ", ") or "No module is loaded")
end

---@param name? string
local function show_log(name)
  local lines = log.lines(name)
  screen.print(lines[1] and table.concat(lines, "\n") or "The log is empty")
end

---@param language string
---@param folder string
local function new(language, folder)
  local problem = launch.build_problem() or launch.node_problem()
  if problem then
    failure.raise_about("new", problem)
  end
  local ending, said = node.run({ paths.root .. "/dist/cli.js", "new", language, paths.absolute(folder) })
  if ending.code ~= 0 or ending.signal ~= 0 then
    failure.raise(log.trim(said))
  end
  screen.print(log.trim(said))
end

---@param lead string
---@return string[]
local function modules_or_files(lead)
  return lead:find("[/\\]") and vim.fn.getcompletion(lead, "file")
    or screen.starting_with(registry.names(), lead)
end

---@class wasm_nvim.Subcommand
---@field usage string
---@field least integer
---@field most number
---@field range? boolean it takes one
---@field run fun(args: string[], invocation: table)
---@field complete? (fun(lead: string): string[])[] for each argument

---@param run fun(...: string)
---@return fun(args: string[])
local function unpacked(run)
  return function(args)
    run(unpack(args))
  end
end

local function modules(lead)
  return screen.starting_with(registry.names(), lead)
end

---@type table<string, wasm_nvim.Subcommand>
local SUBCOMMANDS = {
  list = { usage = "", least = 0, most = 0, run = list },
  info = { usage = " {module}", least = 1, most = 1, run = unpacked(info), complete = { modules_or_files } },
  reload = { usage = " [module]", least = 0, most = 1, run = unpacked(reload), complete = { modules } },
  log = { usage = " [module]", least = 0, most = 1, run = unpacked(show_log), complete = { modules } },
  profile = {
    usage = " [module]",
    least = 0,
    most = 1,
    run = unpacked(require("wasm_nvim.commands.profile")),
    complete = { modules },
  },
  unload = {
    usage = " {module}",
    least = 1,
    most = 1,
    complete = { modules },
    run = function(args)
      registry.unload(registry.get(args[1]))
    end,
  },
  restart = {
    usage = "",
    least = 0,
    most = 0,
    run = function()
      registry.restart()
      screen.print("The host was stopped; the next call starts a new one")
    end,
  },
  run = {
    usage = " {module} [args]",
    range = true,
    least = 1,
    most = math.huge,
    complete = { modules_or_files },
    run = function(args, invocation)
      require("wasm_nvim.commands.filter")(table.remove(args, 1), args, invocation)
    end,
  },
  format = {
    usage = " [module]",
    least = 0,
    most = 1,
    range = true,
    complete = { modules },
    run = function(args, invocation)
      require("wasm_nvim.commands.format").format(args, invocation)
    end,
  },
  tools = {
    usage = "",
    least = 0,
    most = 0,
    run = function()
      require("wasm_nvim.commands.format").tools()
    end,
  },
  terminal = {
    usage = " {module} [args]",
    least = 1,
    most = math.huge,
    complete = { modules_or_files },
    run = function(args)
      require("wasm_nvim.commands.terminal")(args)
    end,
  },
  new = {
    usage = " {" .. table.concat(LANGUAGES, "|") .. "} {folder}",
    least = 2,
    most = 2,
    run = unpacked(new),
    complete = {
      function(lead)
        return screen.starting_with(LANGUAGES, lead)
      end,
      function(lead)
        return vim.fn.getcompletion(lead, "dir")
      end,
    },
  },
}

SUBCOMMANDS = vim.tbl_extend("error", SUBCOMMANDS, require("wasm_nvim.commands.pack"))

---@param invocation table
function M.run(invocation)
  local args = words_of(invocation.args)
  local name = table.remove(args, 1) or "list"
  local subcommand = SUBCOMMANDS[name]
  if not subcommand then
    local known = table.concat(screen.starting_with(vim.tbl_keys(SUBCOMMANDS), ""), ", ")
    failure.raise_about(":Wasm " .. name, "there is no such subcommand; use " .. known)
  elseif
    #args < subcommand.least
    or #args > subcommand.most
    or (invocation.range > 0 and not subcommand.range)
  then
    failure.raise_about(":Wasm " .. name, "write it as :Wasm " .. name .. subcommand.usage)
  end
  subcommand.run(args, invocation)
end

---@param lead string
---@param line string up to the cursor
---@return string[]
function M.complete(lead, line)
  local ok, before = pcall(words_of, line:sub(1, #line - #lead):match("Wasm%s+(.*)$") or "")
  if not ok or not before[1] then
    return ok and screen.starting_with(vim.tbl_keys(SUBCOMMANDS), lead) or {}
  end
  local complete = ((SUBCOMMANDS[before[1]] or {}).complete or {})[#before]
  return vim.tbl_map(function(word)
    return (word:gsub("[%s\"']", "\\%0"))
  end, complete and complete((lead:gsub("\\([%s\"'])", "%1"))) or {})
end

return M
