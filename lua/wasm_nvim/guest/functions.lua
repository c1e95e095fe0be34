-- The callbacks that options such as 'omnifunc' name. An option holds text, so each is a field of this table.
---@type table<string, function?>
local functions = {}

return setmetatable(functions, {
  -- For one whose guest has gone, in a buffer that has copied the option. To a completion, -3 is "none".
  __index = function()
    return function()
      return -3
    end
  end,
})
