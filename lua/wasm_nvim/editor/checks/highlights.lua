-- Neovim uses a highlight group's number as an index, and 0.7 also the 0 that stands for a name it refused.
local failure = require("wasm_nvim.report.failure")
local values = require("wasm_nvim.editor.checks.values")

local M = {}

local NAME_BYTES = 200
--- Neovim has room for 20,000 groups and never frees one, so some are left for everything else.
local GROUPS = 15000

--- The highest number that is known to be a group.
local highest = 0

--- Checks how a name is spelled, and makes no group of it.
---@param value any
---@param what string
function M.spelling(value, what)
  if type(value) ~= "string" or #value > NAME_BYTES or not value:find("^[A-Za-z0-9_.@-]+$") then
    values.reject(what, "a highlight group's name, of up to 200 letters, digits and _.@-", value)
  end
end

--- Makes the group if it is new, as the call would.
---@param value any
---@param what string
function M.name(value, what)
  M.spelling(value, what)
  local id = highest < GROUPS and vim.api.nvim_get_hl_id_by_name(value) or vim.fn.hlID(value)
  if id == 0 then
    highest = math.max(highest, GROUPS)
    local cause = '%s would be a new highlight group, over the limit of %d in the editor below "full"'
    failure.raise(cause, values.shown(value), GROUPS)
  end
  highest = math.max(highest, id)
end

--- A name or a number. "" and numbers below 1 are no group.
---@param value any
---@param what string
function M.group(value, what)
  if type(value) ~= "number" then
    return value ~= "" and M.name(value, what) or nil
  end
  values.integer(value, what)
  ---@cast value integer
  if value > highest then
    if vim.fn.synIDattr(value, "name") == "" then
      values.reject(what, "a highlight group that exists", value)
    end
    highest = value
  end
end

local stack = values.list(M.group, 100)

--- A group, or several on top of each other.
---@param value any
---@param what string
function M.groups(value, what)
  (type(value) == "table" and stack or M.group)(value, what)
end

--- Neovim makes a record for any number that it is given, and looks through them all at each redraw.
---@param value any
---@param what string
function M.namespace(value, what)
  values.natural(value, what)
  if value ~= 0 and not pcall(vim.api.nvim_buf_get_extmark_by_id, 0, value, 1, {}) then
    values.reject(what, "0 or a namespace from nvim_create_namespace", value)
  end
end

---@param most integer
---@return wasm_nvim.ValueCheck
local function colour(most)
  local number = values.between(-1, most)
  return function(value, what)
    (type(value) == "string" and values.name or number)(value, what)
  end
end

local STYLES = [[altfont blink bold conceal dim italic nocombine overline reverse standout strikethrough
  undercurl underdash underdashed underdot underdotted underdouble underline underlineline]]
local rgb, indexed = colour(0xffffff), colour(255)

--- Not `url`, which 0.10 frees twice.
M.definition =
  values.options(values.with_flags(STYLES .. " bg_indexed default fallback fg_indexed force global update", {
    fg = rgb,
    bg = rgb,
    sp = rgb,
    foreground = rgb,
    background = rgb,
    special = rgb,
    ctermfg = indexed,
    ctermbg = indexed,
    cterm = values.options(values.with_flags(STYLES, {})),
    blend = values.integer,
    link = M.group,
    link_global = M.group,
    global_link = M.group,
  }))

local query = values.options(values.with_flags("create link", { id = values.integer, name = M.spelling }))

--- The options of nvim_get_hl.
---@param value any
---@param what string
function M.query(value, what)
  query(value, what)
  if value and value.name and value.create ~= false then
    M.name(value.name, "name")
  end
end

return M
