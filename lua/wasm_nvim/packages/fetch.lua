-- Brings one version of a package into its folder, through npm and src/pack/. It changes nothing that is in use.
local build = require("wasm_nvim.host.build")
local failure = require("wasm_nvim.report.failure")
local folders = require("wasm_nvim.packages.folders")
local node = require("wasm_nvim.host.node")
local npm = require("wasm_nvim.packages.npm")
local paths = require("wasm_nvim.platform.paths")
local source = require("wasm_nvim.packages.source")

---@param job wasm_nvim.Job
---@param order table see src/pack/main.ts
---@return { archive?: string, sha256: string, file: string }
local function unpack_into_place(job, order)
  local _, said, complaint = job:run(node.path(), { paths.root .. "/dist/pack.js" }, {
    cwd = paths.root,
    input = vim.json.encode(order) .. "\n",
    on_stdout = function(chunk)
      job.detail = chunk:match('"progress":"([^"]*)"') or job.detail
    end,
  })
  local last = said:match("^.*wasm_nvim pack: ([^\n]+)\n")
  local answer = last and vim.json.decode(last) or {}
  return answer.done
    or failure.raise(answer.error or "Node ended before the package was in place: " .. complaint:sub(1, 1000))
end

--- Whatever is asked for, a version that is pinned already must come with the same bytes.
---@param job wasm_nvim.Job
---@param package wasm_nvim.Package
---@param earlier? wasm_nvim.Pin
---@param exact boolean whether to get `earlier` itself, and not the newest that the spec allows
---@return wasm_nvim.Pin
return function(job, package, earlier, exact)
  local problem = build.problem()
  if problem then
    failure.raise(problem)
  end
  local from = package.source
  if earlier and (source.parse(earlier.src) or {}).origin ~= from.origin then
    earlier = nil
  end
  local order = {
    staging = job.scratch,
    home = folders.home(package.name),
    file = package.file,
    usual = earlier and earlier.file,
    pins = { sha256 = exact and earlier and earlier.sha256 or nil, option = package.options.sha256 },
  }
  local version, tarball
  if from.npm then
    tarball, version = npm.pack(job, from.npm, exact and earlier and earlier.version or from.range)
    order.from = { tarball = tarball }
    order.pins.archive = earlier and (exact or earlier.version == version) and earlier.archive or nil
  else
    order.from = { url = package.src, network = npm.network(job) }
  end
  local done = unpack_into_place(job, order)
  return {
    src = package.src,
    version = version,
    archive = done.archive,
    file = done.file,
    sha256 = done.sha256,
  }
end
