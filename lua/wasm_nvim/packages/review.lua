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
---@return string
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
  return (tostring(ok and text or "It cannot be read: " .. text):gsub("\n+", "\n"))
end

---@param change wasm_nvim.Change
---@param side "old"|"new"
---@return string
local function describe(change, side)
  local is_here = compat.uv.fs_stat(lockfile.module(change.name, change[side]))
  local permissions = is_here and permissions_of(change.package, change[side]) .. "\n" or ""
  return table.concat(change.facts[side], "\n") .. "\n" .. permissions
end

--- All the lines of both versions, marked as in a diff.
---@param change wasm_nvim.Change
---@return string
local function compare(change)
  local old, new = describe(change, "old"), describe(change, "new")
  ---@diagnostic disable-next-line: deprecated
  local diff = ((vim.text or {}).diff or vim.diff)(old, new, { ctxlen = #old + #new }) --[[@as string]]
  return diff:match("^[^\n]*\n(.*)\n$") or (new:gsub("[^\n]+", " %0"))
end

---@param changes wasm_nvim.Change[]
---@param problems string[]
---@param apply fun()
return function(changes, problems, apply)
  local lines = { "# Use :write to apply these changes, or :quit to leave everything as it is." }
  for _, change in ipairs(changes) do
    vim.list_extend(lines, { "", "# " .. change.name, compare(change) })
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
