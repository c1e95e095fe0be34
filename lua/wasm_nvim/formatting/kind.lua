-- What a module is, by its exports. Asking the host would run every module on runtimepath to find the formatters.
local uv = require("wasm_nvim.platform.compat").uv

local EXPORT_SECTION, PREAMBLE, MOST_SECTIONS = 7, 8, 1000

---@alias wasm_nvim.FormatterKind "dprint"|"command"|"other"

---@type table<string, { stamp: string, kind: wasm_nvim.FormatterKind }?>
local known = {}

---@param descriptor integer
---@param file_size integer
---@return string
local function export_section(descriptor, file_size)
  local at = PREAMBLE
  for _ = 1, MOST_SECTIONS do
    local head, size, length = uv.fs_read(descriptor, 6, at) or "", 0, 1
    repeat
      length = length + 1
      size = size + math.floor((head:byte(length) or 0) % 128 * 128 ^ (length - 2))
    until (head:byte(length) or 0) < 128
    if at + length + size > file_size then
      break
    elseif head:byte(1) == EXPORT_SECTION then
      return uv.fs_read(descriptor, size, at + length) or ""
    end
    at = at + length + size
  end
  return ""
end

---@param path string
---@return wasm_nvim.FormatterKind
return function(path)
  local stat = uv.fs_stat(path)
  if not stat or stat.type ~= "file" then
    return "other"
  end
  local stamp = ("%d %d %d"):format(stat.size, stat.ctime.sec, stat.ctime.nsec)
  local earlier = known[path]
  if earlier and earlier.stamp == stamp then
    return earlier.kind
  end
  local descriptor = uv.fs_open(path, "r", 0)
  if not descriptor then
    return "other"
  end
  local section = export_section(descriptor, stat.size)
  uv.fs_close(descriptor)
  local function exports(name)
    return section:find(string.char(#name) .. name .. "\0", 1, true)
  end
  local kind = (exports("dprint_plugin_version_4") or exports("get_plugin_schema_version")) and "dprint"
    or exports("_start") and not exports("format") and "command"
    or "other"
  known[path] = { stamp = stamp, kind = kind }
  return kind
end
