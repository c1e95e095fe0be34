// What the Rust SDK must get right beyond the cases that all languages share.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { Plugin } from "../conformance/plugin.mjs";
import { manifestOf } from "../conformance/tasks.mjs";
import { ROOT, startEditor } from "../support/editor.mjs";
import { loopCases, pageCases } from "./author-cases.mjs";

const GUEST = `use wasm_nvim::{Call, Program, Result, Task, Value, export, manifest, nvim};

manifest! { permissions = { editor = "full", fs = { "/a b" = { path = ".", write = false } } } }

mod inner {
    /// Takes a note.
    #[wasm_nvim::export]
    #[keymap(["n", "x"], "[d", silent = false)]
    #[inline]
    #[keymap("i", "<F2>", desc = "a\\nb",)]
    #[command("Loop", nargs = "?", complete = super::r#yield)]
    fn r#loop() {}
}

// These three have the names of imports.
#[export]
fn r#yield() -> bool {
    wasm_nvim::yield_now()
}

#[export]
fn exec() -> bool {
    wasm_nvim::exec(&Program::new("not allowed")).is_err()
}

struct Farewell;

impl Drop for Farewell {
    fn drop(&mut self) {
        wasm_nvim::spawn(|| nvim::set_var("dropped", true));
    }
}

#[export]
fn spawn() {
    let (task, farewell) = (Task::new().key("k"), Farewell);
    task.spawn(move || std::mem::forget(farewell));
    task.spawn(|| {});
}

#[export]
fn three(source: &str) -> Result<(Option<String>, Value, Option<String>)> {
    Call::lua(source, ()).results()
}

#[export]
fn trap() {
    std::arch::wasm32::unreachable()
}

#[export]
fn deinit() {
    nvim::set_current_line("called");
}
`;

let plugin;
beforeAll(() => {
  // The example has the same dependencies, so they are compiled once.
  vi.stubEnv("CARGO_TARGET_DIR", process.env.CARGO_TARGET_DIR ?? join(ROOT, "examples/lint/target"));
  plugin = new Plugin("rust", { name: "extras" });
});
afterAll(() => plugin.remove());

/** A dev build, which takes a tenth of the time. */
async function build(source) {
  plugin.save(source);
  await plugin.run(plugin.toolchain.dev);
  return readFileSync(plugin.module);
}

describe("a guest", () => {
  let guest;
  beforeAll(async () => {
    guest = await build(GUEST);
  });

  test("has the manifest of its attributes, with Cargo's version and its doc comments", () => {
    expect(manifestOf(guest)).toEqual({
      version: "0.1.0",
      permissions: { editor: "full", fs: { "/a b": { path: ".", write: false } } },
      commands: { Loop: { nargs: "?", complete: "yield", call: "loop", desc: "Takes a note." } },
      keymaps: [
        { mode: ["n", "x"], lhs: "[d", silent: false, call: "loop", desc: "Takes a note." },
        { mode: "i", lhs: "<F2>", call: "loop", desc: "a\nb" },
      ],
    });
  });

  test("drops a replaced closure, whose destructor may spawn, and may name exports as imports", async () => {
    const editor = await startEditor({ modules: { guest } });
    expect(await editor.lua("return { wasm.guest.yield(), wasm.guest.exec() }")).toEqual([false, true]);
    await editor.lua("wasm.guest.spawn()");
    expect(await editor.until("vim.g.dropped")).toBe(true);
  });

  test("shows the source line of a trap", async () => {
    const editor = await startEditor({ modules: { guest } });
    const line = GUEST.split("\n").findIndex((text) => text.includes("unreachable")) + 1;
    expect(await editor.error("wasm.guest.trap()")).toContain(`src/lib.rs:${line}:`);
  });

  test("takes several results as Lua does", async () => {
    const editor = await startEditor({ modules: { guest } });
    const three = (source) => editor.lua("return wasm.guest.three(...)", source);
    expect(await three('return "a,", { 1, 2 }, "c", "d"')).toEqual(["a,", [1, 2], "c"]);
    expect(await three("return nil, 2")).toEqual([null, 2, null]);
    expect(await three("return")).toEqual([null, null, null]);
  });

  test("is not called at an unload just for having a function deinit", async () => {
    const editor = await startEditor({ modules: { guest } });
    await editor.lua('wasm.guest.yield() wasm.unload("guest")');
    expect(await editor.lines()).toEqual([""]);
  });
});

test("a wrong declaration does not build", async () => {
  const wrong = {
    '#[export] #[command("note")] fn a() {}': "a command's name is a capital",
    '#[export] #[command(name = "Note")] fn b() {}': "expected the name first",
    '#[export] #[command("C", complete = absent)] fn c() {}': "cannot find value `absent`",
    '#[export] #[keymap("n")] fn d() {}': "expected the mode and lhs first",
    '#[export] #[autocmd("User", once, once)] fn e() {}': "once is given twice",
    '#[export] #[autocmd("User", delay = DELAY)] fn f() {}': "cannot read a constant",
    '#[export] #[autocmd("User")] fn g(_: Lines) {}': "neither Bytes nor Lines",
    "#[export] #[deinit] fn h(_: i64) {}": "takes no value",
    'manifest! { require = "0.2.0" }': "no key require",
  };
  const { message } = await build(`use wasm_nvim::*;\n${Object.keys(wrong).join("\n")}`).catch((e) => e);
  for (const expected of Object.values(wrong)) expect(message).toContain(expected);
});

test("in a unit test, yield_now goes on and the editor panics with the reason", async () => {
  plugin.save(
    `#[test]
    #[should_panic(expected = "only a module that runs in Neovim")]
    fn reaches_the_editor() {
        if !wasm_nvim::yield_now() {
            wasm_nvim::nvim::get_current_buf();
        }
    }`,
  );
  expect(await plugin.run("cargo test")).toContain("1 passed");
});

pageCases("rust", build);
loopCases("rust");
