#include "wasm_nvim.h"

#include <stdio.h>

WN_MANIFEST("requires": "0.3.0", "permissions": {"editor": "edit"});

static char greeting[200] = "Hello";

static void init(wn_json options) {
  wn_str given;
  // An argument lasts only as long as its call.
  if (wn_to_string(wn_get(options, "greeting"), &given))
    snprintf(greeting, sizeof greeting, "%s", given.data);
}
WN_EXPORT(init, json, void, "Runs after each load, with the user's options.");

static wn_str greet(wn_str name) { return wn_format("%s, %s!", greeting, name.data); }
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
