// Moves values to and from the host, and reaches what lies behind it.
#include "host.h"

uint32_t wn_send(wn_str bytes) {
  uint32_t id = wn_host_get_id();
  wn_host_set_value(id, bytes.data, bytes.size);
  return id;
}

wn_json wn_receive(uint32_t id) {
  size_t size = wn_host_get_value_size(id);
  if (size > 0)
    return (wn_json){wn_host_get_value_addr(id), size};
  wn_host_drop_value(id);
  return (wn_json){"", 0};
}

void wn_panic(const char *message) {
  wn_host_fail(wn_send(wn_cstr(message)));
  __builtin_trap();
}

void wn_expect(bool converted) {
  if (!converted)
    wn_panic("the editor gave a value of an unexpected type");
}

// The id of the last wn_pending, until it is read.
static uint32_t unread;

void wn_settle(void) {
  if (unread)
    wn_host_drop_value(unread);
  unread = 0;
}

wn_pending wn_defer(uint32_t id) {
  wn_settle();
  unread = id;
  return (wn_pending){id};
}

wn_json wn_await(wn_pending pending) {
  if (unread != pending.id)
    wn_panic("call wn_await once, right after the editor call");
  unread = 0;
  return wn_receive(pending.id);
}

// Reads {"ok":value} or {"error":text}.
static wn_error outcome(uint32_t id, wn_json *result) {
  wn_json answer = wn_receive(id);
  wn_str message = {0};
  wn_to_string(wn_get(answer, "error"), &message);
  if (result)
    *result = wn_get(answer, "ok");
  return message.data;
}

wn_error wn_attempt(uint32_t request, wn_json *result) { return outcome(wn_host_call(request), result); }

wn_error wn_call_ref(wn_json ref, wn_json args, wn_json *result) {
  if (!wn_is_null(args) && args.data[0] != '[')
    return "the arguments must be a JSON list";
  if (!wn_at(args, 0).data)
    return wn_attempt(wn_sendf("[%j]", ref), result);
  return wn_attempt(wn_sendf("[%j,%j", ref, (wn_json){args.data + 1, args.size - 1}), result);
}

wn_error wn_call(const char *target, wn_json args, wn_json *result) {
  return wn_call_ref(wn_jsonf("%s", target), args, result);
}

// A callback's data is the two pointers, so the guest has nothing to keep or free.
wn_json wn_callback(wn_json (*body)(wn_json args, void *data), void *data) {
  const char *request = "{\"name\":\"wasm_nvim_callback\",\"data\":[%l,%l]}";
  return wn_receive(wn_host_callback(wn_sendf(request, (int64_t)(uintptr_t)body, (int64_t)(uintptr_t)data)));
}

__attribute__((export_name("wasm_nvim_callback"))) uint32_t wn_export_wasm_nvim_callback(uint32_t id) {
  void *mark = wn_mark();
  wn_json request = wn_receive(id);
  wn_pair pointers;
  wn_expect(wn_to_pair(wn_get(request, "data"), &pointers));
  wn_json (*body)(wn_json, void *) = (wn_json(*)(wn_json, void *))(uintptr_t)pointers.row;
  return wn_finish(mark, wn_give_json(body(wn_get(request, "args"), (void *)(uintptr_t)pointers.col)));
}

void wn_release(wn_json ref) { wn_host_drop_ref(wn_give_json(ref)); }

void wn_lua_exec(wn_str source) { wn_host_lua_exec(wn_send(source)); }

wn_json wn_lua_eval(wn_str source) { return wn_receive(wn_host_lua_eval(wn_send(source))); }

wn_json wn_store_get(wn_str key) { return wn_receive(wn_host_store_get(wn_give_string(key))); }

void wn_store_set(wn_str key, wn_json value) { wn_host_store_set(wn_give_string(key), wn_give_json(value)); }

wn_error wn_http(wn_json request, wn_json *result) {
  return outcome(wn_host_http(wn_give_json(request)), result);
}
