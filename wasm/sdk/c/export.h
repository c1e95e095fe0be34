// WN_EXPORT, and what it and the generated editor API are made of. Include wasm_nvim.h, not this.
#ifndef WASM_NVIM_EXPORT_H
#define WASM_NVIM_EXPORT_H

// Lets Lua call `name`: WN_EXPORT(greet, string, string, "Greets someone.");
//
// `takes` and `gives` are each one of: void; boolean (bool); int (int64_t); float (double);
// string or bytes (wn_str); lines (wn_lines); json (wn_json). `takes` may also be tool (wn_tool_request), and
// `gives` may be findings (wn_findings), or later, later_bytes or later_lines (wn_reply).
// A function named init runs after each load.
// If the module has a WN_MANIFEST, one named deinit runs before an unload or a quit.
#define WN_EXPORT(name, takes, gives, doc)                                                                   \
  WN_EXPORT_AS(name) uint32_t wn_export_##name(uint32_t wn_id) {                                             \
    void *wn_start = wn_mark();                                                                              \
    WN_TYPE_##takes wn_value;                                                                                \
    uint32_t wn_result = 0;                                                                                  \
    if (wn_take_##takes(wn_id, &wn_value))                                                                   \
      wn_result = WN_GIVE_##gives(name(WN_PASS_##takes));                                                    \
    return wn_finish(wn_start, wn_result);                                                                   \
  }                                                                                                          \
  __attribute__((constructor)) static void wn_register_##name(void) {                                        \
    static wn_entry entry = {#name, #takes, #gives, doc, NULL};                                              \
    wn_register(&entry);                                                                                     \
  }                                                                                                          \
  struct wn_semicolon

#define WN_TYPE_void char
#define WN_TYPE_boolean bool
#define WN_TYPE_int int64_t
#define WN_TYPE_float double
#define WN_TYPE_string wn_str
#define WN_TYPE_bytes wn_str
#define WN_TYPE_lines wn_lines
#define WN_TYPE_json wn_json
#define WN_TYPE_tool wn_tool_request

#define WN_PASS_void
#define WN_PASS_boolean wn_value
#define WN_PASS_int wn_value
#define WN_PASS_float wn_value
#define WN_PASS_string wn_value
#define WN_PASS_bytes wn_value
#define WN_PASS_lines wn_value
#define WN_PASS_json wn_value
#define WN_PASS_tool wn_value

#define WN_GIVE_void(call) ((call), 0u)
#define WN_GIVE_boolean(call) wn_sendf("%b", (bool)(call))
#define WN_GIVE_int(call) wn_sendf("%l", (int64_t)(call))
#define WN_GIVE_float(call) wn_sendf("%f", (double)(call))
#define WN_GIVE_string(call) wn_give_string(call)
#define WN_GIVE_bytes(call) wn_send(call)
#define WN_GIVE_lines(call) wn_give_lines(call)
#define WN_GIVE_json(call) wn_give_json(call)
#define WN_GIVE_findings(call) wn_give_findings(call)
#define WN_GIVE_later(reply) ((void)(reply).call, 0u)
#define WN_GIVE_later_bytes WN_GIVE_later
#define WN_GIVE_later_lines WN_GIVE_later

#define WN_IMPORT(name) __attribute__((import_module("host"), import_name(#name)))
#define WN_ID __attribute__((unused)) uint32_t id

#ifdef __wasm__
#define WN_EXPORT_AS(name) __attribute__((export_name(#name)))
#define WN_HOST(type, name, ...) WN_IMPORT(name) type wn_host_##name(__VA_ARGS__)
#else
#define WN_EXPORT_AS(name)
#define WN_HOST(type, name, ...)                                                                             \
  static inline type wn_host_##name(__VA_ARGS__) {                                                           \
    wn_panic(#name " needs the editor; test it in test/run.lua");                                            \
  }                                                                                                          \
  struct wn_semicolon
#endif

typedef struct wn_entry {
  const char *name, *takes, *gives, *doc;
  struct wn_entry *next;
} wn_entry;

void wn_register(wn_entry *entry);
uint32_t wn_finish(void *mark, uint32_t result);

bool wn_take_void(uint32_t id, char *out);
bool wn_take_boolean(uint32_t id, bool *out);
bool wn_take_int(uint32_t id, int64_t *out);
bool wn_take_float(uint32_t id, double *out);
bool wn_take_string(uint32_t id, wn_str *out);
bool wn_take_bytes(uint32_t id, wn_str *out);
bool wn_take_lines(uint32_t id, wn_lines *out);
bool wn_take_json(uint32_t id, wn_json *out);

uint32_t wn_give_string(wn_str text);
uint32_t wn_give_lines(wn_lines lines);
uint32_t wn_give_json(wn_json json);

uint32_t wn_send(wn_str bytes);
// Sends what wn_jsonf would build, and leaves nothing allocated.
uint32_t wn_sendf(const char *format, ...);
wn_json wn_receive(uint32_t id);
wn_error wn_outcome(uint32_t id, wn_json *result);
// Members of an object, with one more unless its value is WN_NULL.
wn_json wn_with(wn_json members, const char *key, wn_json value);
wn_json wn_text_or_null(const char *text);
wn_error wn_attempt(uint32_t request, wn_json *result);
wn_pending wn_defer(uint32_t id);
void wn_settle(void);
void wn_expect(bool converted);

static inline wn_json wn_or(wn_json json, const char *empty) {
  return json.size > 0 ? json : (wn_json){empty, 2};
}

#endif
