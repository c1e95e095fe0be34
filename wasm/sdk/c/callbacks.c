// Functions that the host calls later. It holds their pointers and data, so the guest has nothing to keep or
// free.
#include "host.h"

typedef wn_json (*body_type)(wn_json args, void *data);

static wn_json pointers(body_type body, void *data) {
  return wn_jsonf("[%l,%l]", (int64_t)(uintptr_t)body, (int64_t)(uintptr_t)data);
}

// Sends a request with these members, and frees all that was made since `mark`.
static uint32_t send_request(void *mark, wn_json members) {
  uint32_t id = wn_sendf("{\"name\":\"wasm_nvim_callback\",%j}", members);
  wn_rewind(mark);
  return id;
}

static wn_json members_of(wn_task task) {
  return wn_with(wn_jsonf("\"delay\":%l", task.delay), "key", wn_text_or_null(task.key));
}

wn_json wn_callback(body_type body, void *data) {
  void *mark = wn_mark();
  return wn_receive(wn_host_callback(send_request(mark, wn_jsonf("\"data\":%j", pointers(body, data)))));
}

wn_json wn_background(body_type body, void *data, wn_task task) {
  void *mark = wn_mark();
  wn_json members = wn_jsonf("%j,\"background\":true,\"data\":%j", members_of(task), pointers(body, data));
  return wn_receive(wn_host_callback(send_request(mark, members)));
}

static wn_json run_task(wn_json data, void *body) {
  ((void (*)(wn_json))(uintptr_t)body)(data);
  return WN_NULL;
}

void wn_spawn(void (*body)(wn_json data), wn_json data, wn_task task) {
  void *mark = wn_mark();
  wn_json members = wn_jsonf("%j,\"data\":{\"data\":%j,\"args\":%j}", members_of(task),
                             pointers(run_task, (void *)(uintptr_t)body), data);
  wn_host_spawn(send_request(mark, members));
}

WN_EXPORT_AS(wasm_nvim_callback) uint32_t wn_export_wasm_nvim_callback(uint32_t id) {
  void *mark = wn_mark();
  wn_json request = wn_receive(id);
  wn_pair given = {0};
  wn_expect(wn_to_pair(wn_get(request, "data"), &given));
  body_type body = (body_type)(uintptr_t)given.row;
  return wn_finish(mark, wn_give_json(body(wn_get(request, "args"), (void *)(uintptr_t)given.col)));
}
