-- Fetches the version that each package is to have, and puts it into use once the user has agreed.
local failure = require("wasm_nvim.report.failure")
local manage = require("wasm_nvim.packages.manage")
local report_grants = require("wasm_nvim.packages.grants")
local requests = require("wasm_nvim.packages.requests")
local review = require("wasm_nvim.packages.review")
local schema = require("wasm_nvim.config.schema")
local session = require("wasm_nvim.packages.session")

---@class wasm_nvim.UpdateOptions
---@field force? boolean apply the changes without asking
---@field offline? boolean download nothing, and offer only what an earlier update has downloaded
---@field target? "version"|"lockfile" the newest version that each spec allows, or the one in the lockfile

local check_options = schema.record({
  force = schema.of_type("boolean"),
  offline = schema.of_type("boolean"),
  target = schema.one_of({ "version", "lockfile" }),
})

---@class wasm_nvim.Change
---@field name string
---@field public package wasm_nvim.Package
---@field old wasm_nvim.Pin the one in use
---@field pinned wasm_nvim.Pin the one in the lockfile
---@field new wasm_nvim.Pin
---@field facts { old: string[], new: string[] }

---@param text string
---@param names string[]
local function tell(text, names)
  failure.show(names[1] and "wasm_nvim: " .. text .. table.concat(names, ", "), vim.log.levels.INFO)
end

--- A review may stay open for long, so the specs are looked at again here, and the lockfile by the host.
---@param changes wasm_nvim.Change[]
local function apply(changes)
  local names, pins = {}, {}
  for index, change in ipairs(changes) do
    local name = change.name
    if not vim.deep_equal(session.package_of(name, change.pinned), change.package) then
      failure.raise_about(name, "it has changed since this update was prepared; run :Wasm update again")
    end
    names[index], pins[index] = name, { name = name, pinned = change.pinned, new = change.new }
  end
  requests.perform("applyUpdates", { changes = pins })
  for _, change in ipairs(changes) do
    if session.active[change.name] then
      session.activate(change.package, change.new)
      report_grants(change.package)
    end
  end
  tell("updated ", names)
end

---@param names? string[]
---@param opts? wasm_nvim.UpdateOptions
return function(names, opts)
  opts = check_options(opts == nil and {} or opts, "the options of pack.update()") --[[@as wasm_nvim.UpdateOptions]]
  local pins, wanted = requests.pins(), {}
  local chosen, exact = manage.select(names, pins, "pack.update()"), opts.target == "lockfile"
  if not chosen[1] then
    return failure.show("wasm_nvim: there is no package to update", vim.log.levels.INFO)
  end
  for index, name in ipairs(chosen) do
    local pin = pins[name] --[[@as wasm_nvim.Pin]]
    local package = session.package_of(name, pin)
    if (exact or opts.offline) and not session.satisfies(pin, package) then
      local cause = "the lockfile has %s, and its spec has %s; change the spec to match, and restart Neovim"
      failure.raise_about(name, cause, pin.src, package.source.src)
    end
    wanted[index] = vim.tbl_extend("force", requests.wanted(package, pin, exact), { label = name })
  end

  local answer = requests.download("findUpdates", { packages = wanted, offline = opts.offline })
  local changes, problems = answer.changes or {}, answer.problems
  for _, change in ipairs(changes) do
    change.package = session.package_of(change.name, change.pinned)
  end
  tell("repaired damaged files of ", answer.repaired or {})
  if changes[1] and not opts.force then
    return review(changes, problems, function()
      apply(changes)
    end)
  elseif changes[1] then
    apply(changes)
  end
  if problems[1] then
    failure.raise(table.concat(problems, "\n"))
  elseif not changes[1] then
    local extent = exact and "with the lockfile" or opts.offline and "with what has been downloaded"
    tell(extent and "up to date " .. extent .. ": " or "up to date, as far as the specs allow: ", chosen)
  end
end
