#include "wasm_nvim.h"

static int64_t line_count(void) { return nvim_buf_line_count(0); }
WN_EXPORT(line_count, void, int, "");

static bool try_clear(void) { return !nvim_try_buf_set_lines(0, 0, -1, true, (wn_lines){0}); }
WN_EXPORT(try_clear, void, boolean, "");
