# With wasi-sdk: make CC=/opt/wasi-sdk/bin/clang. With Zig: make CC="zig cc".
CC = clang
# The compiler for the unit tests, which run on this machine.
NATIVE_CC = cc
# Debian's clang and Zig have their libraries under the target's older name.
TARGET := $(shell test -f "$$($(CC) --target=wasm32-wasip1 -print-libgcc-file-name 2>/dev/null)" && echo wasm32-wasip1 || echo wasm32-wasi)
CFLAGS = -O2 -Wall -Wextra
DEV_CFLAGS = -O0 -g -Wall -Wextra
LDFLAGS = -mexec-model=reactor -Wl,-z,stack-size=1048576
# With the stack first in memory, an overflow traps and does not overwrite data. Zig does that unasked.
ifeq ($(filter cc,$(CC)),)
LDFLAGS += -Wl,--stack-first
endif

MODULE = plugin/my_plugin.wasm
SOURCES = $(wildcard src/*.c sdk/*.c)
HEADERS = $(wildcard src/*.h sdk/*.h sdk/generated/*.h)
UNITS = $(wildcard test/*.c)

# Both builds end in the one file that the editor loads, and it never sees half of it.
release dev: %: build/%.wasm
	@mkdir -p $(dir $(MODULE))
	@cmp -s $< $(MODULE) || { cp $< $(MODULE).partial && mv $(MODULE).partial $(MODULE); }

build/release.wasm: $(SOURCES) $(HEADERS) Makefile
	@mkdir -p build
	$(CC) --target=$(TARGET) -Isdk $(CFLAGS) $(LDFLAGS) -Wl,-S $(SOURCES) -o $@

build/dev.wasm: $(SOURCES:%.c=build/%.o)
	$(CC) --target=$(TARGET) -g $(LDFLAGS) $^ -o $@

# An object is dated from the start of its compilation, so that a save during that is not missed.
build/%.o: %.c $(HEADERS) Makefile
	@mkdir -p $(@D) && touch $@.start
	$(CC) --target=$(TARGET) -Isdk $(DEV_CFLAGS) -c $< -o $@
	@touch -r $@.start $@

# It compares contents, so a build that fails is not repeated.
watch:
	@while :; do \
	  now=$$(cksum Makefile src/*.[ch]); \
	  [ "$$now" = "$$built" ] || $(MAKE) --no-print-directory dev TARGET=$(TARGET); \
	  built=$$now; sleep 0.2; \
	done

# Each test/*.c is a program. It includes the sources that it tests, and so sees their static functions.
unit: $(UNITS:test/%.c=build/unit/%)
	@for program in $^; do ./$$program || exit 1; done; echo "$(words $^) passed, 0 failed"

build/unit/%: test/%.c $(SOURCES) $(HEADERS) Makefile
	@mkdir -p $(@D)
	$(NATIVE_CC) -Isdk $(DEV_CFLAGS) $< $(wildcard sdk/*.c) -o $@

test: release
	nvim --clean --headless -S test/run.lua

.PHONY: release dev watch unit test
