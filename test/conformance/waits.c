#include "wasm_nvim.h"

#include <stdlib.h>
#include <string.h>

// All that any of the functions below keeps while it waits.
typedef struct job {
  wn_reply reply;
  char out[256], err[256];
  int64_t size, status, left;
  struct job *parent, *parts[8];
} job;

static wn_str log_items[100];
static wn_lines logged = {log_items, 0};

static wn_lines events(void) { return logged; }
WN_EXPORT(events, void, lines, "");

static job *start_job(void) {
  job *made = calloc(1, sizeof *made);
  made->reply = wn_later();
  return made;
}

static job *job_with(wn_str text) {
  job *made = start_job();
  memcpy(made->out, text.data, text.size);
  made->size = (int64_t)text.size;
  return made;
}

static wn_str text_of(wn_json json) {
  wn_str text = {0};
  wn_to_string(json, &text);
  return text;
}

static void woke(wn_event event, void *data) {
  logged.items[logged.count++] = wn_cstr(event.type == WN_END ? "woke" : "cancelled");
  wn_resolve(((job *)data)->reply, wn_jsonf("%s", "rested"));
  free(data);
}

static wn_reply nap(int64_t ms) {
  wn_after(ms, woke, start_job());
  return wn_later();
}
WN_EXPORT(nap, int, later, "");

static void nap_task(wn_json data) {
  int64_t ms = 0;
  wn_to_int(data, &ms);
  nap(ms);
}

static void start_nap(wn_json ms) { wn_spawn(nap_task, ms, (wn_task){.key = "nap"}); }
WN_EXPORT(start_nap, json, void, "");

static void give_up(wn_event event, void *data) {
  (void)event;
  wn_reject(((job *)data)->reply, "%s", ((job *)data)->out);
  free(data);
}

static wn_reply fail_later(wn_str text) {
  wn_after(1, give_up, job_with(text));
  return wn_later();
}
WN_EXPORT(fail_later, string, later, "");

static void echo(wn_event event, void *data) {
  job *kept = data;
  (void)event;
  wn_resolve_bytes(kept->reply, (wn_str){kept->out, (size_t)kept->size});
  free(kept);
}

static wn_reply echo_later(wn_str bytes) {
  wn_after(0, echo, job_with(bytes));
  return wn_later();
}
WN_EXPORT(echo_later, bytes, later_bytes, "");

static void collect(wn_event event, job *into) {
  if (event.type == WN_DATA || event.type == WN_STDERR)
    strcat(event.type == WN_DATA ? into->out : into->err, event.bytes.data);
  into->status += event.status;
}

static void gathered(wn_event event, void *data) {
  job *all = ((job *)data)->parent;
  collect(event, data);
  if (event.type == WN_ERROR)
    wn_fail("%s", event.bytes.data);
  if (event.type != WN_END || --all->left > 0)
    return;
  for (job **part = all->parts; *part; free(*part++))
    strcat(all->out, wn_format("|%d %s", (int)(*part)->status, (*part)->out).data);
  wn_resolve(all->reply, wn_jsonf("%s", all->out + 1));
  free(all);
}

static wn_reply gather(wn_lines urls) {
  job *all = start_job();
  for (; (size_t)all->left < urls.count; all->left++) {
    job *part = all->parts[all->left] = start_job();
    part->parent = all;
    wn_fetch((wn_http_request){.url = urls.items[all->left].data}, WN_WHOLE, gathered, part);
  }
  return all->reply;
}
WN_EXPORT(gather, lines, later, "");

static void append(wn_event event, void *data) {
  (void)data;
  if (event.type == WN_DATA)
    nvim_buf_set_lines(0, -1, -1, true, (wn_lines){&event.bytes, 1});
  if (event.type == WN_END)
    wn_resolve(wn_later(), WN_NULL);
}

static wn_reply follow(wn_str url) {
  wn_fetch((wn_http_request){.url = url.data}, WN_WHOLE, append, NULL);
  return wn_later();
}
WN_EXPORT(follow, string, later, "");

static void conclude(wn_event event, job *kept, wn_str result) {
  if (event.type != WN_END && event.type != WN_ERROR)
    return;
  wn_resolve(kept->reply, wn_jsonf("%S", event.code ? wn_format("failed: %s", event.code) : result));
  free(kept);
}

static void ran(wn_event event, void *data) {
  job *kept = data;
  collect(event, kept);
  conclude(event, kept, wn_format("%d|%s|%s", (int)kept->status, kept->out, kept->err));
}

static wn_reply program(wn_json request) {
  const char *argv[8] = {0};
  for (size_t i = 0; i < 7; i++)
    argv[i] = text_of(wn_at(wn_get(request, "cmd"), i)).data;
  wn_program command = {argv, text_of(wn_get(request, "stdin")), text_of(wn_get(request, "cwd")).data};
  wn_run(command, WN_WHOLE, ran, start_job());
  return wn_later();
}
WN_EXPORT(program, json, later, "");

static void pumped(wn_event event, void *data) {
  static char piece[65536];
  job *kept = data;
  kept->size += (int64_t)event.bytes.size;
  if (event.type == WN_START || event.type == WN_DRAIN) {
    wn_pause(event.handle);
    while (kept->left > 0 && (kept->left--, !wn_write(event.handle, (wn_str){piece, sizeof piece})))
      continue;
    wn_resume(event.handle);
    if (kept->left == 0)
      wn_end_input(event.handle);
  } else if (event.type == WN_END) {
    wn_resolve(kept->reply, wn_jsonf("%l", kept->size));
    free(kept);
  }
}

static wn_reply pump(int64_t count) {
  job *kept = start_job();
  kept->left = count;
  wn_run((wn_program){.argv = (const char *[]){"cat", NULL}}, WN_PIPED, pumped, kept);
  return kept->reply;
}
WN_EXPORT(pump, int, later, "");

static void answered(wn_event event, void *data) {
  collect(event, data);
  conclude(event, data, wn_format("%s", ((job *)data)->out));
}

static wn_reply talk(wn_json message) {
  int64_t port = 0;
  wn_to_int(wn_get(message, "port"), &port);
  wn_handle peer = wn_connect("127.0.0.1", (int)port, answered, start_job());
  wn_write(peer, text_of(wn_get(message, "text")));
  wn_end_input(peer);
  return wn_later();
}
WN_EXPORT(talk, json, later, "");

static wn_json marks(int64_t tick) {
  wn_extmarks request = {
      .ns = nvim_create_namespace(wn_cstr("waits")),
      .styles = wn_jsonf("[{\"hl_group\":\"Search\"},{\"virt_text\":[[\"é\",\"Comment\"]]}]"),
      .marks = (wn_extmark[]){{0, 1, 1, 2, 0}, {1, 0, -1, -1, 1}},
      .count = 2,
      .clear = {0, -1},
      .changedtick = tick,
  };
  wn_ints ids;
  wn_error error = wn_set_extmarks(request, &ids);
  if (error)
    wn_fail("%s", error);
  return error ? WN_NULL : wn_jsonf("[%l,%l]", ids.items[0], ids.items[1]);
}
WN_EXPORT(marks, int, json, "");

static wn_findings lint(wn_tool_request request) {
  wn_findings found = {0};
  int64_t lnum = 0, col = 0;
  for (const char *at = request.text.data; *at; at++) {
    wn_fix fix = {"Remove it", true, &(wn_edit){lnum, col, lnum, col + 1, {0}}, 1};
    if (*at == ';')
      wn_report(&found,
                (wn_finding){lnum, col, 0, col + 1, "a semicolon", WN_SEVERITY_WARN, "S1", NULL, &fix, 1});
    lnum += *at == '\n';
    col = *at == '\n' ? 0 : col + 1;
  }
  return found;
}
WN_EXPORT(lint, tool, findings, "");
WN_LINTER(lint, "filetypes": ["text", "markdown"]);

static wn_str tidy(wn_tool_request request) {
  return wn_format("%s%s\n", request.text.data, request.filetype.data);
}
WN_EXPORT(tidy, tool, string, "");
WN_FORMATTER(tidy, "filetypes": ["text"]);
