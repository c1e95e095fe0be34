-- Runs the downloads of several packages side by side, while the editor waits, shows progress and heeds CTRL-C.
local compat = require("wasm_nvim.platform.compat")
local disk = require("wasm_nvim.packages.disk")
local failure = require("wasm_nvim.report.failure")
local programs = require("wasm_nvim.host.programs")

local M = {}

local AT_ONCE = 4

--- A coroutine that stops while its process runs.
---@class wasm_nvim.Job
---@field name string
---@field scratch string a folder that goes when the job ends
---@field detail? string of its progress
---@field package thread thread
---@field package child? wasm_nvim.Child
local Job = {}
Job.__index = Job

--- Runs a program to its end. Its stdin stays open, so that it can tell when the editor has gone.
---@param path string
---@param args string[]
---@param options { cwd: string, env?: table<string, string>, input?: string, on_stdout?: fun(chunk: string) }
---@return boolean succeeded
---@return string stdout
---@return string stderr
function Job:run(path, args, options)
  local stdout, stderr, succeeded = {}, {}, false
  local child = programs.spawn(path, args, {
    cwd = options.cwd,
    env = options.env,
    stdin = options.input and true or "",
    on_stdout = function(chunk)
      stdout[#stdout + 1] = chunk
      return options.on_stdout and options.on_stdout(chunk)
    end,
    on_stderr = function(chunk)
      stderr[#stderr + 1] = chunk
    end,
    on_exit = function(code, signal)
      succeeded, self.child = code == 0 and signal == 0, nil
      stderr[#stderr + 1] = signal ~= 0 and ("\nit was ended by signal %d"):format(signal) or nil
    end,
  })
  self.child = child
  if options.input then
    child:write(options.input)
  end
  coroutine.yield()
  return succeeded, table.concat(stdout), table.concat(stderr)
end

--- Ends its process, if it has one, and removes its scratch folder.
function Job:clean_up()
  if self.child then
    self.child:kill()
    vim.wait(1000, function()
      return not self.child
    end, 5, true)
  end
  if self.scratch then
    disk.erase(self.scratch)
  end
end

---@param verb string
---@param count integer
---@return fun(done: integer, running: wasm_nvim.Job[], status: wasm_nvim.ProgressStatus)
local function progress(verb, count)
  local started, id, shown = compat.uv.hrtime(), nil, nil
  return function(done, running, status)
    local names = vim.tbl_map(function(job)
      return job.name .. (job.detail and " " .. job.detail or "")
    end, running)
    local seconds = math.floor((compat.uv.hrtime() - started) / 1e9)
    local doing = status == "running" and table.concat(names, ", ") .. " (CTRL-C stops)"
      or status == "success" and "done"
      or "stopped"
    local text = ("%s %d/%d, %d s: %s"):format(verb, done, count, seconds, doing)
    if text ~= shown then
      -- A message that is too wide would stop at a prompt.
      local room = math.max(vim.v.echospace - #"wasm_nvim: " - 8, 20)
      vim.cmd("redraw")
      shown, id = text, compat.progress(id, vim.fn.strcharpart(text, 0, room), status)
      vim.cmd("redraw")
    end
  end
end

---@param running wasm_nvim.Job[]
---@return boolean
local function any_ready(running)
  for _, job in ipairs(running) do
    if not job.child then
      return true
    end
  end
  return false
end

--- Gives what `work` returned for each name, and the cause for each that failed. Those that finished before a
--- CTRL-C keep their results.
---@generic T
---@param verb string
---@param names string[]
---@param work fun(job: wasm_nvim.Job): T
---@return table<string, T?> results
---@return table<string, string?> causes
function M.run(verb, names, work)
  local results, causes, running, started, done = {}, {}, {}, 0, 0
  local show = progress(verb, #names)

  ---@param job wasm_nvim.Job
  local function begin(job)
    job.scratch = disk.scratch()
    return work(job)
  end

  ---@param job wasm_nvim.Job
  ---@return boolean goes_on
  local function advance(job)
    if job.child then
      return true
    end
    local ok, result = coroutine.resume(job.thread, job)
    if coroutine.status(job.thread) ~= "dead" then
      return true
    elseif ok then
      results[job.name] = result
    else
      causes[job.name] = result
    end
    done = done + 1
    job:clean_up()
    return false
  end

  local function step()
    running = vim.tbl_filter(advance, running)
    while #running < AT_ONCE and started < #names do
      started = started + 1
      local job = setmetatable({ name = names[started], thread = coroutine.create(begin) }, Job)
      running[#running + 1] = advance(job) and job or nil
    end
  end

  local _, problem = pcall(function()
    while done < #names do
      step()
      if running[1] then
        show(done, running, "running")
        local _, reason = vim.wait(200, function()
          return any_ready(running)
        end, 10, true)
        if reason == -2 then
          return
        end
      end
    end
  end)

  for _, job in ipairs(running) do
    job:clean_up()
  end
  local cause = (not problem or tostring(problem):find("[Ii]nterrupt$")) and "interrupted by CTRL-C"
    or tostring(problem)
  for _, name in ipairs(names) do
    causes[name] = results[name] == nil and (causes[name] or cause) or nil
  end
  pcall(show, vim.tbl_count(results), {}, next(causes) and "failed" or "success")
  return results, causes
end

--- A message for each cause, since being offline or a CTRL-C fails many packages alike.
---@param names string[]
---@param causes table<string, string?>
---@param label? fun(name: string): string
---@return string[]
function M.messages(names, causes, label)
  local order, subjects = {}, {}
  for _, name in ipairs(names) do
    local cause, subject = causes[name], label and label(name) or name
    if cause then
      order[#order + 1] = not subjects[cause] and cause or nil
      subjects[cause] = subjects[cause] and subjects[cause] .. ", " .. subject or subject
    end
  end
  return vim.tbl_map(function(cause)
    return failure.message(subjects[cause], cause)
  end, order)
end

return M
