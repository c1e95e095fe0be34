// Keeps the listener of each open handle, and asks for the next event after each one.
#include "host.h"

#include <stdlib.h>

// The host's event for a call that was cancelled. Its handles hear of that by themselves.
#define CANCEL 7
#define BUCKETS 256

typedef struct entry {
  uint32_t number;
  bool paused;
  wn_listener listener;
  void *data;
  struct entry *next;
} entry;

static entry *buckets[BUCKETS];

// Set at first use, so that a module which never waits imports nothing for it.
static void (*volatile dispatch)(uint32_t number, uint32_t type, wn_json value);

// Gives the link that points to the handle's entry, or to NULL.
static entry **find(uint32_t number) {
  entry **link = &buckets[number % BUCKETS];
  while (*link && (*link)->number != number)
    link = &(*link)->next;
  return link;
}

static void forget(uint32_t number) {
  entry **link = find(number), *found = *link;
  if (found)
    *link = found->next;
  free(found);
}

static wn_event event_of(uint32_t number, uint32_t type, wn_json value) {
  wn_event event = {.type = (wn_event_type)type, .handle = {number}, .bytes = {"", 0}};
  wn_str code = {0};
  if (type == WN_DATA || type == WN_STDERR) {
    event.bytes = (wn_str){value.data, value.size};
  } else if (type == WN_ERROR) {
    wn_expect(wn_to_string(wn_get(value, "message"), &event.bytes) &&
              wn_to_string(wn_get(value, "code"), &code));
    event.code = code.data;
  } else {
    event.head = type == WN_START ? value : WN_NULL;
    wn_to_int(wn_get(value, type == WN_START ? "status" : "code"), &event.status);
  }
  return event;
}

static void hear(uint32_t number, uint32_t type, wn_json value) {
  entry *found = type == CANCEL ? NULL : *find(number);
  if (!found)
    return;
  entry copy = *found;
  if (type == WN_END || type == WN_ERROR)
    forget(number);
  copy.listener(event_of(number, type, value), copy.data);
  // The listener may have closed or paused it.
  found = *find(number);
  if (found && !found->paused && type != WN_DRAIN)
    wn_host_handle_next(number, 0);
}

WN_EXPORT_AS(wasm_nvim_event) void wn_export_wasm_nvim_event(uint32_t number, uint32_t type, uint32_t id) {
  void *mark = wn_mark();
  wn_json value = wn_receive(id);
  if (dispatch)
    dispatch(number, type, value);
  wn_finish(mark, 0);
}

static wn_handle open_handle(uint32_t spec, wn_str input, wn_listener listener, void *data) {
  uint32_t number = wn_host_handle_open(spec, input.size > 0 ? wn_send(input) : 0);
  entry *made = malloc(sizeof *made);
  if (!made)
    wn_panic("out of memory");
  *made = (entry){number, false, listener, data, buckets[number % BUCKETS]};
  buckets[number % BUCKETS] = made;
  dispatch = hear;
  wn_host_handle_next(number, 0);
  return (wn_handle){number};
}

wn_handle wn_after(int64_t ms, wn_listener listener, void *data) {
  return open_handle(wn_sendf("{\"kind\":\"timer\",\"ms\":%l}", ms), (wn_str){0}, listener, data);
}

wn_handle wn_fetch(wn_http_request request, wn_input input, wn_listener listener, void *data) {
  uint32_t spec = wn_sendf("{\"kind\":\"http\",\"url\":%s,\"method\":%s,\"headers\":%j,\"more\":%b}",
                           request.url, request.method, request.headers, input == WN_PIPED);
  return open_handle(spec, request.body, listener, data);
}

wn_handle wn_run(wn_program program, wn_input input, wn_listener listener, void *data) {
  void *mark = wn_mark();
  uint32_t spec = wn_sendf("{\"kind\":\"exec\",\"more\":%b,%j}", input == WN_PIPED, wn_command(program));
  wn_rewind(mark);
  return open_handle(spec, program.input, listener, data);
}

wn_handle wn_connect(const char *host, int port, wn_listener listener, void *data) {
  uint32_t spec = wn_sendf("{\"kind\":\"tcp\",\"host\":%s,\"port\":%d}", host, port);
  return open_handle(spec, (wn_str){0}, listener, data);
}

bool wn_write(wn_handle handle, wn_str bytes) {
  return bytes.size > 0 && wn_host_handle_write(handle.number, wn_send(bytes));
}

void wn_end_input(wn_handle handle) { wn_host_handle_write(handle.number, wn_host_get_id()); }

void wn_close(wn_handle handle) {
  forget(handle.number);
  wn_host_handle_close(handle.number);
}

void wn_pause(wn_handle handle) {
  entry *found = *find(handle.number);
  if (found)
    found->paused = true;
}

void wn_resume(wn_handle handle) {
  entry *found = *find(handle.number);
  if (!found || !found->paused)
    return;
  found->paused = false;
  wn_host_handle_next(handle.number, 0);
}

wn_reply wn_later(void) { return (wn_reply){wn_host_defer()}; }

void wn_resolve(wn_reply reply, wn_json result) { wn_host_finish(reply.call, 0, wn_give_json(result)); }

void wn_resolve_bytes(wn_reply reply, wn_str result) { wn_host_finish(reply.call, 0, wn_send(result)); }

void wn_resolve_lines(wn_reply reply, wn_lines result) {
  wn_host_finish(reply.call, 0, wn_give_lines(result));
}
