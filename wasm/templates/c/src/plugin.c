#include "wasm_nvim.h"

WN_MANIFEST("requires": "0.2.0", "permissions": {"editor": "edit"});

static wn_str greet(wn_str name) { return wn_format("Hello, %s!", name.data); }
WN_EXPORT(greet, string, string, "Greets someone by name.");

static int64_t append(wn_str text) {
  nvim_buf_set_lines(0, -1, -1, true, (wn_lines){&text, 1});
  return nvim_buf_line_count(0);
}
WN_EXPORT(append, string, int, "Appends a line to the current buffer, and gives the number of lines.");

static void welcome(wn_json command) {
  wn_str name;
  if (wn_to_string(wn_get(command, "args"), &name))
    append(greet(name));
}
WN_EXPORT(welcome, json, void, "Appends a greeting for the command's argument.");
WN_COMMAND("MyPlugin", welcome, "nargs": 1, "desc": "Appends a greeting");
