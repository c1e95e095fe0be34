// Moves values to and from the host, and reaches what lies behind it.
#include "host.h"

#include <stdio.h>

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
#ifdef __wasm__
  wn_host_fail(wn_send(wn_cstr(message)));
#else
  fprintf(stderr, "%s\n", message);
#endif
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

// Marks a wn_pending that is held. No id has this bit.
#define HELD (1u << 31)

static uint32_t claim(uint32_t id) {
  if (id & HELD)
    return id ^ HELD;
  if (unread != id)
    wn_panic("call wn_await once, right after the editor call, or wn_hold the result");
  unread = 0;
  return id;
}

wn_json wn_await(wn_pending pending) { return wn_receive(claim(pending.id)); }

wn_pending wn_hold(wn_pending pending) { return (wn_pending){claim(pending.id) | HELD}; }

bool wn_yield(void) {
  // The calls that run meanwhile would let go of it.
  uint32_t kept = unread;
  unread = 0;
  bool stop = wn_host_yield();
  unread = kept;
  return stop;
}

// Reads {"ok":value} or {"error":text}.
wn_error wn_outcome(uint32_t id, wn_json *result) {
  wn_json answer = wn_receive(id);
  wn_str message = {0};
  wn_to_string(wn_get(answer, "error"), &message);
  if (result)
    *result = wn_get(answer, "ok");
  return message.data;
}

wn_error wn_attempt(uint32_t request, wn_json *result) { return wn_outcome(wn_host_call(request), result); }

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

wn_error wn_invoke(wn_request request, wn_json *result) {
  static const char *const results[] = {[WN_FIRST] = "first", [WN_ALL] = "all", [WN_NONE] = "none"};
  void *mark = wn_mark();
  wn_json members = wn_jsonf("\"results\":%s", results[request.results]);
  members = wn_with(members, "target", request.target ? wn_text_or_null(request.target) : request.ref);
  members = wn_with(members, "lua", wn_text_or_null(request.lua));
  members = wn_with(members, "method", wn_text_or_null(request.method));
  members = wn_with(members, "field", wn_text_or_null(request.field));
  if (request.unchanged)
    members =
        wn_jsonf("%j,\"unchanged\":[%l,%l]", members, request.unchanged->buffer, request.unchanged->tick);
  uint32_t id = wn_sendf("{%j}", wn_with(members, "args", request.args));
  wn_rewind(mark);
  return wn_outcome(wn_host_call(id), result);
}

void wn_release(wn_json ref) { wn_host_drop_ref(wn_give_json(ref)); }

void wn_lua_exec(wn_str source) { wn_host_lua_exec(wn_send(source)); }

wn_json wn_lua_eval(wn_str source) { return wn_receive(wn_host_lua_eval(wn_send(source))); }

wn_json wn_store_get(wn_str key) { return wn_receive(wn_host_store_get(wn_give_string(key))); }

void wn_store_set(wn_str key, wn_json value) { wn_host_store_set(wn_give_string(key), wn_give_json(value)); }

wn_error wn_http(wn_json request, wn_json *result) {
  return wn_outcome(wn_host_http(wn_give_json(request)), result);
}

wn_json wn_command(wn_program program) {
  size_t count = 0;
  while (program.argv[count])
    count++;
  wn_lines words = {wn_alloc(count * sizeof(wn_str)), count};
  for (size_t i = 0; i < count; i++)
    words.items[i] = wn_cstr(program.argv[i]);
  return wn_with(wn_jsonf("\"cmd\":%L", words), "cwd", wn_text_or_null(program.cwd));
}

wn_error wn_exec(wn_program program, wn_output *output) {
  void *mark = wn_mark();
  wn_json members = wn_command(program);
  uint32_t id =
      program.input.data ? wn_sendf("{%j,\"stdin\":%S}", members, program.input) : wn_sendf("{%j}", members);
  wn_rewind(mark);

  wn_json json;
  wn_error error = wn_outcome(wn_host_exec(id), &json);
  if (!error && output)
    wn_expect(wn_to_int(wn_get(json, "code"), &output->code) &&
              wn_to_string(wn_get(json, "stdout"), &output->out) &&
              wn_to_string(wn_get(json, "stderr"), &output->err));
  return error;
}

wn_error wn_set_extmarks(wn_extmarks request, wn_ints *ids) {
  void *mark = wn_mark();
  wn_json head =
      wn_jsonf("\"buffer\":%l,\"namespace\":%l,\"ids\":%b", request.buffer, request.ns, ids != NULL);
  if (request.clear.first != request.clear.last)
    head = wn_jsonf("%j,\"clear\":[%l,%l]", head, request.clear.first, request.clear.last);
  if (request.changedtick != 0)
    head = wn_jsonf("%j,\"unchanged\":[%l,%l]", head, request.buffer, request.changedtick);
  uint32_t id = wn_sendf("{%j,\"styles\":%j,\"marks\":%j}", head, wn_or(request.styles, "[]"),
                         wn_mark_numbers(request.marks, request.count));
  wn_rewind(mark);

  wn_json json;
  wn_error error = wn_outcome(wn_host_set_extmarks(id), &json);
  if (!error && ids)
    wn_expect(wn_to_ints(json, ids));
  return error;
}
