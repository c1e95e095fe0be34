-- :Wasm profile [module]
local profile = require("wasm_nvim.calls.profile")
local screen = require("wasm_nvim.commands.screen")

---@param name? string
return function(name)
  local labels, width = {}, #"ms in all"
  for label in pairs(profile.spent) do
    if not name or label == name or vim.startswith(label, name .. ".") then
      labels[#labels + 1], width = label, math.max(width, vim.fn.strdisplaywidth(label))
    end
  end
  table.sort(labels, function(a, b)
    return assert(profile.spent[a]).total > assert(profile.spent[b]).total
  end)

  local function padded(text)
    return text .. (" "):rep(width - vim.fn.strdisplaywidth(text))
  end
  local lines =
    { padded("ms in all") .. ("%9s %10s %10s %10s %10s"):format("calls", "total", "guest", "editor", "lane") }
  for _, label in ipairs(labels) do
    local spent = assert(profile.spent[label])
    -- The guest goes on while the editor runs its queued calls, so the two can overlap.
    local lane = math.max(spent.total - spent.guest - spent.editor, 0)
    lines[#lines + 1] = padded(label)
      .. ("%9d %10.2f %10.2f %10.2f %10.2f"):format(
        spent.calls,
        spent.total / 1e6,
        spent.guest / 1e6,
        spent.editor / 1e6,
        lane / 1e6
      )
  end
  screen.print(
    labels[1] and table.concat(lines, "\n") or "No calls have been made" .. (name and " of " .. name or "")
  )
end
