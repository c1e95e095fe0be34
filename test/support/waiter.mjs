// A guest that uses handles as a test's Lua tells it to, one import at a time, and an editor that has it.
import { startActor } from "./actor.mjs";
import { ARGUMENT, basics, guest } from "./guests.mjs";

const imports = {
  handle_open: "(param i32 i32) (result i32)",
  handle_next: "(param i32 i32)",
  handle_write: "(param i32 i32) (result i32)",
  handle_close: "(param i32)",
  defer: "(result i32)",
  finish: "(param i32 i32 i32)",
  set_extmarks: "(param i32) (result i32)",
  nvim_buf_set_extmark: "(param i32)",
};
const [A, B, C] = ["a", "b", "c"].map((name) => `(local.get $${name})`);
const none = (code) => `${code} (i32.const 0)`;
const STEPS = {
  alloc: `(call $alloc ${A})`,
  value: `(call $value ${A} ${B})`,
  open: `(call $handle_open ${A} ${B})`,
  next: none(`(call $handle_next ${A} ${B})`),
  write: `(call $handle_write ${A} ${B})`,
  close: none(`(call $handle_close ${A})`),
  defer: "(call $defer)",
  finish: none(`(call $finish ${A} ${B} ${C})`),
  fail: none(`(call $fail ${A})`),
  // The last of a script, as its failure would surface in the next step.
  queue: none(`(call $nvim_buf_set_extmark ${A}) (return)`),
  queue_and_step: none(`(call $nvim_buf_set_extmark ${A})`),
  trap: "(unreachable)",
};

const head = `(import "test" "begin" (func $begin (param i32 i32 i32 i32)))
  (import "test" "step" (func $step (param i32) (result i32 i32 i32 i32)))`;
const tail = `(func $obey (export "wasm_nvim_event") (param $handle i32) (param $type i32) (param $id i32)
    (local $size i32) (local $at i32) (local $result i32) (local $step i32) (local $a i32) (local $b i32) (local $c i32)
    (local.set $size (call $get_value_size (local.get $id)))
    (local.set $at (call $get_value_addr (local.get $id)))
    (call $begin (local.get $handle) (local.get $type) (local.get $at) (local.get $size))
    (if (local.get $size) (then (call $dealloc (local.get $at) (local.get $size))))
    (loop $each
      (call $step (local.get $result)) (local.set $c) (local.set $b) (local.set $a) (local.set $step)
      ${Object.values(STEPS)
        .map(
          (code, index) =>
            `(if (i32.eq (local.get $step) (i32.const ${index + 1})) (then (local.set $result ${code}) (br $each)))`,
        )
        .join("\n")}))`;

const obey = `(call $obey (i32.const 0) (i32.const 0) ${ARGUMENT})`;
export const waiter = guest(
  ({ json }) => ({
    ...basics,
    play: `${obey} ${json("at once")}`,
    init: { init: true, returns: "void", body: obey },
    task: { returns: "void", body: `(call $spawn ${ARGUMENT})` },
    run: `(call $exec ${ARGUMENT})`,
    marks: `(call $set_extmarks ${ARGUMENT})`,
  }),
  { imports, head, tail },
);

/**
 * `wasm.m.play(name)` runs `scripts[name]` inside the guest, and the init function runs the one that `config` names.
 * A script calls the imports through `G`. `G.on(handle, hear)` asks for one event, and `G.all` for all of them.
 */
const LUA = `local steps, permissions = ...
  scripts, heard, G = {}, {}, {}
  local TYPES = { "start", "data", "stderr", "end", "error", "drain", "cancel" }
  local running, listeners = {}, {}
  for index, name in ipairs(steps) do
    G[name] = function(a, b, c) return coroutine.yield(index, a or 0, b or 0, c or 0) end
  end
  local raw = vim.deepcopy(G)
  local function value(bytes)
    if #bytes == 0 then return raw.value(0, 0) end
    local at = raw.alloc(#bytes)
    coroutine.yield(-1, at, bytes)
    return raw.value(at, #bytes)
  end
  function G.open(spec, input) return raw.open(value(vim.json.encode(spec)), input and value(input)) end
  function G.open_raw(json) return raw.open(value(json)) end
  function G.write(handle, bytes) return raw.write(handle, value(bytes)) == 1 end
  function G.resolve(call, result) raw.finish(call, 0, result ~= nil and value(vim.json.encode(result)) or 0) end
  function G.reject(call, text) raw.finish(call, 1, value(text)) end
  function G.fail(text) raw.fail(value(text)) end
  function G.queue(args) raw.queue(value(vim.json.encode(args))) end
  function G.queue_and_go_on(args) raw.queue_and_step(value(vim.json.encode(args))) end
  function G.hear(handle, hear) listeners[handle] = hear end
  function G.on(handle, hear, call) G.hear(handle, hear); G.next(handle, call) end
  function G.after(ms, run) G.on(G.open({ kind = "timer", ms = ms }), run) end
  function G.all(handle, done)
    local seen = { data = "", stderr = "" }
    G.on(handle, function(event, bytes)
      seen[event] = (event == "data" or event == "stderr") and seen[event] .. bytes or event == "drain" or vim.json.decode(bytes)
      if event == "end" or event == "error" then return done(seen) end
      G.next(handle)
    end)
  end
  local imports = { test = {
    begin = function(handle, kind, at, size)
      local bytes = wasm.memory("m"):read(at, size)
      table.insert(running, coroutine.create(function()
        if kind == 7 then
          table.insert(heard, "cancel")
        elseif kind > 0 then
          listeners[handle](TYPES[kind], bytes)
        elseif bytes ~= "null" then
          scripts[vim.json.decode(bytes)]()
        end
        return 0, 0, 0, 0
      end))
    end,
    step = function(result)
      local thread = running[#running]
      local _, step, a, b, c = assert(coroutine.resume(thread, result))
      while step == -1 do
        wasm.memory("m"):write(a, b)
        _, step, a, b, c = assert(coroutine.resume(thread))
      end
      if step == 0 or steps[step] == "queue" then table.remove(running) end
      return step, a, b, c
    end,
  } }
  function configure(options)
    wasm.setup({ modules = { m = vim.tbl_extend("force", { imports = imports, permissions = permissions }, options) } })
  end
  configure({})
  shown = {}
  vim.notify = function(text) table.insert(shown, text) end
  function scripts.fetch()
    local call = G.defer()
    G.all(G.open(spec, input), function(seen) G.resolve(call, seen) end)
  end`;

/** `editor.gather(spec, input)` gives what one handle's events held, by their type. */
export async function startWaiter(permissions = {}, options = {}) {
  const editor = await startActor({ ...options, modules: { m: waiter } });
  await editor.lua(LUA, Object.keys(STEPS), { editor: "edit", ...permissions });
  editor.gather = (...args) => editor.lua("spec, input = ...; return wasm.m.play('fetch')", ...args);
  return editor;
}
