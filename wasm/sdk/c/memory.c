// The memory of a call: a stack of blocks, so that a nested call frees only its own.
#include "wasm_nvim.h"

#include <stdlib.h>
#include <string.h>

typedef struct block {
  struct block *below;
  max_align_t data[];
} block;

static block *top;

void *wn_alloc(size_t size) {
  block *made = size < SIZE_MAX - sizeof(block) ? malloc(sizeof(block) + size) : NULL;
  if (!made)
    wn_panic("out of memory");
  made->below = top;
  top = made;
  return made->data;
}

void *wn_mark(void) { return top; }

void wn_rewind(void *mark) {
  while (top && top != mark) {
    block *below = top->below;
    free(top);
    top = below;
  }
}

wn_json wn_keep(wn_json json) {
  if (json.size == 0)
    return WN_NULL;
  char *copy = malloc(json.size);
  if (!copy)
    wn_panic("out of memory");
  return (wn_json){memcpy(copy, json.data, json.size), json.size};
}

WN_EXPORT_AS(alloc) char *wn_export_alloc(size_t size) {
  char *room = wn_alloc(size + 1);
  room[size] = '\0';
  return room;
}

// The SDK only lends its bytes to the host.
WN_EXPORT_AS(dealloc) void wn_export_dealloc(char *pointer, size_t size) {
  (void)pointer;
  (void)size;
}
