-- What a save and the language server do with a buffer, and why: for :Wasm tools and :checkhealth.
local Range = require("wasm_nvim.editor.range")
local client = require("wasm_nvim.tools.client")
local config = require("wasm_nvim.config")
local failure = require("wasm_nvim.report.failure")
local requests = require("wasm_nvim.tools.request")
local save = require("wasm_nvim.tools.save")

---@alias wasm_nvim.ReportLine { level: "ok"|"info"|"warn", text: string }

---@param option "format_on_save"|"fix_on_save"
---@param buffer integer
---@return string
local function state_of(option, buffer)
  local value = config.options[option]
  local is_on = save.wants(value, buffer)
  return option .. (is_on and " is on" or value and " is off for this buffer" or " is off")
end

---@param buffer integer
---@return wasm_nvim.ReportLine[]
return function(buffer)
  local params, lines = requests.params({ buffer = buffer, fix = true }), {}
  local function add(level, text)
    lines[#lines + 1] = { level = level, text = text }
  end
  local function add_tools(role, tools)
    for _, tool in ipairs(tools) do
      local title = ("%s: %s%s"):format(role, tool.name, tool.package and " (" .. tool.package .. ")" or "")
      add("ok", title .. "\n  " .. table.concat(tool.notes, "\n  "))
      for _, warning in ipairs(tool.warnings) do
        add("warn", tool.name .. ": " .. warning)
      end
    end
  end
  local name = params.path ~= "" and vim.fn.fnamemodify(params.path, ":~:.") or "[No Name]"
  local filetype = params.filetype ~= "" and "the filetype " .. params.filetype or "no filetype"
  add(
    "info",
    ("%s has %s; %s, and %s"):format(
      name,
      filetype,
      state_of("format_on_save", buffer),
      state_of("fix_on_save", buffer)
    )
  )
  if not requests.may_take(params) then
    add(
      "info",
      "No installed tool takes this file. :Wasm add completes the names of those that can be added."
    )
    return lines
  end
  local found = client.call("explain", params, Range.new(buffer, 1, -1):text())
  add_tools("Formatter", found.formatters)
  if found.skipped then
    add(
      found.skipped.code == "missing" and "warn" or "info",
      "Not formatted: " .. failure.reason(found.skipped)
    )
  end
  add_tools("Linter", found.linters)
  for _, problem in ipairs(found.problems) do
    add("warn", failure.words(problem))
  end
  return lines
end
