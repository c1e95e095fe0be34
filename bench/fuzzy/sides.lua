-- The two sides of the fuzzy benchmark that run inside Neovim. Each call gives its time in milliseconds.
local fuzzy = require("wasm_nvim").module("fuzzy")

local sides = {}
---@type string[]
local paths = {}
---@type integer?
local list

---@param work fun(): integer?
---@return { ms: number, total: integer? }
local function timed(work)
  local start = vim.loop.hrtime()
  local total = work()
  return { ms = (vim.loop.hrtime() - start) / 1e6, total = total }
end

--- matchfuzzy() gets its list as a Vim variable, so that it pays for no conversion from Lua.
---@param file string
function sides.read(file)
  vim.g.file = file
  vim.cmd("let g:paths = readfile(g:file)")
  paths = vim.g.paths
  collectgarbage()
end

function sides.set_items()
  return timed(function()
    list = fuzzy.set_items({ list = list, items = paths })
  end)
end

---@param query string
---@param limit integer
function sides.fuzzy(query, limit)
  return timed(function()
    return fuzzy.match({ query = query, limit = limit }).total
  end)
end

--- Its own `limit` stops at the first matches, not the best, so it has to rank them all.
---@param query string
function sides.matchfuzzy(query)
  vim.g.query = query
  return timed(function()
    return vim.api.nvim_eval("len(matchfuzzy(g:paths, g:query))")
  end)
end

return sides
