// What the Go SDK must get right beyond the cases that all languages share.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { Plugin } from "../conformance/plugin.mjs";
import { manifestOf } from "../conformance/tasks.mjs";
import { startEditor } from "../support/editor.mjs";
import { loopCases, pageCases } from "./author-cases.mjs";

const GUEST = `package main

import (
	"runtime"
	"sync"

	"wasm_nvim/nvim"
)

var began, done int

// Sums 1 to n from the stack, which grows and so moves, and calls bottom at its deepest.
func descend(n int, bottom func()) int {
	if n == 0 {
		bottom()
		return 0
	}
	held := []*int{&n}
	return descend(n-1, bottom) + *held[0]
}

func spin() int {
	goal := done + 1
	began++
	return descend(100, func() {
		for done < goal {
			nvim.Yield()
		}
	})
}

//nvim:export
func Wait(elsewhere bool) (sum int) {
	mark := nvim.BufSetExtmark(0, nvim.CreateNamespace("n"), 0, 0, nvim.Dict{"id": 7})
	if elsewhere {
		result := make(chan int)
		go func() { result <- spin() }()
		return <-result + mark.Get()
	}
	return spin() + mark.Get()
}

//nvim:export
func Churn(depth int) int {
	nvim.BufDelExtmark(0, nvim.CreateNamespace("n"), 99)
	return descend(depth, func() {
		var group sync.WaitGroup
		for range 4 {
			group.Add(1)
			go func() { runtime.GC(); group.Done() }()
		}
		group.Wait()
	})
}

var release = make(chan int)

//nvim:export
func Delegate() int {
	go spin()
	return <-release
}

//nvim:export
func Release() string {
	done++
	release <- 1
	runtime.Gosched()
	return "released"
}

//nvim:export
func Began() int { return began }

//nvim:export
func Finish() { done++; panic("nested") }

//nvim:export
func Three(source string) ([]any, error) {
	first, third := "unset", "unset"
	err := nvim.Lua(source).Run(&first, nil, &third)
	return []any{first, third}, err
}

//nvim:export
func Deinit() { nvim.SetCurrentLine("called") }

func main() {}
`;

let plugin;
beforeAll(() => {
  plugin = new Plugin("go");
});
afterAll(() => plugin.remove());

const declaring = (...lines) => `package main\n\n${lines.join("\n")}\nfunc Note() {}\n\nfunc main() {}\n`;

describe("a guest", () => {
  let guest;
  beforeAll(async () => {
    guest = await plugin.build(GUEST);
  });

  test.each([false, true])(
    "has calls inside Yield that move the stack, collect, block and panic (in a goroutine: %s)",
    async (elsewhere) => {
      const editor = await startEditor({ modules: { guest } });
      await editor.lua(
        "wasm.async.guest.wait(..., function(err, sum) result = { err or sum } end)",
        elsewhere,
      );
      await editor.until("wasm.guest.began() == 1");
      for (const depth of [10, 2000, 1, 500]) {
        expect(await editor.lua("return wasm.guest.churn(...)", depth)).toBe((depth * (depth + 1)) / 2);
      }
      expect(await editor.error("wasm.guest.finish()")).toContain("panic: nested");
      expect(await editor.until("result")).toEqual([5050 + 7]);
    },
  );

  test("returns from a call only after the one inside it, though its goroutine is ready first", async () => {
    const editor = await startEditor({ modules: { guest } });
    await editor.lua("wasm.async.guest.delegate(function(err, value) result = { err or value } end)");
    await editor.until("wasm.guest.began() == 1");
    expect(await editor.lua("return wasm.guest.release()")).toBe("released");
    expect(await editor.until("result")).toEqual([1]);
  });

  test("takes several results as Lua does", async () => {
    const editor = await startEditor({ modules: { guest } });
    const three = (source) => editor.lua("return wasm.guest.three(...)", source);
    expect(await three('return "a", {}, "c", "d"')).toEqual(["a", "c"]);
    expect(await three('return nil, 2, "c"')).toEqual(["unset", "c"]);
    expect(await three("return")).toEqual(["unset", "unset"]);
    await expect(three('return "a", 2, 3')).rejects.toThrow("bad result 3");
  });

  test("is not called at an unload just for having a function Deinit", async () => {
    const editor = await startEditor({ modules: { guest } });
    await editor.lua('wasm.guest.began() wasm.unload("guest")');
    expect(await editor.lines()).toEqual([""]);
  });
});

test("a directive's values are JSON or words", async () => {
  const module = await plugin.build(
    declaring(
      '//nvim:manifest version=1.0\n//nvim:permissions fs={"/a b": {"path": "~/x", "write": true}}\n',
      "// Takes a note.\n//",
      "//nvim:keymap n,x [d silent=false",
      '//nvim:keymap "" 1 desc="a = b"',
      '//nvim:autocmd ["BufEnter", "User"]\tpattern=*.{c,h} once',
      "//nvim:export jot",
    ),
  );
  expect(manifestOf(module)).toEqual({
    version: "1.0",
    permissions: { fs: { "/a b": { path: "~/x", write: true } } },
    keymaps: [
      { mode: ["n", "x"], lhs: "[d", silent: false, call: "jot", desc: "Takes a note." },
      { mode: "", lhs: "1", call: "jot", desc: "a = b" },
    ],
    autocmds: [
      { event: ["BufEnter", "User"], pattern: "*.{c,h}", once: true, call: "jot", desc: "Takes a note." },
    ],
  });
});

test.each([
  ["//nvim:command note", "main.go:3:1: //nvim:command: a command's name is a capital"],
  ["//nvim:command Note\n//nvim:command Note", "main.go:4:1: //nvim:command: Note is given twice"],
  ["//nvim:command Note nargs=", "nargs has no value"],
  ["//nvim:command Note nargs= bang", "nargs has no value"],
  ["//nvim:keymap n", "lhs has no value"],
  ["//nvim:autocmd User\n", "must stand right above a function"],
  ['//nvim:permissions exec=["git"', "exec is not valid JSON"],
  ["//nvim:manifest require=0.2.0", "no key require"],
  ["//nvim:deinit\nfunc Bye(a int) {}", "takes no value"],
])("%j does not build", async (line, message) => {
  await expect(plugin.build(declaring(line))).rejects.toThrow(message);
});

test("without //nvim:output the module goes to wasm/", async () => {
  const path = join(plugin.folder, "go.mod");
  const text = readFileSync(path, "utf8");
  const usual = await plugin.build(declaring("//nvim:export"));
  writeFileSync(path, text.replace(/\/\/nvim:output.*/, ""));
  await plugin.build();
  writeFileSync(path, text);
  expect(readFileSync(join(plugin.folder, "wasm/cafe_notes.wasm")).length).toBe(usual.length);
});

pageCases("go", (source) => plugin.build(source));
loopCases("go");
