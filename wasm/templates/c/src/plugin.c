#include "wasm_nvim.h"

static wn_str greet(wn_str name) { return wn_format("Hello, %s!", name.data); }
WN_EXPORT(greet, string, string, "Greets someone by name.");

static int64_t append(wn_str text) {
  nvim_buf_set_lines(0, -1, -1, true, (wn_lines){&text, 1});
  return nvim_buf_line_count(0);
}
WN_EXPORT(append, string, int, "Appends a line to the current buffer, and gives the number of lines.");
