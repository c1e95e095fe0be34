-- The sides that run inside a Neovim. Each takes a size, and gives its time in ms and a result to compare.
local M = {}

local api, hrtime = vim.api, (vim.uv or vim.loop).hrtime

local function wasm()
  return require("wasm_nvim")
end

local function timed(work, digest)
  collectgarbage()
  local started = hrtime()
  local result = work()
  local ms = (hrtime() - started) / 1e6
  return { ms, digest and digest(result) or result }
end

local channel
local function obvious(...)
  channel = channel
    or vim.fn.jobstart({ vim.env.BENCH_NODE, vim.env.BENCH_OBVIOUS, vim.env.BENCH_MODULE }, { rpc = true })
  return vim.rpcrequest(channel, ...)
end

local function small_calls(call)
  return function(count)
    return timed(function()
      local sum = 0
      for line = 1, count do
        sum = sum + call({ name = "a.lua", line = line }).line
      end
      return sum
    end)
  end
end

function M.small_wasm(count)
  return small_calls(wasm().raw.echo)(count)
end

M.small_obvious = small_calls(function(value)
  return vim.json.decode(obvious("echo", vim.json.encode(value)))
end)

local function after_pauses(call)
  return function(count)
    local total = 0
    for line = 1, count do
      vim.wait(30)
      local started = hrtime()
      call({ name = "a.lua", line = line })
      total = total + hrtime() - started
    end
    return { total / 1e6, true }
  end
end

function M.paused_wasm(count)
  return after_pauses(wasm().raw.echo)(count)
end

local echo, echoed
M.paused_socket = after_pauses(function(value)
  if not echo then
    local uv = vim.uv or vim.loop
    local source =
      "const fs = require('fs'), b = Buffer.alloc(99); for (let n; (n = fs.readSync(0, b)); ) fs.writeSync(1, b, 0, n)"
    local back = uv.new_pipe(false)
    echo = uv.new_pipe(false)
    uv.spawn(vim.env.BENCH_NODE, { args = { "-e", source }, stdio = { echo, back } })
    back:read_start(function(_, text)
      echoed = text
    end)
  end
  echoed = nil
  echo:write(vim.json.encode(value))
  vim.wait(10000, function()
    return echoed ~= nil
  end, 100, true)
  return vim.json.decode(echoed)
end)

local texts = {}
local function text_of(count)
  if not texts[count] then
    texts[count] = {}
    for line = 1, count do
      texts[count][line] = ('  local value_%d = compute("item", %d) -- a/b note'):format(line, line * 7)
    end
  end
  return texts[count]
end

local function fill(count)
  if api.nvim_buf_line_count(0) ~= count then
    vim.bo.undolevels = -1
    api.nvim_buf_set_lines(0, 0, -1, true, text_of(count))
  end
end

function M.reads_wasm(count)
  fill(10)
  return timed(function()
    return wasm().raw.reads(count)
  end)
end

function M.reads_rpc(count)
  fill(10)
  return obvious("reads", count)
end

local function marks(set)
  return function(count)
    fill(count)
    api.nvim_create_namespace("bench")
    api.nvim_buf_clear_namespace(0, 1, 0, -1)
    return timed(function()
      set(count)
    end, function()
      local last = api.nvim_buf_get_extmarks(0, 1, -1, 0, { details = true, limit = 1 })[1]
      return { #api.nvim_buf_get_extmarks(0, 1, 0, -1, {}), last[2], last[4].end_col }
    end)
  end
end

M.marks_wasm = marks(function(count)
  wasm().raw.marks(count)
end)

M.marks_read_wasm = marks(function(count)
  wasm().raw.marks_read(count)
end)

M.marks_sdk = marks(function(count)
  wasm().sdk.marks(count)
end)

M.marks_kept_sdk = marks(function(count)
  assert(wasm().sdk.marks_kept(count) == count)
end)

M.marks_lua = marks(function(count)
  for line = 0, count - 1 do
    api.nvim_buf_set_extmark(0, 1, line, 0, { end_col = 4, hl_group = "Comment" })
  end
end)

local function round_trip(pass)
  return function(count)
    local text = text_of(count)
    return timed(function()
      return pass(text)
    end, function(result)
      return vim.fn.sha256(table.concat(result, "\n"))
    end)
  end
end

M.json_wasm = round_trip(function(text)
  return wasm().raw.echo(text)
end)

M.lines_wasm = round_trip(function(text)
  return wasm().raw.lines(text)
end)

M.json_floor = round_trip(function(text)
  return vim.fn.json_decode(vim.fn.json_encode(text))
end)

function M.lines_lua(count)
  fill(count)
  return round_trip(function()
    return api.nvim_buf_get_lines(0, 0, -1, true)
  end)(count)
end

local function count_primes(limit)
  local struck, found = require("ffi").new("uint8_t[?]", limit + 1), 0
  for n = 2, limit do
    if struck[n] == 0 then
      found = found + 1
      for multiple = n * n, limit, n do
        struck[multiple] = 1
      end
    end
  end
  return found
end

local function sum_distances(count)
  local letters, row, seed, sum = {}, {}, 1, 0
  for _ = 1, count do
    for i = 1, 32 do
      seed = seed * 48271 % 2147483647
      letters[i] = seed % 8
    end
    for j = 1, 16 do
      row[j] = j
    end
    for i = 1, 16 do
      local diagonal, left = i - 1, i
      for j = 1, 16 do
        local above = row[j]
        left =
          math.min(math.min(above, left) + 1, diagonal + math.min(math.abs(letters[i] - letters[16 + j]), 1))
        row[j], diagonal = left, above
      end
    end
    sum = sum + row[16]
  end
  return sum
end

for name, work in pairs({
  primes = { "count_primes", count_primes },
  words = { "sum_distances", sum_distances },
}) do
  M[name .. "_wasm"] = function(size)
    return timed(function()
      return wasm().raw[name](size)
    end)
  end
  M[name .. "_node"] = function(size)
    return obvious("compute", work[1], size)
  end
  M[name .. "_luajit"] = function(size)
    return timed(function()
      return work[2](size)
    end)
  end
end

function M.ten_packages(home)
  vim.env.XDG_CONFIG_HOME, vim.env.XDG_DATA_HOME = home, home
  local specs = {}
  for index = 1, 10 do
    specs[index] = { src = "npm:p" .. index, filetypes = index > 5 and { "text" } or nil }
  end
  return timed(function()
    require("wasm_nvim.pack").add(specs)
  end, function()
    return #require("wasm_nvim.pack").get()
  end)
end

function M.first_call()
  return timed(function()
    return wasm().hello.greet("you")
  end)
end

--- The guest is replaced after a pause, as it would be for a user.
local function afresh(prepare, use)
  return function()
    wasm().hello.greet("you")
    vim.wait(300)
    prepare()
    return timed(use)
  end
end

local function greet()
  return wasm().hello.greet("you")
end

M.after_reset = afresh(function()
  wasm().unload("hello")
end, greet)

M.reload = afresh(function() end, function()
  wasm().reload("hello")
  return greet()
end)

function M.warmed_first_call()
  require("wasm_nvim.modules.registry")
  require("wasm_nvim.host").warm()
  vim.wait(500)
  return M.first_call()
end

local function node_running(source)
  return function()
    return timed(function()
      return vim.fn.jobwait({ vim.fn.jobstart({ vim.env.BENCH_NODE, "-e", source }) })[1] == 0
        and "Hello, you!"
    end)
  end
end

M.bare_node = node_running("0")
M.empty_worker = node_running("new (require('worker_threads').Worker)('0', { eval: true })")

return M
