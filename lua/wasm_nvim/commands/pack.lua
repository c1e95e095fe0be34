-- :Wasm add, :Wasm update and :Wasm del. Each loads what it needs when it runs.
local failure = require("wasm_nvim.report.failure")
local screen = require("wasm_nvim.commands.screen")

local KEYS = { "name", "version", "file", "filetypes" }

--- Each `key=value` belongs to the source before it.
---@param words string[]
---@return table[]
local function specs_of(words)
  local specs = {}
  for _, word in ipairs(words) do
    local key, value = word:match("^([%w_]+)=(.*)$")
    if not (key and value) then
      specs[#specs + 1] = { src = word }
    elseif specs[1] and (vim.tbl_contains(KEYS, key)) then
      specs[#specs][key] = key == "filetypes" and vim.split(value, ",", { plain = true }) or value
    else
      local cause =
        "%s is not understood; a source may be followed by name=, version=, file= and filetypes=. "
      failure.raise_about(":Wasm add", cause .. 'Other options need require("wasm_nvim.pack").add()', word)
    end
  end
  return specs
end

---@param words string[]
local function add(words)
  local spec, active = require("wasm_nvim.packages.spec"), require("wasm_nvim.packages.session").active
  local specs = specs_of(words)
  for _, given in ipairs(specs) do
    local package = spec.check(given, ":Wasm add")
    local earlier = (active[package.name] or {}).package
    if earlier and not earlier.by_command and earlier.source.origin == package.source.origin then
      failure.raise_about(
        package.name,
        "your config adds it already, as %s; change its spec there",
        earlier.catalog or earlier.source.src
      )
    end
  end
  local packages, names = spec.check_all(specs), {}
  for index, package in ipairs(packages) do
    package.by_command, names[index] = true, package.name
  end
  require("wasm_nvim.tools.warm").arm()
  require("wasm_nvim.packages").add(packages)
  local added = vim.tbl_map(function(info)
    return info.spec.name .. (info.version and " " .. info.version or "")
  end, require("wasm_nvim.packages.manage").describe(names))
  screen.print("Added " .. table.concat(added, ", "))
end

---@param names string[]
local function delete(names)
  local active = require("wasm_nvim.packages.session").active
  local configured = vim.tbl_filter(function(name)
    return active[name] ~= nil and not active[name].package.by_command
  end, names)
  require("wasm_nvim.packages.manage").delete(names)
  local reminder = configured[1]
    and ("; take %s out of your config too"):format(table.concat(configured, ", "))
  screen.print("Deleted " .. table.concat(names, ", ") .. (reminder or ""))
end

---@param lead string
---@return string[]
local function package_names(lead)
  return screen.starting_with(vim.tbl_keys(require("wasm_nvim.packages.lockfile").read() or {}), lead)
end

---@param lead string
---@return string[]
local function catalog_names(lead)
  return screen.starting_with(vim.tbl_keys(require("wasm_nvim.config.catalog")), lead)
end

--- The same completion for any number of arguments.
---@param complete fun(lead: string): string[]
---@return table
local function each(complete)
  return setmetatable({}, {
    __index = function()
      return complete
    end,
  })
end

---@type table<string, wasm_nvim.Subcommand>
return {
  add = {
    usage = " {source} [name=...] [version=...] [file=...] [filetypes=...]",
    least = 1,
    most = math.huge,
    run = add,
    complete = each(catalog_names),
  },
  del = { usage = " {package}...", least = 1, most = math.huge, run = delete, complete = each(package_names) },
  update = {
    usage = " [package]...",
    least = 0,
    most = math.huge,
    complete = each(package_names),
    run = function(names)
      require("wasm_nvim.packages.update")(names[1] and names or nil)
    end,
  },
}
