// The C SDK of wasm_nvim. WN_EXPORT, in export.h, lets Lua call a function, and manifest.h declares commands.
// waiting.h has what does not block, and tool.h the types of a linter or a formatter.
//
// All that the SDK returns lives until the call from Lua returns, and needs no free(). wn_keep copies
// what must last longer.
#ifndef WASM_NVIM_H
#define WASM_NVIM_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

// A Lua string. It may hold any bytes. A NUL follows those that the SDK gives, so `data` is a C string too.
typedef struct {
  const char *data;
  size_t size;
} wn_str;

// The text of one JSON value, with no NUL after it. `{0}` stands for null, or for an empty `opts`.
typedef struct {
  const char *data;
  size_t size;
} wn_json;

typedef struct {
  wn_str *items;
  size_t count;
} wn_lines;

typedef struct {
  int64_t *items;
  size_t count;
} wn_ints;

typedef struct {
  int64_t row, col;
} wn_pair;

// NULL for success, or else the message.
typedef const char *wn_error;

// The result of an editor call that may still be queued. Ignoring it costs nothing.
typedef struct {
  uint32_t id;
} wn_pending;

#define WN_NULL ((wn_json){0})
#define WN_PRINTF __attribute__((format(printf, 1, 2)))

// Memory

void *wn_alloc(size_t size);
// A long loop can free on each turn, with wn_rewind, all that was made since wn_mark.
void *wn_mark(void);
void wn_rewind(void *mark);
// A copy that lasts until its `data` is passed to free().
wn_json wn_keep(wn_json json);

// Strings and JSON

wn_str wn_cstr(const char *text);
WN_PRINTF wn_str wn_format(const char *format, ...);

// Builds JSON, quoting strings as it goes: wn_jsonf("{\"end_col\":%d,\"hl_group\":%s}", 4, "Todo").
// %s is a C string, %S a wn_str, %L a wn_lines, %j a wn_json, %d an int, %l an int64_t, %f a double,
// %b a bool and %% a percent sign.
wn_json wn_jsonf(const char *format, ...);

// Joins values into a JSON list.
wn_json wn_list(const wn_json *items, size_t count);

// An object's member, or null.
wn_json wn_get(wn_json object, const char *key);
// A list's item, counted from 0, or null.
wn_json wn_at(wn_json list, size_t index);
// Steps through a list's items, or an object's keys and values in turn. Start with `*item` as WN_NULL.
bool wn_next(wn_json parent, wn_json *item);
bool wn_is_null(wn_json json);

// Each gives false, and leaves `out` alone, if the value has another type.
bool wn_to_bool(wn_json json, bool *out);
bool wn_to_int(wn_json json, int64_t *out);
bool wn_to_float(wn_json json, double *out);
bool wn_to_string(wn_json json, wn_str *out);
bool wn_to_lines(wn_json json, wn_lines *out);
bool wn_to_ints(wn_json json, wn_ints *out);
bool wn_to_pair(wn_json json, wn_pair *out);

// Errors

// Makes the current call a Lua error once the function returns. The guest keeps its state.
WN_PRINTF void wn_fail(const char *format, ...);
// Ends the call at once with a Lua error. The guest is discarded.
__attribute__((noreturn)) void wn_panic(const char *message);

// The editor and beyond. `args` is a JSON list, and each `result` may be NULL.

// Waits for a result. Call it once, and before the next editor call unless the result is held.
wn_json wn_await(wn_pending pending);
// Does not wait, and gives a wn_pending that can be awaited later.
wn_pending wn_hold(wn_pending pending);

// Calls an API function ("nvim_get_mode") or a Lua function by its path ("vim.fn.expand").
wn_error wn_call(const char *target, wn_json args, wn_json *result);
// Calls a function that came in an argument.
wn_error wn_call_ref(wn_json ref, wn_json args, wn_json *result);
// Makes a function that Lua can call. `data` must stay valid for as long as it may be called.
wn_json wn_callback(wn_json (*body)(wn_json args, void *data), void *data);
// Releases a function or an object. Until then it lives as long as the guest.
void wn_release(wn_json ref);

typedef enum { WN_FIRST, WN_ALL, WN_NONE } wn_results;

typedef struct {
  int64_t buffer, tick;
} wn_changedtick;

// Set one of `target`, `ref` and `lua`.
typedef struct {
  // An API function's name, or a Lua function's path.
  const char *target;
  // A function to call, or an object whose `method` is called or whose `field` is read.
  wn_json ref;
  const char *method, *field;
  // Source, which gets `args` as `...`.
  const char *lua;
  wn_json args;
  // WN_ALL gives a list.
  wn_results results;
  // Makes it an error, with nothing called, if the buffer no longer has this tick.
  const wn_changedtick *unchanged;
} wn_request;

// The general form of wn_call. A table with methods comes back as a reference.
wn_error wn_invoke(wn_request request, wn_json *result);

// An error in the Lua discards the guest. Pass text with wn_call, never inside the source.
void wn_lua_exec(wn_str source);
wn_json wn_lua_eval(wn_str source);

// The module's own values, which outlive the editor. Null means absent.
wn_json wn_store_get(wn_str key);
void wn_store_set(wn_str key, wn_json value);

// {"url","method","headers","body"} gives {"status","headers","body"}, for a host that permissions.http
// lists.
wn_error wn_http(wn_json request, wn_json *result);

typedef struct {
  // The program and its arguments, and then NULL. No shell reads them.
  const char *const *argv;
  wn_str input;
  const char *cwd;
} wn_program;

typedef struct {
  int64_t code;
  wn_str out, err;
} wn_output;

// Runs a program that permissions.exec lists, and waits for it. Any exit code counts as success.
wn_error wn_exec(wn_program program, wn_output *output);

// Many marks in one call

// All of its numbers count from 0. With an `end_row` of -1 it has no end. `style` is an index into `styles`.
typedef struct {
  int32_t row, col, end_row, end_col, style;
} wn_extmark;

typedef struct {
  int64_t buffer, ns;
  // A JSON list of options of nvim_buf_set_extmark, without `id` and the end.
  wn_json styles;
  const wn_extmark *marks;
  size_t count;
  // Clears the namespace first, from row `first` up to row `last`, which may be -1 for the end.
  struct {
    int64_t first, last;
  } clear;
  // Unless it is 0, the call is an error, with nothing cleared or set, if the buffer has another changedtick.
  int64_t changedtick;
} wn_extmarks;

// It costs half as much as a call for each mark. `ids` may be NULL.
wn_error wn_set_extmarks(wn_extmarks request, wn_ints *ids);

// Tasks

typedef struct {
  // Of the tasks that share a key, the latest replaces one that waits, and asks one that runs to stop.
  const char *key;
  // In milliseconds.
  int64_t delay;
} wn_task;

// Calls `body` in the background with a copy of `data`, so a task that is replaced leaves nothing to free.
void wn_spawn(void (*body)(wn_json data), wn_json data, wn_task task);
// Like wn_callback, but Lua gets nil at once, and `body` runs as a task.
wn_json wn_background(wn_json (*body)(wn_json args, void *data), void *data, wn_task task);
// Lets the module's waiting calls run, and gives true if this one was asked to stop.
bool wn_yield(void);

#ifndef __wasm__
// For unit tests: what the last wn_fail would have sent, as JSON, or WN_NULL. It is given once.
wn_json wn_failure(void);
#endif

#include "export.h"
#include "generated/nvim.h"
#include "manifest.h"
#include "tool.h"
#include "waiting.h"

#endif
