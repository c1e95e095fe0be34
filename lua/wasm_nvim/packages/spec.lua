-- Checks what `add` is given. It runs at start-up, so it loads what an error or a rare option needs only then.
local source = require("wasm_nvim.packages.source")

local M = {}

---@class wasm_nvim.PackageSpec: wasm_nvim.LoadOptions
---@field src? string a name in the catalog, "npm:name[@version]", or the URL of a .wasm file
---@field [1]? string the same
---@field version? string|vim.VersionRange a version, a range or a tag on npm
---@field file? string which of an npm package's files is the module: its path, or the end of that
---@field opts? any the same as `config`
---@field data? any the user's own, which `get` gives back

---@class wasm_nvim.Package
---@field name string
---@field source wasm_nvim.Source
---@field catalog? string the bare name that it was added by
---@field follows_catalog? boolean its entry chooses its version
---@field file? string
---@field data? any
---@field options wasm_nvim.ModuleOptions
---@field by_command? boolean it has no spec in the user's config, so the lockfile brings it back

--- The keys of a spec that are not a module's options.
local OWN_KEYS = { true, src = true, name = true, version = true, file = true, opts = true, data = true }

---@param path string
---@param expected string
---@param value any
local function reject(path, expected, value)
  require("wasm_nvim.config.schema").reject(path, expected, value)
end

---@param name string
---@return wasm_nvim.CatalogEntry
local function entry_of(name)
  local catalog = require("wasm_nvim.config.catalog")
  local entry = catalog[name]
  if entry then
    return entry
  end
  local names = vim.tbl_keys(catalog)
  table.sort(names)
  local nearest = require("wasm_nvim.config.nearest")(name, names)
  local hint = nearest and ('did you mean "%s"?'):format(nearest)
    or "it has " .. table.concat(names, ", ") .. "."
  local cause = ('the catalog has no such tool; %s For a package on npm, write "npm:%s"'):format(hint, name)
  return require("wasm_nvim.report.failure").raise_about(
    name,
    not names[1] and require("wasm_nvim.host.build").problem() or cause
  )
end

---@param version any
---@param path string
---@return string
local function range_of(version, path)
  local range = version
  if type(version) == "table" and getmetatable(version.from) then
    -- The result of vim.version.range(), whose end is left out unless it is also its start.
    local from, to = tostring(version.from), version.to and tostring(version.to)
    range = from == to and from or ">=" .. from .. (to and " <" .. to or "")
  end
  if type(range) ~= "string" or not source.is_range(range) then
    reject(path, 'a version, a range or a tag, such as "1.2.0" or "^1.2"', version)
  end
  return range
end

---@param spec table
---@param path string
---@param key string how the spec gives its source
---@return wasm_nvim.Source source
---@return string? bare_name
local function source_of(spec, path, key)
  local src = spec.src or spec[1]
  local range = spec.version ~= nil and range_of(spec.version, path .. ".version")
  if spec.src ~= nil and spec[1] ~= nil then
    reject(path .. "[1]", "left out of a spec that has src", spec[1])
  elseif type(src) == "string" and src:find("^%w[%w_.+-]*$") then
    local entry = entry_of(src)
    return assert(source.parse(("npm:%s@%s"):format(entry.package, range or entry.version))), src
  end
  local from = type(src) == "string" and source.parse(src)
  if not from then
    reject(
      path .. key,
      'a source, such as "stylua", "npm:@dprint/json@0.26.0" or the URL of a .wasm file',
      src
    )
  end
  ---@cast from wasm_nvim.Source
  if range and (from.range or not from.npm) then
    reject(
      path .. ".version",
      from.npm and "left out where the source has one" or "left out for a URL",
      range
    )
  elseif range then
    from.src, from.range = from.src .. "@" .. range, range
  end
  return from, nil
end

---@param value any
---@return boolean
local function is_list_of_names(value)
  for key, name in pairs(type(value) == "table" and value or { false }) do
    if type(key) ~= "number" or type(name) ~= "string" or not name:find("^[%w_.-]+$") then
      return false
    end
  end
  return true
end

---@param spec table
---@param path string
---@return wasm_nvim.ModuleOptions
local function options_of(spec, path)
  local options = {}
  for key, value in pairs(spec) do
    if not OWN_KEYS[key] then
      options[key] = value
    end
  end
  if spec.opts ~= nil and spec.config ~= nil then
    reject(path .. ".opts", "left out of a spec that has config, which is the same", spec.opts)
  elseif spec.opts ~= nil then
    -- As in plugin.lua, an empty table is an object.
    options.config = type(spec.opts) == "table" and next(spec.opts) == nil and vim.empty_dict() or spec.opts
  end
  -- Loading the checks of all options would add half to the time of start-up's `add`, so the usual one is spared that.
  if vim.tbl_count(options) > (is_list_of_names(options.filetypes) and 1 or 0) then
    options = require("wasm_nvim.config.options").spec(options, path)
    options.sha256 = options.sha256 and options.sha256:lower()
  end
  return options
end

---@param file any
---@return boolean
local function is_module_file(file)
  return type(file) == "string"
      and (file:find("%.wasm$") or file:find("%.[cm]?js$") or file == "package.json")
      and true
    or false
end

---@param given any
---@param path string what to call it in an error
---@return wasm_nvim.Package
function M.check(given, path)
  local spec = type(given) == "table" and given or { src = given }
  local from, bare_name = source_of(spec, path, spec ~= given and "" or spec[1] and "[1]" or ".src")
  local name, file = spec.name or bare_name or from.name, spec.file
  if not (type(name) == "string" and #name <= 80 and name:find("^[^%c/\\]+$")) then
    reject(path .. ".name", "a name of up to 80 bytes, without a slash", name)
  elseif file ~= nil and not (from.npm and is_module_file(file)) then
    local expected = 'the path of a .wasm file in the package, or "package.json" for its JavaScript'
    reject(path .. ".file", from.npm and expected or "left out for a URL", file)
  end
  return {
    name = name,
    source = from,
    catalog = bare_name,
    follows_catalog = bare_name and spec.version == nil or nil,
    file = file and file:gsub("\\", "/"):gsub("^%./", ""),
    data = spec.data,
    options = options_of(spec, path),
  }
end

---@param specs any
---@return wasm_nvim.Package[]
function M.check_all(specs)
  if type(specs) ~= "table" or vim.tbl_count(specs) ~= #specs then
    reject("pack.add()", 'given a list of specs, as in { "stylua", { src = "npm:b" } }', specs)
  end
  local packages, seen = {}, {}
  for index, given in ipairs(specs) do
    local package = M.check(given, ("pack.add()[%d]"):format(index))
    local earlier = seen[package.name]
    if not earlier then
      packages[#packages + 1], seen[package.name] = package, package
    elseif not vim.deep_equal(earlier, package) then
      M.clash(earlier, package)
    end
  end
  return packages
end

---@param earlier wasm_nvim.Package
---@param package wasm_nvim.Package
function M.clash(earlier, package)
  local cause = '%s and %s have the same name; give one of them another, with name = "..."'
  require("wasm_nvim.report.failure").raise_about(package.name, cause, earlier.source.src, package.source.src)
end

return M
