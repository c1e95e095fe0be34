// What a unit test has in place of the host: it can fail and yield, but not reach the editor.
#include "host.h"

#ifndef __wasm__
#include <stdlib.h>

static wn_json sent, failure;

uint32_t wn_host_get_id(void) { return 1; }

void wn_host_set_value(uint32_t id, const char *pointer, size_t size) {
  (void)id;
  sent = (wn_json){pointer, size};
}

void wn_host_fail(uint32_t id) {
  (void)id;
  free((void *)failure.data);
  failure = wn_keep(sent);
}

uint32_t wn_host_yield(void) { return 0; }

wn_json wn_failure(void) {
  wn_json given = failure.data ? wn_jsonf("%j", failure) : WN_NULL;
  free((void *)failure.data);
  failure = WN_NULL;
  return given;
}
#endif
