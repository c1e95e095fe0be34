#include "wasm_nvim.h"

#include <string.h>

WN_MANIFEST("requires": "0.2.0", "description": "Tries \"tasks\" \\ é",
            "permissions": {"editor": "edit", "exec": ["cat", ["sh", "-c"]]});

static wn_str log_items[100];
static wn_lines logged = {log_items, 0};

static wn_str text_of(wn_json json) {
  wn_str text = {0};
  wn_to_string(json, &text);
  return text;
}

static int64_t int_of(wn_json json) {
  int64_t number = 0;
  wn_to_int(json, &number);
  return number;
}

static void record(wn_str event) { logged.items[logged.count++] = wn_cstr(strdup(event.data)); }

static wn_lines events(void) { return logged; }
WN_EXPORT(events, void, lines, "");

static void note(wn_json command) { record(wn_format("note %s", text_of(wn_get(command, "args")).data)); }
WN_EXPORT(note, json, void, "");
WN_COMMAND("Note", note, "nargs": "*", "complete": "names");
WN_COMMAND("Later", note, "nargs": 1, "background": true, "key": "later", "delay": 20);

static wn_json names(wn_json typed) {
  const char *lead = text_of(wn_at(typed, 0)).data;
  return wn_jsonf("[%S,%S]", wn_format("%s1", lead), wn_format("%s2", lead));
}
WN_EXPORT(names, json, json, "");

static void pinged(wn_json event) { record(wn_format("pinged %s", text_of(wn_get(event, "match")).data)); }
WN_EXPORT(pinged, json, void, "");
WN_AUTOCMD(pinged, "event": "User", "pattern": "Ping");

static void pressed(void) { record(wn_cstr("pressed")); }
WN_EXPORT(pressed, void, void, "");
WN_KEYMAP(pressed, "mode": "n", "lhs": "<Plug>(note)");

static void run(wn_json job) { record(wn_format("ran %s", text_of(wn_get(job, "text")).data)); }

static void start(wn_json job) {
  wn_spawn(run, job, (wn_task){text_of(wn_get(job, "key")).data, int_of(wn_get(job, "delay"))});
}
WN_EXPORT(start, json, void, "");

static void refuse(wn_json message) { wn_fail("%s", text_of(message).data); }

static void start_failing(wn_json message) { wn_spawn(refuse, message, (wn_task){0}); }
WN_EXPORT(start_failing, json, void, "");

static void spin(wn_json json) {
  wn_str text = text_of(json);
  record(wn_format("began %s", text.data));
  while (!wn_yield())
    continue;
  record(wn_format("stopped %s", text.data));
}
WN_EXPORT(spin, json, void, "");

static void start_spinning(wn_json text) { wn_spawn(spin, text, (wn_task){.key = "spin"}); }
WN_EXPORT(start_spinning, json, void, "");

static wn_json hear(wn_json args, void *verb) {
  record(wn_format("%s %s", (char *)verb, text_of(wn_at(args, 0)).data));
  return WN_NULL;
}

static wn_json debounced(int64_t delay) {
  return wn_background(hear, "heard", (wn_task){"debounced", delay});
}
WN_EXPORT(debounced, int, json, "");

static wn_json must(wn_request request) {
  wn_json result;
  wn_error error = wn_invoke(request, &result);
  if (error)
    wn_panic(error);
  return result;
}

static wn_json rang(wn_json args, void *event) {
  (void)args;
  record(wn_cstr(event));
  return WN_NULL;
}

static wn_json ring(int64_t ms) {
  wn_json timer = must((wn_request){.target = "vim.loop.new_timer"});
  must((wn_request){
      .ref = timer, .method = "start", .args = wn_jsonf("[%l,0,%j]", ms, wn_callback(rang, "rang"))});
  return timer;
}
WN_EXPORT(ring, int, json, "");

static wn_str describe(wn_str path) {
  wn_json object = must((wn_request){.target = path.data});
  wn_json name = must((wn_request){.ref = object, .field = "name"});
  wn_json total = must((wn_request){.ref = object, .method = "add", .args = wn_jsonf("[2]")});
  wn_release(object);
  return wn_format("%s %lld", text_of(name).data, int_of(total));
}
WN_EXPORT(describe, string, string, "");

static wn_json all(wn_str path) {
  return must((wn_request){.target = path.data, .args = wn_jsonf("[%s,2]", "ab"), .results = WN_ALL});
}
WN_EXPORT(all, string, json, "");

static wn_str discard(wn_str path) {
  wn_error error = wn_invoke((wn_request){.target = path.data, .results = WN_NONE}, NULL);
  return error ? wn_format("failed: %s", error) : wn_cstr("done");
}
WN_EXPORT(discard, string, string, "");

static wn_str lua(wn_json chunk) {
  wn_json result, args = wn_jsonf("[%j,2]", wn_get(chunk, "text"));
  wn_error error =
      wn_invoke((wn_request){.lua = text_of(wn_get(chunk, "source")).data, .args = args}, &result);
  return error ? wn_format("failed: %s", error) : text_of(result);
}
WN_EXPORT(lua, json, string, "");

static bool append_if(wn_json addition) {
  wn_changedtick seen = {int_of(wn_get(addition, "buffer")), int_of(wn_get(addition, "tick"))};
  wn_json args = wn_jsonf("[%l,-1,-1,true,[%j]]", seen.buffer, wn_get(addition, "text"));
  return !wn_invoke((wn_request){.target = "nvim_buf_set_lines", .args = args, .unchanged = &seen}, NULL);
}
WN_EXPORT(append_if, json, boolean, "");

static wn_str program(wn_json request) {
  const char *argv[8] = {0};
  for (size_t i = 0; i < 7; i++)
    argv[i] = text_of(wn_at(wn_get(request, "cmd"), i)).data;
  wn_program wanted = {argv, text_of(wn_get(request, "stdin")), text_of(wn_get(request, "cwd")).data};
  wn_output output;
  wn_error error = wn_exec(wanted, &output);
  return error ? wn_format("failed: %s", error)
               : wn_format("%lld|%s|%s", output.code, output.out.data, output.err.data);
}
WN_EXPORT(program, json, string, "");

static void deinit(void) {
  wn_str line = wn_format("goodbye after %zu", logged.count);
  nvim_buf_set_lines(0, -1, -1, true, (wn_lines){&line, 1});
}
WN_EXPORT(deinit, void, void, "");
