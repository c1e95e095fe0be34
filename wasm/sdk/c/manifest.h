// Writes the manifest. Include wasm_nvim.h, not this. Each macro takes members of a JSON object, as they are
// written: no other macro is expanded in them.
#ifndef WASM_NVIM_MANIFEST_H
#define WASM_NVIM_MANIFEST_H

// Once in a module: WN_MANIFEST("requires": "0.2.0", "permissions": {"editor": "edit"});
#define WN_MANIFEST(...)                                                                                     \
  bool wn_has_manifest = true;                                                                               \
  WN_SECTION(WN_ASCII("{") WN_ASCII(#__VA_ARGS__) WN_ASCII("}"))

// Each follows the WN_EXPORT of its function, in any file, and needs one member at least.
//
//   WN_COMMAND("Note", note, "nargs": "*");
//   WN_AUTOCMD(check, "event": "TextChanged", "background": true);
//   WN_KEYMAP(toggle, "mode": "n", "lhs": "<Plug>(note)");
#define WN_COMMAND(name, function, ...)                                                                      \
  WN_DECLARE(function, #__VA_ARGS__, WN_ASCII("{\"commands\":{") WN_ASCII(#name) WN_ASCII(":"),              \
             WN_ASCII("}}"))
#define WN_AUTOCMD(function, ...)                                                                            \
  WN_DECLARE(function, #__VA_ARGS__, WN_ASCII("{\"autocmds\":["), WN_ASCII("]}"))
#define WN_KEYMAP(function, ...)                                                                             \
  WN_DECLARE(function, #__VA_ARGS__, WN_ASCII("{\"keymaps\":["), WN_ASCII("]}"))

// Each makes a function the module's tool for some filetypes: WN_LINTER(lint, "filetypes": ["text"]);
#define WN_LINTER(function, ...) WN_DECLARE(function, #__VA_ARGS__, WN_ASCII("{\"linter\":"), WN_ASCII("}"))
#define WN_FORMATTER(function, ...)                                                                          \
  WN_DECLARE(function, #__VA_ARGS__, WN_ASCII("{\"formatter\":"), WN_ASCII("}"))

#define WN_DECLARE(function, members, before, after)                                                         \
  _Static_assert(sizeof &wn_export_##function && sizeof members > 1,                                         \
                 "a declaration needs one member at least");                                                 \
  WN_SECTION(before WN_ASCII("{\"call\":\"") WN_ASCII(#function) WN_ASCII("\",") WN_ASCII(members)           \
                 WN_ASCII("}") after)

// The assembler reads a string literal as C does, so it gets the literal's own spelling.
#define WN_ASCII(literal) ".ascii " #literal "\n"

// The linker joins the sections of this name, and each part is one line.
#ifdef __wasm__
#define WN_SECTION(parts) __asm__(".section .custom_section.wasm_nvim,\"\",@\n" parts WN_ASCII("\n"))
#else
#define WN_SECTION(parts) struct wn_semicolon
#endif

#endif
