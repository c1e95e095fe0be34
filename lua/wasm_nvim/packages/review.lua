-- The buffer that shows what an update would change, as that of vim.pack does.
local compat = require("wasm_nvim.platform.compat")
local config = require("wasm_nvim.config")
local inspect = require("wasm_nvim.modules.inspect")
local lockfile = require("wasm_nvim.packages.lockfile")
local manifests = require("wasm_nvim.modules.manifest")

local NAME = "wasm_nvim://update"

--- What a version declares, asks for and would be granted. Nothing of it runs.
---@param package wasm_nvim.Package
---@param pin wasm_nvim.Pin
---@return string[]
local function permissions_of(package, pin)
  local path = lockfile.module(package.name, pin)
  local given = config.given_to_package(package.name, package.options)
  local ok, text = pcall(inspect.permissions, {
    name = package.name,
    path = path,
    by_path = true,
    origin = package.source.origin,
    options = config.for_path(config.merge(given, { sha256 = pin.sha256 }), manifests.read(path)),
  })
  return vim.split(tostring(ok and text or "It cannot be read: " .. text), "\n+")
end

---@param pin wasm_nvim.Pin
---@return string[]
local function facts_of(pin)
  local facts = { "  source:  " .. pin.src, "  sha256:  " .. pin.sha256 }
  if pin.version then
    table.insert(facts, 2, "  version: " .. pin.version)
    table.insert(facts, 3, "  file:    " .. pin.file)
  end
  local needs = vim.tbl_map(function(dependency)
    return ("  needs:   %s %s"):format(dependency.package, dependency.version)
  end, vim.tbl_values(pin.dependencies or {}))
  table.sort(needs)
  return vim.list_extend(facts, needs)
end

--- Adds the lines of both lists, marked as in a diff.
---@param lines string[]
---@param old string[]
---@param new string[]
local function compare(lines, old, new)
  local at = 1
  local function pass_removed()
    while old[at] and not vim.tbl_contains(new, old[at]) do
      lines[#lines + 1], at = "-" .. old[at], at + 1
    end
  end
  for _, line in ipairs(new) do
    pass_removed()
    local kept = vim.tbl_contains(old, line)
    lines[#lines + 1], at = (kept and " " or "+") .. line, at + (kept and 1 or 0)
  end
  pass_removed()
end

---@param lines string[] gains them
---@param change wasm_nvim.Change
local function describe(lines, change)
  local package = change.package
  vim.list_extend(lines, { "", "# " .. package.name })
  compare(lines, facts_of(change.old), facts_of(change.new))
  local is_here = compat.uv.fs_stat(lockfile.module(package.name, change.old))
  compare(lines, is_here and permissions_of(package, change.old) or {}, permissions_of(package, change.new))
end

---@param changes wasm_nvim.Change[]
---@param problems string[]
---@param apply fun()
return function(changes, problems, apply)
  local lines = { "# :write applies these changes, and :quit leaves all as it is." }
  for _, change in ipairs(changes) do
    describe(lines, change)
  end
  if problems[1] then
    vim.list_extend(vim.list_extend(lines, { "", "# These could not be checked" }), problems)
  end

  for _, other in ipairs(vim.api.nvim_list_bufs()) do
    if vim.api.nvim_buf_get_name(other) == NAME then
      vim.api.nvim_buf_delete(other, { force = true })
    end
  end
  local buffer = vim.api.nvim_create_buf(false, true)
  vim.api.nvim_buf_set_name(buffer, NAME)
  vim.api.nvim_buf_set_lines(
    buffer,
    0,
    -1,
    true,
    vim.split(table.concat(lines, "\n"), "\n", { plain = true })
  )
  local options = vim.bo[buffer]
  options.buftype, options.bufhidden, options.modeline = "acwrite", "wipe", false
  options.modified, options.modifiable = false, false
  vim.cmd("tab sbuffer " .. buffer)
  options.filetype = "diff"
  vim.api.nvim_create_autocmd("BufWriteCmd", {
    buffer = buffer,
    callback = function(event)
      if event.file ~= NAME then
        return compat.error("wasm_nvim: the update is applied by :write without a file name")
      end
      local ok, problem = pcall(apply)
      if not ok then
        return compat.error(tostring(problem))
      end
      -- Later, so that :wq closes this window and not the next one too.
      vim.schedule(function()
        pcall(vim.api.nvim_buf_delete, buffer, { force = true })
      end)
    end,
  })
end
