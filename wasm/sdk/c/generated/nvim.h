// Code generated from the API of Neovim 0.12 by wasm_nvim's scripts/api/generate.mjs. DO NOT EDIT.
// clang-format off

WN_HOST(uint32_t, nvim_buf_add_highlight, WN_ID);
// See `:help nvim_buf_add_highlight()`. Neovim has deprecated it.
static inline wn_pending nvim_buf_add_highlight(int64_t buffer, int64_t ns_id, wn_str hl_group, int64_t line, int64_t col_start, int64_t col_end) { return wn_defer(wn_host_nvim_buf_add_highlight(wn_sendf("[%l,%l,%S,%l,%l,%l]", buffer, ns_id, hl_group, line, col_start, col_end))); }
// Like nvim_buf_add_highlight, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_buf_add_highlight(int64_t buffer, int64_t ns_id, wn_str hl_group, int64_t line, int64_t col_start, int64_t col_end, int64_t *result) { wn_json json; wn_error error = wn_attempt(wn_sendf("[\"nvim_buf_add_highlight\",%l,%l,%S,%l,%l,%l]", buffer, ns_id, hl_group, line, col_start, col_end), &json); if (!error && result) { wn_expect(wn_to_int(json, result)); } return error; }

WN_HOST(uint32_t, nvim_buf_attach, WN_ID);
// See `:help nvim_buf_attach()`.
static inline wn_pending nvim_buf_attach(int64_t buf, bool send_buffer, wn_json opts) { return wn_defer(wn_host_nvim_buf_attach(wn_sendf("[%l,%b,%j]", buf, send_buffer, wn_or(opts, "{}")))); }
// Like nvim_buf_attach, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_buf_attach(int64_t buf, bool send_buffer, wn_json opts, bool *result) { wn_json json; wn_error error = wn_attempt(wn_sendf("[\"nvim_buf_attach\",%l,%b,%j]", buf, send_buffer, wn_or(opts, "{}")), &json); if (!error && result) { wn_expect(wn_to_bool(json, result)); } return error; }

WN_HOST(uint32_t, nvim_buf_call, WN_ID);
// See `:help nvim_buf_call()`.
static inline wn_json nvim_buf_call(int64_t buf, wn_json fun) { return wn_receive(wn_host_nvim_buf_call(wn_sendf("[%l,%j]", buf, fun))); }
// Like nvim_buf_call, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_buf_call(int64_t buf, wn_json fun, wn_json *result) { return wn_attempt(wn_sendf("[\"nvim_buf_call\",%l,%j]", buf, fun), result); }

WN_HOST(void, nvim_buf_clear_highlight, WN_ID);
// See `:help nvim_buf_clear_highlight()`. Neovim has deprecated it.
static inline void nvim_buf_clear_highlight(int64_t buffer, int64_t ns_id, int64_t line_start, int64_t line_end) { wn_host_nvim_buf_clear_highlight(wn_sendf("[%l,%l,%l,%l]", buffer, ns_id, line_start, line_end)); }
// Like nvim_buf_clear_highlight, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_buf_clear_highlight(int64_t buffer, int64_t ns_id, int64_t line_start, int64_t line_end) { return wn_attempt(wn_sendf("[\"nvim_buf_clear_highlight\",%l,%l,%l,%l]", buffer, ns_id, line_start, line_end), NULL); }

WN_HOST(void, nvim_buf_clear_namespace, WN_ID);
// See `:help nvim_buf_clear_namespace()`.
static inline void nvim_buf_clear_namespace(int64_t buf, int64_t ns_id, int64_t line_start, int64_t line_end) { wn_host_nvim_buf_clear_namespace(wn_sendf("[%l,%l,%l,%l]", buf, ns_id, line_start, line_end)); }
// Like nvim_buf_clear_namespace, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_buf_clear_namespace(int64_t buf, int64_t ns_id, int64_t line_start, int64_t line_end) { return wn_attempt(wn_sendf("[\"nvim_buf_clear_namespace\",%l,%l,%l,%l]", buf, ns_id, line_start, line_end), NULL); }

WN_HOST(void, nvim_buf_create_user_command, WN_ID);
// See `:help nvim_buf_create_user_command()`.
static inline void nvim_buf_create_user_command(int64_t buf, wn_str name, wn_json cmd, wn_json opts) { wn_host_nvim_buf_create_user_command(wn_sendf("[%l,%S,%j,%j]", buf, name, cmd, wn_or(opts, "{}"))); }
// Like nvim_buf_create_user_command, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_buf_create_user_command(int64_t buf, wn_str name, wn_json cmd, wn_json opts) { return wn_attempt(wn_sendf("[\"nvim_buf_create_user_command\",%l,%S,%j,%j]", buf, name, cmd, wn_or(opts, "{}")), NULL); }

WN_HOST(uint32_t, nvim_buf_del_extmark, WN_ID);
// See `:help nvim_buf_del_extmark()`.
static inline wn_pending nvim_buf_del_extmark(int64_t buf, int64_t ns_id, int64_t id) { return wn_defer(wn_host_nvim_buf_del_extmark(wn_sendf("[%l,%l,%l]", buf, ns_id, id))); }
// Like nvim_buf_del_extmark, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_buf_del_extmark(int64_t buf, int64_t ns_id, int64_t id, bool *result) { wn_json json; wn_error error = wn_attempt(wn_sendf("[\"nvim_buf_del_extmark\",%l,%l,%l]", buf, ns_id, id), &json); if (!error && result) { wn_expect(wn_to_bool(json, result)); } return error; }

WN_HOST(void, nvim_buf_del_keymap, WN_ID);
// See `:help nvim_buf_del_keymap()`.
static inline void nvim_buf_del_keymap(int64_t buf, wn_str mode, wn_str lhs) { wn_host_nvim_buf_del_keymap(wn_sendf("[%l,%S,%S]", buf, mode, lhs)); }
// Like nvim_buf_del_keymap, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_buf_del_keymap(int64_t buf, wn_str mode, wn_str lhs) { return wn_attempt(wn_sendf("[\"nvim_buf_del_keymap\",%l,%S,%S]", buf, mode, lhs), NULL); }

WN_HOST(uint32_t, nvim_buf_del_mark, WN_ID);
// See `:help nvim_buf_del_mark()`.
static inline wn_pending nvim_buf_del_mark(int64_t buf, wn_str name) { return wn_defer(wn_host_nvim_buf_del_mark(wn_sendf("[%l,%S]", buf, name))); }
// Like nvim_buf_del_mark, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_buf_del_mark(int64_t buf, wn_str name, bool *result) { wn_json json; wn_error error = wn_attempt(wn_sendf("[\"nvim_buf_del_mark\",%l,%S]", buf, name), &json); if (!error && result) { wn_expect(wn_to_bool(json, result)); } return error; }

WN_HOST(void, nvim_buf_del_user_command, WN_ID);
// See `:help nvim_buf_del_user_command()`.
static inline void nvim_buf_del_user_command(int64_t buf, wn_str name) { wn_host_nvim_buf_del_user_command(wn_sendf("[%l,%S]", buf, name)); }
// Like nvim_buf_del_user_command, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_buf_del_user_command(int64_t buf, wn_str name) { return wn_attempt(wn_sendf("[\"nvim_buf_del_user_command\",%l,%S]", buf, name), NULL); }

WN_HOST(void, nvim_buf_del_var, WN_ID);
// See `:help nvim_buf_del_var()`.
static inline void nvim_buf_del_var(int64_t buf, wn_str name) { wn_host_nvim_buf_del_var(wn_sendf("[%l,%S]", buf, name)); }
// Like nvim_buf_del_var, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_buf_del_var(int64_t buf, wn_str name) { return wn_attempt(wn_sendf("[\"nvim_buf_del_var\",%l,%S]", buf, name), NULL); }

WN_HOST(void, nvim_buf_delete, WN_ID);
// See `:help nvim_buf_delete()`.
static inline void nvim_buf_delete(int64_t buf, wn_json opts) { wn_host_nvim_buf_delete(wn_sendf("[%l,%j]", buf, wn_or(opts, "{}"))); }
// Like nvim_buf_delete, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_buf_delete(int64_t buf, wn_json opts) { return wn_attempt(wn_sendf("[\"nvim_buf_delete\",%l,%j]", buf, wn_or(opts, "{}")), NULL); }

WN_HOST(uint32_t, nvim_buf_get_changedtick, WN_ID);
// See `:help nvim_buf_get_changedtick()`.
static inline int64_t nvim_buf_get_changedtick(int64_t buf) { int64_t result = {0}; wn_expect(wn_to_int(wn_receive(wn_host_nvim_buf_get_changedtick(wn_sendf("[%l]", buf))), &result)); return result; }
// Like nvim_buf_get_changedtick, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_buf_get_changedtick(int64_t buf, int64_t *result) { wn_json json; wn_error error = wn_attempt(wn_sendf("[\"nvim_buf_get_changedtick\",%l]", buf), &json); if (!error && result) { wn_expect(wn_to_int(json, result)); } return error; }

WN_HOST(uint32_t, nvim_buf_get_commands, WN_ID);
// See `:help nvim_buf_get_commands()`.
static inline wn_json nvim_buf_get_commands(int64_t buf, wn_json opts) { return wn_receive(wn_host_nvim_buf_get_commands(wn_sendf("[%l,%j]", buf, wn_or(opts, "{}")))); }
// Like nvim_buf_get_commands, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_buf_get_commands(int64_t buf, wn_json opts, wn_json *result) { return wn_attempt(wn_sendf("[\"nvim_buf_get_commands\",%l,%j]", buf, wn_or(opts, "{}")), result); }

WN_HOST(uint32_t, nvim_buf_get_extmark_by_id, WN_ID);
// See `:help nvim_buf_get_extmark_by_id()`.
static inline wn_json nvim_buf_get_extmark_by_id(int64_t buf, int64_t ns_id, int64_t id, wn_json opts) { return wn_receive(wn_host_nvim_buf_get_extmark_by_id(wn_sendf("[%l,%l,%l,%j]", buf, ns_id, id, wn_or(opts, "{}")))); }
// Like nvim_buf_get_extmark_by_id, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_buf_get_extmark_by_id(int64_t buf, int64_t ns_id, int64_t id, wn_json opts, wn_json *result) { return wn_attempt(wn_sendf("[\"nvim_buf_get_extmark_by_id\",%l,%l,%l,%j]", buf, ns_id, id, wn_or(opts, "{}")), result); }

WN_HOST(uint32_t, nvim_buf_get_extmarks, WN_ID);
// See `:help nvim_buf_get_extmarks()`.
static inline wn_json nvim_buf_get_extmarks(int64_t buf, int64_t ns_id, wn_json start, wn_json end, wn_json opts) { return wn_receive(wn_host_nvim_buf_get_extmarks(wn_sendf("[%l,%l,%j,%j,%j]", buf, ns_id, start, end, wn_or(opts, "{}")))); }
// Like nvim_buf_get_extmarks, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_buf_get_extmarks(int64_t buf, int64_t ns_id, wn_json start, wn_json end, wn_json opts, wn_json *result) { return wn_attempt(wn_sendf("[\"nvim_buf_get_extmarks\",%l,%l,%j,%j,%j]", buf, ns_id, start, end, wn_or(opts, "{}")), result); }

WN_HOST(uint32_t, nvim_buf_get_keymap, WN_ID);
// See `:help nvim_buf_get_keymap()`.
static inline wn_json nvim_buf_get_keymap(int64_t buf, wn_str mode) { return wn_receive(wn_host_nvim_buf_get_keymap(wn_sendf("[%l,%S]", buf, mode))); }
// Like nvim_buf_get_keymap, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_buf_get_keymap(int64_t buf, wn_str mode, wn_json *result) { return wn_attempt(wn_sendf("[\"nvim_buf_get_keymap\",%l,%S]", buf, mode), result); }

WN_HOST(uint32_t, nvim_buf_get_lines, WN_ID);
// See `:help nvim_buf_get_lines()`.
static inline wn_lines nvim_buf_get_lines(int64_t buf, int64_t start, int64_t end, bool strict_indexing) { wn_lines result = {0}; wn_expect(wn_to_lines(wn_receive(wn_host_nvim_buf_get_lines(wn_sendf("[%l,%l,%l,%b]", buf, start, end, strict_indexing))), &result)); return result; }
// Like nvim_buf_get_lines, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_buf_get_lines(int64_t buf, int64_t start, int64_t end, bool strict_indexing, wn_lines *result) { wn_json json; wn_error error = wn_attempt(wn_sendf("[\"nvim_buf_get_lines\",%l,%l,%l,%b]", buf, start, end, strict_indexing), &json); if (!error && result) { wn_expect(wn_to_lines(json, result)); } return error; }

WN_HOST(uint32_t, nvim_buf_get_mark, WN_ID);
// See `:help nvim_buf_get_mark()`.
static inline wn_pair nvim_buf_get_mark(int64_t buf, wn_str name) { wn_pair result = {0}; wn_expect(wn_to_pair(wn_receive(wn_host_nvim_buf_get_mark(wn_sendf("[%l,%S]", buf, name))), &result)); return result; }
// Like nvim_buf_get_mark, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_buf_get_mark(int64_t buf, wn_str name, wn_pair *result) { wn_json json; wn_error error = wn_attempt(wn_sendf("[\"nvim_buf_get_mark\",%l,%S]", buf, name), &json); if (!error && result) { wn_expect(wn_to_pair(json, result)); } return error; }

WN_HOST(uint32_t, nvim_buf_get_name, WN_ID);
// See `:help nvim_buf_get_name()`.
static inline wn_str nvim_buf_get_name(int64_t buf) { wn_str result = {0}; wn_expect(wn_to_string(wn_receive(wn_host_nvim_buf_get_name(wn_sendf("[%l]", buf))), &result)); return result; }
// Like nvim_buf_get_name, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_buf_get_name(int64_t buf, wn_str *result) { wn_json json; wn_error error = wn_attempt(wn_sendf("[\"nvim_buf_get_name\",%l]", buf), &json); if (!error && result) { wn_expect(wn_to_string(json, result)); } return error; }

WN_HOST(uint32_t, nvim_buf_get_number, WN_ID);
// See `:help nvim_buf_get_number()`. Neovim has deprecated it.
static inline int64_t nvim_buf_get_number(int64_t buffer) { int64_t result = {0}; wn_expect(wn_to_int(wn_receive(wn_host_nvim_buf_get_number(wn_sendf("[%l]", buffer))), &result)); return result; }
// Like nvim_buf_get_number, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_buf_get_number(int64_t buffer, int64_t *result) { wn_json json; wn_error error = wn_attempt(wn_sendf("[\"nvim_buf_get_number\",%l]", buffer), &json); if (!error && result) { wn_expect(wn_to_int(json, result)); } return error; }

WN_HOST(uint32_t, nvim_buf_get_offset, WN_ID);
// See `:help nvim_buf_get_offset()`.
static inline int64_t nvim_buf_get_offset(int64_t buf, int64_t index) { int64_t result = {0}; wn_expect(wn_to_int(wn_receive(wn_host_nvim_buf_get_offset(wn_sendf("[%l,%l]", buf, index))), &result)); return result; }
// Like nvim_buf_get_offset, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_buf_get_offset(int64_t buf, int64_t index, int64_t *result) { wn_json json; wn_error error = wn_attempt(wn_sendf("[\"nvim_buf_get_offset\",%l,%l]", buf, index), &json); if (!error && result) { wn_expect(wn_to_int(json, result)); } return error; }

WN_HOST(uint32_t, nvim_buf_get_option, WN_ID);
// See `:help nvim_buf_get_option()`. Neovim has deprecated it.
static inline wn_json nvim_buf_get_option(int64_t buffer, wn_str name) { return wn_receive(wn_host_nvim_buf_get_option(wn_sendf("[%l,%S]", buffer, name))); }
// Like nvim_buf_get_option, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_buf_get_option(int64_t buffer, wn_str name, wn_json *result) { return wn_attempt(wn_sendf("[\"nvim_buf_get_option\",%l,%S]", buffer, name), result); }

WN_HOST(uint32_t, nvim_buf_get_text, WN_ID);
// See `:help nvim_buf_get_text()`.
static inline wn_lines nvim_buf_get_text(int64_t buf, int64_t start_row, int64_t start_col, int64_t end_row, int64_t end_col, wn_json opts) { wn_lines result = {0}; wn_expect(wn_to_lines(wn_receive(wn_host_nvim_buf_get_text(wn_sendf("[%l,%l,%l,%l,%l,%j]", buf, start_row, start_col, end_row, end_col, wn_or(opts, "{}")))), &result)); return result; }
// Like nvim_buf_get_text, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_buf_get_text(int64_t buf, int64_t start_row, int64_t start_col, int64_t end_row, int64_t end_col, wn_json opts, wn_lines *result) { wn_json json; wn_error error = wn_attempt(wn_sendf("[\"nvim_buf_get_text\",%l,%l,%l,%l,%l,%j]", buf, start_row, start_col, end_row, end_col, wn_or(opts, "{}")), &json); if (!error && result) { wn_expect(wn_to_lines(json, result)); } return error; }

WN_HOST(uint32_t, nvim_buf_get_var, WN_ID);
// See `:help nvim_buf_get_var()`.
static inline wn_json nvim_buf_get_var(int64_t buf, wn_str name) { return wn_receive(wn_host_nvim_buf_get_var(wn_sendf("[%l,%S]", buf, name))); }
// Like nvim_buf_get_var, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_buf_get_var(int64_t buf, wn_str name, wn_json *result) { return wn_attempt(wn_sendf("[\"nvim_buf_get_var\",%l,%S]", buf, name), result); }

WN_HOST(uint32_t, nvim_buf_is_loaded, WN_ID);
// See `:help nvim_buf_is_loaded()`.
static inline bool nvim_buf_is_loaded(int64_t buf) { bool result = {0}; wn_expect(wn_to_bool(wn_receive(wn_host_nvim_buf_is_loaded(wn_sendf("[%l]", buf))), &result)); return result; }
// Like nvim_buf_is_loaded, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_buf_is_loaded(int64_t buf, bool *result) { wn_json json; wn_error error = wn_attempt(wn_sendf("[\"nvim_buf_is_loaded\",%l]", buf), &json); if (!error && result) { wn_expect(wn_to_bool(json, result)); } return error; }

WN_HOST(uint32_t, nvim_buf_is_valid, WN_ID);
// See `:help nvim_buf_is_valid()`.
static inline bool nvim_buf_is_valid(int64_t buf) { bool result = {0}; wn_expect(wn_to_bool(wn_receive(wn_host_nvim_buf_is_valid(wn_sendf("[%l]", buf))), &result)); return result; }
// Like nvim_buf_is_valid, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_buf_is_valid(int64_t buf, bool *result) { wn_json json; wn_error error = wn_attempt(wn_sendf("[\"nvim_buf_is_valid\",%l]", buf), &json); if (!error && result) { wn_expect(wn_to_bool(json, result)); } return error; }

WN_HOST(uint32_t, nvim_buf_line_count, WN_ID);
// See `:help nvim_buf_line_count()`.
static inline int64_t nvim_buf_line_count(int64_t buf) { int64_t result = {0}; wn_expect(wn_to_int(wn_receive(wn_host_nvim_buf_line_count(wn_sendf("[%l]", buf))), &result)); return result; }
// Like nvim_buf_line_count, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_buf_line_count(int64_t buf, int64_t *result) { wn_json json; wn_error error = wn_attempt(wn_sendf("[\"nvim_buf_line_count\",%l]", buf), &json); if (!error && result) { wn_expect(wn_to_int(json, result)); } return error; }

WN_HOST(uint32_t, nvim_buf_set_extmark, WN_ID);
// See `:help nvim_buf_set_extmark()`.
static inline wn_pending nvim_buf_set_extmark(int64_t buf, int64_t ns_id, int64_t line, int64_t col, wn_json opts) { return wn_defer(wn_host_nvim_buf_set_extmark(wn_sendf("[%l,%l,%l,%l,%j]", buf, ns_id, line, col, wn_or(opts, "{}")))); }
// Like nvim_buf_set_extmark, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_buf_set_extmark(int64_t buf, int64_t ns_id, int64_t line, int64_t col, wn_json opts, int64_t *result) { wn_json json; wn_error error = wn_attempt(wn_sendf("[\"nvim_buf_set_extmark\",%l,%l,%l,%l,%j]", buf, ns_id, line, col, wn_or(opts, "{}")), &json); if (!error && result) { wn_expect(wn_to_int(json, result)); } return error; }

WN_HOST(void, nvim_buf_set_keymap, WN_ID);
// See `:help nvim_buf_set_keymap()`.
static inline void nvim_buf_set_keymap(int64_t buf, wn_str mode, wn_str lhs, wn_str rhs, wn_json opts) { wn_host_nvim_buf_set_keymap(wn_sendf("[%l,%S,%S,%S,%j]", buf, mode, lhs, rhs, wn_or(opts, "{}"))); }
// Like nvim_buf_set_keymap, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_buf_set_keymap(int64_t buf, wn_str mode, wn_str lhs, wn_str rhs, wn_json opts) { return wn_attempt(wn_sendf("[\"nvim_buf_set_keymap\",%l,%S,%S,%S,%j]", buf, mode, lhs, rhs, wn_or(opts, "{}")), NULL); }

WN_HOST(void, nvim_buf_set_lines, WN_ID);
// See `:help nvim_buf_set_lines()`.
static inline void nvim_buf_set_lines(int64_t buf, int64_t start, int64_t end, bool strict_indexing, wn_lines replacement) { wn_host_nvim_buf_set_lines(wn_sendf("[%l,%l,%l,%b,%L]", buf, start, end, strict_indexing, replacement)); }
// Like nvim_buf_set_lines, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_buf_set_lines(int64_t buf, int64_t start, int64_t end, bool strict_indexing, wn_lines replacement) { return wn_attempt(wn_sendf("[\"nvim_buf_set_lines\",%l,%l,%l,%b,%L]", buf, start, end, strict_indexing, replacement), NULL); }

WN_HOST(uint32_t, nvim_buf_set_mark, WN_ID);
// See `:help nvim_buf_set_mark()`.
static inline wn_pending nvim_buf_set_mark(int64_t buf, wn_str name, int64_t line, int64_t col, wn_json opts) { return wn_defer(wn_host_nvim_buf_set_mark(wn_sendf("[%l,%S,%l,%l,%j]", buf, name, line, col, wn_or(opts, "{}")))); }
// Like nvim_buf_set_mark, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_buf_set_mark(int64_t buf, wn_str name, int64_t line, int64_t col, wn_json opts, bool *result) { wn_json json; wn_error error = wn_attempt(wn_sendf("[\"nvim_buf_set_mark\",%l,%S,%l,%l,%j]", buf, name, line, col, wn_or(opts, "{}")), &json); if (!error && result) { wn_expect(wn_to_bool(json, result)); } return error; }

WN_HOST(void, nvim_buf_set_name, WN_ID);
// See `:help nvim_buf_set_name()`.
static inline void nvim_buf_set_name(int64_t buf, wn_str name) { wn_host_nvim_buf_set_name(wn_sendf("[%l,%S]", buf, name)); }
// Like nvim_buf_set_name, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_buf_set_name(int64_t buf, wn_str name) { return wn_attempt(wn_sendf("[\"nvim_buf_set_name\",%l,%S]", buf, name), NULL); }

WN_HOST(void, nvim_buf_set_option, WN_ID);
// See `:help nvim_buf_set_option()`. Neovim has deprecated it.
static inline void nvim_buf_set_option(int64_t buffer, wn_str name, wn_json value) { wn_host_nvim_buf_set_option(wn_sendf("[%l,%S,%j]", buffer, name, value)); }
// Like nvim_buf_set_option, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_buf_set_option(int64_t buffer, wn_str name, wn_json value) { return wn_attempt(wn_sendf("[\"nvim_buf_set_option\",%l,%S,%j]", buffer, name, value), NULL); }

WN_HOST(void, nvim_buf_set_text, WN_ID);
// See `:help nvim_buf_set_text()`.
static inline void nvim_buf_set_text(int64_t buf, int64_t start_row, int64_t start_col, int64_t end_row, int64_t end_col, wn_lines replacement) { wn_host_nvim_buf_set_text(wn_sendf("[%l,%l,%l,%l,%l,%L]", buf, start_row, start_col, end_row, end_col, replacement)); }
// Like nvim_buf_set_text, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_buf_set_text(int64_t buf, int64_t start_row, int64_t start_col, int64_t end_row, int64_t end_col, wn_lines replacement) { return wn_attempt(wn_sendf("[\"nvim_buf_set_text\",%l,%l,%l,%l,%l,%L]", buf, start_row, start_col, end_row, end_col, replacement), NULL); }

WN_HOST(void, nvim_buf_set_var, WN_ID);
// See `:help nvim_buf_set_var()`.
static inline void nvim_buf_set_var(int64_t buf, wn_str name, wn_json value) { wn_host_nvim_buf_set_var(wn_sendf("[%l,%S,%j]", buf, name, value)); }
// Like nvim_buf_set_var, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_buf_set_var(int64_t buf, wn_str name, wn_json value) { return wn_attempt(wn_sendf("[\"nvim_buf_set_var\",%l,%S,%j]", buf, name, value), NULL); }

WN_HOST(uint32_t, nvim_buf_set_virtual_text, WN_ID);
// See `:help nvim_buf_set_virtual_text()`. Neovim has deprecated it.
static inline wn_pending nvim_buf_set_virtual_text(int64_t buffer, int64_t src_id, int64_t line, wn_json chunks, wn_json opts) { return wn_defer(wn_host_nvim_buf_set_virtual_text(wn_sendf("[%l,%l,%l,%j,%j]", buffer, src_id, line, wn_or(chunks, "[]"), wn_or(opts, "{}")))); }
// Like nvim_buf_set_virtual_text, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_buf_set_virtual_text(int64_t buffer, int64_t src_id, int64_t line, wn_json chunks, wn_json opts, int64_t *result) { wn_json json; wn_error error = wn_attempt(wn_sendf("[\"nvim_buf_set_virtual_text\",%l,%l,%l,%j,%j]", buffer, src_id, line, wn_or(chunks, "[]"), wn_or(opts, "{}")), &json); if (!error && result) { wn_expect(wn_to_int(json, result)); } return error; }

WN_HOST(uint32_t, nvim_call_dict_function, WN_ID);
// See `:help nvim_call_dict_function()`.
static inline wn_json nvim_call_dict_function(wn_json dict, wn_str fn, wn_json args) { return wn_receive(wn_host_nvim_call_dict_function(wn_sendf("[%j,%S,%j]", dict, fn, wn_or(args, "[]")))); }
// Like nvim_call_dict_function, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_call_dict_function(wn_json dict, wn_str fn, wn_json args, wn_json *result) { return wn_attempt(wn_sendf("[\"nvim_call_dict_function\",%j,%S,%j]", dict, fn, wn_or(args, "[]")), result); }

WN_HOST(uint32_t, nvim_call_function, WN_ID);
// See `:help nvim_call_function()`.
static inline wn_json nvim_call_function(wn_str fn, wn_json args) { return wn_receive(wn_host_nvim_call_function(wn_sendf("[%S,%j]", fn, wn_or(args, "[]")))); }
// Like nvim_call_function, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_call_function(wn_str fn, wn_json args, wn_json *result) { return wn_attempt(wn_sendf("[\"nvim_call_function\",%S,%j]", fn, wn_or(args, "[]")), result); }

WN_HOST(void, nvim_chan_send, WN_ID);
// See `:help nvim_chan_send()`.
static inline void nvim_chan_send(int64_t chan, wn_str data) { wn_host_nvim_chan_send(wn_sendf("[%l,%S]", chan, data)); }
// Like nvim_chan_send, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_chan_send(int64_t chan, wn_str data) { return wn_attempt(wn_sendf("[\"nvim_chan_send\",%l,%S]", chan, data), NULL); }

WN_HOST(void, nvim_clear_autocmds, WN_ID);
// See `:help nvim_clear_autocmds()`.
static inline void nvim_clear_autocmds(wn_json opts) { wn_host_nvim_clear_autocmds(wn_sendf("[%j]", wn_or(opts, "{}"))); }
// Like nvim_clear_autocmds, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_clear_autocmds(wn_json opts) { return wn_attempt(wn_sendf("[\"nvim_clear_autocmds\",%j]", wn_or(opts, "{}")), NULL); }

WN_HOST(uint32_t, nvim_cmd, WN_ID);
// See `:help nvim_cmd()`. Needs Neovim 0.8.
static inline wn_str nvim_cmd(wn_json cmd, wn_json opts) { wn_str result = {0}; wn_expect(wn_to_string(wn_receive(wn_host_nvim_cmd(wn_sendf("[%j,%j]", wn_or(cmd, "{}"), wn_or(opts, "{}")))), &result)); return result; }
// Like nvim_cmd, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_cmd(wn_json cmd, wn_json opts, wn_str *result) { wn_json json; wn_error error = wn_attempt(wn_sendf("[\"nvim_cmd\",%j,%j]", wn_or(cmd, "{}"), wn_or(opts, "{}")), &json); if (!error && result) { wn_expect(wn_to_string(json, result)); } return error; }

WN_HOST(void, nvim_command, WN_ID);
// See `:help nvim_command()`.
static inline void nvim_command(wn_str cmd) { wn_host_nvim_command(wn_sendf("[%S]", cmd)); }
// Like nvim_command, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_command(wn_str cmd) { return wn_attempt(wn_sendf("[\"nvim_command\",%S]", cmd), NULL); }

WN_HOST(uint32_t, nvim_command_output, WN_ID);
// See `:help nvim_command_output()`. Neovim has deprecated it.
static inline wn_str nvim_command_output(wn_str command) { wn_str result = {0}; wn_expect(wn_to_string(wn_receive(wn_host_nvim_command_output(wn_sendf("[%S]", command))), &result)); return result; }
// Like nvim_command_output, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_command_output(wn_str command, wn_str *result) { wn_json json; wn_error error = wn_attempt(wn_sendf("[\"nvim_command_output\",%S]", command), &json); if (!error && result) { wn_expect(wn_to_string(json, result)); } return error; }

WN_HOST(uint32_t, nvim_create_augroup, WN_ID);
// See `:help nvim_create_augroup()`.
static inline int64_t nvim_create_augroup(wn_str name, wn_json opts) { int64_t result = {0}; wn_expect(wn_to_int(wn_receive(wn_host_nvim_create_augroup(wn_sendf("[%S,%j]", name, wn_or(opts, "{}")))), &result)); return result; }
// Like nvim_create_augroup, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_create_augroup(wn_str name, wn_json opts, int64_t *result) { wn_json json; wn_error error = wn_attempt(wn_sendf("[\"nvim_create_augroup\",%S,%j]", name, wn_or(opts, "{}")), &json); if (!error && result) { wn_expect(wn_to_int(json, result)); } return error; }

WN_HOST(uint32_t, nvim_create_autocmd, WN_ID);
// See `:help nvim_create_autocmd()`.
static inline wn_pending nvim_create_autocmd(wn_json event, wn_json opts) { return wn_defer(wn_host_nvim_create_autocmd(wn_sendf("[%j,%j]", event, wn_or(opts, "{}")))); }
// Like nvim_create_autocmd, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_create_autocmd(wn_json event, wn_json opts, int64_t *result) { wn_json json; wn_error error = wn_attempt(wn_sendf("[\"nvim_create_autocmd\",%j,%j]", event, wn_or(opts, "{}")), &json); if (!error && result) { wn_expect(wn_to_int(json, result)); } return error; }

WN_HOST(uint32_t, nvim_create_buf, WN_ID);
// See `:help nvim_create_buf()`.
static inline int64_t nvim_create_buf(bool listed, bool scratch) { int64_t result = {0}; wn_expect(wn_to_int(wn_receive(wn_host_nvim_create_buf(wn_sendf("[%b,%b]", listed, scratch))), &result)); return result; }
// Like nvim_create_buf, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_create_buf(bool listed, bool scratch, int64_t *result) { wn_json json; wn_error error = wn_attempt(wn_sendf("[\"nvim_create_buf\",%b,%b]", listed, scratch), &json); if (!error && result) { wn_expect(wn_to_int(json, result)); } return error; }

WN_HOST(uint32_t, nvim_create_namespace, WN_ID);
// See `:help nvim_create_namespace()`.
static inline int64_t nvim_create_namespace(wn_str name) { int64_t result = {0}; wn_expect(wn_to_int(wn_receive(wn_host_nvim_create_namespace(wn_sendf("[%S]", name))), &result)); return result; }
// Like nvim_create_namespace, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_create_namespace(wn_str name, int64_t *result) { wn_json json; wn_error error = wn_attempt(wn_sendf("[\"nvim_create_namespace\",%S]", name), &json); if (!error && result) { wn_expect(wn_to_int(json, result)); } return error; }

WN_HOST(void, nvim_create_user_command, WN_ID);
// See `:help nvim_create_user_command()`.
static inline void nvim_create_user_command(wn_str name, wn_json cmd, wn_json opts) { wn_host_nvim_create_user_command(wn_sendf("[%S,%j,%j]", name, cmd, wn_or(opts, "{}"))); }
// Like nvim_create_user_command, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_create_user_command(wn_str name, wn_json cmd, wn_json opts) { return wn_attempt(wn_sendf("[\"nvim_create_user_command\",%S,%j,%j]", name, cmd, wn_or(opts, "{}")), NULL); }

WN_HOST(void, nvim_del_augroup_by_id, WN_ID);
// See `:help nvim_del_augroup_by_id()`.
static inline void nvim_del_augroup_by_id(int64_t id) { wn_host_nvim_del_augroup_by_id(wn_sendf("[%l]", id)); }
// Like nvim_del_augroup_by_id, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_del_augroup_by_id(int64_t id) { return wn_attempt(wn_sendf("[\"nvim_del_augroup_by_id\",%l]", id), NULL); }

WN_HOST(void, nvim_del_augroup_by_name, WN_ID);
// See `:help nvim_del_augroup_by_name()`.
static inline void nvim_del_augroup_by_name(wn_str name) { wn_host_nvim_del_augroup_by_name(wn_sendf("[%S]", name)); }
// Like nvim_del_augroup_by_name, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_del_augroup_by_name(wn_str name) { return wn_attempt(wn_sendf("[\"nvim_del_augroup_by_name\",%S]", name), NULL); }

WN_HOST(void, nvim_del_autocmd, WN_ID);
// See `:help nvim_del_autocmd()`.
static inline void nvim_del_autocmd(int64_t id) { wn_host_nvim_del_autocmd(wn_sendf("[%l]", id)); }
// Like nvim_del_autocmd, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_del_autocmd(int64_t id) { return wn_attempt(wn_sendf("[\"nvim_del_autocmd\",%l]", id), NULL); }

WN_HOST(void, nvim_del_current_line, void);
// See `:help nvim_del_current_line()`.
static inline void nvim_del_current_line(void) { wn_host_nvim_del_current_line(); }
// Like nvim_del_current_line, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_del_current_line(void) { return wn_attempt(wn_sendf("[\"nvim_del_current_line\"]"), NULL); }

WN_HOST(void, nvim_del_keymap, WN_ID);
// See `:help nvim_del_keymap()`.
static inline void nvim_del_keymap(wn_str mode, wn_str lhs) { wn_host_nvim_del_keymap(wn_sendf("[%S,%S]", mode, lhs)); }
// Like nvim_del_keymap, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_del_keymap(wn_str mode, wn_str lhs) { return wn_attempt(wn_sendf("[\"nvim_del_keymap\",%S,%S]", mode, lhs), NULL); }

WN_HOST(uint32_t, nvim_del_mark, WN_ID);
// See `:help nvim_del_mark()`.
static inline wn_pending nvim_del_mark(wn_str name) { return wn_defer(wn_host_nvim_del_mark(wn_sendf("[%S]", name))); }
// Like nvim_del_mark, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_del_mark(wn_str name, bool *result) { wn_json json; wn_error error = wn_attempt(wn_sendf("[\"nvim_del_mark\",%S]", name), &json); if (!error && result) { wn_expect(wn_to_bool(json, result)); } return error; }

WN_HOST(void, nvim_del_user_command, WN_ID);
// See `:help nvim_del_user_command()`.
static inline void nvim_del_user_command(wn_str name) { wn_host_nvim_del_user_command(wn_sendf("[%S]", name)); }
// Like nvim_del_user_command, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_del_user_command(wn_str name) { return wn_attempt(wn_sendf("[\"nvim_del_user_command\",%S]", name), NULL); }

WN_HOST(void, nvim_del_var, WN_ID);
// See `:help nvim_del_var()`.
static inline void nvim_del_var(wn_str name) { wn_host_nvim_del_var(wn_sendf("[%S]", name)); }
// Like nvim_del_var, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_del_var(wn_str name) { return wn_attempt(wn_sendf("[\"nvim_del_var\",%S]", name), NULL); }

WN_HOST(uint32_t, nvim_echo, WN_ID);
// See `:help nvim_echo()`.
static inline wn_pending nvim_echo(wn_json chunks, bool history, wn_json opts) { return wn_defer(wn_host_nvim_echo(wn_sendf("[%j,%b,%j]", wn_or(chunks, "[]"), history, wn_or(opts, "{}")))); }
// Like nvim_echo, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_echo(wn_json chunks, bool history, wn_json opts, wn_json *result) { return wn_attempt(wn_sendf("[\"nvim_echo\",%j,%b,%j]", wn_or(chunks, "[]"), history, wn_or(opts, "{}")), result); }

WN_HOST(void, nvim_err_write, WN_ID);
// See `:help nvim_err_write()`. Neovim has deprecated it.
static inline void nvim_err_write(wn_str str) { wn_host_nvim_err_write(wn_sendf("[%S]", str)); }
// Like nvim_err_write, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_err_write(wn_str str) { return wn_attempt(wn_sendf("[\"nvim_err_write\",%S]", str), NULL); }

WN_HOST(void, nvim_err_writeln, WN_ID);
// See `:help nvim_err_writeln()`. Neovim has deprecated it.
static inline void nvim_err_writeln(wn_str str) { wn_host_nvim_err_writeln(wn_sendf("[%S]", str)); }
// Like nvim_err_writeln, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_err_writeln(wn_str str) { return wn_attempt(wn_sendf("[\"nvim_err_writeln\",%S]", str), NULL); }

WN_HOST(uint32_t, nvim_eval, WN_ID);
// See `:help nvim_eval()`.
static inline wn_json nvim_eval(wn_str expr) { return wn_receive(wn_host_nvim_eval(wn_sendf("[%S]", expr))); }
// Like nvim_eval, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_eval(wn_str expr, wn_json *result) { return wn_attempt(wn_sendf("[\"nvim_eval\",%S]", expr), result); }

WN_HOST(uint32_t, nvim_eval_statusline, WN_ID);
// See `:help nvim_eval_statusline()`.
static inline wn_json nvim_eval_statusline(wn_str str, wn_json opts) { return wn_receive(wn_host_nvim_eval_statusline(wn_sendf("[%S,%j]", str, wn_or(opts, "{}")))); }
// Like nvim_eval_statusline, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_eval_statusline(wn_str str, wn_json opts, wn_json *result) { return wn_attempt(wn_sendf("[\"nvim_eval_statusline\",%S,%j]", str, wn_or(opts, "{}")), result); }

WN_HOST(uint32_t, nvim_exec, WN_ID);
// See `:help nvim_exec()`. Neovim has deprecated it.
static inline wn_str nvim_exec(wn_str src, bool output) { wn_str result = {0}; wn_expect(wn_to_string(wn_receive(wn_host_nvim_exec(wn_sendf("[%S,%b]", src, output))), &result)); return result; }
// Like nvim_exec, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_exec(wn_str src, bool output, wn_str *result) { wn_json json; wn_error error = wn_attempt(wn_sendf("[\"nvim_exec\",%S,%b]", src, output), &json); if (!error && result) { wn_expect(wn_to_string(json, result)); } return error; }

WN_HOST(uint32_t, nvim_exec2, WN_ID);
// See `:help nvim_exec2()`. Needs Neovim 0.9.
static inline wn_json nvim_exec2(wn_str src, wn_json opts) { return wn_receive(wn_host_nvim_exec2(wn_sendf("[%S,%j]", src, wn_or(opts, "{}")))); }
// Like nvim_exec2, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_exec2(wn_str src, wn_json opts, wn_json *result) { return wn_attempt(wn_sendf("[\"nvim_exec2\",%S,%j]", src, wn_or(opts, "{}")), result); }

WN_HOST(void, nvim_exec_autocmds, WN_ID);
// See `:help nvim_exec_autocmds()`.
static inline void nvim_exec_autocmds(wn_json event, wn_json opts) { wn_host_nvim_exec_autocmds(wn_sendf("[%j,%j]", event, wn_or(opts, "{}"))); }
// Like nvim_exec_autocmds, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_exec_autocmds(wn_json event, wn_json opts) { return wn_attempt(wn_sendf("[\"nvim_exec_autocmds\",%j,%j]", event, wn_or(opts, "{}")), NULL); }

WN_HOST(void, nvim_feedkeys, WN_ID);
// See `:help nvim_feedkeys()`.
static inline void nvim_feedkeys(wn_str keys, wn_str mode, bool escape_ks) { wn_host_nvim_feedkeys(wn_sendf("[%S,%S,%b]", keys, mode, escape_ks)); }
// Like nvim_feedkeys, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_feedkeys(wn_str keys, wn_str mode, bool escape_ks) { return wn_attempt(wn_sendf("[\"nvim_feedkeys\",%S,%S,%b]", keys, mode, escape_ks), NULL); }

WN_HOST(uint32_t, nvim_get_all_options_info, void);
// See `:help nvim_get_all_options_info()`.
static inline wn_json nvim_get_all_options_info(void) { return wn_receive(wn_host_nvim_get_all_options_info()); }
// Like nvim_get_all_options_info, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_get_all_options_info(wn_json *result) { return wn_attempt(wn_sendf("[\"nvim_get_all_options_info\"]"), result); }

WN_HOST(uint32_t, nvim_get_autocmds, WN_ID);
// See `:help nvim_get_autocmds()`.
static inline wn_json nvim_get_autocmds(wn_json opts) { return wn_receive(wn_host_nvim_get_autocmds(wn_sendf("[%j]", wn_or(opts, "{}")))); }
// Like nvim_get_autocmds, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_get_autocmds(wn_json opts, wn_json *result) { return wn_attempt(wn_sendf("[\"nvim_get_autocmds\",%j]", wn_or(opts, "{}")), result); }

WN_HOST(uint32_t, nvim_get_chan_info, WN_ID);
// See `:help nvim_get_chan_info()`.
static inline wn_json nvim_get_chan_info(int64_t chan) { return wn_receive(wn_host_nvim_get_chan_info(wn_sendf("[%l]", chan))); }
// Like nvim_get_chan_info, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_get_chan_info(int64_t chan, wn_json *result) { return wn_attempt(wn_sendf("[\"nvim_get_chan_info\",%l]", chan), result); }

WN_HOST(uint32_t, nvim_get_color_by_name, WN_ID);
// See `:help nvim_get_color_by_name()`.
static inline int64_t nvim_get_color_by_name(wn_str name) { int64_t result = {0}; wn_expect(wn_to_int(wn_receive(wn_host_nvim_get_color_by_name(wn_sendf("[%S]", name))), &result)); return result; }
// Like nvim_get_color_by_name, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_get_color_by_name(wn_str name, int64_t *result) { wn_json json; wn_error error = wn_attempt(wn_sendf("[\"nvim_get_color_by_name\",%S]", name), &json); if (!error && result) { wn_expect(wn_to_int(json, result)); } return error; }

WN_HOST(uint32_t, nvim_get_color_map, void);
// See `:help nvim_get_color_map()`.
static inline wn_json nvim_get_color_map(void) { return wn_receive(wn_host_nvim_get_color_map()); }
// Like nvim_get_color_map, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_get_color_map(wn_json *result) { return wn_attempt(wn_sendf("[\"nvim_get_color_map\"]"), result); }

WN_HOST(uint32_t, nvim_get_commands, WN_ID);
// See `:help nvim_get_commands()`.
static inline wn_json nvim_get_commands(wn_json opts) { return wn_receive(wn_host_nvim_get_commands(wn_sendf("[%j]", wn_or(opts, "{}")))); }
// Like nvim_get_commands, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_get_commands(wn_json opts, wn_json *result) { return wn_attempt(wn_sendf("[\"nvim_get_commands\",%j]", wn_or(opts, "{}")), result); }

WN_HOST(uint32_t, nvim_get_context, WN_ID);
// See `:help nvim_get_context()`.
static inline wn_json nvim_get_context(wn_json opts) { return wn_receive(wn_host_nvim_get_context(wn_sendf("[%j]", wn_or(opts, "{}")))); }
// Like nvim_get_context, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_get_context(wn_json opts, wn_json *result) { return wn_attempt(wn_sendf("[\"nvim_get_context\",%j]", wn_or(opts, "{}")), result); }

WN_HOST(uint32_t, nvim_get_current_buf, void);
// See `:help nvim_get_current_buf()`.
static inline int64_t nvim_get_current_buf(void) { int64_t result = {0}; wn_expect(wn_to_int(wn_receive(wn_host_nvim_get_current_buf()), &result)); return result; }
// Like nvim_get_current_buf, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_get_current_buf(int64_t *result) { wn_json json; wn_error error = wn_attempt(wn_sendf("[\"nvim_get_current_buf\"]"), &json); if (!error && result) { wn_expect(wn_to_int(json, result)); } return error; }

WN_HOST(uint32_t, nvim_get_current_line, void);
// See `:help nvim_get_current_line()`.
static inline wn_str nvim_get_current_line(void) { wn_str result = {0}; wn_expect(wn_to_string(wn_receive(wn_host_nvim_get_current_line()), &result)); return result; }
// Like nvim_get_current_line, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_get_current_line(wn_str *result) { wn_json json; wn_error error = wn_attempt(wn_sendf("[\"nvim_get_current_line\"]"), &json); if (!error && result) { wn_expect(wn_to_string(json, result)); } return error; }

WN_HOST(uint32_t, nvim_get_current_tabpage, void);
// See `:help nvim_get_current_tabpage()`.
static inline int64_t nvim_get_current_tabpage(void) { int64_t result = {0}; wn_expect(wn_to_int(wn_receive(wn_host_nvim_get_current_tabpage()), &result)); return result; }
// Like nvim_get_current_tabpage, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_get_current_tabpage(int64_t *result) { wn_json json; wn_error error = wn_attempt(wn_sendf("[\"nvim_get_current_tabpage\"]"), &json); if (!error && result) { wn_expect(wn_to_int(json, result)); } return error; }

WN_HOST(uint32_t, nvim_get_current_win, void);
// See `:help nvim_get_current_win()`.
static inline int64_t nvim_get_current_win(void) { int64_t result = {0}; wn_expect(wn_to_int(wn_receive(wn_host_nvim_get_current_win()), &result)); return result; }
// Like nvim_get_current_win, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_get_current_win(int64_t *result) { wn_json json; wn_error error = wn_attempt(wn_sendf("[\"nvim_get_current_win\"]"), &json); if (!error && result) { wn_expect(wn_to_int(json, result)); } return error; }

WN_HOST(uint32_t, nvim_get_hl, WN_ID);
// See `:help nvim_get_hl()`. Needs Neovim 0.9.
static inline wn_json nvim_get_hl(int64_t ns_id, wn_json opts) { return wn_receive(wn_host_nvim_get_hl(wn_sendf("[%l,%j]", ns_id, wn_or(opts, "{}")))); }
// Like nvim_get_hl, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_get_hl(int64_t ns_id, wn_json opts, wn_json *result) { return wn_attempt(wn_sendf("[\"nvim_get_hl\",%l,%j]", ns_id, wn_or(opts, "{}")), result); }

WN_HOST(uint32_t, nvim_get_hl_by_id, WN_ID);
// See `:help nvim_get_hl_by_id()`. Neovim has deprecated it.
static inline wn_json nvim_get_hl_by_id(int64_t hl_id, bool rgb) { return wn_receive(wn_host_nvim_get_hl_by_id(wn_sendf("[%l,%b]", hl_id, rgb))); }
// Like nvim_get_hl_by_id, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_get_hl_by_id(int64_t hl_id, bool rgb, wn_json *result) { return wn_attempt(wn_sendf("[\"nvim_get_hl_by_id\",%l,%b]", hl_id, rgb), result); }

WN_HOST(uint32_t, nvim_get_hl_by_name, WN_ID);
// See `:help nvim_get_hl_by_name()`. Neovim has deprecated it.
static inline wn_json nvim_get_hl_by_name(wn_str name, bool rgb) { return wn_receive(wn_host_nvim_get_hl_by_name(wn_sendf("[%S,%b]", name, rgb))); }
// Like nvim_get_hl_by_name, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_get_hl_by_name(wn_str name, bool rgb, wn_json *result) { return wn_attempt(wn_sendf("[\"nvim_get_hl_by_name\",%S,%b]", name, rgb), result); }

WN_HOST(uint32_t, nvim_get_hl_id_by_name, WN_ID);
// See `:help nvim_get_hl_id_by_name()`.
static inline int64_t nvim_get_hl_id_by_name(wn_str name) { int64_t result = {0}; wn_expect(wn_to_int(wn_receive(wn_host_nvim_get_hl_id_by_name(wn_sendf("[%S]", name))), &result)); return result; }
// Like nvim_get_hl_id_by_name, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_get_hl_id_by_name(wn_str name, int64_t *result) { wn_json json; wn_error error = wn_attempt(wn_sendf("[\"nvim_get_hl_id_by_name\",%S]", name), &json); if (!error && result) { wn_expect(wn_to_int(json, result)); } return error; }

WN_HOST(uint32_t, nvim_get_hl_ns, WN_ID);
// See `:help nvim_get_hl_ns()`. Needs Neovim 0.10.
static inline int64_t nvim_get_hl_ns(wn_json opts) { int64_t result = {0}; wn_expect(wn_to_int(wn_receive(wn_host_nvim_get_hl_ns(wn_sendf("[%j]", wn_or(opts, "{}")))), &result)); return result; }
// Like nvim_get_hl_ns, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_get_hl_ns(wn_json opts, int64_t *result) { wn_json json; wn_error error = wn_attempt(wn_sendf("[\"nvim_get_hl_ns\",%j]", wn_or(opts, "{}")), &json); if (!error && result) { wn_expect(wn_to_int(json, result)); } return error; }

WN_HOST(uint32_t, nvim_get_keymap, WN_ID);
// See `:help nvim_get_keymap()`.
static inline wn_json nvim_get_keymap(wn_str mode) { return wn_receive(wn_host_nvim_get_keymap(wn_sendf("[%S]", mode))); }
// Like nvim_get_keymap, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_get_keymap(wn_str mode, wn_json *result) { return wn_attempt(wn_sendf("[\"nvim_get_keymap\",%S]", mode), result); }

WN_HOST(uint32_t, nvim_get_mark, WN_ID);
// See `:help nvim_get_mark()`.
static inline wn_json nvim_get_mark(wn_str name, wn_json opts) { return wn_receive(wn_host_nvim_get_mark(wn_sendf("[%S,%j]", name, wn_or(opts, "{}")))); }
// Like nvim_get_mark, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_get_mark(wn_str name, wn_json opts, wn_json *result) { return wn_attempt(wn_sendf("[\"nvim_get_mark\",%S,%j]", name, wn_or(opts, "{}")), result); }

WN_HOST(uint32_t, nvim_get_mode, void);
// See `:help nvim_get_mode()`.
static inline wn_json nvim_get_mode(void) { return wn_receive(wn_host_nvim_get_mode()); }
// Like nvim_get_mode, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_get_mode(wn_json *result) { return wn_attempt(wn_sendf("[\"nvim_get_mode\"]"), result); }

WN_HOST(uint32_t, nvim_get_namespaces, void);
// See `:help nvim_get_namespaces()`.
static inline wn_json nvim_get_namespaces(void) { return wn_receive(wn_host_nvim_get_namespaces()); }
// Like nvim_get_namespaces, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_get_namespaces(wn_json *result) { return wn_attempt(wn_sendf("[\"nvim_get_namespaces\"]"), result); }

WN_HOST(uint32_t, nvim_get_option, WN_ID);
// See `:help nvim_get_option()`. Neovim has deprecated it.
static inline wn_json nvim_get_option(wn_str name) { return wn_receive(wn_host_nvim_get_option(wn_sendf("[%S]", name))); }
// Like nvim_get_option, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_get_option(wn_str name, wn_json *result) { return wn_attempt(wn_sendf("[\"nvim_get_option\",%S]", name), result); }

WN_HOST(uint32_t, nvim_get_option_info, WN_ID);
// See `:help nvim_get_option_info()`. Neovim has deprecated it.
static inline wn_json nvim_get_option_info(wn_str name) { return wn_receive(wn_host_nvim_get_option_info(wn_sendf("[%S]", name))); }
// Like nvim_get_option_info, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_get_option_info(wn_str name, wn_json *result) { return wn_attempt(wn_sendf("[\"nvim_get_option_info\",%S]", name), result); }

WN_HOST(uint32_t, nvim_get_option_info2, WN_ID);
// See `:help nvim_get_option_info2()`. Needs Neovim 0.9.
static inline wn_json nvim_get_option_info2(wn_str name, wn_json opts) { return wn_receive(wn_host_nvim_get_option_info2(wn_sendf("[%S,%j]", name, wn_or(opts, "{}")))); }
// Like nvim_get_option_info2, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_get_option_info2(wn_str name, wn_json opts, wn_json *result) { return wn_attempt(wn_sendf("[\"nvim_get_option_info2\",%S,%j]", name, wn_or(opts, "{}")), result); }

WN_HOST(uint32_t, nvim_get_option_value, WN_ID);
// See `:help nvim_get_option_value()`.
static inline wn_json nvim_get_option_value(wn_str name, wn_json opts) { return wn_receive(wn_host_nvim_get_option_value(wn_sendf("[%S,%j]", name, wn_or(opts, "{}")))); }
// Like nvim_get_option_value, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_get_option_value(wn_str name, wn_json opts, wn_json *result) { return wn_attempt(wn_sendf("[\"nvim_get_option_value\",%S,%j]", name, wn_or(opts, "{}")), result); }

WN_HOST(uint32_t, nvim_get_proc, WN_ID);
// See `:help nvim_get_proc()`.
static inline wn_json nvim_get_proc(int64_t pid) { return wn_receive(wn_host_nvim_get_proc(wn_sendf("[%l]", pid))); }
// Like nvim_get_proc, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_get_proc(int64_t pid, wn_json *result) { return wn_attempt(wn_sendf("[\"nvim_get_proc\",%l]", pid), result); }

WN_HOST(uint32_t, nvim_get_proc_children, WN_ID);
// See `:help nvim_get_proc_children()`.
static inline wn_json nvim_get_proc_children(int64_t pid) { return wn_receive(wn_host_nvim_get_proc_children(wn_sendf("[%l]", pid))); }
// Like nvim_get_proc_children, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_get_proc_children(int64_t pid, wn_json *result) { return wn_attempt(wn_sendf("[\"nvim_get_proc_children\",%l]", pid), result); }

WN_HOST(uint32_t, nvim_get_runtime_file, WN_ID);
// See `:help nvim_get_runtime_file()`.
static inline wn_lines nvim_get_runtime_file(wn_str name, bool all) { wn_lines result = {0}; wn_expect(wn_to_lines(wn_receive(wn_host_nvim_get_runtime_file(wn_sendf("[%S,%b]", name, all))), &result)); return result; }
// Like nvim_get_runtime_file, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_get_runtime_file(wn_str name, bool all, wn_lines *result) { wn_json json; wn_error error = wn_attempt(wn_sendf("[\"nvim_get_runtime_file\",%S,%b]", name, all), &json); if (!error && result) { wn_expect(wn_to_lines(json, result)); } return error; }

WN_HOST(uint32_t, nvim_get_var, WN_ID);
// See `:help nvim_get_var()`.
static inline wn_json nvim_get_var(wn_str name) { return wn_receive(wn_host_nvim_get_var(wn_sendf("[%S]", name))); }
// Like nvim_get_var, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_get_var(wn_str name, wn_json *result) { return wn_attempt(wn_sendf("[\"nvim_get_var\",%S]", name), result); }

WN_HOST(uint32_t, nvim_get_vvar, WN_ID);
// See `:help nvim_get_vvar()`.
static inline wn_json nvim_get_vvar(wn_str name) { return wn_receive(wn_host_nvim_get_vvar(wn_sendf("[%S]", name))); }
// Like nvim_get_vvar, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_get_vvar(wn_str name, wn_json *result) { return wn_attempt(wn_sendf("[\"nvim_get_vvar\",%S]", name), result); }

WN_HOST(uint32_t, nvim_input, WN_ID);
// See `:help nvim_input()`.
static inline wn_pending nvim_input(wn_str keys) { return wn_defer(wn_host_nvim_input(wn_sendf("[%S]", keys))); }
// Like nvim_input, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_input(wn_str keys, int64_t *result) { wn_json json; wn_error error = wn_attempt(wn_sendf("[\"nvim_input\",%S]", keys), &json); if (!error && result) { wn_expect(wn_to_int(json, result)); } return error; }

WN_HOST(void, nvim_input_mouse, WN_ID);
// See `:help nvim_input_mouse()`.
static inline void nvim_input_mouse(wn_str button, wn_str action, wn_str modifier, int64_t grid, int64_t row, int64_t col) { wn_host_nvim_input_mouse(wn_sendf("[%S,%S,%S,%l,%l,%l]", button, action, modifier, grid, row, col)); }
// Like nvim_input_mouse, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_input_mouse(wn_str button, wn_str action, wn_str modifier, int64_t grid, int64_t row, int64_t col) { return wn_attempt(wn_sendf("[\"nvim_input_mouse\",%S,%S,%S,%l,%l,%l]", button, action, modifier, grid, row, col), NULL); }

WN_HOST(uint32_t, nvim_list_bufs, void);
// See `:help nvim_list_bufs()`.
static inline wn_ints nvim_list_bufs(void) { wn_ints result = {0}; wn_expect(wn_to_ints(wn_receive(wn_host_nvim_list_bufs()), &result)); return result; }
// Like nvim_list_bufs, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_list_bufs(wn_ints *result) { wn_json json; wn_error error = wn_attempt(wn_sendf("[\"nvim_list_bufs\"]"), &json); if (!error && result) { wn_expect(wn_to_ints(json, result)); } return error; }

WN_HOST(uint32_t, nvim_list_chans, void);
// See `:help nvim_list_chans()`.
static inline wn_json nvim_list_chans(void) { return wn_receive(wn_host_nvim_list_chans()); }
// Like nvim_list_chans, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_list_chans(wn_json *result) { return wn_attempt(wn_sendf("[\"nvim_list_chans\"]"), result); }

WN_HOST(uint32_t, nvim_list_runtime_paths, void);
// See `:help nvim_list_runtime_paths()`.
static inline wn_lines nvim_list_runtime_paths(void) { wn_lines result = {0}; wn_expect(wn_to_lines(wn_receive(wn_host_nvim_list_runtime_paths()), &result)); return result; }
// Like nvim_list_runtime_paths, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_list_runtime_paths(wn_lines *result) { wn_json json; wn_error error = wn_attempt(wn_sendf("[\"nvim_list_runtime_paths\"]"), &json); if (!error && result) { wn_expect(wn_to_lines(json, result)); } return error; }

WN_HOST(uint32_t, nvim_list_tabpages, void);
// See `:help nvim_list_tabpages()`.
static inline wn_ints nvim_list_tabpages(void) { wn_ints result = {0}; wn_expect(wn_to_ints(wn_receive(wn_host_nvim_list_tabpages()), &result)); return result; }
// Like nvim_list_tabpages, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_list_tabpages(wn_ints *result) { wn_json json; wn_error error = wn_attempt(wn_sendf("[\"nvim_list_tabpages\"]"), &json); if (!error && result) { wn_expect(wn_to_ints(json, result)); } return error; }

WN_HOST(uint32_t, nvim_list_uis, void);
// See `:help nvim_list_uis()`.
static inline wn_json nvim_list_uis(void) { return wn_receive(wn_host_nvim_list_uis()); }
// Like nvim_list_uis, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_list_uis(wn_json *result) { return wn_attempt(wn_sendf("[\"nvim_list_uis\"]"), result); }

WN_HOST(uint32_t, nvim_list_wins, void);
// See `:help nvim_list_wins()`.
static inline wn_ints nvim_list_wins(void) { wn_ints result = {0}; wn_expect(wn_to_ints(wn_receive(wn_host_nvim_list_wins()), &result)); return result; }
// Like nvim_list_wins, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_list_wins(wn_ints *result) { wn_json json; wn_error error = wn_attempt(wn_sendf("[\"nvim_list_wins\"]"), &json); if (!error && result) { wn_expect(wn_to_ints(json, result)); } return error; }

WN_HOST(uint32_t, nvim_load_context, WN_ID);
// See `:help nvim_load_context()`.
static inline wn_pending nvim_load_context(wn_json dict) { return wn_defer(wn_host_nvim_load_context(wn_sendf("[%j]", wn_or(dict, "{}")))); }
// Like nvim_load_context, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_load_context(wn_json dict, wn_json *result) { return wn_attempt(wn_sendf("[\"nvim_load_context\",%j]", wn_or(dict, "{}")), result); }

WN_HOST(uint32_t, nvim_notify, WN_ID);
// See `:help nvim_notify()`. Neovim has deprecated it.
static inline wn_pending nvim_notify(wn_str msg, int64_t log_level, wn_json opts) { return wn_defer(wn_host_nvim_notify(wn_sendf("[%S,%l,%j]", msg, log_level, wn_or(opts, "{}")))); }
// Like nvim_notify, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_notify(wn_str msg, int64_t log_level, wn_json opts, wn_json *result) { return wn_attempt(wn_sendf("[\"nvim_notify\",%S,%l,%j]", msg, log_level, wn_or(opts, "{}")), result); }

WN_HOST(uint32_t, nvim_open_tabpage, WN_ID);
// See `:help nvim_open_tabpage()`. Needs Neovim 0.12.
static inline int64_t nvim_open_tabpage(int64_t buf, bool enter, wn_json config) { int64_t result = {0}; wn_expect(wn_to_int(wn_receive(wn_host_nvim_open_tabpage(wn_sendf("[%l,%b,%j]", buf, enter, wn_or(config, "{}")))), &result)); return result; }
// Like nvim_open_tabpage, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_open_tabpage(int64_t buf, bool enter, wn_json config, int64_t *result) { wn_json json; wn_error error = wn_attempt(wn_sendf("[\"nvim_open_tabpage\",%l,%b,%j]", buf, enter, wn_or(config, "{}")), &json); if (!error && result) { wn_expect(wn_to_int(json, result)); } return error; }

WN_HOST(uint32_t, nvim_open_term, WN_ID);
// See `:help nvim_open_term()`.
static inline int64_t nvim_open_term(int64_t buf, wn_json opts) { int64_t result = {0}; wn_expect(wn_to_int(wn_receive(wn_host_nvim_open_term(wn_sendf("[%l,%j]", buf, wn_or(opts, "{}")))), &result)); return result; }
// Like nvim_open_term, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_open_term(int64_t buf, wn_json opts, int64_t *result) { wn_json json; wn_error error = wn_attempt(wn_sendf("[\"nvim_open_term\",%l,%j]", buf, wn_or(opts, "{}")), &json); if (!error && result) { wn_expect(wn_to_int(json, result)); } return error; }

WN_HOST(uint32_t, nvim_open_win, WN_ID);
// See `:help nvim_open_win()`.
static inline int64_t nvim_open_win(int64_t buf, bool enter, wn_json config) { int64_t result = {0}; wn_expect(wn_to_int(wn_receive(wn_host_nvim_open_win(wn_sendf("[%l,%b,%j]", buf, enter, wn_or(config, "{}")))), &result)); return result; }
// Like nvim_open_win, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_open_win(int64_t buf, bool enter, wn_json config, int64_t *result) { wn_json json; wn_error error = wn_attempt(wn_sendf("[\"nvim_open_win\",%l,%b,%j]", buf, enter, wn_or(config, "{}")), &json); if (!error && result) { wn_expect(wn_to_int(json, result)); } return error; }

WN_HOST(void, nvim_out_write, WN_ID);
// See `:help nvim_out_write()`. Neovim has deprecated it.
static inline void nvim_out_write(wn_str str) { wn_host_nvim_out_write(wn_sendf("[%S]", str)); }
// Like nvim_out_write, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_out_write(wn_str str) { return wn_attempt(wn_sendf("[\"nvim_out_write\",%S]", str), NULL); }

WN_HOST(uint32_t, nvim_parse_cmd, WN_ID);
// See `:help nvim_parse_cmd()`. Needs Neovim 0.8.
static inline wn_json nvim_parse_cmd(wn_str str, wn_json opts) { return wn_receive(wn_host_nvim_parse_cmd(wn_sendf("[%S,%j]", str, wn_or(opts, "{}")))); }
// Like nvim_parse_cmd, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_parse_cmd(wn_str str, wn_json opts, wn_json *result) { return wn_attempt(wn_sendf("[\"nvim_parse_cmd\",%S,%j]", str, wn_or(opts, "{}")), result); }

WN_HOST(uint32_t, nvim_parse_expression, WN_ID);
// See `:help nvim_parse_expression()`.
static inline wn_json nvim_parse_expression(wn_str expr, wn_str flags, bool hl) { return wn_receive(wn_host_nvim_parse_expression(wn_sendf("[%S,%S,%b]", expr, flags, hl))); }
// Like nvim_parse_expression, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_parse_expression(wn_str expr, wn_str flags, bool hl, wn_json *result) { return wn_attempt(wn_sendf("[\"nvim_parse_expression\",%S,%S,%b]", expr, flags, hl), result); }

WN_HOST(uint32_t, nvim_paste, WN_ID);
// See `:help nvim_paste()`.
static inline wn_pending nvim_paste(wn_str data, bool crlf, int64_t phase) { return wn_defer(wn_host_nvim_paste(wn_sendf("[%S,%b,%l]", data, crlf, phase))); }
// Like nvim_paste, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_paste(wn_str data, bool crlf, int64_t phase, bool *result) { wn_json json; wn_error error = wn_attempt(wn_sendf("[\"nvim_paste\",%S,%b,%l]", data, crlf, phase), &json); if (!error && result) { wn_expect(wn_to_bool(json, result)); } return error; }

WN_HOST(void, nvim_put, WN_ID);
// See `:help nvim_put()`.
static inline void nvim_put(wn_lines lines, wn_str type, bool after, bool follow) { wn_host_nvim_put(wn_sendf("[%L,%S,%b,%b]", lines, type, after, follow)); }
// Like nvim_put, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_put(wn_lines lines, wn_str type, bool after, bool follow) { return wn_attempt(wn_sendf("[\"nvim_put\",%L,%S,%b,%b]", lines, type, after, follow), NULL); }

WN_HOST(uint32_t, nvim_replace_termcodes, WN_ID);
// See `:help nvim_replace_termcodes()`.
static inline wn_str nvim_replace_termcodes(wn_str str, bool from_part, bool do_lt, bool special) { wn_str result = {0}; wn_expect(wn_to_string(wn_receive(wn_host_nvim_replace_termcodes(wn_sendf("[%S,%b,%b,%b]", str, from_part, do_lt, special))), &result)); return result; }
// Like nvim_replace_termcodes, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_replace_termcodes(wn_str str, bool from_part, bool do_lt, bool special, wn_str *result) { wn_json json; wn_error error = wn_attempt(wn_sendf("[\"nvim_replace_termcodes\",%S,%b,%b,%b]", str, from_part, do_lt, special), &json); if (!error && result) { wn_expect(wn_to_string(json, result)); } return error; }

WN_HOST(void, nvim_select_popupmenu_item, WN_ID);
// See `:help nvim_select_popupmenu_item()`.
static inline void nvim_select_popupmenu_item(int64_t item, bool insert, bool finish, wn_json opts) { wn_host_nvim_select_popupmenu_item(wn_sendf("[%l,%b,%b,%j]", item, insert, finish, wn_or(opts, "{}"))); }
// Like nvim_select_popupmenu_item, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_select_popupmenu_item(int64_t item, bool insert, bool finish, wn_json opts) { return wn_attempt(wn_sendf("[\"nvim_select_popupmenu_item\",%l,%b,%b,%j]", item, insert, finish, wn_or(opts, "{}")), NULL); }

WN_HOST(void, nvim_set_current_buf, WN_ID);
// See `:help nvim_set_current_buf()`.
static inline void nvim_set_current_buf(int64_t buf) { wn_host_nvim_set_current_buf(wn_sendf("[%l]", buf)); }
// Like nvim_set_current_buf, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_set_current_buf(int64_t buf) { return wn_attempt(wn_sendf("[\"nvim_set_current_buf\",%l]", buf), NULL); }

WN_HOST(void, nvim_set_current_dir, WN_ID);
// See `:help nvim_set_current_dir()`.
static inline void nvim_set_current_dir(wn_str dir) { wn_host_nvim_set_current_dir(wn_sendf("[%S]", dir)); }
// Like nvim_set_current_dir, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_set_current_dir(wn_str dir) { return wn_attempt(wn_sendf("[\"nvim_set_current_dir\",%S]", dir), NULL); }

WN_HOST(void, nvim_set_current_line, WN_ID);
// See `:help nvim_set_current_line()`.
static inline void nvim_set_current_line(wn_str line) { wn_host_nvim_set_current_line(wn_sendf("[%S]", line)); }
// Like nvim_set_current_line, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_set_current_line(wn_str line) { return wn_attempt(wn_sendf("[\"nvim_set_current_line\",%S]", line), NULL); }

WN_HOST(void, nvim_set_current_tabpage, WN_ID);
// See `:help nvim_set_current_tabpage()`.
static inline void nvim_set_current_tabpage(int64_t tabpage) { wn_host_nvim_set_current_tabpage(wn_sendf("[%l]", tabpage)); }
// Like nvim_set_current_tabpage, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_set_current_tabpage(int64_t tabpage) { return wn_attempt(wn_sendf("[\"nvim_set_current_tabpage\",%l]", tabpage), NULL); }

WN_HOST(void, nvim_set_current_win, WN_ID);
// See `:help nvim_set_current_win()`.
static inline void nvim_set_current_win(int64_t win) { wn_host_nvim_set_current_win(wn_sendf("[%l]", win)); }
// Like nvim_set_current_win, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_set_current_win(int64_t win) { return wn_attempt(wn_sendf("[\"nvim_set_current_win\",%l]", win), NULL); }

WN_HOST(void, nvim_set_decoration_provider, WN_ID);
// See `:help nvim_set_decoration_provider()`.
static inline void nvim_set_decoration_provider(int64_t ns_id, wn_json opts) { wn_host_nvim_set_decoration_provider(wn_sendf("[%l,%j]", ns_id, wn_or(opts, "{}"))); }
// Like nvim_set_decoration_provider, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_set_decoration_provider(int64_t ns_id, wn_json opts) { return wn_attempt(wn_sendf("[\"nvim_set_decoration_provider\",%l,%j]", ns_id, wn_or(opts, "{}")), NULL); }

WN_HOST(void, nvim_set_hl, WN_ID);
// See `:help nvim_set_hl()`.
static inline void nvim_set_hl(int64_t ns_id, wn_str name, wn_json val) { wn_host_nvim_set_hl(wn_sendf("[%l,%S,%j]", ns_id, name, wn_or(val, "{}"))); }
// Like nvim_set_hl, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_set_hl(int64_t ns_id, wn_str name, wn_json val) { return wn_attempt(wn_sendf("[\"nvim_set_hl\",%l,%S,%j]", ns_id, name, wn_or(val, "{}")), NULL); }

WN_HOST(void, nvim_set_hl_ns, WN_ID);
// See `:help nvim_set_hl_ns()`. Needs Neovim 0.8.
static inline void nvim_set_hl_ns(int64_t ns_id) { wn_host_nvim_set_hl_ns(wn_sendf("[%l]", ns_id)); }
// Like nvim_set_hl_ns, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_set_hl_ns(int64_t ns_id) { return wn_attempt(wn_sendf("[\"nvim_set_hl_ns\",%l]", ns_id), NULL); }

WN_HOST(void, nvim_set_hl_ns_fast, WN_ID);
// See `:help nvim_set_hl_ns_fast()`. Needs Neovim 0.8.
static inline void nvim_set_hl_ns_fast(int64_t ns_id) { wn_host_nvim_set_hl_ns_fast(wn_sendf("[%l]", ns_id)); }
// Like nvim_set_hl_ns_fast, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_set_hl_ns_fast(int64_t ns_id) { return wn_attempt(wn_sendf("[\"nvim_set_hl_ns_fast\",%l]", ns_id), NULL); }

WN_HOST(void, nvim_set_keymap, WN_ID);
// See `:help nvim_set_keymap()`.
static inline void nvim_set_keymap(wn_str mode, wn_str lhs, wn_str rhs, wn_json opts) { wn_host_nvim_set_keymap(wn_sendf("[%S,%S,%S,%j]", mode, lhs, rhs, wn_or(opts, "{}"))); }
// Like nvim_set_keymap, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_set_keymap(wn_str mode, wn_str lhs, wn_str rhs, wn_json opts) { return wn_attempt(wn_sendf("[\"nvim_set_keymap\",%S,%S,%S,%j]", mode, lhs, rhs, wn_or(opts, "{}")), NULL); }

WN_HOST(void, nvim_set_option, WN_ID);
// See `:help nvim_set_option()`. Neovim has deprecated it.
static inline void nvim_set_option(wn_str name, wn_json value) { wn_host_nvim_set_option(wn_sendf("[%S,%j]", name, value)); }
// Like nvim_set_option, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_set_option(wn_str name, wn_json value) { return wn_attempt(wn_sendf("[\"nvim_set_option\",%S,%j]", name, value), NULL); }

WN_HOST(void, nvim_set_option_value, WN_ID);
// See `:help nvim_set_option_value()`.
static inline void nvim_set_option_value(wn_str name, wn_json value, wn_json opts) { wn_host_nvim_set_option_value(wn_sendf("[%S,%j,%j]", name, value, wn_or(opts, "{}"))); }
// Like nvim_set_option_value, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_set_option_value(wn_str name, wn_json value, wn_json opts) { return wn_attempt(wn_sendf("[\"nvim_set_option_value\",%S,%j,%j]", name, value, wn_or(opts, "{}")), NULL); }

WN_HOST(void, nvim_set_var, WN_ID);
// See `:help nvim_set_var()`.
static inline void nvim_set_var(wn_str name, wn_json value) { wn_host_nvim_set_var(wn_sendf("[%S,%j]", name, value)); }
// Like nvim_set_var, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_set_var(wn_str name, wn_json value) { return wn_attempt(wn_sendf("[\"nvim_set_var\",%S,%j]", name, value), NULL); }

WN_HOST(void, nvim_set_vvar, WN_ID);
// See `:help nvim_set_vvar()`.
static inline void nvim_set_vvar(wn_str name, wn_json value) { wn_host_nvim_set_vvar(wn_sendf("[%S,%j]", name, value)); }
// Like nvim_set_vvar, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_set_vvar(wn_str name, wn_json value) { return wn_attempt(wn_sendf("[\"nvim_set_vvar\",%S,%j]", name, value), NULL); }

WN_HOST(uint32_t, nvim_strwidth, WN_ID);
// See `:help nvim_strwidth()`.
static inline int64_t nvim_strwidth(wn_str text) { int64_t result = {0}; wn_expect(wn_to_int(wn_receive(wn_host_nvim_strwidth(wn_sendf("[%S]", text))), &result)); return result; }
// Like nvim_strwidth, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_strwidth(wn_str text, int64_t *result) { wn_json json; wn_error error = wn_attempt(wn_sendf("[\"nvim_strwidth\",%S]", text), &json); if (!error && result) { wn_expect(wn_to_int(json, result)); } return error; }

WN_HOST(void, nvim_tabpage_del_var, WN_ID);
// See `:help nvim_tabpage_del_var()`.
static inline void nvim_tabpage_del_var(int64_t tabpage, wn_str name) { wn_host_nvim_tabpage_del_var(wn_sendf("[%l,%S]", tabpage, name)); }
// Like nvim_tabpage_del_var, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_tabpage_del_var(int64_t tabpage, wn_str name) { return wn_attempt(wn_sendf("[\"nvim_tabpage_del_var\",%l,%S]", tabpage, name), NULL); }

WN_HOST(uint32_t, nvim_tabpage_get_number, WN_ID);
// See `:help nvim_tabpage_get_number()`.
static inline int64_t nvim_tabpage_get_number(int64_t tabpage) { int64_t result = {0}; wn_expect(wn_to_int(wn_receive(wn_host_nvim_tabpage_get_number(wn_sendf("[%l]", tabpage))), &result)); return result; }
// Like nvim_tabpage_get_number, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_tabpage_get_number(int64_t tabpage, int64_t *result) { wn_json json; wn_error error = wn_attempt(wn_sendf("[\"nvim_tabpage_get_number\",%l]", tabpage), &json); if (!error && result) { wn_expect(wn_to_int(json, result)); } return error; }

WN_HOST(uint32_t, nvim_tabpage_get_var, WN_ID);
// See `:help nvim_tabpage_get_var()`.
static inline wn_json nvim_tabpage_get_var(int64_t tabpage, wn_str name) { return wn_receive(wn_host_nvim_tabpage_get_var(wn_sendf("[%l,%S]", tabpage, name))); }
// Like nvim_tabpage_get_var, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_tabpage_get_var(int64_t tabpage, wn_str name, wn_json *result) { return wn_attempt(wn_sendf("[\"nvim_tabpage_get_var\",%l,%S]", tabpage, name), result); }

WN_HOST(uint32_t, nvim_tabpage_get_win, WN_ID);
// See `:help nvim_tabpage_get_win()`.
static inline int64_t nvim_tabpage_get_win(int64_t tabpage) { int64_t result = {0}; wn_expect(wn_to_int(wn_receive(wn_host_nvim_tabpage_get_win(wn_sendf("[%l]", tabpage))), &result)); return result; }
// Like nvim_tabpage_get_win, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_tabpage_get_win(int64_t tabpage, int64_t *result) { wn_json json; wn_error error = wn_attempt(wn_sendf("[\"nvim_tabpage_get_win\",%l]", tabpage), &json); if (!error && result) { wn_expect(wn_to_int(json, result)); } return error; }

WN_HOST(uint32_t, nvim_tabpage_is_valid, WN_ID);
// See `:help nvim_tabpage_is_valid()`.
static inline bool nvim_tabpage_is_valid(int64_t tabpage) { bool result = {0}; wn_expect(wn_to_bool(wn_receive(wn_host_nvim_tabpage_is_valid(wn_sendf("[%l]", tabpage))), &result)); return result; }
// Like nvim_tabpage_is_valid, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_tabpage_is_valid(int64_t tabpage, bool *result) { wn_json json; wn_error error = wn_attempt(wn_sendf("[\"nvim_tabpage_is_valid\",%l]", tabpage), &json); if (!error && result) { wn_expect(wn_to_bool(json, result)); } return error; }

WN_HOST(uint32_t, nvim_tabpage_list_wins, WN_ID);
// See `:help nvim_tabpage_list_wins()`.
static inline wn_ints nvim_tabpage_list_wins(int64_t tabpage) { wn_ints result = {0}; wn_expect(wn_to_ints(wn_receive(wn_host_nvim_tabpage_list_wins(wn_sendf("[%l]", tabpage))), &result)); return result; }
// Like nvim_tabpage_list_wins, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_tabpage_list_wins(int64_t tabpage, wn_ints *result) { wn_json json; wn_error error = wn_attempt(wn_sendf("[\"nvim_tabpage_list_wins\",%l]", tabpage), &json); if (!error && result) { wn_expect(wn_to_ints(json, result)); } return error; }

WN_HOST(void, nvim_tabpage_set_var, WN_ID);
// See `:help nvim_tabpage_set_var()`.
static inline void nvim_tabpage_set_var(int64_t tabpage, wn_str name, wn_json value) { wn_host_nvim_tabpage_set_var(wn_sendf("[%l,%S,%j]", tabpage, name, value)); }
// Like nvim_tabpage_set_var, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_tabpage_set_var(int64_t tabpage, wn_str name, wn_json value) { return wn_attempt(wn_sendf("[\"nvim_tabpage_set_var\",%l,%S,%j]", tabpage, name, value), NULL); }

WN_HOST(void, nvim_tabpage_set_win, WN_ID);
// See `:help nvim_tabpage_set_win()`. Needs Neovim 0.10.
static inline void nvim_tabpage_set_win(int64_t tabpage, int64_t win) { wn_host_nvim_tabpage_set_win(wn_sendf("[%l,%l]", tabpage, win)); }
// Like nvim_tabpage_set_win, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_tabpage_set_win(int64_t tabpage, int64_t win) { return wn_attempt(wn_sendf("[\"nvim_tabpage_set_win\",%l,%l]", tabpage, win), NULL); }

WN_HOST(void, nvim_ui_send, WN_ID);
// See `:help nvim_ui_send()`. Needs Neovim 0.12.
static inline void nvim_ui_send(wn_str content) { wn_host_nvim_ui_send(wn_sendf("[%S]", content)); }
// Like nvim_ui_send, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_ui_send(wn_str content) { return wn_attempt(wn_sendf("[\"nvim_ui_send\",%S]", content), NULL); }

WN_HOST(uint32_t, nvim_win_call, WN_ID);
// See `:help nvim_win_call()`.
static inline wn_json nvim_win_call(int64_t win, wn_json fun) { return wn_receive(wn_host_nvim_win_call(wn_sendf("[%l,%j]", win, fun))); }
// Like nvim_win_call, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_win_call(int64_t win, wn_json fun, wn_json *result) { return wn_attempt(wn_sendf("[\"nvim_win_call\",%l,%j]", win, fun), result); }

WN_HOST(void, nvim_win_close, WN_ID);
// See `:help nvim_win_close()`.
static inline void nvim_win_close(int64_t win, bool force) { wn_host_nvim_win_close(wn_sendf("[%l,%b]", win, force)); }
// Like nvim_win_close, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_win_close(int64_t win, bool force) { return wn_attempt(wn_sendf("[\"nvim_win_close\",%l,%b]", win, force), NULL); }

WN_HOST(void, nvim_win_del_var, WN_ID);
// See `:help nvim_win_del_var()`.
static inline void nvim_win_del_var(int64_t win, wn_str name) { wn_host_nvim_win_del_var(wn_sendf("[%l,%S]", win, name)); }
// Like nvim_win_del_var, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_win_del_var(int64_t win, wn_str name) { return wn_attempt(wn_sendf("[\"nvim_win_del_var\",%l,%S]", win, name), NULL); }

WN_HOST(uint32_t, nvim_win_get_buf, WN_ID);
// See `:help nvim_win_get_buf()`.
static inline int64_t nvim_win_get_buf(int64_t win) { int64_t result = {0}; wn_expect(wn_to_int(wn_receive(wn_host_nvim_win_get_buf(wn_sendf("[%l]", win))), &result)); return result; }
// Like nvim_win_get_buf, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_win_get_buf(int64_t win, int64_t *result) { wn_json json; wn_error error = wn_attempt(wn_sendf("[\"nvim_win_get_buf\",%l]", win), &json); if (!error && result) { wn_expect(wn_to_int(json, result)); } return error; }

WN_HOST(uint32_t, nvim_win_get_config, WN_ID);
// See `:help nvim_win_get_config()`.
static inline wn_json nvim_win_get_config(int64_t win) { return wn_receive(wn_host_nvim_win_get_config(wn_sendf("[%l]", win))); }
// Like nvim_win_get_config, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_win_get_config(int64_t win, wn_json *result) { return wn_attempt(wn_sendf("[\"nvim_win_get_config\",%l]", win), result); }

WN_HOST(uint32_t, nvim_win_get_cursor, WN_ID);
// See `:help nvim_win_get_cursor()`.
static inline wn_pair nvim_win_get_cursor(int64_t win) { wn_pair result = {0}; wn_expect(wn_to_pair(wn_receive(wn_host_nvim_win_get_cursor(wn_sendf("[%l]", win))), &result)); return result; }
// Like nvim_win_get_cursor, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_win_get_cursor(int64_t win, wn_pair *result) { wn_json json; wn_error error = wn_attempt(wn_sendf("[\"nvim_win_get_cursor\",%l]", win), &json); if (!error && result) { wn_expect(wn_to_pair(json, result)); } return error; }

WN_HOST(uint32_t, nvim_win_get_height, WN_ID);
// See `:help nvim_win_get_height()`.
static inline int64_t nvim_win_get_height(int64_t win) { int64_t result = {0}; wn_expect(wn_to_int(wn_receive(wn_host_nvim_win_get_height(wn_sendf("[%l]", win))), &result)); return result; }
// Like nvim_win_get_height, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_win_get_height(int64_t win, int64_t *result) { wn_json json; wn_error error = wn_attempt(wn_sendf("[\"nvim_win_get_height\",%l]", win), &json); if (!error && result) { wn_expect(wn_to_int(json, result)); } return error; }

WN_HOST(uint32_t, nvim_win_get_number, WN_ID);
// See `:help nvim_win_get_number()`.
static inline int64_t nvim_win_get_number(int64_t win) { int64_t result = {0}; wn_expect(wn_to_int(wn_receive(wn_host_nvim_win_get_number(wn_sendf("[%l]", win))), &result)); return result; }
// Like nvim_win_get_number, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_win_get_number(int64_t win, int64_t *result) { wn_json json; wn_error error = wn_attempt(wn_sendf("[\"nvim_win_get_number\",%l]", win), &json); if (!error && result) { wn_expect(wn_to_int(json, result)); } return error; }

WN_HOST(uint32_t, nvim_win_get_option, WN_ID);
// See `:help nvim_win_get_option()`. Neovim has deprecated it.
static inline wn_json nvim_win_get_option(int64_t window, wn_str name) { return wn_receive(wn_host_nvim_win_get_option(wn_sendf("[%l,%S]", window, name))); }
// Like nvim_win_get_option, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_win_get_option(int64_t window, wn_str name, wn_json *result) { return wn_attempt(wn_sendf("[\"nvim_win_get_option\",%l,%S]", window, name), result); }

WN_HOST(uint32_t, nvim_win_get_position, WN_ID);
// See `:help nvim_win_get_position()`.
static inline wn_pair nvim_win_get_position(int64_t win) { wn_pair result = {0}; wn_expect(wn_to_pair(wn_receive(wn_host_nvim_win_get_position(wn_sendf("[%l]", win))), &result)); return result; }
// Like nvim_win_get_position, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_win_get_position(int64_t win, wn_pair *result) { wn_json json; wn_error error = wn_attempt(wn_sendf("[\"nvim_win_get_position\",%l]", win), &json); if (!error && result) { wn_expect(wn_to_pair(json, result)); } return error; }

WN_HOST(uint32_t, nvim_win_get_tabpage, WN_ID);
// See `:help nvim_win_get_tabpage()`.
static inline int64_t nvim_win_get_tabpage(int64_t win) { int64_t result = {0}; wn_expect(wn_to_int(wn_receive(wn_host_nvim_win_get_tabpage(wn_sendf("[%l]", win))), &result)); return result; }
// Like nvim_win_get_tabpage, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_win_get_tabpage(int64_t win, int64_t *result) { wn_json json; wn_error error = wn_attempt(wn_sendf("[\"nvim_win_get_tabpage\",%l]", win), &json); if (!error && result) { wn_expect(wn_to_int(json, result)); } return error; }

WN_HOST(uint32_t, nvim_win_get_var, WN_ID);
// See `:help nvim_win_get_var()`.
static inline wn_json nvim_win_get_var(int64_t win, wn_str name) { return wn_receive(wn_host_nvim_win_get_var(wn_sendf("[%l,%S]", win, name))); }
// Like nvim_win_get_var, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_win_get_var(int64_t win, wn_str name, wn_json *result) { return wn_attempt(wn_sendf("[\"nvim_win_get_var\",%l,%S]", win, name), result); }

WN_HOST(uint32_t, nvim_win_get_width, WN_ID);
// See `:help nvim_win_get_width()`.
static inline int64_t nvim_win_get_width(int64_t win) { int64_t result = {0}; wn_expect(wn_to_int(wn_receive(wn_host_nvim_win_get_width(wn_sendf("[%l]", win))), &result)); return result; }
// Like nvim_win_get_width, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_win_get_width(int64_t win, int64_t *result) { wn_json json; wn_error error = wn_attempt(wn_sendf("[\"nvim_win_get_width\",%l]", win), &json); if (!error && result) { wn_expect(wn_to_int(json, result)); } return error; }

WN_HOST(void, nvim_win_hide, WN_ID);
// See `:help nvim_win_hide()`.
static inline void nvim_win_hide(int64_t win) { wn_host_nvim_win_hide(wn_sendf("[%l]", win)); }
// Like nvim_win_hide, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_win_hide(int64_t win) { return wn_attempt(wn_sendf("[\"nvim_win_hide\",%l]", win), NULL); }

WN_HOST(uint32_t, nvim_win_is_valid, WN_ID);
// See `:help nvim_win_is_valid()`.
static inline bool nvim_win_is_valid(int64_t win) { bool result = {0}; wn_expect(wn_to_bool(wn_receive(wn_host_nvim_win_is_valid(wn_sendf("[%l]", win))), &result)); return result; }
// Like nvim_win_is_valid, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_win_is_valid(int64_t win, bool *result) { wn_json json; wn_error error = wn_attempt(wn_sendf("[\"nvim_win_is_valid\",%l]", win), &json); if (!error && result) { wn_expect(wn_to_bool(json, result)); } return error; }

WN_HOST(void, nvim_win_set_buf, WN_ID);
// See `:help nvim_win_set_buf()`.
static inline void nvim_win_set_buf(int64_t win, int64_t buf) { wn_host_nvim_win_set_buf(wn_sendf("[%l,%l]", win, buf)); }
// Like nvim_win_set_buf, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_win_set_buf(int64_t win, int64_t buf) { return wn_attempt(wn_sendf("[\"nvim_win_set_buf\",%l,%l]", win, buf), NULL); }

WN_HOST(void, nvim_win_set_config, WN_ID);
// See `:help nvim_win_set_config()`.
static inline void nvim_win_set_config(int64_t win, wn_json config) { wn_host_nvim_win_set_config(wn_sendf("[%l,%j]", win, wn_or(config, "{}"))); }
// Like nvim_win_set_config, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_win_set_config(int64_t win, wn_json config) { return wn_attempt(wn_sendf("[\"nvim_win_set_config\",%l,%j]", win, wn_or(config, "{}")), NULL); }

WN_HOST(void, nvim_win_set_cursor, WN_ID);
// See `:help nvim_win_set_cursor()`.
static inline void nvim_win_set_cursor(int64_t win, wn_pair pos) { wn_host_nvim_win_set_cursor(wn_sendf("[%l,[%l,%l]]", win, pos.row, pos.col)); }
// Like nvim_win_set_cursor, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_win_set_cursor(int64_t win, wn_pair pos) { return wn_attempt(wn_sendf("[\"nvim_win_set_cursor\",%l,[%l,%l]]", win, pos.row, pos.col), NULL); }

WN_HOST(void, nvim_win_set_height, WN_ID);
// See `:help nvim_win_set_height()`.
static inline void nvim_win_set_height(int64_t win, int64_t height) { wn_host_nvim_win_set_height(wn_sendf("[%l,%l]", win, height)); }
// Like nvim_win_set_height, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_win_set_height(int64_t win, int64_t height) { return wn_attempt(wn_sendf("[\"nvim_win_set_height\",%l,%l]", win, height), NULL); }

WN_HOST(void, nvim_win_set_hl_ns, WN_ID);
// See `:help nvim_win_set_hl_ns()`. Needs Neovim 0.8.
static inline void nvim_win_set_hl_ns(int64_t win, int64_t ns_id) { wn_host_nvim_win_set_hl_ns(wn_sendf("[%l,%l]", win, ns_id)); }
// Like nvim_win_set_hl_ns, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_win_set_hl_ns(int64_t win, int64_t ns_id) { return wn_attempt(wn_sendf("[\"nvim_win_set_hl_ns\",%l,%l]", win, ns_id), NULL); }

WN_HOST(void, nvim_win_set_option, WN_ID);
// See `:help nvim_win_set_option()`. Neovim has deprecated it.
static inline void nvim_win_set_option(int64_t window, wn_str name, wn_json value) { wn_host_nvim_win_set_option(wn_sendf("[%l,%S,%j]", window, name, value)); }
// Like nvim_win_set_option, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_win_set_option(int64_t window, wn_str name, wn_json value) { return wn_attempt(wn_sendf("[\"nvim_win_set_option\",%l,%S,%j]", window, name, value), NULL); }

WN_HOST(void, nvim_win_set_var, WN_ID);
// See `:help nvim_win_set_var()`.
static inline void nvim_win_set_var(int64_t win, wn_str name, wn_json value) { wn_host_nvim_win_set_var(wn_sendf("[%l,%S,%j]", win, name, value)); }
// Like nvim_win_set_var, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_win_set_var(int64_t win, wn_str name, wn_json value) { return wn_attempt(wn_sendf("[\"nvim_win_set_var\",%l,%S,%j]", win, name, value), NULL); }

WN_HOST(void, nvim_win_set_width, WN_ID);
// See `:help nvim_win_set_width()`.
static inline void nvim_win_set_width(int64_t win, int64_t width) { wn_host_nvim_win_set_width(wn_sendf("[%l,%l]", win, width)); }
// Like nvim_win_set_width, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_win_set_width(int64_t win, int64_t width) { return wn_attempt(wn_sendf("[\"nvim_win_set_width\",%l,%l]", win, width), NULL); }

WN_HOST(uint32_t, nvim_win_text_height, WN_ID);
// See `:help nvim_win_text_height()`. Needs Neovim 0.10.
static inline wn_json nvim_win_text_height(int64_t win, wn_json opts) { return wn_receive(wn_host_nvim_win_text_height(wn_sendf("[%l,%j]", win, wn_or(opts, "{}")))); }
// Like nvim_win_text_height, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_win_text_height(int64_t win, wn_json opts, wn_json *result) { return wn_attempt(wn_sendf("[\"nvim_win_text_height\",%l,%j]", win, wn_or(opts, "{}")), result); }
