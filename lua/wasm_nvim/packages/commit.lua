-- Changes the lockfile: one editor at a time, from what it holds at that moment, and by one rename.
local disk = require("wasm_nvim.packages.disk")
local failure = require("wasm_nvim.report.failure")
local folders = require("wasm_nvim.packages.folders")
local lockfile = require("wasm_nvim.packages.lockfile")
local paths = require("wasm_nvim.platform.paths")
local uv = require("wasm_nvim.platform.compat").uv

--- In seconds. A turn takes milliseconds, so an older one is that of an editor that was killed.
local ABANDONED = 10
local FIELDS = { "src", "version", "archive", "file", "sha256", "by_command", "filetypes" }

--- Versions of Neovim differ in whether they escape a slash.
---@param value any
---@return string
local function encode(value)
  return (vim.json.encode(value):gsub("\\(.)", { ["/"] = "/" }))
end

--- Sorted and a field to a line, so that git can merge the changes of two packages.
---@param pins wasm_nvim.Pins
---@return string
local function format(pins)
  local entries = {}
  for name, pin in pairs(pins) do
    local lines = {}
    for _, field in ipairs(FIELDS) do
      if pin[field] ~= nil then
        lines[#lines + 1] = ('      "%s": %s'):format(field, encode(pin[field]))
      end
    end
    entries[#entries + 1] = ("\n    %s: {\n%s\n    }"):format(encode(name), table.concat(lines, ",\n"))
  end
  table.sort(entries)
  return ('{\n  "format": %d,\n  "packages": {%s\n  }\n}\n'):format(
    lockfile.FORMAT,
    table.concat(entries, ",")
  )
end

--- A lockfile that is a link into the user's dotfiles stays one, also before its target exists.
---@return string
local function target()
  local path = lockfile.path()
  local link = uv.fs_readlink(path)
  local pointed = link
    and ((link:find("^[/\\]") or link:find("^%a:")) and link or paths.split(path) .. "/" .. link)
  return uv.fs_realpath(path) or pointed or path
end

---@param text string
local function replace(text)
  local path = target()
  local folder, name = paths.split(path)
  local draft, before = ("%s/.%s.new"):format(folder, name), uv.fs_stat(path)
  disk.make_folder(folder)
  disk.write(draft, text)
  if before then
    uv.fs_chmod(draft, before.mode % 512)
  end
  local moved, problem, code = uv.fs_rename(draft, path)
  uv.fs_unlink(draft)
  disk.must(moved, problem, code)
end

---@param turn string
local function take(turn)
  disk.make_folder(folders.root())
  while true do
    local made, problem, code = uv.fs_mkdir(turn, 493)
    if disk.must(made or code == "EEXIST", problem, code) and made then
      return
    end
    local held = uv.fs_stat(turn)
    if held and math.abs(os.time() - held.mtime.sec) > ABANDONED then
      disk.must(uv.fs_rmdir(turn) or not uv.fs_stat(turn), turn .. " cannot be removed")
    elseif
      select(
        2,
        vim.wait(20, function()
          return false
        end, 20, true)
      ) == -2
    then
      failure.raise("interrupted by CTRL-C")
    end
  end
end

---@param change fun(pins: wasm_nvim.Pins)
---@return wasm_nvim.Pins before
---@return wasm_nvim.Pins after
local function rewrite(change)
  local text = lockfile.text()
  local before, after = lockfile.read(text), lockfile.read(text)
  change(after)
  if not vim.deep_equal(before, after) then
    local new = text:find("\r\n", 1, true) and format(after):gsub("\n", "\r\n") or format(after)
    failure.within(failure.message(lockfile.path(), ""), replace, new)
  end
  return before, after
end

--- Writes only if `change` changes something, so a read-only lockfile serves as long as it is complete.
---@param change fun(pins: wasm_nvim.Pins)
---@return wasm_nvim.Pins pins as they are now
return function(change)
  local turn = folders.root() .. "/.turn"
  failure.within(failure.message(lockfile.path(), ""), take, turn)
  local ok, before, after = pcall(rewrite, change)
  uv.fs_rmdir(turn)
  if not ok then
    return failure.raise(tostring(before))
  end
  for name, old in pairs(before) do
    local new = after[name]
    if new and folders.version(new) ~= folders.version(old) then
      disk.prune(name, new, old)
    end
  end
  return after
end
