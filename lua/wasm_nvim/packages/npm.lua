-- The user's own npm fetches packages, so that its registries, proxy, certificates and logins apply.
local compat = require("wasm_nvim.platform.compat")
local disk = require("wasm_nvim.packages.disk")
local failure = require("wasm_nvim.report.failure")
local node = require("wasm_nvim.host.node")
local paths = require("wasm_nvim.platform.paths")
local programs = require("wasm_nvim.host.programs")

local M = {}

local ALWAYS = {
  "--ignore-scripts",
  "--workspaces=false",
  "--update-notifier=false",
  "--color=false",
  "--loglevel=error",
  -- With the user's cache, npm would answer from old data when it is offline.
  "--cache=cache",
  "--logs-max=0",
}
local PACK = {
  "--dry-run=false",
  "--json=false",
  "--pack-destination=.",
  -- By default it takes over a minute to say that it is offline.
  "--fetch-retries=1",
  "--fetch-retry-mintimeout=250",
  "--fetch-retry-maxtimeout=1000",
}

local OFFLINE = "the registry cannot be reached; check your connection and npm's proxy, and try again"
local LOGIN = "the registry refuses access; check your login with `npm whoami`"
---@type table<string, string?>
local CAUSES = {
  E404 = "the registry has no such package; check its name, and your login if it is private",
  ETARGET = "the registry has no such version",
  E401 = LOGIN,
  E403 = LOGIN,
  EINTEGRITY = "the archive is not what the registry says it is",
  ENOSPC = "the disk is full; make room and try again",
  EDQUOT = "the disk is full; make room and try again",
  EFBIG = "the disk is full; make room and try again",
}
for code in
  ("EAI_AGAIN ECONNREFUSED ECONNRESET EHOSTUNREACH ENETUNREACH ENOTCACHED ENOTFOUND ETIMEDOUT"):gmatch("%S+")
do
  CAUSES[code] = OFFLINE
end

--- The first words of those lines of an error that tell a user nothing.
local NOISE = { at = true, code = true, errno = true, syscall = true }

---@return string?
local function find()
  return programs.find("npm") or programs.find(paths.split(node.path()) .. "/npm")
end

--- npm takes the nearest package.json for the project whose .npmrc it reads, so it gets one of its own.
---@param job wasm_nvim.Job
---@param npm string
---@param args string[]
---@return boolean succeeded
---@return string stdout
---@return string stderr
local function run(job, npm, args)
  disk.write(job.scratch .. "/package.json", "{}")
  -- npm is a script that looks for Node on PATH.
  local path = (os.getenv("PATH") or "") .. ":" .. paths.split(node.path())
  local env = not compat.is_windows and { PATH = path } or nil
  return job:run(npm, vim.list_extend(vim.list_slice(ALWAYS), args), { cwd = job.scratch, env = env })
end

---@param said string
---@return string
local function explain(said)
  local cause, lines = CAUSES[said:match("code (%u[%u%d_]+)") or ""], {}
  for line in said:sub(1, 4000):gmatch("[^\r\n]+") do
    local text = line:gsub("^npm error ?", ""):gsub("^npm ERR! ?", "")
    if #lines < (cause and 1 or 4) and text:find("%a") and not NOISE[text:match("%S+")] then
      lines[#lines + 1] = text
    end
  end
  return ("%s. npm said: %s"):format(cause or "npm failed", table.concat(lines, "; "))
end

--- Downloads a package's tarball, and runs nothing of it.
---@param job wasm_nvim.Job
---@param package string
---@param range? string
---@return string tarball
---@return string version
function M.pack(job, package, range)
  local npm = find() or failure.raise("npm was not found; install it, or put it on PATH beside Node")
  local wanted = package .. (range and "@" .. range or "")
  local succeeded, _, said = run(job, npm, vim.list_extend(vim.list_slice(PACK), { "pack", "--", wanted }))
  if not succeeded then
    failure.raise(explain(said))
  end
  local stem = package:gsub("^@", ""):gsub("/", "-") .. "-"
  local version
  for _, name in ipairs(disk.names_in(job.scratch)) do
    version = version or vim.startswith(name, stem) and name:match("^(%d[%w.+-]*)%.tgz$", #stem + 1)
  end
  if not version then
    failure.raise("npm gave no archive; check that `npm pack %s` works in a shell", wanted)
  end
  return ("%s/%s%s.tgz"):format(job.scratch, stem, version), tostring(version)
end

--- The settings that also bear on downloading a URL; none without npm, or if it keeps a password to itself.
---@param job wasm_nvim.Job
---@return table<string, string>
function M.network(job)
  local npm, settings = find(), vim.empty_dict()
  if npm then
    local _, said = run(job, npm, { "config", "get", "proxy", "https-proxy", "noproxy", "cafile" })
    for key, value in said:gmatch("([%l-]+)=([^\r\n]+)") do
      settings[key] = value ~= "null" and value ~= "false" and value or nil
    end
  end
  return settings
end

return M
