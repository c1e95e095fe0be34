#include "wasm_nvim.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int64_t counter;
static wn_json word, last_adder;

static void init(wn_json config) {
  wn_json given = wn_get(config, "word");
  word = wn_keep(wn_is_null(given) ? wn_jsonf("%s", "unset") : given);
}
WN_EXPORT(init, json, void, "");

static wn_json configured(void) { return word; }
WN_EXPORT(configured, void, json, "");

static wn_str greet(wn_str name) {
  char *text = wn_alloc(name.size + 8);
  memcpy(text, "Hello, ", 7);
  memcpy(text + 7, name.data, name.size);
  text[name.size + 7] = '!';
  return (wn_str){text, name.size + 8};
}
WN_EXPORT(greet, string, string, "Greets someone.");

static int64_t count(void) { return ++counter; }
WN_EXPORT(count, void, int, "");

static wn_json grow(wn_json item) {
  wn_str name, note;
  wn_lines tags = {0};
  int64_t size = 0, depth = 3;
  if (!wn_to_string(wn_get(item, "name"), &name) || !wn_to_int(wn_get(item, "size"), &size)) {
    wn_fail("bad argument: expected a name and a size");
    return WN_NULL;
  }
  wn_to_lines(wn_get(item, "tags"), &tags);
  wn_to_int(wn_get(wn_get(item, "limits"), "depth"), &depth);
  wn_json rest =
      wn_jsonf("\"name\":%S,\"size\":%l,\"tags\":%L,\"limits\":{\"depth\":%l}", name, size + 1, tags, depth);
  return wn_to_string(wn_get(item, "note"), &note) ? wn_jsonf("{\"note\":%S,%j}", note, rest)
                                                   : wn_jsonf("{%j}", rest);
}
WN_EXPORT(grow, json, json, "");

static wn_json echo(wn_json value) { return value; }
WN_EXPORT(echo, json, json, "");

static double negate(double number) { return -number; }
WN_EXPORT(negate, float, float, "");

static wn_str reverse_bytes(wn_str bytes) {
  char *reversed = wn_alloc(bytes.size);
  for (size_t i = 0; i < bytes.size; i++)
    reversed[i] = bytes.data[bytes.size - 1 - i];
  return (wn_str){reversed, bytes.size};
}
WN_EXPORT(reverse_bytes, bytes, bytes, "");

static wn_lines reverse_lines(wn_lines lines) {
  wn_str *reversed = wn_alloc(lines.count * sizeof(wn_str));
  for (size_t i = 0; i < lines.count; i++)
    reversed[i] = lines.items[lines.count - 1 - i];
  return (wn_lines){reversed, lines.count};
}
WN_EXPORT(reverse_lines, lines, lines, "");

static wn_str refuse(wn_str message) {
  wn_fail("%s", message.data);
  return (wn_str){0};
}
WN_EXPORT(refuse, string, string, "");

static void crash(wn_str message) { wn_panic(message.data); }
WN_EXPORT(crash, string, void, "");

static void say(wn_str text) { puts(text.data); }
WN_EXPORT(say, string, void, "");

static void duplicate(void) { nvim_buf_set_lines(0, -1, -1, true, nvim_buf_get_lines(0, 0, -1, true)); }
WN_EXPORT(duplicate, void, void, "");

static wn_json mark(int64_t times) {
  int64_t ns = nvim_create_namespace(wn_cstr("guest"));
  wn_json options = wn_jsonf("{\"end_col\":%d}", 1);
  while (--times > 0)
    nvim_buf_set_extmark(0, ns, 0, 0, options);
  return wn_await(nvim_buf_set_extmark(0, ns, 0, 0, WN_NULL));
}
WN_EXPORT(mark, int, json, "");

static wn_json mark_ids(int64_t times) {
  int64_t ns = nvim_create_namespace(wn_cstr("ids"));
  wn_pending *marks = wn_alloc(times * sizeof *marks);
  for (int i = 0; i < times; i++)
    marks[i] = wn_hold(nvim_buf_set_extmark(0, ns, 0, 0, WN_NULL));
  wn_str ids = wn_cstr("");
  for (int i = 0; i < times; i++) {
    wn_json id = wn_await(marks[i]);
    ids = wn_format("%s%s%.*s", ids.data, i ? "," : "", (int)id.size, id.data);
  }
  wn_str list = wn_format("[%s]", ids.data);
  return (wn_json){list.data, list.size};
}
WN_EXPORT(mark_ids, int, json, "");

static wn_json cursor_down(void) {
  int64_t window = nvim_get_current_win();
  wn_pair cursor = nvim_win_get_cursor(window);
  nvim_win_set_cursor(window, (wn_pair){cursor.row + 1, cursor.col});
  cursor = nvim_win_get_cursor(window);
  return wn_jsonf("[%l,%l]", cursor.row, cursor.col);
}
WN_EXPORT(cursor_down, void, json, "");

static int64_t line_count(int64_t buffer) { return nvim_buf_line_count(buffer); }
WN_EXPORT(line_count, int, int, "");

static wn_str try_line_count(int64_t buffer) {
  int64_t lines;
  wn_error error = nvim_try_buf_line_count(buffer, &lines);
  return error ? wn_format("failed: %s", error) : wn_format("%lld lines", lines);
}
WN_EXPORT(try_line_count, int, string, "");

static wn_json call_twice(wn_str path) {
  wn_json result;
  wn_error error = wn_call(path.data, wn_jsonf("[%s,%d]", "ab", 2), &result);
  return error ? wn_jsonf("%S", wn_format("failed: %s", error)) : result;
}
WN_EXPORT(call_twice, string, json, "");

static int64_t apply(wn_json application) {
  int64_t value = 0, sum = 0;
  wn_json fn = wn_get(application, "fn"), result;
  wn_to_int(wn_get(application, "value"), &value);
  wn_error error = wn_call_ref(fn, wn_jsonf("[%l]", value), &result);
  wn_release(fn);
  if (error)
    wn_fail("%s", error);
  wn_to_int(result, &sum);
  return sum + value;
}
WN_EXPORT(apply, json, int, "");

static wn_json add(wn_json args, void *amount) {
  int64_t number = 0;
  if (!wn_to_int(wn_at(args, 0), &number))
    wn_fail("expected an integer");
  return wn_jsonf("%l", number + (intptr_t)amount);
}

static wn_json adder(int64_t amount) {
  free((void *)last_adder.data);
  return last_adder = wn_keep(wn_callback(add, (void *)(intptr_t)amount));
}
WN_EXPORT(adder, int, json, "");

static void drop_adder(void) { wn_release(last_adder); }
WN_EXPORT(drop_adder, void, void, "");

static wn_json append_line(wn_json args, void *data) {
  (void)data;
  wn_str text;
  if (wn_to_string(wn_get(wn_at(args, 0), "args"), &text))
    nvim_buf_set_lines(0, -1, -1, true, (wn_lines){&text, 1});
  return WN_NULL;
}

static void define_command(wn_str name) {
  nvim_create_user_command(name, wn_callback(append_line, NULL), wn_jsonf("{\"nargs\":1}"));
}
WN_EXPORT(define_command, string, void, "");

static void run(wn_str source) { wn_lua_exec(source); }
WN_EXPORT(run, string, void, "");

static wn_json evaluate(wn_str source) { return wn_lua_eval(source); }
WN_EXPORT(evaluate, string, json, "");

static void remember(wn_json entry) {
  wn_str key;
  if (wn_to_string(wn_get(entry, "key"), &key))
    wn_store_set(key, wn_get(entry, "value"));
}
WN_EXPORT(remember, json, void, "");

static wn_json recall(wn_str key) {
  wn_json value = wn_store_get(key);
  return wn_is_null(value) ? wn_jsonf("%s", "absent") : value;
}
WN_EXPORT(recall, string, json, "");

static void forget(wn_str key) { wn_store_set(key, WN_NULL); }
WN_EXPORT(forget, string, void, "");

static wn_str post(wn_json request) {
  const char *format = "{\"url\":%j,\"method\":\"POST\",\"headers\":{\"x-asked\":\"yes\"},\"body\":%j}";
  wn_json response;
  wn_error error = wn_http(wn_jsonf(format, wn_get(request, "url"), wn_get(request, "body")), &response);
  if (error)
    return wn_format("failed: %s", error);
  int64_t status = 0;
  wn_str answer = wn_cstr(""), body = wn_cstr("");
  wn_to_int(wn_get(response, "status"), &status);
  wn_to_string(wn_get(wn_get(response, "headers"), "x-answer"), &answer);
  wn_to_string(wn_get(response, "body"), &body);
  return wn_format("%lld %s %s", status, answer.data, body.data);
}
WN_EXPORT(post, json, string, "");

static void mark_missing_line(void) {
  nvim_buf_set_extmark(0, nvim_create_namespace(wn_cstr("guest")), 999, 0, WN_NULL);
  counter++;
}
WN_EXPORT(mark_missing_line, void, void, "");

static void unmark(int64_t times) {
  int64_t ns = nvim_create_namespace(wn_cstr("guest"));
  while (times-- > 0)
    nvim_buf_del_extmark(0, ns, 1);
}
WN_EXPORT(unmark, int, void, "");
