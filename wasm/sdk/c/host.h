// The imports besides the editor API. The linker keeps only those in use.
#ifndef WASM_NVIM_HOST_H
#define WASM_NVIM_HOST_H

#include "wasm_nvim.h"

WN_IMPORT(get_id) uint32_t wn_host_get_id(void);
WN_IMPORT(set_value) void wn_host_set_value(uint32_t id, const char *pointer, size_t size);
WN_IMPORT(get_value_size) size_t wn_host_get_value_size(uint32_t id);
WN_IMPORT(get_value_addr) char *wn_host_get_value_addr(uint32_t id);
WN_IMPORT(drop_value) void wn_host_drop_value(uint32_t id);
WN_IMPORT(fail) void wn_host_fail(uint32_t id);
WN_IMPORT(lua_exec) void wn_host_lua_exec(uint32_t id);
WN_IMPORT(lua_eval) uint32_t wn_host_lua_eval(uint32_t id);
WN_IMPORT(call) uint32_t wn_host_call(uint32_t id);
WN_IMPORT(callback) uint32_t wn_host_callback(uint32_t id);
WN_IMPORT(drop_ref) void wn_host_drop_ref(uint32_t id);
WN_IMPORT(store_get) uint32_t wn_host_store_get(uint32_t key);
WN_IMPORT(store_set) void wn_host_store_set(uint32_t key, uint32_t value);
WN_IMPORT(http) uint32_t wn_host_http(uint32_t id);

#endif
