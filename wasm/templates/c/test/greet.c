#include "../src/plugin.c"

#include <assert.h>
#include <string.h>

int main(void) { assert(strcmp(greet(wn_cstr("Neovim")).data, "Hello, Neovim!") == 0); }
