// Small formatters of each kind. All put ASCII letters in capitals, but take a first "!" for a syntax error.
import { literal, wat } from "./wat.mjs";

const TEXT = 0x10000;
const ERROR = "line 1, column 1: no such thing";

/** Lays out strings from address 256, and gives the operands `address length` of each. */
function statics(strings) {
  const operands = {};
  const data = Object.entries(strings).map(([name, text], index) => {
    operands[name] = `(i32.const ${256 * (index + 1)}) (i32.const ${Buffer.byteLength(text)})`;
    return `(data (i32.const ${256 * (index + 1)}) ${literal(text)})`;
  });
  return [operands, data.join("\n")];
}

const startsWith = (character) =>
  `(i32.eq (i32.load8_u (i32.const ${TEXT})) (i32.const ${character.charCodeAt(0)}))`;
const CORE = `(memory (export "memory") 32) (global $length (mut i32) (i32.const 0))
  (func $say (param i32 i32) (result i32)
    (memory.copy (i32.const ${TEXT}) (local.get 0) (local.get 1)) (global.set $length (local.get 1)) (local.get 1))
  (func $room (param i32) (result i32) (global.set $length (local.get 0)) (i32.const ${TEXT}))
  (func $capitals (result i32) (local $at i32) (local $byte i32) (local $changed i32)
    (loop $next (if (i32.lt_u (local.get $at) (global.get $length)) (then
      (local.set $byte (i32.load8_u offset=${TEXT} (local.get $at)))
      (if (i32.lt_u (i32.sub (local.get $byte) (i32.const 97)) (i32.const 26)) (then
        (i32.store8 offset=${TEXT} (local.get $at) (i32.sub (local.get $byte) (i32.const 32)))
        (local.set $changed (i32.const 1))))
      (local.set $at (i32.add (local.get $at) (i32.const 1))) (br $next))))
    (local.get $changed))`;

/**
 * A dprint plugin for one extension, which is also its key in dprint.json. A text that begins with "?" becomes
 * its config, one with "~" traps, and one with "<" is handed to the formatter of "file.b". A config key "Z" is
 * wrong.
 */
export function dprintPlugin(schema, extension) {
  const files = { fileExtensions: [extension], fileNames: [`${extension}file`] };
  const [text, data] = statics({
    info: JSON.stringify({ name: "test", configKey: extension, ...(schema === 3 ? files : {}) }),
    files: JSON.stringify(files),
    fine: "[]",
    wrong: JSON.stringify([{ propertyName: "Z", message: "Unknown property in configuration" }]),
    error: ERROR,
    path: "file.b",
  });
  const id = schema === 4 ? "(param i32)" : "";
  const host = (name, type) => `(import "dprint" "${name}" (func $${name} ${type}))`;
  const rest = `(i32.const ${TEXT + 1}) (i32.sub (global.get $length) (i32.const 1))`;
  const keep = `(memory.copy (i32.add (i32.const 0x2000) (global.get $kept)) (i32.const ${TEXT}) (global.get $length))
    (global.set $kept (i32.add (global.get $kept) (global.get $length)))`;
  const own = {
    4: {
      imports: [
        host("host_format", "(param i32 i32 i32 i32 i32 i32 i32 i32) (result i32)"),
        host("host_write_buffer", "(param i32)"),
      ],
      ask: `(call $host_format ${text.path} (i32.const 0) (i32.const 0) (i32.const 0) (i32.const 0) ${rest})`,
      fetch: `(call $host_write_buffer (i32.const ${TEXT}))`,
      functions: `(func (export "dprint_plugin_version_4")) (export "clear_shared_bytes" (func $room))
        (func (export "get_shared_bytes_ptr") (result i32) (i32.const ${TEXT}))
        (func (export "register_config") (param i32) ${keep})
        (func (export "release_config") (param i32) (global.set $kept (i32.const 0)))
        (func (export "get_config_file_matching") (param i32) (result i32) (call $say ${text.files}))`,
    },
    3: {
      imports: [
        host("host_format", "(result i32)"),
        host("host_write_buffer", "(param i32 i32 i32)"),
        host("host_clear_bytes", "(param i32)"),
        host("host_read_buffer", "(param i32 i32)"),
        host("host_take_file_path", ""),
      ],
      ask: `(call $host_clear_bytes (i32.const 6)) (call $host_read_buffer ${text.path}) (call $host_take_file_path)
        (call $host_clear_bytes (i32.sub (global.get $length) (i32.const 1))) (call $host_read_buffer ${rest}) (call $host_format)`,
      fetch: `(call $host_write_buffer (i32.const ${TEXT}) (i32.const 0) (global.get $length))`,
      functions: `(func (export "get_plugin_schema_version") (result i32) (i32.const 3))
        (func (export "get_wasm_memory_buffer") (result i32) (i32.const 0x6000))
        (func (export "get_wasm_memory_buffer_size") (result i32) (i32.const 4096))
        (func (export "clear_shared_bytes") (param i32) (global.set $length (i32.const 0)))
        (func $fits (param i32) (result i32) (if (i32.gt_u (local.get 0) (i32.const 4096)) (then unreachable)) (local.get 0))
        (func (export "add_to_shared_bytes_from_buffer") (param i32)
          (memory.copy (i32.add (i32.const ${TEXT}) (global.get $length)) (i32.const 0x6000) (call $fits (local.get 0)))
          (global.set $length (i32.add (global.get $length) (local.get 0))))
        (func (export "set_buffer_with_shared_bytes") (param i32 i32)
          (memory.copy (i32.const 0x6000) (i32.add (i32.const ${TEXT}) (local.get 0)) (call $fits (local.get 1))))
        (func (export "reset_config") (global.set $kept (i32.const 0)))
        (func (export "set_global_config") (export "set_plugin_config") ${keep})`,
    },
  }[schema];
  return wat(`(module ${own.imports.join(" ")}
    ${host("host_get_formatted_text", "(result i32)")} ${host("host_get_error_text", "(result i32)")}
    ${CORE} ${data} (global $kept (mut i32) (i32.const 0)) ${own.functions}
    (func (export "set_file_path") (export "set_override_config"))
    (func (export "get_formatted_text") (export "get_error_text") (result i32) (global.get $length))
    (func (export "get_plugin_info") (result i32) (call $say ${text.info}))
    (func (export "get_config_diagnostics") ${id} (result i32) (local $at i32)
      (loop $next
        (if (i32.eq (i32.load8_u offset=0x2000 (local.get $at)) (i32.const 90)) (then (return (call $say ${text.wrong}))))
        (br_if $next (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 1))) (global.get $kept))))
      (call $say ${text.fine}))
    (func (export "format") ${id} (result i32) (local $code i32)
      (if ${startsWith("~")} (then unreachable))
      (if ${startsWith("!")} (then (drop (call $say ${text.error})) (return (i32.const 2))))
      (if ${startsWith("?")} (then (drop (call $say (i32.const 0x2000) (global.get $kept))) (return (i32.const 1))))
      (if ${startsWith("<")} (then
        ${own.ask} (local.set $code)
        (if (i32.eqz (local.get $code)) (then (return (i32.const 0))))
        (global.set $length (if (result i32) (i32.eq (local.get $code) (i32.const 1))
          (then (call $host_get_formatted_text)) (else (call $host_get_error_text))))
        ${own.fetch} (return (local.get $code))))
      (call $capitals)))`);
}

const [plain, plainData] = statics({ error: ERROR });

/** A first "0" leaves nothing of the text, and a first "+" leaks 1 MiB. */
export const wasmFmt =
  wat(`(module ${CORE} ${plainData} (export "alloc" (func $room)) (func (export "dispose"))
  (func (export "output_ptr") (result i32) (i32.const ${TEXT})) (func (export "output_len") (result i32) (global.get $length))
  (func (export "format") (result i32)
    (if ${startsWith("!")} (then (drop (call $say ${plain.error})) (return (i32.const 2))))
    (if ${startsWith("+")} (then (if (i32.lt_s (memory.grow (i32.const 16)) (i32.const 0)) (then unreachable))))
    (if ${startsWith("0")} (then (global.set $length (i32.const 0)) (return (i32.const 1))))
    (call $capitals)))`);

export const olderWasmFmt = wat(`(module ${CORE} (export "alloc" (func $room)) (func (export "free_all"))
  (func (export "format") (param i32 i32) (result i32 i32)
    (if ${startsWith("!")} (then (return (i32.const 0xaaaaaaaa) (i32.const 0))))
    (drop (call $capitals)) (local.get 0) (local.get 1)))`);

const wasi = (name, params) =>
  `(import "wasi_snapshot_preview1" "${name}" (func $${name} (param ${params}) (result i32)))`;

/** A text that begins with "?" becomes its arguments. */
export const wasiFilter = wat(`(module
  ${wasi("fd_read", "i32 i32 i32 i32")} ${wasi("fd_write", "i32 i32 i32 i32")}
  ${wasi("args_get", "i32 i32")} ${wasi("args_sizes_get", "i32 i32")}
  (import "wasi_snapshot_preview1" "proc_exit" (func $exit (param i32))) ${CORE} ${plainData}
  (func $vector (result i32) (i32.store (i32.const 0) (i32.const ${TEXT})) (i32.store (i32.const 4) (global.get $length)) (i32.const 0))
  (func $print (param i32) (drop (call $fd_write (local.get 0) (call $vector) (i32.const 1) (i32.const 8))))
  (func (export "_start")
    (global.set $length (i32.const 0x100000))
    (drop (call $fd_read (i32.const 0) (call $vector) (i32.const 1) (i32.const 8))) (global.set $length (i32.load (i32.const 8)))
    (if ${startsWith("!")} (then (drop (call $say ${plain.error})) (call $print (i32.const 2)) (call $exit (i32.const 1))))
    (if ${startsWith("?")}
      (then (drop (call $args_sizes_get (i32.const 8) (i32.const 12))) (global.set $length (i32.load (i32.const 12)))
        (drop (call $args_get (i32.const 16) (i32.const ${TEXT}))))
      (else (drop (call $capitals))))
    (call $print (i32.const 1))))`);
