-- The buffer that shows what an update would change, as that of vim.pack does.
local compat = require("wasm_nvim.platform.compat")
local config = require("wasm_nvim.config")
local folders = require("wasm_nvim.packages.folders")
local inspect = require("wasm_nvim.modules.inspect")

local NAME = "wasm_nvim://update"
--- The parts of :Wasm info that are about what a module declares and may do, in its order.
local IMPORTS, OBJECTIONS = "Its imports ask to", "It will not load, because"
local PARTS = { "It says of itself", IMPORTS, "It needs", "It has", OBJECTIONS }

---@param package wasm_nvim.Package
---@param pin wasm_nvim.Pin
---@return table<string, string[]?>? parts
---@return string? cause
local function permissions_of(package, pin)
  local ok, report = pcall(inspect.report, {
    name = package.name,
    path = folders.module(package.name, pin),
    by_path = true,
    origin = package.source.origin,
    options = config.for_path(vim.tbl_extend("force", package.options, { sha256 = pin.sha256 })),
  })
  if not ok then
    return nil, tostring(report)
  end
  ---@type table<string, string[]?>
  local parts = {}
  for _, part in ipairs(vim.split(report, "\n\n", { plain = true })) do
    -- An objection of the editor's own stands on the title's line.
    local lines = vim.split((part:gsub("^(" .. OBJECTIONS .. ") ", "%1\n  ")), "\n", { plain = true })
    local title = table.remove(lines, 1)
    local kept = parts[title] or {}
    for _, line in ipairs(lines) do
      -- The names of other imports than the editor's change from build to build, and grant nothing more.
      kept[#kept + 1] = title == IMPORTS and not line:find("needs editor") and line:match("^(.-) %(") or line
    end
    parts[title] = kept
  end
  return parts
end

---@param lines string[] gains them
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

---@param pin wasm_nvim.Pin
---@return string[]
local function facts_of(pin)
  local facts = { "  source:  " .. pin.src, "  sha256:  " .. pin.sha256 }
  if pin.version then
    table.insert(facts, 2, "  version: " .. pin.version)
    table.insert(facts, 3, "  file:    " .. pin.file)
  end
  return facts
end

---@param lines string[] gains them
---@param change wasm_nvim.Change
local function describe(lines, change)
  vim.list_extend(lines, { "", "# " .. change.spec.name })
  compare(lines, facts_of(change.old), facts_of(change.new))
  local old = permissions_of(change.spec, change.old) or {}
  local new, cause = permissions_of(change.spec, change.new)
  new = new or { [OBJECTIONS] = { "  " .. cause } }
  for _, title in ipairs(PARTS) do
    if old[title] or new[title] then
      lines[#lines + 1] = " " .. title
      compare(lines, old[title] or {}, new[title] or {})
    end
  end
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
