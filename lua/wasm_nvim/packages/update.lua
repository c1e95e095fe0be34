-- Fetches the newest version that each spec allows, and puts it into use once the user has agreed.
local commit = require("wasm_nvim.packages.commit")
local failure = require("wasm_nvim.report.failure")
local fetch = require("wasm_nvim.packages.fetch")
local folders = require("wasm_nvim.packages.folders")
local jobs = require("wasm_nvim.packages.jobs")
local lockfile = require("wasm_nvim.packages.lockfile")
local manage = require("wasm_nvim.packages.manage")
local review = require("wasm_nvim.packages.review")
local schema = require("wasm_nvim.config.schema")
local session = require("wasm_nvim.packages.session")
local uv = require("wasm_nvim.platform.compat").uv

local check_options = schema.record({ force = schema.of_type("boolean") })

---@class wasm_nvim.Change
---@field spec wasm_nvim.Package
---@field old wasm_nvim.Pin
---@field new wasm_nvim.Pin

---@param text string
local function tell(text)
  failure.show("wasm_nvim: " .. text, vim.log.levels.INFO)
end

--- A review may stay open for long, so all that it was made from is looked at again.
---@param changes wasm_nvim.Change[]
local function apply(changes)
  commit(function(pins)
    for _, change in ipairs(changes) do
      local name = change.spec.name
      local same = vim.deep_equal(pins[name], change.old) or vim.deep_equal(pins[name], change.new)
      local spec = session.package_of(name, change.old)
      if
        not (same and vim.deep_equal(spec, change.spec) and uv.fs_stat(folders.module(name, change.new)))
      then
        failure.raise_about(name, "it has changed since this update was prepared; run :Wasm update again")
      end
      pins[name] = change.new
    end
  end)
  local names = {}
  for index, change in ipairs(changes) do
    names[index] = change.spec.name
    if session.active[change.spec.name] then
      session.activate(change.spec, change.new)
    end
  end
  tell("updated " .. table.concat(names, ", "))
end

---@param names? string[]
---@param opts? { force?: boolean }
return function(names, opts)
  local force = check_options(opts == nil and {} or opts, "the options of pack.update()").force
  local pins = lockfile.read()
  local chosen = manage.select(names, pins, "pack.update()")
  if not chosen[1] then
    return tell("there is no package to update")
  end
  local fetched, causes = jobs.run("checking", chosen, function(job)
    local pin = pins[job.name] --[[@as wasm_nvim.Pin]]
    return fetch(job, session.package_of(job.name, pin), pin, false)
  end)

  local changes, problems = {}, jobs.messages(chosen, causes)
  for _, name in ipairs(chosen) do
    local old = pins[name] --[[@as wasm_nvim.Pin]]
    local new = fetched[name]
    if new then
      new.by_command, new.filetypes = old.by_command, old.filetypes
      local change = { spec = session.package_of(name, old), old = old, new = new }
      changes[#changes + 1] = not vim.deep_equal(old, new) and change or nil
    end
  end
  if changes[1] and not force then
    return review(changes, problems, function()
      apply(changes)
    end)
  elseif changes[1] then
    apply(changes)
  end
  if problems[1] then
    failure.raise(table.concat(problems, "\n"))
  elseif not changes[1] then
    tell("up to date, as far as the specs allow: " .. table.concat(chosen, ", "))
  end
end
