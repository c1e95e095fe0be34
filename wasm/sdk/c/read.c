// Looks into JSON text. It trusts the text to be well formed, but never reads past its end.
#include "wasm_nvim.h"

#include <stdlib.h>
#include <string.h>

static bool is_filler(char c) { return (unsigned char)c <= ' ' || c == ',' || c == ':'; }
static bool is_open(char c) { return c == '[' || c == '{'; }
static bool is_close(char c) { return c == ']' || c == '}'; }

static bool starts(wn_json json, char c) { return json.size > 0 && json.data[0] == c; }

static bool is_word(wn_json json, const char *word) {
  return json.size == strlen(word) && memcmp(json.data, word, json.size) == 0;
}

// The end of the value that starts at `at`.
static const char *skip(const char *at, const char *end) {
  size_t depth = 0;
  do {
    char first = *at++;
    if (first == '"') {
      while (at < end && *at != '"')
        at += *at == '\\' && at + 1 < end ? 2 : 1;
      at += at < end;
    } else if (is_open(first)) {
      depth++;
    } else if (is_close(first)) {
      depth--;
    } else if (depth == 0) {
      while (at < end && !is_filler(*at) && !is_close(*at))
        at++;
    }
  } while (depth > 0 && at < end);
  return at;
}

bool wn_next(wn_json parent, wn_json *item) {
  if (parent.size == 0 || !is_open(parent.data[0]))
    return false;
  const char *end = parent.data + parent.size;
  const char *at = item->data ? item->data + item->size : parent.data + 1;
  while (at < end && is_filler(*at))
    at++;
  if (at == end || is_close(*at))
    return false;
  *item = (wn_json){at, (size_t)(skip(at, end) - at)};
  return true;
}

wn_json wn_at(wn_json list, size_t index) {
  for (wn_json item = WN_NULL; starts(list, '[') && wn_next(list, &item);)
    if (index-- == 0)
      return item;
  return WN_NULL;
}

wn_json wn_get(wn_json object, const char *key) {
  for (wn_json item = WN_NULL; starts(object, '{') && wn_next(object, &item);) {
    void *mark = wn_mark();
    wn_str name;
    bool found =
        wn_to_string(item, &name) && name.size == strlen(key) && memcmp(name.data, key, name.size) == 0;
    wn_rewind(mark);
    if (wn_next(object, &item) && found)
      return item;
  }
  return WN_NULL;
}

bool wn_is_null(wn_json json) { return json.size == 0 || is_word(json, "null"); }

bool wn_to_bool(wn_json json, bool *out) {
  if (!is_word(json, "true") && !is_word(json, "false"))
    return false;
  *out = starts(json, 't');
  return true;
}

bool wn_to_int(wn_json json, int64_t *out) {
  bool negative = starts(json, '-');
  int64_t value = 0;
  if (json.size == (size_t)negative)
    return false;
  for (size_t i = negative; i < json.size; i++) {
    int digit = json.data[i] - '0';
    if (digit < 0 || digit > 9 || __builtin_mul_overflow(value, 10, &value) ||
        __builtin_add_overflow(value, negative ? -digit : digit, &value))
      return false;
  }
  *out = value;
  return true;
}

bool wn_to_float(wn_json json, double *out) {
  if (json.size == 0 || !(json.data[0] == '-' || (json.data[0] >= '0' && json.data[0] <= '9')))
    return false;
  void *mark = wn_mark();
  char *text = memcpy(wn_alloc(json.size + 1), json.data, json.size);
  text[json.size] = '\0';
  *out = strtod(text, NULL);
  wn_rewind(mark);
  return true;
}

static uint32_t hex4(const char *at) {
  uint32_t unit = 0;
  for (int i = 0; i < 4; i++)
    unit = unit << 4 | (uint32_t)((at[i] <= '9' ? at[i] - '0' : at[i] - 'A' + 10) & 15);
  return unit;
}

static char *put_utf8(char *out, uint32_t code) {
  int more = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
  *out++ = (char)((more ? 0xf80u >> more : 0) | code >> 6 * more);
  while (more-- > 0)
    *out++ = (char)(0x80 | (code >> 6 * more & 0x3f));
  return out;
}

bool wn_to_string(wn_json json, wn_str *out) {
  if (json.size < 2 || !starts(json, '"'))
    return false;
  char *text = wn_alloc(json.size), *next = text;
  for (const char *at = json.data + 1, *end = json.data + json.size - 1; at < end;) {
    if (*at != '\\') {
      *next++ = *at++;
    } else if (at[1] == 'u' && end - at >= 6) {
      uint32_t code = hex4(at + 2);
      at += 6;
      if ((code & 0xfc00) == 0xd800 && end - at >= 6 && at[0] == '\\' && at[1] == 'u') {
        code = (code - 0xd7c0) << 10 | (hex4(at + 2) & 0x3ff);
        at += 6;
      }
      next = put_utf8(next, code);
    } else {
      static const char letters[] = "bfnrt";
      const char *letter = memchr(letters, at[1], sizeof letters - 1);
      *next++ = letter ? "\b\f\n\r\t"[letter - letters] : at[1];
      at += 2;
    }
  }
  *next = '\0';
  *out = (wn_str){text, (size_t)(next - text)};
  return true;
}

static size_t length(wn_json list) {
  size_t count = 0;
  for (wn_json item = WN_NULL; wn_next(list, &item);)
    count++;
  return count;
}

bool wn_to_lines(wn_json json, wn_lines *out) {
  if (!starts(json, '['))
    return false;
  wn_lines lines = {wn_alloc(length(json) * sizeof(wn_str)), 0};
  for (wn_json item = WN_NULL; wn_next(json, &item);)
    if (!wn_to_string(item, &lines.items[lines.count++]))
      return false;
  *out = lines;
  return true;
}

bool wn_to_ints(wn_json json, wn_ints *out) {
  if (!starts(json, '['))
    return false;
  wn_ints ints = {wn_alloc(length(json) * sizeof(int64_t)), 0};
  for (wn_json item = WN_NULL; wn_next(json, &item);)
    if (!wn_to_int(item, &ints.items[ints.count++]))
      return false;
  *out = ints;
  return true;
}

bool wn_to_pair(wn_json json, wn_pair *out) {
  wn_pair pair;
  if (!wn_to_int(wn_at(json, 0), &pair.row) || !wn_to_int(wn_at(json, 1), &pair.col))
    return false;
  *out = pair;
  return true;
}
