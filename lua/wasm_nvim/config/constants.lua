-- What the editor and the host must agree on. The host's build reads the same file.
---@class wasm_nvim.Constants
---@field kinds table<string, integer> of frames: see src/lane/frames.ts
---@field frame { header: integer, last_kind: integer, meta: integer, payload: integer, slack: integer }
---@field batch { entry: integer, wanted: integer, unbracketed: integer, mark: integer }
---@field streams { stdout: integer, stderr: integer, log: integer, warning: integer }
---@field pipe { window: integer, piece: integer, overhead: integer } bytes: see calls/stream.lua
---@field poll { microseconds: integer, longest_backoff: integer, doubtful: integer, patient: integer }
---@field manifest { section: string, largest: integer, declarations: string[], tools: string[], like_permissions: string }
---@field waits table<string, integer> see calls/waits.lua
---@field faults { other: integer, queued: integer, trap: integer } the word of a `faulted` frame
---@field levels wasm_nvim.Level[] lowest first
---@field spare_ms integer how long the host keeps a spare worker
---@field page integer

---@type wasm_nvim.Constants
local constants = require("wasm_nvim.platform.paths").read_json("config/constants.json")
return constants
