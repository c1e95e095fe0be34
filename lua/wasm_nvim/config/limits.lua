-- Stated in docs/security.md. Those that the host enforces are in src/config/limits.ts.
local frame = require("wasm_nvim.config.constants").frame

local MiB = 1024 * 1024

return {
  timeout = 10000,
  memory = 512 * MiB,
  store = 64 * MiB,
  payload = frame.payload,
  options = frame.meta,
  nesting = 900,
  call_depth = 100,
  references = 100000,
  queued_calls = 100000,
  queued_bytes = 1024 * MiB,
  -- What the editor holds for a guest may come to its `memory_limit`, within these bounds.
  least_held = 32 * MiB,
  most_held = frame.payload,
  -- In ms: a call that has to block, inside a background call of a guest below "full".
  stall = 200,
  -- In ms: a call that was asked to stop, and a deinit function.
  stop = 1000,
  deinit = 500,
  cause_bytes = 64 * 1024,
  messages_per_call = 200,
  -- So many crashes within `crash_window` ms end the restarts of the host, or of one start-up plugin.
  host_crashes = 5,
  plugin_crashes = 4,
  crash_window = 5 * 60 * 1000,
}
