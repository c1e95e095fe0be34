-- Scratch folders, and removing versions, so that a kill at any moment leaves each one whole or absent.
local failure = require("wasm_nvim.report.failure")
local folders = require("wasm_nvim.packages.folders")
local uv = require("wasm_nvim.platform.compat").uv

local M = {}

--- Several machines may share a home folder, and cannot see each other's processes.
local SCRATCH = ".scratch-" .. (uv.os_gethostname() or ""):gsub("%W", "") .. "-"

--- Takes the results of a libuv call that writes, and raises its failure.
---@param result any
---@param problem? string
---@param code? string
---@return any
function M.must(result, problem, code)
  if not result then
    local full = code == "ENOSPC" or code == "EFBIG" or tostring(problem):find("quota")
    failure.raise(full and "the disk is full (%s); make room and try again" or "a write failed (%s)", problem)
  end
  return result
end

---@param folder string
function M.make_folder(folder)
  local parent = folder:match("^(.+)[/\\]")
  if not uv.fs_stat(folder) then
    if parent and not parent:find("^%a:$") then
      M.make_folder(parent)
    end
    local made, problem, code = uv.fs_mkdir(folder, 493)
    M.must(made or code == "EEXIST", problem, code)
  end
end

---@param path string
---@param text string
function M.write(path, text)
  local file = M.must(uv.fs_open(path, "w", 438))
  local ok, problem = pcall(function()
    local written = 0
    while written < #text do
      written = written + M.must(uv.fs_write(file, text:sub(written + 1), written))
    end
    M.must(uv.fs_fsync(file))
  end)
  uv.fs_close(file)
  if not ok then
    uv.fs_unlink(path)
    failure.raise(tostring(problem))
  end
end

---@param folder string
---@return string[]
function M.names_in(folder)
  local names, listing = {}, uv.fs_scandir(folder)
  local name = listing and uv.fs_scandir_next(listing)
  while listing and name do
    names[#names + 1] = name
    name = uv.fs_scandir_next(listing)
  end
  return names
end

--- What cannot be removed now is tried again with the next scratch folder.
---@param path string
function M.erase(path)
  if (uv.fs_lstat(path) or {}).type ~= "directory" then
    uv.fs_unlink(path)
    return
  end
  for _, name in ipairs(M.names_in(path)) do
    M.erase(path .. "/" .. name)
  end
  uv.fs_rmdir(path)
end

---@return string path of a scratch folder that does not exist yet
local function scratch_path()
  return ("%s/%s%d-%.0f"):format(folders.root(), SCRATCH, uv.os_getpid(), uv.hrtime())
end

--- A new, empty folder. Those of editors that were killed go.
---@return string
function M.scratch()
  for _, name in ipairs(M.names_in(folders.root())) do
    local pid = vim.startswith(name, SCRATCH) and tonumber(name:match("^%d+", #SCRATCH + 1))
    if pid and select(3, uv.kill(math.floor(pid), 0)) == "ESRCH" then
      M.erase(folders.root() .. "/" .. name)
    end
  end
  local folder = scratch_path()
  M.make_folder(folder)
  return folder
end

---@param folder string
function M.remove(folder)
  local aside = scratch_path()
  if uv.fs_rename(folder, aside) then
    M.erase(aside)
  end
end

--- The version before stays too, for editors that still have it and for going back without the network.
---@param name string
---@param pin wasm_nvim.Pin
---@param before wasm_nvim.Pin
function M.prune(name, pin, before)
  for _, version in ipairs(M.names_in(folders.home(name))) do
    if version ~= folders.version(pin) and version ~= folders.version(before) then
      M.remove(folders.home(name) .. "/" .. version)
    end
  end
end

return M
