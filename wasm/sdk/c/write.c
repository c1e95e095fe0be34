// Builds strings and JSON text.
#include "host.h"

#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

// One buffer serves every call, nested ones too: each text is sent or copied as soon as it is written.
static char *buffer;
static size_t used, room;

static void put(const char *data, size_t size) {
  if (size == 0)
    return;
  if (size > room - used) {
    room = used + size > room * 2 ? used + size : room * 2;
    buffer = realloc(buffer, room);
    if (!buffer)
      wn_panic("out of memory");
  }
  memcpy(buffer + used, data, size);
  used += size;
}

static void put_text(const char *text) { put(text, strlen(text)); }

static void put_string(wn_str text) {
  size_t start = 0;
  put_text("\"");
  for (size_t i = 0; i < text.size; i++) {
    unsigned char c = (unsigned char)text.data[i];
    if (c >= ' ' && c != '"' && c != '\\')
      continue;
    put(text.data + start, i - start);
    put((char[]){'\\', 'u', '0', '0', "0123456789abcdef"[c >> 4], "0123456789abcdef"[c & 15]}, 6);
    start = i + 1;
  }
  put(text.data + start, text.size - start);
  put_text("\"");
}

static void put_lines(wn_lines lines) {
  put_text("[");
  for (size_t i = 0; i < lines.count; i++) {
    put(",", i > 0);
    put_string(lines.items[i]);
  }
  put_text("]");
}

static void put_int(int64_t value) {
  char digits[20], *end = digits + sizeof digits, *at = end;
  uint64_t rest = value < 0 ? -(uint64_t)value : (uint64_t)value;
  do
    *--at = (char)('0' + rest % 10);
  while (rest /= 10);
  put("-", value < 0);
  put(at, (size_t)(end - at));
}

static void put_float(double value) {
  char digits[32];
  if (!isfinite(value))
    wn_panic("JSON cannot hold NaN or an infinite number");
  put(digits, (size_t)snprintf(digits, sizeof digits, "%.17g", value));
}

static void put_json(wn_json json) { json.size > 0 ? put(json.data, json.size) : put_text("null"); }

static wn_str build(const char *format, va_list args) {
  used = 0;
  for (; *format; format++) {
    if (*format != '%') {
      put(format, 1);
      continue;
    }
    switch (*++format) {
    case 's': {
      const char *text = va_arg(args, const char *);
      text ? put_string(wn_cstr(text)) : put_json(WN_NULL);
      break;
    }
    case 'S':
      put_string(va_arg(args, wn_str));
      break;
    case 'L':
      put_lines(va_arg(args, wn_lines));
      break;
    case 'j':
      put_json(va_arg(args, wn_json));
      break;
    case 'd':
      put_int(va_arg(args, int));
      break;
    case 'l':
      put_int(va_arg(args, int64_t));
      break;
    case 'f':
      put_float(va_arg(args, double));
      break;
    case 'b':
      put_text(va_arg(args, int) ? "true" : "false");
      break;
    case '%':
      put_text("%");
      break;
    default:
      wn_panic("wn_jsonf knows only %s, %S, %L, %j, %d, %l, %f, %b and %%");
    }
  }
  return (wn_str){buffer, used};
}

wn_json wn_jsonf(const char *format, ...) {
  va_list args;
  va_start(args, format);
  wn_str json = build(format, args);
  va_end(args);
  return json.size > 0 ? (wn_json){memcpy(wn_alloc(json.size), json.data, json.size), json.size} : WN_NULL;
}

// Ends the list that is being written, and copies it.
static wn_json end_list(void) {
  put_text("]");
  return (wn_json){memcpy(wn_alloc(used), buffer, used), used};
}

wn_json wn_list(const wn_json *items, size_t count) {
  used = 0;
  put_text("[");
  for (size_t i = 0; i < count; i++) {
    put(",", i > 0);
    put_json(items[i]);
  }
  return end_list();
}

wn_json wn_mark_numbers(const wn_extmark *marks, size_t count) {
  used = 0;
  put_text("[");
  for (size_t i = 0; i < count; i++) {
    int32_t numbers[] = {marks[i].row, marks[i].col, marks[i].end_row, marks[i].end_col, marks[i].style};
    for (size_t field = 0; field < 5; field++) {
      put(",", i + field > 0);
      put_int(numbers[field]);
    }
  }
  return end_list();
}

wn_json wn_with(wn_json members, const char *key, wn_json value) {
  return value.size > 0 ? wn_jsonf("%j,%s:%j", members, key, value) : members;
}

wn_json wn_text_or_null(const char *text) { return text ? wn_jsonf("%s", text) : WN_NULL; }

uint32_t wn_sendf(const char *format, ...) {
  va_list args;
  va_start(args, format);
  wn_str json = build(format, args);
  va_end(args);
  return wn_send(json);
}

uint32_t wn_give_lines(wn_lines lines) {
  used = 0;
  for (size_t i = 0; i < lines.count; i++) {
    put(lines.items[i].data, lines.items[i].size);
    put_text("\n");
  }
  return wn_send((wn_str){buffer, used});
}

wn_str wn_cstr(const char *text) { return (wn_str){text, strlen(text)}; }

static wn_str format_list(const char *format, va_list args) {
  va_list again;
  va_copy(again, args);
  int size = vsnprintf(NULL, 0, format, args);
  if (size < 0)
    wn_panic("printf refuses the format");
  char *text = wn_alloc((size_t)size + 1);
  vsnprintf(text, (size_t)size + 1, format, again);
  va_end(again);
  return (wn_str){text, (size_t)size};
}

wn_str wn_format(const char *format, ...) {
  va_list args;
  va_start(args, format);
  wn_str text = format_list(format, args);
  va_end(args);
  return text;
}

void wn_fail(const char *format, ...) {
  va_list args;
  va_start(args, format);
  wn_host_fail(wn_give_string(format_list(format, args)));
  va_end(args);
}

void wn_reject(wn_reply reply, const char *format, ...) {
  va_list args;
  va_start(args, format);
  wn_host_finish(reply.call, 1, wn_give_string(format_list(format, args)));
  va_end(args);
}
