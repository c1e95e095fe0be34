-- The line that is being typed in a terminal. A WASI program cannot set a terminal's mode, so it gets whole lines.

---@class wasm_nvim.Line
---@field private characters string[]
---@field private cursor integer how many of them are before it
---@field private history string[]
---@field private recalled integer
---@field private show fun(text: string)
local Line = {}
Line.__index = Line

local CHARACTER = "[^\128-\191][\128-\191]*"
--- The control character that each key's escape sequence stands for. "delete" has none.
local ESCAPES = {
  A = "\16",
  B = "\14",
  C = "\6",
  D = "\2",
  F = "\5",
  H = "\1",
  ["1~"] = "\1",
  ["3~"] = "delete",
  ["4~"] = "\5",
}

---@param show fun(text: string) writes to the terminal
---@return wasm_nvim.Line
function Line.new(show)
  return setmetatable({ characters = {}, cursor = 0, history = {}, recalled = 1, show = show }, Line)
end

---@private
---@param first integer
---@param last? integer
---@return string
function Line:text(first, last)
  return table.concat(self.characters, "", first, last or #self.characters)
end

--- Puts text in the place of some characters, and the cursor after it.
---@private
---@param first integer
---@param last integer
---@param text string
function Line:splice(first, last, text)
  local function back(over)
    local width = vim.api.nvim_strwidth((over:gsub("\t", " ")))
    return width > 0 and ("\27[%dD"):format(width) or ""
  end
  local kept, tail = math.min(first - 1, self.cursor), self:text(last + 1)
  local start = back(self:text(kept + 1, self.cursor)) .. self:text(kept + 1, first - 1)
  local characters = vim.list_slice(self.characters, 1, first - 1)
  for character in text:gmatch(CHARACTER) do
    characters[#characters + 1] = character
  end
  self.cursor = #characters
  self.characters = vim.list_extend(characters, self.characters, last + 1)
  self.show((start .. text .. tail):gsub("\t", " ") .. "\27[J" .. back(tail))
end

---@private
---@param key string one that edits
function Line:edit(key)
  local cursor, count = self.cursor, #self.characters
  local target = ({
    ["\1"] = 0,
    ["\2"] = math.max(cursor - 1, 0),
    ["\5"] = count,
    ["\6"] = math.min(cursor + 1, count),
  })[key]
  if target then
    self:splice(target + 1, target, "")
  elseif key == "\127" or key == "\8" then
    self:splice(math.max(cursor, 1), cursor, "")
  elseif key == "delete" or key == "\4" then
    self:splice(cursor + 1, math.min(cursor + 1, count), "")
  elseif key == "\21" or key == "\11" then
    self:splice(key == "\21" and 1 or cursor + 1, key == "\21" and cursor or count, "")
  elseif key == "\23" then
    local before = self:text(1, cursor):reverse():gsub("^%s*%S*", ""):reverse()
    self:splice(select(2, before:gsub(CHARACTER, "")) + 1, cursor, "")
  elseif key == "\16" or key == "\14" then
    self.recalled = math.max(math.min(self.recalled + (key == "\16" and -1 or 1), #self.history + 1), 1)
    self:splice(1, count, self.history[self.recalled] or "")
  elseif key == "\t" or not key:find("^%c") then
    self:splice(cursor + 1, cursor, key)
  end
end

--- Takes what the terminal has sent.
---@param keys string
---@param act fun(what: "line"|"interrupt"|"end", text?: string)
function Line:feed(keys, act)
  local at = 1
  while at <= #keys do
    local escape = keys:match("^\27[%[O][%d;]*[%a~]", at)
    local typed = escape or keys:match("^[^%c]+", at) or keys:match("^\r\n", at) or keys:sub(at, at)
    local key = escape and (ESCAPES[escape:sub(3)] or "\0") or typed
    at = at + #typed
    if key:find("^[\r\n]") then
      local text = self:text(1)
      self.show(self:text(self.cursor + 1) .. "\r\n")
      self.history[#self.history + 1] = text ~= "" and text or nil
      self.characters, self.cursor, self.recalled = {}, 0, #self.history + 1
      act("line", text .. "\n")
    elseif key == "\3" then
      act("interrupt")
    elseif key == "\4" and not self.characters[1] then
      act("end")
    else
      self:edit(key)
    end
  end
end

return Line
