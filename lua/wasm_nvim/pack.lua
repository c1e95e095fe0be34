-- Published modules, installed by name and pinned in a lockfile: see docs/packages.md.
-- Adding what is installed already is on the path of start-up, and loads only what it needs.
local M = {}

--- Each function takes the one option of its namesake in vim.pack that it obeys anyway, and warns of any other.
---@param opts any
---@param caller string
---@param key string
---@param obeyed boolean the value that says what the function does
local function check_habits(opts, caller, key, obeyed)
  for given, value in pairs(type(opts) == "table" and opts or { opts }) do
    if given ~= key or value ~= obeyed then
      local text = "wasm_nvim: pack.%s() cannot obey %s; its only option is %s = %s"
      local option = type(given) == "string" and given .. " = " .. vim.inspect(value) or vim.inspect(value)
      require("wasm_nvim.report.failure").show(
        text:format(caller, option, key, tostring(obeyed)),
        vim.log.levels.WARN
      )
    end
  end
end

--- Installs the packages that are missing, waiting for them, and makes all of them known by name.
---@param specs (string|wasm_nvim.PackageSpec)[]
---@param opts? { confirm?: false }
function M.add(specs, opts)
  check_habits(opts, "add", "confirm", false)
  require("wasm_nvim.tools.warm").arm()
  require("wasm_nvim.packages").add(require("wasm_nvim.packages.spec").check_all(specs))
end

--- Looks for newer versions, and shows them in a buffer: `:write` applies them and `:quit` does not.
---@param names? string[] all that are in the lockfile by default
---@param opts? wasm_nvim.UpdateOptions
function M.update(names, opts)
  require("wasm_nvim.packages.update")(names, opts)
end

--- Removes packages from the disk, the lockfile and this session.
---@param names string[]
---@param opts? { force?: true }
function M.del(names, opts)
  check_habits(opts, "del", "force", true)
  require("wasm_nvim.packages.manage").delete(names)
end

--- Describes packages, in the order of their names.
---@param names? string[] all that are in the lockfile by default
---@param opts? { info?: false }
---@return wasm_nvim.PackageInfo[]
function M.get(names, opts)
  check_habits(opts, "get", "info", false)
  return require("wasm_nvim.packages.manage").describe(names)
end

return M
