-- Where a package comes from: "npm:name[@version]", or a URL.
local M = {}

---@class wasm_nvim.Source
---@field src string as text, in the form that the lockfile has
---@field origin string the source less its version
---@field name string its last part, or its alias
---@field npm? string its name there
---@field range? string a version, a range of them or a tag

--- npm would take other forms for a folder, a tarball or a git repository, and run that one's scripts.
---@param range string
---@return boolean
function M.is_range(range)
  return range:find("^[%w^~<>=*][%w ^~<>=*|.+_-]*$") ~= nil
    and not (range:lower():find("%.tgz$") or range:lower():find("%.tar$") or range:lower():find("%.tar%.gz$"))
end

---@param src string
---@return wasm_nvim.Source?
local function on_npm(src)
  local scope, name, rest = src:match("^npm:(@[%w_~-][%w._~-]*/)([%w._~-]+)(.*)$")
  if not scope then
    scope, name, rest = "", src:match("^npm:([%w][%w._~-]*)(.*)$")
  end
  if not (name and rest) then
    return nil
  elseif rest:find("^@npm:[^:]*$") then
    -- As in npm, "alias@npm:package" gives the package another name.
    local real = on_npm(rest:sub(2))
    return real and vim.tbl_extend("force", real, { name = name }) --[[@as wasm_nvim.Source?]]
  end
  local range = rest:match("^@(.+)$")
  local valid = rest == "" or rest == "@" or range and M.is_range(range)
  return valid
      and { src = src, origin = "npm:" .. scope .. name, name = name, npm = scope .. name, range = range }
    or nil
end

---@param src string
---@return wasm_nvim.Source?
function M.parse(src)
  local address = not src:find("%c") and src:match("^https?://[^/?#%s]+/[^?#]*")
  local last = address and address:match("^.*/([^/]+)$")
  if not (address and last) then
    return on_npm(src)
  end
  local name = last:gsub("%%(%x%x)", function(hex)
    return string.char(tonumber(hex, 16) or 0)
  end)
  return { src = src, origin = address, name = (name:gsub("%.wasm$", "")) }
end

return M
