local failure = require("wasm_nvim.report.failure")

--- On Windows a backslash is part of a path, as in \\server\share\, and so escapes nothing.
local ESCAPES = not require("wasm_nvim.platform.compat").is_windows

--- Splits a command's arguments as a shell would, with quotes and backslashes, but expands nothing.
---@param text string
---@return string[]
return function(text)
  local words, word, quote, at = {}, nil, nil, 1
  while at <= #text do
    local char, following = text:sub(at, at), text:sub(at + 1, at + 1)
    -- Any other backslash stays, for patterns.
    if ESCAPES and char == "\\" and quote ~= "'" and following:find(quote and '["\\]' or "[%s\"'\\]") then
      word, at = (word or "") .. following, at + 1
    elseif char == quote then
      quote = nil
    elseif not quote and char:find("[\"']") then
      quote, word = char, word or ""
    elseif not quote and char:find("%s") then
      words[#words + 1], word = word, nil
    else
      word = (word or "") .. char
    end
    at = at + 1
  end
  if quote then
    local literal = ESCAPES and "\\" .. quote or (quote == '"' and [['"']] or [["'"]])
    failure.raise("wasm_nvim: a %s is not closed; close it, or write %s", quote, literal)
  end
  words[#words + 1] = word
  return words
end
