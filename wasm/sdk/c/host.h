// The imports besides the editor API. The linker keeps only those in use.
#ifndef WASM_NVIM_HOST_H
#define WASM_NVIM_HOST_H

#include "wasm_nvim.h"

// native.c stands in for these in a unit test.
#ifdef __wasm__
#define WN_BASIC(name) WN_IMPORT(name)
#else
#define WN_BASIC(name)
#endif
WN_BASIC(get_id) uint32_t wn_host_get_id(void);
WN_BASIC(set_value) void wn_host_set_value(uint32_t id, const char *pointer, size_t size);
WN_BASIC(fail) void wn_host_fail(uint32_t id);
WN_BASIC(yield) uint32_t wn_host_yield(void);

WN_HOST(size_t, get_value_size, WN_ID);
WN_HOST(char *, get_value_addr, WN_ID);
WN_HOST(void, drop_value, WN_ID);
WN_HOST(void, lua_exec, WN_ID);
WN_HOST(uint32_t, set_extmarks, WN_ID);

#define WN_NUMBER(name) __attribute__((unused)) uint32_t name
WN_HOST(uint32_t, handle_open, WN_NUMBER(spec), WN_NUMBER(input));
WN_HOST(void, handle_next, WN_NUMBER(handle), WN_NUMBER(call));
WN_HOST(uint32_t, handle_write, WN_NUMBER(handle), WN_ID);
WN_HOST(void, handle_close, WN_NUMBER(handle));
WN_HOST(uint32_t, defer, void);
WN_HOST(void, finish, WN_NUMBER(call), WN_NUMBER(failed), WN_ID);

// The members "cmd" and "cwd" of a program.
wn_json wn_command(wn_program program);
// The flat list of numbers that set_extmarks takes.
wn_json wn_mark_numbers(const wn_extmark *marks, size_t count);
WN_HOST(uint32_t, lua_eval, WN_ID);
WN_HOST(uint32_t, call, WN_ID);
WN_HOST(uint32_t, callback, WN_ID);
WN_HOST(void, drop_ref, WN_ID);
WN_HOST(uint32_t, store_get, WN_ID);
WN_HOST(void, store_set, __attribute__((unused)) uint32_t key, WN_ID);
WN_HOST(uint32_t, http, WN_ID);
WN_HOST(void, spawn, WN_ID);
WN_HOST(uint32_t, exec, WN_ID);

#endif
