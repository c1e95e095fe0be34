-- Checks what `add` is given.
local failure = require("wasm_nvim.report.failure")
local source = require("wasm_nvim.packages.source")

local M = {}

---@class wasm_nvim.PackageSpec: wasm_nvim.LoadOptions
---@field src string "npm:name[@version]", or the URL of a .wasm file
---@field file? string which of an npm package's .wasm files: its path, or the end of that

---@class wasm_nvim.Package
---@field name string
---@field src string
---@field source wasm_nvim.Source
---@field file? string
---@field options wasm_nvim.LoadOptions
---@field by_command? boolean it has no spec in the user's config, so the lockfile brings it back

---@param path string
---@param expected string
---@param value any
local function reject(path, expected, value)
  require("wasm_nvim.config.schema").reject(path, expected, value)
end

---@param name any
---@return boolean
function M.is_name(name)
  return type(name) == "string" and #name <= 80 and name:find("^[^%c/\\]+$") ~= nil
end

---@param given any
---@param path string what to call it in an error
---@return wasm_nvim.Package
function M.check(given, path)
  local spec = type(given) == "table" and given or { src = given }
  local from = type(spec.src) == "string" and source.parse(spec.src)
  if not from then
    local expected = 'a source, such as "npm:@dprint/json@0.26.0" or the URL of a .wasm file'
    reject(spec == given and path .. ".src" or path, expected, spec.src)
  end
  ---@cast from wasm_nvim.Source
  local name, file = spec.name or from.name, spec.file
  if not M.is_name(name) then
    reject(path .. ".name", "a name of up to 80 bytes, without a slash", name)
  elseif file ~= nil and not (from.npm and type(file) == "string" and file:find("%.wasm$")) then
    reject(
      path .. ".file",
      from.npm and "the path of a .wasm file in the package" or "left out for a URL",
      file
    )
  end

  local options = {}
  for key, value in pairs(spec) do
    if key ~= "src" and key ~= "name" and key ~= "file" then
      options[key] = value
    end
  end
  if options.filetypes ~= nil and vim.tbl_count(options) == 1 then
    -- The usual option. Loading the checks of all of them would add half to the time of start-up's `add`.
    local schema = require("wasm_nvim.config.schema")
    options.filetypes = schema.list(schema.text("a name", "."))(options.filetypes, path .. ".filetypes")
  elseif next(options) then
    options = require("wasm_nvim.config.options").load(options, path)
    options.sha256 = options.sha256 and options.sha256:lower()
  end
  file = file and file:gsub("\\", "/"):gsub("^%./", "")
  return { name = name, src = spec.src, source = from, file = file, options = options }
end

---@param specs any
---@return wasm_nvim.Package[]
function M.check_all(specs)
  if type(specs) ~= "table" or vim.tbl_count(specs) ~= #specs then
    reject("pack.add()", 'given a list of specs, as in { "npm:a", { src = "npm:b" } }', specs)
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
  failure.raise_about(package.name, cause, earlier.src, package.src)
end

return M
