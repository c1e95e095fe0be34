-- Adds packages that are not pinned yet, or not on this machine.
local commit = require("wasm_nvim.packages.commit")
local failure = require("wasm_nvim.report.failure")
local fetch = require("wasm_nvim.packages.fetch")
local folders = require("wasm_nvim.packages.folders")
local jobs = require("wasm_nvim.packages.jobs")
local session = require("wasm_nvim.packages.session")
local uv = require("wasm_nvim.platform.compat").uv

---@param package wasm_nvim.Package
---@param pin? wasm_nvim.Pin
---@return wasm_nvim.Pin? pin if it is this package's, and on disk
local function usable(package, pin)
  return pin and session.satisfies(pin, package) and uv.fs_stat(folders.module(package.name, pin)) and pin
    or nil
end

---@param packages wasm_nvim.Package[]
---@param pins wasm_nvim.Pins
return function(packages, pins)
  ---@type table<string, wasm_nvim.Package>, string[]
  local by_name, absent = {}, {}
  for _, package in ipairs(packages) do
    by_name[package.name] = package
    absent[#absent + 1] = not usable(package, pins[package.name]) and package.name or nil
  end
  local fetched, causes = {}, {}
  if absent[1] then
    fetched, causes = jobs.run("installing", absent, function(job)
      local package, pin = by_name[job.name], pins[job.name]
      return fetch(job, package, pin, pin ~= nil and session.satisfies(pin, package))
    end)
  end

  local problems = jobs.messages(absent, causes, function(name)
    return by_name[name].src
  end)
  local arrived = vim.tbl_filter(function(package)
    return not causes[package.name]
  end, packages)
  if arrived[1] then
    local now = commit(function(current)
      for _, package in ipairs(arrived) do
        -- Another editor may have been quicker, and has its version in use.
        local pin = usable(package, current[package.name]) or fetched[package.name] or pins[package.name]
        ---@cast pin -nil
        pin.by_command, pin.filetypes = package.by_command, package.by_command and package.options.filetypes
        current[package.name] = pin
      end
    end)
    for _, package in ipairs(arrived) do
      session.activate(package, now[package.name] --[[@as wasm_nvim.Pin]])
    end
  end
  if problems[1] then
    failure.raise(table.concat(problems, "\n"))
  end
end
