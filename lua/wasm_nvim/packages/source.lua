-- Where a package comes from: "npm:name[@version]", or a URL.
local M = {}

---@class wasm_nvim.Source
---@field origin string the source less its version
---@field name string its last part
---@field npm? string its name there
---@field range? string a version, a range of them or a tag

--- npm would take other forms for a folder, a tarball or a git repository, and run that one's scripts.
---@param range string
---@return boolean
function M.is_range(range)
  return range:find("^[%w^~<>=*][%w ^~<>=*|.+_-]*$") ~= nil
    and not (range:lower():find("%.tgz$") or range:lower():find("%.tar"))
end

---@param src string
---@return wasm_nvim.Source?
function M.parse(src)
  local scope, name, rest = src:match("^npm:(@[%w~][%w._~-]*/)([%w._~-]+)(.*)$")
  if not scope then
    scope, name, rest = "", src:match("^npm:([%w][%w._~-]*)(.*)$")
  end
  if name and rest then
    local range = rest:match("^@(.+)$")
    local valid = rest == "" or range and M.is_range(range)
    return valid and { origin = "npm:" .. scope .. name, name = name, npm = scope .. name, range = range }
      or nil
  end
  local address = not src:find("%c") and src:match("^https?://[^/?#%s]+/[^?#]*")
  local last = address and address:match("^.*/([^/]+)$")
  if not (address and last) then
    return nil
  end
  name = last:gsub("%%(%x%x)", function(hex)
    return string.char(tonumber(hex, 16) or 0)
  end)
  return { origin = address, name = (name:gsub("%.wasm$", "")) }
end

return M
