local build = require("wasm_nvim.host.build")
local config = require("wasm_nvim.config")
local host = require("wasm_nvim.host")
local inspect = require("wasm_nvim.modules.inspect")
local node = require("wasm_nvim.host.node")
local paths = require("wasm_nvim.platform.paths")
local registry = require("wasm_nvim.modules.registry")
local scan = require("wasm_nvim.modules.scan")
local schema = require("wasm_nvim.config.schema")

local M = {}

local MOST_BUFFERS = 10

---@param report table<string, wasm_nvim.Report>
---@param facts wasm_nvim.NodeFacts
local function check_address_space(report, facts)
  local limited = ("The address space is limited to %.1f GiB (ulimit -v)"):format((facts.limit or 0) / 2 ^ 30)
  if facts.flags[1] then
    report.info(limited .. ", so Node runs with " .. facts.flags[1] .. ", and wasm is somewhat slower")
  elseif facts.limit then
    report.warn(limited .. ", and each module reserves 10 GiB", { "Use Node 20.15, or 22.2 or later" })
  end
end

---@param report table<string, wasm_nvim.Report>
---@return boolean usable
local function check_host(report)
  report.start("wasm_nvim: host")
  local has_node, facts = pcall(node.probe)
  if has_node then
    report.ok(("Node v%s (%s)"):format(facts.version, facts.path))
    check_address_space(report, facts)
  else
    report.error(tostring(facts))
  end

  local build_problem = build.problem()
  if build_problem then
    report.error(build_problem)
  else
    report.ok("The bundle is built, in " .. paths.root .. "/dist")
  end
  local how = config.options.host == "provider" and "in Neovim's Node provider" or "as a job"
  report.info(
    ("The host runs %s; %s"):format(
      how,
      host.pid() and "its pid is " .. host.pid() or "it starts at first use"
    )
  )
  return has_node and not build_problem
end

---@param report table<string, wasm_nvim.Report>
local function check_config(report)
  report.start("wasm_nvim: config")
  local warnings = vim.tbl_keys(schema.warnings)
  for _, folder in ipairs(config.options.dir or {}) do
    if vim.fn.isdirectory(folder) == 0 then
      warnings[#warnings + 1] = "dir names " .. folder .. ", which is not a folder"
    end
  end
  for name in pairs(config.options.modules or {}) do
    if not scan.find(name) then
      warnings[#warnings + 1] = ("modules has options for %q, but no such module is on runtimepath"):format(
        name
      )
    end
  end
  table.sort(warnings)
  for _, warning in ipairs(warnings) do
    report.warn(warning)
  end
  if not warnings[1] then
    report.ok(next(config.options) and "The options are valid" or "The defaults are in use")
  end
end

---@param report table<string, wasm_nvim.Report>
---@param usable boolean
local function check_modules(report, usable)
  report.start("wasm_nvim: modules")
  local modules = registry.all()
  for _, module in ipairs(modules) do
    local title = ("%s (%s)"):format(module.name, module.path)
    local problem = usable and not module.guest and inspect.trial(module)
    if problem then
      report.error(title .. " does not load: " .. problem)
    elseif module.error then
      report.warn(title .. " last failed with: " .. module.error)
    elseif usable then
      report.ok(
        ('%s %s, with editor = "%s"'):format(
          title,
          module.guest and "is loaded" or "loads",
          module.options.permissions.editor
        )
      )
    else
      report.info(title .. " cannot be tried without the host")
    end
  end
  if not modules[1] then
    report.info("No modules were found in wasm/ or plugin/ on runtimepath")
  end
  for _, found in ipairs(select(2, scan.all())) do
    local text = "%s is shadowed by %s, which comes first on runtimepath"
    report.warn(
      text:format(found.path, assert(scan.find(found.name)).path),
      { "Rename or remove one of them" }
    )
  end
end

--- The same as :Wasm tools, for the files that the user was in last.
---@param report table<string, wasm_nvim.Report>
local function check_tools(report)
  local buffers = vim.tbl_filter(function(info)
    return vim.bo[info.bufnr].buftype == "" and info.name ~= "" and not info.name:find("^health://")
  end, vim.fn.getbufinfo({ buflisted = 1, bufloaded = 1 }))
  table.sort(buffers, function(a, b)
    return a.lastused > b.lastused
  end)
  report.start("wasm_nvim: formatters and linters")
  for _, info in ipairs(vim.list_slice(buffers, 1, MOST_BUFFERS)) do
    local ok, lines = pcall(require("wasm_nvim.tools.report"), info.bufnr)
    for _, line in ipairs(ok and lines or { { level = "error", text = tostring(lines) } }) do
      report[line.level](line.text)
    end
  end
  if not buffers[1] then
    report.info("Open a file to see which tools take it")
  end
end

function M.check()
  local report = require("wasm_nvim.platform.compat").health()
  local usable = check_host(report)
  check_config(report)
  if usable then
    check_tools(report)
  end
  check_modules(report, usable)
end

return M
