# With wasi-sdk: make CC=/opt/wasi-sdk/bin/clang. With Zig: make CC="zig cc".
CC = clang
# Debian's clang and Zig have their libraries under the target's older name.
TARGET := $(shell test -f "$$($(CC) --target=wasm32-wasip1 -print-libgcc-file-name 2>/dev/null)" && echo wasm32-wasip1 || echo wasm32-wasi)
CFLAGS = -O2 -Wall -Wextra
LDFLAGS = -mexec-model=reactor -Wl,-z,stack-size=1048576 -Wl,-S
# With the stack first in memory, an overflow traps and does not overwrite data. Zig does that unasked.
ifeq ($(filter cc,$(CC)),)
LDFLAGS += -Wl,--stack-first
endif

SOURCES = $(wildcard src/*.c sdk/*.c)

wasm/my_plugin.wasm: $(SOURCES) $(wildcard src/*.h sdk/*.h sdk/generated/*.h) Makefile
	@mkdir -p wasm
	$(CC) --target=$(TARGET) -Isdk $(CFLAGS) $(LDFLAGS) $(SOURCES) -o $@.partial
	@mv $@.partial $@

test: wasm/my_plugin.wasm
	nvim --clean --headless -S test/run.lua

.PHONY: test
