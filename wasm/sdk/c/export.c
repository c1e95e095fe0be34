// Takes the arguments of exported functions, and lists the functions for the host.
#include "host.h"

#include <stdio.h>
#include <string.h>

static wn_entry *entries;

// WN_MANIFEST defines it anew. Source without one may be older than the meaning of the name deinit.
__attribute__((weak)) bool wn_has_manifest = false;

void wn_register(wn_entry *entry) {
  entry->next = entries;
  entries = entry;
}

static const char *format_of(const char *kind) {
  if (strncmp(kind, "later_", 6) == 0)
    kind += 6;
  return strcmp(kind, "bytes") == 0 || strcmp(kind, "lines") == 0 ? kind : "json";
}

WN_EXPORT_AS(functionality) uint32_t wn_export_functionality(void) {
  void *mark = wn_mark();
  wn_json list = WN_NULL;
  for (wn_entry *e = entries; e; e = e->next) {
    wn_json entry = wn_jsonf("{\"name\":%s,\"doc\":%s,\"init\":%b,\"deinit\":%b,"
                             "\"params\":%s,\"params_as\":%s,\"returns\":%s,\"returns_as\":%s}",
                             e->name, *e->doc ? e->doc : NULL, strcmp(e->name, "init") == 0,
                             wn_has_manifest && strcmp(e->name, "deinit") == 0, e->takes, format_of(e->takes),
                             e->gives, format_of(e->gives));
    list = list.data ? wn_jsonf("%j,%j", entry, list) : entry;
  }
  return wn_finish(mark, wn_sendf(list.data ? "[%j]" : "[]", list));
}

uint32_t wn_finish(void *mark, uint32_t result) {
  // No exit() ever comes to write out what printf has buffered.
  fflush(stdout);
  wn_settle();
  wn_rewind(mark);
  return result;
}

static bool accept(bool fits, const char *expected, wn_json json) {
  if (!fits)
    wn_fail("bad argument: expected %s, got %.*s", expected, json.size < 40 ? (int)json.size : 40, json.data);
  return fits;
}

bool wn_take_void(uint32_t id, char *out) {
  (void)id;
  (void)out;
  return true;
}

bool wn_take_boolean(uint32_t id, bool *out) {
  wn_json json = wn_receive(id);
  return accept(wn_to_bool(json, out), "a boolean", json);
}

bool wn_take_int(uint32_t id, int64_t *out) {
  wn_json json = wn_receive(id);
  return accept(wn_to_int(json, out), "an integer", json);
}

bool wn_take_float(uint32_t id, double *out) {
  wn_json json = wn_receive(id);
  return accept(wn_to_float(json, out), "a number", json);
}

bool wn_take_string(uint32_t id, wn_str *out) {
  wn_json json = wn_receive(id);
  return accept(wn_to_string(json, out), "a string", json);
}

bool wn_take_json(uint32_t id, wn_json *out) {
  *out = wn_receive(id);
  return true;
}

bool wn_take_bytes(uint32_t id, wn_str *out) {
  wn_json bytes = wn_receive(id);
  *out = (wn_str){bytes.data, bytes.size};
  return true;
}

bool wn_take_lines(uint32_t id, wn_lines *out) {
  wn_json bytes = wn_receive(id);
  char *text = (char *)bytes.data;
  size_t count = 0, start = 0;
  for (size_t i = 0; i < bytes.size; i++)
    count += text[i] == '\n';
  *out = (wn_lines){wn_alloc(count * sizeof(wn_str)), 0};
  for (size_t i = 0; i < bytes.size; i++) {
    if (text[i] != '\n')
      continue;
    text[i] = '\0';
    out->items[out->count++] = (wn_str){text + start, i - start};
    start = i + 1;
  }
  return true;
}

uint32_t wn_give_string(wn_str text) { return wn_sendf("%S", text); }

uint32_t wn_give_json(wn_json json) { return wn_sendf("%j", json); }
