-- Tells the user when a package that has just been installed asks for more than it has been granted.
local config = require("wasm_nvim.config")
local failure = require("wasm_nvim.report.failure")
local installed = require("wasm_nvim.modules.installed")
local levels = require("wasm_nvim.config.constants").levels
local manifests = require("wasm_nvim.modules.manifest")
local registry = require("wasm_nvim.modules.registry")

--- Each takes what is granted and what is asked for, and gives what would cover both, unless the grant does.
---@type table<string, fun(granted: any, asked: any): any>
local WIDEN = {}

function WIDEN.editor(granted, asked)
  return vim.fn.index(levels, asked) > vim.fn.index(levels, granted) and asked or nil
end

---@param covers fun(granted: any, asked: any): boolean
---@return fun(granted?: any[], asked: any[]): any[]?
local function widen_list(covers)
  return function(granted, asked)
    local all = vim.list_slice(granted or {})
    for _, item in ipairs(asked) do
      local covering = vim.tbl_filter(function(other)
        return covers(other, item)
      end, all)
      all[#all + 1] = not covering[1] and item or nil
    end
    return #all > #(granted or {}) and all or nil
  end
end

WIDEN.http = widen_list(function(granted, asked)
  granted, asked = granted:lower(), asked:lower()
  return granted == asked or granted:find("^%*%.") ~= nil and vim.endswith(asked, granted:sub(2))
end)

WIDEN.exec = widen_list(function(granted, asked)
  return vim.deep_equal(granted, vim.list_slice(asked, 1, #granted))
end)

--- The user chooses which folder a guest path stands for.
function WIDEN.fs(granted, asked)
  local lacking = {}
  for path, mount in pairs(asked) do
    local given = (granted or {})[path]
    if not given or mount.write and not given.write then
      lacking[path] = vim.tbl_extend("force", given or mount, { write = mount.write })
    end
  end
  return next(lacking) and vim.tbl_extend("force", granted or {}, lacking)
end

function WIDEN.env(granted, asked)
  if granted == true or type(asked) ~= "table" then
    return granted ~= true and asked or nil
  end
  local all = vim.tbl_extend("keep", granted or {}, asked)
  return vim.tbl_count(all) > vim.tbl_count(granted or {}) and all or nil
end

---@param name string
local function report(name)
  local module = registry.packages[name]
  local manifest = module and module.manifest
  if not (module and manifest and (manifest.permissions or manifests.declares(manifest))) then
    return
  end
  local valid, asked = pcall(config.asked_for, manifest)
  local needed, lacking = vim.deepcopy(assert(installed.all[name]).options.permissions or {}), {}
  for kind, value in pairs(valid and asked or {}) do
    local wider = WIDEN[kind] and WIDEN[kind](module.options.permissions[kind], value)
    if wider then
      needed[kind], lacking[#lacking + 1] = wider, kind
    end
  end
  if lacking[1] then
    table.sort(lacking)
    local line = "permissions = " .. vim.inspect(needed, { newline = " ", indent = "" })
    local text =
      'it asks for more than it is granted (%s). If you trust it, put this in its spec for require("wasm_nvim.pack").add():\n  %s'
    failure.show(failure.message(name, text:format(table.concat(lacking, ", "), line)), vim.log.levels.WARN)
  end
end

--- Scheduled, since a setup() that grants them may follow in the user's config.
---@param name string
return function(name)
  vim.schedule(function()
    report(name)
  end)
end
